/* SPDX-License-Identifier: GPL-2.0 */
/* A glass as it really is, and what someone sees on it. Shares no code with the tool. */
#ifndef WIRING_H
#define WIRING_H

#include <stdbool.h>
#include <stdio.h>

#define MAX_ELEMENTS	1280
#define NAME_SIZE	48
#define SIGHT_SIZE	(MAX_ELEMENTS * NAME_SIZE)

struct wiring {
	unsigned int outputs;
	unsigned int mux;
	char lines[NAME_SIZE];			/* for --lines, or "-" */
	char name[MAX_ELEMENTS][NAME_SIZE];	/* what a user calls it; empty if unconnected */
};

enum layout {
	REGULAR,	/* lines of like digits, with gaps, icons and marks */
	TWO_EDGES,	/* each digit has half of its outputs at either end */
	ALMOST,		/* regular, but for a few elements that are swapped, tied or dead */
	SHUFFLED,	/* regular digits whose outputs are in no order */
	NO_PATTERN,
	LAYOUTS
};

extern const char *const layout_names[LAYOUTS];

void set_name(char name[static NAME_SIZE], const char *text);
void wiring_read(struct wiring *wiring, const char *path);
void wiring_print(const struct wiring *wiring);
void wiring_swap(struct wiring *wiring, unsigned int a, unsigned int b);
void wiring_invent(struct wiring *wiring, enum layout layout, unsigned int seed);

void sight_add(char *sight, const char *name);
void look(char *sight, const struct wiring *wiring, const bool *lit);
unsigned int count_things(const char *sight);
bool same_sight(const char *a, const char *b);

#endif
