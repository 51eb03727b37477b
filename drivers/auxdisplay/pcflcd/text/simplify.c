// SPDX-License-Identifier: GPL-2.0
/* Finds a substitute for a character that has no glyph, such as '-' for '–' or 'e' for 'é'. */

#include <linux/array_size.h>
#include <linux/types.h>

#include "font.h"

#define PCFLCD_LAST_ASCII	0x7f
#define PCFLCD_LATIN_BLOCK	64

/*
 * Characters that keyboards and programs produce in place of a more usual character.
 * Each code from @first to @last counts as @usual, followed by @second_letter if that
 * is set.
 */
static const struct pcflcd_other_form {
	u16 first;
	u16 last;
	u16 usual;
	char second_letter;
} pcflcd_other_forms[] = {
	{ 0x00a0, 0x00a0, ' ' },		/* no-break space */
	{ 0x00ad, 0x00ad, '-' },		/* soft hyphen */
	{ 0x00ba, 0x00ba, PCFLCD_DEGREE },	/* º, on Spanish keyboards */
	{ 0x02bc, 0x02bc, '\'' },		/* Ukrainian apostrophe */
	{ 0x02da, 0x02da, PCFLCD_DEGREE },	/* ring above */
	{ 0x03bc, 0x03bc, PCFLCD_MICRO },	/* Greek mu */
	{ 0x2000, 0x200a, ' ' },		/* spaces of several widths */
	{ 0x2010, 0x2015, '-' },		/* hyphens and dashes */
	{ 0x2018, 0x2019, '\'' },		/* single quotes, as in Swiss 1’000 */
	{ 0x201c, 0x201e, '"' },		/* double quotes */
	{ 0x202f, 0x202f, ' ' },		/* narrow no-break space, in French numbers */
	{ 0x2103, 0x2103, PCFLCD_DEGREE, 'C' },	/* ℃ */
	{ 0x2109, 0x2109, PCFLCD_DEGREE, 'F' },	/* ℉ */
	{ 0x2126, 0x2126, PCFLCD_OMEGA },	/* ohm sign */
	{ 0x212a, 0x212a, 'K' },		/* kelvin sign */
	{ 0x2212, 0x2212, '-' },		/* minus sign */
	{ PCFLCD_SKIPPED, PCFLCD_SKIPPED, ' ' },
	{ 0xff05, 0xff05, '%' },		/* full-width forms, from East Asian keyboards */
	{ 0xff0d, 0xff0d, '-' },
};

/*
 * The unaccented letter for each accented Latin letter, in blocks of 64 code points
 * that start at @first. A space means that the character has no such letter.
 */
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

static const struct pcflcd_other_form *pcflcd_find_other_form(u32 code)
{
	if (code <= PCFLCD_LAST_ASCII)
		return NULL;

	for (unsigned int i = 0; i < ARRAY_SIZE(pcflcd_other_forms); i++)
		if (code >= pcflcd_other_forms[i].first && code <= pcflcd_other_forms[i].last)
			return &pcflcd_other_forms[i];

	return NULL;
}

/* Return the usual form of @code, such as '-' for any dash. Most codes are unchanged. */
u32 pcflcd_usual_form(u32 code)
{
	const struct pcflcd_other_form *form = pcflcd_find_other_form(code);

	return form ? form->usual : code;
}

/*
 * Return 'C' for ℃, 'F' for ℉ and 0 for any other character. pcflcd_usual_form()
 * returns only the degree sign for these two.
 */
char pcflcd_second_letter(u32 code)
{
	const struct pcflcd_other_form *form = pcflcd_find_other_form(code);

	return form ? form->second_letter : 0;
}

/*
 * Reduce @code to a character that digits have a glyph for: ASCII, PCFLCD_DEGREE or
 * PCFLCD_MICRO. Return PCFLCD_NO_GLYPH if there is no such substitute.
 */
u32 pcflcd_simplify(u32 code)
{
	char base = ' ';

	code = pcflcd_usual_form(code);
	if (code <= PCFLCD_LAST_ASCII || code == PCFLCD_DEGREE || code == PCFLCD_MICRO)
		return code;

	for (unsigned int i = 0; i < ARRAY_SIZE(pcflcd_latin); i++)
		if (code - pcflcd_latin[i].first < PCFLCD_LATIN_BLOCK)
			base = pcflcd_latin[i].bases[code - pcflcd_latin[i].first];

	return base == ' ' ? PCFLCD_NO_GLYPH : base;
}
