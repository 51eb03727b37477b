/* SPDX-License-Identifier: GPL-2.0 */
/* What the user says an element is. */
#ifndef PCFLCD_ANSWER_H
#define PCFLCD_ANSWER_H

#include "glass.h"

#define MAX_DIGITS	999
#define MAX_STEPS	255

/* Among an answer's segments, though a colon is none. */
#define ANSWER_COLON	BIT(SEG_COUNT)

enum answer_kind {
	ANSWER_NOTHING,
	ANSWER_SEGMENTS,
	ANSWER_ICON,
};

struct answer {
	enum answer_kind kind;
	unsigned int element;
	char text[80];

	unsigned int digit;	/* from 0 */
	unsigned int segments;	/* a bit for each enum segment */
	unsigned int style;	/* the fewest segments, 7, 14 or 16, that have them */

	char icon[32];
	unsigned int step;	/* from 1 */
};

extern const char answer_help[];

const char *answer_parse(struct answer *answer, const char *text);
bool answers_clash(const struct answer *a, const struct answer *b);

#endif
