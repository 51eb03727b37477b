/* SPDX-License-Identifier: GPL-2.0 */
/* Copy the properties of a display's device tree node into an overlay. */
#ifndef PCFLCD_PROPERTIES_H
#define PCFLCD_PROPERTIES_H

#include "display.h"

void write_string(FILE *out, const char *string);
void write_properties(FILE *out, const struct display *display, const struct pcflcd_glass *glass);

#endif
