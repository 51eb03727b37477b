/* SPDX-License-Identifier: GPL-2.0 */
/* Note all that a display shows and all its settings, and put them back later. */
#ifndef PCFLCD_SNAPSHOT_H
#define PCFLCD_SNAPSHOT_H

#include <linux/fb.h>

#include "display.h"

struct snapshot {
	const struct display *display;
	struct saved_file *files;		/* the newest first */
	unsigned int n_pages;			/* 0 without a framebuffer */
	u8 *pages[PCFLCD_MAX_BANKS];
	struct fb_var_screeninfo mode;
};

void snapshot_take(struct snapshot *snapshot, const struct display *display,
		   const struct pcflcd_glass *glass);
void snapshot_restore(struct snapshot *snapshot);

#endif
