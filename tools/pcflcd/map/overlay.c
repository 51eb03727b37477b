// SPDX-License-Identifier: GPL-2.0
/*
 * Writes the source of an overlay: the display's node as it is now, with new
 * glass. It needs no preprocessor, so dtc alone compiles it.
 */
#include <string.h>

#include "describe.h"
#include "overlay.h"
#include "properties.h"
#include "tree.h"
#include "utf8.h"

static void write_bus(FILE *out, const struct display *display)
{
	char target[PATH_MAX], link[PATH_MAX], node[PATH_MAX] = "";

	make_path(target, "i2c%u", display->bus);
	if (tree_path(node, make_path(link, "%s/../of_node", display->dir)) &&
	    !tree_label(target, node))
		make_path(target, "{%s}", node);

	/* The overlay that this one replaces turned on the Raspberry Pi's mux. */
	if (strstr(node, "/i2c0mux/"))
		fputs("&i2c0if { status = \"okay\"; };\n&i2c0mux { status = \"okay\"; };\n\n", out);

	fprintf(out, "&%s {\n", target);
	fputs("\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n\n", out);
}

static void write_elements(FILE *out, const char *property, const unsigned int *elements,
			   unsigned int count, unsigned int mux)
{
	int indent = strlen(property) + strlen(" = ");

	fprintf(out, "\t\t\t\t%s = ", property);
	for (unsigned int i = 0; i < count; i++) {
		if (i % 4)
			fputs(", ", out);
		else if (i)
			fprintf(out, ",\n\t\t\t\t%s%*s", indent >= 8 ? "\t" : "", indent % 8, "");

		if (elements[i] == NO_ELEMENT)
			fprintf(out, "<%#x 0>", MISSING_OUTPUT);
		else
			fprintf(out, "<%u %u>", elements[i] / mux, elements[i] % mux);
	}
	fputs(";\n", out);
}

static void open_container(FILE *out, const char *name, unsigned int address_cells)
{
	fprintf(out, "\n\t\t%s {\n", name);
	fprintf(out, "\t\t\t#address-cells = <%u>;\n", address_cells);
	fputs("\t\t\t#size-cells = <0>;\n", out);
}

/* The outputs from @digit to the next, if that is wired alike and has no marks; else 0 */
static int stride_after(const struct digit *digit, unsigned int mux)
{
	const struct digit *next = digit + 1;
	int shift = 0;

	if (next->segments != digit->segments || has_leading_mark(next) ||
	    next->marks[MARK_COLON].count || digit->marks[MARK_COLON].count)
		return 0;

	for (enum segment i = 0; i < SEG_COUNT; i++) {
		const int distance = next->element[i] - digit->element[i];

		if (digit->element[i] == NO_ELEMENT && next->element[i] == NO_ELEMENT)
			continue;
		if (digit->element[i] == NO_ELEMENT || next->element[i] == NO_ELEMENT ||
		    (shift && distance != shift))
			return 0;
		shift = distance;
	}

	return shift % (int)mux ? 0 : shift / (int)mux;
}

/* Returns the number of digits that the node stands for, which is @most at most. */
static unsigned int write_digit(FILE *out, const struct glass *glass, unsigned int position,
				unsigned int most)
{
	const struct digit *digit = &glass->digits[position];
	const unsigned int mux = glass->cascade.mux;
	const int stride = most > 1 ? stride_after(digit, mux) : 0;
	unsigned int elements[SEG_COUNT], count = digit->segments, repeat = 1;

	memcpy(elements, digit->element, sizeof(elements));
	if (elements[SEG_POINT] != NO_ELEMENT)
		elements[count++] = elements[SEG_POINT];

	fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", position, position);
	write_elements(out, "segments", elements, count, mux);
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++)
		if (digit->marks[kind].count)
			write_elements(out, mark_properties[kind], digit->marks[kind].element,
				       digit->marks[kind].count, mux);

	while (stride && repeat < most && stride_after(digit + repeat - 1, mux) == stride)
		repeat++;
	if (stride) {
		fprintf(out, "\t\t\t\tnxp,repeat = <%u>;\n", repeat);
		fprintf(out, stride < 0 ? "\t\t\t\tnxp,stride = <(%d)>;\n" :
					  "\t\t\t\tnxp,stride = <%d>;\n", stride);
	}
	fputs("\t\t\t};\n", out);

	return repeat;
}

static void write_digits(FILE *out, const struct glass *glass, bool repeat)
{
	open_container(out, "digits", 1);
	for (unsigned int i = 0; i < glass->digit_count;)
		i += write_digit(out, glass, i, repeat ? glass->digit_count - i : 1);
	fputs("\t\t};\n", out);
}

static void write_unit(FILE *out, const struct icon *icon)
{
	fputs("\t\t\t\tnxp,unit = \"", out);
	for (const wchar_t *p = icon->unit; *p; p++) {
		if (wcschr(L"\"\\", *p))
			fputc('\\', out);
		utf8_put(*p, out);
	}
	fputs("\";\n", out);

	if (icon->line)
		fprintf(out, "\t\t\t\tnxp,line = <%u>;\n", icon->line);
}

static void write_icons(FILE *out, const struct glass *glass)
{
	unsigned int mux = glass->cascade.mux;

	open_container(out, "leds", 2);
	for (unsigned int i = 0; i < glass->icon_count; i++) {
		const struct icon *icon = &glass->icons[i];

		fprintf(out, "\n\t\t\tled@%x,%x {\n", *icon->element / mux, *icon->element % mux);
		write_elements(out, "reg", icon->element, icon->steps, mux);
		fprintf(out, "\t\t\t\tfunction = \"%s\";\n", icon->name);
		if (*icon->unit)
			write_unit(out, icon);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* With @repeat, digits that are wired alike share a node. */
void overlay_write(const char *path, const struct display *display, const struct glass *glass,
		   bool repeat)
{
	FILE *out = replace_begin(path);

	fputs("// Written by 'pcflcd map', which replaces this file when it is run again.\n", out);
	fputs("/dts-v1/;\n/plugin/;\n\n", out);
	write_bus(out, display);
	fprintf(out, "\tdisplay@%x {\n", display->address);

	write_properties(out, display, glass);
	if (glass->digit_count)
		write_digits(out, glass, repeat);
	if (glass->icon_count)
		write_icons(out, glass);

	fputs("\t};\n};\n", out);
	replace_commit(out, path);
}
