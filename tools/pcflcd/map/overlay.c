// SPDX-License-Identifier: GPL-2.0
/*
 * Write the source of an overlay that holds the display's current node with the newly
 * mapped glass. The source needs no preprocessor, so dtc alone compiles it.
 */
#include <string.h>

#include "digit.h"
#include "overlay.h"
#include "properties.h"
#include "tree.h"

/*
 * Write the opening lines of the node for the display's I2C bus. Refer to bus N as &i2cN if
 * that label names the bus's node. Otherwise use another label of the node, or its path if it
 * has no label.
 */
static void write_bus(FILE *out, const struct display *display)
{
	char target[PATH_MAX], link[PATH_MAX], node[PATH_MAX] = "";

	make_path(target, "i2c%u", display->bus);
	if (tree_path(node, make_path(link, "%s/../of_node", display->dir)) &&
	    !tree_label(target, node))
		make_path(target, "{%s}", node);

	/*
	 * A bus behind the Raspberry Pi's i2c0 multiplexer needs these two nodes enabled. The
	 * display's old overlay enabled them, and the new overlay replaces it.
	 */
	if (strstr(node, "/i2c0mux/"))
		fputs("&i2c0if { status = \"okay\"; };\n&i2c0mux { status = \"okay\"; };\n\n", out);

	fprintf(out, "&%s {\n", target);
	fputs("\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n\n", out);
}

static void write_elements(FILE *out, const char *property, const u16 *elements,
			   unsigned int count, unsigned int mux)
{
	int indent = strlen(property) + strlen(" = ");

	fprintf(out, "\t\t\t\t%s = ", property);
	for (unsigned int i = 0; i < count; i++) {
		if (i % 4)
			fputs(", ", out);
		else if (i)
			fprintf(out, ",\n\t\t\t\t%s%*s", indent >= 8 ? "\t" : "", indent % 8, "");

		if (elements[i] == PCFLCD_NO_ELEMENT)
			fprintf(out, "<%#x 0>", PCFLCD_MISSING_OUTPUT);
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

/*
 * Return the distance in outputs from digit number @position to the next digit, which can be
 * negative. Return 0 if nxp,repeat cannot describe both digits with one node. That is so if
 * they are wired differently, if the first has a colon, or if the second has a colon, sign or
 * leading point.
 */
static int stride_after(const struct pcflcd_glass *glass, unsigned int position)
{
	const struct pcflcd_digit *digit = &glass->digits[position], *next = digit + 1;
	const int mux = glass->mux;
	int shift = 0;

	if (next->n_segments != digit->n_segments || digit->colon.n_elements)
		return 0;
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++)
		if (digit_mark(glass, position + 1, kind).n_elements)
			return 0;

	for (enum segment i = 0; i < SEG_COUNT; i++) {
		const u16 from = segment_element(digit, i), to = segment_element(next, i);

		if (from == PCFLCD_NO_ELEMENT && to == PCFLCD_NO_ELEMENT)
			continue;
		if (from == PCFLCD_NO_ELEMENT || to == PCFLCD_NO_ELEMENT ||
		    (shift && to - from != shift))
			return 0;
		shift = to - from;
	}

	return shift % mux ? 0 : shift / mux;
}

/*
 * Write the node of digit number @position. If the following digits are wired alike, use
 * nxp,repeat to cover up to @max_repeat digits with this node. Return the number of digits
 * covered.
 */
static unsigned int write_digit(FILE *out, const struct pcflcd_glass *glass, unsigned int position,
				unsigned int max_repeat)
{
	const struct pcflcd_digit *digit = &glass->digits[position];
	const int stride = max_repeat > 1 ? stride_after(glass, position) : 0;
	unsigned int count = digit->n_segments, repeat = 1;
	u16 elements[SEG_COUNT];

	memcpy(elements, digit->segments, sizeof(digit->segments));
	if (digit->point.n_elements)
		elements[count++] = digit->point.elements[0];

	fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", position, position);
	write_elements(out, "segments", elements, count, glass->mux);
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++) {
		const struct pcflcd_mark mark = digit_mark(glass, position, kind);

		if (mark.n_elements)
			write_elements(out, mark_property(kind), mark.elements, mark.n_elements,
				       glass->mux);
	}

	while (stride && repeat < max_repeat &&
	       stride_after(glass, position + repeat - 1) == stride)
		repeat++;
	if (stride) {
		fprintf(out, "\t\t\t\tnxp,repeat = <%u>;\n", repeat);
		fprintf(out, stride < 0 ? "\t\t\t\tnxp,stride = <(%d)>;\n" :
					  "\t\t\t\tnxp,stride = <%d>;\n", stride);
	}
	fputs("\t\t\t};\n", out);

	return repeat;
}

static void write_digits(FILE *out, const struct pcflcd_glass *glass, bool repeat)
{
	open_container(out, "digits", 1);
	for (unsigned int i = 0; i < glass->n_positions;)
		i += write_digit(out, glass, i, repeat ? glass->n_positions - i : 1);
	fputs("\t\t};\n", out);
}

static void copy_string(FILE *out, const struct fwnode_handle *node, const char *property)
{
	const char *string;

	if (fwnode_property_read_string(node, property, &string))
		return;

	fprintf(out, "\t\t\t\t%s = ", property);
	write_string(out, string);
	fputs(";\n", out);
}

static void write_icons(FILE *out, const struct pcflcd_glass *glass)
{
	unsigned int mux = glass->mux;

	open_container(out, "leds", 2);
	for (unsigned int i = 0; i < glass->n_icons; i++) {
		const struct pcflcd_icon *icon = &glass->icons[i];
		u32 line;

		fprintf(out, "\n\t\t\tled@%x,%x {\n", *icon->elements / mux, *icon->elements % mux);
		write_elements(out, "reg", icon->elements, icon->n_elements, mux);
		copy_string(out, icon->node, "function");
		copy_string(out, icon->node, "nxp,unit");
		if (!fwnode_property_read_u32(icon->node, "nxp,line", &line) && line)
			fprintf(out, "\t\t\t\tnxp,line = <%u>;\n", line);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* Write the overlay to @path. If @repeat is set, digits that are wired alike share a node. */
void overlay_write(const char *path, const struct display *display,
		   const struct pcflcd_glass *glass, bool repeat)
{
	FILE *out = replace_begin(path);

	fputs("// Written by 'pcflcd map', which replaces this file when it is run again.\n", out);
	fputs("/dts-v1/;\n/plugin/;\n\n", out);
	write_bus(out, display);
	fprintf(out, "\tdisplay@%x {\n", display->address);

	write_properties(out, display, glass);
	if (glass->n_positions)
		write_digits(out, glass, repeat);
	if (glass->n_icons)
		write_icons(out, glass);

	fputs("\t};\n};\n", out);
	replace_commit(out, path);
}
