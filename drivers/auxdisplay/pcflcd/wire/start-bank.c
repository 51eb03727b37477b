// SPDX-License-Identifier: GPL-2.0
/*
 * Scroll by changing the start bank.
 *
 * A column of a PCF8578 or PCF8579 has four bytes, and the start bank says
 * which byte is shown at the top. When text moves up or down by eight rows,
 * three of its four lines are already in the RAM. It is then enough to change
 * the start bank and send the new line.
 */

#include <linux/bitops.h>

#include "plan.h"

#define PCFLCD_START_BANKS	4

/* The bytes needed to change the start bank: an address and a command, for two addresses. */
#define PCFLCD_START_BANK_COST	4

/* Rotate @column so that its top eight rows are in byte @start_bank, which is shown at the top. */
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

/*
 * Estimate how many bytes must be sent to turn the RAM contents @cache into
 * @wanted, if byte @start_bank of each column is shown at the top of the glass.
 *
 * A byte counts if it is dirty (has changed), or if the same byte of one of the
 * two columns before it is dirty. This adds two bytes to each run of dirty
 * bytes, for the address and the pointer command of its transfer. It also counts
 * a gap of one or two unchanged bytes, which is resent to avoid a new transfer.
 */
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

/**
 * pcflcd_choose_start_bank() - find the start bank that needs the fewest bytes
 * @cache: RAM columns that the chips hold
 * @wanted: columns of the new frame, which are rotated in place to suit the chosen bank
 * @n_columns: number of columns in @cache and in @wanted
 * @old_bank: start bank in use, which is kept unless a change saves more than its command costs
 *
 * Return: the chosen start bank (the byte of each column shown at the top).
 */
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
