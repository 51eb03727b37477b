// SPDX-License-Identifier: GPL-2.0
/* The rules for a whole line: its sign and its unit, where it stands, and what may be cut. */

#include <linux/minmax.h>
#include <linux/types.h>

#include "font.h"
#include "row.h"
#include "segments.h"

/* Numerals between two thousands separators */
#define PCFLCD_THOUSANDS_GROUP	3
/* Positions that one search for a reading's place may fill, in all its tries together */
#define PCFLCD_SEARCH_LIMIT	576

/**
 * struct pcflcd_reading - the part of a line that wants positions
 * @chars: the line, as it was written
 * @first: where that part begins
 * @sign_index: where its sign would be
 * @end: where it ends
 * @align: how it is to stand
 * @unlit_colons: the blank in a time of day takes no position
 */
struct pcflcd_reading {
	const struct pcflcd_cell *chars;
	unsigned int first;
	unsigned int sign_index;
	unsigned int end;
	enum pcflcd_align align;
	bool unlit_colons;
};

/* 0 outside the reading, on either side. */
static u32 pcflcd_char_at(const struct pcflcd_reading *reading, unsigned int i)
{
	return i >= reading->first && i < reading->end ? reading->chars[i].code : 0;
}

static unsigned int pcflcd_numerals_before(const struct pcflcd_reading *reading, unsigned int end)
{
	unsigned int count = 0;

	while (pcflcd_is_numeral(pcflcd_char_at(reading, end - count - 1)))
		count++;

	return count;
}

static bool pcflcd_is_mark(u32 code)
{
	return pcflcd_is_point(code) || code == ':';
}

static void pcflcd_drop_trailing_blanks(const struct pcflcd_row *row,
					struct pcflcd_reading *reading)
{
	while (reading->end > reading->first &&
	       pcflcd_row_is_blank(row, reading->chars[reading->end - 1].code))
		reading->end--;
}

/* Whether a unit may follow: "5g" and the placeholder "--g" have one, and "Log" has none. */
static bool pcflcd_ends_a_value(const struct pcflcd_row *row, u32 code)
{
	return pcflcd_is_numeral(code) || pcflcd_is_point(code) || pcflcd_is_minus(code) ||
	       pcflcd_row_is_blank(row, code);
}

/* Returns how many characters the unit takes at the end of the reading; 0 if it is not there. */
static unsigned int pcflcd_match_unit(const struct pcflcd_row *row,
				      const struct pcflcd_reading *reading,
				      const struct pcflcd_unit *unit)
{
	unsigned int start = reading->end;

	for (int i = unit->length - 1; i >= 0; i--) {
		char letter = pcflcd_second_letter(unit->codes[i]);

		if (letter && pcflcd_char_at(reading, --start) != letter)
			return 0;
		if (pcflcd_usual_form(pcflcd_char_at(reading, --start)) !=
		    pcflcd_usual_form(unit->codes[i]))
			return 0;
	}

	if (!start || !pcflcd_ends_a_value(row, reading->chars[start - 1].code))
		return 0;

	return reading->end - start;
}

/* Takes the unit and the blanks around the value off a reading. Returns that unit, or NULL. */
static const struct pcflcd_unit *pcflcd_strip_reading(const struct pcflcd_row *row,
						      struct pcflcd_reading *reading)
{
	const struct pcflcd_unit *unit = row->digits ? row->line->units : NULL, *longest = NULL;
	unsigned int longest_length = 0;

	for (; unit; unit = unit->next) {
		unsigned int length = pcflcd_match_unit(row, reading, unit);

		if (length > longest_length) {
			longest = unit;
			longest_length = length;
		}
	}

	reading->end -= longest_length;
	pcflcd_drop_trailing_blanks(row, reading);

	while (reading->sign_index < reading->end &&
	       pcflcd_row_is_blank(row, reading->chars[reading->sign_index].code))
		reading->sign_index++;
	if (reading->align == PCFLCD_ALIGN_RIGHT)
		reading->first = reading->sign_index;

	return longest;
}

