// SPDX-License-Identifier: GPL-2.0
/*
 * tabulate FRAME SEED [lose | fuzz]
 *
 * Sets random glass out as a pin table. FRAME says what the table is drawn with, and SEED
 * chooses the glass and all else: which way the COMs go, what the pins are called, and so on.
 * Writes the files "table", "options" (one in a line) and "wiring" (what is really connected).
 *
 * With "lose", one cell of the table is lost or doubled. With "fuzz",
 * random bytes are changed. This program shares no code with the tool.
 */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../guess/wiring.h"

#define MAX_PINS	90
#define MAX_FIELDS	8
#define PICK(...)	((const char *[]){ __VA_ARGS__ } \
			 [roll(sizeof((const char *[]){ __VA_ARGS__ }) / sizeof(char *))])

static const struct frame {
	const char *name, *top, *left, *between, *right, *bottom;
	bool padded;
} frames[] = {
	{ "csv", "", "", ",", "\n", "", false },
	{ "excel", "\xef\xbb\xbfsep=;\r\nLCD 4 digits;;\r\n\r\n",
	  "\"", "\";\"", "\"\r\n", ";;\r\n", false },
	{ "tabs", "/*\n * The glass\n *\n", " * ", "\t", "\n", " */\n", false },
	{ "markdown", "## Pins\n\n", "| ", " | ", " |\n", "\nSee the data sheet.\n", true },
	{ "box", "┌────┬────┐\n",
	  "│", "│", "│\n", "└────┴────┘\n", true },
	{ "columns", "// LCD at 1/3 bias\n", "// ", "  ", "\n", "\nint x;\n", true },
	{ }
};

enum naming { PIN_NUMBERS, NAMES_FROM_0, NAMES_FROM_1, OWN_HEADING, NAMINGS };

static struct wiring wiring;
static unsigned int state;
/* One entry for the heading, and then one for each pin */
static char cells[MAX_PINS][MAX_FIELDS][NAME_SIZE * 4];
static unsigned int n_pins, n_fields;
static FILE *options;

static unsigned int roll(unsigned int limit)
{
	return rand_r(&state) % limit;
}

/* Store in @cell what a data sheet calls the thing that a user of "map" calls @name. */
static void name_cell(char *cell, const char *name, const char *empty)
{
	static const char ours[] = "g1 g2 h  i  j  k  l  m  a2 d2 a1 d1 ";
	static const char theirs[] = "GKHIJNMLRSAD";
	char *segment, padded[NAME_SIZE + 1];
	const unsigned long digit = strtoul(name, &segment, 10);

	sprintf(padded, "%-2s ", segment);
	if (!*name) {
		sprintf(cell, "%s", empty);
	} else if (!strcmp(segment, "dp")) {
		sprintf(cell, PICK("DP%lu", "%luDP", "%lu.", "P%lu"), digit);
	} else if (!strcmp(segment, ":")) {
		sprintf(cell, PICK("%lu:", "%luCOL"), digit);
	} else if (digit && strstr(ours, padded)) {
		sprintf(cell, "%lu%c", digit, theirs[(strstr(ours, padded) - ours) / 3]);
	} else if (digit && isalpha(*segment)) {
		sprintf(cell, "%lu%c", digit, toupper(*segment));
	} else if (isalpha(*name) && !strchr(name, ' ')) {
		sprintf(cell, "%s", name);
	} else {
		sprintf(cell, "T%u", 100 + roll(1000000));
		fprintf(options, "--cell=%s=%s\n", cell, name);
	}
}

/* Add a field for the pins' numbers, and one for their outputs unless --outputs lists them. */
static void add_labels(const int *outputs, enum naming naming)
{
	const char *title = PICK("Pin", "Broche", "引脚");
	unsigned int listed = 0;

	for (unsigned int pin = 0; pin < n_pins; pin++) {
		char *number = cells[pin][n_fields], *name = cells[pin][n_fields + 1];
		const int output = outputs[pin];

		sprintf(number, pin ? "%u" : title, pin);
		if (naming == PIN_NUMBERS && pin && output >= 0)
			fprintf(options, listed++ ? ",%d" : "--outputs=%d", output);
		else if (naming == PIN_NUMBERS)
			continue;
		else if (!pin)
			sprintf(name, "Output");
		else if (output >= 0 && naming == OWN_HEADING)
			sprintf(name, n_pins % 2 ? "%d" : "0x%02X", output);
		else if (output >= 0)
			sprintf(name, "SEG%d", output + (naming == NAMES_FROM_1));
		else
			sprintf(name, "-");
	}

	if (naming == PIN_NUMBERS)
		fputc('\n', options);
	if (naming == OWN_HEADING)
		fputs("--outputs=Output\n", options);
	n_fields += naming == PIN_NUMBERS ? 1 : 2;
}

