// SPDX-License-Identifier: GPL-2.0
/* A display's side of /dev/lcd. */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "terminal.h"
#include "../internal.h"
#include "../screen/text.h"

#define UTF8_MAX		4
#define utf8_is_lead(byte)	((byte) >= 0xc0)
#define utf8_is_tail(byte)	(((byte) & 0xc0) == 0x80)

static bool charlcd = true;
module_param(charlcd, bool, 0444);
MODULE_PARM_DESC(charlcd, "Let a display take /dev/lcd without being asked (default: yes)");

/* A display has been given /dev/lcd, which ends the wait that charlcd=0 asks for. */
static bool asked;

/**
 * struct pcflcd_tty - the terminal of one display, under the display's spinlock
 * @terminal: as /dev/lcd sees it
 * @lcd: the display
 * @pending: bytes that may yet become one character
 * @n_pending: their number
 * @cursor: where the first of them went
 * @covered: what each of them replaced
 *
 * No call marks the end of a write, so a byte cannot wait to learn whether it
 * is UTF-8. It shows as Latin-1 at once, and is taken back if it was.
 */
struct pcflcd_tty {
	struct pcflcd_terminal terminal;
	struct pcflcd *lcd;
	u8 pending[UTF8_MAX];
	unsigned int n_pending;
	struct pcflcd_cursor cursor;
	struct pcflcd_cell covered[UTF8_MAX];
};

static struct pcflcd_tty *to_tty(struct pcflcd_terminal *terminal)
{
	return container_of(terminal, struct pcflcd_tty, terminal);
}

/* Returns the character to put at the cursor, which this may have moved back. */
static u32 pcflcd_tty_decode(struct pcflcd_tty *tty, struct pcflcd_bank *bank, u8 byte)
{
	struct pcflcd_cursor *cursor = &tty->lcd->settings.cursor;
	const struct pcflcd_cell *cell;
	u32 code;

	if (utf8_is_lead(byte)) {
		tty->n_pending = 0;
		tty->cursor = *cursor;
	} else if (!utf8_is_tail(byte) || !tty->n_pending || tty->n_pending == UTF8_MAX) {
		tty->n_pending = 0;
		return byte;
	}

	cell = pcflcd_text_cell(&tty->lcd->glass, bank, cursor->x, cursor->y);
	tty->covered[tty->n_pending] = cell ? *cell : PCFLCD_BLANK_CELL;
	tty->pending[tty->n_pending++] = byte;
	if (pcflcd_text_decode(tty->pending, tty->n_pending, &code) == 1)
		return byte;

	*cursor = tty->cursor;
	for (unsigned int i = 0; i < tty->n_pending - 1; i++)
		pcflcd_text_set(tty->lcd, bank, cursor->x + i, cursor->y, tty->covered[i]);
	tty->n_pending = 0;

	return code;
}

static unsigned int pcflcd_tty_put(struct pcflcd_terminal *terminal, u8 byte)
{
	struct pcflcd_tty *tty = to_tty(terminal);
	struct pcflcd *lcd = tty->lcd;
	unsigned int x = 0;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		struct pcflcd_bank *bank = pcflcd_draw_bank(lcd);
		u32 code = pcflcd_tty_decode(tty, bank, byte);

		pcflcd_text_put(lcd, bank, &lcd->settings.cursor, code);
		x = lcd->settings.cursor.x;
	}
	pcflcd_flush_soon(lcd);

	return x;
}

static void pcflcd_tty_move(struct pcflcd_terminal *terminal, unsigned int x, unsigned int y)
{
	struct pcflcd_tty *tty = to_tty(terminal);
	struct pcflcd *lcd = tty->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		tty->n_pending = 0;
		lcd->settings.cursor = (struct pcflcd_cursor) { .x = x, .y = y };
	}
	pcflcd_flush_soon(lcd);
}

static void pcflcd_tty_erase(struct pcflcd_terminal *terminal, unsigned int x)
{
	struct pcflcd *lcd = to_tty(terminal)->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		pcflcd_text_erase(lcd, pcflcd_draw_bank(lcd), x, lcd->settings.cursor.y);
	pcflcd_flush_soon(lcd);
}

static void pcflcd_tty_clear(struct pcflcd_terminal *terminal)
{
	struct pcflcd *lcd = to_tty(terminal)->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		pcflcd_text_clear(lcd, pcflcd_draw_bank(lcd));
	pcflcd_flush_soon(lcd);
}

