// SPDX-License-Identifier: GPL-2.0
/* Draws glass that is known in part, with the segments' names beside it. */
#include <stdlib.h>

#include "draw.h"
#include "sketch.h"
#include "terminal.h"

#define KEY_WIDTH	12

static const char *const key_7[] = {
	"  --a--",
	" f     b",
	"  --g--",
	" e     c",
	"  --d-- dp",
	"",
	" help: more",
	NULL
};

static const char *const key_14[] = {
	"  ---a---",
	" |\\  |  /|",
	" f h i j b",
	" |  \\|/  |",
	"  -g1 g2-",
	" |  /|\\  |",
	" e k l m c",
	" |/  |  \\|",
	"  ---d--- dp",
	NULL
};

static const char *const key_16[] = {
	"  -a1 a2-",
	" |\\  |  /|",
	" f h i j b",
	" |  \\|/  |",
	"  -g1 g2-",
	" |  /|\\  |",
	" e k l m c",
	" |/  |  \\|",
	"  -d1 d2- dp",
	NULL
};

/* Gives each digit that is still unknown an empty place. Returns the most segments of any. */
static unsigned int fill_gaps(struct glass *glass)
{
	unsigned int style = 7;

	for (unsigned int i = 0; i < glass->digit_count; i++)
		style = umax(style, glass->digits[i].segments);
	for (unsigned int i = 0; i < glass->digit_count; i++)
		glass->digits[i].segments = glass->digits[i].segments ?: style;

	return style;
}

/* A sign can only be drawn before a line, so it starts one even if @lines does not say so. */
static void break_lines(struct glass *glass, const struct lines *lines)
{
	glass->line_lengths = xcalloc(glass->digit_count, sizeof(*glass->line_lengths));
	for (unsigned int i = 0; i < glass->digit_count; i++) {
		glass->line_count += starts_line(lines, i) || has_leading_mark(&glass->digits[i]);
		glass->line_lengths[glass->line_count - 1]++;
	}
}

/* @lit has a flag for each element. With none, all is drawn lit. */
void sketch(const char *caption, const struct survey *survey, const struct lines *lines,
	    const bool *lit)
{
	struct terminal_style style = {
		.columns = terminal_columns(),
		.color = terminal_has_color(),
		.numbered = true,
	};
	bool *all = xcalloc(survey->cascade->elements, sizeof(*all));
	unsigned int segments;
	struct glass glass;

	memset(all, true, survey->cascade->elements * sizeof(*all));
	describe(&glass, survey);
	segments = fill_gaps(&glass);
	break_lines(&glass, lines);

	/* Nobody has to name what a picture shows, and it is best compared unwrapped. */
	if (!lit && style.columns >= MIN_COLUMNS + KEY_WIDTH) {
		style.columns -= KEY_WIDTH;
		style.beside = segments == 16 ? key_16 : segments == 14 ? key_14 : key_7;
	}

	if (glass.digit_count || glass.icon_count) {
		printf("\n%s\n", caption);
		draw_terminal(&glass, lit ?: all, &style);
	}

	glass_free(&glass);
	free(all);
}
