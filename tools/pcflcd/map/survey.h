/* SPDX-License-Identifier: GPL-2.0 */
/* The answers so far. */
#ifndef PCFLCD_SURVEY_H
#define PCFLCD_SURVEY_H

#include "answer.h"

struct survey {
	const struct pcflcd_cascade *cascade;
	const char *chip;		/* its name, for the file */
	struct answer *answers;		/* oldest first */
	unsigned int count;
	const struct answer **known;	/* by element; NULL where there is no answer */
	char complaint[200];
};

void survey_init(struct survey *survey, const struct pcflcd_cascade *cascade);
void survey_copy(struct survey *copy, const struct survey *survey);
void survey_free(struct survey *survey);

const struct answer *survey_last(const struct survey *survey);
const struct answer *survey_rival(const struct survey *survey, const struct answer *answer);
unsigned int survey_digits(const struct survey *survey);
bool survey_has_guessed_digits(const struct survey *survey);
const char *survey_add(struct survey *survey, const struct answer *answer);
void survey_forget(struct survey *survey, unsigned int element);

#endif
