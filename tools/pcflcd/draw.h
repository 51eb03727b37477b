/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of the glass, on standard output. @lit has a flag for each element. */
#ifndef PCFLCD_DRAW_H
#define PCFLCD_DRAW_H

#include "digit.h"

struct terminal_style {
	unsigned int columns;		/* for the picture and its frame */
	bool color;
	bool numbered;			/* each digit has its number above it */
	const char *const *beside;	/* lines for the right of the frame, up to a NULL */
};

/* The length of equal pieces of @count items, where at most @max_length fit in one. */
static inline unsigned int wrap_length(unsigned int count, unsigned int max_length)
{
	return DIV_ROUND_UP(count, DIV_ROUND_UP(count, max_length));
}

void draw_terminal(const struct pcflcd_glass *glass, const bool *lit,
		   const struct terminal_style *style);
void draw_svg(const struct pcflcd_glass *glass, const bool *lit);

#endif
