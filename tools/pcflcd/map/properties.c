// SPDX-License-Identifier: GPL-2.0
/* Copy the properties of a display's device tree node into an overlay. */
#include <ctype.h>
#include <endian.h>
#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "dt.h"
#include "pcflcd/screen/screen.h"
#include "properties.h"
#include "tree.h"

#define MAX_VALUE_SIZE	4096

/* These properties are copied first, in this order. The others follow in alphabetical order. */
static const char *const chip_settings[] = {
	"nxp,mux-rate", "nxp,bias", "nxp,cascade", "nxp,subaddresses",
	"nxp,power-saving", "nxp,avoid-clock-stretch", "nxp,keep-on-shutdown",
};

/*
 * copy_properties() skips these: first the properties that the kernel or dtc adds, then
 * those that describe the old glass, then those that other functions in this file write.
 */
static const char *const not_copied[] = {
	"name", "phandle", "linux,phandle",
	"display-width-chars", "display-height-chars", "nxp,line-lengths",
	"compatible", "reg", "nxp,text-align", "nxp,boot-text",
};

/*
 * These properties refer to other nodes by phandle. A phandle's number is not valid in an
 * overlay, so it must be turned back into a label.
 */
static const struct reference {
	const char *pattern;
	const char *cells;	/* the target node's property that counts the argument cells */
} references[] = {
	{ "*-supply", NULL },
	{ "backlight", NULL },
	{ "pinctrl-[0-9]*", NULL },
	{ "*-gpios", "#gpio-cells" },
	{ "*-gpio", "#gpio-cells" },
	{ "clocks", "#clock-cells" },
	{ "assigned-clocks", "#clock-cells" },
	{ "assigned-clock-parents", "#clock-cells" },
	{ "power-domains", "#power-domain-cells" },
	{ "resets", "#reset-cells" },
};

static void write_cells(FILE *out, const char *property, const __u32 *cells, unsigned int count)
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
 * Return the compatible string for the chip @twin. If the chip has none, it works like another
 * supported chip (they share a variant), so return the string of that chip.
 */
static const char *compatible_for(const struct chip *twin)
{
	const struct chip *chip = twin->compatible ? twin : all_chips;

	while (!chip->compatible || chip->variant != twin->variant)
		chip = chip->next;

	return chip->compatible;
}

static void write_compatible_and_reg(FILE *out, const struct display *display)
{
	char compatible[256] = "";
	__u32 addresses[2];
	size_t length;

	length = dt_bytes(display->node, "compatible", compatible, sizeof(compatible) - 1);
	if (!length)
		length = sprintf(compatible, "%s", compatible_for(display->chip));

	fputs("\t\tcompatible = ", out);
	write_strings(out, compatible, length);

	fprintf(out, "\t\treg = <0x%02x>", display->address);
	if (dt_cells(display->node, "reg", addresses, ARRAY_SIZE(addresses)) == 2)
		fprintf(out, ", <0x%02x>", addresses[1]);
	fputs(";\n", out);
}

/*
 * @cells holds phandles, each followed by its arguments. Write them with labels, as in <&gpio
 * 17 1>. Return false if a target node has no label, or if there are no cells.
 */
static bool write_phandles(FILE *out, const struct reference *reference, const __u32 *cells,
			   unsigned int count)
{
	char label[PATH_MAX], node[PATH_MAX];

	for (unsigned int i = 0; i < count;) {
		fputs(i ? ", <" : "<", out);
		if (!tree_phandle(label, node, cells[i++]))
			return false;

		fprintf(out, "&%s", label);
		for (__u32 left = reference->cells ? dt_cell(node, reference->cells, 0) : 0;
		     left && i < count; left--)
			fprintf(out, " %u", cells[i++]);
		fputc('>', out);
	}

	return count;
}

