/* SPDX-License-Identifier: GPL-2.0 */
/* Ask the driver what it means a display to show. */
#ifndef PCFLCD_PICTURE_H
#define PCFLCD_PICTURE_H

#include "display.h"

bool *picture_read(const struct display *display, const struct pcflcd_glass *glass,
		   bool blink_phase);

#endif
