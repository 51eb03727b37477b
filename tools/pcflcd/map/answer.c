// SPDX-License-Identifier: GPL-2.0
/* Parse what the user types for an element: "2a", "1b 1c", "3dp", "1-", "signal 2", "unit °C". */
#include <ctype.h>
#include <string.h>

#include "answer.h"
#include "utf8.h"

#define UNIT_WORD	"unit "
#define LINE_WORD	"line"
#define QUOTES		L"\"'`‘’“”„«»"

const char answer_help[] =
	"When one element is lit, say what it is. Digits count from 1, starting at the\n"
	"top left and continuing from one line to the next.\n"
	"\n"
	"   --a--      --a1- -a2--     2a        segment a of the second digit\n"
	"  f     b    f  h  i  j  b    1b 1c     two segments that light together\n"
	"   --g--      --g1- -g2--     3dp       the point after a digit\n"
	"  e     c    e  k  l  m  c    4:        the colon after a digit, or one dot\n"
	"   --d-- dp   --d1- -d2--     1- 1+ .1  a minus, plus or point before a line\n"
	"                              1|        the vertical stroke of a plus\n"
	"  low battery  an icon: give it a name\n"
	"  signal 2     the second step of a bar\n"
	"  unit °C      a unit on the first line; for another line, unit kPa line 2\n"
	"  Enter        nothing is lit\n"
	"\n"
	"  undo         take the last answer back\n"
	"  redo 19.2    ask for output 19, backplane 2 again\n"
	"  redo 2c      ask again for the element that has the answer 2c\n"
	"  done         skip the rest, and write the overlay\n"
	"  quit         stop; run the same command to resume\n";

/*
 * The names that the user can type after a digit's number. Digits with 14 or 16 segments split
 * "a", "d" or "g" into two halves, such as "d1" and "d2". The name of the whole segment sets
 * the bits of both halves, so it is valid on every type of digit.
 */
static const struct segment_name {
	const char *name;
	unsigned int segments;
	unsigned int digit_type;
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
	{ ":", ANSWER_MARK(MARK_COLON), 7 },
	{ "-", ANSWER_MARK(MARK_MINUS), 7 },
	{ "+", ANSWER_MARK(MARK_PLUS), 7 },
	{ "|", ANSWER_UPRIGHT, 7 },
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

/* A sign or leading point is left of its digit, so it can be typed before the number: "-1". */
static const struct segment_name leading_names[] = {
	{ ".", ANSWER_MARK(MARK_LEADING_POINT), 7 },
	{ "-", ANSWER_MARK(MARK_MINUS), 7 },
	{ "+", ANSWER_MARK(MARK_PLUS), 7 },
};

static const struct segment_name *find_segment(const char *name, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(segment_names); i++)
		if (strlen(segment_names[i].name) == length &&
		    !strncasecmp(segment_names[i].name, name, length))
			return &segment_names[i];

	return NULL;
}

/* Return what @segment is called on a digit of @digit_type: SEG_A is "a" on 7, and "a1" on 16. */
const char *answer_segment_name(enum segment segment, unsigned int digit_type)
{
	const struct segment_name *best = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(segment_names); i++) {
		const struct segment_name *entry = &segment_names[i];

		if ((entry->segments & BIT(segment)) && entry->digit_type <= digit_type &&
		    (!best || entry->digit_type > best->digit_type))
			best = entry;
	}

	return best->name;
}

static const struct segment_name *find_leading(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(leading_names); i++)
		if (*text == *leading_names[i].name && isdigit((unsigned char)text[1]))
			return &leading_names[i];

	return NULL;
}

