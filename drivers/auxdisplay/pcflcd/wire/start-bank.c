// SPDX-License-Identifier: GPL-2.0
/*
 * Scrolling by start bank. Chips that can show any byte of a column on top need
 * only the new line when text moves up or down by eight rows.
 */

#include <linux/bitops.h>

#include "plan.h"

#define PCFLCD_START_BANKS	4

/* A transfer with the command to each of two addresses */
#define PCFLCD_START_BANK_COST	4

static u32 pcflcd_rotate(u32 column, unsigned int start_bank)
{
	return rol32(column, start_bank * BITS_PER_BYTE);
}

static unsigned int pcflcd_count_nonzero_bytes(u32 bits)
{
	unsigned int count = 0;

	for (; bits; bits >>= BITS_PER_BYTE)
		if ((u8)bits)
			count++;

	return count;
}

/* About what the change costs: each run has two bytes more than its data, or bridges a gap. */
static unsigned int pcflcd_estimate_cost(const u32 *cache, const u32 *wanted,
					 unsigned int n_columns, unsigned int start_bank)
{
	u32 dirty_one_back = 0, dirty_two_back = 0;
	unsigned int cost = 0;

	for (unsigned int i = 0; i < n_columns; i++) {
		u32 dirty = cache[i] ^ pcflcd_rotate(wanted[i], start_bank);

		cost += pcflcd_count_nonzero_bytes(dirty | dirty_one_back | dirty_two_back);
		dirty_two_back = dirty_one_back;
		dirty_one_back = dirty;
	}

	return cost;
}

/* Rotates @wanted to the start bank that brings it closest to @cache, and returns that bank. */
unsigned int pcflcd_choose_start_bank(const u32 *cache, u32 *wanted, unsigned int n_columns,
				      unsigned int old_bank)
{
	int cost_to_stay = pcflcd_estimate_cost(cache, wanted, n_columns, old_bank);
	int cost_to_beat = cost_to_stay - PCFLCD_START_BANK_COST;
	unsigned int best_bank = old_bank;

	for (unsigned int bank = 0; bank < PCFLCD_START_BANKS && cost_to_beat > 0; bank++) {
		int cost;

		if (bank == old_bank)
			continue;

		cost = pcflcd_estimate_cost(cache, wanted, n_columns, bank);
		if (cost < cost_to_beat) {
			cost_to_beat = cost;
			best_bank = bank;
		}
	}

	for (unsigned int i = 0; i < n_columns; i++)
		wanted[i] = pcflcd_rotate(wanted[i], best_bank);

	return best_bank;
}
