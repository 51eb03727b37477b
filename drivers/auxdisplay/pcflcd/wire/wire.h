/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wire takes frames to the chips: changes become runs (plan.c), runs become
 * transfers (link.c), and those go to the adapter (bus.c). It has no lock, so
 * its caller makes one call at a time.
 */

#ifndef _PCFLCD_WIRE_H
#define _PCFLCD_WIRE_H

#include <linux/types.h>

#include "../chip.h"

struct dentry;
struct pcflcd_wire;

/* How far the chips can be trusted to hold the frame that was last sent. */
enum pcflcd_sync {
	/* They may hold noise: keep it off the glass while it is replaced. */
	PCFLCD_SYNC_UNKNOWN,
	/* A failure may have been a reset: send it all again, but without a flicker. */
	PCFLCD_SYNC_SUSPECT,
	/* Nothing has failed, but the user wants a refresh. */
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
