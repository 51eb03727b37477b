/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's screen on top of a rig, so that an update starts where a front end does. */

#ifndef DISPLAY_H
#define DISPLAY_H

#include "pcflcd/screen/screen.h"
#include "sim/rig.h"
#include "scenes.h"

/* A byte and its acknowledge at 100 kHz */
#define BYTE_US		90

/**
 * struct display - chips with their default glass
 * @rig: the planner and the chips
 * @glass: digits where the family has default ones, else a matrix
 * @screen: the driver's
 * @pixels: the screen's
 * @picture: what a scene has drawn so far
 */
struct display {
	struct rig *rig;
	const struct pcflcd_glass *glass;
	struct pcflcd_screen *screen;
	u8 *pixels;
	unsigned long *picture;
};

/* What a user would write: to "text", to "elements" or to the framebuffer. */
struct content {
	enum { TEXT, ELEMENTS, PIXELS } kind;
	void *bytes;
	size_t len;
};

struct display *display_open(const struct rig_setup *setup);
void display_close(struct display *display);

/* Step @n of a scene, which has to follow step @n - 1. Its bytes are to be freed. */
struct content display_content(struct display *display, const struct scene *scene, unsigned int n);
/* Writes to the screen, and composes the rig's new frame. */
void display_write(struct display *display, const struct content *content);

#endif
