/* SPDX-License-Identifier: GPL-2.0 */
/* The answers so far, and the file that keeps them between runs. */
#ifndef PCFLCD_SURVEY_H
#define PCFLCD_SURVEY_H

#include "answer.h"

struct survey {
	const struct cascade *cascade;
	char path[PATH_MAX];
	struct answer *answers;	/* oldest first */
	unsigned int count;
	bool *answered;		/* by element */
	char complaint[200];
};

bool survey_open(struct survey *survey, const struct cascade *cascade, const char *path);
void survey_save(const struct survey *survey);
void survey_free(struct survey *survey);

unsigned int survey_take_element(const struct survey *survey, const char **text);
unsigned int survey_next(const struct survey *survey);
const char *survey_add(struct survey *survey, unsigned int element, const char *text);
void survey_forget(struct survey *survey, unsigned int element);
void survey_to_glass(const struct survey *survey, struct glass *glass);

#endif
