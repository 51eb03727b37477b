/* SPDX-License-Identifier: GPL-2.0 */
/* The glass that answers describe. */
#ifndef PCFLCD_DESCRIBE_H
#define PCFLCD_DESCRIBE_H

#include "answer-set.h"

/* The digits in each line. With a count of 0, all form one line. */
struct lines {
	unsigned int count;
	unsigned int lengths[MAX_DIGITS];
};

unsigned int lines_total(const struct lines *lines);
bool describe(struct description *description, const struct answer_set *answers,
	      const struct lines *lines);
bool check_description(const struct answer_set *answers, const struct lines *lines);

#endif
