// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and changes the contents of the banks. The text engine (text/) edits the
 * characters, and this file then updates the picture. Text on a matrix is drawn into
 * the pixels at once, because fbdev may draw over it next. Text on digits is painted
 * only when the elements are read or a frame is composed.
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

/* Return the draw bank, which is the bank that takes writes. */
static struct pcflcd_bank *pcflcd_draw_bank(struct pcflcd_screen *screen)
{
	struct pcflcd_settings settings = pcflcd_screen_get_settings(screen);

	lockdep_assert_held(&screen->content_lock);

	return &screen->banks[pcflcd_draw_index(&settings)];
}

/*
 * Return the positions of line @y that have changed, and reset the record of changes. A
 * change also stops any message that scrolls in that line, so that the message does not
 * overwrite the newer text.
 */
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

/*
 * Bring the picture of @bank up to date after its text has changed. Cells of a matrix
 * are redrawn at once. Digits are only flagged, and pcflcd_bank_elements() paints them
 * later.
 */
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

/* Empty the text of @bank, but leave its elements and pixels as they are. */
static void pcflcd_forget_text(struct pcflcd_screen *screen, struct pcflcd_bank *bank)
{
	for (unsigned int y = 0; y < screen->glass->n_lines; y++) {
		pcflcd_text_erase(&bank->text, y);
		pcflcd_take_dirty(screen, bank, y);
	}

	bank->digits_dirty = false;
	bank->has_boot_text = false;
}

/*
 * Empty the text of @bank and blank its digits. If the glass has no digits, blank the
 * whole matrix instead, including anything that fbdev drew.
 */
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

/*
 * Return the draw bank, after clearing its boot text. Without this step, a write that
 * changes only part of the text would leave the rest of the boot text on the glass.
 */
static struct pcflcd_bank *pcflcd_begin_write(struct pcflcd_screen *screen)
{
	struct pcflcd_bank *bank = pcflcd_draw_bank(screen);

	if (bank->has_boot_text)
		pcflcd_clear_text(screen, bank);

	return bank;
}

/*
 * Replace all text from line @y on with @bytes, in which a newline starts the next
 * line. Return the number of the line in which the new text ends. If the text does not
 * fit, change nothing and return -EOVERFLOW.
 */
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

/*
 * Apply the alignment and the boot text from the device tree to a new screen. Return 0,
 * -ENOMEM, or -EOVERFLOW if the boot text does not fit.
 */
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

/*
 * Clear the boot text if it is on the matrix. fbdev calls this function before it
 * draws, because the screen cannot detect direct writes to the pixels.
 */
void pcflcd_screen_drop_boot_text(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	if (screen->banks[0].has_boot_text && !screen->glass->digits)
		pcflcd_clear_text(screen, &screen->banks[0]);
}

enum pcflcd_align pcflcd_screen_get_align(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	return screen->banks[0].text.align;
}

/*
 * Allocate the memory in which aligned lines keep their written characters. This is
 * done on first use, because most displays never set an alignment.
 */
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

/* Lay out line @y of @bank again after the alignment has changed. */
static void pcflcd_align_line(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			      unsigned int y)
{
	struct pcflcd_bank *scrolling = screen->scrolling[y];

	/*
	 * Leave a scrolling message alone, because it has no stored characters to lay
	 * out. A message that pcflcd_hold_message() has stopped does have them.
	 */
	if (scrolling == bank && !bank->text.lines[y].written.used)
		return;

	pcflcd_text_align_line(&bank->text, y);
	pcflcd_update_picture(screen, bank);
	/* Updating the picture cleared this entry, but a held message may scroll again later. */
	screen->scrolling[y] = scrolling;
}

/*
 * Set the alignment of all banks, and lay out their text again, except for messages
 * that are scrolling. Return 0 or -ENOMEM.
 */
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

/*
 * Return the most columns that /dev/lcd can have in a line, under any alignment. With
 * an alignment, a column is a written character. A line holds more characters than
 * positions, because points, signs and units may take no position.
 */
unsigned int pcflcd_screen_max_columns(const struct pcflcd_screen *screen)
{
	return pcflcd_line_capacity(screen->glass, screen->glass->n_columns);
}

/* Return how many columns /dev/lcd has in the longest line, under the current alignment. */
unsigned int pcflcd_screen_columns(struct pcflcd_screen *screen)
{
	if (pcflcd_screen_get_align(screen) == PCFLCD_ALIGN_NONE)
		return screen->glass->n_columns;

	return pcflcd_screen_max_columns(screen);
}

/* Copy the text of the draw bank to the sysfs buffer @page, and return its length. */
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

/*
 * Move the text of every line one position to the left or right. The character that
 * leaves at one end of a line comes back at the other end.
 */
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

/* Write a byte at the cursor, and return the new column of the cursor. */
unsigned int pcflcd_screen_put_byte(struct pcflcd_screen *screen, u8 byte)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_begin_write(screen);

	pcflcd_text_put_byte(&bank->text, &screen->input, byte);
	pcflcd_update_picture(screen, bank);

	return screen->input.cursor.x;
}

