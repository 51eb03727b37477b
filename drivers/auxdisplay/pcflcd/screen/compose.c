// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the wanted state into a frame that the chips can hold. What they lack,
 * be it a second bank, a blinker or inverse video, is made up for here.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "internal.h"

#define PCFLCD_CURSOR_MHZ	1000

/* Whether a blink is in its second phase. Lowers @wake to the end of this phase. */
static bool pcflcd_in_second_phase(ktime_t start, ktime_t now, unsigned int mhz, ktime_t *wake)
{
	u32 half_period_us = 500 * USEC_PER_SEC / mhz;
	u64 phases = div_u64(max_t(s64, ktime_us_delta(now, start), 0), half_period_us);

	*wake = min(*wake, ktime_add_us(start, (phases + 1) * half_period_us));

	return phases & 1;
}

static enum pcflcd_blinker pcflcd_choose_blinker(const struct pcflcd_caps *caps,
						 const struct pcflcd_settings *settings)
{
	if (!caps->has_blinker)
		return PCFLCD_BLINKER_OFF;
	if (settings->on[PCFLCD_BLINK_BANKS] && caps->banks == 1)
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

static void pcflcd_add_canvas(const struct pcflcd_glass *glass, const struct pcflcd_pixels *canvas,
			      unsigned long *picture)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;
	unsigned int pitch = pcflcd_pitch(canvas);
	const u8 *bytes = canvas->bytes;

	for (unsigned int y = 0; y < matrix->height; y++) {
		for (unsigned int byte = 0; byte < pitch; byte++) {
			for (unsigned int bits = *bytes++; bits; bits &= bits - 1) {
				unsigned int x = byte * BITS_PER_BYTE + __ffs(bits);

				if (x < matrix->width)
					__set_bit(pcflcd_dot(matrix, glass->mux, x, y), picture);
			}
		}
	}
}

static void pcflcd_compose_bank(struct pcflcd_screen *screen,
				const struct pcflcd_settings *settings, unsigned int index,
				bool block, unsigned long *picture)
{
	const struct pcflcd_glass *glass = screen->glass;
	struct pcflcd_bank *bank = &screen->banks[index];

	pcflcd_bank_elements(screen, bank, picture);
	/* The cursor goes on a copy, so that fbdev does not read it back. */
	if (glass->matrix.width) {
		struct pcflcd_pixels pixels = pcflcd_bank_pixels(screen, bank);

		pcflcd_copy_dots(&screen->canvas, &pixels);
	}

	if (index == pcflcd_draw_index(settings) && (block || settings->on[PCFLCD_UNDERLINE]))
		pcflcd_paint_cursor(glass, pcflcd_text_cursor_position(&bank->text, &screen->input),
				    screen->input.y, block, picture, &screen->canvas);

	pcflcd_add_canvas(glass, &screen->canvas, picture);
}

static void pcflcd_emulate_status(const struct pcflcd_screen *screen, struct pcflcd_frame *frame)
{
	unsigned int n_elements = screen->glass->n_elements;

	if (frame->status == PCFLCD_STATUS_OFF)
		bitmap_zero(frame->banks[frame->shown], n_elements);

	/* All banks, as the chips' blinker may swap them. */
	for (unsigned int i = 0; i < screen->caps->banks; i++) {
		if (frame->status == PCFLCD_STATUS_TEST)
			bitmap_fill(frame->banks[i], n_elements);
		else if (frame->status == PCFLCD_STATUS_INVERSE)
			bitmap_complement(frame->banks[i], frame->banks[i], n_elements);
	}

	frame->status = PCFLCD_STATUS_ON;
}

/* Fills in a frame as of @now. Returns when time alone will change it, or KTIME_MAX. */
ktime_t pcflcd_screen_compose(struct pcflcd_screen *screen, const struct pcflcd_settings *settings,
			      ktime_t now, struct pcflcd_frame *frame)
{
	const struct pcflcd_caps *caps = screen->caps;
	unsigned int shown = settings->shown;
	ktime_t wake = KTIME_MAX;
	bool block = false;

	frame->status = settings->status;
	if (settings->on[PCFLCD_TERMINAL_OFF] || settings->on[PCFLCD_FB_OFF])
		frame->status = PCFLCD_STATUS_OFF;

	frame->blinker = pcflcd_choose_blinker(caps, settings);
	frame->alternate = frame->blinker && settings->on[PCFLCD_BLINK_BANKS];

	if (frame->status != PCFLCD_STATUS_OFF && settings->on[PCFLCD_BLOCK])
		block = pcflcd_in_second_phase(0, now, PCFLCD_CURSOR_MHZ, &wake);

	if (frame->status != PCFLCD_STATUS_OFF && settings->blink_mhz && !frame->blinker) {
		bool second = pcflcd_in_second_phase(settings->blink_start, now,
						     settings->blink_mhz, &wake);
		unsigned int first_bank = shown == 1 ? 1 : 0;

		if (settings->on[PCFLCD_BLINK_BANKS])
			shown = second ? 1 - first_bank : first_bank;
		else if (second)
			frame->status = PCFLCD_STATUS_OFF;
	}

	guard(mutex)(&screen->content_lock);

	/* The RAM holds all banks, or only the one that is shown. */
	frame->shown = caps->banks > 1 ? shown : 0;
	for (unsigned int i = 0; i < caps->banks; i++)
		pcflcd_compose_bank(screen, settings, i == frame->shown ? shown : i, block,
				    frame->banks[i]);

	if (!(caps->statuses & BIT(frame->status)))
		pcflcd_emulate_status(screen, frame);

	return wake;
}
