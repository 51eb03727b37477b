// SPDX-License-Identifier: GPL-2.0
/*
 * Our one registration with charlcd. A write to a /dev/lcd that is still open
 * oopses after charlcd_unregister(), so we never call that: this module stays,
 * drops text while there is no display, and takes the next one.
 *
 * charlcd thinks in bytes, and points and UTF-8 take no position. So the
 * display's cursor is the true one, and charlcd's is set to match.
 *
 * charlcd_write() takes no lock, so writers that share a descriptor change its
 * cursor and its escape while we are at work. We copy them, then check the copy.
 */

#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "charlcd.h"
#include "terminal.h"

/* charlcd never prints a tab, and its padding bypasses the table that makes this one. */
#define TYPED_SPACE	'\t'
/* From an operation: charlcd is not to move its cursor. */
#define CURSOR_IS_SET	1
/* What charlcd's buffer holds after "[L", with the NUL */
#define ESCAPE_SIZE	23

/* charlcd prints blanks for both, and then moves the cursor. */
enum padding { NO_PADDING, ERASE_TO_END, NEWLINE };

/* Serializes the registration, whose banner calls our operations. Taken first. */
static DEFINE_MUTEX(register_lock);
static struct charlcd *the_lcd;
static u8 conversion[U8_MAX + 1];

/* Protects all below, and keeps the owner from leaving during an operation. */
static DEFINE_MUTEX(owner_lock);
static LIST_HEAD(terminals);
static struct pcflcd_terminal *owner;
static bool switches[PCFLCD_SWITCHES];
static enum padding padding;
static unsigned int column, line;
/* Where the line ended before a CR, which an LF must not blank. */
static unsigned int column_before_cr;

static void move_locked(struct charlcd *lcd, unsigned long x, unsigned long y)
{
	/* One more than the glass has lets the last digit's point through. */
	column = min_t(unsigned long, x, lcd->width - 1);
	line = min_t(unsigned long, y, lcd->height);
	column_before_cr = 0;
	padding = NO_PADDING;
	lcd->addr.x = column;

	if (owner)
		owner->ops->move(owner, min_t(unsigned long, x, lcd->width), line);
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
	guard(mutex)(&owner_lock);

	if (c == ' ') {
		/* Only a newline advances the cursor as it pads. */
		padding = READ_ONCE(lcd->addr.x) == lcd->width - 1 ? NEWLINE : ERASE_TO_END;
		return 0;
	}

	if (owner)
		column = owner->ops->put(owner, c == TYPED_SPACE ? ' ' : c);
	column = min_t(unsigned int, column, lcd->width - 1);
	column_before_cr = 0;
	lcd->addr.x = column;

	return CURSOR_IS_SET;
}

static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* @x and @y are these, cut to 32 bits. */
	unsigned long to_x = READ_ONCE(lcd->addr.x), to_y = READ_ONCE(lcd->addr.y);
	unsigned int end;
	bool is_cr;

	guard(mutex)(&owner_lock);

	end = max(column, column_before_cr);
	is_cr = padding == NO_PADDING && !to_x && to_y == line;

	if (owner && padding != NO_PADDING)
		owner->ops->erase(owner, padding == NEWLINE ? end : column);

	move_locked(lcd, to_x, to_y);
	if (is_cr)
		column_before_cr = end;

	return 0;
}

static int lcd_home(struct charlcd *lcd)
{
	guard(mutex)(&owner_lock);
	move_locked(lcd, 0, 0);

	return 0;
}

static int lcd_clear_display(struct charlcd *lcd)
{
	guard(mutex)(&owner_lock);

	if (owner)
		owner->ops->clear(owner);
	lcd->addr.y = 0;
	move_locked(lcd, 0, 0);

	return 0;
}

static int lcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&owner_lock);

	if (dir == CHARLCD_SHIFT_RIGHT)
		move_locked(lcd, min_t(unsigned int, column + 1, lcd->width - 1), line);
	else
		move_locked(lcd, column ? column - 1 : 0, line);

	return CURSOR_IS_SET;
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&owner_lock);

	if (owner)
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
	char copy[ESCAPE_SIZE];
	const char *end;

	strscpy(copy, esc);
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
	if (owner)
		owner->ops->define(owner, copy[1] - '0', rows);

	return 1;
}

static struct charlcd_ops lcd_ops;

static int lcd_init_display(struct charlcd *lcd)
{
	/* Some kernels light or flash the backlight for their banner, which we do not show. */
	if (!the_lcd)
		lcd_ops.backlight = NULL;

	lcd_clear_display(lcd);

	/* charlcd now takes the switches to be so, and only calls about a change. */
	guard(mutex)(&owner_lock);
	set_locked(PCFLCD_SWITCH_OFF, false);
	set_locked(PCFLCD_SWITCH_UNDERLINE, true);
	set_locked(PCFLCD_SWITCH_BLOCK, true);
	set_locked(PCFLCD_SWITCH_BACKLIGHT, false);

	return 0;
}

static struct charlcd_ops lcd_ops = {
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
 * A second charlcd_register() fails, but only after it has unlinked the first
 * one's misc device, which makes the kernel's list of them loop for ever. So
 * try the minor number with a device of our own.
 */
static int check_minor_is_free(void)
{
	struct miscdevice trial = { .minor = LCD_MINOR, .name = KBUILD_MODNAME };
	int ret = misc_register(&trial);

	if (!ret)
		misc_deregister(&trial);

	return ret;
}

static int register_once(void)
{
	struct charlcd *lcd;
	int ret;

	guard(mutex)(&register_lock);

	if (the_lcd)
		return 0;

	ret = check_minor_is_free();
	if (ret)
		return ret;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	for (unsigned int i = 0; i < sizeof(conversion); i++)
		conversion[i] = i == ' ' ? TYPED_SPACE : i;

	lcd->ops = &lcd_ops;
	lcd->char_conv = conversion;
	lcd->width = 2;
	lcd->height = 1;

	ret = charlcd_register(lcd);
	lcd_ops.backlight = lcd_backlight;
	if (ret) {
		charlcd_free(lcd);
		return ret;
	}

	__module_get(THIS_MODULE);
	the_lcd = lcd;
	return 0;
}

/* udev asks while /dev/lcd appears, so this waits for the outcome. */
static int registered_get(char *buf, const struct kernel_param *param)
{
	guard(mutex)(&register_lock);

	return sysfs_emit(buf, "%d\n", !!the_lcd);
}

static int registered_set(const char *value, const struct kernel_param *param)
{
	return -EPERM;
}

static const struct kernel_param_ops registered_ops = {
	.get = registered_get,
	.set = registered_set,
};

module_param_cb(registered, &registered_ops, NULL, 0444);
MODULE_PARM_DESC(registered, "Read-only: /dev/lcd is ours, and not another driver's");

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
		the_lcd->width = next->columns + 1;
		the_lcd->height = next->lines;
	}
	the_lcd->addr.y = 0;
	move_locked(the_lcd, 0, 0);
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
	if (claim && !ret && !owner)
		hand_over(terminal);

	return ret;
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

bool pcflcd_charlcd_is_on(const struct pcflcd_terminal *terminal)
{
	guard(mutex)(&owner_lock);

	return owner == terminal;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_charlcd_is_on, "PCFLCD");

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("/dev/lcd for the Philips/NXP I2C LCD drivers");
MODULE_LICENSE("GPL");
