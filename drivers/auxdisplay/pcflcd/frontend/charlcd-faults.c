// SPDX-License-Identifier: GPL-2.0
/* Ways round the faults of the kernel's charlcd, each of which is named at its place. */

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

/* Protects all below. The registration calls our operations, so this is taken first. */
static DEFINE_MUTEX(register_lock);
static struct charlcd *registered_lcd;
static const struct charlcd_ops *caller_ops;
static struct charlcd_ops registered_ops;

/*
 * Fault: charlcd pads lines with spaces, so CR LF would blank what was just
 * written. Its padding bypasses this table, and it never prints a tab.
 */
static const u8 *build_char_conv(void)
{
	static u8 conversion[U8_MAX + 1];

	for (unsigned int i = 0; i < sizeof(conversion); i++)
		conversion[i] = i == ' ' ? PCFLCD_TYPED_SPACE : i;

	return conversion;
}

/*
 * Fault: some kernels light or flash the backlight for their banner, which we do
 * not show. The operation has to be there when the registration starts, so it is
 * taken away here, before the banner.
 */
static int init_display_without_backlight(struct charlcd *lcd)
{
	if (!registered_lcd)
		registered_ops.backlight = NULL;

	return caller_ops->init_display(lcd);
}

/*
 * Fault: a second charlcd_register() fails, but only after it has unlinked the
 * first one's misc device, which makes the kernel's list of them loop for ever.
 * So try the minor number with a device of our own.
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
 * Fault: when the system goes down, charlcd replaces the user's last words with
 * its own, and turns the backlight on. So @detach is called before it.
 */
static void suppress_shutdown_message(notifier_fn_t detach)
{
	static struct notifier_block notifier = { .priority = 1 };

	notifier.notifier_call = detach;
	register_reboot_notifier(&notifier);
}

/*
 * Fault: a write to a /dev/lcd that is still open oopses after
 * charlcd_unregister(). So we never call that, and this module stays.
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

/* Fault: /dev/lcd does not tell whose it is. udev asks while it appears, so this waits. */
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
MODULE_PARM_DESC(registered, "Read-only: /dev/lcd is ours, and not another driver's");

/*
 * Fault: charlcd_write() takes no lock, so writers that share a descriptor change
 * its escape and its cursor while we are at work. So copy them, then check the copy.
 */
void pcflcd_charlcd_copy_escape(char copy[PCFLCD_ESCAPE_SIZE], const char *escape)
{
	strscpy(copy, escape, PCFLCD_ESCAPE_SIZE);
}

void pcflcd_charlcd_copy_cursor(const struct charlcd *lcd, unsigned long *x, unsigned long *y)
{
	*x = READ_ONCE(lcd->addr.x);
	*y = READ_ONCE(lcd->addr.y);
}

/*
 * Fault: charlcd_write() looks for no signal, so a long write cannot be killed.
 * It does end soon if we drop the rest of its text.
 */
bool pcflcd_charlcd_writer_is_killed(void)
{
	return fatal_signal_pending(current);
}
