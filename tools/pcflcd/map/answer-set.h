/* SPDX-License-Identifier: GPL-2.0 */
/* The answers that have been given so far. */
#ifndef PCFLCD_ANSWER_SET_H
#define PCFLCD_ANSWER_SET_H

#include "answer.h"

struct edit;

struct answer_set {
	const struct pcflcd_cascade *cascade;
	const char *chip;			/* the chip's name, for the .answers file */
	struct answer *list;			/* oldest first */
	unsigned int count;
	const struct answer **by_element;	/* NULL for an element with no answer */
	char error[200];			/* holds the message that answers_add() returns */

	/* These are NULL unless the answers started from a description: see edit.c. */
	struct edit *edit;
	const struct answer_set *described;	/* the answers at that start */
};

/*
 * Return true if the user may never have seen what @answer says, because it is a guess or may
 * come from a description. Such an answer is tested, and gives way to one that the user types.
 */
static inline bool is_doubtful(const struct answer_set *answers, const struct answer *answer)
{
	return answer->guessed || answers->edit;
}

void answers_init(struct answer_set *answers, const struct pcflcd_cascade *cascade);
void answers_copy(struct answer_set *copy, const struct answer_set *answers);
void answers_clear(struct answer_set *answers);
void answers_free(struct answer_set *answers);

const struct answer *answers_last(const struct answer_set *answers);
const struct answer *answers_find_conflict(const struct answer_set *answers,
					   const struct answer *answer);
const struct answer *answers_find(const struct answer_set *answers, const struct answer *answer);
unsigned int answers_count_digits(const struct answer_set *answers);
bool answers_have_guessed_segment(const struct answer_set *answers);
const char *answers_add(struct answer_set *answers, const struct answer *answer);
void answers_remove(struct answer_set *answers, unsigned int element);

#endif
