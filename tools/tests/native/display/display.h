/* SPDX-License-Identifier: GPL-2.0 */
/* A bench without a kernel: the driver's parser, screen and planner on the simulator's models. */

#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdio.h>

#include <linux/map_to_14segment.h>

#include "description.h"
#include "pcflcd/screen/screen.h"
#include "pcflcd/wire/plan.h"
#include "sim/chips.h"

#define MAX_LINEDISPS	4

/* What a linedisp device keeps */
struct linedisp {
	u8 bytes[PAGE_SIZE];
	struct pcflcd_message message;
	bool held;
	struct seg14_conversion_map map;
};

/**
 * struct display - one display
 * @description: what the parser has read
 * @port: hands the transfers to @chips
 * @chips: the simulator's models
 * @plan: the driver's planner
 * @screen: the driver's screen
 * @frame: the last one that was composed
 * @linedisps: for the first lines
 * @column: the cursor of /dev/lcd
 * @line: the same
 * @column_before_cr: where the line ended before a CR
 */
struct display {
	struct description description;
	struct pcflcd_port port;
	struct chips chips;
	struct pcflcd_plan plan;
	struct pcflcd_screen *screen;
	struct pcflcd_frame frame;
	struct linedisp linedisps[MAX_LINEDISPS];
	unsigned int column;
	unsigned int line;
	unsigned int column_before_cr;
};

/* bench.c. These end the program if they fail. */
struct fwnode_handle *read_blob(const char *path);
struct fwnode_handle *find_child(const struct fwnode_handle *node, const char *name);
struct display *open_bench(const struct fwnode_handle *root, const char *name);
void unpack_node(const struct fwnode_handle *node, const char *folder);

/* display.c */
int display_probe(struct display *display, const struct chip *chip, u16 address,
		  struct fwnode_handle *node);
void display_send(struct display *display);
void display_free(struct display *display);
void print_glass(FILE *out, const struct sim_cascade *cascade, unsigned int sub);
void print_state(FILE *out, const struct sim_cascade *cascade, unsigned int sub);
void print_chips(FILE *out, const struct chips *chips,
		 void (*print)(FILE *out, const struct sim_cascade *cascade, unsigned int sub));

/* files.c */
int display_write(struct display *display, const char *file, const char *bytes, size_t len);
bool parse_list(const char *text, unsigned long *bitmap, unsigned int size);

#endif
