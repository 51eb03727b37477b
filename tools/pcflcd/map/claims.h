/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A claim is one element's part in a yes/no question: what the element is supposed to show,
 * such as segment 2a, and whether the question switches it on. All the claims of a question
 * make up a picture, which the user compares with the glass.
 */
#ifndef PCFLCD_CLAIMS_H
#define PCFLCD_CLAIMS_H

#include "answer.h"

/*
 * One question lights at most this many digits, and this many elements that seem unconnected.
 * The list of lit elements then fits into one write to sysfs.
 */
#define MAX_SHOWN_DIGITS	32
#define MAX_BLANK_ELEMENTS	320

struct claim {
	struct answer answer;
	unsigned int group;
	bool lit;
};

/*
 * The elements of a yes/no question, each with what it is supposed to show (its claim). The
 * claims are divided into groups, such as the segments of one digit. A group is always accepted
 * or rejected as a whole. Groups are numbered from 0, and the claims for one digit must be
 * adjacent.
 */
struct claims {
	struct claim *claim;	/* has room for one claim for each element */
	unsigned int count;
	unsigned int groups;	/* the number of groups */
	bool group_open;	/* the next claim joins the last group */
};

/* Return whether the element of @claim is switched on and is supposed to show on the glass. */
static inline bool is_visible(const struct claim *claim)
{
	return claim->lit && claim->answer.kind != ANSWER_NOTHING;
}

static inline void claims_clear(struct claims *claims)
{
	*claims = (struct claims){ .claim = claims->claim };
}

/*
 * Add the element of @answer to a yes/no question, switched on. It joins the last group of
 * elements, or starts a new group if there is none or claims_end_group() has closed it.
 */
static inline void claims_add(struct claims *claims, const struct answer *answer)
{
	claims->groups += !claims->group_open;
	claims->group_open = true;
	claims->claim[claims->count++] = (struct claim){ *answer, claims->groups - 1, true };
}

static inline bool claims_have(const struct claims *claims, unsigned int element)
{
	for (unsigned int i = 0; i < claims->count; i++)
		if (claims->claim[i].answer.element == element)
			return true;

	return false;
}

static inline void claims_end_group(struct claims *claims)
{
	claims->group_open = false;
}

#endif
