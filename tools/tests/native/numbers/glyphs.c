// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <string.h>

#include "glyphs.h"

/* In the binding's order. G is the right half of g; A and D are those of a and d. */
static const char segment_names[] = "abcdefgGhijklmAD";

/* Where two look alike, a reader sees the first. */
static const struct {
	char character;
	const char *seven, *fourteen;
} shapes[] = {
	{ '0', "abcdef", "abcdefjk" },
	{ '1', "bc", "bcj" },
	{ '2', "abdeg", "abdegG" },
	{ '3', "abcdg", "abcdG" },
	{ '4', "bcfg", "bcfgG" },
	{ '5', "acdfg", "adfgm" },
	{ '6', "acdefg", "acdefgG" },
	{ '7', "abc", "ajl" },
	{ '8', "abcdefg", "abcdefgG" },
	{ '9', "abcdfg", "abcdfgG" },
	{ '-', "g", "gG" },
	{ '+', "bcg", "gGil" },
	{ '.', "e", "m" },
	{ ',', "e", "k" },
	{ ':', "dg", "il" },
	{ 'e', "adefg", "degk" },
	{ 'E', "adefg", "adefg" },
	{ DEGREE, "abfg", "abfgG" },
	/* Digits have no glyph for these two, but a stand-in. */
	{ EURO, "adg", "adgG" },
	{ OHM, "adg", "adgG" },
	{ '%', "cf", "cfjk" },
	{ 'C', "adef", "adef" },
	{ 'F', "aefg", "aefg" },
	{ 'P', "abefg", "abefgG" },
	{ 'a', "abcefg", "degl" },
	{ 'h', "cefg", "efgl" },
	{ 'V', "bcdef", "efjk" },
};

/* Other displays draw these numerals so, and a reader takes them for that. */
static const struct {
	char character;
	unsigned int count;
	const char *segments;
} other_shapes[] = {
	{ '1', 7, "ef" },
	{ '6', 7, "cdefg" },
	{ '7', 7, "abcf" },
	{ '7', 14, "afjl" },
	{ '9', 7, "abcfg" },
};

static __u64 cell_looks[ARRAY_SIZE(shapes)];

static unsigned int index_of(char character)
{
	for (unsigned int n = 0; n < ARRAY_SIZE(shapes); n++)
		if (shapes[n].character == character)
			return n;
	errx(1, "no shape for '%c'", character);
}

/*
 * The font of a matrix is the driver's own, so it is learnt from characters
 * that stand alone. As no two may look alike, none can pass for another.
 */
void learn_cell(char character, __u64 look)
{
	for (unsigned int n = 0; n < ARRAY_SIZE(shapes); n++)
		if (!look || cell_looks[n] == look)
			errx(1, "'%c' has no look of its own on the matrix", character);
	cell_looks[index_of(character)] = look;
}

/* Which of a to g a look has, in whole or in half. */
static __u64 outline(__u64 look)
{
	return (look & 0x7f) | (look >> 7 & 1) << 6 | (look >> 14 & 1) | (look >> 15 & 1) << 3;
}

static __u64 shape_of(const char *segments)
{
	__u64 shape = 0;

	for (; *segments; segments++)
		shape |= SEGMENT(strchr(segment_names, *segments) - segment_names);
	return shape;
}

/* Returns 0 if the digit loses or spoils the character. */
static __u64 look_at_index(const struct digit *digit, unsigned int index)
{
	const char *name = digit->count == 7 ? shapes[index].seven : shapes[index].fourteen;
	__u64 shape = shape_of(name), look = 0;

	if (digit->cell)
		return cell_looks[index];

	if (digit->count == 16)
		shape |= (shape & 1) << 14 | (shape >> 3 & 1) << 15;
	for (unsigned int n = 0; n < digit->count; n++)
		if (shape & SEGMENT(n))
			look |= digit->lights[n];
	return outline(look) == outline(shape) ? look : 0;
}

char character_of(const struct digit *digit, __u64 look)
{
	if (!look)
		return ' ';
	for (unsigned int n = 0; !digit->cell && n < ARRAY_SIZE(other_shapes); n++)
		if (other_shapes[n].count == digit->count &&
		    shape_of(other_shapes[n].segments) == look)
			return other_shapes[n].character;
	for (unsigned int n = 0; n < ARRAY_SIZE(shapes); n++)
		if (look_at_index(digit, n) == look)
			return shapes[n].character;
	return ILLEGIBLE;
}

__u64 look_of(const struct digit *digit, char character)
{
	return look_at_index(digit, index_of(character));
}

bool is_partial(const struct digit *digit)
{
	for (char numeral = '0'; numeral <= '9'; numeral++)
		if (!look_of(digit, numeral))
			return true;
	return false;
}
