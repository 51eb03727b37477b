/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator's chip models on a bus that has no time, no power supply and no faults. */

#ifndef NATIVE_CHIPS_H
#define NATIVE_CHIPS_H

#include "chip.h"

/* Two addresses, each with a PCF8578 and its followers */
#define MAX_CASCADES	4

/**
 * struct chips - the chips on one bus
 * @cascades: in the order in which they were added
 * @count: entries in @cascades
 * @error: the first thing that went wrong, or NULL
 */
struct chips {
	struct sim_cascade cascades[MAX_CASCADES];
	unsigned int count;
	const char *error;
};

struct sim_cascade *chips_add(struct chips *chips, const char *model, u8 address, u16 present);
void chips_complain(struct chips *chips, const char *error);
unsigned int chips_write(struct chips *chips, u8 address, u8 byte);
void chips_stop(struct chips *chips, u8 address, bool early);

/* The same numbers on every machine */
void random_seed(u64 seed);
unsigned int random_below(unsigned int limit);

#endif