/* Parse an answer such as "1b 1c" (segments b and c of digit 1). Return NULL or an error text. */
static const char *parse_segments(struct answer *answer, const char *text)
{
	answer->kind = ANSWER_SEGMENTS;

	while (*text) {
		const struct segment_name *segment = find_leading(text);
		unsigned int digit;

		if (segment)
			text++;
		if (!take_number(&text, &digit))
			return "each segment starts with its digit's number, as in 1b 1c";
		if (!digit || digit > MAX_DIGITS)
			return "digits count from 1 to 999";
		if (answer->segments && answer->digit != digit - 1)
			return "one element cannot be in two digits; is the mux rate right?";

		if (!segment) {
			const char *name = skip_blanks(text);

			text = name + strcspn(name, " ,");
			segment = find_segment(name, text - name);
		}
		if (!segment)
			return "unknown segment; use a to m, g1, g2, a1, a2, d1, d2, dp or :-+|";

		answer->digit = digit - 1;
		answer->segments |= segment->segments;
		answer->digit_type = umax(answer->digit_type, segment->digit_type);
		text += strspn(text, " ,");
	}

	if ((answer->segments & ANSWER_MARK(MARK_COLON)) &&
	    (answer->segments & ~(ANSWER_MARK(MARK_COLON) | BIT(SEG_POINT))))
		return "a colon can share its element only with the digit's point";

	return NULL;
}

/*
 * If the last word of @text is a number, cut the number off and return it: "signal 2"
 * becomes "signal", and "2" is returned. Otherwise return NULL.
 */
static const char *cut_number(char *text)
{
	size_t start = strlen(text);

	while (start && isdigit((unsigned char)text[start - 1]))
		start--;
	if (!start || !text[start] || !isblank((unsigned char)text[start - 1]))
		return NULL;

	text[start - 1] = '\0';
	trim(text);
	return text + start;
}

/* Find the word "line" in "kPa line 2" or "V,line1". */
static char *find_line_word(char *text)
{
	for (char *word = text; (word = strcasestr(word + 1, LINE_WORD));)
		if (strchr(" ,;", word[-1]) &&
		    isdigit((unsigned char)*skip_blanks(word + strlen(LINE_WORD))))
			return word;

	return NULL;
}

/*
 * Return the unit of measurement in @text without a trailing comma or semicolon, and without a
 * pair of quotes around it. A quote that is not one of a pair stays, because " can mean inches
 * or seconds. @text is edited in place.
 */
static char *strip_unit(char *text)
{
	const char *inside = text, *last = text;
	const size_t length = strlen(text);
	wchar_t closing = 0;

	if (length > 1 && strchr(",;", text[length - 1]))
		text[length - 1] = '\0';
	trim(text);

	if (!wcschr(QUOTES, utf8_take(&inside)))
		return text;
	for (const char *p = inside; *p;) {
		last = p;
		closing = utf8_take(&p);
	}
	if (last <= inside || !wcschr(QUOTES, closing))
		return text;

	text[last - text] = '\0';
	return trim(text + (inside - text));
}

/*
 * Parse an answer for an icon that shows a unit of measurement. @text is what follows the word
 * "unit", such as "kPa line 2". Return NULL, or an error message.
 */
static const char *parse_unit(struct answer *answer, char *text)
{
	const char *bad_line = "give a unit's line as in \"unit kPa line 2\"; lines count from 1";
	char *word = find_line_word(text);
	unsigned int length = 0;

	if (word) {
		unsigned int line;

		if (!parse_number(skip_blanks(word + strlen(LINE_WORD)), &line) || !line)
			return bad_line;
		answer->line = line - 1;
		*word = '\0';
	} else if (cut_number(text)) {
		return bad_line;
	}

	text = strip_unit(trim(text));
	if (!*text)
		return "the unit is missing; write it as in \"unit kPa\"";

	name_unit(answer->icon, text);
	for (const char *p = text; *p; length++) {
		if (length == PCFLCD_MAX_UNIT_CHARS)
			return "a unit can have at most 8 characters";
		answer->unit[length] = utf8_take(&p);
		if (is_control(answer->unit[length]))
			return "a unit cannot contain control characters";
	}

	return NULL;
}

static bool is_unit(const char *text)
{
	return !strncasecmp(text, UNIT_WORD, strlen(UNIT_WORD));
}

static const char *parse_icon(struct answer *answer)
{
	char words[ANSWER_SIZE];
	const char *number = cut_number(memcpy(words, answer->text, sizeof(words)));

	answer->kind = ANSWER_ICON;
	answer->step = 1;

	/*
	 * An answer such as "unit °C" names a unit of measurement. "unit 2" does not match
	 * here, because its number has been cut off. It means step 2 of a bar graph named
	 * "unit".
	 */
	if (is_unit(words)) {
		memcpy(words, answer->text, sizeof(words));
		return parse_unit(answer, trim(words + strlen(UNIT_WORD)));
	}

	if (number && (!parse_number(number, &answer->step) || !answer->step ||
		       answer->step > PCFLCD_MAX_BAR_ELEMENTS))
		return "the steps of a bar count from 1 to 255";

	return name_icon(answer->icon, words);
}

