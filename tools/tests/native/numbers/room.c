// SPDX-License-Identifier: GPL-2.0
/*
 * A driver that refused all, or showed only dashes, would never show a wrong
 * number. This says what it must show. In any doubt it finds no room.
 */

#include <ctype.h>
#include <string.h>

#include "glyphs.h"
#include "room.h"

static bool is_mark(char character)
{
	return character == '.' || character == ',' || character == ':';
}

static bool has_mark(const struct digit *digit, char mark)
{
	return is_mark(mark) && (mark == ':' ? digit->colon.count : digit->point.count);
}

static bool surely_takes(const struct digit *digit, char character)
{
	if (character == ' ' || has_mark(digit, character))
		return true;
	return look_of(digit, character) &&
	       (isdigit(character) || character == '-' || !is_partial(digit));
}

/* Lays @text out from digit @at on. Returns where it ends, or 0. */
static unsigned int lay_out(const struct line *line, const char *text, unsigned int at,
			    bool folded)
{
	const struct digit *before = NULL;
	bool blank = true;

	/* A mark after a blank digit is that digit's. */
	if (at && has_mark(&line->digits[at - 1], *text))
		return 0;
	if (!at && line->leading_point.count && (*text == '.' || *text == ',') &&
	    isdigit(text[1]) && surely_takes(line->digits, text[1]))
		text++;

	for (; *text; blank &= *text++ == ' ') {
		if (before && has_mark(before, *text)) {
			before = NULL;
			continue;
		}
		for (; at < line->count && !surely_takes(&line->digits[at], *text); at++)
			if (!blank || (!isdigit(*text) && *text != '-'))
				return 0;
		if (at == line->count)
			return 0;
		if (folded && is_mark(*text) && !(blank && has_mark(&line->digits[at], *text)))
			return 0;
		before = is_mark(*text) ? NULL : &line->digits[at];
		at++;
	}
	return at;
}

unsigned int count_seven_segment_digits(const struct line *line)
{
	unsigned int count = 0;

	for (unsigned int n = 0; n < line->count; n++)
		count += line->digits[n].count == 7;
	return count;
}

/*
 * Puts into @text what takes positions, of the first @length characters.
 * Returns false if that depends on where a plus falls.
 */
static bool spell(char *text, const struct number *number, size_t length)
{
	const struct line *line = number->line;
	unsigned int before = number->align == ALIGN_RIGHT ? 0 : number->before;
	unsigned int sevens = count_seven_segment_digits(line);
	const char *from = number->text;

	if (!before && (*from == '+' ? line->plus.count : *from == '-' && line->minus.count))
		from++;
	if (before && *from == '+' && number->align == ALIGN_LEFT && (sevens || line->plus.count))
		return false;

	text += sprintf(text, "%*s", before, "");
	for (; from < number->text + length; from++) {
		if (*from != '+' || number->align == ALIGN_NONE || !sevens)
			*text++ = *from;
		else if (sevens != line->count)
			return false;
	}
	*text = '\0';
	return true;
}

static unsigned int furthest_right(const struct line *line, const char *text, bool folded)
{
	unsigned int best = 0;

	for (unsigned int at = 0; at < line->count; at++) {
		unsigned int end = lay_out(line, text, at, folded);

		if (end > best)
			best = end;
	}
	return best;
}

struct room find_room(const struct number *number)
{
	const struct line *line = number->line;
	struct room room = { };
	char text[MAX_TEXT];

	if (!spell(text, number, strlen(number->text)))
		return room;

	if (number->align == ALIGN_RIGHT) {
		room.end = furthest_right(line, text, true);
		room.folded = room.end;
		if (!room.folded && lay_out(line, text, 0, false))
			room.end = furthest_right(line, text, false);
		return room;
	}

	room.end = lay_out(line, text, 0, false);
	return room;
}

bool has_room_when_cut(const struct number *number)
{
	char text[MAX_TEXT];

	return !number->may_dash && spell(text, number, number->vital) &&
	       lay_out(number->line, text, 0, false);
}
