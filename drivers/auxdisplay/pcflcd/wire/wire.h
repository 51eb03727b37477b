/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wire sends frames to the chips. plan.c finds the runs of data that a
 * frame changes, link.c puts commands before each run to make a transfer, and
 * bus.c hands the transfers to the I2C adapter.
 *
 * The wire has no lock of its own, so the caller must serialise all calls.
 */

#ifndef _PCFLCD_WIRE_H
#define _PCFLCD_WIRE_H

#include <linux/types.h>

#include "../chip.h"

struct dentry;
struct pcflcd_wire;

/**
 * enum pcflcd_sync - how far the chips can be trusted to hold the frame that was last sent
 * @PCFLCD_SYNC_UNKNOWN: the RAM may hold random data. Send everything, and keep the glass off
 *	until the RAM is filled
 * @PCFLCD_SYNC_SUSPECT: a transfer failed and its retry succeeded, but the chips may have been
 *	reset. Send everything, without turning the glass off
 * @PCFLCD_SYNC_REFRESH: nothing has failed, but it is time to send the whole frame again
 * @PCFLCD_SYNC_OK: the chips hold the frame. Send only changes
 */
enum pcflcd_sync {
	PCFLCD_SYNC_UNKNOWN,
	PCFLCD_SYNC_SUSPECT,
	PCFLCD_SYNC_REFRESH,
	PCFLCD_SYNC_OK,
};

struct pcflcd_wire *devm_pcflcd_wire_create(struct i2c_client *client,
					    const struct pcflcd_family *family,
					    const struct pcflcd_cascade *cascade,
					    const unsigned long *used);
const struct pcflcd_caps *pcflcd_wire_caps(const struct pcflcd_wire *wire);
void pcflcd_wire_add_counters(struct pcflcd_wire *wire, struct dentry *dir);

int pcflcd_wire_detect(struct pcflcd_wire *wire);
int pcflcd_wire_send(struct pcflcd_wire *wire, const struct pcflcd_frame *old,
		     const struct pcflcd_frame *new, enum pcflcd_sync *sync);
void pcflcd_wire_display_off(struct pcflcd_wire *wire);
ssize_t pcflcd_wire_read(struct pcflcd_wire *wire, u8 *buf, loff_t offset, size_t count);

#endif /* _PCFLCD_WIRE_H */
