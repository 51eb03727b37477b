// SPDX-License-Identifier: GPL-2.0
/* The rules of text: decoding, folding points and colons, and reading back. */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/nls.h>

#include "text.h"

#define PCFLCD_POINT		BIT(0)
#define PCFLCD_COLON		BIT(1)
#define PCFLCD_ALL_MARKS	(PCFLCD_POINT | PCFLCD_COLON)

#define PCFLCD_BLANK_CELL	((struct pcflcd_cell) { .code = ' ' })

#define utf8_is_lead(byte)	((byte) >= 0xc0)
#define utf8_is_tail(byte)	(((byte) & 0xc0) == 0x80)

/* Takes one character, or a byte of Latin-1. Returns how many bytes that was. */
static unsigned int pcflcd_decode(const u8 *bytes, size_t len, u32 *code)
{
	int used = utf8_to_utf32(bytes, min_t(size_t, len, PCFLCD_UTF8_MAX), code);

	if (used > 0)
		return used;

	*code = *bytes;
	return 1;
}

/* The byte-order mark, and accents that follow their letter. */
static bool pcflcd_takes_no_room(u32 code)
{
	return code == 0xfeff || (code >= 0x300 && code <= 0x36f);
}

static u8 pcflcd_mark(u32 code)
{
	if (code == '.' || code == ',')
		return PCFLCD_POINT;

	return code == ':' ? PCFLCD_COLON : 0;
}

/* The element that shows a mark, or PCFLCD_NO_ELEMENT. */
u16 pcflcd_mark_element(const struct pcflcd_digit *digit, u32 code)
{
	switch (pcflcd_mark(code)) {
	case PCFLCD_POINT:
		return digit->point;
	case PCFLCD_COLON:
		return digit->colon;
	default:
		return PCFLCD_NO_ELEMENT;
	}
}

/* Makes all of @cells blank, and none touched. */
void pcflcd_text_init(struct pcflcd_text *text, const struct pcflcd_glass *glass,
		      struct pcflcd_cell *cells)
{
	*text = (struct pcflcd_text) { .glass = glass, .cells = cells };
	for (unsigned int i = 0; i < glass->n_positions; i++)
		cells[i] = PCFLCD_BLANK_CELL;
}

struct pcflcd_span pcflcd_text_take_touched(struct pcflcd_text *text)
{
	struct pcflcd_span touched = text->touched;

	text->touched = (struct pcflcd_span) { };

	return touched;
}

/* Off the glass all is blank, as it is in a text without cells. */
static struct pcflcd_cell pcflcd_get_cell(const struct pcflcd_text *text, unsigned int x,
					  unsigned int y)
{
	if (!text->cells || !pcflcd_has_position(text->glass, x, y))
		return PCFLCD_BLANK_CELL;

	return text->cells[text->glass->lines[y].first + x];
}

static void pcflcd_set_cell(struct pcflcd_text *text, unsigned int x, unsigned int y,
			    struct pcflcd_cell cell)
{
	struct pcflcd_span *touched = &text->touched;
	unsigned int position;

	if (!text->cells || !pcflcd_has_position(text->glass, x, y))
		return;

	position = text->glass->lines[y].first + x;
	text->cells[position] = cell;
	touched->first = touched->end ? min(touched->first, position) : position;
	touched->end = max(touched->end, position + 1);
}

static bool pcflcd_can_fold(const struct pcflcd_glass *glass, const struct pcflcd_cursor *cursor,
			    u32 code)
{
	const struct pcflcd_digit *digit;

	if (!cursor->x || cursor->spent & pcflcd_mark(code))
		return false;

	digit = pcflcd_digit_at(glass, cursor->x - 1, cursor->y);
	return digit && pcflcd_mark_element(digit, code) != PCFLCD_NO_ELEMENT;
}

static void pcflcd_fold(struct pcflcd_text *text, unsigned int x, unsigned int y, char mark)
{
	struct pcflcd_cell cell = pcflcd_get_cell(text, x, y);
	bool after_other = cell.marks[0] && pcflcd_mark(cell.marks[0]) != pcflcd_mark(mark);

	cell.marks[after_other] = mark;
	pcflcd_set_cell(text, x, y, cell);
}

/* Writes a character. Returns whether it needs a position of its own, be there one left or not. */
static bool pcflcd_put(struct pcflcd_text *text, struct pcflcd_cursor *cursor, u32 code)
{
	u8 mark = pcflcd_mark(code);

	if (pcflcd_takes_no_room(code))
		return false;

	if (pcflcd_can_fold(text->glass, cursor, code)) {
		pcflcd_fold(text, cursor->x - 1, cursor->y, code);
		cursor->spent |= mark;
		return false;
	}

	if (!pcflcd_has_position(text->glass, cursor->x, cursor->y)) {
		/* The point of a digit that was cut must not land on an earlier one. */
		cursor->spent = PCFLCD_ALL_MARKS;
		cursor->cut = true;
		return true;
	}

	pcflcd_set_cell(text, cursor->x, cursor->y, (struct pcflcd_cell) { .code = code });
	cursor->x++;
	cursor->spent = mark;

	return true;
}