/* On 7 segments a plus reads as -1, and a number or its exponent means the same without. */
static bool pcflcd_drops_plus(const struct pcflcd_row *row, const struct pcflcd_reading *reading,
			      unsigned int i, unsigned int x)
{
	u32 before = pcflcd_char_at(reading, i - 1), mantissa = pcflcd_char_at(reading, i - 2);
	bool after_e = before == 'e' || before == 'E';
	bool in_exponent = after_e && (pcflcd_is_numeral(mantissa) || pcflcd_is_point(mantissa));

	if (reading->align == PCFLCD_ALIGN_NONE || reading->chars[i].code != '+')
		return false;
	if (!row->digits || x >= row->length || row->digits[x].n_segments != 7)
		return false;

	return i == reading->sign_index || in_exponent;
}

/* Whether a line has only numerals, colons and blanks, before any AM or PM. */
static bool pcflcd_may_be_time(const struct pcflcd_reading *reading)
{
	u32 letter = pcflcd_char_at(reading, reading->end - 2);
	unsigned int end = reading->end;

	if ((letter == 'A' || letter == 'P') && pcflcd_char_at(reading, end - 1) == 'M')
		end -= 2;

	for (unsigned int i = reading->first; i < end; i++) {
		u32 code = reading->chars[i].code;

		if (!pcflcd_is_numeral(code) && code != ':' && code != ' ')
			return false;
	}

	return true;
}

/* Whether the character at @i is the blank of "12 34", and the digit before @x has a colon. */
static bool pcflcd_is_unlit_colon(const struct pcflcd_row *row,
				  const struct pcflcd_reading *reading, unsigned int i,
				  unsigned int x)
{
	unsigned int numerals_before, minutes_end = i + 3;
	bool two_numerals_follow;

	if (reading->chars[i].code != ' ')
		return false;
	if (!x || !row->digits[x - 1].colon.n_elements)
		return false;

	numerals_before = pcflcd_numerals_before(reading, i);
	if (numerals_before != 1 && numerals_before != 2)
		return false;

	two_numerals_follow = pcflcd_numerals_before(reading, minutes_end) == 2 &&
			      !pcflcd_is_numeral(pcflcd_char_at(reading, minutes_end));

	return two_numerals_follow && reading->chars[i + 1].code <= '5';
}

/* The reading's sign, if the row has a mark for it; else 0. After blanks a minus has a digit. */
static u32 pcflcd_sign_for_mark(const struct pcflcd_row *row, const struct pcflcd_reading *reading)
{
	u32 sign = pcflcd_char_at(reading, reading->sign_index);
	bool after_blanks = reading->sign_index != reading->first;

	if (!pcflcd_row_sign(row, sign))
		return 0;
	if (after_blanks && sign != '+')
		return 0;

	return sign;
}

/* Fills the row from @x on, with any @sign on its mark. Returns where the reading is cut. */
static unsigned int pcflcd_place(struct pcflcd_row *row, const struct pcflcd_reading *reading,
				 unsigned int x, u32 sign)
{
	struct pcflcd_cursor cursor = { .x = x, .past_sign = true };
	unsigned int i;

	pcflcd_row_erase(row, 0);
	row->sign = sign;

	for (i = reading->first; i < reading->end; i++) {
		if (sign && i == reading->sign_index)
			continue;
		if (pcflcd_drops_plus(row, reading, i, cursor.x))
			continue;
		if (reading->unlit_colons && pcflcd_is_unlit_colon(row, reading, i, cursor.x)) {
			/* As a mark the blank lights nothing, but it is read back. */
			row->cells[cursor.x - 1].marks[0] = ' ';
			continue;
		}
		if (!pcflcd_row_put(row, &cursor, reading->chars[i].code))
			continue;
		if (cursor.overflowed)
			return i;

		row->cells[cursor.x - 1].column = i + 1;
	}

	while (cursor.x < row->length)
		row->cells[cursor.x++].column = ++i;

	return reading->end;
}

static bool pcflcd_marks_are_folded(const struct pcflcd_row *row)
{
	for (unsigned int x = 0; x < row->used; x++)
		if (pcflcd_is_mark(row->cells[x].code))
			return false;

	return true;
}

