/* SPDX-License-Identifier: GPL-2.0 */
/* A row of character cells, and the functions that write characters into it. */

#ifndef _PCFLCD_ROW_H
#define _PCFLCD_ROW_H

#include <linux/types.h>

#include "segments.h"

/**
 * struct pcflcd_cell - the text on one digit, or in one character cell of a matrix
 * @code: the Unicode character. On a matrix, codes 0 to 7 are the custom glyphs.
 * @marks: the point ('.' or ',') and the colon that are lit after this digit, in the order
 *	in which they were written. An unused entry is 0.
 * @column: the index of @code among the written characters of the line, plus 1, or 0 if no
 *	character was placed here. pcflcd_lay_out() sets it, for drawing the cursor, and
 *	continues the count in the cells after the text.
 */
struct pcflcd_cell {
	u32 code;
	char marks[2];
	u16 column;
};

/* The cells from @first up to, but not including, @end. An empty span has @end 0. */
struct pcflcd_span {
	u16 first;
	u16 end;
};

/**
 * struct pcflcd_row - a sequence of character cells
 * @line: the description of the line, with its signs, leading point and units of measurement
 * @digits: the digit that shows each cell, or NULL if the row is not on digits
 * @map: the character-to-segment maps for @digits
 * @cells: the text in each cell
 * @unit: the unit of measurement whose icon is lit, or NULL
 * @length: the number of cells
 * @used: one more than the index of the last cell that has been written and not erased since
 * @dirty: covers every cell that has changed since this span was last emptied
 * @sign: the character that lights the minus or plus sign before the first digit, or 0
 * @point: the character ('.' or ',') that lights the point before the first digit, or 0
 * @lost_text: a character other than a blank was dropped because it did not fit
 * @lost_numeral: a numeral was dropped because it did not fit
 *
 * A row with @digits is a line of digits. There, a point, colon or sign takes no cell if
 * the glass has an element for it. In a row without @digits, every character takes one
 * cell. Such a row is either a line of a matrix or a plain buffer of characters.
 */
struct pcflcd_row {
	const struct pcflcd_line *line;
	const struct pcflcd_digit *digits;
	const struct pcflcd_segment_map *map;
	struct pcflcd_cell *cells;
	const struct pcflcd_unit *unit;
	u16 length;
	u16 used;
	struct pcflcd_span dirty;
	u32 sign;
	char point;
	bool lost_text;
	bool lost_numeral;
};

/**
 * struct pcflcd_cursor - where the next character goes in a row
 * @x: the index of the cell; may be past the end of the row
 * @past_sign: the next character cannot set or clear the sign of the row
 * @past_point: the cell before @x already has a point, so no other point can join it
 * @past_colon: the cell before @x already has a colon, so no other colon can join it
 * @first_point: the previous character if it was a point written in cell 0, or else 0. Such
 *	a point may still move to the element before the first digit.
 * @scrolling: if a digit lacks the segments for its character, leave the digit blank
 *	instead of trying the next digit
 * @overflowed: a character did not fit, so all further characters are dropped
 */
struct pcflcd_cursor {
	unsigned int x;
	bool past_sign;
	bool past_point;
	bool past_colon;
	char first_point;
	bool scrolling;
	bool overflowed;
};

static inline bool pcflcd_is_numeral(u32 code)
{
	return code >= '0' && code <= '9';
}

bool pcflcd_row_is_blank(const struct pcflcd_row *row, u32 code);
bool pcflcd_row_can_show(const struct pcflcd_row *row, unsigned int x, u32 code);
const struct pcflcd_mark *pcflcd_row_sign(const struct pcflcd_row *row, u32 code);

void pcflcd_row_set(struct pcflcd_row *row, unsigned int x, struct pcflcd_cell cell);
bool pcflcd_row_put(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code);
void pcflcd_row_erase(struct pcflcd_row *row, unsigned int x);
void pcflcd_row_rotate(struct pcflcd_row *row, bool left);
void pcflcd_row_to_chars(const struct pcflcd_row *row, struct pcflcd_row *characters);

/* In layout.c */
bool pcflcd_lay_out(const struct pcflcd_row *written, enum pcflcd_align align,
		    struct pcflcd_row *row);

#endif /* _PCFLCD_ROW_H */
