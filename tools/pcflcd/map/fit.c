// SPDX-License-Identifier: GPL-2.0
/*
 * Whether a text is sure to fit on digits, under any alignment. Only the driver
 * knows its fonts and all of its layout, so in doubt the answer is no.
 */
#include <string.h>

#include "fit.h"
#include "utf8.h"

/* From here on, some characters take no position. */
#define FIRST_ACCENT	0x300

static enum segment first_half(enum segment segment)
{
	return segment == SEG_A2 ? SEG_A : segment == SEG_D2 ? SEG_D :
	       segment == SEG_G2 ? SEG_G1 : segment;
}

/* A digit that lacks or doubles one of a to g, or cannot draw a point, does not take all. */
static bool is_whole(const struct digit *digit)
{
	const unsigned int *element = digit->element;

	if (digit->segments > 7 && element[SEG_POINT] == NO_ELEMENT &&
	    (element[SEG_K] == NO_ELEMENT || element[SEG_M] == NO_ELEMENT))
		return false;

	for (enum segment i = 0; i < digit->segments; i++) {
		if (first_half(i) > SEG_G1)
			continue;
		if (element[i] == NO_ELEMENT)
			return false;

		for (enum segment other = 0; other < SEG_COUNT; other++)
			if (element[other] == element[i] && first_half(other) != first_half(i))
				return false;
	}

	return true;
}

static bool has_mark(const struct digit *digit, wchar_t mark)
{
	return mark == ':' ? digit->marks[MARK_COLON].count :
			     digit->element[SEG_POINT] != NO_ELEMENT;
}

/* Whether the line fits from the left, with each point and colon on the digit before it. */
static bool fits_folded(const struct digit *digits, unsigned int count, const char *line,
			const char *end)
{
	const struct digit *before = NULL;
	unsigned int used = 0;

	/* An alignment may drop these, which moves all that follows. */
	if (*line == ' ' || memchr(line, '+', end - line))
		return false;

	while (line < end) {
		wchar_t character = utf8_take(&line);

		if (wcschr(L".,:", character)) {
			if (!before || !has_mark(before, character))
				return false;
			before = NULL;
		} else if (used < count && character < FIRST_ACCENT) {
			before = &digits[used++];
		} else {
			return false;
		}
	}

	return true;
}

static bool line_fits(const struct digit *digits, unsigned int count, const char *line,
		      const char *end)
{
	/* A leading half digit takes the first character or passes it on. */
	const unsigned int half_digits = count && !is_whole(digits);
	unsigned int characters = 0;

	for (unsigned int i = 1; i < count; i++)
		if (!is_whole(&digits[i]))
			return line == end;

	for (const char *p = line; p < end; utf8_take(&p))
		characters++;

	return characters <= count - half_digits ||
	       (!half_digits && fits_folded(digits, count, line, end));
}

/* @glass may have no lines: then its digits form one. */
bool surely_fits(const struct glass *glass, const char *text)
{
	const struct digit *digits = glass->digits;

	for (unsigned int y = 0; y < umax(glass->line_count, 1); y++) {
		unsigned int count = glass->line_count ? glass->line_lengths[y] :
							 glass->digit_count;
		const char *end = strchrnul(text, '\n');

		if (!line_fits(digits, count, text, end))
			return false;

		digits += count;
		text = *end ? end + 1 : end;
	}

	return !*text;
}
