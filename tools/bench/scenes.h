/* SPDX-License-Identifier: GPL-2.0 */
/* Typical work for a display. */

#ifndef SCENES_H
#define SCENES_H

#include "sim/rig.h"

/* With its NUL; longer than the longest line of glass */
#define MAX_LINE	512

/**
 * struct scene - a series of texts, or of pictures
 * @name: for the tables
 * @write: fills in line @y of text @n
 * @draw: turns picture @n - 1 into picture @n
 */
struct scene {
	const char *name;
	void (*write)(char *line, unsigned int n, unsigned int y);
	void (*draw)(const struct rig *rig, unsigned long *picture, unsigned int n);
};

/* Both lists end with an empty entry. */
extern const struct scene digit_scenes[], matrix_scenes[];

#endif
