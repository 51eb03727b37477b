/* SPDX-License-Identifier: GPL-2.0 */
/* Names for the segments and the marks of the driver's digits. */
#ifndef PCFLCD_DIGIT_H
#define PCFLCD_DIGIT_H

#include "description.h"

/* In the binding's order. With 7 segments G1 is g; A2 and D2 need 16. */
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

static inline const char *mark_property(enum mark_kind kind)
{
	static const char *const names[MARK_COUNT] = { "colon", "minus", "plus", "leading-point" };

	return names[kind];
}

/* Returns PCFLCD_NO_ELEMENT if the digit lacks the segment. */
static inline u16 segment_element(const struct pcflcd_digit *digit, enum segment segment)
{
	if (segment >= SEG_POINT)
		return digit->point.n_elements ? digit->point.elements[0] : PCFLCD_NO_ELEMENT;

	return segment < digit->n_segments ? digit->segments[segment] : PCFLCD_NO_ELEMENT;
}

/* A mark that the digit's node has. The driver keeps all but the colon with the line. */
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

#endif
