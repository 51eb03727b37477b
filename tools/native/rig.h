/* SPDX-License-Identifier: GPL-2.0 */
/* The planner wired to the simulator's chip models, in an ordinary process. */

#ifndef RIG_H
#define RIG_H

#include "chip.h"
#include "pcflcd/wire/plan.h"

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
 * @client: as far as a driver needs one
 * @family: that of its variant
 * @setup: as given
 * @cascade: the same for the planner
 * @plan: the planner
 * @old: what the chips hold
 * @new: what the next update gives them
 * @unplugged: only count, so that the planner can be timed
 * @flaky: now and then a transfer breaks off, and the planner is told to try again
 * @bytes: sent by the last update, address bytes included
 * @transfers: the same
 * @acknowledged: whether it had a transfer to that address that has to be acknowledged
 * @error: the first thing that went wrong
 * @models: at each address, the PCF8578 if there is one, then the other chips
 */
struct rig {
	struct pcflcd_port port;
	struct i2c_client client;
	const struct pcflcd_family *family;
	struct rig_setup setup;
	struct pcflcd_cascade cascade;
	struct pcflcd_plan plan;
	struct pcflcd_frame old;
	struct pcflcd_frame new;
	bool unplugged;
	bool flaky;
	unsigned int bytes;
	unsigned int transfers;
	bool acknowledged[PCFLCD_MAX_ADDRESSES];
	const char *error;
	struct sim_cascade models[PCFLCD_MAX_ADDRESSES][2];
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

/* The model whose registers stand for those of all chips at an address. */
const struct sim_cascade *rig_registers(const struct rig *rig, unsigned int address);

/* The same numbers on every machine. */
void rig_seed(u64 seed);
unsigned int rig_random(unsigned int below);
void rig_random_picture(const struct rig *rig, unsigned long *picture);

#endif
