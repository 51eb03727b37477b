/* SPDX-License-Identifier: GPL-2.0 */
/* Warn of what the driver accepts in a description, but is surely a slip. */
#ifndef PCFLCD_SLIPS_H
#define PCFLCD_SLIPS_H

#include "description/load.h"

bool probe_and_warn(struct description *description, const char *source,
		    const struct overlay_display *display);

#endif
