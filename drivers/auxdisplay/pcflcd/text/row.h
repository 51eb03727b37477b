/* SPDX-License-Identifier: GPL-2.0 */
/* A row of positions, and how characters go into it. */

#ifndef _PCFLCD_ROW_H
#define _PCFLCD_ROW_H

#include <linux/types.h>

#include "segments.h"

/**
 * struct pcflcd_cell - the text at one position
 * @code: its Unicode character; the lowest are the custom glyphs
 * @marks: the '.', ',' and ':' folded into it, as they came; 0 for none
 * @column: where that stood in a line that was laid out, from 1; 0 for nowhere
 */
struct pcflcd_cell {
	u32 code;
	char marks[2];
	u16 column;
};

/* Positions from @first to before @end. */
struct pcflcd_span {
	u16 first;
	u16 end;
};

/**
 * struct pcflcd_row - a line of the glass, or without @digits any row of single characters
 * @line: the marks and units that go with @digits
 * @digits: one for each position, or NULL
 * @map: their glyphs
 * @cells: one for each position
 * @unit: the one that is lit, or NULL
 * @length: positions
 * @used: those from here on have not been written since they were erased
 * @dirty: holds all that have changed, until its owner empties it
 * @sign: the character that lights the line's minus or plus, or 0
 * @point: the one that lights its leading point, or 0
 * @lost_text: a character that is no blank did not fit
 * @lost_numeral: a numeral did not fit
 */
struct pcflcd_row {
	const struct pcflcd_line *line;
	const struct pcflcd_digit *digits;
	const struct pcflcd_map *map;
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
 * struct pcflcd_cursor - where the next character goes
 * @x: the position; may be past the row
 * @past_sign: the row's sign is settled, be there one or not
 * @past_point: another point cannot fold into the position before
 * @past_colon: nor another colon
 * @first_point: the last character, if it was a point that began the row
 * @scrolling: a digit that cannot show a character takes it all the same
 * @overflowed: a character did not fit, and so none does from here on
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

/* layout.c: from a whole line of characters to positions. Needs no display, and has no state. */
bool pcflcd_lay_out(const struct pcflcd_row *written, enum pcflcd_align align,
		    struct pcflcd_row *row);

#endif /* _PCFLCD_ROW_H */
