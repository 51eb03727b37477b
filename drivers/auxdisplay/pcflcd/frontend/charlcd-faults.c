// SPDX-License-Identifier: GPL-2.0
/*
 * Registration with the kernel's charlcd core, and workarounds for the faults of
 * that core. Each comment that starts with "Fault:" describes one fault.
 */

#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "charlcd.h"
#include "charlcd-faults.h"

/*
 * Protects the three variables below. charlcd_register() calls our operations,
 * which take owner_lock, so take register_lock before owner_lock.
 */
static DEFINE_MUTEX(register_lock);
static struct charlcd *registered_lcd;
static const struct charlcd_ops *caller_ops;
/* The copy of *caller_ops that charlcd uses, with init_display() wrapped. */
static struct charlcd_ops registered_ops;

/*
 * Fault: at LF, charlcd pads the rest of the line by calling print() with spaces.
 * After CR the rest is the whole line, so "12\r\n" would blank the "12".
 *
 * To prevent that, print() must tell padding from spaces that the user wrote.
 * Only the user's characters pass through lcd->char_conv, so return a table that
 * turns a space into PCFLCD_TYPED_SPACE and leaves all other characters alone.
 */
static const u8 *build_char_conv(void)
{
	static u8 conversion[U8_MAX + 1];

	for (unsigned int i = 0; i < sizeof(conversion); i++)
		conversion[i] = i == ' ' ? PCFLCD_TYPED_SPACE : i;

	return conversion;
}

/*
 * Fault: with CONFIG_CHARLCD_BL_ON or CONFIG_CHARLCD_BL_FLASH, charlcd_register()
 * turns the backlight on for its boot message, which this driver does not show.
 *
 * charlcd_init() sets up its backlight lock and work only if ops->backlight is
 * set, then calls init_display(), and then prints the message. So clear
 * ops->backlight here during the registration. pcflcd_charlcd_register_once()
 * restores it.
 */
static int init_display_without_backlight(struct charlcd *lcd)
{
	if (!registered_lcd)
		registered_ops.backlight = NULL;

	return caller_ops->init_display(lcd);
}

/*
 * Fault: if another driver has already registered /dev/lcd, charlcd_register() passes the same
 * static miscdevice to misc_register() a second time. misc_register() reinitialises the
 * device's list node while the node is still linked, so later walks of misc_list loop for ever.
 *
 * To avoid that call, first test the minor number with a dummy device. Return 0
 * if the number is free, or the error from misc_register().
 */
static int check_minor_is_free(void)
{
	struct miscdevice dummy = { .minor = LCD_MINOR, .name = KBUILD_MODNAME };
	int ret;

	ret = misc_register(&dummy);
	if (ret)
		return ret;

	misc_deregister(&dummy);

	return 0;
}

/*
 * Fault: charlcd's reboot notifier replaces the user's text with a message such as
 * "Power off.", and turns the backlight on. Register @detach with a higher
 * priority, so that the display is disconnected before charlcd's notifier runs.
 */
static void suppress_shutdown_message(notifier_fn_t detach)
{
	static struct notifier_block notifier = { .priority = 1 };

	notifier.notifier_call = detach;
	register_reboot_notifier(&notifier);
}

/*
 * Register @ops with charlcd, unless an earlier call has done so. @detach is a
 * reboot notifier that must disconnect the display from /dev/lcd. Return the
 * registered charlcd, or an ERR_PTR().
 *
 * Fault: charlcd_unregister() sets the_charlcd to NULL even if /dev/lcd is still
 * open, and the next write oopses. So we never unregister, and we take a module
 * reference that keeps this module loaded.
 */
struct charlcd *pcflcd_charlcd_register_once(const struct charlcd_ops *ops, notifier_fn_t detach)
{
	struct charlcd *lcd;
	int ret;

	guard(mutex)(&register_lock);

	if (registered_lcd)
		return registered_lcd;

	ret = check_minor_is_free();
	if (ret)
		return ERR_PTR(ret);

	lcd = charlcd_alloc(0);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	caller_ops = ops;
	registered_ops = *ops;
	registered_ops.init_display = init_display_without_backlight;
	lcd->ops = &registered_ops;
	lcd->char_conv = build_char_conv();
	/* This size is a placeholder until a display takes /dev/lcd. */
	lcd->width = 2;
	lcd->height = 1;

	ret = charlcd_register(lcd);
	registered_ops.backlight = ops->backlight;
	if (ret) {
		charlcd_free(lcd);
		return ERR_PTR(ret);
	}

	__module_get(THIS_MODULE);
	suppress_shutdown_message(detach);
	registered_lcd = lcd;
	return lcd;
}

/*
 * Fault: user space cannot see which driver provides /dev/lcd. The read-only
 * module parameter "registered" is 1 if this driver does. Our udev rule reads the
 * parameter as soon as /dev/lcd appears, so take the lock to wait until the
 * registration has finished.
 */
static int registered_get(char *buf, const struct kernel_param *param)
{
	guard(mutex)(&register_lock);

	return sysfs_emit(buf, "%d\n", !!registered_lcd);
}

static int registered_set(const char *value, const struct kernel_param *param)
{
	return -EPERM;
}

static const struct kernel_param_ops registered_param_ops = {
	.get = registered_get,
	.set = registered_set,
};

module_param_cb(registered, &registered_param_ops, NULL, 0444);
MODULE_PARM_DESC(registered, "1 if this driver provides /dev/lcd (read-only)");

/*
 * Fault: charlcd_write() takes no lock. If processes share a file descriptor, one
 * of them can change charlcd's escape buffer while an operation parses it for
 * another. Take a NUL-terminated copy, which the caller can parse safely.
 */
void pcflcd_charlcd_copy_escape(char copy[PCFLCD_ESCAPE_SIZE], const char *escape)
{
	strscpy(copy, escape, PCFLCD_ESCAPE_SIZE);
}

/*
 * Fault: charlcd_write() takes no lock, so another writer can change lcd->addr at
 * any time. Read each coordinate once, so that the caller checks and uses the
 * same value.
 */
void pcflcd_charlcd_copy_cursor(const struct charlcd *lcd, unsigned long *x, unsigned long *y)
{
	*x = READ_ONCE(lcd->addr.x);
	*y = READ_ONCE(lcd->addr.y);
}

/*
 * Fault: charlcd_write() does not check for signals, so a process cannot be killed
 * during a long write. Our operations drop the rest of the text once this function
 * returns true, which makes the write finish quickly.
 */
bool pcflcd_charlcd_writer_is_killed(void)
{
	return fatal_signal_pending(current);
}
