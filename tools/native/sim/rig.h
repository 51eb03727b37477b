/* SPDX-License-Identifier: GPL-2.0 */
/* The planner wired to the simulator's chip models, in an ordinary process. */

#ifndef RIG_H
#define RIG_H

#include "chips.h"
#include "description.h"
#include "pcflcd/wire/plan.h"

/* Neither the driver nor a model minds which address it has. */
#define RIG_ADDRESS	0x38

enum rig_family { RIG_PCF8576, RIG_PCF8577C, RIG_PCF8578 };

/**
 * struct rig_chip - a kind of chip
 * @name: for the driver and for the simulator
 * @family: its command set
 * @mixed: it drives rows and columns
 */
struct rig_chip {
	const char *name;
	enum rig_family family;
	bool mixed;
};

extern const struct rig_chip rig_pcf8576, rig_pcf8566, rig_pcf8562, rig_pcf8577c;
extern const struct rig_chip rig_pcf8578, rig_pcf8579;

/**
 * struct rig_setup - a display
 * @chip: its first chip
 * @mux: backplanes
 * @slots: bit n is set if slot n has a chip
 * @backwards: the glass runs from the highest slot down; a PCF8578 stays first
 * @paced: one data byte a transfer
 * @cautious: as the module parameter, on chips that need it
 * @max_len: the longest write, or 0 for the driver's own limit
 */
struct rig_setup {
	const struct rig_chip *chip;
	unsigned int mux;
	u32 slots;
	bool backwards;
	bool paced;
	bool cautious;
	unsigned int max_len;
};

/**
 * struct rig - a display at work
 * @port: counts the transfers and hands them to the models
 * @setup: as given
 * @node: the same as a device tree node
 * @description: what the parser made of @node, with the default glass
 * @cascade: that of @description
 * @plan: the planner
 * @old: what the chips hold
 * @new: what the next update gives them
 * @unplugged: only count, so that the planner can be timed
 * @flaky: now and then a transfer breaks off, and the planner is told to try again
 * @bytes: sent by the last update, address bytes included
 * @transfers: the same
 * @acknowledged: whether it had a transfer to that address that has to be acknowledged
 * @chips: all models, and the first thing that went wrong
 * @rows: the model of the PCF8578, or NULL
 * @models: the model of the other chips at each address
 */
struct rig {
	struct pcflcd_port port;
	struct rig_setup setup;
	struct fwnode_handle *node;
	struct description description;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_plan plan;
	struct pcflcd_frame old;
	struct pcflcd_frame new;
	bool unplugged;
	bool flaky;
	unsigned int bytes;
	unsigned int transfers;
	bool acknowledged[PCFLCD_MAX_ADDRESSES];
	struct chips chips;
	struct sim_cascade *rows;
	struct sim_cascade *models[PCFLCD_MAX_ADDRESSES];
};

unsigned int rig_subaddresses(const struct rig_chip *chip, unsigned int mux);
/* The subaddresses that have a chip at one address, as a mask. */
u32 rig_present(const struct rig *rig, unsigned int address);
/* Starts with a blank picture that the chips have not been given. */
struct rig *rig_open(const struct rig_setup *setup);
void rig_close(struct rig *rig);

/* Sends the whole of @rig->new, or what differs from @rig->old. Both check the chips. */
void rig_redraw(struct rig *rig);
void rig_update(struct rig *rig);

void rig_random_picture(const struct rig *rig, unsigned long *picture);

#endif
