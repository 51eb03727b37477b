// SPDX-License-Identifier: GPL-2.0
/*
 * What is in the banks. text.c changes the text, and this has the picture
 * follow: dots at once, as fbdev may draw over them next, and digits when
 * someone looks.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "internal.h"

static struct pcflcd_bank *pcflcd_draw_bank(struct pcflcd_screen *screen)
{
	struct pcflcd_settings settings = pcflcd_screen_settings(screen);

	lockdep_assert_held(&screen->content_lock);

	return &screen->banks[pcflcd_draw_index(&settings)];
}

/* The last writer owns a line. */
static void pcflcd_stop_scrolling(struct pcflcd_screen *screen, const struct pcflcd_bank *bank,
				  struct pcflcd_span span)
{
	for (unsigned int y = 0; y < screen->glass->n_lines; y++) {
		const struct pcflcd_line *line = &screen->glass->lines[y];

		if (screen->lines[y].scrolling == bank && span.first < line->first + line->length &&
		    span.end > line->first)
			screen->lines[y].scrolling = NULL;
	}
}

static void pcflcd_follow_text(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	struct pcflcd_span span = pcflcd_text_take_touched(&bank->text);

	if (span.first == span.end)
		return;

	pcflcd_stop_scrolling(screen, bank, span);
	if (screen->glass->digits) {
		bank->repaint = true;
		return;
	}

	for (unsigned int i = span.first; i < span.end; i++)
		pcflcd_paint_cell(&bank->text, i, &screen->glyphs, bank->pixels);
}

/* Empties the text, and leaves the picture as it is. */
static void pcflcd_forget_text(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	pcflcd_text_init(&bank->text, screen->glass, bank->text.cells);
	pcflcd_stop_scrolling(screen, bank, (struct pcflcd_span) { 0, screen->glass->n_positions });
	bank->repaint = false;
}

/* Blanks all digits, or else the whole matrix. */
static void pcflcd_clear(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	pcflcd_forget_text(screen, bank);

	if (screen->glass->digits)
		bank->repaint = true;
	else
		memset(bank->pixels, 0, pcflcd_pixel_bytes(&screen->glass->matrix));
}

/* Replaces the text from line @y on. Returns its last line, or -EOVERFLOW and does nothing. */
int pcflcd_screen_replace_text(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len)
{
	struct pcflcd_bank *bank;
	unsigned int last;

	if (!pcflcd_text_fits(screen->glass, y, bytes, len))
		return -EOVERFLOW;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	if (!y)
		pcflcd_clear(screen, bank);
	for (unsigned int rest = y; y && rest < screen->glass->n_lines; rest++)
		pcflcd_text_erase(&bank->text, 0, rest);

	last = pcflcd_text_write(&bank->text, y, bytes, len);
	pcflcd_follow_text(screen, bank);

	return last;
}

size_t pcflcd_screen_read_text(struct pcflcd_screen *screen, char *page)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_read(&pcflcd_draw_bank(screen)->text, page);
}

void pcflcd_screen_clear_text(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_clear(screen, pcflcd_draw_bank(screen));
}

/* Moves each line by a position, round its ends. */
void pcflcd_screen_rotate_text(struct pcflcd_screen *screen, bool left)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	screen->typist.n_pending = 0;
	for (unsigned int y = 0; y < screen->glass->n_lines; y++)
		pcflcd_text_rotate(&bank->text, y, left);
	pcflcd_follow_text(screen, bank);
}

/* Writes a byte at the cursor, and returns the cursor's new column. */
unsigned int pcflcd_screen_type(struct pcflcd_screen *screen, u8 byte)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	pcflcd_text_type(&bank->text, &screen->typist, byte);
	pcflcd_follow_text(screen, bank);

	return screen->typist.cursor.x;
}

/* Places the cursor, on the glass or off it. */
void pcflcd_screen_move_cursor(struct pcflcd_screen *screen, unsigned int x, unsigned int y)
{
	guard(mutex)(&screen->content_lock);
	screen->typist = (struct pcflcd_typist) { .cursor = { .x = x, .y = y } };
}

/* Blanks the cursor's line from a column on. */
void pcflcd_screen_erase_from(struct pcflcd_screen *screen, unsigned int x)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	pcflcd_text_erase(&bank->text, x, screen->typist.cursor.y);
	pcflcd_follow_text(screen, bank);
}

