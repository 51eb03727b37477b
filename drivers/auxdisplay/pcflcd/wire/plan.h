/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner decides which data to send for a frame. It makes no I2C calls
 * itself, so the tests can also run it in user space.
 */

#ifndef _PCFLCD_PLAN_H
#define _PCFLCD_PLAN_H

#include <linux/types.h>

#include "../chip.h"
#include "link.h"

/**
 * enum pcflcd_scope - how much of a frame to send
 * @PCFLCD_SEND_CHANGES: only what differs from the previous frame
 * @PCFLCD_SEND_REFRESH: everything, with one exception at 1:3. Writing a chip's last element
 *	can cause a NACK, so that element is left out if it stays off and the glass does not
 *	use it
 * @PCFLCD_SEND_ALL: every command and every bit of RAM
 */
enum pcflcd_scope {
	PCFLCD_SEND_CHANGES,
	PCFLCD_SEND_REFRESH,
	PCFLCD_SEND_ALL,
};

/**
 * struct pcflcd_group - the chips at one I2C address
 * @link: sends commands and data to the address
 * @first: number of the group's first chip, as an index into &pcflcd_plan.slots
 * @end: number of the group's last chip, plus one
 * @last_chip: chip in which the most recent data left the data pointer
 * @last_stripe: stripe (mask of a column's bits) that the most recent data was written to
 */
struct pcflcd_group {
	struct pcflcd_link link;
	unsigned int first;
	unsigned int end;
	unsigned int last_chip;
	u32 last_stripe;
};

/**
 * struct pcflcd_plan - the planner of one display
 * @family: driver of the chip family
 * @cascade: chips of the display
 * @caps: what the chips can do by themselves
 * @ram: layout of each chip's RAM, and the ways to write it
 * @used: bitmap of the elements that the glass uses
 * @slots: slot (address and subaddress) of each chip. The planner numbers the chips by
 *	ascending slot, which need not be their order on the glass
 * @groups: the chips at each I2C address
 * @frame: frame that is being sent
 * @scope: how much of @frame to send
 * @cache: RAM columns of all chips as last sent, in the order of @slots
 * @wanted: RAM columns that @frame needs, laid out like @cache
 * @dirty: bits of @wanted that have yet to be sent, laid out like @cache
 * @data: buffer for the data bytes of one transfer
 */
struct pcflcd_plan {
	const struct pcflcd_family *family;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_caps caps;
	struct pcflcd_ram ram;
	const unsigned long *used;
	u8 slots[PCFLCD_MAX_CHIPS];
	struct pcflcd_group groups[PCFLCD_MAX_ADDRESSES];

	struct pcflcd_frame frame;
	enum pcflcd_scope scope;
	u32 *cache;
	u32 *wanted;
	u32 *dirty;
	u8 data[PCFLCD_MAX_LEN];
};

int devm_pcflcd_plan_init(struct device *dev, struct pcflcd_plan *plan,
			  const struct pcflcd_family *family, const struct pcflcd_cascade *cascade,
			  const unsigned long *used, struct pcflcd_port *port);
unsigned int pcflcd_plan_min_data(const struct pcflcd_plan *plan);
int pcflcd_plan_update(struct pcflcd_plan *plan, const struct pcflcd_frame *frame,
		       enum pcflcd_scope scope);

unsigned int pcflcd_choose_start_bank(const u32 *cache, u32 *wanted, unsigned int n_columns,
				      unsigned int old_bank);

#endif /* _PCFLCD_PLAN_H */
