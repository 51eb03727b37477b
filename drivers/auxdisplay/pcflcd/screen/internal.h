/* SPDX-License-Identifier: GPL-2.0 */
/* What is behind screen.h. */

#ifndef _PCFLCD_SCREEN_INTERNAL_H
#define _PCFLCD_SCREEN_INTERNAL_H

#include <linux/kref.h>
#include <linux/mutex_types.h>
#include <linux/spinlock_types.h>
#include <linux/types.h>

#include "../text/text.h"
#include "paint.h"
#include "screen.h"

/**
 * struct pcflcd_bank - one whole picture
 * @text: its text
 * @elements: the digits, and whatever was set by number
 * @digits_dirty: the digits in @elements are behind @text
 * @has_boot_text: which is to go at the first write
 */
struct pcflcd_bank {
	struct pcflcd_text text;
	unsigned long *elements;
	bool digits_dirty;
	bool has_boot_text;
};

/**
 * struct pcflcd_screen - the wanted state of one display
 * @ref: keeps this structure, @pixels, @canvas and @written; all else goes with the device
 * @glass: its glass
 * @caps: those of its chips
 * @sink: takes it to them
 * @n_banks: whole pictures, in the chips' RAM or not
 * @icon_levels: for each icon, how many of its elements are lit; needs no lock
 * @settings_lock: protects @settings; taken in any context, and only to copy them
 * @settings: how the banks are shown
 * @content_lock: protects the rest, all of which grows with the glass; taken first
 * @banks: the pictures
 * @pixels: their matrices, one below the other; fbdev draws on them without the lock
 * @n_pages: those that @pixels has room in
 * @written: the characters of the banks' lines, from the first time that text is aligned
 * @maps: for each line of digits, its glyphs
 * @scrolling: for each, the bank in which a message scrolls until another writer comes
 * @input: the cursor of /dev/lcd
 * @glyphs: the custom ones
 * @canvas: scratch copy of one bank's pixels, at depth 1
 */
struct pcflcd_screen {
	struct kref ref;
	const struct pcflcd_glass *glass;
	const struct pcflcd_caps *caps;
	struct pcflcd_sink *sink;
	unsigned int n_banks;
	u8 *icon_levels;

	spinlock_t settings_lock;	/* the settings */
	struct pcflcd_settings settings;

	struct mutex content_lock;	/* the banks, and how text gets into them */
	struct pcflcd_bank banks[PCFLCD_MAX_BANKS];
	struct pcflcd_pixels pixels;
	unsigned int n_pages;
	struct pcflcd_cell *written;
	struct pcflcd_map *maps;
	struct pcflcd_bank **scrolling;
	struct pcflcd_input input;
	struct pcflcd_glyphs glyphs;
	struct pcflcd_pixels canvas;
};

static inline unsigned int pcflcd_draw_index(const struct pcflcd_settings *settings)
{
	return settings->draw == PCFLCD_DRAW_SHOWN ? settings->shown : settings->draw;
}

static inline struct pcflcd_pixels pcflcd_bank_pixels(const struct pcflcd_screen *screen,
						      const struct pcflcd_bank *bank)
{
	struct pcflcd_pixels pixels = screen->pixels;

	pixels.height = screen->glass->matrix.height;
	pixels.bytes += (bank - screen->banks) * pcflcd_pixel_bytes(&pixels);

	return pixels;
}

void pcflcd_bank_elements(struct pcflcd_screen *screen, struct pcflcd_bank *bank,
			  unsigned long *lit);

#endif /* _PCFLCD_SCREEN_INTERNAL_H */
