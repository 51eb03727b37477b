/* SPDX-License-Identifier: GPL-2.0 */
/* Predict the wiring of unknown digits from a known digit. */
#ifndef PCFLCD_PATTERN_H
#define PCFLCD_PATTERN_H

#include "answer-set.h"
#include "claims.h"

/*
 * A prediction that further digits (the copies) are wired like one known digit, at regular
 * distances. A distance is a difference between two element numbers.
 */
struct pattern {
	unsigned int template;	/* the number of the known digit that is copied */
	int digit_step;		/* added to the digit number for each copy; can be negative */
	int offset;		/* the distance from the template to the first copy */
	int stride;		/* the distance from each copy to the next */
	unsigned int evidence;	/* the number of answers that already match the first copy */
};

bool pattern_find(struct pattern *pattern, const struct answer_set *answers, unsigned int next);
void pattern_apply(struct claims *claims, const struct pattern *pattern,
		   const struct answer_set *answers, const bool *no_segment_guess,
		   unsigned int max_digits);

#endif