/* Move the cursor to column @x of line @y. The place does not have to be on the glass. */
void pcflcd_screen_move_cursor(struct pcflcd_screen *screen, unsigned int x, unsigned int y)
{
	guard(mutex)(&screen->content_lock);
	screen->input.y = y;
	screen->input.cursor = (struct pcflcd_cursor) { .x = x };
	screen->input.n_pending = 0;
}

/*
 * If the cursor is in column 0 of a line whose sign or leading point is lit, place the
 * cursor after those marks and return true. The next character then leaves the marks
 * lit.
 */
bool pcflcd_screen_skip_sign(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_skip_sign(&pcflcd_draw_bank(screen)->text, &screen->input);
}

/* Blank the line that the cursor is in, from column @x to its end. */
void pcflcd_screen_erase_from(struct pcflcd_screen *screen, unsigned int x)
{
	struct pcflcd_bank *bank;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_begin_write(screen);

	pcflcd_text_erase_from(&bank->text, &screen->input, x);
	pcflcd_update_picture(screen, bank);
}

/* Show the next scroll step of @message, and record that it scrolls in line @y of @bank. */
static void pcflcd_scroll_message(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
				  unsigned int y, struct pcflcd_message *message)
{
	message->next = pcflcd_text_write_scrolled(&bank->text, y, message->bytes, message->len,
						   message->next);
	pcflcd_update_picture(screen, bank);
	screen->scrolling[y] = bank;
}

/*
 * Show a message that is too long for line @y while its scrolling is stopped. With an
 * alignment, the message is cut as a reading from /dev/lcd is: "123456" on four digits
 * shows dashes, not a misleading 1234. Without an alignment, the line stays as it is.
 */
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
 * Replace line @y with @message. Return true if the message is too long for the line.
 * The caller then scrolls it by calling pcflcd_screen_step_message() at intervals. Set
 * @hold if scrolling is stopped, so that such a message starts out paused.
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

/*
 * Tell the screen that the caller has stopped scrolling @message. With an alignment,
 * the line then shows the message from its start, cut as a reading. Nothing changes if
 * the message fits or has been overwritten.
 */
void pcflcd_screen_pause_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		pcflcd_hold_message(screen, y, message);
}

/*
 * Scroll @message by one step, in the bank in which it was started. Return false, and
 * change nothing, if something else has written to that line since.
 */
bool pcflcd_screen_step_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y >= screen->glass->n_lines || !screen->scrolling[y])
		return false;

	pcflcd_scroll_message(screen, screen->scrolling[y], y, message);

	return true;
}

/*
 * Set the segment maps of line @y in all banks. They take effect at the next change of
 * the text. The screen does not copy the tables, so they must stay valid until they are
 * replaced.
 */
void pcflcd_screen_set_map(struct pcflcd_screen *screen, unsigned int y,
			   struct pcflcd_segment_map map)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		screen->maps[y] = map;
}

/*
 * Define a custom glyph of a matrix, and redraw every cell that shows the glyph.
 * Programs written for the HD44780 may print a glyph first and define it afterwards.
 */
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

/*
 * Fill the bitmap @lit with the elements that @bank lights, apart from the dots of the
 * matrix. The digits are painted first if their text has changed.
 */
void pcflcd_bank_elements(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			  unsigned long *lit)
{
	const struct pcflcd_glass *glass = screen->glass;

	lockdep_assert_held(&screen->content_lock);

	if (bank->digits_dirty) {
		/*
		 * Clear every element that belongs to a digit, an icon or the matrix.
		 * Any other element that was set by its number stays lit.
		 */
		bitmap_andnot(bank->elements, bank->elements, glass->used, glass->n_elements);
		for (unsigned int y = 0; y < glass->n_lines; y++)
			pcflcd_paint_digits(&bank->text.lines[y].shown, bank->elements);
		bank->digits_dirty = false;
	}

	bitmap_copy(lit, bank->elements, glass->n_elements);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		pcflcd_paint_icon(&glass->icons[i], READ_ONCE(screen->icon_levels[i]), lit);
}

/* Fill the bitmap @lit with the lit elements of the draw bank, apart from the matrix. */
void pcflcd_screen_read_elements(struct pcflcd_screen *screen, unsigned long *lit)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_bank_elements(screen, pcflcd_draw_bank(screen), lit);
}

/*
 * Light exactly the elements in @lit, and discard the text of the draw bank. Bits of
 * @lit that belong to an icon are ignored, so each icon stays under the control of its
 * LED.
 */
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

/* The functions below are for a GPIO expander, which has neither text nor icons. */

/* Set each element in @mask to its value in @lit. */
void pcflcd_screen_set_elements(struct pcflcd_screen *screen, const unsigned long *mask,
				const unsigned long *lit)
{
	unsigned long *elements;

	guard(mutex)(&screen->content_lock);
	elements = pcflcd_draw_bank(screen)->elements;
	bitmap_replace(elements, elements, lit, mask, screen->glass->n_elements);
}

bool pcflcd_screen_get_element(struct pcflcd_screen *screen, unsigned int element)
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
