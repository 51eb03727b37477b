// SPDX-License-Identifier: GPL-2.0
/*
 * Connects one display to /dev/lcd, by implementing &struct pcflcd_terminal_ops with the
 * functions of screen.h. /dev/lcd itself is in charlcd.c, a separate module that stays
 * loaded when the displays are removed.
 */

#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/module.h>

#include "frontend.h"
#include "terminal.h"

static bool charlcd = true;
module_param(charlcd, bool, 0444);
MODULE_PARM_DESC(charlcd, "Give /dev/lcd to the first display that is probed (default: yes)");

/*
 * Set once the user has given /dev/lcd to a display through sysfs. From then on, a
 * new display may take /dev/lcd even if the module was loaded with charlcd=0.
 */
static bool charlcd_requested;

struct pcflcd_tty {
	struct pcflcd_terminal terminal;
	struct pcflcd_screen *screen;
};

static struct pcflcd_screen *to_screen(struct pcflcd_terminal *terminal)
{
	return container_of(terminal, struct pcflcd_tty, terminal)->screen;
}

static unsigned int pcflcd_tty_put(struct pcflcd_terminal *terminal, u8 byte)
{
	unsigned int x = pcflcd_screen_put_byte(to_screen(terminal), byte);

	pcflcd_screen_commit_soon(to_screen(terminal));

	return x;
}

static void pcflcd_tty_move(struct pcflcd_terminal *terminal, unsigned int x, unsigned int y)
{
	pcflcd_screen_move_cursor(to_screen(terminal), x, y);
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static bool pcflcd_tty_skip_sign(struct pcflcd_terminal *terminal)
{
	return pcflcd_screen_skip_sign(to_screen(terminal));
}

static void pcflcd_tty_erase(struct pcflcd_terminal *terminal, unsigned int x)
{
	pcflcd_screen_erase_from(to_screen(terminal), x);
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static void pcflcd_tty_clear(struct pcflcd_terminal *terminal)
{
	pcflcd_screen_clear_text(to_screen(terminal));
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static void pcflcd_tty_rotate(struct pcflcd_terminal *terminal, bool left)
{
	pcflcd_screen_rotate_text(to_screen(terminal), left);
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static void pcflcd_tty_set(struct pcflcd_terminal *terminal, enum pcflcd_switch which, bool on)
{
	static const enum pcflcd_toggle toggles[PCFLCD_SWITCHES] = {
		[PCFLCD_SWITCH_OFF] = PCFLCD_TERMINAL_OFF,
		[PCFLCD_SWITCH_UNDERLINE] = PCFLCD_CURSOR_UNDERLINE,
		[PCFLCD_SWITCH_BLOCK] = PCFLCD_CURSOR_BLOCK,
		[PCFLCD_SWITCH_BACKLIGHT] = PCFLCD_BACKLIGHT,
	};

	pcflcd_screen_set_toggle(to_screen(terminal), toggles[which], on);
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static void pcflcd_tty_define(struct pcflcd_terminal *terminal, unsigned int glyph,
			      const u8 rows[PCFLCD_GLYPH_ROWS])
{
	pcflcd_screen_define_glyph(to_screen(terminal), glyph, rows);
	pcflcd_screen_commit_soon(to_screen(terminal));
}

static unsigned int pcflcd_tty_columns(struct pcflcd_terminal *terminal)
{
	return pcflcd_screen_columns(to_screen(terminal));
}

static const struct pcflcd_terminal_ops pcflcd_tty_ops = {
	.put = pcflcd_tty_put,
	.move = pcflcd_tty_move,
	.skip_sign = pcflcd_tty_skip_sign,
	.erase = pcflcd_tty_erase,
	.clear = pcflcd_tty_clear,
	.rotate = pcflcd_tty_rotate,
	.set = pcflcd_tty_set,
	.define = pcflcd_tty_define,
	.columns = pcflcd_tty_columns,
};

/*
 * Give /dev/lcd to this display at the user's request. Return 0, -ENODEV if the
 * glass cannot show text, or the error from registering /dev/lcd.
 */
int pcflcd_terminal_take(struct pcflcd_frontends *front)
{
	int ret;

	if (!front->terminal)
		return -ENODEV;

	ret = pcflcd_charlcd_take(front->terminal);
	if (ret)
		return ret;

	WRITE_ONCE(charlcd_requested, true);

	return 0;
}

/* Return whether this display has /dev/lcd. */
bool pcflcd_terminal_is_owner(const struct pcflcd_frontends *front)
{
	return front->terminal && pcflcd_charlcd_is_owner(front->terminal);
}

/* Move the cursor of /dev/lcd to the top left, if this display has /dev/lcd. */
void pcflcd_terminal_home(struct pcflcd_frontends *front)
{
	if (front->terminal)
		pcflcd_charlcd_home(front->terminal);
}

static void pcflcd_terminal_unregister(void *terminal)
{
	pcflcd_charlcd_remove(terminal);
}

/*
 * Make the display available to /dev/lcd, if its glass can show text. A failure to
 * register /dev/lcd causes only a warning, because the other front ends still work.
 */
int devm_pcflcd_terminal_register(struct pcflcd_frontends *front)
{
	struct pcflcd_tty *tty;
	int ret;

	if (!front->glass->n_positions)
		return 0;

	tty = devm_kzalloc(front->dev, sizeof(*tty), GFP_KERNEL);
	if (!tty)
		return -ENOMEM;

	tty->screen = front->screen;
	tty->terminal.ops = &pcflcd_tty_ops;
	tty->terminal.max_columns = pcflcd_screen_max_columns(front->screen);
	tty->terminal.lines = front->glass->n_lines;
	front->terminal = &tty->terminal;

	ret = pcflcd_charlcd_add(front->terminal, charlcd || READ_ONCE(charlcd_requested));
	if (ret)
		dev_warn(front->dev,
			 "cannot register /dev/lcd (%pe), perhaps because another driver has it; use the sysfs file \"text\" instead\n",
			 ERR_PTR(ret));

	return devm_add_action_or_reset(front->dev, pcflcd_terminal_unregister, front->terminal);
}

MODULE_IMPORT_NS("PCFLCD");
