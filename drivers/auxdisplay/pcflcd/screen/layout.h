/* SPDX-License-Identifier: GPL-2.0 */
/* From a line of characters to positions. This needs no display, and has no state. */

#ifndef _PCFLCD_LAYOUT_H
#define _PCFLCD_LAYOUT_H

#include <linux/types.h>

#include "row.h"

bool pcflcd_lay_out(const struct pcflcd_row *written, enum pcflcd_align align,
		    struct pcflcd_row *row);

#endif /* _PCFLCD_LAYOUT_H */
