/* SPDX-License-Identifier: GPL-2.0 */
/* What is on the glass: digits, icons, a matrix, or an expander's bare lines. */
#ifndef PCFLCD_GLASS_H
#define PCFLCD_GLASS_H

#include <wchar.h>

#include "cascade.h"

/* In the binding's order. With 7 segments G1 is g; A2 and D2 need 16. */
enum segment {
	SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G1,
	SEG_G2, SEG_H, SEG_I, SEG_J, SEG_K, SEG_L, SEG_M,
	SEG_A2, SEG_D2,
	SEG_POINT,
	SEG_COUNT
};

enum mark_kind {
	MARK_COLON, MARK_MINUS, MARK_PLUS, MARK_LEADING_POINT,
	MARK_COUNT
};

/* The output that the binding gives a segment which the glass lacks. */
#define MISSING_OUTPUT	0xffff

#define ICON_NAME_SIZE	48
#define MAX_UNIT_LENGTH	8
#define MAX_MARK_SIZE	4

struct mark {
	unsigned int count;	/* 0 if the digit lacks it */
	unsigned int element[MAX_MARK_SIZE];
};

struct digit {
	unsigned int segments;	/* 7, 14 or 16 */
	unsigned int element[SEG_COUNT];
	struct mark marks[MARK_COUNT];
};

/* With more than one step it is a bar. */
struct icon {
	char name[ICON_NAME_SIZE];
	wchar_t unit[MAX_UNIT_LENGTH + 1];	/* empty if it has none */
	unsigned int line;			/* of the unit; only "map" sets it */
	unsigned int steps;
	unsigned int *element;
};

struct matrix {
	unsigned int width;	/* 0 if there is none */
	unsigned int height;
	unsigned int *element;	/* row by row */
};

struct glass {
	struct cascade cascade;
	struct digit *digits;
	unsigned int digit_count;
	unsigned int *line_lengths;
	unsigned int line_count;
	struct icon *icons;
	unsigned int icon_count;
	struct matrix matrix;
	bool expander;
};

extern const char *const mark_properties[MARK_COUNT];

void glass_read(struct glass *glass, const struct display *display);
void glass_free(struct glass *glass);
void digit_init(struct digit *digit, unsigned int segments);

#endif