static void pcflcd_rotate_line(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int y,
			       bool left)
{
	unsigned int last = lcd->glass.lines[y].length - 1;
	struct pcflcd_cell carried = *pcflcd_text_cell(&lcd->glass, bank, left ? 0 : last, y);

	for (unsigned int i = 0; i <= last; i++) {
		unsigned int x = left ? last - i : i;
		struct pcflcd_cell displaced = *pcflcd_text_cell(&lcd->glass, bank, x, y);

		pcflcd_text_set(lcd, bank, x, y, carried);
		carried = displaced;
	}
}

static void pcflcd_tty_rotate(struct pcflcd_terminal *terminal, bool left)
{
	struct pcflcd_tty *tty = to_tty(terminal);
	struct pcflcd *lcd = tty->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		tty->n_pending = 0;
		for (unsigned int y = 0; y < lcd->glass.n_lines; y++)
			pcflcd_rotate_line(lcd, pcflcd_draw_bank(lcd), y, left);
	}
	pcflcd_flush_soon(lcd);
}

static void pcflcd_tty_set(struct pcflcd_terminal *terminal, enum pcflcd_switch which, bool on)
{
	struct pcflcd *lcd = to_tty(terminal)->lcd;
	bool * const switches[PCFLCD_SWITCHES] = {
		[PCFLCD_SWITCH_OFF] = &lcd->settings.terminal_off,
		[PCFLCD_SWITCH_UNDERLINE] = &lcd->settings.underline,
		[PCFLCD_SWITCH_BLOCK] = &lcd->settings.block,
		[PCFLCD_SWITCH_BACKLIGHT] = &lcd->settings.backlight,
	};

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		*switches[which] = on;
	}
	pcflcd_flush_soon(lcd);
}

static void pcflcd_redraw_glyph(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int glyph)
{
	const struct pcflcd_glass *glass = &lcd->glass;

	for (unsigned int i = 0; i < glass->n_positions; i++)
		if (bank->cells[i].code == glyph)
			pcflcd_paint_cell(lcd, bank, i % glass->n_columns, i / glass->n_columns);
}

/* Programs print a glyph first and define it later, as an HD44780 allows. */
static void pcflcd_tty_define(struct pcflcd_terminal *terminal, unsigned int glyph,
			      const u8 rows[PCFLCD_GLYPH_ROWS])
{
	struct pcflcd *lcd = to_tty(terminal)->lcd;

	if (lcd->glass.digits || glyph >= ARRAY_SIZE(lcd->glyphs))
		return;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		memcpy(lcd->glyphs[glyph], rows, PCFLCD_GLYPH_ROWS);
		for (unsigned int bank = 0; bank < lcd->n_banks; bank++)
			pcflcd_redraw_glyph(lcd, &lcd->banks[bank], glyph);
	}
	pcflcd_flush_soon(lcd);
}

static const struct pcflcd_terminal_ops pcflcd_tty_ops = {
	.put = pcflcd_tty_put,
	.move = pcflcd_tty_move,
	.erase = pcflcd_tty_erase,
	.clear = pcflcd_tty_clear,
	.rotate = pcflcd_tty_rotate,
	.set = pcflcd_tty_set,
	.define = pcflcd_tty_define,
};

int pcflcd_terminal_take(struct pcflcd *lcd)
{
	int ret = lcd->terminal ? pcflcd_charlcd_take(lcd->terminal) : -ENODEV;

	if (!ret)
		WRITE_ONCE(asked, true);

	return ret;
}

static void pcflcd_terminal_unregister(void *terminal)
{
	pcflcd_charlcd_remove(terminal);
}

int devm_pcflcd_terminal_register(struct pcflcd *lcd)
{
	struct pcflcd_tty *tty;
	int ret;

	if (!lcd->glass.n_positions)
		return 0;

	tty = devm_kzalloc(lcd->dev, sizeof(*tty), GFP_KERNEL);
	if (!tty)
		return -ENOMEM;

	tty->lcd = lcd;
	tty->terminal.ops = &pcflcd_tty_ops;
	tty->terminal.columns = lcd->glass.n_columns;
	tty->terminal.lines = lcd->glass.n_lines;
	lcd->terminal = &tty->terminal;

	ret = pcflcd_charlcd_add(lcd->terminal, charlcd || READ_ONCE(asked));
	if (ret)
		dev_warn(lcd->dev, "going without /dev/lcd, which another driver may have (%pe)\n",
			 ERR_PTR(ret));

	return devm_add_action_or_reset(lcd->dev, pcflcd_terminal_unregister, lcd->terminal);
}

MODULE_IMPORT_NS("PCFLCD");
