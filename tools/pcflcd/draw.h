/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of the glass, on standard output. @lit has a flag for each element. */
#ifndef PCFLCD_DRAW_H
#define PCFLCD_DRAW_H

#include <string.h>

#include "glass.h"

struct terminal_style {
	unsigned int columns;		/* for the picture and its frame */
	bool color;
	bool numbered;			/* each digit has its number above it */
	const char *const *beside;	/* lines for the right of the frame, up to a NULL */
};

static inline bool is_lit(const bool *lit, unsigned int element)
{
	return element != NO_ELEMENT && lit[element];
}

/* The length of equal pieces of @count items, where at most @room fit in one. */
static inline unsigned int piece_length(unsigned int count, unsigned int room)
{
	return div_round_up(count, div_round_up(count, room));
}

/* An icon's label is its name, then a blank and its unit if it has one. */
static inline unsigned int label_length(const struct icon *icon)
{
	return strlen(icon->name) + (*icon->unit ? 1 + wcslen(icon->unit) : 0);
}

void draw_terminal(const struct glass *glass, const bool *lit, const struct terminal_style *style);
void draw_svg(const struct glass *glass, const bool *lit);

#endif
