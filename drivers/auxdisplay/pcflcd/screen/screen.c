// SPDX-License-Identifier: GPL-2.0
/*
 * Creates and frees a screen, which holds what the glass should show. This file also asks
 * the core to send the screen to the chips, and has the functions for settings and icons,
 * which are safe in any context.
 */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/vmalloc.h>

#include "internal.h"

/* If the RAM of the chips holds only one bank (picture), the driver keeps a second in memory. */
#define PCFLCD_MIN_BANKS	2U

static void pcflcd_screen_release(struct kref *ref)
{
	struct pcflcd_screen *screen = container_of(ref, struct pcflcd_screen, ref);

	mutex_destroy(&screen->content_lock);
	vfree(screen->pixels.bytes);
	kvfree(screen->canvas.bytes);
	kvfree(screen->written);
	kfree(screen);
}

static void pcflcd_screen_put(void *data)
{
	struct pcflcd_screen *screen = data;

	kref_put(&screen->ref, pcflcd_screen_release);
}

static int devm_pcflcd_alloc_text(struct device *dev, struct pcflcd_screen *screen)
{
	const struct pcflcd_glass *glass = screen->glass;
	unsigned int n_scratch = pcflcd_scratch_cells(glass), n_saved = pcflcd_saved_cells(glass);
	struct pcflcd_text_line *lines;
	struct pcflcd_cell *cells, *scratch;

	cells = devm_kcalloc(dev, screen->n_banks * glass->n_positions, sizeof(*cells), GFP_KERNEL);
	scratch = devm_kcalloc(dev, n_scratch + n_saved, sizeof(*scratch), GFP_KERNEL);
	lines = devm_kcalloc(dev, screen->n_banks * glass->n_lines, sizeof(*lines), GFP_KERNEL);
	screen->maps = devm_kcalloc(dev, glass->n_lines, sizeof(*screen->maps), GFP_KERNEL);
	screen->scrolling = devm_kcalloc(dev, glass->n_lines, sizeof(*screen->scrolling),
					 GFP_KERNEL);
	if (!cells || !scratch || !lines || !screen->maps || !screen->scrolling)
		return -ENOMEM;

	screen->input.saved = scratch + n_scratch;
	for (unsigned int i = 0; i < screen->n_banks; i++) {
		struct pcflcd_text *text = &screen->banks[i].text;

		text->glass = glass;
		text->lines = lines + i * glass->n_lines;
		text->scratch = scratch;
		pcflcd_text_init(text, cells + i * glass->n_positions, screen->maps);
	}

	return 0;
}

static int devm_pcflcd_alloc_elements(struct device *dev, struct pcflcd_screen *screen)
{
	size_t longs = BITS_TO_LONGS(screen->glass->n_elements);
	unsigned long *elements;

	elements = devm_kcalloc(dev, screen->n_banks * longs, sizeof(*elements), GFP_KERNEL);
	if (!elements)
		return -ENOMEM;

	for (unsigned int i = 0; i < screen->n_banks; i++)
		screen->banks[i].elements = elements + i * longs;

	return 0;
}

static int pcflcd_alloc_pixels(struct pcflcd_screen *screen)
{
	const struct pcflcd_matrix *matrix = &screen->glass->matrix;

	if (!matrix->width)
		return 0;

	screen->canvas = (struct pcflcd_pixels) {
		.width = matrix->width,
		.height = matrix->height,
		.depth = 1,
	};
	screen->pixels = screen->canvas;
	screen->pixels.height *= screen->n_banks;
	screen->n_pages = DIV_ROUND_UP(pcflcd_pixel_bytes(&screen->pixels), PAGE_SIZE);

	screen->pixels.bytes = vzalloc(screen->n_pages * PAGE_SIZE);
	screen->canvas.bytes = kvcalloc(pcflcd_pixel_bytes(&screen->canvas), 1, GFP_KERNEL);

	return screen->pixels.bytes && screen->canvas.bytes ? 0 : -ENOMEM;
}

/* Create the record of what the glass should show, all blank. Return NULL if out of memory. */
struct pcflcd_screen *devm_pcflcd_screen_create(struct device *dev,
						const struct pcflcd_glass *glass,
						const struct pcflcd_caps *caps,
						struct pcflcd_sink *sink)
{
	struct pcflcd_screen *screen = kzalloc(sizeof(*screen), GFP_KERNEL);

	if (!screen)
		return NULL;

	kref_init(&screen->ref);
	spin_lock_init(&screen->settings_lock);
	mutex_init(&screen->content_lock);
	if (devm_add_action_or_reset(dev, pcflcd_screen_put, screen))
		return NULL;

