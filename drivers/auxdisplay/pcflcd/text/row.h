/* SPDX-License-Identifier: GPL-2.0 */
/* A row of character cells, and the functions that write characters into it. */

#ifndef _PCFLCD_ROW_H
#define _PCFLCD_ROW_H

#include <linux/types.h>

#include "segments.h"

/**
 * struct pcflcd_cell - the text at one position
 * @code: the Unicode character. On a matrix, codes 0 to 7 are the custom glyphs.
 * @marks: the point ('.' or ',') and the colon that are folded into this position, in the
 *	order in which they were written. An unused entry is 0.
 * @column: the index of @code among the written characters of the line, plus 1, or 0 if
 *	the position was left out. pcflcd_lay_out() sets it, for drawing the cursor.
 */
struct pcflcd_cell {
	u32 code;
	char marks[2];
	u16 column;
};

/* The positions from @first up to, but not including, @end. An empty span has @end 0. */
struct pcflcd_span {
	u16 first;
	u16 end;
};

/**
 * struct pcflcd_row - a sequence of character cells
 * @line: the description of the line, with its signs, leading point and units
 * @digits: the digit at each position, or NULL if the row is not on digits
 * @map: the glyphs for @digits
 * @cells: the text at each position
 * @unit: the unit whose icon is lit, or NULL
 * @length: the number of positions
 * @used: one more than the last position that has been written and not erased since
 * @dirty: covers every position that has changed since the owner last emptied this span
 * @sign: the character that lights the minus or plus mark of the line, or 0
 * @point: the character ('.' or ',') that lights the leading point of the line, or 0
 * @lost_text: a character other than a blank was dropped because it did not fit
 * @lost_numeral: a numeral was dropped because it did not fit
 *
 * A row with @digits is a line of digits, on which points, colons and signs can light
 * marks. In a row without @digits, every character takes one cell. Such a row is either a
 * line of a matrix or a plain buffer of characters.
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
 * @x: the position; may be past the end of the row
 * @past_sign: the next character cannot set or clear the sign of the row
 * @past_point: the position before @x already has a point, so no other point folds into it
 * @past_colon: the position before @x already has a colon, so no other colon folds into it
 * @first_point: the previous character if it was a point written at position 0, or else 0.
 *	Such a point may still become the leading point of the line.
 * @scrolling: do not skip partial digits. A digit that cannot show its character is blank.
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
