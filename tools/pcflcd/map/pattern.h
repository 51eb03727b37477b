/* SPDX-License-Identifier: GPL-2.0 */
/* How the digits that nobody has seen yet may be wired. */
#ifndef PCFLCD_PATTERN_H
#define PCFLCD_PATTERN_H

#include "answer-set.h"
#include "claims.h"

/* One digit's wiring, moved along. Distances count elements. */
struct pattern {
	unsigned int template;	/* the digit that is copied */
	int digit_step;		/* from one digit's number to that of the next */
	int offset;		/* from the model to the first copy */
	int stride;		/* from one copy to the next */
	unsigned int evidence;	/* answers that bear out the first copy */
};

bool pattern_find(struct pattern *pattern, const struct answer_set *answers, unsigned int next);
void pattern_apply(struct claims *claims, const struct pattern *pattern,
		   const struct answer_set *answers, const bool *no_segment_guess,
		   unsigned int max_digits);

#endif
