/* SPDX-License-Identifier: GPL-2.0 */
/* Between /dev/lcd, of which there is one, and the displays, which come and go. */

#ifndef _PCFLCD_CHARLCD_H
#define _PCFLCD_CHARLCD_H

#include <linux/types.h>

#include "../glass/glass.h"

struct pcflcd_terminal;

enum pcflcd_switch {
	PCFLCD_SWITCH_OFF,
	PCFLCD_SWITCH_UNDERLINE,
	PCFLCD_SWITCH_BLOCK,
	PCFLCD_SWITCH_BACKLIGHT,
	PCFLCD_SWITCHES
};

/**
 * struct pcflcd_terminal_ops - what /dev/lcd does to a display
 * @put: writes a byte at the cursor, and returns the cursor's new column
 * @move: places the cursor, on the glass or off it
 * @skip_sign: in column 0, places the cursor after any sign; returns whether it did
 * @erase: blanks the cursor's line from a column on
 * @clear: blanks all text
 * @rotate: moves each line by a position, round its ends
 * @set: sets a switch
 * @define: replaces a custom glyph
 * @columns: returns those that its longest line has now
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
 * @ops: its operations
 * @max_columns: that a line may come to have
 * @lines: its lines
 * @node: in the list of all, oldest first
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