	screen->glass = glass;
	screen->caps = caps;
	screen->sink = sink;
	screen->n_banks = max(caps->banks, PCFLCD_MIN_BANKS);
	screen->settings.draw = PCFLCD_DRAW_SHOWN;
	screen->settings.contrast = PCFLCD_MAX_CONTRAST;
	screen->icon_levels = devm_kcalloc(dev, glass->n_icons, sizeof(*screen->icon_levels),
					   GFP_KERNEL);
	if (!screen->icon_levels || devm_pcflcd_alloc_text(dev, screen) ||
	    devm_pcflcd_alloc_elements(dev, screen) || pcflcd_alloc_pixels(screen))
		return NULL;

	return screen;
}

/*
 * Return the pixels of all banks (stored pictures), and take a reference that keeps them
 * allocated.
 */
const struct pcflcd_pixels *pcflcd_screen_get_pixels(struct pcflcd_screen *screen)
{
	kref_get(&screen->ref);

	return &screen->pixels;
}

/* Drop the reference that pcflcd_screen_get_pixels() took. */
void pcflcd_screen_put_pixels(struct pcflcd_screen *screen)
{
	pcflcd_screen_put(screen);
}

/*
 * Return the number of pages allocated for the pixels. Pages are never given back, so
 * the number is that of the greatest depth that has been set.
 */
unsigned int pcflcd_screen_pixel_pages(const struct pcflcd_screen *screen)
{
	return screen->n_pages;
}

/* Send what the glass should show to the chips, and wait. Return 0 or a negative error code. */
int pcflcd_screen_commit(struct pcflcd_screen *screen)
{
	return screen->sink->commit(screen->sink, false);
}

/* Like pcflcd_screen_commit(), but also return an error if the backlight cannot be switched. */
int pcflcd_screen_commit_backlight(struct pcflcd_screen *screen)
{
	return screen->sink->commit(screen->sink, true);
}

/*
 * Send what the glass should show to the chips after a short delay. Changes that are made
 * during the delay go out in the same frame.
 */
void pcflcd_screen_commit_soon(struct pcflcd_screen *screen)
{
	screen->sink->commit_soon(screen->sink);
}

/* Return a consistent copy of the settings. */
struct pcflcd_settings pcflcd_screen_get_settings(struct pcflcd_screen *screen)
{
	guard(spinlock_irqsave)(&screen->settings_lock);

	return screen->settings;
}

unsigned int pcflcd_screen_banks(const struct pcflcd_screen *screen)
{
	return screen->n_banks;
}

/* Select the bank (stored picture) to show. Return -EINVAL if there is no such bank. */
int pcflcd_screen_set_shown(struct pcflcd_screen *screen, unsigned int bank)
{
	if (bank >= screen->n_banks)
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.shown = bank;

	return 0;
}

/*
 * Select the bank (stored picture) that later writes go to. PCFLCD_DRAW_SHOWN sends them to
 * whichever bank is shown at the time. Return -EINVAL if there is no such bank.
 */
int pcflcd_screen_set_draw(struct pcflcd_screen *screen, int bank)
{
	if (bank < PCFLCD_DRAW_SHOWN || bank >= (int)screen->n_banks)
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.draw = bank;

	return 0;
}

void pcflcd_screen_set_status(struct pcflcd_screen *screen, enum pcflcd_status status)
{
	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.status = status;
}

/* Set the blink rate in millihertz, or 0 for none. A new rate restarts the blink cycle. */
void pcflcd_screen_set_blink(struct pcflcd_screen *screen, unsigned int mhz)
{
	scoped_guard(spinlock_irqsave, &screen->settings_lock) {
		if (screen->settings.blink_mhz != mhz)
			screen->settings.blink_start = ktime_get();
		screen->settings.blink_mhz = mhz;
	}
}

void pcflcd_screen_set_contrast(struct pcflcd_screen *screen, unsigned int contrast)
{
	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.contrast = contrast;
}

void pcflcd_screen_set_refresh(struct pcflcd_screen *screen, unsigned int ms)
{
	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.refresh_ms = ms;
}

void pcflcd_screen_set_toggle(struct pcflcd_screen *screen, enum pcflcd_toggle which, bool on)
{
	scoped_guard(spinlock_irqsave, &screen->settings_lock)
		screen->settings.on[which] = on;
}

/* Light the first @level elements of an icon or bar graph, whichever bank is shown. */
void pcflcd_screen_set_icon(struct pcflcd_screen *screen, unsigned int icon, u8 level)
{
	if (icon < screen->glass->n_icons)
		WRITE_ONCE(screen->icon_levels[icon], level);
}
