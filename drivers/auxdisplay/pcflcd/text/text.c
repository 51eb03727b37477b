// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between bytes and lines of characters. This file decodes UTF-8, writes whole
 * lines, scrolls messages, takes the input of /dev/lcd and reads the text back.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "font.h"
#include "text.h"

/* One digit can show three written characters: its own, a point and a colon. */
#define PCFLCD_CHARS_PER_DIGIT	3
/* Room in each line for a sign, a unit such as "kPa", and blanks that programs add as padding. */
#define PCFLCD_EXTRA_CHARS	32

#define utf8_is_lead(byte)		((byte) >= 0xc0)
#define utf8_is_continuation(byte)	(((byte) & 0xc0) == 0x80)

/* Return how many characters can be stored for a line of @length digits or character cells. */
unsigned int pcflcd_line_capacity(const struct pcflcd_glass *glass, unsigned int length)
{
	return length * (glass->digits ? PCFLCD_CHARS_PER_DIGIT : 1) + PCFLCD_EXTRA_CHARS;
}

/* Return how many cells pcflcd_text_init_written() needs. */
unsigned int pcflcd_written_cells(const struct pcflcd_glass *glass)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < glass->n_lines; y++)
		count += pcflcd_line_capacity(glass, glass->lines[y].length);

	return count;
}

/*
 * Return how many cells &pcflcd_text.scratch needs: one for each digit or character cell of
 * the longest line, followed by one for each character that can be written to that line.
 */
unsigned int pcflcd_scratch_cells(const struct pcflcd_glass *glass)
{
	return glass->n_columns + pcflcd_line_capacity(glass, glass->n_columns);
}

/*
 * Return how many cells &pcflcd_input.saved needs, which is as many as the bytes of one UTF-8
 * sequence can overwrite. On a matrix, each byte overwrites one cell. On digits, a single byte
 * can blank a whole line, because it skips each digit that lacks the segments to show it.
 */
unsigned int pcflcd_saved_cells(const struct pcflcd_glass *glass)
{
	return glass->digits ? max(glass->n_columns, PCFLCD_UTF8_MAX) : PCFLCD_UTF8_MAX;
}

/*
 * Set up the lines of @text, all blank. @cells has one entry for each digit or character
 * cell of the glass, and @maps has one character-to-segment map for each line. The caller
 * must already have set the members of @text.
 */
void pcflcd_text_init(struct pcflcd_text *text, struct pcflcd_cell *cells,
		      const struct pcflcd_segment_map *maps)
{
	for (unsigned int y = 0; y < text->glass->n_lines; y++) {
		struct pcflcd_row *row = &text->lines[y].shown;

		row->line = &text->glass->lines[y];
		row->digits = pcflcd_digit_at(text->glass, 0, y);
		row->map = &maps[y];
		row->cells = &cells[row->line->first];
		row->length = row->line->length;
		pcflcd_row_erase(row, 0);
		row->dirty = (struct pcflcd_span) { };
	}
}

/*
 * Give each line room to store its characters as they were written. Call this function
 * before setting an alignment other than PCFLCD_ALIGN_NONE.
 */
void pcflcd_text_init_written(struct pcflcd_text *text, struct pcflcd_cell *written)
{
	for (unsigned int y = 0; y < text->glass->n_lines; y++) {
		struct pcflcd_text_line *line = &text->lines[y];

		line->written.cells = written;
		line->written.length = pcflcd_line_capacity(text->glass, line->shown.length);
		pcflcd_row_erase(&line->written, 0);
		written += line->written.length;
	}
}

/*
 * Lay out line @y again after the alignment of @text has changed. A line that was written
 * under PCFLCD_ALIGN_NONE has no stored characters, so they are first recovered from what
 * the line shows.
 */
void pcflcd_text_align_line(struct pcflcd_text *text, unsigned int y)
{
	struct pcflcd_text_line *line = &text->lines[y];

	if (!line->written.used)
		pcflcd_row_to_chars(&line->shown, &line->written);
	if (line->written.used)
		pcflcd_lay_out(&line->written, text->align, &line->shown);
	if (text->align == PCFLCD_ALIGN_NONE)
		pcflcd_row_erase(&line->written, 0);
}

/*
 * Decode the first character of @bytes into @code, and return its length in bytes. A
 * byte that does not start a valid UTF-8 sequence is read as Latin-1.
 */
