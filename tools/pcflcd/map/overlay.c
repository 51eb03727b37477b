// SPDX-License-Identifier: GPL-2.0
/*
 * Writes the source of an overlay: the display's node as it is now, with new
 * glass. It needs no preprocessor, so dtc alone compiles it.
 */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "dt.h"
#include "fit.h"
#include "overlay.h"

#define MAX_TEXT_SIZE	4096

static const char *const cell_properties[] = {
	"nxp,mux-rate", "nxp,bias", "nxp,cascade", "nxp,subaddresses",
};

static const char *const flag_properties[] = {
	"nxp,power-saving", "nxp,avoid-clock-stretch", "nxp,keep-on-shutdown",
};

/* These point at other nodes, by numbers that mean nothing in an overlay. */
static const char *const phandle_properties[] = {
	"vdd-supply", "vlcd-supply", "clocks", "backlight-gpios", "backlight",
};

static bool symbol_is(const char *symbols, const char *label, const char *node)
{
	char target[PATH_MAX];

	return read_attribute(symbols, label, target, sizeof(target)) && !strcmp(target, node);
}

/* Gives the path of the display's bus within the device tree, which is at @root. */
static bool find_bus_node(char *root, char *node, const struct display *display)
{
	char path[PATH_MAX], bus[PATH_MAX];

	if (!realpath(make_path(path, "%s/firmware/devicetree/base", sysfs_root()), root) ||
	    !realpath(make_path(path, "%s/../of_node", display->dir), bus) ||
	    strncmp(bus, root, strlen(root)))
		return false;

	make_path(node, "%s", bus + strlen(root));
	return true;
}

/* Unless @target is a label of @node, replaces it by any that is, else by the path. */
static void find_target(char *target, const char *root, const char *node)
{
	char symbols[PATH_MAX];
	glob_t labels;

	if (symbol_is(make_path(symbols, "%s/__symbols__", root), target, node))
		return;

	make_path(target, "{%s}", node);
	find_files(&labels, symbols, "*");
	for (size_t i = 0; i < labels.gl_pathc; i++)
		if (symbol_is(symbols, basename(labels.gl_pathv[i]), node))
			make_path(target, "%s", basename(labels.gl_pathv[i]));
	globfree(&labels);
}

static void write_bus(FILE *out, const struct display *display)
{
	char target[PATH_MAX], root[PATH_MAX], node[PATH_MAX] = "";

	make_path(target, "i2c%u", display->bus);
	if (find_bus_node(root, node, display))
		find_target(target, root, node);

	/* The overlay that this one replaces turned on the Raspberry Pi's mux. */
	if (strstr(node, "/i2c0mux/"))
		fputs("&i2c0if { status = \"okay\"; };\n&i2c0mux { status = \"okay\"; };\n\n", out);

	fprintf(out, "&%s {\n", target);
	fputs("\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n\n", out);
}

static void write_cells(FILE *out, const char *property, const __u32 *cells, unsigned int count)
{
	fprintf(out, "\t\t%s = <", property);
	for (unsigned int i = 0; i < count; i++)
		fprintf(out, "%s%u", !i ? "" : i % 16 ? " " : "\n\t\t\t", cells[i]);
	fputs(">;\n", out);
}

static void write_identity(FILE *out, const struct display *display)
{
	char compatible[256] = "";
	__u32 addresses[2];
	size_t length;

	length = dt_bytes(display->node, "compatible", compatible, sizeof(compatible) - 1);
	if (!length)
		length = snprintf(compatible, sizeof(compatible), "nxp,%s", display->model->name);

	fputs("\t\tcompatible = ", out);
	for (size_t i = 0; i < length; i += strlen(compatible + i) + 1)
		fprintf(out, "%s\"%s\"", i ? ", " : "", compatible + i);

	fprintf(out, ";\n\t\treg = <0x%02x>", display->address);
	if (dt_cells(display->node, "reg", addresses, ARRAY_SIZE(addresses)) == 2)
		fprintf(out, ", <0x%02x>", addresses[1]);
	fputs(";\n", out);
}

