// SPDX-License-Identifier: GPL-2.0
/* Between bytes and lines of characters: decoding, typing, scrolling and reading back. */

#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "font.h"
#include "text.h"

/* A digit takes a character, a point and a colon. */
#define PCFLCD_CHARS_PER_DIGIT	3
/* What else a line may hold: its sign, its unit, and a program's padding */
#define PCFLCD_EXTRA_CHARS	32

#define utf8_is_lead(byte)		((byte) >= 0xc0)
#define utf8_is_continuation(byte)	(((byte) & 0xc0) == 0x80)

/* The most characters that a line of @length positions can be laid out from. */
unsigned int pcflcd_line_capacity(const struct pcflcd_glass *glass, unsigned int length)
{
	return length * (glass->digits ? PCFLCD_CHARS_PER_DIGIT : 1) + PCFLCD_EXTRA_CHARS;
}

unsigned int pcflcd_written_cells(const struct pcflcd_glass *glass)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < glass->n_lines; y++)
		count += pcflcd_line_capacity(glass, glass->lines[y].length);

	return count;
}

unsigned int pcflcd_scratch_cells(const struct pcflcd_glass *glass)
{
	return glass->n_columns + pcflcd_line_capacity(glass, glass->n_columns);
}

/* One byte may pass over all digits of a line, and else each covers one cell. */
unsigned int pcflcd_saved_cells(const struct pcflcd_glass *glass)
{
	return glass->digits ? max(glass->n_columns, PCFLCD_UTF8_MAX) : PCFLCD_UTF8_MAX;
}

/* Makes blank lines of @cells, one for each position. Needs the other members of @text. */
void pcflcd_text_init(struct pcflcd_text *text, struct pcflcd_cell *cells,
		      const struct pcflcd_map *maps)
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

/* Only a text that has been given these can have an alignment. */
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

/* Has a line follow a change of the text's alignment. */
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

/* Takes one character, or a byte of Latin-1. Returns how many bytes that was. */
static unsigned int pcflcd_decode_char(const u8 *bytes, size_t len, u32 *code)
{
	int used = utf8_to_utf32(bytes, min_t(size_t, len, PCFLCD_UTF8_MAX), code);

	if (used > 0)
		return used;

	*code = *bytes;
	return 1;
}

/*
 * As pcflcd_row_put(), but skips the byte-order mark and accents that follow
 * their letter, and writes ℃ and ℉ as two characters.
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

/* Replaces a row of characters, which notes what it has no room for. */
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

/* Scratch room for the characters of a line of @length positions. */
static struct pcflcd_row pcflcd_scratch_row(const struct pcflcd_text *text, unsigned int length)
{
	return (struct pcflcd_row) {
		.cells = &text->scratch[text->glass->n_columns],
		.length = pcflcd_line_capacity(text->glass, length),
	};
}

/* Past the last line, only blanks fit. */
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

/* Replaces a line that exists; a newline is like any character. Returns whether all of it fits. */
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len)
{
	struct pcflcd_text_line *line = &text->lines[y];
	struct pcflcd_row scratch = pcflcd_scratch_row(text, line->shown.length);
	struct pcflcd_row *written = text->align == PCFLCD_ALIGN_NONE ? &scratch : &line->written;

	pcflcd_decode_line(bytes, len, written);

	return pcflcd_lay_out(written, text->align, &line->shown);
}

/* Returns the length of the first line without its LF or CR LF, and in @next where the rest is. */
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

/* Whether pcflcd_text_write() can take all of this. */
bool pcflcd_text_fits(const struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len)
{
	for (const u8 *end = bytes + len, *next; bytes; bytes = next, y++)
		if (!pcflcd_line_fits(text, y, bytes, pcflcd_first_line(bytes, end, &next)))
			return false;

	return true;
}

/* Fills blank lines from @y on with bytes that fit. Returns the line in which they end. */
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
 * Fills a line that exists with bytes that do not fit, starting at @from and going
 * round their end. Returns the offset of what it has put in the second position.
 */
