/* SPDX-License-Identifier: GPL-2.0 */
/* The answers that have been given so far. */
#ifndef PCFLCD_ANSWER_SET_H
#define PCFLCD_ANSWER_SET_H

#include "answer.h"

struct answer_set {
	const struct pcflcd_cascade *cascade;
	const char *chip;			/* the chip's name, for the .answers file */
	struct answer *list;			/* oldest first */
	unsigned int count;
	const struct answer **by_element;	/* NULL for an element with no answer */
	char error[200];			/* holds the message that answers_add() returns */
};

void answers_init(struct answer_set *answers, const struct pcflcd_cascade *cascade);
void answers_copy(struct answer_set *copy, const struct answer_set *answers);
void answers_free(struct answer_set *answers);

const struct answer *answers_last(const struct answer_set *answers);
const struct answer *answers_find_conflict(const struct answer_set *answers,
					   const struct answer *answer);
unsigned int answers_count_digits(const struct answer_set *answers);
bool answers_have_guessed_segment(const struct answer_set *answers);
const char *answers_add(struct answer_set *answers, const struct answer *answer);
void answers_remove(struct answer_set *answers, unsigned int element);

#endif
