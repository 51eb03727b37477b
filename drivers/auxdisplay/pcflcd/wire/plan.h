/* SPDX-License-Identifier: GPL-2.0 */
/* The planner. It knows nothing of devices or I2C, so that tests can run it anywhere. */

#ifndef _PCFLCD_PLAN_H
#define _PCFLCD_PLAN_H

#include <linux/types.h>

#include "../chip.h"
#include "link.h"

enum pcflcd_scope {
	PCFLCD_SEND_CHANGES,
	/* Everything that the glass can show */
	PCFLCD_SEND_REFRESH,
	PCFLCD_SEND_ALL,
};

/**
 * struct pcflcd_group - the chips at one address
 * @link: the way to them
 * @first: the number of the first; chips count in the order of their slots
 * @end: the number after the last
 * @last_chip: where the last data ended
 * @last_stripe: the same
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
 * @family: its driver
 * @cascade: its chips
 * @caps: theirs
 * @ram: how each of them is written
 * @used: the elements that the glass has
 * @slots: the chips, by number
 * @groups: the same by address
 * @frame: the one that is being sent
 * @scope: how much of it
 * @cache: the columns of all chips, by number, as last sent
 * @wanted: the same for @frame
 * @dirty: the bits in them that have yet to be sent
 * @data: of one transfer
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
int pcflcd_plan_update(struct pcflcd_plan *plan, const struct pcflcd_frame *frame,
		       enum pcflcd_scope scope);

unsigned int pcflcd_choose_start_bank(const u32 *cache, u32 *wanted, unsigned int n_columns,
				      unsigned int old_bank);

#endif /* _PCFLCD_PLAN_H */
