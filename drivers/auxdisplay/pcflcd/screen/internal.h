/* SPDX-License-Identifier: GPL-2.0 */
/* The structures behind screen.h, which are private to the files of this directory. */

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
 * struct pcflcd_bank - one whole picture; its dots are in &pcflcd_screen.pixels
 * @text: the text of the bank
 * @elements: a bitmap of the lit elements, both those that text on digits lights and those
 *	that were set directly by their number
 * @digits_dirty: @text has changed since the digits were last painted into @elements
 * @has_boot_text: @text is still the start-up text from the device tree, which the first
 *	write to this bank clears
 */
struct pcflcd_bank {
	struct pcflcd_text text;
	unsigned long *elements;
	bool digits_dirty;
	bool has_boot_text;
};

/**
 * struct pcflcd_screen - everything that one display should show
 * @ref: keeps this structure and the memory of @pixels, @canvas and @written allocated.
 *	The other allocations are device-managed, and are freed at unbind.
 * @glass: the description of the glass
 * @caps: what the chips can do by themselves
 * @sink: the callbacks that send a frame to the chips
 * @n_banks: the number of banks (whole pictures), which may be more than the RAM of the
 *	chips holds
 * @icon_levels: for each icon, how many of its elements are lit; accessed without a lock
 * @settings_lock: protects @settings. It is taken in any context, and held only to copy
 *	or change the settings.
 * @settings: how the banks are shown
 * @content_lock: protects all members below it. It is a mutex because the work on them
 *	grows with the size of the glass. Take it before @settings_lock.
 * @banks: the text and the elements of each bank
 * @pixels: the dots of all banks, one bank below the other. fbdev draws on them without
 *	taking @content_lock.
 * @n_pages: the number of pages allocated for @pixels
 * @written: the memory for &pcflcd_text_line.written in all banks, or NULL until the text
 *	is first aligned left or right
 * @maps: for each line, the segment maps of its digits
 * @scrolling: for each line, the bank in which a message scrolls or is paused, or NULL.
 *	Any other write to that line of that bank resets the entry to NULL.
 * @input: the cursor and the UTF-8 decoder of /dev/lcd
 * @glyphs: the custom glyphs of a matrix
 * @canvas: a temporary copy of the dots of one bank, at 1 bit per pixel, from which a frame
 *	is built
 */
struct pcflcd_screen {
	struct kref ref;
	const struct pcflcd_glass *glass;
	const struct pcflcd_caps *caps;
	struct pcflcd_sink *sink;
	unsigned int n_banks;
	u8 *icon_levels;

	spinlock_t settings_lock;	/* protects settings */
	struct pcflcd_settings settings;

	struct mutex content_lock;	/* protects all members below */
	struct pcflcd_bank banks[PCFLCD_MAX_BANKS];
	struct pcflcd_pixels pixels;
	unsigned int n_pages;
	struct pcflcd_cell *written;
	struct pcflcd_segment_map *maps;
	struct pcflcd_bank **scrolling;
	struct pcflcd_input input;
	struct pcflcd_glyphs glyphs;
	struct pcflcd_pixels canvas;
};

static inline unsigned int pcflcd_draw_index(const struct pcflcd_settings *settings)
{
	return settings->draw == PCFLCD_DRAW_SHOWN ? settings->shown : settings->draw;
}

/* Return the part of screen->pixels that holds the picture @bank. No pixels are copied. */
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