static void copy_reference(FILE *out, const char *node, const char *property,
			   const struct reference *reference)
{
	__u32 cells[MAX_VALUE_SIZE / sizeof(__u32)];
	const unsigned int count = dt_cells(node, property, cells, ARRAY_SIZE(cells));
	char *value = NULL;
	size_t size;
	FILE *draft = open_memstream(&value, &size);
	const bool named = draft && write_phandles(draft, reference, cells, count);

	if (!draft || fclose(draft))
		errx(EXIT_FAILURE, "out of memory");

	if (named) {
		fprintf(out, "\t\t%s = %s;\n", property, value);
		warnx("%s refers to %s; if another overlay defines that node, keep it loaded",
		      property, value);
	} else {
		fprintf(out, "\t\t/* Add %s here. */\n", property);
		warnx("copy %s from the display's current overlay by hand: its target has no label",
		      property);
	}
	free(value);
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
 * Copy a property as strings, cells or bytes. A compiled device tree does not record a
 * value's type, but any form that compiles to the same bytes is correct.
 */
static void copy_value(FILE *out, const char *node, const char *property)
{
	__u32 cells[MAX_VALUE_SIZE / sizeof(__u32)];
	const char *bytes = (const char *)cells;
	const size_t length = dt_bytes(node, property, cells, sizeof(cells));

	if (!length) {
		fprintf(out, "\t\t%s;\n", property);
	} else if (are_strings(bytes, length)) {
		fprintf(out, "\t\t%s = ", property);
		write_strings(out, bytes, length);
	} else if (length % sizeof(*cells)) {
		fprintf(out, "\t\t%s = [", property);
		for (size_t i = 0; i < length; i++)
			fprintf(out, "%s%02x", i ? " " : "", (unsigned char)bytes[i]);
		fputs("];\n", out);
	} else {
		for (size_t i = 0; i < length / sizeof(*cells); i++)
			cells[i] = be32toh(cells[i]);
		write_cells(out, property, cells, length / sizeof(*cells));
	}
}

static void copy_property(FILE *out, const char *node, const char *property)
{
	char path[PATH_MAX];
	struct stat st;

	if (stat(make_path(path, "%s/%s", node, property), &st) || S_ISDIR(st.st_mode))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(references); i++) {
		if (!fnmatch(references[i].pattern, property, 0)) {
			copy_reference(out, node, property, &references[i]);
			return;
		}
	}

	copy_value(out, node, property);
}

static bool is_among(const char *name, const char *const *names, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(name, names[i]))
			return true;

	return false;
}

static void copy_properties(FILE *out, const char *node)
{
	glob_t files;

	for (size_t i = 0; i < ARRAY_SIZE(chip_settings); i++)
		copy_property(out, node, chip_settings[i]);

	find_files(&files, node, "*");
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *name = basename(files.gl_pathv[i]);

		if (!is_among(name, chip_settings, ARRAY_SIZE(chip_settings)) &&
		    !is_among(name, not_copied, ARRAY_SIZE(not_copied)))
			copy_property(out, node, name);
	}
	globfree(&files);
}

/*
 * Write a string property. If @problem is set, the driver would refuse the property, so
 * write it as a comment and print @problem in a warning.
 */
static void write_text(FILE *out, const char *property, const char *text, const char *problem)
{
	fprintf(out, "\t\t%s%s = ", problem ? "// " : "", property);
	write_string(out, text);
	fputs(";\n", out);

	if (problem)
		warnx("%s is only a comment in the new overlay: %s", property, problem);
}

/* Return whether @text fits @glass, by running the code that the driver's probe uses for it. */
static bool boot_text_fits(const struct pcflcd_glass *glass, const char *align, const char *text)
{
	static const struct pcflcd_caps caps = { .banks = 1 };
	struct pcflcd_glass booted = *glass;
	struct pcflcd_screen *screen;
	struct device dev = {};
	bool fits;

	booted.align = max(match_string(pcflcd_align_names, PCFLCD_ALIGNS, align), 0);
	booted.boot_text = text;
	screen = devm_pcflcd_screen_create(&dev, &booted, &caps, NULL);
	fits = screen && !pcflcd_screen_init_text(&dev, screen);
	devres_release_all(&dev);

	return fits;
}

static void copy_text_properties(FILE *out, const char *node, const struct pcflcd_glass *glass)
{
	const char *problem = glass->n_positions ? NULL : "the glass has no digits";
	char align[16], text[MAX_VALUE_SIZE];

	if (dt_string(node, "nxp,text-align", align, sizeof(align)))
		write_text(out, "nxp,text-align", align, problem);

	if (!dt_string(node, "nxp,boot-text", text, sizeof(text)))
		return;
	if (!problem && !boot_text_fits(glass, align, text))
		problem = "the text does not fit the glass";
	write_text(out, "nxp,boot-text", text, problem);
}

static void write_line_lengths(FILE *out, const struct pcflcd_glass *glass)
{
	u32 *lengths = xcalloc(glass->n_lines, sizeof(*lengths));

	for (unsigned int y = 0; y < glass->n_lines; y++)
		lengths[y] = glass->lines[y].length;
	write_cells(out, "nxp,line-lengths", lengths, glass->n_lines);
	free(lengths);
}

/* Write all properties of the display's node, adjusted for the new @glass. */
void write_properties(FILE *out, const struct display *display, const struct pcflcd_glass *glass)
{
	write_compatible_and_reg(out, display);
	copy_properties(out, display->node);
	copy_text_properties(out, display->node, glass);
	if (glass->n_lines > 1)
		write_line_lengths(out, glass);
}
