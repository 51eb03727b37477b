/* SPDX-License-Identifier: GPL-2.0 */
/* Text as lines of characters. This needs the glass, and knows no locks, banks or pixels. */

#ifndef _PCFLCD_TEXT_H
#define _PCFLCD_TEXT_H

#include <linux/types.h>

#include "row.h"

#define PCFLCD_UTF8_MAX		4

/**
 * struct pcflcd_text_line - one line
 * @shown: its positions
 * @written: with an alignment, the characters that @shown was laid out from
 */
struct pcflcd_text_line {
	struct pcflcd_row shown;
	struct pcflcd_row written;
};

/**
 * struct pcflcd_text - all lines of the glass
 * @glass: where they lie
 * @align: how they stand
 * @lines: the lines
 * @scratch: scratch cells, which several texts may share
 */
struct pcflcd_text {
	const struct pcflcd_glass *glass;
	enum pcflcd_align align;
	struct pcflcd_text_line *lines;
	struct pcflcd_cell *scratch;
};

/**
 * struct pcflcd_input - text that comes a byte at a time
 * @y: the line that the next goes to; may be past the last
 * @cursor: its column: a position, or with an alignment a character
 * @pending: bytes that may yet become one character
 * @n_pending: their number
 * @start: where the first of them went
 * @saved: the cells from there on as they were; has room for pcflcd_saved_cells()
 *
 * Nothing marks the end of such text, so a byte cannot wait to learn whether it
 * is UTF-8. It shows as Latin-1 at once, and is taken back if it was.
 */
struct pcflcd_input {
	unsigned int y;
	struct pcflcd_cursor cursor;
	u8 pending[PCFLCD_UTF8_MAX];
	unsigned int n_pending;
	struct pcflcd_cursor start;
	struct pcflcd_cell *saved;
};

/* How much memory the owner of a text has to give it */
unsigned int pcflcd_line_capacity(const struct pcflcd_glass *glass, unsigned int length);
unsigned int pcflcd_written_cells(const struct pcflcd_glass *glass);
unsigned int pcflcd_scratch_cells(const struct pcflcd_glass *glass);
unsigned int pcflcd_saved_cells(const struct pcflcd_glass *glass);

void pcflcd_text_init(struct pcflcd_text *text, struct pcflcd_cell *cells,
		      const struct pcflcd_map *maps);
void pcflcd_text_init_written(struct pcflcd_text *text, struct pcflcd_cell *written);
void pcflcd_text_align_line(struct pcflcd_text *text, unsigned int y);

bool pcflcd_text_fits(const struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len);
unsigned int pcflcd_text_write(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len);
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len);
size_t pcflcd_text_write_scrolled(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
				  size_t len, size_t from);
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int y);
size_t pcflcd_text_read(const struct pcflcd_text *text, char *page);

void pcflcd_text_put_byte(struct pcflcd_text *text, struct pcflcd_input *input, u8 byte);
bool pcflcd_text_skip_sign(struct pcflcd_text *text, struct pcflcd_input *input);
void pcflcd_text_erase_from(struct pcflcd_text *text, const struct pcflcd_input *input,
			    unsigned int x);
unsigned int pcflcd_text_cursor_position(const struct pcflcd_text *text,
					 const struct pcflcd_input *input);

#endif /* _PCFLCD_TEXT_H */
