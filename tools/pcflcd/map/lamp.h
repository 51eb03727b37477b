/* SPDX-License-Identifier: GPL-2.0 */
/* Lights any elements of a display. */
#ifndef PCFLCD_LAMP_H
#define PCFLCD_LAMP_H

#include "framebuffer.h"
#include "glass.h"

struct lamp {
	const struct display *display;
	unsigned int elements;
	const struct matrix *matrix;	/* NULL if `elements` does the job */
	struct framebuffer fb;
};

bool lamp_present(const struct display *display);
void lamp_open(struct lamp *lamp, const struct display *display, const struct glass *glass);
void lamp_show(const struct lamp *lamp, const bool *lit);
void lamp_light(const struct lamp *lamp, unsigned int element);
void lamp_close(struct lamp *lamp);

#endif
