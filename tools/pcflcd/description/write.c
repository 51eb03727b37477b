// SPDX-License-Identifier: GPL-2.0
/* Write properties and nodes as device tree source. Properties are indented by two tabs. */
#include <ctype.h>

#include "write.h"

void write_cells(FILE *out, const char *property, const u32 *cells, unsigned int count)
{
	fprintf(out, "\t\t%s = <", property);
	for (unsigned int i = 0; i < count; i++) {
		if (i)
			fputs(i % 16 ? " " : "\n\t\t\t", out);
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
void write_property(FILE *out, const struct property *property)
{
	const size_t length = property->length, count = length / sizeof(u32);
	const char *bytes = property->value;

	if (!length) {
		fprintf(out, "\t\t%s;\n", property->name);
	} else if (are_strings(bytes, length)) {
		fprintf(out, "\t\t%s = ", property->name);
		write_strings(out, bytes, length);
	} else if (length % sizeof(u32)) {
		fprintf(out, "\t\t%s = [", property->name);
		for (size_t i = 0; i < length; i++)
			fprintf(out, "%s%02x", i ? " " : "", bytes[i]);
		fputs("];\n", out);
	} else {
		u32 *cells = xcalloc(count, sizeof(*cells));

		for (size_t i = 0; i < count; i++)
			cells[i] = get_unaligned_be32(bytes + i * sizeof(*cells));
		write_cells(out, property->name, cells, count);
		free(cells);
	}
}

/* Write @node and all below it. Phandles are left out, as they mean nothing in another tree. */
void write_node(FILE *out, const struct fwnode_handle *node)
{
	fprintf(out, "\t%s {\n", node->name);
	for (const struct property *item = node->properties; item; item = item->next)
		if (strcmp(item->name, "phandle"))
			write_property(out, item);
	for (const struct fwnode_handle *child = node->child; child; child = child->sibling)
		write_node(out, child);
	fputs("\t};\n", out);
}
