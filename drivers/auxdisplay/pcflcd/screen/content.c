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
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

static struct pcflcd_bank *pcflcd_draw_bank(struct pcflcd_screen *screen)
{
	struct pcflcd_settings settings = pcflcd_screen_settings(screen);

	lockdep_assert_held(&screen->content_lock);

	return &screen->banks[pcflcd_draw_index(&settings)];
}

/* Returns what has changed in a line. The last writer owns it, so a change ends any scrolling. */
static struct pcflcd_span pcflcd_take_dirty(struct pcflcd_screen *screen,
					    struct pcflcd_bank *bank, unsigned int y)
{
	struct pcflcd_row *row = &bank->text.lines[y].shown;
	struct pcflcd_span span = row->dirty;

	row->dirty = (struct pcflcd_span) { };
	if (span.end && screen->scrolling[y] == bank)
		screen->scrolling[y] = NULL;

	return span;
}

static void pcflcd_redraw_cell(struct pcflcd_screen *screen, const struct pcflcd_bank *bank,
			       unsigned int x, unsigned int y)
{
	struct pcflcd_pixels pixels = pcflcd_bank_pixels(screen, bank);

	pcflcd_paint_cell(&screen->glass->matrix, x, y, bank->text.lines[y].shown.cells[x].code,
			  &screen->glyphs, &pixels);
}

static void pcflcd_update_picture(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	for (unsigned int y = 0; y < screen->glass->n_lines; y++) {
		const struct pcflcd_row *row = &bank->text.lines[y].shown;
		struct pcflcd_span span = pcflcd_take_dirty(screen, bank, y);

		if (span.end && row->digits) {
			bank->digits_dirty = true;
			continue;
		}

		for (unsigned int x = span.first; x < span.end; x++)
			pcflcd_redraw_cell(screen, bank, x, y);
	}
}

/* Empties the text, and leaves the picture as it is. */
static void pcflcd_forget_text(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	for (unsigned int y = 0; y < screen->glass->n_lines; y++) {
		pcflcd_text_erase(&bank->text, y);
		pcflcd_take_dirty(screen, bank, y);
	}

	bank->digits_dirty = false;
	bank->has_boot_text = false;
}

/* Blanks all digits, or else the whole matrix. */
static void pcflcd_clear_text(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	pcflcd_forget_text(screen, bank);

	if (screen->glass->digits) {
		bank->digits_dirty = true;
	} else {
		struct pcflcd_pixels pixels = pcflcd_bank_pixels(screen, bank);

		memset(pixels.bytes, 0, pcflcd_pixel_bytes(&pixels));
	}
}

/* The bank that takes writes, for one that would leave some of the boot text standing. */
static struct pcflcd_bank *pcflcd_begin_write(struct pcflcd_screen *screen)
{
	struct pcflcd_bank *bank = pcflcd_draw_bank(screen);

	if (bank->has_boot_text)
		pcflcd_clear_text(screen, bank);

	return bank;
}

/* Replaces the text from line @y on. Returns its last line, or -EOVERFLOW and does nothing. */
int pcflcd_screen_replace_text(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len)
{
	struct pcflcd_bank *bank;
	unsigned int last;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	if (!pcflcd_text_fits(&bank->text, y, bytes, len))
		return -EOVERFLOW;

	if (!y || bank->has_boot_text)
		pcflcd_clear_text(screen, bank);
	if (y) {
		for (unsigned int rest = y; rest < screen->glass->n_lines; rest++)
			pcflcd_text_erase(&bank->text, rest);
	}

	last = pcflcd_text_write(&bank->text, y, bytes, len);
	pcflcd_update_picture(screen, bank);

	return last;
}

/* Gives a new screen the alignment and the text that the glass starts with. */
int pcflcd_screen_init_text(struct pcflcd_screen *screen)
{
	const char *text = screen->glass->boot_text;
	int ret;

	ret = pcflcd_screen_set_align(screen, screen->glass->align);
	if (ret)
		return ret;

	if (!text)
		return 0;

	ret = pcflcd_screen_replace_text(screen, 0, text, strlen(text));
	if (ret < 0)
		return ret;

	guard(mutex)(&screen->content_lock);
	screen->banks[0].has_boot_text = true;

	return 0;
}

