/* SPDX-License-Identifier: GPL-2.0 */
/* Lights any elements of a display. */
#ifndef PCFLCD_LAMP_H
#define PCFLCD_LAMP_H

#include "framebuffer.h"
#include "digit.h"

struct lamp {
	const struct display *display;
	const struct pcflcd_glass *glass;
	struct framebuffer fb;
};

bool lamp_present(const struct display *display);
void lamp_open(struct lamp *lamp, const struct display *display, const struct pcflcd_glass *glass);
void lamp_show(const struct lamp *lamp, const bool *lit);
void lamp_light(const struct lamp *lamp, unsigned int element);
void lamp_close(struct lamp *lamp);

#endif
