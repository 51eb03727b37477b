// SPDX-License-Identifier: GPL-2.0
/*
 * Find the number in a line of text, and round it. The rounding works on the numerals as they
 * are written, so it does not depend on the locale, and 1.005 becomes 1.01. As a floating-point
 * value, 1.005 is a little less, and would become 1.00.
 */
#include <ctype.h>

#include "pcflcd/text/font.h"
#include "pcflcd/text/segments.h"
#include "round.h"
#include "utf8.h"
#include "util.h"

/*
 * Return what follows the separator at @text, or NULL if there is none. A separator is a point,
 * comma, colon, apostrophe, or no-break or thin space, with a numeral after it.
 */
static const char *skip_separator(const char *text)
{
	const bool is_plain_space = *text == ' ';
	const wchar_t character = pcflcd_usual_form(utf8_take(&text));

	if (!character || is_plain_space || !wcschr(L".,:' ", character))
		return NULL;

	return isdigit(*text) ? text : NULL;
}

/* Set the end of @number, and take its last separator for the point. */
static void find_end(struct decimal *number)
{
	const char *next = number->whole;

	number->point = NULL;
	while (next) {
		number->end = next + count_numerals(next);
		next = skip_separator(number->end);
		if (next)
			number->point = number->end;
	}
}

/* Return what follows an exponent such as "e-05" at @text, or @text if there is none. */
static const char *skip_exponent(const char *text)
{
	const char *numerals = text + 1, *after_sign = numerals;

	if (*text != 'e' && *text != 'E')
		return text;
	if (*numerals && wcschr(L"+-", pcflcd_usual_form(utf8_take(&after_sign))))
		numerals = after_sign;

	return isdigit(*numerals) ? numerals + count_numerals(numerals) : text;
}

/* Return true if each separator before the point separates thousands, as in 1,234,567.8. */
static bool has_valid_whole(const struct decimal *number)
{
	const size_t first_group = count_numerals(number->whole);
	const char *next = number->whole + first_group;

	if (next != number->point && (!first_group || first_group > THOUSANDS_GROUP))
		return false;

	for (; next != number->point; next += THOUSANDS_GROUP) {
		if (*next == *number->point || *next == ':')
			return false;

		next = skip_separator(next);
		if (count_numerals(next) != THOUSANDS_GROUP)
			return false;
	}

	return true;
}

static enum number_kind classify(const struct decimal *number)
{
	const char *next_word = skip_blanks(number->end);

	/* Neither a time such as 1:59.96 nor an IP address is a decimal number. */
	if (!number->point || !pcflcd_is_point(*number->point) || !has_valid_whole(number))
		return NUMBER_NONE;

	/* Nor is the date 31.12., the version 6.12-rc, or the time 12.50 pm. */
	if (*number->end == '.' || *number->end == '-' || !strcasecmp(next_word, "am") ||
	    !strcasecmp(next_word, "pm"))
		return NUMBER_NONE;

	/* The commas in 12,34 and 0,123 and 1234,567 cannot separate thousands. */
	if (*number->point == ',' && decimal_places(number) == THOUSANDS_GROUP &&
	    *number->whole >= '1' && number->point - number->whole <= THOUSANDS_GROUP)
		return NUMBER_AMBIGUOUS;

	return NUMBER_DECIMAL;
}

/* Return true if a number starts at @text. The point starts one in "-.5", but not in "No.5". */
static bool starts_number(const char *text, wchar_t before)
{
	return isdigit(*text) ||
	       (pcflcd_is_point(*text) && isdigit(text[1]) && wcschr(L" \t+-=:", before));
}

/* Fill in @number if @line has just one number. Numerals in a word such as CO2 do not count. */
enum number_kind decimal_find(struct decimal *number, const char *line)
{
	const char *previous = line;
	unsigned int count = 0;
	wchar_t before = ' ';

	for (const char *text = line; *text;) {
		struct decimal found = { .line = line, .whole = text };

		if (!starts_number(text, before)) {
			previous = text;
			before = pcflcd_usual_form(utf8_take(&text));
			continue;
		}

		found.sign = before == '-' || before == '+' ? previous : text;
		find_end(&found);
		if (before > SCHAR_MAX || !isalpha(before)) {
			*number = found;
			count++;
		}
		text = skip_exponent(found.end);
		before = text[-1];
	}

	return count == 1 ? classify(number) : NUMBER_NONE;
}

/*
 * Return the line with its number rounded to @places decimals, for the caller to free. Halves
 * round away from zero. A number that rounds to zero loses its minus. Thousands separators are
 * left out, because they light a point on digits, where 1,235 would read as 1.235.
 *
 * Return NULL if a number with an exponent would become zero, as 0.1234e4 is far from 0e4.
 */
char *decimal_round(const struct decimal *number, size_t places)
{
	const char *first_dropped = number->point + 1 + places;
	const bool was_zero = number->whole + strspn(number->whole, "0.,") >= number->end;
	const char *prefix_end = number->whole;
	size_t count = 0;
	char *rounded;
	bool is_zero;

	char *numerals __free(kfree) = xcalloc(first_dropped - number->whole + 2, 1);

	/* The extra 0 in front takes the carry of 9.96. */
	numerals[count++] = '0';
	for (const char *from = number->whole; from < first_dropped; from++)
		if (isdigit(*from))
			numerals[count++] = *from;

	if (first_dropped < number->end && *first_dropped >= '5') {
		size_t last = count - 1;

		while (numerals[last] == '9')
			numerals[last--] = '0';
		numerals[last]++;
	}

	is_zero = strspn(numerals, "0") == count;
	if (is_zero && !was_zero && skip_exponent(number->end) != number->end)
		return NULL;
	if (is_zero && *number->sign != '+')
		prefix_end = number->sign;
	if (numerals[0] == '0' && count > 1)
		memmove(numerals, numerals + 1, count--);

	rounded = xcalloc(strlen(number->line) + 2, 1);
	sprintf(rounded, "%.*s%.*s%.*s%s%s", (int)(prefix_end - number->line), number->line,
		(int)(count - places), numerals, places ? 1 : 0, number->point,
		numerals + count - places, number->end);

	return rounded;
}