static unsigned int pcflcd_decode_char(const u8 *bytes, size_t len, u32 *code)
{
	int used = utf8_to_utf32(bytes, min_t(size_t, len, PCFLCD_UTF8_MAX), code);

	if (used > 0)
		return used;

	*code = *bytes;
	return 1;
}

/*
 * Write a character with pcflcd_row_put(), and return whether it needs a digit or cell of
 * its own (a point that joins the digit before it does not). The byte-order mark and
 * combining accents are dropped. ℃ and ℉ become the two characters "°C" and "°F".
 */
static bool pcflcd_put_char(struct pcflcd_row *row, struct pcflcd_cursor *cursor, u32 code)
{
	bool combining_accent = code >= 0x300 && code <= 0x36f;
	char letter = pcflcd_second_letter(code);

	if (code == PCFLCD_BYTE_ORDER_MARK || combining_accent)
		return false;

	if (letter) {
		pcflcd_row_put(row, cursor, pcflcd_usual_form(code));
		code = letter;
	}

	return pcflcd_row_put(row, cursor, code);
}

/*
 * Replace the contents of @characters with the decoded @bytes. If @characters is too short,
 * its lost_text and lost_numeral flags record what was dropped.
 */
static void pcflcd_decode_line(const u8 *bytes, size_t len, struct pcflcd_row *characters)
{
	struct pcflcd_cursor cursor = { };
	u32 code;

	pcflcd_row_erase(characters, 0);
	for (size_t i = 0; i < len; ) {
		i += pcflcd_decode_char(&bytes[i], len - i, &code);
		pcflcd_put_char(characters, &cursor, code);
	}
}

/* Return a temporary buffer for the characters of a line of @length digits or cells. */
static struct pcflcd_row pcflcd_scratch_row(const struct pcflcd_text *text, unsigned int length)
{
	return (struct pcflcd_row) {
		.cells = &text->scratch[text->glass->n_columns],
		.length = pcflcd_line_capacity(text->glass, length),
	};
}

/*
 * Return whether @bytes fit line @y, by laying them out on a scratch copy of the line.
 * If the glass has no line @y, only blanks fit.
 */
static bool pcflcd_line_fits(const struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			     size_t len)
{
	struct pcflcd_row trial = { }, written;

	if (y >= text->glass->n_lines) {
		pcflcd_decode_line(bytes, len, &trial);
		return !trial.lost_text;
	}

	trial = text->lines[y].shown;
	trial.cells = text->scratch;
	written = pcflcd_scratch_row(text, trial.length);
	pcflcd_decode_line(bytes, len, &written);

	return pcflcd_lay_out(&written, text->align, &trial);
}

/*
 * Replace line @y, which must exist, with @bytes. A newline has no special meaning
 * here. Return whether all of the text fits.
 */
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len)
{
	struct pcflcd_text_line *line = &text->lines[y];
	struct pcflcd_row scratch = pcflcd_scratch_row(text, line->shown.length);
	struct pcflcd_row *written = text->align == PCFLCD_ALIGN_NONE ? &scratch : &line->written;

	pcflcd_decode_line(bytes, len, written);

	return pcflcd_lay_out(written, text->align, &line->shown);
}

/*
 * Return the length of the first line of @bytes, without its LF or CR LF. Set @next to
 * the start of the second line, or to NULL if there is no LF.
 */
static size_t pcflcd_first_line(const u8 *bytes, const u8 *end, const u8 **next)
{
	const u8 *newline = memchr(bytes, '\n', end - bytes);

	*next = newline ? newline + 1 : NULL;
	if (!newline)
		return end - bytes;

	if (newline > bytes && newline[-1] == '\r')
		return newline - bytes - 1;

	return newline - bytes;
}

/* Return whether every line of @bytes fits, if the first goes to line @y of the glass. */
bool pcflcd_text_fits(const struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len)
{
	for (const u8 *end = bytes + len, *next; bytes; bytes = next, y++)
		if (!pcflcd_line_fits(text, y, bytes, pcflcd_first_line(bytes, end, &next)))
			return false;

	return true;
}

/*
 * Check that @bytes fit line @y alone, which means that only blanks follow the first newline.
 * Return the length of the text before that LF or CR LF, or -EOVERFLOW.
 */
ssize_t pcflcd_text_check_line(const struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len)
{
	const u8 *end = bytes + len, *rest;

	len = pcflcd_first_line(bytes, end, &rest);
	if (!pcflcd_line_fits(text, y, bytes, len))
		return -EOVERFLOW;
	/* Try the rest on the line after the glass's last, where only blanks fit. */
	if (rest && !pcflcd_text_fits(text, text->glass->n_lines, rest, end - rest))
		return -EOVERFLOW;

	return len;
}

