// SPDX-License-Identifier: GPL-2.0
/*
 * Scrolling by start bank. Chips that can show any byte of a column on top need
 * only the new line when text moves up or down by eight rows.
 */

#include <linux/bitops.h>

#include "plan.h"

/* Rolling costs commands, and a chance likeness is not worth them. */
#define PCFLCD_ROLL_MIN_GAIN	8

static unsigned int pcflcd_changed_bytes(const u32 *held, const u32 *wanted,
					 unsigned int n_columns, unsigned int roll)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < n_columns; i++) {
		u32 change = held[i] ^ rol32(wanted[i], roll * BITS_PER_BYTE);

		for (; change; change >>= BITS_PER_BYTE)
			count += !!(u8)change;
	}

	return count;
}

/* Rolls @wanted by the bytes that bring it closest to @held, which has @roll. Returns those. */
unsigned int pcflcd_roll(const u32 *held, u32 *wanted, unsigned int n_columns, unsigned int roll)
{
	int to_beat = pcflcd_changed_bytes(held, wanted, n_columns, roll);

	to_beat -= to_beat / 8 + PCFLCD_ROLL_MIN_GAIN;

	for (unsigned int other = 0; other < sizeof(*wanted) && to_beat > 0; other++) {
		int count = pcflcd_changed_bytes(held, wanted, n_columns, other);

		if (count < to_beat) {
			to_beat = count;
			roll = other;
		}
	}

	for (unsigned int i = 0; i < n_columns; i++)
		wanted[i] = rol32(wanted[i], roll * BITS_PER_BYTE);

	return roll;
}