/* For a writer that the screen does not see, as it draws on the pixels. */
void pcflcd_screen_drop_boot_text(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	if (screen->banks[0].has_boot_text && !screen->glass->digits)
		pcflcd_clear_text(screen, &screen->banks[0]);
}

enum pcflcd_align pcflcd_screen_align(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	return screen->banks[0].text.align;
}

/* Most displays are never aligned, and need not pay for it. */
static int pcflcd_alloc_written(struct pcflcd_screen *screen)
{
	unsigned int n_cells = pcflcd_written_cells(screen->glass);

	if (screen->written)
		return 0;

	screen->written = kvcalloc(screen->n_banks * n_cells, sizeof(*screen->written), GFP_KERNEL);
	if (!screen->written)
		return -ENOMEM;

	for (unsigned int i = 0; i < screen->n_banks; i++)
		pcflcd_text_init_written(&screen->banks[i].text, screen->written + i * n_cells);

	return 0;
}

static void pcflcd_align_line(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			      unsigned int y)
{
	struct pcflcd_bank *scrolling = screen->scrolling[y];

	/* A message that moves keeps no characters. One that is held does, and is laid out anew. */
	if (scrolling == bank && !bank->text.lines[y].written.used)
		return;

	pcflcd_text_align_line(&bank->text, y);
	pcflcd_update_picture(screen, bank);
	screen->scrolling[y] = scrolling;
}

/* Lays out anew all text that stands still. */
int pcflcd_screen_set_align(struct pcflcd_screen *screen, enum pcflcd_align align)
{
	guard(mutex)(&screen->content_lock);

	if (align == screen->banks[0].text.align)
		return 0;
	if (pcflcd_alloc_written(screen))
		return -ENOMEM;

	screen->input.n_pending = 0;
	for (unsigned int i = 0; i < screen->n_banks; i++) {
		struct pcflcd_bank *bank = &screen->banks[i];

		bank->text.align = align;
		for (unsigned int y = 0; y < screen->glass->n_lines; y++)
			pcflcd_align_line(screen, bank, y);
	}

	return 0;
}

/* With an alignment the cursor counts characters, of which there are more than positions. */
unsigned int pcflcd_screen_max_columns(const struct pcflcd_screen *screen)
{
	return pcflcd_line_capacity(screen->glass, screen->glass->n_columns);
}

/* Those of the longest line, as the cursor counts them now. */
unsigned int pcflcd_screen_columns(struct pcflcd_screen *screen)
{
	if (pcflcd_screen_align(screen) == PCFLCD_ALIGN_NONE)
		return screen->glass->n_columns;

	return pcflcd_screen_max_columns(screen);
}

size_t pcflcd_screen_read_text(struct pcflcd_screen *screen, char *page)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_read(&pcflcd_draw_bank(screen)->text, page);
}

void pcflcd_screen_clear_text(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_clear_text(screen, pcflcd_draw_bank(screen));
}

/* Moves each line by a position, round its ends. */
void pcflcd_screen_rotate_text(struct pcflcd_screen *screen, bool left)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	screen->input.n_pending = 0;
	for (unsigned int y = 0; y < screen->glass->n_lines; y++)
		pcflcd_row_rotate(&bank->text.lines[y].shown, left);
	pcflcd_update_picture(screen, bank);
}

/* Writes a byte at the cursor, and returns the cursor's new column. */
unsigned int pcflcd_screen_put_byte(struct pcflcd_screen *screen, u8 byte)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_begin_write(screen);

	pcflcd_text_put_byte(&bank->text, &screen->input, byte);
	pcflcd_update_picture(screen, bank);

	return screen->input.cursor.x;
}

/* Places the cursor, on the glass or off it. */
void pcflcd_screen_move_cursor(struct pcflcd_screen *screen, unsigned int x, unsigned int y)
{
	guard(mutex)(&screen->content_lock);
	screen->input.y = y;
	screen->input.cursor = (struct pcflcd_cursor) { .x = x };
	screen->input.n_pending = 0;
}

/* Places a cursor in column 0 after the line's sign. Returns whether there is one to pass. */
bool pcflcd_screen_skip_sign(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_skip_sign(&pcflcd_draw_bank(screen)->text, &screen->input);
}

/* Blanks the cursor's line from a column on. */
void pcflcd_screen_erase_from(struct pcflcd_screen *screen, unsigned int x)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_begin_write(screen);

	pcflcd_text_erase_from(&bank->text, &screen->input, x);
	pcflcd_update_picture(screen, bank);
}

