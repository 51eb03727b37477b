/* SPDX-License-Identifier: GPL-2.0 */
/* Turn a display's node into the blob that the module pcflcd-attach takes. */
#ifndef PCFLCD_FLATTEN_H
#define PCFLCD_FLATTEN_H

#include "attached.h"
#include "load.h"

struct blob flatten_display(const char *source, const struct overlay_display *display);

#endif
