// SPDX-License-Identifier: GPL-2.0
/*
 * Write the source of an overlay that holds a display's node with new glass. The source needs
 * no preprocessor, so dtc alone compiles it.
 */
#include <err.h>
#include <string.h>

#include "command.h"
#include "description/write.h"
#include "digit.h"
#include "overlay.h"
#include "properties.h"
#include "system.h"

/* These are the parameters of dt-bindings/overlays/content.dtsi. */
static const char parameters[] =
	"\n/ {\n"
	"\t__overrides__ {\n"
	"\t\talign = <&lcd>, \"nxp,text-align\";\n"
	"\t\tboot_text = <&lcd>, \"nxp,boot-text\";\n"
	"\t\tkeep = <&lcd>, \"nxp,keep-on-shutdown?\";\n"
	"\t};\n"
	"};\n";

/* Start to fill in @overlay, whose source @command will write to @path. Exit if @path is unfit. */
void overlay_init(struct new_overlay *overlay, const char *command, const char *path)
{
	char stem[PATH_MAX], *dot = strrchr(make_path(stem, "%s", path), '.');

	if (!dot || (strcmp(dot, ".dtso") && strcmp(dot, ".dts")))
		errx(EXIT_USAGE, "%s: an overlay's name must end in .dtso or .dts", path);
	*dot = '\0';

	*overlay = (struct new_overlay){ .command = command, .path = path };
	make_path(overlay->name, "%s", basename(stem));
	make_path(overlay->answers_path, "%s.answers", stem);
}

static void open_bus(FILE *out, const struct new_overlay *overlay)
{
	/*
	 * A bus behind the multiplexer needs these two nodes enabled. The display's old overlay
	 * enabled them, and the new overlay replaces it.
	 */
	if (overlay->bus_is_muxed)
		fputs("&i2c0if { status = \"okay\"; };\n&i2c0mux { status = \"okay\"; };\n\n", out);

	fprintf(out, "&%s {\n", overlay->bus);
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
 * leading point. Digits with corners get a node each too.
 */
static int stride_after(const struct pcflcd_glass *glass, unsigned int position)
{
	const struct pcflcd_digit *digit = &glass->digits[position], *next = digit + 1;
	const int mux = glass->mux;
	int shift = 0;

	if (next->n_segments != digit->n_segments || digit->colon.n_elements ||
	    digit->n_corners || next->n_corners)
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
	if (digit->n_corners)
		write_elements(out, "corners", digit->corners, digit->n_corners, glass->mux);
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

/* Write an icon's properties, except "reg", and except an nxp,line that has the default, 0. */
static void write_icon_properties(FILE *out, const struct fwnode_handle *node)
{
	static const char *const first[] = { "function", "nxp,unit" };
	const struct property *property;
	u32 line = 0;

	for (size_t i = 0; i < ARRAY_SIZE(first); i++)
		if (node_property(node, first[i]))
			write_property(out, node_property(node, first[i]), DISPLAY_DEPTH + 2);

	fwnode_property_read_u32(node, "nxp,line", &line);
	for (const char *name = ""; (property = next_property(node, name));) {
		name = property->name;
		if (match_string(first, ARRAY_SIZE(first), name) < 0 && strcmp(name, "reg") &&
		    (line || strcmp(name, "nxp,line")))
			write_property(out, property, DISPLAY_DEPTH + 2);
	}
}

static void write_icons(FILE *out, const struct pcflcd_glass *glass)
{
	unsigned int mux = glass->mux;

	open_container(out, "leds", 2);
	for (unsigned int i = 0; i < glass->n_icons; i++) {
		const struct pcflcd_icon *icon = &glass->icons[i];

		fprintf(out, "\n\t\t\tled@%x,%x {\n", *icon->elements / mux, *icon->elements % mux);
		write_elements(out, "reg", icon->elements, icon->n_elements, mux);
		write_icon_properties(out, icon->node);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static void write_units(FILE *out, const struct pcflcd_glass *glass)
{
	fputs("\n\t\tunits {\n", out);
	for (unsigned int i = 0; i < glass->n_unit_icons; i++)
		write_node(out, glass->unit_icons[i].node, DISPLAY_DEPTH + 1);
	fputs("\t\t};\n", out);
}

/* @path and @name are the overlay's, as words for the shell. */
static void print_pi_steps(const struct new_overlay *overlay, const char *path, const char *name)
{
	puts("On a Raspberry Pi, run");
	printf("  sudo dtc -@ -I dts -o %s/%s.dtbo %s\n", boot_overlays(), name, path);
	/*
	 * Ubuntu refills the boot partition's overlay folder at each kernel update. An overlay
	 * survives only if there is a copy in the folder FLASH_KERNEL_OVERLAYS.
	 */
	if (file_exists(FLASH_KERNEL_OVERLAYS, "."))
		printf("  sudo cp %s/%s.dtbo " FLASH_KERNEL_OVERLAYS "\n", boot_overlays(), name);
	printf("then put dtoverlay=%s in place of the display's line in config.txt.\n",
	       overlay->name);
}

static void print_next_steps(const struct new_overlay *overlay, const struct pcflcd_glass *glass)
{
	const struct display *display = overlay->display;
	enum route route = is_raspberry_pi() ? ROUTE_CONFIG_TXT : ROUTE_ATTACH;
	char path[PATH_MAX], name[PATH_MAX];

	if (display)
		route = route_for_display(display);
	shell_word(path, overlay->path);
	shell_word(name, overlay->name);

	printf("Wrote %s: %u digit%s, %u icon%s. ", overlay->path, glass->n_positions,
	       str_plural(glass->n_positions), glass->n_icons, str_plural(glass->n_icons));
	if (route == ROUTE_CONFIG_TXT)
		print_pi_steps(overlay, path, name);
	else if (route == ROUTE_DEVICE_TREE)
		printf("Run\n  dtc -@ -I dts -o %s.dtbo %s\n%s\n", name, path,
		       "then have the boot loader apply that in place of the display's overlay.");
	else if (display)
		printf("To use it, run\n  sudo pcflcd attach --save %u %s\n", display->bus, path);
	else
		printf("To use it on I2C bus N, run\n  sudo pcflcd attach --save N %s\n", path);
}

/* Write the overlay with this @glass, and print how to install it. */
void overlay_write(const struct new_overlay *overlay, const struct pcflcd_glass *glass)
{
	FILE *out = replace_begin(overlay->path);

	fprintf(out, "// Written by 'pcflcd %s', which replaces this file when it is run again.\n",
		overlay->command);
	fputs("/dts-v1/;\n/plugin/;\n\n", out);
	open_bus(out, overlay);
	fprintf(out, "\t%sdisplay@%x {\n", overlay->parameters ? "lcd: " : "",
		overlay->old->client.addr);

	write_properties(out, overlay->chip, overlay->old, glass);
	if (glass->n_positions)
		write_digits(out, glass, overlay->repeat);
	if (glass->n_icons)
		write_icons(out, glass);
	if (glass->n_unit_icons)
		write_units(out, glass);

	fputs("\t};\n};\n", out);
	if (overlay->parameters)
		fputs(parameters, out);
	replace_commit(out, overlay->path);

	print_next_steps(overlay, glass);
}
