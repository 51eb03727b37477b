/* SPDX-License-Identifier: GPL-2.0 */
/* Names for the segments and marks of a digit, and helpers that look up their elements. */
#ifndef PCFLCD_DIGIT_H
#define PCFLCD_DIGIT_H

#include "description.h"

/*
 * The segments are in the order of the "segments" property. On a 7-segment digit,
 * SEG_G1 is segment g. Only a 16-segment digit has SEG_A2 and SEG_D2.
 */
enum segment {
	SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G1,
	SEG_G2, SEG_H, SEG_I, SEG_J, SEG_K, SEG_L, SEG_M,
	SEG_A2, SEG_D2,
	SEG_POINT,
	SEG_COUNT
};

enum mark_kind {
	MARK_COLON, MARK_MINUS, MARK_PLUS, MARK_LEADING_POINT,
	MARK_COUNT
};

/* Return the device tree property that describes this kind of colon, sign or point. */
static inline const char *mark_property(enum mark_kind kind)
{
	static const char *const names[MARK_COUNT] = { "colon", "minus", "plus", "leading-point" };

	return names[kind];
}

/* Return the element that drives @segment, or PCFLCD_NO_ELEMENT if the digit lacks it. */
static inline u16 segment_element(const struct pcflcd_digit *digit, enum segment segment)
{
	if (segment >= SEG_POINT)
		return digit->point.n_elements ? digit->point.elements[0] : PCFLCD_NO_ELEMENT;

	return segment < digit->n_segments ? digit->segments[segment] : PCFLCD_NO_ELEMENT;
}

/*
 * Return the elements of the colon, sign or leading point (@kind says which) of digit number
 * @position. The result is empty if the digit has none. The device tree puts the signs and
 * the leading point in the node of a line's first digit, but the driver stores them with the
 * line.
 */
static inline struct pcflcd_mark digit_mark(const struct pcflcd_glass *glass,
					    unsigned int position, enum mark_kind kind)
{
	if (kind == MARK_COLON)
		return glass->digits[position].colon;

	for (unsigned int y = 0; y < glass->n_lines; y++) {
		const struct pcflcd_line *line = &glass->lines[y];

		if (line->first != position)
			continue;
		if (kind == MARK_LEADING_POINT)
			return line->leading_point;
		return kind == MARK_MINUS ? line->minus : line->plus;
	}

	return (struct pcflcd_mark){};
}

static inline bool has_element(const u16 *elements, unsigned int count, u16 element)
{
	for (unsigned int i = 0; i < count; i++)
		if (elements[i] == element)
			return true;

	return false;
}

static inline bool has_elements(const u16 *elements, unsigned int count, const u16 *wanted,
				unsigned int n_wanted)
{
	for (unsigned int i = 0; i < n_wanted; i++)
		if (!has_element(elements, count, wanted[i]))
			return false;

	return true;
}

/* Return true if @mark has every element of @other. */
static inline bool mark_covers(const struct pcflcd_mark *mark, const struct pcflcd_mark *other)
{
	return has_elements(mark->elements, mark->n_elements, other->elements, other->n_elements);
}

/* Return true if @icon has every element of @other. */
static inline bool icon_covers(const struct pcflcd_icon *icon, const struct pcflcd_icon *other)
{
	return has_elements(icon->elements, icon->n_elements, other->elements, other->n_elements);
}

#endif
