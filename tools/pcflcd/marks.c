// SPDX-License-Identifier: GPL-2.0
/* How a digit's marks look. The binding lists a mark's elements, but not their shapes. */
#include "marks.h"

/* One stroke stands for all of @elements, and none that is lit may go unseen. */
enum look look_of(const bool *lit, const unsigned int *elements, unsigned int count)
{
	enum look look = LOOK_ABSENT;

	for (unsigned int i = 0; i < count && look != LOOK_LIT; i++)
		if (elements[i] != NO_ELEMENT)
			look = lit[elements[i]] ? LOOK_LIT : LOOK_UNLIT;

	return look;
}

static struct mark without(const struct mark *mark, const struct mark *other)
{
	struct mark rest = {};

	for (unsigned int i = 0; i < mark->count; i++) {
		bool shared = false;

		for (unsigned int j = 0; j < other->count; j++)
			shared |= mark->element[i] == other->element[j];
		if (!shared)
			rest.element[rest.count++] = mark->element[i];
	}

	return rest;
}

struct mark_looks look_at_marks(const struct digit *digit, const bool *lit)
{
	const struct mark *colon = &digit->marks[MARK_COLON];
	const struct mark *minus = &digit->marks[MARK_MINUS], *plus = &digit->marks[MARK_PLUS];
	const struct mark *point = &digit->marks[MARK_LEADING_POINT];
	const struct mark upright = without(plus, minus);
	/* Each dot has half of the elements; a single one is both. */
	const unsigned int half = div_round_up(colon->count, 2);
	struct mark_looks looks = {
		.upper_dot = look_of(lit, colon->element, half),
		.lower_dot = look_of(lit, &colon->element[colon->count - half], half),
		.bar = look_of(lit, minus->element, minus->count),
		.upright = look_of(lit, upright.element, upright.count),
		.leading_point = look_of(lit, point->element, point->count),
	};

	/* A plus that takes nothing from the minus has a bar of its own. */
	if (upright.count == plus->count && looks.upright > looks.bar)
		looks.bar = looks.upright;

	return looks;
}
