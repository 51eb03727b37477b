// SPDX-License-Identifier: GPL-2.0
/*
 * Turns what the glass should show into a frame, which is what the chips should hold. Features
 * that the chips lack, such as a second bank, blinking or inverse video, are emulated here.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "internal.h"

/* The blink rate of the block cursor, in millihertz. */
#define PCFLCD_CURSOR_MHZ	1000

/*
 * Return whether a blink of @mhz millihertz that began at @start is in the second half
 * of its period at @now. If the current half ends before @wake, move @wake to that
 * time.
 */
static bool pcflcd_in_second_phase(ktime_t start, ktime_t now, unsigned int mhz, ktime_t *wake)
{
	u32 half_period_us = 500 * USEC_PER_SEC / mhz;
	u64 phases = div_u64(max_t(s64, ktime_us_delta(now, start), 0), half_period_us);

	*wake = min(*wake, ktime_add_us(start, (phases + 1) * half_period_us));

	return phases & 1;
}

/*
 * Return the setting for the chips' own blinker. The result is PCFLCD_BLINKER_OFF if
 * the chips cannot blink as @settings ask, and the caller then blinks in software.
 */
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

/* For each dot that is on in @canvas, set the bit of its element in @picture. */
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
					__set_bit(pcflcd_dot_element(matrix, glass->mux, x, y),
						  picture);
			}
		}
	}
}

/*
 * Fill the bitmap @picture with all elements that bank (stored picture) @index lights,
 * including the dots of the matrix and the cursor. @block is true while the blinking block
 * cursor is visible.
 */
static void pcflcd_compose_bank(struct pcflcd_screen *screen,
				const struct pcflcd_settings *settings, unsigned int index,
				bool block, unsigned long *picture)
{
	const struct pcflcd_glass *glass = screen->glass;
	struct pcflcd_bank *bank = &screen->banks[index];

	pcflcd_bank_elements(screen, bank, picture);
	/* Draw the cursor on a copy of the pixels, so that it never appears in the framebuffer. */
	if (glass->matrix.width) {
		struct pcflcd_pixels pixels = pcflcd_bank_pixels(screen, bank);

		pcflcd_copy_dots(&screen->canvas, &pixels);
	}

	if (index == pcflcd_draw_index(settings) &&
	    (block || settings->on[PCFLCD_CURSOR_UNDERLINE]))
		pcflcd_paint_cursor(glass, pcflcd_text_cursor_position(&bank->text, &screen->input),
				    screen->input.y, block, picture, &screen->canvas);

	pcflcd_add_canvas(glass, &screen->canvas, picture);
}

/*
 * Emulate the status off, test or inverse by changing the picture in @frame, for chips
 * that have no command for that status.
 */
static void pcflcd_emulate_status(const struct pcflcd_screen *screen, struct pcflcd_frame *frame)
{
	unsigned int n_elements = screen->glass->n_elements;

	if (frame->status == PCFLCD_STATUS_OFF)
		bitmap_zero(frame->banks[frame->shown], n_elements);

	/* Change every bank, because the chips' blinker may alternate between the banks. */
	for (unsigned int i = 0; i < screen->caps->banks; i++) {
		if (frame->status == PCFLCD_STATUS_TEST)
			bitmap_fill(frame->banks[i], n_elements);
		else if (frame->status == PCFLCD_STATUS_INVERSE)
			bitmap_complement(frame->banks[i], frame->banks[i], n_elements);
	}

	frame->status = PCFLCD_STATUS_ON;
}

/*
 * Fill in @frame with what the chips should hold at the time @now. Return the time at
 * which software blinking next changes the frame, or KTIME_MAX if nothing blinks in
 * software.
 */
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

	frame->contrast = settings->contrast;
	frame->blinker = pcflcd_choose_blinker(caps, settings);
	frame->alternate = frame->blinker && settings->on[PCFLCD_BLINK_BANKS];

	if (frame->status != PCFLCD_STATUS_OFF && settings->on[PCFLCD_CURSOR_BLOCK])
		block = pcflcd_in_second_phase(0, now, PCFLCD_CURSOR_MHZ, &wake);

	/* Blink in software if the chips' blinker cannot be used. */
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

	/*
	 * If the RAM of the chips has several banks, each gets its own picture. If it has
	 * only one bank, that bank gets the picture that is shown.
	 */
	frame->shown = caps->banks > 1 ? shown : 0;
	for (unsigned int i = 0; i < caps->banks; i++)
		pcflcd_compose_bank(screen, settings, i == frame->shown ? shown : i, block,
				    frame->banks[i]);

	if (!(caps->statuses & BIT(frame->status)))
		pcflcd_emulate_status(screen, frame);

	return wake;
}
