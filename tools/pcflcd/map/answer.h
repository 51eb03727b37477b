/* SPDX-License-Identifier: GPL-2.0 */
/* What the user says an element is. */
#ifndef PCFLCD_ANSWER_H
#define PCFLCD_ANSWER_H

#include <wchar.h>

#include "digit.h"
#include "icon-name.h"
#include "util.h"

#define MAX_DIGITS	999
#define ANSWER_SIZE	80

/* Marks stand among an answer's segments, though they are none. */
#define ANSWER_MARK(kind)	BIT(SEG_COUNT + (kind))
/* What the minus lacks to be a plus */
#define ANSWER_UPRIGHT		ANSWER_MARK(MARK_COUNT)
#define ANSWER_ANY_MARK		(~0U << SEG_COUNT)

enum answer_kind {
	ANSWER_NOTHING,
	ANSWER_SEGMENTS,
	ANSWER_ICON,
};

struct answer {
	enum answer_kind kind;
	unsigned int element;
	bool guessed;		/* the user only agreed to it */
	char text[ANSWER_SIZE];

	unsigned int digit;	/* from 0 */
	unsigned int segments;	/* a bit for each enum segment */
	unsigned int digit_type;	/* the fewest segments, 7, 14 or 16, that have them */

	char icon[MAX_ICON_NAME + 1];
	unsigned int step;	/* from 1 */
	wchar_t unit[PCFLCD_UNIT_CHARS + 1];
	unsigned int line;	/* of the unit, from 0 */
};

/* Only these are ever guessed: marks follow no pattern. */
static inline bool is_segment(const struct answer *answer)
{
	return answer && answer->kind == ANSWER_SEGMENTS && !(answer->segments & ANSWER_ANY_MARK);
}

static inline bool is_guessed_segment(const struct answer *answer)
{
	return is_segment(answer) && answer->guessed;
}

extern const char answer_help[];

const char *answer_parse(struct answer *answer, const char *line);
bool answer_change_digit(struct answer *answer, unsigned int digit);
bool answer_suggest(const char *text, unsigned int digit, char suggestion[static ANSWER_SIZE]);
bool answer_overlaps(const struct answer *a, const struct answer *b);

#endif
