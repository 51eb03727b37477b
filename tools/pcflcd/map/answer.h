/* SPDX-License-Identifier: GPL-2.0 */
/* An answer: the user's statement of what one element lights. */
#ifndef PCFLCD_ANSWER_H
#define PCFLCD_ANSWER_H

#include <wchar.h>

#include "digit.h"
#include "icon-name.h"
#include "util.h"

#define MAX_DIGITS	999
#define ANSWER_SIZE	80

/* The bit in answer.segments for a colon, minus, plus or leading point (enum mark_kind) */
#define ANSWER_MARK(kind)	BIT(SEG_COUNT + (kind))
/* The answer "1|": a vertical stroke that turns the minus into a plus when both are lit */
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
	bool guessed;			/* the tool proposed this answer, and the user said yes */
	char text[ANSWER_SIZE];		/* as typed, without any comment */

	/* For ANSWER_SEGMENTS */
	unsigned int digit;		/* counted from 0, although the user counts from 1 */
	unsigned int segments;		/* BIT(enum segment) and ANSWER_MARK() bits */
	unsigned int digit_type;	/* 7, 14 or 16: the simplest digit with these segments */

	/* For ANSWER_ICON */
	char icon[MAX_ICON_NAME + 1];	/* the name of the icon's LED */
	unsigned int step;		/* a bar graph's step, from 1; other icons have 1 */
	wchar_t unit[PCFLCD_MAX_UNIT_CHARS + 1];	/* unit of measurement ("°C"), or empty */
	unsigned int line;		/* the line of digits that shows this unit, from 0 */
};

/*
 * Return whether @answer, which may be NULL, names only segments or the point after a digit.
 * The tool copies only such answers when it guesses the wiring of other digits, because the
 * wiring of colons, signs and leading points does not repeat from digit to digit.
 */
static inline bool is_segment(const struct answer *answer)
{
	return answer && answer->kind == ANSWER_SEGMENTS && !(answer->segments & ANSWER_ANY_MARK);
}

static inline bool is_guessed_segment(const struct answer *answer)
{
	return is_segment(answer) && answer->guessed;
}

extern const char answer_help[];

const char *answer_segment_name(enum segment segment, unsigned int digit_type);
const char *answer_parse(struct answer *answer, const char *line);
bool answer_change_digit(struct answer *answer, unsigned int digit);
bool answer_suggest(const char *text, unsigned int digit, char suggestion[static ANSWER_SIZE]);
bool answer_overlaps(const struct answer *a, const struct answer *b);

#endif
