// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "glyphs.h"
#include "judge.h"
#include "room.h"

/* Only a matrix tells a comma from a point, and digits have one E and one stand-in. */
static char as_seen(const struct line *line, char character)
{
	if (is_matrix(line))
		return character;
	if (character == EURO)
		return OHM;
	return character == ',' ? '.' : character == 'E' ? 'e' : character;
}

static bool may_drop_plus(const struct number *number, bool leading)
{
	bool first = leading && (number->align == ALIGN_RIGHT || !number->before);

	if (number->align == ALIGN_NONE || (first && number->line->plus.count))
		return false;
	return count_seven_segment_digits(number->line);
}

/* Returns how much of the number's text @seen is the start of, or -1. */
static int match(const struct number *number, const char *seen)
{
	const char *text = number->text;

	for (; *seen; text++) {
		if (as_seen(number->line, *text) == as_seen(number->line, *seen))
			seen++;
		else if (*text != '+' || !may_drop_plus(number, text == number->text))
			return -1;
	}
	return text - number->text;
}

/* In -.5 the minus belongs on the digit whose point is lit, if that is blank. */
static bool has_digit_for_minus(const struct line *line, const struct reading *reading)
{
	unsigned int first = reading->start + (reading->digits[reading->start] == ' ');

	return first && look_of(&line->digits[first - 1], '-');
}

/* Of a number that shows whole */
static struct verdict judge_place(const struct number *number, const struct reading *reading,
				  struct room room)
{
	const struct line *line = number->line;

	if (number->align != ALIGN_RIGHT) {
		if (room.end && reading->end != room.end)
			return wrong("it does not start where it was written");
		return (struct verdict) { .outcome = WHOLE };
	}

	if (reading->end < room.end)
		return wrong("it could stand further right");
	if (room.folded && reading->loose_mark)
		return wrong("its marks could be folded");
	if (reading->sign_on_mark && *reading->text == '-' && has_digit_for_minus(line, reading))
		return wrong("a digit is free for the minus");
	return (struct verdict) { .outcome = WHOLE };
}

/* @may_cut is for /dev/lcd and for a message that is held, which cannot refuse. */
struct verdict judge(const struct number *number, const struct reading *reading, bool may_cut)
{
	bool clips = number->align == ALIGN_NONE || is_matrix(number->line);
	struct room room = find_room(number);
	int shown = match(number, reading->text);
	bool whole = shown >= 0 && !number->text[shown] && reading->icon == number->icon;

	/* A placeholder may be all dashes, whether it is whole or cut. */
	if (reading->dashes && !whole && may_cut && !clips) {
		if (!room.end && !has_room_when_cut(number))
			return (struct verdict) { .outcome = DASHES };
		if (shown < (int)number->vital)
			return wrong("dashes, though there is room");
	}

	if (shown < 0)
		return wrong("that is not what was written");
	if (reading->crude_plus && number->align != ALIGN_NONE)
		return wrong("the plus reads as -1");
	if (reading->icon != number->icon)
		return wrong("the unit's icon is wrong");
	if (whole)
		return judge_place(number, reading, room);

	if (!may_cut)
		return wrong("it is cut");
	if (room.end)
		return wrong("it is cut, though there is room");
	if (clips)
		return (struct verdict) { .outcome = CLIPPED };
	if ((unsigned int)shown < number->vital)
		return wrong("the cut makes it another number");
	return (struct verdict) { .outcome = CUT };
}
