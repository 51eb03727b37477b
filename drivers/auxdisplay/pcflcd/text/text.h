/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text engine, which keeps the text of a display as lines of characters. The engine needs
 * only the description of the glass. The code in screen/ does the locking and the drawing.
 */

#ifndef _PCFLCD_TEXT_H
#define _PCFLCD_TEXT_H

#include <linux/types.h>

#include "row.h"

#define PCFLCD_UTF8_MAX		4

/**
 * struct pcflcd_text_line - the text of one line of the glass
 * @shown: what each digit or character cell of the line shows
 * @written: the characters as they were written, from which @shown is laid out if the text
 *	is aligned left or right. With PCFLCD_ALIGN_NONE, @written is empty.
 */
struct pcflcd_text_line {
	struct pcflcd_row shown;
	struct pcflcd_row written;
};

/**
 * struct pcflcd_text - the text of all lines of the glass
 * @glass: the description of the glass
 * @align: the alignment of every line
 * @lines: one entry for each line of the glass
 * @scratch: pcflcd_scratch_cells() cells of temporary space, which several texts may share
 */
struct pcflcd_text {
	const struct pcflcd_glass *glass;
	enum pcflcd_align align;
	struct pcflcd_text_line *lines;
	struct pcflcd_cell *scratch;
};

/**
 * struct pcflcd_input - the cursor and the UTF-8 decoder of /dev/lcd
 * @y: the line that the cursor is in; may be past the last line
 * @cursor: the place of the cursor in its line. Its column counts written characters if the
 *	text is aligned left or right, and otherwise digits or character cells.
 * @pending: the bytes of an incomplete UTF-8 sequence
 * @n_pending: the number of bytes in @pending
 * @start: @cursor as it was before the first pending byte
 * @saved: the character cells from @start on, as they were before the first pending byte.
 *	The array has pcflcd_saved_cells() entries.
 *
 * /dev/lcd delivers one byte at a time and does not signal the end of a write, so the
 * decoder cannot hold a byte back until it knows whether more will follow. Each byte
 * therefore shows as Latin-1 at once. When the bytes complete a UTF-8 sequence, the
 * decoder restores @saved and writes the real character: 0xc2 shows as "Â" until 0xb0
 * follows and turns it into "°".
 */
struct pcflcd_input {
	unsigned int y;
	struct pcflcd_cursor cursor;
	u8 pending[PCFLCD_UTF8_MAX];
	unsigned int n_pending;
	struct pcflcd_cursor start;
	struct pcflcd_cell *saved;
};

/* The text code allocates nothing. These functions tell the caller how many cells to provide. */
unsigned int pcflcd_line_capacity(const struct pcflcd_glass *glass, unsigned int length);
unsigned int pcflcd_written_cells(const struct pcflcd_glass *glass);
unsigned int pcflcd_scratch_cells(const struct pcflcd_glass *glass);
unsigned int pcflcd_saved_cells(const struct pcflcd_glass *glass);

void pcflcd_text_init(struct pcflcd_text *text, struct pcflcd_cell *cells,
		      const struct pcflcd_segment_map *maps);
void pcflcd_text_init_written(struct pcflcd_text *text, struct pcflcd_cell *written);
void pcflcd_text_align_line(struct pcflcd_text *text, unsigned int y);

bool pcflcd_text_fits(const struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len);
ssize_t pcflcd_text_check_line(const struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len);
unsigned int pcflcd_text_write(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len);
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len);
size_t pcflcd_text_write_scrolled(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
				  size_t len, size_t from);
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int y);
size_t pcflcd_text_read(const struct pcflcd_text *text, unsigned int first, unsigned int n_lines,
			char *page);

void pcflcd_text_put_byte(struct pcflcd_text *text, struct pcflcd_input *input, u8 byte);
bool pcflcd_text_skip_sign(struct pcflcd_text *text, struct pcflcd_input *input);
void pcflcd_text_erase_from(struct pcflcd_text *text, const struct pcflcd_input *input,
			    unsigned int x);
unsigned int pcflcd_text_cursor_position(const struct pcflcd_text *text,
					 const struct pcflcd_input *input);

#endif /* _PCFLCD_TEXT_H */
