/* SPDX-License-Identifier: GPL-2.0 */
/* The way to the chips, on whatever adapter. */

#ifndef _PCFLCD_BUS_H
#define _PCFLCD_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip.h"
#include "link.h"

/**
 * struct pcflcd_bus - the I2C side of a display
 * @port: as the planner sees it
 * @clients: one for each address
 * @can_ignore_nak: the adapter obeys I2C_M_IGNORE_NAK
 * @cautious: then no data needs an acknowledge
 * @single_byte_reads: as in &struct pcflcd_family
 * @longest_ok: the longest write that the adapter has taken
 * @store_us: when paced, how long the chips need for a data byte
 * @ready_at: when they will have stored the last one, or be through a reset
 * @retrying: no data has got through since the last failure
 * @had_error: a transfer has failed since pcflcd_bus_begin()
 * @transfers: all that were tried
 * @bytes: their size, with the address bytes
 * @errors: those that failed
 * @retries: those that were tried again at once
 */
struct pcflcd_bus {
	struct pcflcd_port port;
	struct i2c_client *clients[PCFLCD_MAX_ADDRESSES];
	bool can_ignore_nak;
	bool cautious;
	bool single_byte_reads;
	unsigned int longest_ok;
	unsigned int store_us;
	ktime_t ready_at;
	bool retrying;
	bool had_error;

	u64 transfers;
	u64 bytes;
	u64 errors;
	u64 retries;
};

int devm_pcflcd_bus_init(struct pcflcd_bus *bus, struct i2c_client *client,
			 const struct pcflcd_family *family, const struct pcflcd_cascade *cascade);
void pcflcd_bus_begin(struct pcflcd_bus *bus);

#endif /* _PCFLCD_BUS_H */
