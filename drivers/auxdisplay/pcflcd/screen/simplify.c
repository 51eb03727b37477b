// SPDX-License-Identifier: GPL-2.0
/* What stands in for a character that has no glyph of its own. */

#include <linux/array_size.h>
#include <linux/types.h>

#include "font.h"

#define PCFLCD_LATIN_BLOCK	64

/* From a code point on, the base of each accented letter; a blank for none. */
static const struct {
	u16 first;
	char bases[PCFLCD_LATIN_BLOCK + 1];
} pcflcd_latin[] = {
	{ 0x00c0, "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY saaaaaaaceeeeiiiidnooooo ouuuuy y" },
	{ 0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi  JjKk LlLlLlL" },
	{ 0x0140, "lLlNnNnNn   OoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz " },
	{ 0x0180, "bBBb   Cc DDd    FfG   IKkl  NnOOo  Pp     tTtTUu VYyZz         " },
	{ 0x01c0, "             AaIiOoUuUuUuUuUu AaAaAaGgGgKkOoOo  j   Gg  NnAaAaOo" },
	{ 0x0200, "AaAaEeEeIiIiOoOoRrRrUuUuSsTt  HhNd  ZzAaEeOoOoOoOoYylnt   ACcLTs" },
	{ 0x0240, "z  B  EeJj qRrYy                                                " },
	{ 0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" },
	{ 0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" },
	{ 0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwya     AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" },
	{ 0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy    Yy" },
};

/* Returns ASCII, PCFLCD_DEGREE, PCFLCD_MICRO or PCFLCD_NO_GLYPH. */
u32 pcflcd_simplify(u32 code)
{
	char base = ' ';

	switch (code) {
	case 0 ... 0x7f:
	case PCFLCD_DEGREE:
	case PCFLCD_MICRO:
		return code;
	case 0xa0:	/* no-break space */
	case 0x2009:	/* thin space */
	case 0x202f:	/* narrow no-break space, between French thousands */
	case PCFLCD_NOTHING:
		return ' ';
	case 0x2019:	/* right single quote, between Swiss thousands */
		return '\'';
	case PCFLCD_MU:
		return PCFLCD_MICRO;
	case 0x2212:	/* minus sign */
		return '-';
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(pcflcd_latin); i++)
		if (code - pcflcd_latin[i].first < PCFLCD_LATIN_BLOCK)
			base = pcflcd_latin[i].bases[code - pcflcd_latin[i].first];

	return base == ' ' ? PCFLCD_NO_GLYPH : base;
}
