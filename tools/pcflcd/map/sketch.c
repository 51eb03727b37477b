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

static const char *const *choose_key(const struct pcflcd_glass *glass)
{
	unsigned int segments = 7;

	for (unsigned int i = 0; i < glass->n_positions; i++)
		segments = umax(segments, glass->digits[i].n_segments);

	if (segments == 16)
		return key_16;

	return segments == 14 ? key_14 : key_7;
}

/* @lit has a flag for each element. With none, all is drawn lit. */
void sketch(const char *caption, const struct answer_set *answers, const struct lines *lines,
	    const bool *lit)
{
	struct terminal_style style = {
		.columns = terminal_columns(),
		.color = terminal_has_color(),
		.numbered = true,
	};
	bool *all = xcalloc(pcflcd_elements(answers->cascade), sizeof(*all));
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;

	memset(all, true, pcflcd_elements(answers->cascade) * sizeof(*all));
	if (describe(&description, answers, lines) && (glass->n_positions || glass->n_icons)) {
		/* Nobody has to name what a picture shows, and it is best compared unwrapped. */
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
