// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the wanted state into a frame that the chips can hold. What they lack,
 * be it a second bank, a blinker or inverse video, is made up for here.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "../internal.h"
#include "text.h"

#define PCFLCD_CURSOR_MHZ	1000

/* Whether a blink is in its second phase. Lowers @wake to the end of this phase. */
static bool pcflcd_second_phase(ktime_t start, ktime_t now, unsigned int mhz, ktime_t *wake)
{
	u32 half_period_us = 500 * USEC_PER_SEC / mhz;
	u64 phases = div_u64(max_t(s64, ktime_us_delta(now, start), 0), half_period_us);

	*wake = min(*wake, ktime_add_us(start, (phases + 1) * half_period_us));

	return phases & 1;
}

static enum pcflcd_blinker pcflcd_blinker(const struct pcflcd *lcd,
					  const struct pcflcd_settings *settings)
{
	if (!lcd->abilities->has_blinker || (settings->blink_banks && lcd->abilities->banks == 1))
		return PCFLCD_BLINKER_OFF;

	switch (settings->blink_mhz) {
	case 2000:
		return PCFLCD_BLINKER_2HZ;
	case 1000:
		return PCFLCD_BLINKER_1HZ;
	case 500:
		return PCFLCD_BLINKER_HALF_HZ;
	default:
		return PCFLCD_BLINKER_OFF;
	}
}

static void pcflcd_add_pixels(const struct pcflcd *lcd, const u8 *pixels, unsigned long *picture)
{
	const struct pcflcd_matrix *matrix = &lcd->glass.matrix;
	unsigned int mux = lcd->cascade.mux;

	for (unsigned int y = 0; y < matrix->height; y++) {
		for (unsigned int byte = 0; byte < matrix->pitch; byte++) {
			for (unsigned int bits = *pixels++; bits; bits &= bits - 1) {
				unsigned int x = byte * BITS_PER_BYTE + __ffs(bits);

				if (x < matrix->width)
					__set_bit(pcflcd_dot(matrix, mux, x, y), picture);
			}
		}
	}
}

static void pcflcd_compose_bank(struct pcflcd *lcd, const struct pcflcd_settings *settings,
				unsigned int index, bool block, unsigned long *picture)
{
	struct pcflcd_bank *bank = &lcd->banks[index];

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		pcflcd_paint_digits(lcd, bank);
		bitmap_or(picture, bank->elements, lcd->icons, pcflcd_elements(&lcd->cascade));
		/* Converting takes too long to do with interrupts off. */
		if (lcd->canvas)
			memcpy(lcd->canvas, bank->pixels, pcflcd_bank_pixel_bytes(lcd));
	}

	if (index == pcflcd_draw_index(settings) && (block || settings->underline))
		pcflcd_paint_cursor(&lcd->glass, &settings->cursor, block, picture, lcd->canvas);

	if (lcd->canvas)
		pcflcd_add_pixels(lcd, lcd->canvas, picture);
}

static void pcflcd_fake_look(const struct pcflcd *lcd, struct pcflcd_frame *frame)
{
	unsigned int n_elements = pcflcd_elements(&lcd->cascade);

	if (frame->look == PCFLCD_LOOK_OFF)
		bitmap_zero(frame->banks[frame->shown], n_elements);

	/* All banks, as the chips' blinker may swap them. */
	for (unsigned int i = 0; i < lcd->abilities->banks; i++) {
		if (frame->look == PCFLCD_LOOK_TEST)
			bitmap_fill(frame->banks[i], n_elements);
		else if (frame->look == PCFLCD_LOOK_INVERSE)
			bitmap_complement(frame->banks[i], frame->banks[i], n_elements);
	}

	frame->look = PCFLCD_LOOK_ON;
}

/* Fills in @lcd->next. Returns when time alone will change it, or KTIME_MAX. */
ktime_t pcflcd_compose(struct pcflcd *lcd, const struct pcflcd_settings *settings, ktime_t now)
{
	struct pcflcd_frame *frame = &lcd->next;
	unsigned int shown = settings->shown;
	ktime_t wake = KTIME_MAX;
	bool block = false;

	frame->look = settings->look;
	/* What hangs on an expander is not ours to turn off. */
	if (settings->terminal_off || settings->fb_off ||
	    (settings->asleep && !lcd->cascade.expander))
		frame->look = PCFLCD_LOOK_OFF;

	frame->blinker = pcflcd_blinker(lcd, settings);
	frame->alternate = frame->blinker && settings->blink_banks;

	if (frame->look != PCFLCD_LOOK_OFF && settings->block)
		block = pcflcd_second_phase(0, now, PCFLCD_CURSOR_MHZ, &wake);

	if (frame->look != PCFLCD_LOOK_OFF && settings->blink_mhz && !frame->blinker) {
		bool second = pcflcd_second_phase(settings->blink_start, now, settings->blink_mhz,
						  &wake);

		if (settings->blink_banks)
			shown = (shown == 1) ^ second;
		else if (second)
			frame->look = PCFLCD_LOOK_OFF;
	}

	/* The RAM holds all banks, or only the one that is shown. */
	frame->shown = lcd->abilities->banks > 1 ? shown : 0;
	for (unsigned int i = 0; i < lcd->abilities->banks; i++)
		pcflcd_compose_bank(lcd, settings, i == frame->shown ? shown : i, block,
				    frame->banks[i]);

	if (!(lcd->abilities->looks & BIT(frame->look)))
		pcflcd_fake_look(lcd, frame);

	return wake;
}
