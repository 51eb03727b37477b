/* SPDX-License-Identifier: GPL-2.0 */
/* Find the number in a line of text, and round its decimals as they are written. */
#ifndef PCFLCD_ROUND_H
#define PCFLCD_ROUND_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define THOUSANDS_GROUP	3

enum number_kind {
	NUMBER_NONE,		/* no number with decimals, or several numbers */
	NUMBER_AMBIGUOUS,	/* such as 12,345, whose comma may separate thousands */
	NUMBER_DECIMAL,
};

/* The parts of a line such as "T=-1,234.56 V". All members point into that line. */
struct decimal {
	const char *line;
	const char *sign;	/* the same as @whole if there is no sign */
	const char *whole;	/* the numerals before the point, with any separators */
	const char *point;	/* a point or a comma */
	const char *end;	/* what follows the decimals */
};

static inline size_t count_numerals(const char *text)
{
	return strspn(text, "0123456789");
}

static inline size_t decimal_places(const struct decimal *number)
{
	return number->end - number->point - 1;
}

enum number_kind decimal_find(struct decimal *number, const char *line);
char *decimal_round(const struct decimal *number, size_t places);

#endif
