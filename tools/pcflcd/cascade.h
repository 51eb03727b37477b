/* SPDX-License-Identifier: GPL-2.0 */
/* Which pin of which chip each output of a display is. */
#ifndef PCFLCD_CASCADE_H
#define PCFLCD_CASCADE_H

#include "display.h"

#define MAX_CHIPS	32
#define MAX_OUTPUTS	(MAX_CHIPS * 40)

/* An element's number is output * mux + backplane; this one is on no glass. */
#define NO_ELEMENT	UINT_MAX

struct chip {
	unsigned int address;
	unsigned int subaddress;
	unsigned int first_pin;
	unsigned int first_output;
};

struct cascade {
	const struct model *model;
	unsigned int mux;
	unsigned int outputs;
	unsigned int elements;
	unsigned int chip_count;
	struct chip chips[MAX_CHIPS];
};

void cascade_read(struct cascade *cascade, const struct display *display);
unsigned int cascade_element(const struct cascade *cascade, unsigned int output,
			     unsigned int backplane);

#endif
