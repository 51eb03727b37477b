// SPDX-License-Identifier: GPL-2.0
/* Judges "pcflcd write": it must show the best form of a number that has room, or else dashes. */

#include <string.h>

#include "glyphs.h"
#include "judge.h"
#include "room.h"

#define NUMERALS	"0123456789"

/* Returns the decimal mark of the number that starts at @first, or NULL. */
static const char *find_mark(const char *first)
{
	const char *end = first + strspn(first, NUMERALS ".,"), *mark = end;
	const char *unit = end + strspn(end, " ");

	while (mark > first && mark[-1] != '.' && mark[-1] != ',')
		mark--;
	if (mark-- == first || strchr(first, *mark) != mark)
		return NULL;
	/* 12.50PM is a time. */
	if (!strncmp(unit, "AM", 2) || !strncmp(unit, "PM", 2))
		return NULL;
	/* 12,345 may be twelve thousand. */
	if (*mark == ',' && end - mark == 4 && mark - first <= 3 && !strchr("0,", *first))
		return NULL;
	return mark;
}

/* Adds half of the last place that stays, by long addition, and cuts off the rest. */
static void round_to(char *text, const char *written, const char *first, const char *mark,
		     int places)
{
	const char *rest = mark + 1 + strspn(mark + 1, NUMERALS);
	char sum[MAX_TEXT] = "", *start = sum + 1;
	int length = 1, carry;

	for (const char *from = first; from <= mark + places; from++)
		if (strchr(NUMERALS, *from))
			sum[length++] = *from;
	carry = mark + 1 + places < rest ? (mark[1 + places] - '0' + 5) / 10 : 0;
	sum[0] = '0';
	for (int n = length - 1; n >= 0; n--) {
		carry += sum[n] - '0';
		sum[n] = '0' + carry % 10;
		carry /= 10;
	}
	if (sum[0] == '1' || length == 1)
		start = sum;

	/* There is no -0. */
	if (strpbrk(sum, "123456789") || *written == '+')
		text += sprintf(text, "%.*s", (int)(first - written), written);
	text += sprintf(text, "%.*s", (int)strlen(start) - places, start);
	if (places)
		text += sprintf(text, "%c%s", *mark, sum + length - places);
	sprintf(text, "%s", rest);
}

/*
 * Sets @form to the @n-th best way to show @number: as written, then without its leading blanks,
 * then with ever fewer decimals. Returns false if there are no more.
 */
static bool find_form(struct number *form, const struct number *number, int n)
{
	const char *written = number->written + number->before;
	const char *first = written + strcspn(written, NUMERALS ".,"), *mark = find_mark(first);
	int places = mark ? (int)strspn(mark + 1, NUMERALS) - (n - 2) : -1;
	char text[MAX_TEXT];

	if (n < 2)
		sprintf(text, "%s", n ? written : number->written);
	else if (places >= 0 && strpbrk(written, NUMERALS) && strchr(NUMERALS, mark[1]))
		round_to(text, written, first, mark, places);
	else
		return false;

	read_number(form, number->line, number->align, text);
	return true;
}

struct verdict judge_fitted(const struct number *number, const struct reading *reading)
{
	struct number form;

	for (int n = 0; find_form(&form, number, n); n++) {
		struct verdict verdict = judge(&form, reading, false);

		if (verdict.outcome == WHOLE)
			return (struct verdict) { .outcome = n < 2 ? WHOLE : ROUNDED };
		if (find_room(&form).end)
			return verdict;
	}
	return wrong("that is not the number, however it is rounded");
}

/* The line's minus may be one of the dashes. */
struct verdict judge_dashes(const struct number *number, const struct reading *reading)
{
	struct number form;

	for (int n = 0; find_form(&form, number, n); n++)
		if (find_room(&form).end)
			return wrong("dashes, though there is room");

	for (unsigned int n = 0; n < number->line->count; n++)
		if (reading->digits[n] != (look_of(&number->line->digits[n], '-') ? '-' : ' '))
			return wrong("the tool has complained, but a digit has no dash");
	if (reading->icon || reading->text[strspn(reading->text, "- ")])
		return wrong("more than dashes is lit");
	return (struct verdict) { .outcome = DASHES };
}