/* Add a field for each COM. With @lists, all COMs share one field, as in 1A/1B/1C/1D. */
static void add_coms(const int *outputs, bool lists)
{
	const char *empty = lists ? "-" : PICK("", "-", "--", "__", "——", "na");
	const unsigned int first = roll(2), falling = roll(2);

	for (unsigned int i = 0; i < wiring.mux; i++) {
		const unsigned int com = falling ? wiring.mux - 1 - i : i;

		for (unsigned int pin = 0; pin < n_pins; pin++) {
			char *cell = strchr(cells[pin][n_fields], '\0');

			if (lists && i)
				*cell++ = '/';
			if (!pin || outputs[pin] == -1 - (int)com)
				sprintf(cell, "COM%u", first + com);
			else
				name_cell(cell, outputs[pin] < 0 ? "" :
					  wiring.name[outputs[pin] * wiring.mux + com], empty);
		}
		n_fields += !lists || i == wiring.mux - 1;
	}
}

static void fill_cells(void)
{
	const bool labels_last = !roll(4), falling = !roll(3);
	const unsigned int coms_at = roll(2) ? roll(wiring.outputs) : wiring.outputs;
	const enum naming naming = roll(NAMINGS);
	/* The output of each pin. The pin of COM n has -1 - n. */
	int outputs[MAX_PINS] = {};

	n_pins = 1;
	for (unsigned int i = 0; i < wiring.outputs; i++) {
		for (unsigned int com = 0; i == coms_at && com < wiring.mux; com++)
			outputs[n_pins++] = -1 - com;
		outputs[n_pins++] = falling ? wiring.outputs - 1 - i : i;
	}

	if (!labels_last)
		add_labels(outputs, naming);
	add_coms(outputs, wiring.mux > 2 && !roll(5));
	if (labels_last)
		add_labels(outputs, naming);
}

/* Print the heading and the pins from @first to @end. Cell number @damaged is lost or doubled. */
static void print_block(FILE *out, const struct frame *frame, bool down, unsigned int first,
			unsigned int end, unsigned int *damaged)
{
	const unsigned int pins = 1 + end - first;

	for (unsigned int y = 0; y < (down ? n_fields : pins); y++) {
		const char *before = frame->left;

		for (unsigned int x = 0; x < (down ? pins : n_fields); x++) {
			const unsigned int pin = down ? x : y;
			const char *cell = cells[pin ? first + pin - 1 : 0][down ? y : x];
			int width = frame->padded ? 36 : 0;

			/* Among blanks, empty cells at the ends of a row may as well be lost. */
			if (*frame->between == ' ' && !*cell &&
			    (!x || x == (down ? pins : n_fields) - 1))
				cell = "-";
			/* printf() pads by bytes, of which these have more than columns. */
			width += strstr(cell, "引脚") ? 2 : strstr(cell, "——") ? 4 : 0;
			for (unsigned int n = (*damaged)-- ? 1 : 2 * roll(2); n; n--) {
				fprintf(out, "%s%-*s", before, frame->padded ? width : 0, cell);
				before = frame->between;
			}
		}
		fputs(frame->right, out);
	}
}

static void fuzz(char *text, size_t size)
{
	for (unsigned int n = 1 + roll(8); n; n--) {
		const char *piece = PICK(",", "|", "\n", "\t", "\"", "/", " ", "COM", "9", "A",
					 "DP", "999", "\n\n", "COM32", "SEG", "0x", "*/", "\xe2");
		const size_t at = roll(size - 8);

		if (roll(4))
			memcpy(text + at, piece, strlen(piece));
		else
			memmove(text + at, text + roll(size / 2), roll(size - at) / 2);
	}
}

int main(int argc, char **argv)
{
	static const enum layout layouts[] = { REGULAR, TWO_EDGES, SHUFFLED, NO_PATTERN };
	const struct frame *frame = frames;
	const char *damage = argc > 3 ? argv[3] : "";
	unsigned int damaged = -1, block;
	size_t size;
	char *text;
	FILE *out;
	bool down;

	while (argc > 2 && frame->name && strcmp(frame->name, argv[1]))
		frame++;
	if (argc < 3 || !frame->name)
		errx(2, "usage: tabulate FRAME SEED [lose | fuzz]");

	state = atoi(argv[2]) * 31 + (frame - frames);
	wiring_invent(&wiring, layouts[roll(sizeof(layouts) / sizeof(*layouts))], state);
	options = fopen("options", "w");
	fprintf(options, "--chip=pcf8576,cascade=%u\n--letters=GKHIJNMLRS\n", wiring.outputs / 40);
	if (*wiring.lines != '-')
		fprintf(options, "--lines=%s\n", wiring.lines);
	fill_cells();

	down = roll(2);
	block = roll(2) ? n_pins : 8 + roll(20);
	if (!strcmp(damage, "lose"))
		damaged = roll(n_pins * n_fields);

	out = open_memstream(&text, &size);
	fputs(frame->top, out);
	for (unsigned int first = 1; first < n_pins; first += block) {
		const unsigned int end = first + block < n_pins ? first + block : n_pins;

		fputs(first > 1 && block % 2 ? "\n" : "", out);
		print_block(out, frame, down, first, end, &damaged);
	}
	fputs(frame->bottom, out);
	fclose(out);

	if (!strcmp(damage, "fuzz"))
		fuzz(text, size);
	out = fopen("table", "w");
	fwrite(text, 1, size, out);
	free(text);

	if (fclose(out) || fclose(options) || !freopen("wiring", "w", stdout))
		err(EXIT_FAILURE, "cannot write the files");
	wiring_print(&wiring);
}
