/* SPDX-License-Identifier: GPL-2.0 */
/* Write the source of a device tree overlay. */
#ifndef PCFLCD_OVERLAY_H
#define PCFLCD_OVERLAY_H

#include "advice.h"

/* The overlay that "map" or "import" is about to write */
struct new_overlay {
	const char *command;		/* "map" or "import" */
	const char *path;
	char name[PATH_MAX];		/* the file's name without its folder and extension */
	char answers_path[PATH_MAX];
	char bus[PATH_MAX];		/* the label of the I2C bus, or its path in braces */
	bool bus_is_muxed;		/* the bus is behind the Raspberry Pi's i2c0 multiplexer */
	bool repeat;			/* digits that are wired alike share a node */
	bool parameters;		/* the overlay takes align, boot_text and keep */
	const struct display *display;	/* the display that was mapped; NULL for "import" */
	const struct chip *chip;
	const struct description *old;	/* has the properties to keep */
};

void overlay_init(struct new_overlay *overlay, const char *command, const char *path);
void overlay_write(const struct new_overlay *overlay, const struct pcflcd_glass *glass);

#endif
