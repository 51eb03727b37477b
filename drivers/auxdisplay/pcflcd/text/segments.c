// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the segments that a character lights on a digit, and decides whether a digit
 * that lacks some segments can still show the character.
 */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "font.h"
#include "segments.h"

/* Segments a to f have the same bits in the 7-segment and the 14-segment map. */
#define SEG(name)	BIT(BIT_SEG14_##name)

/*
 * This file indexes the maps directly, because map_to_seg7() and map_to_seg14() do not
 * accept a const map.
 */
static const SEG7_DEFAULT_MAP(pcflcd_seg7);
static const SEG14_DEFAULT_MAP(pcflcd_seg14);

/* Return the point or colon of @digit that @code lights, or NULL if @code lights neither. */
const struct pcflcd_mark *pcflcd_digit_mark(const struct pcflcd_digit *digit, u32 code)
{
	if (pcflcd_is_point(code) && digit->point.n_elements)
		return &digit->point;

	return code == ':' && digit->colon.n_elements ? &digit->colon : NULL;
}

/* Return the glyph of @code for 7 segments if @seven is set, and otherwise for 14. */
static u16 pcflcd_lookup_glyph(bool seven, const struct pcflcd_segment_map *map, u32 code)
{
	const struct seg14_conversion_map *seg14 = map->seg14 ? map->seg14 : &pcflcd_seg14;
	const struct seg7_conversion_map *seg7 = map->seg7 ? map->seg7 : &pcflcd_seg7;
	u16 middle = seven ? PCFLCD_SEG_G : PCFLCD_SEG_G | PCFLCD_SEG_G_RIGHT;
	u32 simple = pcflcd_simplify(code);

	if (simple == PCFLCD_DEGREE)
		return SEG(A) | SEG(B) | SEG(F) | middle;
	if (simple == PCFLCD_MICRO)
		return SEG(B) | SEG(E) | SEG(F) | middle;
	/*
	 * Show a character that has no glyph as three horizontal bars. A question mark
	 * would mislead, because it looks like a 7 in both default maps.
	 */
	if (simple >= ARRAY_SIZE(pcflcd_seg7.table))
		return SEG(A) | SEG(D) | middle;

	if (seven)
		return seg7->table[simple];

	return be16_to_cpu(seg14->table[simple]);
}

/*
 * Return the segments that @code should light on @digit, as a bit mask. The mask may
 * include segments that the glass lacks.
 */
u16 pcflcd_digit_glyph(const struct pcflcd_digit *digit, const struct pcflcd_segment_map *map,
		       u32 code)
{
	u16 glyph = pcflcd_lookup_glyph(digit->n_segments == 7, map, code);

	/*
	 * A 16-segment digit uses the 14-segment map, and the right halves of a and d
	 * light together with the left halves. Bits 14 and 15 of a map entry invert the
	 * right halves, so that either half can be lit alone.
	 */
	if (glyph & PCFLCD_SEG_A)
		glyph ^= PCFLCD_SEG_A_RIGHT;
	if (glyph & PCFLCD_SEG_D)
		glyph ^= PCFLCD_SEG_D_RIGHT;

	return glyph & GENMASK(digit->n_segments - 1, 0);
}

/*
 * Return whether @digit can show @code so that it reads correctly. A partial digit (one
 * that lacks a segment, or has two wired together) must light exactly those of the segments
 * a to g that the glyph has. For example, the leading digit of a meter, which has only b
 * and c, can show "1" but not "7".
 */
bool pcflcd_digit_can_show(const struct pcflcd_digit *digit, const struct pcflcd_segment_map *map,
			   u32 code)
{
	u16 glyph, seen, missing_inner;

	if (pcflcd_digit_mark(digit, code))
		return true;
	if (!digit->partial && !pcflcd_is_point(code))
		return true;

	glyph = pcflcd_digit_glyph(digit, map, code);
	seen = pcflcd_visible_segments(digit, glyph);

	/*
	 * A digit that is not partial gets here only if @code is a point and the digit has
	 * no point element. On 14 segments the glyph of a point is a single inner segment.
	 * If the glass lacks that segment, "0.5" would read "0 5".
	 */
	if (!digit->partial)
		return seen || !glyph;

	if (pcflcd_to_seven_segments(seen) != pcflcd_to_seven_segments(glyph))
		return false;

	missing_inner = glyph & ~seen & PCFLCD_SEG_INNER;
	if (!missing_inner)
		return true;

	/*
	 * An inner segment (a diagonal or a centre vertical) is missing. Accept that
	 * only if the rest is the 7-segment glyph of the character. A 1 without its
	 * diagonal is still a 1, but a 7 without its stem is just a bar.
	 */
	return pcflcd_to_seven_segments(seen) == pcflcd_lookup_glyph(true, map, code);
}
