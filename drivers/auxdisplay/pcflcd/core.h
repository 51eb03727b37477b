/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The core of the drivers for the Philips/NXP I2C LCD chips.
 *
 * Front ends change the wanted state and ask for a flush. A flush composes a
 * frame from that state, and has the family's planner send the difference.
 */

#ifndef _PCFLCD_H
#define _PCFLCD_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/lockdep_types.h>
#include <linux/mutex_types.h>
#include <linux/pm.h>
#include <linux/spinlock_types.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "glass/glass.h"
#include "wire/wire.h"

struct attribute_group;
struct bin_attribute;
struct clk;
struct device;
struct fb_info;
struct gpio_desc;
struct i2c_client;
struct linedisp_map;
struct pcflcd;
struct pcflcd_terminal;
struct regulator;

#define PCFLCD_CUSTOM_GLYPHS	8
#define PCFLCD_DRAW_SHOWN	(-1)

/**
 * struct pcflcd_cell - the text at one position
 * @code: its Unicode character; the lowest are the custom glyphs
 * @marks: the '.', ',' and ':' folded into it, as they came; 0 for none
 */
struct pcflcd_cell {
	u32 code;
	char marks[2];
};

/**
 * struct pcflcd_bank - a whole screen
 * @elements: the digits, and whatever was set by number
 * @cells: the text
 * @pixels: the matrix, as fbdev has it
 * @repaint: the digits in @elements are behind @cells
 */
struct pcflcd_bank {
	unsigned long *elements;
	struct pcflcd_cell *cells;
	u8 *pixels;
	bool repaint;
};

/**
 * struct pcflcd_line_state - what linedisp adds to a line of digits
 * @map: replaces the default map, or is NULL
 * @scrolling: the bank in which a message scrolls, until another writer comes
 */
struct pcflcd_line_state {
	const struct linedisp_map *map;
	struct pcflcd_bank *scrolling;
};

/**
 * struct pcflcd_cursor - where the next character goes
 * @x: column; may be past the line
 * @y: line; may be past the last
 * @spent: marks that cannot fold into the position before any more
 * @cut: a character did not fit
 */
struct pcflcd_cursor {
	unsigned int x;
	unsigned int y;
	u8 spent;
	bool cut;
};

/**
 * struct pcflcd_settings - how the banks are shown
 * @shown: the bank on the glass
 * @draw: the bank that takes writes, or PCFLCD_DRAW_SHOWN
 * @look: as set in sysfs
 * @terminal_off: /dev/lcd blanks the glass
 * @fb_off: fbdev blanks the glass
 * @asleep: power management blanks the glass
 * @backlight: it is on
 * @blink_mhz: the rate of blinking, or 0
 * @blink_banks: blinking swaps banks 0 and 1
 * @blink_start: when the first phase began
 * @cursor: that of /dev/lcd
 * @underline: the cursor shows
 * @block: the cursor's position blinks
 * @refresh_ms: how often to send everything, or 0
 */
struct pcflcd_settings {
	unsigned int shown;
	int draw;
	enum pcflcd_look look;
	bool terminal_off;
	bool fb_off;
	bool asleep;
	bool backlight;
	unsigned int blink_mhz;
	bool blink_banks;
	ktime_t blink_start;
	struct pcflcd_cursor cursor;
	bool underline;
	bool block;
	unsigned int refresh_ms;
};

/**
 * struct pcflcd_supply - an optional supply
 * @property: names it
 * @regulator: NULL if the chips are simply wired to power
 * @enabled: by us; others may keep it on as well
 */
struct pcflcd_supply {
	const char *property;
	struct regulator *regulator;
	bool enabled;
};

enum pcflcd_state {
	PCFLCD_STOPPED,
	PCFLCD_RUNNING,
	PCFLCD_GONE,
};

/**
 * struct pcflcd - one display
 * @ref: an open framebuffer keeps this structure and @pixels past the unbind
 * @dev: the I2C device
 * @family: its driver
 * @cascade: its chips
 * @glass: its glass
 * @n_banks: whole screens, in the chips' RAM or not
 * @pixels: of all banks, in pages that can be mapped
 * @vdd: the logic's supply
 * @vlcd: the glass's supply
 * @clk: optional clock
 * @clocked: we have enabled it; like the supplies, under the device lock
 * @backlight: optional
 * @fb: the framebuffer, or NULL
 * @terminal: the way in for /dev/lcd, or NULL
 * @gather: flushes a moment after a change, so that it takes along the next ones
 * @tick: flushes when a blink, a refresh or a retry is due
 * @expander_key: the class of an expander's @bus_lock
 * @lock: protects the wanted state, from @settings to @glyphs; taken in any context
 * @settings: how the banks are shown
 * @banks: the screens
 * @icons: the lit elements of icons, which show in every bank
 * @lines: one for each line of text
 * @text_offset: where the last write to "text" ended, if with a newline
 * @text_line: the line after that newline
 * @glyphs: the custom ones, 5 bits a row with the left dot highest
 * @bus_lock: protects the rest, and so the bus; taken before @lock
 * @state: whether the bus may be used
 * @lit: what the backlight was last set to
 * @backlight_error: how that went; after an error the line may be at either level
 * @wire: the way to the chips
 * @abilities: theirs
 * @sent: the last frame that went out
 * @next: the one being composed
 * @canvas: scratch copy of one bank's pixels
 * @trust: in @sent
 * @was_up: a flush has worked; until then a failure is the probe's to report
 * @lost: the last flush failed
 * @backoff_ms: the pause before the next retry
 * @retry_at: its end
 * @refreshed: when everything was last sent
 */
struct pcflcd {
	struct kref ref;
	struct device *dev;
	const struct pcflcd_family *family;
	struct pcflcd_cascade cascade;
	struct pcflcd_glass glass;
	unsigned int n_banks;
	u8 *pixels;
	struct pcflcd_supply vdd;
	struct pcflcd_supply vlcd;
	struct clk *clk;
	bool clocked;
	struct gpio_desc *backlight;
	struct fb_info *fb;
	struct pcflcd_terminal *terminal;
	struct delayed_work gather;
	struct delayed_work tick;
	struct lock_class_key expander_key;

	spinlock_t lock;	/* the wanted state */
	struct pcflcd_settings settings;
	struct pcflcd_bank banks[PCFLCD_MAX_BANKS];
	unsigned long *icons;
	struct pcflcd_line_state *lines;
	loff_t text_offset;
	unsigned int text_line;
	u8 glyphs[PCFLCD_CUSTOM_GLYPHS][PCFLCD_GLYPH_ROWS];

	struct mutex bus_lock;	/* the chips, and all that we know of them */
	enum pcflcd_state state;
	bool lit;
	int backlight_error;
	struct pcflcd_wire *wire;
	const struct pcflcd_abilities *abilities;
	struct pcflcd_frame sent;
	struct pcflcd_frame next;
	u8 *canvas;
	enum pcflcd_trust trust;
	bool was_up;
	bool lost;
	unsigned int backoff_ms;
	ktime_t retry_at;
	ktime_t refreshed;
};

#endif /* _PCFLCD_H */