size_t pcflcd_text_write_scrolled(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
				  size_t len, size_t from)
{
	struct pcflcd_cursor cursor = { .past_sign = true, .scrolling = true };
	unsigned int positions = 0;
	size_t second = from;

	pcflcd_text_erase(text, y);
	/* ℃ alone can fill a short line, and the next step still needs a second character. */
	for (size_t i = from; !cursor.overflowed || positions < 2; i %= len) {
		size_t start = i;
		u32 code;

		i += pcflcd_decode_char(&bytes[i], len - i, &code);
		if (pcflcd_put_char(&text->lines[y].shown, &cursor, code) && ++positions == 2)
			second = start;
	}

	return second;
}

/* Blanks a line that exists. */
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int y)
{
	pcflcd_row_erase(&text->lines[y].shown, 0);
	pcflcd_row_erase(&text->lines[y].written, 0);
}

/* Writes the text to a page, without blanks at the ends of lines or of the whole. */
size_t pcflcd_text_read(const struct pcflcd_text *text, char *page)
{
	const size_t room = PAGE_SIZE - PCFLCD_UTF8_MAX - 2;
	size_t len = 0, text_end = 0;

	for (unsigned int y = 0; y < text->glass->n_lines && len < room; y++) {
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

static void pcflcd_save_cells(const struct pcflcd_glass *glass, const struct pcflcd_row *row,
			      struct pcflcd_input *input)
{
	unsigned int room = pcflcd_saved_cells(glass);

	input->start = input->cursor;
	for (unsigned int i = 0; i < room && input->start.x + i < row->length; i++)
		input->saved[i] = row->cells[input->start.x + i];
}

static void pcflcd_restore_cells(const struct pcflcd_glass *glass, struct pcflcd_row *row,
				 struct pcflcd_input *input)
{
	unsigned int room = pcflcd_saved_cells(glass);
	unsigned int end = input->cursor.x;

	/* A digit that stopped the cursor has been blanked as well. */
	if (input->cursor.overflowed)
		end++;

	for (unsigned int i = 0; i < room && input->start.x + i < end; i++)
		pcflcd_row_set(row, input->start.x + i, input->saved[i]);
	input->cursor = input->start;
}

/* Returns the character to put at the cursor, which this may have moved back. */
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

/* The row whose columns the typist counts. */
static struct pcflcd_row *pcflcd_input_row(struct pcflcd_text *text, unsigned int y)
{
	if (y >= text->glass->n_lines)
		return NULL;

	return text->align == PCFLCD_ALIGN_NONE ? &text->lines[y].shown : &text->lines[y].written;
}

static void pcflcd_lay_out_input(struct pcflcd_text *text, unsigned int y)
{
	if (text->align != PCFLCD_ALIGN_NONE)
		pcflcd_lay_out(&text->lines[y].written, text->align, &text->lines[y].shown);
}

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

/* In column 0, puts the cursor after any sign and leading point. Returns whether it did. */
bool pcflcd_text_skip_sign(struct pcflcd_text *text, struct pcflcd_input *input)
{
	const struct pcflcd_row *row = pcflcd_input_row(text, input->y);

	if (!row || input->cursor.x || (!row->sign && !row->point))
		return false;

	input->cursor.past_sign = true;

	return true;
}

/* Blanks the typist's line from a column on. */
void pcflcd_text_erase_from(struct pcflcd_text *text, const struct pcflcd_input *input,
			    unsigned int x)
{
	struct pcflcd_row *row = pcflcd_input_row(text, input->y);
	char point;
	u32 sign;

	if (!row)
		return;

	/* A sign and a leading point have no column, but they may be behind the cursor. */
	sign = row->sign;
	point = row->point;
	pcflcd_row_erase(row, x);
	if (input->cursor.past_sign) {
		row->sign = sign;
		row->point = point;
	}

	pcflcd_lay_out_input(text, input->y);
}

/* Where the typist's cursor is seen; may be past the line. */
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
