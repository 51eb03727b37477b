// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and changes the banks. A bank is one whole picture: its text, a bitmap of lit
 * elements, and the pixels of a matrix. The code in text/ edits the characters, and this
 * file then draws them. Text on a matrix is drawn into the pixels at once, because fbdev
 * may draw over it next. Text on digits is drawn into the bitmap only when the elements are
 * read or a frame is composed.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* Return the bank (stored picture) that is selected for writing. It need not be on the glass. */
static struct pcflcd_bank *pcflcd_draw_bank(struct pcflcd_screen *screen)
{
	struct pcflcd_settings settings = pcflcd_screen_get_settings(screen);

	lockdep_assert_held(&screen->content_lock);

	return &screen->banks[pcflcd_draw_index(&settings)];
}

/*
 * Return the range of changed digits or character cells in line @y, and reset the record of
 * changes. A change also stops any message that scrolls in that line, so that the message
 * does not overwrite the newer text.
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
 * Draw the changes to the text of @bank. Character cells of a matrix are drawn into the
 * pixels at once. Digits are only flagged, and pcflcd_bank_elements() draws them later.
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

/*
 * Discard the characters that are stored in @bank, without changing what the glass shows.
 * What they have already drawn (segments of digits, or dots of a matrix) stays lit.
 */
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
 * Discard the characters that are stored in @bank, and blank the digits. If the glass has
 * no digits, blank the whole matrix instead, including anything that fbdev drew.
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
 * Return the bank (stored picture) that is selected for writing. If it still has the boot
 * text from the device tree, clear that text first. Otherwise a write that changes only
 * part of the text would leave the rest of the boot text on the glass.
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
 * Replace line @y, which must exist, with @bytes, and leave the other lines alone. Return 0. If
 * the text does not fit, change nothing and return -EOVERFLOW.
 */
int pcflcd_screen_replace_line(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len)
{
	struct pcflcd_bank *bank;
	ssize_t ret;

	guard(mutex)(&screen->content_lock);
	bank = pcflcd_draw_bank(screen);

	ret = pcflcd_text_check_line(&bank->text, y, bytes, len);
	if (ret < 0)
		return ret;

	if (bank->has_boot_text)
		pcflcd_clear_text(screen, bank);
	pcflcd_text_write_line(&bank->text, y, bytes, ret);
	pcflcd_update_picture(screen, bank);

	return 0;
}

/*
 * Apply the alignment and the boot text from the node of @dev to a new @screen. Return 0,
 * -ENOMEM, or -EINVAL after logging that the boot text does not fit.
 */
int pcflcd_screen_init_text(struct device *dev, struct pcflcd_screen *screen)
{
	const struct pcflcd_glass *glass = screen->glass;
	const char *text = glass->boot_text;
	int ret;

	ret = pcflcd_screen_set_align(screen, glass->align);
	if (ret)
		return ret;

	if (!text)
		return 0;

	if (pcflcd_screen_replace_text(screen, 0, text, strlen(text)) < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: nxp,boot-text does not fit on the glass, which has %ux%u characters; shorten the text\n",
				     dev_fwnode(dev), glass->n_columns, glass->n_lines);

	guard(mutex)(&screen->content_lock);
	screen->banks[0].has_boot_text = true;

	return 0;
}

/*
 * Clear the boot text (the start-up text from the device tree) if it is still on the
 * matrix. The framebuffer code calls this function before a program draws, because nothing
 * here can detect direct writes to the pixels.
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
 * Allocate the memory in which lines that are aligned left or right keep their characters as
 * they were written. This is done on first use, because most displays never set an alignment.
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
	 * Leave a scrolling message alone, because it has no stored characters to lay out.
	 * A message whose scrolling is paused does have them.
	 */
	if (scrolling == bank && !bank->text.lines[y].written.used)
		return;

	pcflcd_text_align_line(&bank->text, y);
	pcflcd_update_picture(screen, bank);
	/* pcflcd_update_picture() cleared this entry, but a paused message may resume. */
	screen->scrolling[y] = scrolling;
}

