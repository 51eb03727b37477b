// SPDX-License-Identifier: GPL-2.0
/* The simulator's chip models on a bus that has no time, no power supply and no faults. */

#include <assert.h>

#include "chips.h"

static u64 random_state;

void random_seed(u64 seed)
{
	random_state = seed;
}

unsigned int random_below(unsigned int limit)
{
	u64 mixed = random_state += 0x9e3779b97f4a7c15ULL;

	mixed = (mixed ^ mixed >> 31) * 0xbf58476d1ce4e5b9ULL;
	mixed = (mixed ^ mixed >> 29) * 0x94d049bb133111ebULL;
	return (mixed >> 32) * limit >> 32;
}

/* Adds chips as they are at power-on, with noise in their RAM. */
struct sim_cascade *chips_add(struct chips *chips, const char *model, u8 address, u16 present)
{
	struct sim_cascade *cascade = &chips->cascades[chips->count++];

	assert(chips->count <= MAX_CASCADES && sim_find_model(model));
	cascade->model = sim_find_model(model);
	cascade->addr = address;
	cascade->present = present;
	cascade->unsure_run_on = random_below(2);

	for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++)
		for (unsigned int i = 0; present & BIT(sub) && i < cascade->model->ram_size; i++)
			cascade->chips[sub].ram[i] = random_below(256);

	cascade->model->family->power_on(cascade);
	return cascade;
}

void chips_complain(struct chips *chips, const char *error)
{
	if (!chips->error)
		chips->error = error;
}

/* Returns what the chips at an address made of a byte: SIM_ACK and the like. */
unsigned int chips_write(struct chips *chips, u8 address, u8 byte)
{
	unsigned int replies = 0;

	for (unsigned int i = 0; i < chips->count; i++) {
		struct sim_cascade *cascade = &chips->cascades[i];

		if (cascade->addr != address)
			continue;

		if (cascade->in_data) {
			replies |= cascade->model->family->write(cascade, byte);
		} else {
			cascade->model->family->command(cascade, byte);
			replies |= SIM_ACK;
		}
		chips_complain(chips, cascade->error);
	}

	return replies;
}

/* Ends a transfer to @address, @early if it broke off. */
void chips_stop(struct chips *chips, u8 address, bool early)
{
	for (unsigned int i = 0; i < chips->count; i++) {
		struct sim_cascade *cascade = &chips->cascades[i];
		const struct sim_family *family = cascade->model->family;

		if (cascade->addr == address && family->stop)
			family->stop(cascade, early);
		if (family->bus_stop)
			family->bus_stop(cascade);
		cascade->in_data = false;
		chips_complain(chips, cascade->error);
	}
}
