/* SPDX-License-Identifier: GPL-2.0 */
/* A real driver, bound to simulated chips, for the KUnit suites. */

#ifndef PCFLCD_RIG_H
#define PCFLCD_RIG_H

#include <kunit/test.h>
#include <linux/bitmap.h>
#include <linux/kmsg_dump.h>
#include <linux/prandom.h>
#include <linux/property.h>

#include "pcflcd-sim.h"

#define RIG_MAX_CHIPS		32
#define RIG_MAX_ELEMENTS	(RIG_MAX_CHIPS * PCFLCD_SIM_MAX_ELEMENTS)
#define RIG_MAX_NODES		16
#define RIG_MAX_PROPERTIES	12
#define RIG_MAX_CELLS		1024

/* A chip, as its data sheet has it. */
struct rig_model {
	const char *name;
	unsigned int address;
	unsigned int pins;
	unsigned int subaddresses;
	unsigned int addresses;
	const char *vendor;
};

/* Chips in glass order; a slot is a subaddress, plus all of them for the second address. */
struct rig_cascade {
	const char *model;
	unsigned int mux;
	unsigned int n_chips;
	u8 slots[RIG_MAX_CHIPS];
};

struct rig {
	struct kunit *test;
	struct pcflcd_sim *sim;
	struct i2c_client *client;
	struct kmsg_dump_iter log;

	struct rig_cascade cascade;
	struct rig_model model;
	/* The first chip's pin for output 0. The pins before it drive backplanes. */
	unsigned int first_pin;
	unsigned int n_outputs;
	unsigned int n_elements;

	char *source;
	unsigned int n_nodes;
	struct software_node nodes[RIG_MAX_NODES];
	struct property_entry properties[RIG_MAX_NODES][RIG_MAX_PROPERTIES + 1];
	u32 cells[RIG_MAX_CELLS];
};

struct rig *rig_new(struct kunit *test);
bool rig_probe(struct rig *rig, const char *chips, const char *model, const char *description);
void rig_start(struct rig *rig, const struct rig_cascade *cascade, const char *adapter,
	       const char *description);
void rig_stop(struct rig *rig);
struct rig_model rig_model(const char *name, unsigned int mux);
unsigned int rig_logged(struct rig *rig, char *last, size_t size);

ssize_t rig_read(struct rig *rig, const char *attribute, void *buf, size_t size);
int rig_try(struct rig *rig, const char *attribute, const char *value);
__printf(3, 4) void rig_set(struct rig *rig, const char *attribute, const char *fmt, ...);
struct fb_info *rig_fb(struct rig *rig);
int rig_try_draw(struct rig *rig, unsigned int bank, const unsigned long *picture);
void rig_draw(struct rig *rig, unsigned int bank, const unsigned long *picture);

unsigned long *rig_picture(struct kunit *test);
void rig_scribble(struct rig *rig, struct rnd_state *random, unsigned long *picture);
int rig_first_wrong(struct rig *rig, const unsigned long *picture, enum pcflcd_sim_phase phase);
void rig_assert_shows(struct rig *rig, const unsigned long *picture);
void rig_assert_shows_soon(struct rig *rig, const unsigned long *picture);
void rig_assert_clean(struct rig *rig);
unsigned long rig_take_bytes(struct rig *rig);

static inline u32 rig_below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

static inline struct rig_cascade rig_chain(const char *model, unsigned int mux, unsigned int chips)
{
	struct rig_cascade cascade = { model, mux, chips };

	while (chips--)
		cascade.slots[chips] = chips;

	return cascade;
}

#endif /* PCFLCD_RIG_H */
