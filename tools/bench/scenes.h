/* SPDX-License-Identifier: GPL-2.0 */
/* Typical work for a display. */

#ifndef SCENES_H
#define SCENES_H

#include "rig.h"

/* A byte and its acknowledge at 100 kHz */
#define BYTE_US		90

/**
 * struct scene - a series of pictures
 * @name: for the tables
 * @draw: turns bank 0 of @rig->new from picture @n - 1 into picture @n
 */
struct scene {
	const char *name;
	void (*draw)(struct rig *rig, unsigned int n);
};

/* These work on the data sheet's example digits at 1:4, and on a matrix. */
extern const struct scene scene_clock, scene_counter, scene_thermometer, scene_marquee;
extern const struct scene scene_random;
/* These need a matrix of 32 rows. */
extern const struct scene scene_dot, scene_log, scene_plot, scene_snow;

/* From the driver, whose own header needs the rest of the kernel. */
const u8 *pcflcd_font_rows(u32 simple);

#endif
