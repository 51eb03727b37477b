/* SPDX-License-Identifier: GPL-2.0 */
/* Whether what a line reads is a fair account of what was written. */

#ifndef NUMBERS_JUDGE_H
#define NUMBERS_JUDGE_H

#include "number.h"
#include "read.h"

enum outcome {
	WHOLE,
	CUT,		/* it lacks decimals, or text after the number */
	ROUNDED,
	DASHES,
	CLIPPED,	/* charlcd's own cut, wherever that falls */
	REFUSED,
	SCROLLS,
	WRONG,
	OUTCOMES
};

struct verdict {
	enum outcome outcome;
	const char *fault;	/* of one that is WRONG */
};

static inline struct verdict wrong(const char *fault)
{
	return (struct verdict) { WRONG, fault };
}

struct verdict judge(const struct number *number, const struct reading *reading, bool may_cut);

/* In rounding.c */
struct verdict judge_dashes(const struct number *number, const struct reading *reading);
struct verdict judge_fitted(const struct number *number, const struct reading *reading);

#endif
