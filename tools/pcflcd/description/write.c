// SPDX-License-Identifier: GPL-2.0
/* Write properties and nodes as device tree source. @depth is the number of leading tabs. */
#include <ctype.h>

#include "write.h"

static void indent(FILE *out, unsigned int depth)
{
	while (depth--)
		fputc('\t', out);
}

void write_cells(FILE *out, const char *property, const u32 *cells, unsigned int count,
		 unsigned int depth)
{
	indent(out, depth);
	fprintf(out, "%s = <", property);
	for (unsigned int i = 0; i < count; i++) {
		if (i % 16) {
			fputc(' ', out);
		} else if (i) {
			fputc('\n', out);
			indent(out, depth + 1);
		}
		fprintf(out, "%u", cells[i]);
	}
	fputs(">;\n", out);
}

/* Write @string in quotes, with the escapes that dtc needs. */
void write_string(FILE *out, const char *string)
{
	fputc('"', out);
	for (const unsigned char *p = (const unsigned char *)string; *p; p++) {
		if (*p == '\n')
			fputs("\\n", out);
		else if (iscntrl(*p))
			fprintf(out, "\\x%02x", *p);
		else
			fprintf(out, "%s%c", strchr("\"\\", *p) ? "\\" : "", *p);
	}
	fputc('"', out);
}

/* Write the NUL-separated strings in @bytes as a property's value, and end the property. */
static void write_strings(FILE *out, const char *bytes, size_t length)
{
	for (size_t i = 0; i < length; i += strlen(bytes + i) + 1) {
		fputs(i ? ", " : "", out);
		write_string(out, bytes + i);
	}
	fputs(";\n", out);
}

/*
 * Return whether @bytes is a list of non-empty, NUL-terminated strings with no control
 * characters.
 */
static bool are_strings(const char *bytes, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		const bool starts_string = !i || !bytes[i - 1];

		if (!bytes[i] && starts_string)
			return false;
		if (bytes[i] && iscntrl((unsigned char)bytes[i]))
			return false;
	}

	return !bytes[length - 1];
}

/*
 * Write a property as strings, cells or bytes. A compiled device tree does not record a
 * value's type, but any form that compiles to the same bytes is correct.
 */
void write_property(FILE *out, const struct property *property, unsigned int depth)
{
	const size_t length = property->length, count = length / sizeof(u32);
	const char *bytes = property->value;

	if (!length) {
		indent(out, depth);
		fprintf(out, "%s;\n", property->name);
	} else if (are_strings(bytes, length)) {
		indent(out, depth);
		fprintf(out, "%s = ", property->name);
		write_strings(out, bytes, length);
	} else if (length % sizeof(u32)) {
		indent(out, depth);
		fprintf(out, "%s = [", property->name);
		for (size_t i = 0; i < length; i++)
			fprintf(out, "%s%02x", i ? " " : "", bytes[i]);
		fputs("];\n", out);
	} else {
		u32 *cells = xcalloc(count, sizeof(*cells));

		for (size_t i = 0; i < count; i++)
			cells[i] = get_unaligned_be32(bytes + i * sizeof(*cells));
		write_cells(out, property->name, cells, count, depth);
		free(cells);
	}
}

/*
 * Return the property of @node whose name follows @name in alphabetical order, or NULL. The
 * properties that the kernel or dtc adds are left out, as they mean nothing in another tree.
 */
const struct property *next_property(const struct fwnode_handle *node, const char *name)
{
	static const char *const added[] = { "name", "phandle", "linux,phandle" };
	const struct property *next = NULL;

	for (const struct property *item = node->properties; item; item = item->next)
		if (strverscmp(item->name, name) > 0 &&
		    (!next || strverscmp(item->name, next->name) < 0) &&
		    match_string(added, ARRAY_SIZE(added), item->name) < 0)
			next = item;

	return next;
}

/* Write @node and all below it. */
void write_node(FILE *out, const struct fwnode_handle *node, unsigned int depth)
{
	const struct property *property;

	indent(out, depth);
	fprintf(out, "%s {\n", node->name);
	for (const char *name = ""; (property = next_property(node, name)); name = property->name)
		write_property(out, property, depth + 1);
	for (const struct fwnode_handle *child = node->child; child; child = child->sibling)
		write_node(out, child, depth + 1);
	indent(out, depth);
	fputs("};\n", out);
}
