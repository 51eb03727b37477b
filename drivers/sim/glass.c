// SPDX-License-Identifier: GPL-2.0
/*
 * What an eye sees.
 */
#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/export.h>

#include "sim.h"

/* Returns the mux rate. */
unsigned int sim_draw(struct pcflcd_sim *sim, const struct sim_cascade *cascade, unsigned int sub,
		      enum pcflcd_sim_phase phase, unsigned long *lit)
{
	const struct sim_model *model = cascade->model;
	bool driven = sim_rail_is_on(sim, PCFLCD_SIM_VDD);

	if (!model->vdd_only)
		driven &= sim_rail_is_on(sim, PCFLCD_SIM_VLCD) &&
			  sim_rail_is_on(sim, PCFLCD_SIM_CLOCK);

	bitmap_zero(lit, PCFLCD_SIM_MAX_ELEMENTS);
	if (driven)
		model->family->draw(cascade, sub, phase, lit);

	return model->family->mux(cascade);
}

int pcflcd_sim_glass(struct pcflcd_sim *sim, unsigned int addr, unsigned int sub,
		     enum pcflcd_sim_phase phase, unsigned long *lit)
{
	const struct sim_cascade *found = NULL;

	guard(mutex)(&sim->lock);

	for (unsigned int i = 0; i < sim->board->count; i++) {
		const struct sim_cascade *cascade = &sim->board->targets[i]->cascade;

		if (cascade->addr == addr && sim_has_chip(cascade, sub) &&
		    (!found || found->model->drives_rows))
			found = cascade;
	}
	if (!found)
		return -ENODEV;

	return sim_draw(sim, found, sub, phase, lit);
}
EXPORT_SYMBOL_GPL(pcflcd_sim_glass);

bool pcflcd_sim_is_lit(struct pcflcd_sim *sim, unsigned int addr, unsigned int sub,
		       unsigned int pin, unsigned int backplane, enum pcflcd_sim_phase phase)
{
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	int mux = pcflcd_sim_glass(sim, addr, sub, phase, lit);

	if (mux < 0 || backplane >= mux || pin >= PCFLCD_SIM_MAX_ELEMENTS / mux)
		return false;

	return test_bit(pin * mux + backplane, lit);
}
EXPORT_SYMBOL_GPL(pcflcd_sim_is_lit);
