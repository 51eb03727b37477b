/* SPDX-License-Identifier: GPL-2.0 */
/* Write the source of a device tree overlay. */
#ifndef PCFLCD_OVERLAY_H
#define PCFLCD_OVERLAY_H

#include "display.h"

void overlay_write(const char *path, const struct display *display,
		   const struct pcflcd_glass *glass, bool repeat);

#endif