/*
 * Set the alignment, and lay out the text of every bank (stored picture) again, except for
 * messages that are scrolling. Return 0 or -ENOMEM.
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
 * Return the most columns that /dev/lcd can have in a line, under any alignment. If the
 * text is aligned left or right, each written character is a column. A line then has more
 * columns than digits, because a point, a sign or a unit such as "°C" may need no digit.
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

/*
 * Copy the text of the bank (stored picture) that is selected for writing to the sysfs
 * buffer @page. Return the length of the text.
 */
size_t pcflcd_screen_read_text(struct pcflcd_screen *screen, char *page)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_read(&pcflcd_draw_bank(screen)->text, 0, screen->glass->n_lines, page);
}

/* As pcflcd_screen_read_text(), but copy only line @y, which must exist. */
size_t pcflcd_screen_read_line(struct pcflcd_screen *screen, unsigned int y, char *page)
{
	guard(mutex)(&screen->content_lock);

	return pcflcd_text_read(&pcflcd_draw_bank(screen)->text, y, 1, page);
}

void pcflcd_screen_clear_text(struct pcflcd_screen *screen)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_clear_text(screen, pcflcd_draw_bank(screen));
}

/*
 * Move the text of every line by one digit or character cell to the left or right. The
 * character that leaves at one end of a line comes back at the other end.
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
 * A sign or a point before the first digit of a line can have an element of its own, and
 * then has no column. If either is lit and the cursor is in column 0, place the cursor
 * after them and return true. The next character then leaves them lit.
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
 * Show a message that is too long for line @y while its scrolling is paused. If the text is
 * aligned left or right, show the start of the message, cut without falsifying a number:
 * "123456" on four digits shows dashes, not 1234. With PCFLCD_ALIGN_NONE, the line stays as
 * it is.
 */
static void pcflcd_show_paused_message(struct pcflcd_screen *screen, unsigned int y,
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
 * @paused if scrolling is stopped, so that such a message starts out paused.
 */
bool pcflcd_screen_start_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message, bool paused)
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
	if (paused)
		pcflcd_show_paused_message(screen, y, message);

	return screen->scrolling[y];
}

/*
 * Call this function when @message stops scrolling. If the text is aligned left or right,
 * line @y then shows the start of the message, or dashes if cutting it would falsify a
 * number on digits. Nothing changes if the message fits or has been overwritten.
 */
void pcflcd_screen_pause_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message)
{
	guard(mutex)(&screen->content_lock);

	if (y < screen->glass->n_lines)
		pcflcd_show_paused_message(screen, y, message);
}

/*
 * Scroll @message by one step, in the bank (stored picture) in which it was started. Return
 * false, and change nothing, if something else has written to that line since.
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
 * Set the character-to-segment maps of line @y. They take effect at the next change of the
 * text. The tables are not copied, so they must stay valid until they are replaced.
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
 * Fill the bitmap @lit with the elements that the picture @bank lights and those of the lit
 * icons. The dots of the matrix are left out. If the text on the digits has changed, draw
 * it into @bank->elements first.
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

/*
 * Fill the bitmap @lit with the lit elements of the bank (stored picture) that is selected
 * for writing. Lit icons are included, and the dots of the matrix are not.
 */
void pcflcd_screen_read_elements(struct pcflcd_screen *screen, unsigned long *lit)
{
	guard(mutex)(&screen->content_lock);
	pcflcd_bank_elements(screen, pcflcd_draw_bank(screen), lit);
}

/*
 * In the bank (stored picture) that is selected for writing, light exactly the elements in
 * @lit, and discard the stored characters. Bits of @lit that belong to an icon are ignored,
 * so each icon stays under the control of its LED class device.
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

/* The functions below are for a PCF8577C used as a GPIO expander. It has no text or icons. */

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