static struct pcflcd_cursor pcflcd_put_lines(struct pcflcd_text *text, unsigned int y,
					     const u8 *bytes, size_t len)
{
	struct pcflcd_cursor cursor = { .y = y };

	for (size_t i = 0; i < len && !cursor.cut; ) {
		u32 code;

		i += pcflcd_decode(&bytes[i], len - i, &code);
		if (code == '\n')
			cursor = (struct pcflcd_cursor) { .y = cursor.y + 1 };
		else if (code != '\r' || i == len || bytes[i] != '\n')
			pcflcd_put(text, &cursor, code);
	}

	return cursor;
}

/* Whether pcflcd_text_write() would cut nothing. */
bool pcflcd_text_fits(const struct pcflcd_glass *glass, unsigned int y, const u8 *bytes, size_t len)
{
	struct pcflcd_text trial = { .glass = glass };

	return !pcflcd_put_lines(&trial, y, bytes, len).cut;
}

/* Writes over the lines from @y on. Returns the one in which it ends. */
unsigned int pcflcd_text_write(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len)
{
	return pcflcd_put_lines(text, y, bytes, len).y;
}

/* Replaces one line; a newline is a character like any other. Returns whether all of it fits. */
bool pcflcd_text_write_line(struct pcflcd_text *text, unsigned int y, const u8 *bytes, size_t len)
{
	struct pcflcd_cursor cursor = { .y = y };
	u32 code;

	for (size_t i = 0; i < len && !cursor.cut; ) {
		i += pcflcd_decode(&bytes[i], len - i, &code);
		pcflcd_put(text, &cursor, code);
	}
	pcflcd_text_erase(text, cursor.x, y);

	return !cursor.cut;
}

/*
 * Fills a line with bytes that do not fit, starting at @from and going round
 * their end. Returns the offset of what it has put in the second position.
 */
size_t pcflcd_text_write_round(struct pcflcd_text *text, unsigned int y, const u8 *bytes,
			       size_t len, size_t from)
{
	struct pcflcd_cursor cursor = { .y = y };
	unsigned int positions = 0;
	size_t second = from;

	for (size_t i = from; !cursor.cut; i %= len) {
		size_t start = i;
		u32 code;

		i += pcflcd_decode(&bytes[i], len - i, &code);
		if (pcflcd_put(text, &cursor, code) && ++positions == 2)
			second = start;
	}

	return second;
}

/* Returns the character to put at the cursor, which this may have moved back. */
static u32 pcflcd_decode_typed(struct pcflcd_text *text, struct pcflcd_typist *typist, u8 byte)
{
	struct pcflcd_cursor *cursor = &typist->cursor;
	u32 code;

	if (utf8_is_lead(byte)) {
		typist->n_pending = 0;
		typist->start = *cursor;
	} else if (!utf8_is_tail(byte) || !typist->n_pending ||
		   typist->n_pending == PCFLCD_UTF8_MAX) {
		typist->n_pending = 0;
		return byte;
	}

	typist->covered[typist->n_pending] = pcflcd_get_cell(text, cursor->x, cursor->y);
	typist->pending[typist->n_pending++] = byte;
	if (pcflcd_decode(typist->pending, typist->n_pending, &code) == 1)
		return byte;

	*cursor = typist->start;
	for (unsigned int i = 0; i < typist->n_pending - 1; i++)
		pcflcd_set_cell(text, cursor->x + i, cursor->y, typist->covered[i]);
	typist->n_pending = 0;

	return code;
}

void pcflcd_text_type(struct pcflcd_text *text, struct pcflcd_typist *typist, u8 byte)
{
	pcflcd_put(text, &typist->cursor, pcflcd_decode_typed(text, typist, byte));
}

/* Blanks a line from @x on. */
void pcflcd_text_erase(struct pcflcd_text *text, unsigned int x, unsigned int y)
{
	for (; pcflcd_has_position(text->glass, x, y); x++)
		pcflcd_set_cell(text, x, y, PCFLCD_BLANK_CELL);
}

/* Moves a line that exists by a position, round its ends. */
void pcflcd_text_rotate(struct pcflcd_text *text, unsigned int y, bool left)
{
	unsigned int last = text->glass->lines[y].length - 1;
	struct pcflcd_cell carried = pcflcd_get_cell(text, left ? 0 : last, y);

	for (unsigned int i = 0; i <= last; i++) {
		unsigned int x = left ? last - i : i;
		struct pcflcd_cell displaced = pcflcd_get_cell(text, x, y);

		pcflcd_set_cell(text, x, y, carried);
		carried = displaced;
	}
}

/* Writes the text to a page, without blanks at the ends of lines or of the whole. */
size_t pcflcd_text_read(const struct pcflcd_text *text, char *page)
{
	const size_t room = PAGE_SIZE - PCFLCD_UTF8_MAX - sizeof(text->cells->marks) - 2;
	size_t len = 0, text_end = 0;

	for (unsigned int y = 0; y < text->glass->n_lines && len < room; y++) {
		size_t line_end = len;

		for (unsigned int x = 0; x < text->glass->lines[y].length && len < room; x++) {
			struct pcflcd_cell cell = pcflcd_get_cell(text, x, y);

			len += max(utf32_to_utf8(cell.code, &page[len], PCFLCD_UTF8_MAX), 0);
			for (unsigned int i = 0; i < ARRAY_SIZE(cell.marks) && cell.marks[i]; i++)
				page[len++] = cell.marks[i];

			if (cell.code != ' ' || cell.marks[0]) {
				line_end = len;
				text_end = len;
			}
		}

		len = line_end;
		page[len++] = '\n';
	}

	page[text_end] = '\n';
	return text_end + 1;
}
