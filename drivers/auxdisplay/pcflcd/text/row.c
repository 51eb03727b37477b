// SPDX-License-Identifier: GPL-2.0
/*
 * Writes characters into a row, one at a time. On digits, a sign, a point or a colon takes
 * no digit if the glass has an element for it: "-12.5" can fit on three digits. A digit
 * that lacks the segments for a character may be skipped.
 */

#include <linux/array_size.h>
#include <linux/minmax.h>

#include "font.h"
#include "row.h"
#include "segments.h"

#define PCFLCD_CELL(character)	((struct pcflcd_cell) { .code = (character) })

/*
 * Return whether @code lights nothing on @row. A control character is blank unless it
 * has a glyph, either in the segment map of the digits or as a custom glyph of a
 * matrix.
 */
bool pcflcd_row_is_blank(const struct pcflcd_row *row, u32 code)
{
	if (code >= ' ')
		return pcflcd_simplify(code) == ' ';

	if (row->digits)
		return !pcflcd_digit_glyph(row->digits, row->map, code);

	return code >= PCFLCD_CUSTOM_GLYPHS;
}

/* Return whether digit or character cell @x exists and can show @code. */
bool pcflcd_row_can_show(const struct pcflcd_row *row, unsigned int x, u32 code)
{
	return x < row->length &&
	       (!row->digits || pcflcd_digit_can_show(&row->digits[x], row->map, code));
}

/* Return the elements of the line's minus or plus sign if @code lights them, or else NULL. */
const struct pcflcd_mark *pcflcd_row_sign(const struct pcflcd_row *row, u32 code)
{
	if (!row->digits)
		return NULL;

	if (pcflcd_is_minus(code) && row->line->minus.n_elements)
		return &row->line->minus;

	return code == '+' && row->line->plus.n_elements ? &row->line->plus : NULL;
}

static void pcflcd_set_dirty(struct pcflcd_row *row, unsigned int x)
{
	row->dirty.first = row->dirty.end ? umin(row->dirty.first, x) : x;
	row->dirty.end = umax(row->dirty.end, x + 1);
}

/* Store @cell at index @x. Do nothing if @x is past the end of the row. */
void pcflcd_row_set(struct pcflcd_row *row, unsigned int x, struct pcflcd_cell cell)
{
	if (x >= row->length)
		return;

	row->cells[x] = cell;
	row->used = umax(row->used, x + 1);
	pcflcd_set_dirty(row, x);
}

/*
 * If the cursor is at the very start of the line, turn off the old minus or plus sign and the
 * point before the first digit. If @code is then a minus or a plus for which the line has an
 * element, light that element and return true.
 */
static bool pcflcd_put_sign(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code)
{
	if (cursor->x || cursor->past_sign)
		return false;

	cursor->past_sign = true;
	row->sign = pcflcd_row_sign(row, code) ? code : 0;
	row->point = 0;
	pcflcd_set_dirty(row, 0);

	return row->sign;
}

/*
 * Move a point that was written at the start of the line to the glass's point before the
 * first digit. Do so only if the next character, @code, is a numeral that the first digit
 * can show. The cursor goes back to the first digit, so ".1234" fits on four digits. In
 * ".A" the point keeps a digit of its own.
 */
static void pcflcd_fold_leading_point(struct pcflcd_row *row, struct pcflcd_cursor *cursor,
				      u32 code)
{
	if (!cursor->first_point || !row->digits || !row->line->leading_point.n_elements)
		return;
	if (!pcflcd_is_numeral(code) || !pcflcd_row_can_show(row, 0, code))
		return;

	row->point = cursor->first_point;
	while (cursor->x)
		pcflcd_row_set(row, --cursor->x, PCFLCD_CELL(' '));
}

/*
 * If @code is a point or a colon, light it on the digit before the cursor, and return true
 * if that was possible. The digit must have an unused point or colon: in "1..", the first
 * point joins the 1, and the second point needs a digit of its own.
 */
static bool pcflcd_fold_mark(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code)
{
	bool is_colon = code == ':';
	bool *has_mark = is_colon ? &cursor->past_colon : &cursor->past_point;
	unsigned int x = cursor->x - 1;
	struct pcflcd_cell cell;
	bool after_other_kind;

	if (!row->digits || !cursor->x || x >= row->length)
		return false;
	if (*has_mark || !pcflcd_digit_mark(&row->digits[x], code))
		return false;

	/* Keep a point and a colon in the order in which they were written, for reading back. */
	cell = row->cells[x];
	after_other_kind = cell.marks[0] && (cell.marks[0] == ':') != is_colon;
	cell.marks[after_other_kind ? 1 : 0] = code;
	pcflcd_row_set(row, x, cell);
	*has_mark = true;

	return true;
}

