/* SPDX-License-Identifier: GPL-2.0 */
/* Draw on a display's matrix, and read it, through its framebuffer device, /dev/fbN. */
#ifndef PCFLCD_FRAMEBUFFER_H
#define PCFLCD_FRAMEBUFFER_H

#include "display.h"
#include "pcflcd/screen/pixels.h"

struct framebuffer {
	const struct display *display;
	char path[PATH_MAX];
	int fd;
	unsigned int width;
	unsigned int height;
	unsigned int depth;
	unsigned int line_length;
	unsigned int first_line;	/* first row of the framebuffer page that is being shown */
};

bool framebuffer_present(const struct display *display);
void framebuffer_open(struct framebuffer *fb, const struct display *display);
int framebuffer_draw(const struct framebuffer *fb, const bool *dots);
struct pcflcd_pixels framebuffer_read(const struct framebuffer *fb, unsigned int bank);
void framebuffer_close(struct framebuffer *fb);

#endif