static void copy_properties(FILE *out, const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(cell_properties); i++) {
		__u32 cells[MAX_CHIPS];
		unsigned int count = dt_cells(node, cell_properties[i], cells, ARRAY_SIZE(cells));

		if (count)
			write_cells(out, cell_properties[i], cells, count);
	}

	for (size_t i = 0; i < ARRAY_SIZE(flag_properties); i++)
		if (file_exists(node, flag_properties[i]))
			fprintf(out, "\t\t%s;\n", flag_properties[i]);

	for (size_t i = 0; i < ARRAY_SIZE(phandle_properties); i++) {
		if (!file_exists(node, phandle_properties[i]))
			continue;

		fprintf(out, "\t\t/* Add %s here. */\n", phandle_properties[i]);
		warnx("copy %s from the display's present overlay by hand", phandle_properties[i]);
	}
}

static void write_string(FILE *out, const char *string)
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

/* With an @objection the driver might refuse the overlay, so the property becomes a comment. */
static void write_text(FILE *out, const char *property, const char *text, const char *objection)
{
	fprintf(out, "\t\t%s%s = ", objection ? "// " : "", property);
	write_string(out, text);
	fputs(";\n", out);

	if (objection)
		warnx("%s is only a comment in the new overlay: %s", property, objection);
}

static void copy_text_properties(FILE *out, const char *node, const struct glass *glass)
{
	const char *objection = glass->digit_count ? NULL : "its glass has no digits";
	char text[MAX_TEXT_SIZE];

	if (dt_string(node, "nxp,text-align", text, sizeof(text)))
		write_text(out, "nxp,text-align", text, objection);

	if (!dt_string(node, "nxp,boot-text", text, sizeof(text)))
		return;
	if (!objection && !surely_fits(glass, text))
		objection = "the text may not fit its glass";
	write_text(out, "nxp,boot-text", text, objection);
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

static void write_digits(FILE *out, const struct glass *glass)
{
	unsigned int mux = glass->cascade.mux;

	open_container(out, "digits", 1);
	for (unsigned int i = 0; i < glass->digit_count; i++) {
		const struct mark *colon = &glass->digits[i].marks[MARK_COLON];
		struct digit digit = glass->digits[i];
		unsigned int count = digit.segments;

		if (digit.element[SEG_POINT] != NO_ELEMENT)
			digit.element[count++] = digit.element[SEG_POINT];

		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", i, i);
		write_elements(out, "segments", digit.element, count, mux);
		if (colon->count)
			write_elements(out, "colon", colon->element, colon->count, mux);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static void write_icons(FILE *out, const struct glass *glass)
{
	unsigned int mux = glass->cascade.mux;

	open_container(out, "leds", 2);
	for (unsigned int i = 0; i < glass->icon_count; i++) {
		const struct icon *icon = &glass->icons[i];

		fprintf(out, "\n\t\t\tled@%x,%x {\n", *icon->element / mux, *icon->element % mux);
		write_elements(out, "reg", icon->element, icon->steps, mux);
		fprintf(out, "\t\t\t\tfunction = \"%s\";\n\t\t\t};\n", icon->name);
	}
	fputs("\t\t};\n", out);
}

void overlay_write(const char *path, const struct display *display, const struct glass *glass)
{
	FILE *out = replace_begin(path);

	fputs("// Written by 'pcflcd map', which replaces this file when it is run again.\n", out);
	fputs("/dts-v1/;\n/plugin/;\n\n", out);
	write_bus(out, display);
	fprintf(out, "\tdisplay@%x {\n", display->address);

	write_identity(out, display);
	copy_properties(out, display->node);
	copy_text_properties(out, display->node, glass);
	if (glass->line_count > 1)
		write_cells(out, "nxp,line-lengths", glass->line_lengths, glass->line_count);
	if (glass->digit_count)
		write_digits(out, glass);
	if (glass->icon_count)
		write_icons(out, glass);

	fputs("\t};\n};\n", out);
	replace_commit(out, path);
}
