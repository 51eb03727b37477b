/* SPDX-License-Identifier: GPL-2.0 */
/* Find the displays in sysfs, and choose the ones that a command works on. */
#ifndef PCFLCD_DISPLAY_H
#define PCFLCD_DISPLAY_H

#include "family.h"
#include "util.h"

struct display {
	char name[24];		/* the I2C device's name, such as "1-0038" */
	char dir[PATH_MAX];	/* the I2C device's folder in sysfs */
	char node[PATH_MAX];	/* the device tree node's folder, which may not exist */
	const struct chip *chip;
	unsigned int bus;
	unsigned int address;
	bool bound;
	bool attached;		/* "pcflcd attach" made the device, and has its description */
};

/*
 * A condition that a command places on a display. If met() returns false, the error
 * message is the display's name followed by @unmet_message, such as "has no framebuffer".
 */
struct requirement {
	bool (*met)(const struct display *display);
	const char *unmet_message;
};

const char *sysfs_root(void);
void display_init(struct display *display, unsigned int bus, unsigned int address);
bool display_init_by_name(struct display *display, const char *name);
int display_parse(struct description *description, const struct display *display);
void display_describe(struct description *description, const struct display *display);
struct display *display_find_all(unsigned int *count);
struct display *display_find_named(const char *name, unsigned int *count);
struct display *display_select(const char *name, const struct requirement *need,
			       unsigned int *count);
void display_select_one(struct display *display, const char *name,
			const struct requirement *need);
bool other_family_fits(const struct display *display);
int display_refresh(const struct display *display);

#endif
