/* SPDX-License-Identifier: GPL-2.0 */
/* Copy the properties of a display's device tree node into an overlay. */
#ifndef PCFLCD_PROPERTIES_H
#define PCFLCD_PROPERTIES_H

#include "description.h"

/* The number of tabs before a property of the display's node */
#define DISPLAY_DEPTH	2

void write_properties(FILE *out, const struct chip *chip, const struct description *old,
		      const struct pcflcd_glass *glass);

#endif
