/* SPDX-License-Identifier: GPL-2.0 */
/* What a picture on the glass puts to the test. */
#ifndef PCFLCD_CLAIMS_H
#define PCFLCD_CLAIMS_H

#include "answer.h"

/* Bounds on a picture, so that its list of elements fits one write to sysfs */
#define MAX_SHOWN_DIGITS	32
#define MAX_BLANK_ELEMENTS	320

struct claim {
	struct answer answer;
	unsigned int group;
	bool lit;
};

/* A group is accepted or doubted as one. Groups count from 0, and a digit's stand together. */
struct claims {
	struct claim *claim;	/* room for each element */
	unsigned int count;
	unsigned int groups;
	bool group_open;
};

static inline bool is_visible(const struct claim *claim)
{
	return claim->lit && claim->answer.kind != ANSWER_NOTHING;
}

static inline void claims_clear(struct claims *claims)
{
	*claims = (struct claims){ .claim = claims->claim };
}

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