/*
 * Write the lines of @bytes to the glass, starting at line @y. The caller must have
 * checked them with pcflcd_text_fits() and blanked the lines.
 *
 * Return the number of the line in which the text ends. For example, "a" ends in line
 * @y, and both "a\n" and "a\nb" end in line @y + 1.
 */
unsigned int pcflcd_text_write(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len)
{
	for (const u8 *end = bytes + len, *next; bytes; bytes = next, y++) {
		len = pcflcd_first_line(bytes, end, &next);
		if (len && y < text->glass->n_lines)
			pcflcd_text_write_line(text, y, bytes, len);
	}

	return y - 1;
}

/*
 * Show one step of the scrolling message @bytes on line @y, which must exist. The message
 * must be too long for the line. The line is filled from byte offset @from on, and the
 * message repeats after its end: "ABCDEF" from offset 4 shows "EFAB" on four digits.
 *
 * Return the value of @from for the next step, which is the offset of the second character
 * that needs a digit or character cell of its own.
 */
size_t pcflcd_text_write_scrolled(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
				  size_t len, size_t from)
{
	struct pcflcd_cursor cursor = { .past_sign = true, .scrolling = true };
	unsigned int positions = 0;
	size_t second = from;

	pcflcd_text_erase(text, y);
	/*
	 * Continue until the line is full and the second character has been found. On a
	 * very short line, ℃ alone can overflow before there is a second character.
	 */
	for (size_t i = from; !cursor.overflowed || positions < 2; i %= len) {
		size_t start = i;
		u32 code;

		i += pcflcd_decode_char(&bytes[i], len - i, &code);
		if (pcflcd_put_char(&text->lines[y].shown, &cursor, code) && ++positions == 2)
			second = start;
	}

	return second;
}

/* Blank line @y, which must exist. */
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int y)
{
	pcflcd_row_erase(&text->lines[y].shown, 0);
	pcflcd_row_erase(&text->lines[y].written, 0);
}

/*
 * Copy @n_lines lines from line @first on to the sysfs buffer @page as UTF-8, and return the
 * length. Trailing spaces and trailing empty lines are left out. The result ends in a newline.
 */
size_t pcflcd_text_read(const struct pcflcd_text *text, unsigned int first, unsigned int n_lines,
			char *page)
{
	const size_t room = PAGE_SIZE - PCFLCD_UTF8_MAX - 2;
	size_t len = 0, text_end = 0;

	for (unsigned int y = first; y < first + n_lines && len < room; y++) {
		const struct pcflcd_text_line *line = &text->lines[y];
		struct pcflcd_row chars = pcflcd_scratch_row(text, line->shown.length);

		pcflcd_row_to_chars(line->written.used ? &line->written : &line->shown, &chars);
		for (unsigned int x = 0; x < chars.used && len < room; x++) {
			u32 code = chars.cells[x].code;

			len += max(utf32_to_utf8(code, &page[len], PCFLCD_UTF8_MAX), 0);
			text_end = len;
		}
		page[len++] = '\n';
	}

	page[text_end] = '\n';
	return text_end + 1;
}

/* Save the cursor and the cells that the bytes of a UTF-8 sequence may overwrite. */
static void pcflcd_save_cells(const struct pcflcd_glass *glass, const struct pcflcd_row *row,
			      struct pcflcd_input *input)
{
	unsigned int room = pcflcd_saved_cells(glass);

	input->start = input->cursor;
	for (unsigned int i = 0; i < room && input->start.x + i < row->length; i++)
		input->saved[i] = row->cells[input->start.x + i];
}

/* Undo the writes since pcflcd_save_cells(), and move the cursor back to where it was. */
static void pcflcd_restore_cells(const struct pcflcd_glass *glass, struct pcflcd_row *row,
				 struct pcflcd_input *input)
{
	unsigned int room = pcflcd_saved_cells(glass);
	unsigned int end = input->cursor.x;

	/*
	 * If a digit lacked the segments to show a byte, the cursor stopped on that digit
	 * and blanked it. Restore that digit too.
	 */
	if (input->cursor.overflowed)
		end++;

	for (unsigned int i = 0; i < room && input->start.x + i < end; i++)
		pcflcd_row_set(row, input->start.x + i, input->saved[i]);
	input->cursor = input->start;
}

