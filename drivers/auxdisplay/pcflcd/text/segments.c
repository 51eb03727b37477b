// SPDX-License-Identifier: GPL-2.0
/* What a character looks like on a digit, and whether a partial digit can show that. */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "font.h"
#include "segments.h"

/* Segments a to f have the same bits in both maps. */
#define SEG(name)	BIT(BIT_SEG14_##name)

/* The kernel's lookup functions take no const. */
static const SEG7_DEFAULT_MAP(pcflcd_seg7);
static const SEG14_DEFAULT_MAP(pcflcd_seg14);

/* The digit's point or colon, if @code is that and the digit has it; else NULL. */
const struct pcflcd_mark *pcflcd_digit_mark(const struct pcflcd_digit *digit, u32 code)
{
	if (pcflcd_is_point(code) && digit->point.n_elements)
		return &digit->point;

	return code == ':' && digit->colon.n_elements ? &digit->colon : NULL;
}

static u16 pcflcd_lookup_glyph(bool seven, const struct pcflcd_map *map, u32 code)
{
	const struct seg14_conversion_map *seg14 = map->seg14 ? map->seg14 : &pcflcd_seg14;
	const struct seg7_conversion_map *seg7 = map->seg7 ? map->seg7 : &pcflcd_seg7;
	u16 middle = seven ? PCFLCD_SEG_G : PCFLCD_SEG_G | PCFLCD_SEG_G_RIGHT;
	u32 simple = pcflcd_simplify(code);

	if (simple == PCFLCD_DEGREE)
		return SEG(A) | SEG(B) | SEG(F) | middle;
	if (simple == PCFLCD_MICRO)
		return SEG(B) | SEG(E) | SEG(F) | middle;
	/* No glyph: show three bars, as the question mark of either map looks like a 7. */
	if (simple >= ARRAY_SIZE(pcflcd_seg7.table))
		return SEG(A) | SEG(D) | middle;

	if (seven)
		return seg7->table[simple];

	return be16_to_cpu(seg14->table[simple]);
}

/* The segments that a character wants of a digit, whether that has them or not. */
u16 pcflcd_digit_glyph(const struct pcflcd_digit *digit, const struct pcflcd_map *map, u32 code)
{
	u16 glyph = pcflcd_lookup_glyph(digit->n_segments == 7, map, code);

	/* A right half goes with its left one, unless its bit in the map inverts that. */
	if (glyph & PCFLCD_SEG_A)
		glyph ^= PCFLCD_SEG_A_RIGHT;
	if (glyph & PCFLCD_SEG_D)
		glyph ^= PCFLCD_SEG_D_RIGHT;

	return glyph & GENMASK(digit->n_segments - 1, 0);
}

bool pcflcd_digit_can_show(const struct pcflcd_digit *digit, const struct pcflcd_map *map, u32 code)
{
	u16 glyph, seen, missing_inner;

	if (pcflcd_digit_mark(digit, code))
		return true;
	if (!digit->partial && !pcflcd_is_point(code))
		return true;

	glyph = pcflcd_digit_glyph(digit, map, code);
	seen = pcflcd_segments_seen(digit, glyph);

	/* A point's glyph is one inner segment, without which 0.5 would read 0 5. */
	if (!digit->partial)
		return seen || !glyph;

	if (pcflcd_outline(seen) != pcflcd_outline(glyph))
		return false;

	missing_inner = glyph & ~seen & PCFLCD_SEG_INNER;
	if (!missing_inner)
		return true;

	/* A 1 without its flag is still a 1, as on 7 segments; a 7 without its stem is no 7. */
	return pcflcd_outline(seen) == pcflcd_lookup_glyph(true, map, code);
}