/* Whether the character at @i can do without a position if it finds the cursor at @x. */
static bool pcflcd_needs_no_position(const struct pcflcd_row *row,
				     const struct pcflcd_reading *reading, unsigned int i,
				     unsigned int x)
{
	u32 code = reading->chars[i].code, before = pcflcd_char_at(reading, i - 1);

	if (!row->digits)
		return false;
	if (i == reading->sign_index && (pcflcd_is_minus(code) || pcflcd_row_sign(row, code)))
		return true;
	if (reading->unlit_colons && pcflcd_is_unlit_colon(row, reading, i, x))
		return true;
	if (!pcflcd_is_mark(code))
		return pcflcd_drops_plus(row, reading, i, x);
	if (!x)
		return row->line->leading_point.n_elements;

	/* A second point, or a second colon, never folds. */
	if (pcflcd_is_mark(before) && pcflcd_is_point(before) == pcflcd_is_point(code))
		return false;

	return pcflcd_digit_mark(&row->digits[x - 1], code);
}

/*
 * Walks back from the end of the row, and gives each character the last position
 * that can take it. Returns the position at which the walk ends: the reading, after
 * any minus, cannot begin further right. Returns -1 if the row is too short.
 */
static int pcflcd_rightmost_start(const struct pcflcd_row *row,
				  const struct pcflcd_reading *reading, bool folded)
{
	unsigned int end = reading->end;
	int x = row->length;

	while (end > reading->first && x >= 0) {
		u32 code = reading->chars[end - 1].code;
		bool must_fold = folded && pcflcd_is_mark(code);

		if (pcflcd_needs_no_position(row, reading, end - 1, x)) {
			end--;
			continue;
		}

		x--;
		if (!must_fold && pcflcd_row_can_show(row, x, code))
			end--;
	}

	return x;
}

/*
 * Tries the reading at one place after another from the right, until all of it fits.
 * Mostly the first place is right. /dev/lcd comes here after every byte, so the longer
 * the row, the fewer other places are tried.
 */
static bool pcflcd_place_right(struct pcflcd_row *row, const struct pcflcd_reading *reading,
			       bool folded)
{
	u32 lead = pcflcd_char_at(reading, reading->sign_index);
	bool negative = row->digits && pcflcd_is_minus(lead);
	u32 sign = pcflcd_sign_for_mark(row, reading);
	int start = pcflcd_rightmost_start(row, reading, folded);
	int leftmost = max(start - PCFLCD_SEARCH_LIMIT / row->length, 0);

	for (int x = start; x >= leftmost; x--) {
		bool minus_on_digit = negative && x && pcflcd_row_can_show(row, x - 1, lead);
		unsigned int cut;

		if (minus_on_digit)
			cut = pcflcd_place(row, reading, x - 1, 0);
		else if (!negative || sign)
			cut = pcflcd_place(row, reading, x, sign);
		else
			continue;

		if (cut == reading->end && (!folded || pcflcd_marks_are_folded(row)))
			return true;
	}

	return false;
}

/* Returns where the reading is cut, which is at its end if it fits. */
static unsigned int pcflcd_place_aligned(struct pcflcd_row *row,
					 const struct pcflcd_reading *reading)
{
	if (reading->align == PCFLCD_ALIGN_RIGHT) {
		if (row->digits && pcflcd_place_right(row, reading, true))
			return reading->end;
		if (pcflcd_place_right(row, reading, false))
			return reading->end;
	}

	return pcflcd_place(row, reading, 0, pcflcd_sign_for_mark(row, reading));
}

