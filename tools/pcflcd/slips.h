/* SPDX-License-Identifier: GPL-2.0 */
/* Warn of what the driver accepts in a description, but is surely a slip. */
#ifndef PCFLCD_SLIPS_H
#define PCFLCD_SLIPS_H

#include "description.h"

/* Each warning starts with @source, which is the name of the overlay. */
void warn_of_properties(const char *source, const struct fwnode_handle *display);
void warn_of_glass(const char *source, const struct description *description);

#endif
