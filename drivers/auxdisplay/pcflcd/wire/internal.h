/* SPDX-License-Identifier: GPL-2.0 */
/* Definitions that wire.c and detect.c share, and that the users of wire.h do not see. */

#ifndef _PCFLCD_WIRE_INTERNAL_H
#define _PCFLCD_WIRE_INTERNAL_H

#include "bus.h"
#include "plan.h"
#include "wire.h"

struct pcflcd_wire {
	struct pcflcd_plan plan;
	struct pcflcd_bus bus;
};

/*
 * Return the size of one chip's RAM in bytes. This is valid only for chips that can be
 * read. For those, ram.modes[0] has one mask (stripe) for each byte of a RAM column.
 */
static inline unsigned int pcflcd_chip_bytes(const struct pcflcd_wire *wire)
{
	unsigned int stripes = 0;

	while (stripes < PCFLCD_MAX_STRIPES && wire->plan.ram.modes[0][stripes])
		stripes++;

	return stripes * wire->plan.ram.columns;
}

#endif /* _PCFLCD_WIRE_INTERNAL_H */
