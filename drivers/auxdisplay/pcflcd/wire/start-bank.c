// SPDX-License-Identifier: GPL-2.0
/*
 * Scrolling by start bank. Chips that can show any byte of a column on top need
 * only the new line when text moves up or down by eight rows.
 */

#include <linux/bitops.h>

#include "plan.h"

/* A transfer with the command to each of two addresses */
#define PCFLCD_START_BANK_COST	4

/* About what the change costs: each run has two bytes more than its data, or bridges a gap. */
static unsigned int pcflcd_estimate_cost(const u32 *cache, const u32 *wanted,
					 unsigned int n_columns, unsigned int start_bank)
{
	u32 last = 0, last_but_one = 0;
	unsigned int count = 0;

	for (unsigned int i = 0; i < n_columns; i++) {
		u32 change = cache[i] ^ rol32(wanted[i], start_bank * BITS_PER_BYTE);

		for (u32 sent = change | last | last_but_one; sent; sent >>= BITS_PER_BYTE)
			count += !!(u8)sent;
		last_but_one = last;
		last = change;
	}

	return count;
}

/* Rotates @wanted to the start bank that brings it closest to @cache, and returns that bank. */
unsigned int pcflcd_choose_start_bank(const u32 *cache, u32 *wanted, unsigned int n_columns,
				      unsigned int start_bank)
{
	int cost_to_beat = pcflcd_estimate_cost(cache, wanted, n_columns,
						start_bank) - PCFLCD_START_BANK_COST;
	unsigned int old_bank = start_bank;

	for (unsigned int other = 0; other < sizeof(*wanted) && cost_to_beat > 0; other++) {
		int count;

		if (other == old_bank)
			continue;

		count = pcflcd_estimate_cost(cache, wanted, n_columns, other);
		if (count < cost_to_beat) {
			cost_to_beat = count;
			start_bank = other;
		}
	}

	for (unsigned int i = 0; i < n_columns; i++)
		wanted[i] = rol32(wanted[i], start_bank * BITS_PER_BYTE);

	return start_bank;
}
