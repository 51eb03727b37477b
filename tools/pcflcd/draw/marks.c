// SPDX-License-Identifier: GPL-2.0
/*
 * Decide which strokes (shapes in a picture of the glass) are drawn lit. The device tree
 * lists the elements of a point, colon or sign but not their shapes, so this file assigns the
 * elements to strokes.
 */
#include "marks.h"

/*
 * Return the state of a stroke (one shape in the picture) that stands for all of @elements.
 * The stroke is lit if any of them is, so that the picture never hides a lit element.
 */
static enum stroke_state state_of(const bool *lit, const u16 *elements, unsigned int count)
{
	enum stroke_state state = STROKE_ABSENT;

	for (unsigned int i = 0; i < count && state != STROKE_LIT; i++)
		if (elements[i] != PCFLCD_NO_ELEMENT)
			state = lit[elements[i]] ? STROKE_LIT : STROKE_UNLIT;

	return state;
}

enum stroke_state get_segment_state(const struct pcflcd_digit *digit, enum segment segment,
				    const bool *lit)
{
	const u16 element = segment_element(digit, segment);

	return state_of(lit, &element, 1);
}

enum stroke_state get_corner_state(const struct pcflcd_digit *digit, unsigned int corner,
				   const bool *lit)
{
	return digit->n_corners ? state_of(lit, &digit->corners[corner], 1) : STROKE_ABSENT;
}

/* Return the elements of @mark that are not also in @other. */
static struct pcflcd_mark mark_without(const struct pcflcd_mark *mark,
				       const struct pcflcd_mark *other)
{
	struct pcflcd_mark rest = {};

	for (unsigned int i = 0; i < mark->n_elements; i++) {
		bool shared = false;

		for (unsigned int j = 0; j < other->n_elements; j++)
			shared |= mark->elements[i] == other->elements[j];
		if (!shared)
			rest.elements[rest.n_elements++] = mark->elements[i];
	}

	return rest;
}

/* Return whether each part of a digit's colon, sign and leading point is lit, unlit or absent. */
struct mark_states get_mark_states(const struct pcflcd_glass *glass, unsigned int position,
				   const bool *lit)
{
	const struct pcflcd_mark colon = digit_mark(glass, position, MARK_COLON);
	const struct pcflcd_mark minus = digit_mark(glass, position, MARK_MINUS);
	const struct pcflcd_mark plus = digit_mark(glass, position, MARK_PLUS);
	const struct pcflcd_mark point = digit_mark(glass, position, MARK_LEADING_POINT);
	const struct pcflcd_mark upright = mark_without(&plus, &minus);
	/* Each dot gets half of the colon's elements. A single element lights both dots. */
	const unsigned int half = DIV_ROUND_UP(colon.n_elements, 2);
	struct mark_states states = {
		.upper_dot = state_of(lit, colon.elements, half),
		.lower_dot = state_of(lit, &colon.elements[colon.n_elements - half], half),
		.bar = state_of(lit, minus.elements, minus.n_elements),
		.upright = state_of(lit, upright.elements, upright.n_elements),
		.leading_point = state_of(lit, point.elements, point.n_elements),
	};

	/*
	 * If the plus shares no element with the minus, the plus is a whole "+" and not only
	 * the upright. Its elements then light the horizontal bar too.
	 */
	if (upright.n_elements == plus.n_elements && states.upright > states.bar)
		states.bar = states.upright;

	return states;
}
