// SPDX-License-Identifier: GPL-2.0
/*
 * The chips' supplies and clock, and the rules for switching them.
 */
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "sim.h"

/* Whether the chips depend on this rail being switched on */
static bool is_switched(const struct pcflcd_sim *sim, enum pcflcd_sim_rail rail)
{
	/* Where a device tree offers some rails, the others are wired to stay on. */
	return sim->board->options.powered &&
	       (!sim->provided_rails || (sim->provided_rails & BIT(rail)));
}

bool sim_rail_is_on(const struct pcflcd_sim *sim, enum pcflcd_sim_rail rail)
{
	return !is_switched(sim, rail) || (sim->rails & BIT(rail));
}

/* Returns 0 while the chips run on their own oscillator. */
u32 sim_external_clock(const struct pcflcd_sim *sim)
{
	if (sim->board->options.clock)
		return sim->board->options.clock;

	return sim->rails & sim->provided_rails & BIT(PCFLCD_SIM_CLOCK) ? SIM_DEFAULT_CLOCK : 0;
}

static bool needs_clock_rail(const struct sim_cascade *cascade)
{
	const struct sim_family *family = cascade->model->family;

	if (family->on_oscillator)
		return !family->on_oscillator(cascade);

	return !cascade->model->vdd_only;
}

bool sim_has_clock(const struct pcflcd_sim *sim, const struct sim_cascade *cascade)
{
	if (!needs_clock_rail(cascade))
		return true;

	/* Unlike a pin, a command can pick a clock that the board does not have. */
	if (cascade->model->family->on_oscillator && !sim_external_clock(sim))
		return false;

	return sim_rail_is_on(sim, PCFLCD_SIM_CLOCK);
}

void sim_start_fading(const struct pcflcd_sim *sim, struct sim_target *target)
{
	struct sim_cascade *cascade = &target->cascade;
	u32 hz = cascade->model->family->slowest_clock(cascade);

	if (needs_clock_rail(cascade)) {
		u32 external_hz = sim_external_clock(sim);

		if (external_hz)
			hz = external_hz;
	}

	target->driven_until =
		ktime_add_ns(ktime_get(), div_u64((u64)cascade->fade_periods * NSEC_PER_SEC, hz));
	cascade->fade_periods = 0;
}

void sim_reset_chips(struct pcflcd_sim *sim)
{
	for (unsigned int i = 0; i < sim->board->count; i++) {
		struct sim_target *target = sim->board->targets[i];
		struct sim_cascade *cascade = &target->cascade;

		for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++) {
			struct sim_chip *chip = &cascade->chips[sub];

			if (!sim_has_chip(cascade, sub))
				continue;
			prandom_bytes_state(&sim->noise, chip->ram, cascade->model->ram_size);
			memset(chip->written, 0, sizeof(chip->written));
		}
		cascade->model->family->power_on(cascade);
		target->busy_until = 0;
		target->quiet_until = 0;
		target->driven_until = 0;
	}
}

void sim_power_error(struct pcflcd_sim *sim, const char *what)
{
	sim->counters.power_errors++;
	strscpy(sim->error, what);
}

static bool display_needs(const struct pcflcd_sim *sim, enum pcflcd_sim_rail rail)
{
	for (unsigned int i = 0; i < sim->board->count; i++) {
		const struct sim_cascade *cascade = &sim->board->targets[i]->cascade;

		if ((rail == PCFLCD_SIM_VDD || !cascade->model->vdd_only) &&
		    cascade->model->family->is_on(cascade))
			return true;
	}

	return false;
}

static bool is_fading(const struct pcflcd_sim *sim)
{
	for (unsigned int i = 0; i < sim->board->count; i++)
		if (ktime_before(ktime_get(), sim->board->targets[i]->driven_until))
			return true;

	return false;
}

/* The data sheets make no exception for a display that is blank. */
static bool has_power_but_no_clock(const struct pcflcd_sim *sim)
{
	if (!sim_rail_is_on(sim, PCFLCD_SIM_VDD) || sim_rail_is_on(sim, PCFLCD_SIM_CLOCK))
		return false;

	for (unsigned int i = 0; i < sim->board->count; i++)
		if (needs_clock_rail(&sim->board->targets[i]->cascade))
			return true;

	return false;
}

static void rail_comes(struct pcflcd_sim *sim, enum pcflcd_sim_rail rail)
{
	if (rail == PCFLCD_SIM_VLCD && !sim_rail_is_on(sim, PCFLCD_SIM_VDD))
		sim_power_error(sim, "VLCD came before VDD");

	if (rail != PCFLCD_SIM_VDD)
		return;

	if (has_power_but_no_clock(sim))
		sim_power_error(sim, "VDD came before the clock");
	sim->reset_done = ktime_add_ms(ktime_get(), SIM_RESET_MS);
}

static void rail_goes(struct pcflcd_sim *sim, enum pcflcd_sim_rail rail)
{
	static const char * const while_on[] = {
		[PCFLCD_SIM_VDD] = "VDD went while the display was on",
		[PCFLCD_SIM_VLCD] = "VLCD went while the display was on",
	};

	if (rail == PCFLCD_SIM_CLOCK) {
		if (has_power_but_no_clock(sim))
			sim_power_error(sim, "the clock stopped while VDD was on");
		return;
	}

	if (display_needs(sim, rail))
		sim_power_error(sim, while_on[rail]);
	else if (is_fading(sim))
		sim_power_error(sim, "a supply went within a frame of display off");

	if (rail != PCFLCD_SIM_VDD)
		return;

	if (sim->rails & BIT(PCFLCD_SIM_VLCD))
		sim_power_error(sim, "VDD went before VLCD");
	sim_reset_chips(sim);
}

int pcflcd_sim_set_rail(struct pcflcd_sim *sim, enum pcflcd_sim_rail rail, bool on)
{
	guard(mutex)(&sim->lock);

	if (rail > PCFLCD_SIM_CLOCK)
		return -EINVAL;
	if (test_bit(rail, &sim->rails) == on)
		return 0;

	if (sim->fault.kind == (on ? SIM_FAULT_DEAD_RAIL : SIM_FAULT_STUCK_RAIL) &&
	    sim->fault.rail == rail) {
		sim->counters.faults++;
		return -EIO;
	}

	__assign_bit(rail, &sim->rails, on);
	if (!is_switched(sim, rail))
		return 0;

	if (on)
		rail_comes(sim, rail);
	else
		rail_goes(sim, rail);

	return 0;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_set_rail);
