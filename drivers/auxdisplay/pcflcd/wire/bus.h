/* SPDX-License-Identifier: GPL-2.0 */
/* The bus carries a display's transfers over any kind of I2C or SMBus adapter. */

#ifndef _PCFLCD_BUS_H
#define _PCFLCD_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip.h"
#include "link.h"

/**
 * struct pcflcd_bus - the I2C side of a display
 * @port: the callbacks and the buffer through which link.c sends transfers
 * @clients: I2C client for each address of the display
 * @can_ignore_nak: the adapter obeys I2C_M_IGNORE_NAK
 * @cautious: cautious mode, in which data is sent with I2C_M_IGNORE_NAK if the adapter obeys it
 * @single_byte_reads: each read must be a command, a STOP and a single byte
 * @longest_ok: length of the longest write that the adapter has accepted, or must accept
 * @store_us: time that the chips need to store a data byte; the pause after each if @port.paced
 * @ready_at: time when the pause after a data byte or a reset ends
 * @retrying: a transfer has failed and no data has got through since, so the next failure is final
 * @had_error: a transfer has failed since pcflcd_bus_begin(), even if its retry succeeded
 * @transfers: number of transfers that were attempted
 * @bytes: number of bytes in the transfers, including the address bytes
 * @errors: number of transfers that failed
 * @retries: number of failed transfers that were retried at once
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
			 const struct pcflcd_family *family, const struct pcflcd_cascade *cascade,
			 unsigned int min_data);
void pcflcd_bus_begin(struct pcflcd_bus *bus);

#endif /* _PCFLCD_BUS_H */
