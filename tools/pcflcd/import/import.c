// SPDX-License-Identifier: GPL-2.0
/*
 * pcflcd import: write the overlay for a glass from its pin table. The table becomes the answers
 * that "pcflcd map" would have collected (see table.h), and map's code does the rest.
 */
#include <err.h>
#include <unistd.h>

#include "description/load.h"
#include "draw/draw.h"
#include "family.h"
#include "map/answer-file.h"
#include "map/describe.h"
#include "map/overlay.h"
#include "nearest.h"
#include "table.h"

/* "map" drops this comment from the answers as soon as it has added to them. */
#define IMPORTED	"# These answers are from 'pcflcd import', which may replace them.\n"

#define NODE_PATH_CHARACTERS \
	"/@,._+-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

/* Load the overlay for the value of --chip, such as "pcf8566,addr=0x3f". */
static void load_chip(struct overlay *overlay, const char *option)
{
	char name[PATH_MAX], selection[PATH_MAX], description[PATH_MAX];
	const int length = strcspn(option, ",");
	const struct chip *chip = chip_find(make_path(name, "%.*s", length, option));
	struct nearest nearest = { name };

	if (!chip) {
		for (chip = all_chips; chip; chip = chip->next)
			nearest_consider(&nearest, chip->name);
		errx(EXIT_USAGE, "--chip: there is no chip %s; the nearest is %s", name,
		     nearest.name);
	}

	overlay_load(overlay, make_path(description, "%s%s", chip_overlay(chip, selection),
					option + length));
}

/* Parse the chip's node into @chips, at a mux rate that has this many @backplanes. */
static void describe_chips(struct description *chips, const struct table *table,
			   const struct overlay_display *display, unsigned int backplanes)
{
	const char *option = table->args->chip ? table->args->chip : "";
	const struct pcflcd_cascade *cascade = &chips->cascade;
	const struct pcflcd_family *family = display->chip->variant->family;
	const u32 mux = family_lowest_mux(family, backplanes);
	char bias[32] = "";

	if (mux && !strstr(option, ",mux="))
		node_set_cells(display->node, "nxp,mux-rate", &mux, 1);
	if (overlay_parse(chips, display))
		errx(EXIT_FAILURE, "--chip %s: %s", option, chips->client.dev.message);
	if (cascade->expander)
		errx(EXIT_FAILURE, "--chip %s: an expander drives no glass", option);
	if (cascade->mux < backplanes)
		errx(EXIT_FAILURE, "--chip: the table needs %u backplanes, but this %s drives %u",
		     backplanes, display->chip->name, cascade->mux);

	if (cascade->bias && cascade->mux > 1)
		snprintf(bias, sizeof(bias), " and 1/%u bias", cascade->bias);
	assume(table, "The chip is a %s at %#x, with mux rate %u%s (--chip).", display->chip->name,
	       chips->client.addr, cascade->mux, bias);
}

/* Refer to the bus that the chip's overlay has chosen, by the Raspberry Pi's label for it. */
static void choose_bus(struct new_overlay *overlay, const char *target)
{
	if (!strcmp(target, "i2c_arm"))
		target = "i2c1";
	if (!strcmp(target, "i2c10"))
		target = "i2c_csi_dsi";
	if (!*target || target[strspn(target, NODE_PATH_CHARACTERS)])
		errx(EXIT_USAGE, "--chip: \"%s\" is not the path of a bus", target);

	make_path(overlay->bus, *target == '/' ? "{%s}" : "%s", target);
	overlay->bus_is_muxed = !strcmp(target, "i2c0") || !strcmp(target, "i2c_csi_dsi");
}

/* Exit unless the two files are new, or are still as an earlier import left them. */
static void check_replaceable(const struct new_overlay *overlay)
{
	const char *answers = overlay->answers_path;

	if (!access(overlay->path, F_OK) && !file_contains(overlay->path, "by 'pcflcd import'"))
		errx(EXIT_FAILURE, "%s exists already; remove it or name another file",
		     overlay->path);
	if (!access(answers, F_OK) && !file_contains(answers, IMPORTED))
		errx(EXIT_FAILURE, "%s has answers from map; remove it or name another file",
		     answers);
}