/*
 * Return the length of @text without its comment, which starts at " #". The answer "unit #" has
 * no comment: it names # as a unit of measurement, as "unit V" names V.
 */
static size_t length_before_comment(const char *text)
{
	const char *start = is_unit(text) ? skip_blanks(text + strlen(UNIT_WORD)) : text;
	const char *end = strstr(start, " #");

	/* In "pump #2", keep the "#2", so that the name is refused and not cut to "pump". */
	if (!end || (!is_unit(text) && isdigit((unsigned char)*skip_blanks(end + 2))))
		return strlen(text);

	while (end > text && end[-1] == ' ')
		end--;

	return end - text;
}

/*
 * Parse @line into @answer. Return NULL, or an error message. The caller must have trimmed
 * @line, and replaced tabs and other blank characters with spaces.
 */
const char *answer_parse(struct answer *answer, const char *line)
{
	const size_t length = length_before_comment(line);
	char text[ANSWER_SIZE] = {};

	*answer = (struct answer){ .kind = ANSWER_NOTHING, .text = "-" };
	if (length >= sizeof(text))
		return "the answer is too long";
	memcpy(text, line, length);

	if (!*text || !strcmp(text, "-") || !strcasecmp(text, "nothing") ||
	    !strcasecmp(text, "none"))
		return NULL;

	memcpy(answer->text, text, sizeof(text));
	if (isdigit((unsigned char)*text) || find_leading(text))
		return parse_segments(answer, text);

	return parse_icon(answer);
}

/*
 * Make @answer name the same segments of another @digit: "1b" (segment b of digit 1) becomes
 * "2b", for example. This clears answer->element and answer->guessed. Return false if the new
 * text is too long or not valid.
 */
bool answer_change_digit(struct answer *answer, unsigned int digit)
{
	char text[ANSWER_SIZE];
	size_t length = 0;

	for (const char *p = answer->text; *p && length < sizeof(text);) {
		/* A number after a letter, like the 1 of "g1", is part of the segment's name. */
		const bool follows_letter = p > answer->text && isalpha((unsigned char)p[-1]);
		unsigned int number;

		if (!follows_letter && take_number(&p, &number))
			length += snprintf(text + length, sizeof(text) - length, "%u", digit + 1);
		else
			length += snprintf(text + length, sizeof(text) - length, "%c", *p++);
	}

	return length < sizeof(text) && !answer_parse(answer, text);
}

/*
 * Return true if @text looks like a mistyped segment, and store the correct form in
 * @suggestion: "a2" gives "2a". If @text has no digit number, use @digit, which counts from 0:
 * "g" gives "1g" if @digit is 0.
 */
bool answer_suggest(const char *text, unsigned int digit, char suggestion[static ANSWER_SIZE])
{
	for (size_t length = 1; length <= umin(strlen(text), 2); length++) {
		const struct segment_name *segment = find_segment(text, length);
		const char *rest = skip_blanks(text + length);
		unsigned int number = digit + 1;

		if (!segment || !isalpha(*segment->name) || (*rest && !parse_number(rest, &number)))
			continue;

		snprintf(suggestion, ANSWER_SIZE, "%u%s", number, segment->name);
		return true;
	}

	return false;
}

/*
 * Return whether two of the user's answers name the same thing on the glass: a common segment
 * of one digit, or the same icon (with the same step of a bar, and the same line of a unit).
 */
bool answer_overlaps(const struct answer *a, const struct answer *b)
{
	if (a->kind != b->kind || a->kind == ANSWER_NOTHING)
		return false;

	if (a->kind == ANSWER_SEGMENTS)
		return a->digit == b->digit && (a->segments & b->segments);

	return !strcmp(a->icon, b->icon) && a->step == b->step && a->line == b->line;
}
