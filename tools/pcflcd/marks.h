/* SPDX-License-Identifier: GPL-2.0 */
/* How a digit's marks look, for both kinds of picture. */
#ifndef PCFLCD_MARKS_H
#define PCFLCD_MARKS_H

#include "digit.h"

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

enum look look_at_segment(const struct pcflcd_digit *digit, enum segment segment, const bool *lit);
struct mark_looks look_at_marks(const struct pcflcd_glass *glass, unsigned int position,
				const bool *lit);

#endif
