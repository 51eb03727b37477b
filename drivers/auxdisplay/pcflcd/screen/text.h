/* SPDX-License-Identifier: GPL-2.0 */
/* Text as characters at positions. This needs the glass, but no display and no lock. */

#ifndef _PCFLCD_TEXT_H
#define _PCFLCD_TEXT_H

#include <linux/types.h>

#include "../glass/glass.h"

#define PCFLCD_UTF8_MAX		4

/**
 * struct pcflcd_cell - the text at one position
 * @code: its Unicode character; the lowest are the custom glyphs
 * @marks: the '.', ',' and ':' folded into it, as they came; 0 for none
 */
struct pcflcd_cell {
	u32 code;
	char marks[2];
};

/* Positions from @first to before @end, counting through all lines. */
struct pcflcd_span {
	unsigned int first;
	unsigned int end;
};

/**
 * struct pcflcd_text - all lines of one bank
 * @glass: where they lie
 * @cells: one for each position
 * @touched: holds those that were written since pcflcd_text_take_touched()
 */
struct pcflcd_text {
	const struct pcflcd_glass *glass;
	struct pcflcd_cell *cells;
	struct pcflcd_span touched;
};

/**
 * struct pcflcd_cursor - where the next character goes
 * @x: column; may be past the line
 * @y: line; may be past the last
 * @spent: marks that cannot fold into the position before any more
 * @cut: a character did not fit
 */
struct pcflcd_cursor {
	unsigned int x;
	unsigned int y;
	u8 spent;
	bool cut;
};

/**
 * struct pcflcd_typist - text that comes a byte at a time
 * @cursor: where the next goes
 * @pending: bytes that may yet become one character
 * @n_pending: their number
 * @start: where the first of them went
 * @covered: what each of them replaced
 *
 * Nothing marks the end of such text, so a byte cannot wait to learn whether it
 * is UTF-8. It shows as Latin-1 at once, and is taken back if it was.
 */
struct pcflcd_typist {
	struct pcflcd_cursor cursor;
	u8 pending[PCFLCD_UTF8_MAX];
	unsigned int n_pending;
	struct pcflcd_cursor start;
	struct pcflcd_cell covered[PCFLCD_UTF8_MAX];
};

void pcflcd_text_init(struct pcflcd_text *text, const struct pcflcd_glass *glass,
		      struct pcflcd_cell *cells);
struct pcflcd_span pcflcd_text_take_touched(struct pcflcd_text *text);
u16 pcflcd_mark_element(const struct pcflcd_digit *digit, u32 code);

bool pcflcd_text_fits(const struct pcflcd_glass *glass, unsigned int y, const u8 *bytes,
		      size_t len);
unsigned int pcflcd_text_write(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len);
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len);
size_t pcflcd_text_write_round(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len, size_t from);
void pcflcd_text_type(struct pcflcd_text *text, struct pcflcd_typist *typist, u8 byte);
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int x, unsigned int y);
void pcflcd_text_rotate(struct pcflcd_text *text, unsigned int y, bool left);
size_t pcflcd_text_read(const struct pcflcd_text *text, char *page);

#endif /* _PCFLCD_TEXT_H */
