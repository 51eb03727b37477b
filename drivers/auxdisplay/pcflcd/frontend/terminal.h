/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the system's one /dev/lcd (charlcd.c) and each display (terminal.c). */

#ifndef _PCFLCD_CHARLCD_H
#define _PCFLCD_CHARLCD_H

#include <linux/types.h>

#include "../glass/glass.h"

struct pcflcd_terminal;

/**
 * enum pcflcd_switch - the settings that escapes on /dev/lcd turn on and off
 * @PCFLCD_SWITCH_OFF: the glass is blanked
 * @PCFLCD_SWITCH_UNDERLINE: the cursor is shown as an underline
 * @PCFLCD_SWITCH_BLOCK: the whole digit or character cell under the cursor blinks
 * @PCFLCD_SWITCH_BACKLIGHT: the backlight is on
 * @PCFLCD_SWITCHES: the number of switches
 */
enum pcflcd_switch {
	PCFLCD_SWITCH_OFF,
	PCFLCD_SWITCH_UNDERLINE,
	PCFLCD_SWITCH_BLOCK,
	PCFLCD_SWITCH_BACKLIGHT,
	PCFLCD_SWITCHES
};

/**
 * struct pcflcd_terminal_ops - callbacks from /dev/lcd into a display
 * @put: write a byte at the cursor, and return the cursor's new column
 * @move: move the cursor to column x of line y, which may be outside the glass
 * @skip_sign: if the cursor is in column 0, and a sign or point is lit before the line's
 *	       first digit, put the cursor after that sign or point and return true
 * @erase: blank the cursor's line from column x to the end
 * @clear: blank all text
 * @rotate: shift each line left or right by one digit or character cell; the character that
 *	    leaves one end comes back at the other
 * @set: turn one &enum pcflcd_switch on or off
 * @define: replace the dots of a custom glyph
 * @columns: return the number of cursor columns in the longest line, which depends
 *	     on the current alignment
 */
struct pcflcd_terminal_ops {
	unsigned int (*put)(struct pcflcd_terminal *terminal, u8 byte);
	void (*move)(struct pcflcd_terminal *terminal, unsigned int x, unsigned int y);
	bool (*skip_sign)(struct pcflcd_terminal *terminal);
	void (*erase)(struct pcflcd_terminal *terminal, unsigned int x);
	void (*clear)(struct pcflcd_terminal *terminal);
	void (*rotate)(struct pcflcd_terminal *terminal, bool left);
	void (*set)(struct pcflcd_terminal *terminal, enum pcflcd_switch which, bool on);
	void (*define)(struct pcflcd_terminal *terminal, unsigned int glyph,
		       const u8 rows[PCFLCD_GLYPH_ROWS]);
	unsigned int (*columns)(struct pcflcd_terminal *terminal);
};

/**
 * struct pcflcd_terminal - a display that can show /dev/lcd
 * @ops: callbacks into the display
 * @max_columns: the most cursor columns that a line can have, with any alignment
 * @lines: the number of lines of text
 * @node: entry in charlcd.c's list of displays, which is sorted oldest first
 */
struct pcflcd_terminal {
	const struct pcflcd_terminal_ops *ops;
	unsigned int max_columns;
	unsigned int lines;
	struct list_head node;
};

int pcflcd_charlcd_add(struct pcflcd_terminal *terminal, bool claim);
void pcflcd_charlcd_remove(struct pcflcd_terminal *terminal);
int pcflcd_charlcd_take(struct pcflcd_terminal *terminal);
void pcflcd_charlcd_home(const struct pcflcd_terminal *terminal);
bool pcflcd_charlcd_is_owner(const struct pcflcd_terminal *terminal);

#endif /* _PCFLCD_CHARLCD_H */