/* Whether the character at @point is sure to begin decimals, of which there are @decimals. */
static bool pcflcd_is_decimal_point(const struct pcflcd_reading *reading, unsigned int point,
				    unsigned int decimals)
{
	unsigned int whole = pcflcd_numerals_before(reading, point);
	u32 before = pcflcd_char_at(reading, point - whole - 1);
	u32 code = pcflcd_char_at(reading, point);
	bool leading_zero, may_be_thousands;

	if (!pcflcd_is_point(code))
		return false;

	/* 1,234.5 has decimals, and 1,234,567 has none. */
	if (pcflcd_is_point(before))
		return before != code;

	if (code == '.')
		return true;

	/* 12,345 may be either. */
	leading_zero = pcflcd_char_at(reading, point - whole) == '0';
	may_be_thousands = whole >= 1 && whole <= PCFLCD_THOUSANDS_GROUP && !leading_zero &&
			   decimals == PCFLCD_THOUSANDS_GROUP;

	return !may_be_thousands;
}

/* Whether what comes before @cut still reads as the same number. */
static bool pcflcd_cut_keeps_number(const struct pcflcd_reading *reading, unsigned int cut)
{
	unsigned int end = reading->end, decimals, point, whole;
	bool keeps_a_decimal, keeps_whole_part, has_separator;

	while (end > cut && !pcflcd_is_numeral(reading->chars[end - 1].code))
		end--;
	if (end == cut)
		return true;

	decimals = pcflcd_numerals_before(reading, end);
	point = end - decimals - 1;
	if (!pcflcd_is_decimal_point(reading, point, decimals))
		return false;

	keeps_a_decimal = cut > point + 1;
	if (keeps_a_decimal)
		return true;

	/* All decimals may go if numerals stay, but not so that 1,234.5 reads as 1.234. */
	whole = pcflcd_numerals_before(reading, point);
	keeps_whole_part = whole && cut >= point;
	has_separator = pcflcd_is_point(pcflcd_char_at(reading, point - whole - 1));

	return keeps_whole_part && !has_separator;
}

/* "1234k W" without its k would be a thousandth of what was written. */
static bool pcflcd_cut_keeps_unit(const struct pcflcd_reading *reading, unsigned int cut)
{
	for (unsigned int i = cut; i < reading->end; i++)
		if (!pcflcd_is_numeral(reading->chars[i].code) &&
		    !pcflcd_is_point(reading->chars[i].code))
			return false;

	return true;
}

static void pcflcd_fill_with_dashes(struct pcflcd_row *row)
{
	pcflcd_row_erase(row, 0);
	for (unsigned int x = 0; x < row->length; x++)
		pcflcd_row_set(row, x, (struct pcflcd_cell) { .code = '-' });
}

/**
 * pcflcd_lay_out() - put a line on its positions
 * @written: its characters
 * @align: how they are to stand
 * @row: receives them, in place of all that it had
 *
 * If the line does not fit, digits get it cut only where that leaves the same
 * number and unit, and else dashes. A matrix gets as much as fits. Blanks at the
 * end need no room.
 *
 * Return: whether all of it fits.
 */
bool pcflcd_lay_out(const struct pcflcd_row *written, enum pcflcd_align align,
		    struct pcflcd_row *row)
{
	struct pcflcd_reading reading = {
		.chars = written->cells,
		.end = written->used,
		.align = align,
	};
	const struct pcflcd_unit *unit = NULL;
	struct pcflcd_reading with_unit;
	unsigned int cut;
	bool fits;

	pcflcd_drop_trailing_blanks(row, &reading);
	with_unit = reading;
	if (align != PCFLCD_ALIGN_NONE)
		unit = pcflcd_strip_reading(row, &reading);

	cut = pcflcd_place_aligned(row, &reading);
	if (cut < reading.end && row->digits && pcflcd_may_be_time(&with_unit)) {
		reading.unlit_colons = true;
		cut = pcflcd_place_aligned(row, &reading);
	}
	fits = cut == reading.end && !written->lost_text;

	if (!fits && row->digits) {
		bool same_number = !written->lost_numeral && pcflcd_cut_keeps_number(&reading, cut);
		bool same_unit = !written->lost_text && pcflcd_cut_keeps_unit(&reading, cut);

		if (!same_number || (unit && !same_unit)) {
			pcflcd_fill_with_dashes(row);
			return false;
		}

		reading.end = cut;
		pcflcd_drop_trailing_blanks(row, &reading);
		pcflcd_place_aligned(row, &reading);
	}

	row->unit = unit;
	return fits;
}
