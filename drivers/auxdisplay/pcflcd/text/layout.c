// SPDX-License-Identifier: GPL-2.0
/*
 * Lays out a whole line of characters on digits or character cells. This file finds the sign
 * and the unit of measurement, aligns the rest, and decides what may be cut from a line that is
 * too long. For example, four right-aligned digits with points and a °C icon show:
 *
 *	"42"		42 on the last two digits
 *	"-12.5°C"	-12.5, and the icon is lit
 *	"3.14159"	3.141, because only decimals are lost
 *	"123456"	----, because 1234 would be a different number
 *
 * Throughout this file, a "point" is either '.' or ','.
 */

#include <linux/minmax.h>
#include <linux/types.h>

#include "font.h"
#include "row.h"
#include "segments.h"

/* The number of numerals between two thousands separators. */
#define PCFLCD_THOUSANDS_GROUP	3
/*
 * pcflcd_place_right() tries to fit the text at one place after another. After the first,
 * it tries at most PCFLCD_SEARCH_LIMIT / (line length) more. The value is 24 * 24, so a
 * line of up to 24 digits is searched completely.
 */
#define PCFLCD_SEARCH_LIMIT	576

/**
 * struct pcflcd_reading - the part of a written line that goes on the digits or cells
 * @chars: all characters of the line, as they were written
 * @first: the index in @chars at which the part starts
 * @sign_index: the index in @chars at which a sign is recognised. If the text is aligned
 *	left or right, this is the first character that is not a blank. Otherwise it is 0.
 * @end: the index in @chars just after the part, which leaves out trailing blanks and a
 *	unit such as "°C" that an icon shows
 * @align: the alignment
 * @unlit_colons: treat the blank in a time such as "12 34" as a colon that is off, so that
 *	the blank takes no digit
 */
struct pcflcd_reading {
	const struct pcflcd_cell *chars;
	unsigned int first;
	unsigned int sign_index;
	unsigned int end;
	enum pcflcd_align align;
	bool unlit_colons;
};

/*
 * Return the character at index @i, or 0 if @i is outside @reading. Callers may subtract
 * from an index without checking it, because an index that wraps below 0 is also outside.
 */
static u32 pcflcd_char_at(const struct pcflcd_reading *reading, unsigned int i)
{
	return i >= reading->first && i < reading->end ? reading->chars[i].code : 0;
}

/* Count the consecutive numerals just before index @end. */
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

/*
 * Return whether a unit of measurement may directly follow @code. The "g" is a unit in
 * "5g", in "5 g" and in the placeholder "--g", but not in "Log".
 */
static bool pcflcd_ends_a_value(const struct pcflcd_row *row, u32 code)
{
	return pcflcd_is_numeral(code) || pcflcd_is_point(code) || pcflcd_is_minus(code) ||
	       pcflcd_row_is_blank(row, code);
}

/*
 * If the text in @reading ends in a value followed by the unit of measurement @unit, as
 * "5kg" does, return the number of characters that the unit takes. Otherwise return 0.
 */
static unsigned int pcflcd_match_unit(const struct pcflcd_row *row,
				      const struct pcflcd_reading *reading,
				      const struct pcflcd_unit *unit)
{
	unsigned int start = reading->end;

	for (int i = unit->length - 1; i >= 0; i--) {
		char letter = pcflcd_second_letter(unit->codes[i]);

		/* A ℃ in the unit has to match the two characters "°C" in the text. */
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

/*
 * If the text in @reading ends in a unit of measurement for which the line has an icon,
 * remove that unit and any blanks before it. If several units match, take the longest:
 * "5kg" ends in "kg", not in "g". Also find the index of the sign, and remove the leading
 * blanks if the text is aligned right.
 *
 * Return the unit, or NULL if none was removed.
 */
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

/*
 * Return whether the character at index @i is a plus that should be left out instead of going
 * on digit @x. On a 7-segment digit a plus looks like "-1", so "+1.5" would read -11.5. If the
 * text is aligned left or right, the plus is dropped where the number means the same without
 * it: at the start, and in an exponent such as "1e+05". The plus in "1+23" stays.
 */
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

/*
 * Return whether the text in @reading could be a time of day: only numerals, colons and
 * spaces, optionally followed by AM or PM.
 */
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

/*
 * Return whether the character at index @i is a space that stands for a colon that is
 * off. A clock blinks its colon by writing "12:34" and "12 34" in turn.
 *
 * The space must come after one or two numerals and before a number from 00 to 59. @x is
 * the digit that the space would take, and the digit before @x must have a colon.
 */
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

/*
 * Return the sign of the text in @reading if the line has a minus or plus element that
 * should show it, or else 0. A minus after leading blanks, as in a left-aligned " -1", goes
 * on a digit instead, so that it stays next to its number.
 */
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

/*
 * Erase @row, and write the text in @reading into it from cell @x on. If @sign is not 0,
 * the sign of the text lights the line's minus or plus element and takes no cell.
 *
 * Return the index of the first character that did not fit, or @reading->end if all
 * fit.
 */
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
			/* Keep the space for reading back, in place of the colon. */
			row->cells[cursor.x - 1].marks[0] = ' ';
			continue;
		}
		if (!pcflcd_row_put(row, &cursor, reading->chars[i].code))
			continue;
		if (cursor.overflowed)
			return i;

		row->cells[cursor.x - 1].column = i + 1;
	}

	/* Number the remaining cells too, so that a cursor after the text can be drawn. */
	while (cursor.x < row->length)
		row->cells[cursor.x++].column = ++i;

	return reading->end;
}