/*
 * Decode one byte from /dev/lcd, and return the character to write at the cursor.
 *
 * Usually the result is the byte itself, read as Latin-1. If the byte completes a UTF-8
 * sequence, the earlier bytes of the sequence are already in @row as Latin-1
 * characters. In that case, remove them, move the cursor back and return the decoded
 * character.
 */
static u32 pcflcd_decode_input(const struct pcflcd_glass *glass, struct pcflcd_row *row,
			       struct pcflcd_input *input, u8 byte)
{
	bool in_sequence = input->n_pending && input->n_pending != PCFLCD_UTF8_MAX;
	bool continues_sequence = in_sequence && utf8_is_continuation(byte);
	bool complete;
	u32 code;

	if (!continues_sequence) {
		input->n_pending = 0;
		if (!utf8_is_lead(byte))
			return byte;

		pcflcd_save_cells(glass, row, input);
	}

	input->pending[input->n_pending++] = byte;
	complete = pcflcd_decode_char(input->pending, input->n_pending, &code) > 1;
	if (!complete)
		return byte;

	pcflcd_restore_cells(glass, row, input);
	input->n_pending = 0;

	return code;
}

/*
 * Return the cells that /dev/lcd edits in line @y, or NULL if there is no such line. If the
 * text is aligned left or right, /dev/lcd edits a buffer of the written characters, which
 * is then laid out on the glass. Otherwise it directly edits what the glass shows.
 */
static struct pcflcd_row *pcflcd_input_row(struct pcflcd_text *text, unsigned int y)
{
	if (y >= text->glass->n_lines)
		return NULL;

	return text->align == PCFLCD_ALIGN_NONE ? &text->lines[y].shown : &text->lines[y].written;
}

/*
 * If the text is aligned left or right, /dev/lcd edits only the buffer of written characters.
 * Work out again from that buffer what each digit or character cell of line @y shows.
 */
static void pcflcd_lay_out_input(struct pcflcd_text *text, unsigned int y)
{
	if (text->align != PCFLCD_ALIGN_NONE)
		pcflcd_lay_out(&text->lines[y].written, text->align, &text->lines[y].shown);
}

/* Write one byte from /dev/lcd at the cursor, and advance the cursor. */
void pcflcd_text_put_byte(struct pcflcd_text *text, struct pcflcd_input *input, u8 byte)
{
	struct pcflcd_row *row = pcflcd_input_row(text, input->y);
	u32 code;

	if (!row)
		return;

	code = pcflcd_decode_input(text->glass, row, input, byte);
	pcflcd_put_char(row, &input->cursor, code);
	pcflcd_lay_out_input(text, input->y);
}

/*
 * A sign or a point before the first digit of a line can have an element of its own, and then
 * has no column. If either is lit and the cursor is in column 0, place the cursor after them
 * and return true. The next character then leaves them lit, so that "-5\b7" shows -7.
 */
bool pcflcd_text_skip_sign(struct pcflcd_text *text, struct pcflcd_input *input)
{
	const struct pcflcd_row *row = pcflcd_input_row(text, input->y);

	if (!row || input->cursor.x || (!row->sign && !row->point))
		return false;

	input->cursor.past_sign = true;

	return true;
}

/* Blank the line that the cursor is in, from column @x to its end. */
void pcflcd_text_erase_from(struct pcflcd_text *text, const struct pcflcd_input *input,
			    unsigned int x)
{
	struct pcflcd_row *row = pcflcd_input_row(text, input->y);
	char point;
	u32 sign;

	if (!row)
		return;

	/*
	 * The sign and the point before the first digit have no column, and erasing from
	 * column 0 clears both. Keep them if the cursor has already passed them.
	 */
	sign = row->sign;
	point = row->point;
	pcflcd_row_erase(row, x);
	if (input->cursor.past_sign) {
		row->sign = sign;
		row->point = point;
	}

	pcflcd_lay_out_input(text, input->y);
}

/*
 * Return the index of the digit or character cell on which to draw the cursor. The index
 * may be past the end of the line. If the text is aligned left or right, the cursor's
 * column counts written characters. The cursor is then drawn on the first digit or cell
 * that shows the character in that column or a later character.
 */
unsigned int pcflcd_text_cursor_position(const struct pcflcd_text *text,
					 const struct pcflcd_input *input)
{
	const struct pcflcd_row *row;
	unsigned int x = 0;

	if (input->y >= text->glass->n_lines || !text->lines[input->y].written.used)
		return input->cursor.x;

	row = &text->lines[input->y].shown;
	while (x < row->length && row->cells[x].column <= input->cursor.x)
		x++;

	return x;
}
