// SPDX-License-Identifier: GPL-2.0
/*
 * The module pcflcd-charlcd, which provides /dev/lcd through the kernel's charlcd.
 *
 * A system has only one /dev/lcd. This file passes charlcd's operations on to one
 * display, the owner. When the owner is removed, the oldest remaining display
 * takes over. While there is no owner, text is dropped.
 *
 * charlcd assumes one column for each byte. But a UTF-8 sequence takes one column in all,
 * and a point that joins the digit before it takes none. So the display keeps the real
 * cursor, and the operations set charlcd's cursor to match.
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

/* print() and shift_cursor() return this to stop charlcd from moving lcd->addr.x. */
#define CURSOR_IS_SET	1

/*
 * Why charlcd is padding a line. For both "\e[Lk" (erase to the end of the line)
 * and a newline, charlcd prints spaces and then calls gotoxy(). lcd_print() only
 * records the reason, and lcd_gotoxy() does the erasing.
 */
enum padding { NO_PADDING, ERASE_TO_END, NEWLINE };

/* Protects the variables below. While it is held, the owner display cannot be removed. */
static DEFINE_MUTEX(owner_lock);
static struct charlcd *the_lcd;
/* All displays that can show /dev/lcd, oldest first */
static LIST_HEAD(terminals);
/* The display that shows /dev/lcd, or NULL */
static struct pcflcd_terminal *owner;
static bool switches[PCFLCD_SWITCHES];
static enum padding padding;
static unsigned int column, line;
/* The cursor's column before a CR. An LF that follows erases from here, not from column 0. */
static unsigned int column_before_cr;

static bool may_change_text(void)
{
	return owner && !pcflcd_charlcd_writer_is_killed();
}

/*
 * Return the last column that the cursor may be in. That column is just past the
 * longest line, so that a point can still be written after the last digit. It is
 * always below lcd->width, at which charlcd would stop calling print().
 */
static unsigned int last_column(const struct charlcd *lcd)
{
	return owner ? owner->ops->columns(owner) : lcd->width - 1;
}

/* Move charlcd's cursor and the display's cursor. The user chooses @x and @y, so clamp them. */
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
 * A sign that has an element of its own takes no column, so column 0 is both before
 * and after the sign. Put a cursor in column 0 after the sign, so that "-5\b7" gives
 * -7. A further backspace must be able to reach the sign, but charlcd does not step
 * left from column 0. So tell charlcd that the cursor is in column 1.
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

	/*
	 * A killed process cannot exit until charlcd has gone through its whole write.
	 * Drop its characters without even taking the lock, so that it exits soon. There
	 * can be very many: for each newline, charlcd prints a space in every column.
	 */
	if (pcflcd_charlcd_writer_is_killed())
		return CURSOR_IS_SET;

	guard(mutex)(&owner_lock);

	/* A ' ' is charlcd's padding. The user's spaces arrive as PCFLCD_TYPED_SPACE. */
	if (c == ' ') {
		/*
		 * charlcd advances its cursor while it pads for a newline, but not
		 * for "\e[Lk". So a newline's last space arrives in the last column.
		 */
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

/*
 * Move the cursor. charlcd also calls this after it has padded a line for a newline
 * or for "\e[Lk". lcd_print() does not draw that padding, so erase the line here.
 */
static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	unsigned long to_x, to_y;
	unsigned int end;
	bool is_cr, was_after_sign;

	/* Use lcd->addr, because @x and @y are the same values truncated to 32 bits. */
	pcflcd_charlcd_copy_cursor(lcd, &to_x, &to_y);

	guard(mutex)(&owner_lock);

	end = max(column, column_before_cr);
	is_cr = padding == NO_PADDING && !to_x && to_y == line;
	/*
	 * After "\e[Lk", charlcd restores its cursor. If stay_after_sign_locked() had
	 * told charlcd column 1, the real cursor belongs in column 0, after the sign.
	 */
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

/* charlcd requires fontsize() and lines(), but the glass has a fixed font and line count. */
static int lcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int lcd_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

/*
 * Define a custom glyph. A complete @esc is 'G', the glyph's number as one digit,
 * two hex digits for each row, and ';'. For example, "G01f11;" gives glyph 0 the
 * rows 0x1f and 0x11. charlcd calls this function after each byte of the escape.
 * Return 0 if more bytes are needed, or 1 once the ';' has arrived.
 */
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

	/*
	 * After init_display(), charlcd assumes that the display and both cursors are
	 * on and that the backlight is off. It reports only changes from that state.
	 */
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

/*
 * Disconnect the display before charlcd prints its shutdown message. Unlike hand_over(), do
 * not hide the cursor or unblank the glass, because with nxp,keep-on-shutdown the picture
 * must stay unchanged.
 */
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

/*
 * Give /dev/lcd to @next, or to no display if @next is NULL. The on/off settings that
 * escape sequences have made, such as the cursor, move from the display that had /dev/lcd
 * to @next. As an exception, neither display has its backlight turned off. The cursor goes
 * to the top left. The caller holds owner_lock.
 */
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

/**
 * pcflcd_charlcd_add() - add a display to the list of those that can show /dev/lcd
 * @terminal: the display
 * @claim: register /dev/lcd if necessary, and give it to @terminal unless another
 *	   display of this driver has it
 *
 * The display is added even if this function fails, so the caller must always
 * call pcflcd_charlcd_remove() later.
 *
 * Return: 0, or a negative error code if /dev/lcd cannot be registered. The code
 * is -EBUSY if another driver has /dev/lcd.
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

/**
 * pcflcd_charlcd_remove() - undo pcflcd_charlcd_add()
 * @terminal: the display
 *
 * If the display has /dev/lcd, the oldest remaining display takes over. No
 * operation of @terminal is called after this function returns.
 */
void pcflcd_charlcd_remove(struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	list_del(&terminal->node);
	if (owner == terminal)
		hand_over(list_first_entry_or_null(&terminals, struct pcflcd_terminal, node));
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_remove, "PCFLCD");

/**
 * pcflcd_charlcd_take() - give /dev/lcd to a display
 * @terminal: a display that was added with pcflcd_charlcd_add()
 *
 * Register /dev/lcd if necessary. If another display of this driver has /dev/lcd,
 * that display loses it.
 *
 * Return: 0, or a negative error code if /dev/lcd cannot be registered. The code
 * is -EBUSY if another driver has /dev/lcd.
 */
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

/**
 * pcflcd_charlcd_home() - move the cursor of /dev/lcd to the top left
 * @terminal: the display; nothing happens unless this display has /dev/lcd
 */
void pcflcd_charlcd_home(const struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	if (owner == terminal)
		home_locked(the_lcd);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_home, "PCFLCD");

/**
 * pcflcd_charlcd_is_owner() - check whether a display has /dev/lcd
 * @terminal: the display
 *
 * Return: true if text that is written to /dev/lcd goes to @terminal.
 */
bool pcflcd_charlcd_is_owner(const struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	return owner == terminal;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_is_owner, "PCFLCD");

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("/dev/lcd for the Philips/NXP I2C LCD drivers");
MODULE_LICENSE("GPL");
