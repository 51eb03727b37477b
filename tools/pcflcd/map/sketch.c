// SPDX-License-Identifier: GPL-2.0
/* Draw a partly mapped glass on the terminal, with a legend of the segments' names beside it. */
#include <stdlib.h>

#include "draw/draw.h"
#include "sketch.h"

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

static const char *const *choose_key(const struct pcflcd_glass *glass)
{
	unsigned int segments = 7;

	for (unsigned int i = 0; i < glass->n_positions; i++)
		segments = umax(segments, glass->digits[i].n_segments);

	if (segments == 16)
		return key_16;

	return segments == 14 ? key_14 : key_7;
}

/*
 * Print @caption and draw the glass that @answers describe, if there is anything to draw. @lit
 * has one flag for each element, set if the element is to be drawn lit. If @lit is NULL, draw
 * every element lit and, if there is room, add a legend of the segments' names.
 */
void sketch(const char *caption, const struct answer_set *answers, const struct lines *lines,
	    const bool *lit)
{
	struct terminal_style style = terminal_style(0);
	bool *all = xcalloc(pcflcd_elements(answers->cascade), sizeof(*all));
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;

	style.numbered = true;
	memset(all, true, pcflcd_elements(answers->cascade) * sizeof(*all));
	if (describe(&description, answers, lines) && (glass->n_positions || glass->n_icons)) {
		/*
		 * The key is the legend of the segments' names. If @lit is given, the user is
		 * only asked whether the glass matches the drawing, and needs no names. Leave
		 * the legend out then, because its width could make the drawing wrap, and a
		 * wrapped drawing is harder to compare with the glass.
		 */
		if (!lit && style.columns >= MIN_COLUMNS + KEY_WIDTH) {
			style.columns -= KEY_WIDTH;
			style.beside = choose_key(glass);
		}

		printf("\n%s\n", caption);
		draw_terminal(glass, lit ? lit : all, &style);
	}

	description_free(&description);
	free(all);
}
