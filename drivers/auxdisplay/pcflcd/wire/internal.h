/* SPDX-License-Identifier: GPL-2.0 */
/* What is behind wire.h. */

#ifndef _PCFLCD_WIRE_INTERNAL_H
#define _PCFLCD_WIRE_INTERNAL_H

#include "bus.h"
#include "plan.h"
#include "wire.h"

struct pcflcd_wire {
	struct pcflcd_plan plan;
	struct pcflcd_bus bus;
};

/* Of a chip that can be read, whose plainest mode has stripes of one byte. */
static inline unsigned int pcflcd_chip_bytes(const struct pcflcd_wire *wire)
{
	unsigned int stripes = 0;

	while (stripes < PCFLCD_MAX_STRIPES && wire->plan.ram.modes[0][stripes])
		stripes++;

	return stripes * wire->plan.ram.columns;
}

#endif /* _PCFLCD_WIRE_INTERNAL_H */
