// SPDX-License-Identifier: GPL-2.0
/* Copy the properties of a display's device tree node into an overlay. */
#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "description/write.h"
#include "dt.h"
#include "properties.h"
#include "tree.h"

/* These properties are copied first, in this order. The others follow in alphabetical order. */
static const char *const chip_settings[] = {
	"nxp,mux-rate", "nxp,bias", "nxp,cascade", "nxp,subaddresses",
	"nxp,power-saving", "nxp,avoid-clock-stretch", "nxp,keep-on-shutdown",
};

/*
 * copy_properties() skips these: first the properties that describe the old glass, then those
 * that other functions in this file write.
 */
static const char *const not_copied[] = {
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

static void write_compatible_and_reg(FILE *out, const struct chip *chip,
				     const struct description *old)
{
	const struct property *compatible = node_property(old->client.dev.fwnode, "compatible");
	const struct pcflcd_cascade *cascade = &old->cascade;

	if (compatible)
		write_property(out, compatible, DISPLAY_DEPTH);
	else
		fprintf(out, "\t\tcompatible = \"%s\";\n", compatible_for(chip));

	fputs("\t\treg = ", out);
	for (unsigned int i = 0; i < cascade->n_addresses; i++)
		fprintf(out, "%s<0x%02x>", i ? ", " : "", cascade->addresses[i]);
	fputs(";\n", out);
}

/*
 * @property holds phandles, each followed by its arguments. Write them with labels, as in
 * <&gpio 17 1>. Return false if a target node has no label, or if there are no cells.
 */
static bool write_phandles(FILE *out, const struct reference *reference,
			   const struct property *property)
{
	const size_t count = property->length / sizeof(u32);
	char label[PATH_MAX], node[PATH_MAX];
	u32 arguments = 0;

	for (size_t i = 0; i < count; i++) {
		const u32 cell = get_unaligned_be32(property->value + i * sizeof(cell));

		if (arguments) {
			fprintf(out, " %u", cell);
			arguments--;
			continue;
		}

		if (!tree_phandle(label, node, cell))
			return false;
		fprintf(out, "%s<&%s", i ? ">, " : "", label);
		arguments = reference->cells ? dt_cell(node, reference->cells, 0) : 0;
	}
	fputc('>', out);

	return count;
}

static void copy_reference(FILE *out, const struct property *property,
			   const struct reference *reference)
{
	const char *name = property->name;
	char *value = NULL;
	size_t size;
	FILE *draft = open_string(&value, &size);
	const bool named = write_phandles(draft, reference, property);

	close_string(draft);
	if (named) {
		fprintf(out, "\t\t%s = %s;\n", name, value);
		warnx("%s refers to %s; if another overlay defines that node, keep it loaded",
		      name, value);
	} else {
		fprintf(out, "\t\t/* Add %s here. */\n", name);
		warnx("copy %s from the display's current overlay by hand: its target has no label",
		      name);
	}
	free(value);
}

static void copy_property(FILE *out, const struct property *property)
{
	for (size_t i = 0; i < ARRAY_SIZE(references); i++) {
		if (!fnmatch(references[i].pattern, property->name, 0)) {
			copy_reference(out, property, &references[i]);
			return;
		}
	}

	write_property(out, property, DISPLAY_DEPTH);
}

static void copy_properties(FILE *out, const struct fwnode_handle *node)
{
	const struct property *property;

	for (size_t i = 0; i < ARRAY_SIZE(chip_settings); i++) {
		property = node_property(node, chip_settings[i]);
		if (property)
			copy_property(out, property);
	}

	for (const char *name = ""; (property = next_property(node, name));) {
		name = property->name;
		if (match_string(chip_settings, ARRAY_SIZE(chip_settings), name) < 0 &&
		    match_string(not_copied, ARRAY_SIZE(not_copied), name) < 0)
			copy_property(out, property);
	}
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
	struct description booted = { .glass = *glass };
	bool fits;

	booted.glass.align = max(match_string(pcflcd_align_names, PCFLCD_ALIGNS, align), 0);
	booted.glass.boot_text = text;
	fits = !description_add_screen(&booted);
	description_free(&booted);

	return fits;
}

static void copy_text_properties(FILE *out, const struct fwnode_handle *node,
				 const struct pcflcd_glass *glass)
{
	const char *problem = glass->n_positions ? NULL : "the glass has no digits";
	const char *align = "", *text;

	if (!fwnode_property_read_string(node, "nxp,text-align", &align))
		write_text(out, "nxp,text-align", align, problem);

	if (fwnode_property_read_string(node, "nxp,boot-text", &text))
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
	write_cells(out, "nxp,line-lengths", lengths, glass->n_lines, DISPLAY_DEPTH);
	free(lengths);
}

/* Write all properties of the node of the @old description, adjusted for the new @glass. */
void write_properties(FILE *out, const struct chip *chip, const struct description *old,
		      const struct pcflcd_glass *glass)
{
	write_compatible_and_reg(out, chip, old);
	copy_properties(out, old->client.dev.fwnode);
	copy_text_properties(out, old->client.dev.fwnode, glass);
	if (glass->n_lines > 1)
		write_line_lengths(out, glass);
}
