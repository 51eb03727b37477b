// SPDX-License-Identifier: GPL-2.0
/* The rules of text: decoding, folding points and colons, and reading back. */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../internal.h"
#include "text.h"

#define PCFLCD_POINT		BIT(0)
#define PCFLCD_COLON		BIT(1)
#define PCFLCD_ALL_MARKS	(PCFLCD_POINT | PCFLCD_COLON)

#define PCFLCD_UTF8_MAX		4

/* Takes one character, or a byte of Latin-1. Returns how many bytes that was. */
unsigned int pcflcd_text_decode(const u8 *bytes, size_t len, u32 *code)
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

/* Positions off the glass are ignored. */
void pcflcd_text_set(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x, unsigned int y,
		     struct pcflcd_cell cell)
{
	struct pcflcd_cell *place = pcflcd_text_cell(&lcd->glass, bank, x, y);

	if (!place)
		return;

	*place = cell;
	if (lcd->lines[y].scrolling == bank)
		lcd->lines[y].scrolling = NULL;

	if (lcd->glass.digits)
		bank->repaint = true;
	else
		pcflcd_paint_cell(lcd, bank, x, y);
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

static void pcflcd_fold(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x,
			unsigned int y, char mark)
{
	struct pcflcd_cell cell = *pcflcd_text_cell(&lcd->glass, bank, x, y);
	bool after_other = cell.marks[0] && pcflcd_mark(cell.marks[0]) != pcflcd_mark(mark);

	cell.marks[after_other] = mark;
	pcflcd_text_set(lcd, bank, x, y, cell);
}

/**
 * pcflcd_text_put() - write a character at a cursor
 * @lcd: the display
 * @bank: where to, or NULL to only move the cursor
 * @cursor: the cursor
 * @code: the character
 *
 * Return: whether it needs a position of its own, be there one left or not.
 */
bool pcflcd_text_put(struct pcflcd *lcd, struct pcflcd_bank *bank, struct pcflcd_cursor *cursor,
		     u32 code)
{
	const struct pcflcd_glass *glass = &lcd->glass;
	u8 mark = pcflcd_mark(code);

	if (pcflcd_takes_no_room(code))
		return false;

	if (pcflcd_can_fold(glass, cursor, code)) {
		if (bank)
			pcflcd_fold(lcd, bank, cursor->x - 1, cursor->y, code);
		cursor->spent |= mark;
		return false;
	}

	if (!pcflcd_has_position(glass, cursor->x, cursor->y)) {
		/* The point of a digit that was cut must not land on an earlier one. */
		cursor->spent = PCFLCD_ALL_MARKS;
		cursor->cut = true;
		return true;
	}

	if (bank)
		pcflcd_text_set(lcd, bank, cursor->x, cursor->y,
				(struct pcflcd_cell) { .code = code });
	cursor->x++;
	cursor->spent = mark;

	return true;
}

/* Blanks a line from @x on. */
void pcflcd_text_erase(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x, unsigned int y)
{
	for (; pcflcd_has_position(&lcd->glass, x, y); x++)
		pcflcd_text_set(lcd, bank, x, y, PCFLCD_BLANK_CELL);
}

/* Empties the text, and leaves the picture as it is. */
void pcflcd_text_forget(struct pcflcd *lcd, struct pcflcd_bank *bank)
{
	for (unsigned int i = 0; i < lcd->glass.n_positions; i++)
		bank->cells[i] = PCFLCD_BLANK_CELL;

	for (unsigned int y = 0; y < lcd->glass.n_lines; y++)
		if (lcd->lines[y].scrolling == bank)
			lcd->lines[y].scrolling = NULL;

	bank->repaint = false;
}

/* Blanks all digits, or else the whole matrix. */
void pcflcd_text_clear(struct pcflcd *lcd, struct pcflcd_bank *bank)
{
	pcflcd_text_forget(lcd, bank);

	if (lcd->glass.digits)
		bank->repaint = true;
	else
		memset(bank->pixels, 0, pcflcd_bank_pixel_bytes(lcd));
}

/* Returns the line in which it ends, or -EOVERFLOW. */
static int pcflcd_put_lines(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int y,
			    const u8 *text, size_t len)
{
	struct pcflcd_cursor cursor = { .y = y };

	for (size_t i = 0; i < len && !cursor.cut; ) {
		u32 code;

		i += pcflcd_text_decode(&text[i], len - i, &code);
		if (code == '\n')
			cursor = (struct pcflcd_cursor) { .y = cursor.y + 1 };
		else if (code != '\r' || i == len || text[i] != '\n')
			pcflcd_text_put(lcd, bank, &cursor, code);
	}

	return cursor.cut ? -EOVERFLOW : cursor.y;
}

/* Replaces the text from line @y on. Returns its last line, or -EOVERFLOW and does nothing. */
int pcflcd_text_replace(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int y,
			const u8 *text, size_t len)
{
	if (pcflcd_put_lines(lcd, NULL, y, text, len) < 0)
		return -EOVERFLOW;

	if (!y)
		pcflcd_text_clear(lcd, bank);
	for (unsigned int rest = y; y && rest < lcd->glass.n_lines; rest++)
		pcflcd_text_erase(lcd, bank, 0, rest);

	return pcflcd_put_lines(lcd, bank, y, text, len);
}

/* Writes the text to a page, without blanks at the ends of lines or of the whole. */
size_t pcflcd_text_show(const struct pcflcd *lcd, const struct pcflcd_bank *bank, char *page)
{
	const size_t room = PAGE_SIZE - PCFLCD_UTF8_MAX - sizeof(bank->cells->marks) - 2;
	size_t len = 0, text_end = 0;

	for (unsigned int y = 0; y < lcd->glass.n_lines && len < room; y++) {
		const struct pcflcd_cell *cell;
		size_t line_end = len;

		for (unsigned int x = 0; len < room; x++) {
			cell = pcflcd_text_cell(&lcd->glass, bank, x, y);
			if (!cell)
				break;

			len += max(utf32_to_utf8(cell->code, &page[len], PCFLCD_UTF8_MAX), 0);
			for (unsigned int i = 0; i < ARRAY_SIZE(cell->marks) && cell->marks[i]; i++)
				page[len++] = cell->marks[i];

			if (cell->code != ' ' || cell->marks[0]) {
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
