/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the drivers know, and what their probe makes of a device tree node. */

#ifndef NATIVE_DESCRIPTION_H
#define NATIVE_DESCRIPTION_H

#include "pcflcd/glass/glass.h"

/**
 * struct chip - an entry in a driver's table of I2C IDs
 * @next: in the order of that table
 * @name: such as "pcf8576c"
 * @compatible: such as "nxp,pcf8576c"; NULL for a twin that has none of its own
 * @driver: whose name is also that of its module and its overlay
 * @variant: the match data
 */
struct chip {
	struct chip *next;
	const char *name;
	const char *compatible;
	const struct i2c_driver *driver;
	const struct pcflcd_variant *variant;
};

extern struct chip *all_chips;

const char *without_vendor(const char *compatible);
const struct chip *chip_find(const char *name);
const struct chip *chip_match(const struct fwnode_handle *node);

/**
 * struct description - a display as the driver's parser has read it
 * @client: owns the memory, and has the parser's message after a failure
 * @cascade: the chips
 * @glass: the glass; its icons point to their nodes
 * @screen: what the glass shows; NULL until description_add_screen()
 */
struct description {
	struct i2c_client client;
	struct pcflcd_cascade cascade;
	struct pcflcd_glass glass;
	struct pcflcd_screen *screen;
};

int description_read(struct description *description, const struct chip *chip, u16 address,
		     struct fwnode_handle *node);
int description_add_screen(struct description *description);
void description_free(struct description *description);

#endif
