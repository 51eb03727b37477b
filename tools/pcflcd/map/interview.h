/* SPDX-License-Identifier: GPL-2.0 */
/* The dialogue of "map": reads each reply, and does what it says. */
#ifndef PCFLCD_INTERVIEW_H
#define PCFLCD_INTERVIEW_H

#include "describe.h"
#include "lamp.h"
#include "prompt.h"

struct sitting {
	struct survey *survey;
	const char *path;		/* of its file */
	const struct lamp *lamp;
	struct lines lines;		/* from the command line */
	struct lines present_lines;	/* from the display's node */
	bool guess;			/* even for a script */
};

const struct lines *sitting_lines(const struct sitting *sitting);
enum verdict hold_interview(const struct sitting *sitting);

#endif