static void pcflcd_scroll(struct pcflcd_screen *screen, struct pcflcd_bank *bank, unsigned int y,
			  struct pcflcd_message *message)
{
	message->next = pcflcd_text_write_round(&bank->text, y, message->bytes, message->len,
						message->next);
	pcflcd_follow_text(screen, bank);
	screen->lines[y].scrolling = bank;
}

/* Replaces a line. Returns whether the message is too long, and has begun to scroll. */
bool pcflcd_screen_start_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message)
{
	struct pcflcd_bank *bank;

	if (y >= screen->glass->n_lines)
		return false;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	screen->lines[y].scrolling = NULL;
	message->next = 0;
	if (pcflcd_text_write_line(&bank->text, y, message->bytes, message->len))
		pcflcd_follow_text(screen, bank);
	else
		pcflcd_scroll(screen, bank, y, message);

	return screen->lines[y].scrolling;
}

/* Scrolls on, in the bank where it began. Returns false if something else has written there. */
bool pcflcd_screen_step_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y >= screen->glass->n_lines || !screen->lines[y].scrolling)
		return false;

	pcflcd_scroll(screen, screen->lines[y].scrolling, y, message);

	return true;
}

/* The map is read at each change of the text, until it is replaced. */
void pcflcd_screen_set_map(struct pcflcd_screen *screen, unsigned int y, struct pcflcd_map map)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		screen->lines[y].map = map;
}

/* Programs print a glyph first and define it later, as an HD44780 allows: so redraw it. */
void pcflcd_screen_define_glyph(struct pcflcd_screen *screen, unsigned int glyph,
				const u8 rows[PCFLCD_GLYPH_ROWS])
{
	if (screen->glass->digits || glyph >= PCFLCD_CUSTOM_GLYPHS)
		return;

	guard(mutex)(&screen->content_lock);
	memcpy(screen->glyphs.rows[glyph], rows, PCFLCD_GLYPH_ROWS);

	for (unsigned int index = 0; index < screen->n_banks; index++) {
		struct pcflcd_bank *bank = &screen->banks[index];

		for (unsigned int i = 0; i < screen->glass->n_positions; i++)
			if (bank->text.cells[i].code == glyph)
				pcflcd_paint_cell(&bank->text, i, &screen->glyphs, bank->pixels);
	}
}

/* All that a bank lights but its matrix. */
void pcflcd_bank_elements(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			  unsigned long *lit)
{
	const struct pcflcd_glass *glass = screen->glass;

	lockdep_assert_held(&screen->content_lock);

	for (unsigned int y = 0; bank->repaint && y < glass->n_lines; y++)
		pcflcd_paint_digits(&bank->text, y, &screen->lines[y].map, bank->elements);
	bank->repaint = false;

	bitmap_copy(lit, bank->elements, glass->n_elements);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		pcflcd_paint_icon(&glass->icons[i], READ_ONCE(screen->levels[i]), lit);
}

void pcflcd_screen_read_elements(struct pcflcd_screen *screen, unsigned long *lit)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_bank_elements(screen, pcflcd_draw_bank(screen), lit);
}

/* Takes the place of the text. The icons keep their elements. */
void pcflcd_screen_replace_elements(struct pcflcd_screen *screen, const unsigned long *lit)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	pcflcd_forget_text(screen, bank);
	bitmap_copy(bank->elements, lit, screen->glass->n_elements);
	for (unsigned int i = 0; i < screen->glass->n_icons; i++)
		pcflcd_paint_icon(&screen->glass->icons[i], 0, bank->elements);
}

/* These three are for an expander, which has neither text nor icons. */

void pcflcd_screen_set_elements(struct pcflcd_screen *screen, const unsigned long *mask,
				const unsigned long *lit)
{
	unsigned long *elements;

	guard(mutex)(&screen->content_lock);
	elements = pcflcd_draw_bank(screen)->elements;
	bitmap_replace(elements, elements, lit, mask, screen->glass->n_elements);
}

bool pcflcd_screen_element(struct pcflcd_screen *screen, unsigned int element)
{
	guard(mutex)(&screen->content_lock);

	return element < screen->glass->n_elements &&
	       test_bit(element, pcflcd_draw_bank(screen)->elements);
}

void pcflcd_screen_set_element(struct pcflcd_screen *screen, unsigned int element, bool lit)
{
	guard(mutex)(&screen->content_lock);

	if (element < screen->glass->n_elements)
		__assign_bit(element, pcflcd_draw_bank(screen)->elements, lit);
}
