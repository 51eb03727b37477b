/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the displays in sysfs. */
#ifndef PCFLCD_DISPLAY_H
#define PCFLCD_DISPLAY_H

#include "family.h"
#include "util.h"

struct display {
	char name[24];		/* 1-0038 */
	char dir[PATH_MAX];
	char node[PATH_MAX];	/* in the device tree; need not exist */
	const struct chip *chip;
	unsigned int bus;
	unsigned int address;
	bool bound;
};

/* What a command needs of a display, and how an error says it. */
struct requirement {
	bool (*met)(const struct display *display);
	const char *lacking;
};

const char *sysfs_root(void);
void display_describe(struct description *description, const struct display *display);
struct display *display_find_all(unsigned int *count);
struct display *display_select(const char *name, const struct requirement *need,
			       unsigned int *count);
void display_select_one(struct display *display, const char *name,
			const struct requirement *need);

#endif
