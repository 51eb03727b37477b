/* SPDX-License-Identifier: GPL-2.0 */
/* Draw pictures of the glass on standard output, as text or as SVG. */
#ifndef PCFLCD_DRAW_H
#define PCFLCD_DRAW_H

#include "digit.h"
#include "terminal.h"

/*
 * Return the row length that spreads @count items evenly over as few rows as possible.
 * For example, 10 items with at most 8 in a row wrap as 5 + 5, not as 8 + 2.
 */
static inline unsigned int wrap_length(unsigned int count, unsigned int max_length)
{
	return DIV_ROUND_UP(count, DIV_ROUND_UP(count, max_length));
}

void draw_terminal(const struct pcflcd_glass *glass, const bool *lit,
		   const struct terminal_style *style);
void draw_svg(const struct pcflcd_glass *glass, const bool *lit, bool numbered);

#endif
