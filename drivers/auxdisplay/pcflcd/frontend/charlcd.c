// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd, as the module pcflcd-charlcd: makes charlcd's operations into those
 * of the display that has it, drops text while there is none, and takes the next.
 *
 * charlcd thinks in bytes, but UTF-8 takes one column and a point may take none.
 * So the display's cursor is the true one, and charlcd's is set to match.
 */

#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/string.h>

#include "charlcd.h"
#include "charlcd-faults.h"
#include "terminal.h"

/* From an operation: charlcd is not to move its cursor. */
#define CURSOR_IS_SET	1

/* charlcd prints blanks for both, and then moves the cursor. */
enum padding { NO_PADDING, ERASE_TO_END, NEWLINE };

/* Protects all below, and keeps the owner from leaving during an operation. */
static DEFINE_MUTEX(owner_lock);
static struct charlcd *the_lcd;
static LIST_HEAD(terminals);
static struct pcflcd_terminal *owner;
static bool switches[PCFLCD_SWITCHES];
static enum padding padding;
static unsigned int column, line;
/* Where the line ended before a CR, which an LF must not blank. */
static unsigned int column_before_cr;

static bool may_change_text(void)
{
	return owner && !pcflcd_charlcd_writer_is_killed();
}

/* Just past the longest line, where the last digit's point goes. charlcd's line is wider still. */
static unsigned int last_column(const struct charlcd *lcd)
{
	return owner ? owner->ops->columns(owner) : lcd->width - 1;
}

static void move_locked(struct charlcd *lcd, unsigned long x, unsigned long y)
{
	column = min_t(unsigned long, x, last_column(lcd));
	line = min_t(unsigned long, y, lcd->height);
	column_before_cr = 0;
	padding = NO_PADDING;
	lcd->addr.x = column;

	if (owner)
		owner->ops->move(owner, min_t(unsigned long, x, lcd->width), line);
}

/*
 * A sign on an element of its own has no column, and going back must stop after it.
 * charlcd never goes back from column 0, so it is told that the cursor is in column 1.
 */
static void stay_after_sign_locked(struct charlcd *lcd)
{
	if (!column && owner && owner->ops->skip_sign(owner))
		lcd->addr.x = 1;
}

static void home_locked(struct charlcd *lcd)
{
	lcd->addr.y = 0;
	move_locked(lcd, 0, 0);
}

static void set_locked(enum pcflcd_switch which, bool on)
{
	switches[which] = on;
	if (owner)
		owner->ops->set(owner, which, on);
}

static int set_switch(enum pcflcd_switch which, bool on)
{
	guard(mutex)(&owner_lock);
	set_locked(which, on);

	return 0;
}

static int lcd_print(struct charlcd *lcd, int c)
{
	unsigned long x, y;

	/* Not even the lock, as each newline comes here once for every column. */
	if (pcflcd_charlcd_writer_is_killed())
		return CURSOR_IS_SET;

	guard(mutex)(&owner_lock);

	if (c == ' ') {
		/* Only a newline advances the cursor as it pads. */
		pcflcd_charlcd_copy_cursor(lcd, &x, &y);
		padding = x == lcd->width - 1 ? NEWLINE : ERASE_TO_END;
		return 0;
	}

	if (owner)
		column = owner->ops->put(owner, c == PCFLCD_TYPED_SPACE ? ' ' : c);
	column = min(column, last_column(lcd));
	column_before_cr = 0;
	lcd->addr.x = column;
	stay_after_sign_locked(lcd);

	return CURSOR_IS_SET;
}

static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	unsigned long to_x, to_y;
	unsigned int end;
	bool is_cr, was_after_sign;

	/* @x and @y are these, cut to 32 bits. */
	pcflcd_charlcd_copy_cursor(lcd, &to_x, &to_y);

	guard(mutex)(&owner_lock);

	end = max(column, column_before_cr);
	is_cr = padding == NO_PADDING && !to_x && to_y == line;
	/* After blanking, charlcd goes back to the column 1 of stay_after_sign_locked(). */
	was_after_sign = padding == ERASE_TO_END && !column && to_x == 1;

	if (owner && padding != NO_PADDING)
		owner->ops->erase(owner, padding == NEWLINE ? end : column);

	move_locked(lcd, was_after_sign ? 0 : to_x, to_y);
	if (was_after_sign)
		stay_after_sign_locked(lcd);
	if (is_cr)
		column_before_cr = end;

	return 0;
}

static int lcd_home(struct charlcd *lcd)
{
	guard(mutex)(&owner_lock);
	home_locked(lcd);

	return 0;
}

static int lcd_clear_display(struct charlcd *lcd)
{
	guard(mutex)(&owner_lock);

	if (may_change_text())
		owner->ops->clear(owner);
	home_locked(lcd);

	return 0;
}

static int lcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&owner_lock);

	if (dir == CHARLCD_SHIFT_RIGHT) {
		move_locked(lcd, min(column + 1, last_column(lcd)), line);
	} else if (column) {
		move_locked(lcd, column - 1, line);
		stay_after_sign_locked(lcd);
	} else {
		move_locked(lcd, 0, line);
	}

	return CURSOR_IS_SET;
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&owner_lock);

	if (may_change_text())
		owner->ops->rotate(owner, dir == CHARLCD_SHIFT_LEFT);

	return 0;
}

