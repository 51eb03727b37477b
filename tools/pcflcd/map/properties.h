/* SPDX-License-Identifier: GPL-2.0 */
/* Carries the properties of a display's node over into an overlay. */
#ifndef PCFLCD_PROPERTIES_H
#define PCFLCD_PROPERTIES_H

#include "glass.h"

void write_properties(FILE *out, const struct display *display, const struct glass *glass);

#endif
