/* SPDX-License-Identifier: GPL-2.0 */
/* The display that "pcflcd write" writes to, which may go away and come back. */
#ifndef PCFLCD_TARGET_H
#define PCFLCD_TARGET_H

#include "display.h"

struct target {
	struct display display;
	struct description description;	/* valid only while @described is set */
	bool described;
	bool named;		/* the user gave -d, so a display on another bus will not do */
	char file[16];		/* "text", or a line's file such as "line1" */
};

void target_select(struct target *target, const char *name, int line);
int target_prepare(struct target *target);
int target_write(const struct target *target, const char *text);
void target_forget(struct target *target);

int uevents_open(void);
bool uevent_concerns(int uevents, const struct target *target);

#endif
