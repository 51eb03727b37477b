/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of each chip in the simulator's "glass" file, from the data sheets. */
#ifndef PINS_H
#define PINS_H

#include <string.h>

static inline unsigned int pins_of(const char *model)
{
	if (!strcmp(model, "pcf8566"))
		return 24;
	if (!strcmp(model, "pcf8562") || !strcmp(model, "pcf85162") || !strcmp(model, "pcf8577c"))
		return 32;
	return 40;
}

#endif