/* Return true if no point or colon has taken a digit or character cell of its own. */
static bool pcflcd_marks_are_folded(const struct pcflcd_row *row)
{
	for (unsigned int x = 0; x < row->used; x++)
		if (pcflcd_is_mark(row->cells[x].code))
			return false;

	return true;
}

/*
 * Return whether the character at index @i takes no digit when the text after it starts on
 * digit @x. This is true of a sign, point or colon that has its own element there, of the
 * space in a time such as "12 34", and of a plus that is left out. It is also true of any
 * minus at the start, because pcflcd_place_right() finds a place for that minus separately.
 */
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

	/* In ".." or "::", the second character always needs a digit of its own. */
	if (pcflcd_is_mark(before) && pcflcd_is_point(before) == pcflcd_is_point(code))
		return false;

	return pcflcd_digit_mark(&row->digits[x - 1], code);
}

/*
 * Return the rightmost cell in which the text in @reading could start, not counting a
 * leading minus, or -1 if @row is too short. If @folded is set, no point or colon may take
 * a cell of its own.
 *
 * The loop goes backwards through the text, and gives each character the last free cell
 * that can show it. That can leave gaps, so the result is only an upper limit, and the
 * caller still has to try it.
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
 * Write the text in @reading as far right in @row as it fits, and return false if it fits
 * nowhere. If @folded is set, accept only a place where no point or colon takes a digit of
 * its own. A minus goes on the digit just before its number if that digit can show it, and
 * otherwise on the line's minus element.
 *
 * The places are tried from right to left, and the first usually works. This function runs
 * after every byte that is written to /dev/lcd, so to save time, a longer line gets fewer
 * tries.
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

/*
 * Write the text in @reading into @row, aligned as @reading->align says. Return the index
 * of the first character that did not fit, or @reading->end if all fit.
 *
 * Right alignment prefers a place where no point or colon takes a digit of its own. For
 * example, if only the second of four digits has a point, "1.5" goes on the second and third
 * digits. Text that fits nowhere is written from the left, to find where it has to be cut.
 */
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

/*
 * Return whether the character at index @point is certainly a decimal point, and not a
 * thousands separator. @decimals is the number of numerals that follow it.
 */
static bool pcflcd_is_decimal_point(const struct pcflcd_reading *reading, unsigned int point,
				    unsigned int decimals)
{
	unsigned int whole = pcflcd_numerals_before(reading, point);
	u32 before = pcflcd_char_at(reading, point - whole - 1);
	u32 code = pcflcd_char_at(reading, point);
	bool leading_zero, may_be_thousands;

	if (!pcflcd_is_point(code))
		return false;

	/*
	 * After an earlier separator, only the other character can be the decimal
	 * point: "1,234.5" has decimals, but "1,234,567" has none.
	 */
	if (pcflcd_is_point(before))
		return before != code;

	if (code == '.')
		return true;

	/*
	 * The comma in "12,345" may separate thousands. The commas in "12,34", "0,123"
	 * and "1234,567" cannot.
	 */
	leading_zero = pcflcd_char_at(reading, point - whole) == '0';
	may_be_thousands = whole >= 1 && whole <= PCFLCD_THOUSANDS_GROUP && !leading_zero &&
			   decimals == PCFLCD_THOUSANDS_GROUP;

	return !may_be_thousands;
}

/*
 * Return whether the text in @reading still shows the same number if the characters from
 * index @cut on are dropped. The only numerals that may be dropped are the last decimals.
 * So "3.14159" may become "3.141" and "HELLO" may become "HELL", but "123456" and "1.234e5"
 * may not lose any numeral.
 */
static bool pcflcd_cut_keeps_number(const struct pcflcd_reading *reading, unsigned int cut)
{
	unsigned int end = reading->end, decimals, point, whole;
	bool keeps_a_decimal, keeps_whole_part, has_separator;

	/* Find the end of the last numeral that would be dropped, if there is one. */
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

	/*
	 * All decimals may go if a whole part remains: "1234.5" may become "1234.". The
	 * exception is a number with a thousands separator, because "1,234.5" would
	 * then read as 1.234.
	 */
	whole = pcflcd_numerals_before(reading, point);
	keeps_whole_part = whole && cut >= point;
	has_separator = pcflcd_is_point(pcflcd_char_at(reading, point - whole - 1));

	return keeps_whole_part && !has_separator;
}

/*
 * Return whether the unit of measurement is still right if the characters from index @cut
 * on are dropped. Only numerals and points may be dropped. For example, dropping the "k" of
 * "1234k W" would show 1234 with the W icon, a thousandth of the real value.
 */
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
 * pcflcd_lay_out() - lay out a line of characters on digits or character cells
 * @written: the characters of the line
 * @align: the alignment
 * @row: the digits or cells to fill; their previous contents are erased
 *
 * A line that is too long is cut. On digits, if the cut would change the number or its unit
 * of measurement, @row is filled with dashes instead. A matrix always shows as much as
 * fits. Trailing blanks do not have to fit.
 *
 * This function keeps no state and changes nothing but @row.
 *
 * Return: true if the whole line fits.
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
		/* "12 34" may still fit if its space is taken as a colon that is off. */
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

		/* Align the part that is left after the cut. */
		reading.end = cut;
		pcflcd_drop_trailing_blanks(row, &reading);
		pcflcd_place_aligned(row, &reading);
	}

	row->unit = unit;
	return fits;
}