static void pcflcd_scroll_message(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
				  unsigned int y, struct pcflcd_message *message)
{
	message->next = pcflcd_text_write_scrolled(&bank->text, y, message->bytes, message->len,
						   message->next);
	pcflcd_update_picture(screen, bank);
	screen->scrolling[y] = bank;
}

/* Cuts a message that is not to move as /dev/lcd would, or 123456 would stand as 1234. */
static void pcflcd_hold_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message)
{
	struct pcflcd_bank *bank = screen->scrolling[y];

	if (!bank || bank->text.align == PCFLCD_ALIGN_NONE)
		return;

	pcflcd_text_write_line(&bank->text, y, message->bytes, message->len);
	message->next = 0;
	pcflcd_update_picture(screen, bank);
	screen->scrolling[y] = bank;
}

/*
 * Replaces a line. Returns whether the message is too long, and has begun to
 * scroll. With @hold the scrolling is stopped from the start.
 */
bool pcflcd_screen_start_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message, bool hold)
{
	struct pcflcd_bank *bank;

	if (y >= screen->glass->n_lines)
		return false;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_begin_write(screen);

	screen->scrolling[y] = NULL;
	message->next = 0;
	if (pcflcd_text_write_line(&bank->text, y, message->bytes, message->len))
		pcflcd_update_picture(screen, bank);
	else
		pcflcd_scroll_message(screen, bank, y, message);
	if (hold)
		pcflcd_hold_message(screen, y, message);

	return screen->scrolling[y];
}

/* For when scrolling is stopped. Does nothing if the message fits, or has been overwritten. */
void pcflcd_screen_pause_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		pcflcd_hold_message(screen, y, message);
}

/* Scrolls on, in the bank where it began. Returns false if something else has written there. */
bool pcflcd_screen_step_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y >= screen->glass->n_lines || !screen->scrolling[y])
		return false;

	pcflcd_scroll_message(screen, screen->scrolling[y], y, message);

	return true;
}

/* The map is read at each change of the text, until it is replaced. */
void pcflcd_screen_set_map(struct pcflcd_screen *screen, unsigned int y, struct pcflcd_map map)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		screen->maps[y] = map;
}

/* Programs print a glyph first and define it later, as an HD44780 allows: so redraw it. */
void pcflcd_screen_define_glyph(struct pcflcd_screen *screen, unsigned int glyph,
				const u8 rows[PCFLCD_GLYPH_ROWS])
{
	const struct pcflcd_glass *glass = screen->glass;

	if (glass->digits || glyph >= PCFLCD_CUSTOM_GLYPHS)
		return;

	guard(mutex)(&screen->content_lock);
	memcpy(screen->glyphs.rows[glyph], rows, PCFLCD_GLYPH_ROWS);

	for (unsigned int index = 0; index < screen->n_banks; index++) {
		struct pcflcd_bank *bank = &screen->banks[index];

		for (unsigned int i = 0; i < glass->n_positions; i++) {
			unsigned int x = i % glass->n_columns, y = i / glass->n_columns;

			if (bank->text.lines[y].shown.cells[x].code == glyph)
				pcflcd_redraw_cell(screen, bank, x, y);
		}
	}
}

/* All that a bank lights but its matrix. */
void pcflcd_bank_elements(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			  unsigned long *lit)
{
	const struct pcflcd_glass *glass = screen->glass;

	lockdep_assert_held(&screen->content_lock);

	if (bank->digits_dirty) {
		/* What was set by number stays only where the glass has nothing. */
		bitmap_andnot(bank->elements, bank->elements, glass->used, glass->n_elements);
		for (unsigned int y = 0; y < glass->n_lines; y++)
			pcflcd_paint_digits(&bank->text.lines[y].shown, bank->elements);
		bank->digits_dirty = false;
	}

	bitmap_copy(lit, bank->elements, glass->n_elements);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		pcflcd_paint_icon(&glass->icons[i], READ_ONCE(screen->icon_levels[i]), lit);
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
	for (unsigned int i = 0; i < screen->glass->n_icons; i++) {
		const struct pcflcd_icon *icon = &screen->glass->icons[i];

		for (unsigned int step = 0; step < icon->n_elements; step++)
			__clear_bit(icon->elements[step], bank->elements);
	}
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
