/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Load a DESCRIPTION: an overlay and its parameters, as in "pcf8576,mux=2" or
 * "./radio.dtso,align=right". These functions exit with a message if the overlay cannot be
 * loaded.
 */
#ifndef PCFLCD_LOAD_H
#define PCFLCD_LOAD_H

#include "description.h"

#define DESCRIPTION_HELP \
	"DESCRIPTION is what a dtoverlay= line takes: the name of an installed overlay,\n" \
	"or the path of a .dtso or .dtbo file, followed by any parameters. For example:\n" \
	"  pcflcd-meter    pcf8576,mux=2,bias=2    ./radio.dtso,align=right\n"

struct overlay_display {
	struct fwnode_handle *node;
	const struct chip *chip;
	const char *target;	/* the label, alias or path of the node that the overlay extends */
};

struct overlay {
	char *name;			/* the name or path, without the parameters */
	struct fwnode_handle *root;
	/* Has one child for each target of the fragments, with all that they add to that target. */
	struct fwnode_handle *targets;
	struct overlay_display *displays;
	unsigned int n_displays;	/* at least 1 */
};

/* source.c */
size_t overlay_name_length(const char *description);
struct fwnode_handle *overlay_read(const char *name);

/* parameter.c */
void overlay_set_parameter(const struct overlay *overlay, char *assignment);

/* load.c */
void overlay_load(struct overlay *overlay, const char *description);
void overlay_free(struct overlay *overlay);
int overlay_parse(struct description *description, const struct overlay_display *display);
int overlay_probe(struct description *description, const struct overlay_display *display);

#endif
