/* SPDX-License-Identifier: GPL-2.0 */
/* Light any chosen set of a display's elements. */
#ifndef PCFLCD_LIGHTING_H
#define PCFLCD_LIGHTING_H

#include "framebuffer.h"
#include "digit.h"

struct lighting {
	const struct display *display;
	const struct pcflcd_glass *glass;
	struct framebuffer fb;
};

bool lighting_possible(const struct display *display);
void lighting_clear_icons(const struct display *display, const struct pcflcd_glass *glass);
void lighting_open(struct lighting *lighting, const struct display *display,
		   const struct pcflcd_glass *glass);
int lighting_try_show(const struct lighting *lighting, const bool *lit);
void lighting_show(const struct lighting *lighting, const bool *lit);
void lighting_show_one(const struct lighting *lighting, unsigned int element);
void lighting_close(struct lighting *lighting);

#endif
