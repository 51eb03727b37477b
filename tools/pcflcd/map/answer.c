// SPDX-License-Identifier: GPL-2.0
/* What the user says an element is: "2a", "1b 1c", "3dp", "4:", "bell", "signal 2". */
#include <ctype.h>
#include <string.h>

#include "answer.h"

const char answer_help[] =
	"One element is lit at a time. Say what it is; digits count from 1, at the top\n"
	"left and on through the lines.\n"
	"\n"
	"   --a--      --a1- -a2--     2a        segment a of the second digit\n"
	"  f     b    f  h  i  j  b    3dp  4:   the point or the colon after a digit\n"
	"   --g--      --g1- -g2--     1b 1c     two segments that light together\n"
	"  e     c    e  k  l  m  c    bell      an icon: give it a name\n"
	"   --d-- dp   --d1- -d2--     signal 2  the second step of a bar\n"
	"                              Enter     nothing is lit\n"
	"  undo       take the last answer back\n"
	"  redo 19.2  ask for output 19, backplane 2 again\n"
	"  done       skip the rest, and write the overlay\n"
	"  quit       stop; the same command goes on from here\n";

/* A whole bar is both of its halves, so "a" also fits a digit with "d1". */
static const struct segment_name {
	const char *name;
	unsigned int segments;
	unsigned int style;
} segment_names[] = {
	{ "a", BIT(SEG_A) | BIT(SEG_A2), 7 },
	{ "b", BIT(SEG_B), 7 },
	{ "c", BIT(SEG_C), 7 },
	{ "d", BIT(SEG_D) | BIT(SEG_D2), 7 },
	{ "e", BIT(SEG_E), 7 },
	{ "f", BIT(SEG_F), 7 },
	{ "g", BIT(SEG_G1) | BIT(SEG_G2), 7 },
	{ "dp", BIT(SEG_POINT), 7 },
	{ ".", BIT(SEG_POINT), 7 },
	{ ":", ANSWER_COLON, 7 },
	{ "g1", BIT(SEG_G1), 14 },
	{ "g2", BIT(SEG_G2), 14 },
	{ "h", BIT(SEG_H), 14 },
	{ "i", BIT(SEG_I), 14 },
	{ "j", BIT(SEG_J), 14 },
	{ "k", BIT(SEG_K), 14 },
	{ "l", BIT(SEG_L), 14 },
	{ "m", BIT(SEG_M), 14 },
	{ "a1", BIT(SEG_A), 16 },
	{ "a2", BIT(SEG_A2), 16 },
	{ "d1", BIT(SEG_D), 16 },
	{ "d2", BIT(SEG_D2), 16 },
};

static const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t");
}

static const struct segment_name *find_segment(const char *name, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(segment_names); i++)
		if (strlen(segment_names[i].name) == length &&
		    !strncasecmp(segment_names[i].name, name, length))
			return &segment_names[i];

	return NULL;
}

static const char *parse_segments(struct answer *answer, const char *text)
{
	answer->kind = ANSWER_SEGMENTS;

	while (*text) {
		const struct segment_name *segment;
		unsigned int digit;
		size_t length;

		if (!take_number(&text, &digit))
			return "each segment starts with its digit's number, as in 1b 1c";
		if (!digit || digit > MAX_DIGITS)
			return "digits count from 1 to 999";
		if (answer->segments && answer->digit != digit - 1)
			return "one element cannot be in two digits; is the mux rate right?";

		text = skip_blanks(text);
		length = strcspn(text, " \t,");
		segment = find_segment(text, length);
		if (!segment)
			return "after the digit comes a to m, g1, g2, a1, a2, d1, d2, dp or :";

		answer->digit = digit - 1;
		answer->segments |= segment->segments;
		answer->style = umax(answer->style, segment->style);
		text += length + strspn(text + length, " \t,");
	}

	if (answer->segments & ANSWER_COLON && answer->segments != ANSWER_COLON)
		return "a colon needs an element of its own";

	return NULL;
}

static const char *parse_icon(struct answer *answer, const char *text)
{
	size_t length = 0;

	answer->kind = ANSWER_ICON;
	answer->step = 1;

	for (; isalnum((unsigned char)*text) || *text == '-' || *text == '_'; text++) {
		if (length == sizeof(answer->icon) - 1)
			return "an icon's name has 31 characters at most";
		answer->icon[length++] = tolower((unsigned char)*text);
	}

	text = skip_blanks(text);
	if (!isalpha((unsigned char)*answer->icon) || (*text && !parse_number(text, &answer->step)))
		return "an icon's name is one word of a-z, 0-9, - and _ that starts with a letter";
	if (!answer->step || answer->step > MAX_STEPS)
		return "the steps of a bar count from 1 to 255";

	return NULL;
}

/* Returns NULL, or what is wrong with @text, which has no blanks around it. */
const char *answer_parse(struct answer *answer, const char *text)
{
	*answer = (struct answer){ .kind = ANSWER_NOTHING, .text = "-" };

	if (!*text || !strcmp(text, "-") || !strcasecmp(text, "nothing") ||
	    !strcasecmp(text, "none"))
		return NULL;

	if (snprintf(answer->text, sizeof(answer->text), "%s", text) >= (int)sizeof(answer->text))
		return "the answer is too long";

	return isdigit((unsigned char)*text) ? parse_segments(answer, text) :
					       parse_icon(answer, text);
}

bool answers_clash(const struct answer *a, const struct answer *b)
{
	if (a->kind != b->kind || a->kind == ANSWER_NOTHING)
		return false;

	if (a->kind == ANSWER_SEGMENTS)
		return a->digit == b->digit && a->segments & b->segments;

	return !strcmp(a->icon, b->icon) && a->step == b->step;
}