static bool pcflcd_is_blank_before(const struct pcflcd_row *row, unsigned int x)
{
	while (x--)
		if (!pcflcd_row_is_blank(row, row->cells[x].code) || row->cells[x].marks[0])
			return false;

	return true;
}

/*
 * Advance the cursor to a cell that can show @code. Skip and blank the digits that lack the
 * segments for @code. Return false if @code does not fit.
 *
 * Digits may be skipped only while the line is blank so far. For example, if the first
 * digit can show only a 1, "23" starts on the second digit. A skip later in the text would
 * leave a gap: if the second digit cannot show a 7, "175" must not become "1 75".
 */
static bool pcflcd_find_position(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code)
{
	for (unsigned int start = cursor->x; cursor->x < row->length; cursor->x++) {
		if (cursor->scrolling || pcflcd_row_can_show(row, cursor->x, code))
			return true;

		pcflcd_row_set(row, cursor->x, PCFLCD_CELL(PCFLCD_SKIPPED));
		if (cursor->x == start && !pcflcd_is_blank_before(row, start))
			break;
	}

	return false;
}

/*
 * Write @code at the cursor and advance the cursor. Return false if @code takes no cell,
 * because it is a point, colon or sign that has its own element on the glass. Otherwise
 * return true, even if @code did not fit: @cursor->overflowed tells whether it was dropped.
 */
bool pcflcd_row_put(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code)
{
	if (!cursor->overflowed) {
		if (pcflcd_put_sign(row, cursor, code))
			return false;

		pcflcd_fold_leading_point(row, cursor, code);
		cursor->first_point = (!cursor->x && pcflcd_is_point(code)) ? code : 0;
		if (pcflcd_fold_mark(row, cursor, code))
			return false;

		cursor->overflowed = !pcflcd_find_position(row, cursor, code);
	}

	if (cursor->overflowed) {
		row->lost_text |= !pcflcd_row_is_blank(row, code);
		row->lost_numeral |= pcflcd_is_numeral(code);
		return true;
	}

	pcflcd_row_set(row, cursor->x++, PCFLCD_CELL(code));
	cursor->past_point = pcflcd_is_point(code);
	cursor->past_colon = code == ':';

	return true;
}

/*
 * Blank @row from cell @x to its end. Erasing from cell 0 also turns off the sign and the
 * point before the first digit, and the icon of a unit such as "°C".
 */
void pcflcd_row_erase(struct pcflcd_row *row, unsigned int x)
{
	if (x < row->length) {
		pcflcd_set_dirty(row, x);
		pcflcd_set_dirty(row, row->length - 1);
		row->lost_text = false;
		row->lost_numeral = false;
	}
	for (unsigned int i = x; i < row->length; i++)
		row->cells[i] = PCFLCD_CELL(' ');

	row->used = umin(row->used, x);
	if (!x) {
		row->sign = 0;
		row->point = 0;
		row->unit = NULL;
	}
}

/*
 * Move every cell one place to the left or right. The cell that leaves at one end comes
 * back at the other end. The row must have at least one cell.
 */
void pcflcd_row_rotate(struct pcflcd_row *row, bool left)
{
	unsigned int last = row->length - 1;
	struct pcflcd_cell carried = row->cells[left ? 0 : last];

	for (unsigned int i = 0; i <= last; i++) {
		unsigned int x = left ? last - i : i;
		struct pcflcd_cell displaced = row->cells[x];

		pcflcd_row_set(row, x, carried);
		carried = displaced;
	}
}

/*
 * Convert what @row shows back into plain text in @characters, a buffer whose digits member
 * must be NULL. The sign, and each point or colon that joined a digit, become separate
 * characters again. Digits that were skipped for lack of segments are left out, and so are
 * trailing spaces.
 */
void pcflcd_row_to_chars(const struct pcflcd_row *row, struct pcflcd_row *characters)
{
	struct pcflcd_cursor cursor = { };

	pcflcd_row_erase(characters, 0);
	if (row->sign)
		pcflcd_row_put(characters, &cursor, row->sign);
	if (row->point)
		pcflcd_row_put(characters, &cursor, row->point);

	for (const struct pcflcd_cell *cell = row->cells; cell < row->cells + row->used; cell++) {
		if (cell->code != PCFLCD_SKIPPED)
			pcflcd_row_put(characters, &cursor, cell->code);
		for (unsigned int i = 0; i < ARRAY_SIZE(cell->marks) && cell->marks[i]; i++)
			pcflcd_row_put(characters, &cursor, cell->marks[i]);
	}

	while (characters->used && characters->cells[characters->used - 1].code == ' ')
		characters->used--;
}