static int lcd_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return set_switch(PCFLCD_SWITCH_OFF, on == CHARLCD_OFF);
}

static int lcd_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return set_switch(PCFLCD_SWITCH_UNDERLINE, on == CHARLCD_ON);
}

static int lcd_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return set_switch(PCFLCD_SWITCH_BLOCK, on == CHARLCD_ON);
}

static void lcd_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	set_switch(PCFLCD_SWITCH_BACKLIGHT, on == CHARLCD_ON);
}

/* The glass decides its font and its lines. */
static int lcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int lcd_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

/* @esc is 'G', a glyph's digit, its rows in hex and ';'. Returns 0 until that is all there. */
static int lcd_redefine_char(struct charlcd *lcd, char *esc)
{
	u8 rows[PCFLCD_GLYPH_ROWS] = { };
	unsigned int nibbles = 0;
	char copy[PCFLCD_ESCAPE_SIZE];
	const char *end;

	pcflcd_charlcd_copy_escape(copy, esc);
	end = strchr(copy, ';');
	if (!end)
		return 0;
	if (end < &copy[2])
		return 1;

	for (const char *hex = &copy[2]; hex < end && nibbles < 2 * sizeof(rows); hex++) {
		int nibble = hex_to_bin(*hex);

		if (nibble < 0)
			continue;
		rows[nibbles / 2] |= nibble << (nibbles % 2 ? 0 : 4);
		nibbles++;
	}

	guard(mutex)(&owner_lock);
	if (may_change_text())
		owner->ops->define(owner, copy[1] - '0', rows);

	return 1;
}

static int lcd_init_display(struct charlcd *lcd)
{
	lcd_clear_display(lcd);

	/* charlcd now takes the switches to be so, and only calls about a change. */
	guard(mutex)(&owner_lock);
	set_locked(PCFLCD_SWITCH_OFF, false);
	set_locked(PCFLCD_SWITCH_UNDERLINE, true);
	set_locked(PCFLCD_SWITCH_BLOCK, true);
	set_locked(PCFLCD_SWITCH_BACKLIGHT, false);

	return 0;
}

static const struct charlcd_ops lcd_ops = {
	.backlight = lcd_backlight,
	.print = lcd_print,
	.gotoxy = lcd_gotoxy,
	.home = lcd_home,
	.clear_display = lcd_clear_display,
	.init_display = lcd_init_display,
	.shift_cursor = lcd_shift_cursor,
	.shift_display = lcd_shift_display,
	.display = lcd_display,
	.cursor = lcd_cursor,
	.blink = lcd_blink,
	.fontsize = lcd_fontsize,
	.lines = lcd_lines,
	.redefine_char = lcd_redefine_char,
};

/* The display keeps its switches, as its picture may be to stay. */
static int detach_on_shutdown(struct notifier_block *notifier, unsigned long event, void *unused)
{
	guard(mutex)(&owner_lock);
	owner = NULL;

	return NOTIFY_DONE;
}

static int register_once(void)
{
	struct charlcd *lcd = pcflcd_charlcd_register_once(&lcd_ops, detach_on_shutdown);

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	guard(mutex)(&owner_lock);
	the_lcd = lcd;

	return 0;
}

/* The switches belong to /dev/lcd and go with it, but no backlight is turned off. */
static void hand_over(struct pcflcd_terminal *next)
{
	if (owner == next)
		return;

	for (enum pcflcd_switch which = 0; which < PCFLCD_SWITCHES; which++) {
		if (owner && which != PCFLCD_SWITCH_BACKLIGHT)
			owner->ops->set(owner, which, false);
		if (next && switches[which])
			next->ops->set(next, which, true);
	}

	owner = next;
	if (next) {
		the_lcd->width = next->max_columns + 1;
		the_lcd->height = next->lines;
	}
	home_locked(the_lcd);
}

/*
 * Lists a display, whatever the result. With @claim it gets /dev/lcd if no other
 * of ours has it; an error means that /dev/lcd is not to be had.
 */
int pcflcd_charlcd_add(struct pcflcd_terminal *terminal, bool claim)
{
	int ret = claim ? register_once() : 0;

	guard(mutex)(&owner_lock);

	list_add_tail(&terminal->node, &terminals);
	if (ret)
		return ret;

	if (claim && !owner)
		hand_over(terminal);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_add, "PCFLCD");

void pcflcd_charlcd_remove(struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	list_del(&terminal->node);
	if (owner == terminal)
		hand_over(list_first_entry_or_null(&terminals, struct pcflcd_terminal, node));
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_remove, "PCFLCD");

int pcflcd_charlcd_take(struct pcflcd_terminal *terminal)
{
	int ret = register_once();

	if (ret)
		return ret;

	guard(mutex)(&owner_lock);
	hand_over(terminal);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_take, "PCFLCD");

/* Sends the cursor to the top left, if the display has it. */
void pcflcd_charlcd_home(const struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	if (owner == terminal)
		home_locked(the_lcd);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_home, "PCFLCD");

bool pcflcd_charlcd_is_owner(const struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	return owner == terminal;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_is_owner, "PCFLCD");

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("/dev/lcd for the Philips/NXP I2C LCD drivers");
MODULE_LICENSE("GPL");
