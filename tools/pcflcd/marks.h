/* SPDX-License-Identifier: GPL-2.0 */
/* How a digit's marks look, for both kinds of picture. */
#ifndef PCFLCD_MARKS_H
#define PCFLCD_MARKS_H

#include "glass.h"

enum look {
	LOOK_ABSENT,
	LOOK_UNLIT,
	LOOK_LIT,
};

/* A minus is the bar; a plus is the bar and the upright. */
struct mark_looks {
	enum look upper_dot;
	enum look lower_dot;
	enum look bar;
	enum look upright;
	enum look leading_point;
};

enum look look_of(const bool *lit, const unsigned int *elements, unsigned int count);
struct mark_looks look_at_marks(const struct digit *digit, const bool *lit);

#endif
