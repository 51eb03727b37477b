/* SPDX-License-Identifier: GPL-2.0 */
/* What is on the glass, and how it is wired: from the display's device tree node. */

#ifndef NUMBERS_PANEL_H
#define NUMBERS_PANEL_H

#include <stdbool.h>
#include <stdio.h>

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define SEGMENT(n)		((__u64)1 << (n))

#define MAX_OUTPUTS	320
#define MAX_LINES	4
#define MAX_DIGITS	32	/* in a line */
#define MAX_SEGMENTS	64
#define MAX_ICONS	16	/* of a line */
#define MAX_UNIT	16
#define MAX_CELLS	40	/* of a property */
#define NO_OUTPUT	0xffff

struct element {
	unsigned int output, backplane;
};

/* Elements that light together; none if the glass lacks the mark. */
struct mark {
	unsigned int count;
	struct element elements[4];
};

/* A cell of a matrix is a digit whose segments are its dots. */
struct digit {
	bool cell;
	unsigned int count;
	struct element segments[MAX_SEGMENTS];
	__u64 lights[MAX_SEGMENTS];	/* what shows when a segment is driven */
	struct mark point, colon;
	unsigned int corner_count;
	struct element corners[6];
};

struct icon {
	char unit[MAX_UNIT];
	struct mark mark;
};

struct line {
	unsigned int count, icon_count;
	struct digit digits[MAX_DIGITS];
	struct mark minus, plus, leading_point;
	struct icon icons[MAX_ICONS];
};

struct panel {
	unsigned int count;
	struct line lines[MAX_LINES];
	unsigned int chip_count;	/* of those that the node lists */
	__u32 subaddresses[MAX_CELLS];
};

static inline bool is_matrix(const struct line *line)
{
	return line->digits[0].cell;
}

void load_panel(struct panel *panel, const char *node);
void print_panel(const struct panel *panel);

#endif