/* A missing segment is right on a half digit, but may as well be a mistyped cell. */
static void list_missing_segments(const struct table *table, const struct pcflcd_glass *glass)
{
	static const char *const names[] = {
		"a", "b", "c", "d", "e", "f", "g", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2"
	};

	for (unsigned int i = 0; i < glass->n_positions; i++) {
		const struct pcflcd_digit *digit = &glass->digits[i];
		char list[LINE_MAX];
		size_t length = 0;

		for (enum segment segment = 0; segment < digit->n_segments; segment++)
			if (digit->segments[segment] == PCFLCD_NO_ELEMENT)
				length += scnprintf(list + length, sizeof(list) - length, " %s",
						    names[segment]);
		if (length)
			assume(table, "Digit %u really lacks these segments:%s", i + 1, list);
	}
}

static void draw_all_lit(const struct pcflcd_glass *glass)
{
	struct terminal_style style = terminal_style(0);
	bool *lit = xcalloc(glass->n_elements, sizeof(*lit));

	memset(lit, true, glass->n_elements * sizeof(*lit));
	style.numbered = true;
	draw_terminal(glass, lit, &style);
	free(lit);
}

static void read_table(struct table *table)
{
	char *text = read_text(table);

	split_table(table, text);
	read_blocks(table);
	free(text);
}

static int import(const struct arguments *args)
{
	struct table table = { .args = args, .name = args->operands[0] };
	struct description chips, result;
	struct new_overlay overlay;
	struct answer_set answers;
	struct lines lines = {};
	struct overlay chip;
	char *assumptions;
	size_t size;

	overlay_init(&overlay, "import", args->operands[1]);
	if (args->lines)
		parse_lines(&lines, args->lines);
	load_chip(&chip, args->chip ? args->chip : "pcf8576");
	choose_bus(&overlay, chip.displays->target);
	check_replaceable(&overlay);

	table.assumptions = open_string(&assumptions, &size);
	read_table(&table);
	describe_chips(&chips, &table, chip.displays, assign_backplanes(&table));
	assign_outputs(&table, &chips.cascade);
	answers_init(&answers, &chips.cascade);
	answers.chip = chip.displays->chip->name;
	add_answers(&table, &answers);
	if (!check_description(&answers, &lines))
		exit(EXIT_FAILURE);

	describe(&result, &answers, &lines);
	list_missing_segments(&table, &result.glass);
	if (!args->lines)
		assume(&table, "The digits form one line (--lines).");
	close_string(table.assumptions);
	printf("Assumed, with the option that changes it:\n%s", assumptions);
	draw_all_lit(&result.glass);

	overlay.chip = chip.displays->chip;
	overlay.old = &chips;
	overlay.repeat = true;
	overlay.parameters = true;
	answers_save(&answers, overlay.answers_path, IMPORTED);
	overlay_write(&overlay, &result.glass);

	description_free(&result);
	description_free(&chips);
	answers_free(&answers);
	overlay_free(&chip);
	free_rows(&table.rows);
	free_rows(&table.columns);
	free(table.pins);
	free(assumptions);
	return EXIT_SUCCESS;
}

const struct command import_command = {
	.name = "import",
	.synopsis = " [OPTION]... TABLE NAME.dtso",
	.summary = "Write the overlay for a glass from its data sheet's pin table",
	.help = "TABLE is UTF-8 text: CSV, Markdown, a drawn box, or columns in a comment. It\n"
		"needs pin numbers, labels such as COM1, and cells such as 1A, DP1 and 2:. Any\n"
		"other name is an icon. With -, the table is read from standard input.\n\n"
		"This also writes NAME.answers, from which 'pcflcd map NAME.dtso' can go on.\n\n"
		"  -c, --chip NAME[,PARAMETER]...\n"
		"                          the chip, as in pcf8566,addr=0x3f; by default pcf8576\n"
		"  -l, --lines N,N...      the number of digits in each line, such as 4,6\n"
		"  -o, --outputs LIST      the chip's output for each segment pin, such as\n"
		"                          0-7,19-12, or their heading in the table\n"
		"  -B, --backplanes LIST   the chip's backplane for each COM, lowest COM first\n"
		"  -L, --letters LETTERS   the maker's letters for g1 g2 h i j k l m (and a2 d2)\n"
		"  -C, --cell CELL=ANSWER  what a cell means, as an answer of 'pcflcd map', such\n"
		"                          as COL=2: or S1='unit kPa'; give this once for each cell\n",
	.options = "BCcLlo",
	.min_operands = 2,
	.max_operands = 2,
	.run = import,
};
