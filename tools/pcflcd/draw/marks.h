/* SPDX-License-Identifier: GPL-2.0 */
/* Which segments, points, colons and signs are drawn lit in the terminal and SVG pictures. */
#ifndef PCFLCD_MARKS_H
#define PCFLCD_MARKS_H

#include "digit.h"

enum stroke_state {
	STROKE_ABSENT,
	STROKE_UNLIT,
	STROKE_LIT,
};

/* The two dots are the colon. A minus is drawn as @bar, and a plus as @bar and @upright. */
struct mark_states {
	enum stroke_state upper_dot;
	enum stroke_state lower_dot;
	enum stroke_state bar;
	enum stroke_state upright;
	enum stroke_state leading_point;
};

enum stroke_state get_segment_state(const struct pcflcd_digit *digit, enum segment segment,
				    const bool *lit);
enum stroke_state get_corner_state(const struct pcflcd_digit *digit, unsigned int corner,
				   const bool *lit);
struct mark_states get_mark_states(const struct pcflcd_glass *glass, unsigned int position,
				   const bool *lit);

#endif
