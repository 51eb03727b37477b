/* SPDX-License-Identifier: GPL-2.0 */
/* Turn the answers into a description of the glass. */
#ifndef PCFLCD_DESCRIBE_H
#define PCFLCD_DESCRIBE_H

#include "answer-set.h"

/* The number of digits in each line. If count is 0, all digits form one line. */
struct lines {
	unsigned int count;
	unsigned int lengths[MAX_DIGITS];
};

void parse_lines(struct lines *lines, const char *option);
unsigned int lines_total(const struct lines *lines);
bool describe(struct description *description, const struct answer_set *answers,
	      const struct lines *lines);
bool check_description(const struct answer_set *answers, const struct lines *lines);

#endif
