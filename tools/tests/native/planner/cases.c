// SPDX-License-Identifier: GPL-2.0
/* Seeded displays and changes, and the same changes as problems for the search. */

#include "cases.h"

enum shape { SPARSE, CLUSTERED, TWO_CLUSTERS, CHIP_EDGES, SHAPES };

u32 random_slots(const struct rig_chip *chip, unsigned int mux, unsigned int max_chips)
{
	unsigned int subs = rig_subaddresses(chip, mux), chips = 1 + random_below(max_chips);
	unsigned int sub = random_below(2) ? random_below(subs) : subs - random_below(3);
	bool two_addresses = chip->family != RIG_PCF8577C && !random_below(8);
	u32 slots = 0;

	if (chip->family == RIG_PCF8577C && !random_below(4))
		return BIT(subs) - 1;
	if (chip->mixed)
		sub = subs - random_below(2) * random_below(chips);

	for (; chips; chips--, sub += random_below(4) ? 1 : 2)
		slots |= BIT(sub % subs + (two_addresses ? random_below(2) * subs : 0));

	return slots | chip->mixed;
}

static unsigned int random_output(const struct rig *rig, enum shape shape,
				  const unsigned int *centres, unsigned int spread)
{
	const struct pcflcd_cascade *cascade = rig->cascade;
	unsigned int outputs = cascade->n_outputs, from;

	if (shape == SPARSE)
		return random_below(outputs);

	if (shape == CHIP_EDGES)
		from = cascade->pin0[cascade->slots[random_below(cascade->n_chips)]] +
		       cascade->variant->outputs * random_below(2);
	else
		from = centres[shape == TWO_CLUSTERS && random_below(2)];

	return (from + 8 * outputs + random_below(2 * spread) - spread) % outputs;
}

static void random_settings(struct rig *rig)
{
	struct pcflcd_frame *new = &rig->new;

	if (!random_below(6))
		new->shown = random_below(rig->plan.caps.banks);
	if (!random_below(12) && rig->plan.caps.has_blinker)
		new->blinker = random_below(4);
	if (new->status != PCFLCD_STATUS_ON)
		new->status = PCFLCD_STATUS_ON;
	else if (!random_below(24) && rig->setup.chip->family == RIG_PCF8576)
		new->status = PCFLCD_STATUS_OFF;
	else if (!random_below(24) && rig->setup.chip->family == RIG_PCF8578)
		new->status = PCFLCD_STATUS_INVERSE;
}

void random_change(struct rig *rig, unsigned int places, bool any_bank)
{
	unsigned int mux = rig->cascade->mux, banks = rig->plan.caps.banks;
	unsigned int spread = (1 + random_below(6)) * DIV_ROUND_UP(8, mux);
	unsigned int bank = random_below(banks), centres[2];
	enum shape shape = random_below(SHAPES);

	centres[0] = random_below(rig->cascade->n_outputs);
	centres[1] = random_below(rig->cascade->n_outputs);
	random_settings(rig);

	for (places = random_below(16) ? 1 + random_below(places) : 0; places; places--) {
		unsigned int output = random_output(rig, shape, centres, spread);

		if (any_bank)
			bank = random_below(banks);
		__change_bit(output * mux + random_below(mux), rig->new.banks[bank]);
	}
}

/* Where the data sheets put an element of a bank. */
static void mark_wrong(struct search_problem *problem, const struct sim_cascade *model,
		       unsigned int sub, unsigned int bank, unsigned int pin, unsigned int bp)
{
	unsigned int mux = problem->mux;

	if (problem->chip == SEARCH_PCF8576)
		problem->wrong[sub][pin] |= BIT(2 * bank + bp);
	else if (problem->chip == SEARCH_PCF8577C)
		problem->wrong[sub][pin / 8] |= BIT(bank + bp);
	else if (mux == 32)
		problem->wrong[sub][pin] |= BIT((model->pcf8578.start_bank + bp / 8) % 4);
	else
		problem->wrong[sub][pin] |= BIT((bank * mux + bp) / 8);
}

static void mark_chip(struct search_problem *problem, const struct rig *rig, unsigned int slot)
{
	const struct pcflcd_cascade *cascade = rig->cascade;
	const struct sim_cascade *model = rig->models[slot / cascade->subaddresses];
	unsigned int mux = cascade->mux, sub = slot % cascade->subaddresses;
	int pin0 = cascade->pin0[slot];

	for (unsigned int bank = 0; bank < rig->plan.caps.banks; bank++) {
		for (int pin = max(-pin0, 0); pin < (int)cascade->variant->outputs; pin++) {
			u32 flips = bitmap_read(rig->old.banks[bank], (pin0 + pin) * mux, mux) ^
				    bitmap_read(rig->new.banks[bank], (pin0 + pin) * mux, mux);

			for (; flips; flips &= flips - 1)
				mark_wrong(problem, model, sub, bank, pin, __ffs(flips));
		}
	}
}

/* Where a PCF8562's overrun goes is unknown, so the start of two chips is written again. */
static void mark_after_overruns(struct search_problem *problem)
{
	for (int sub = 0; problem->no_run_on && problem->mux == 3 && sub < 8; sub++) {
		if (problem->wrong[sub][problem->columns - 1] & BIT(2)) {
			problem->wrong[sub][0] |= BIT(0);
			problem->wrong[(sub + 1) % 8][0] |= BIT(0);
		}
	}
}

/* The registers come from the models, so a planner gains nothing by forgetting them. */
static void describe_chips(struct search_problem *problem, const struct rig *rig,
			   const struct sim_cascade *model)
{
	problem->columns = rig->cascade->variant->outputs;
	problem->no_run_on = model->model->no_run_on;

	switch (rig->setup.chip->family) {
	case RIG_PCF8576:
		problem->chip = SEARCH_PCF8576;
		problem->start = (struct search_registers) {
			.sub = model->pcf8576.sub_unknown ? SEARCH_UNKNOWN : model->pcf8576.sub,
			.row = 2 * model->pcf8576.in_bank,
			.height = 1,
		};
		break;
	case RIG_PCF8577C:
		problem->chip = SEARCH_PCF8577C;
		problem->columns /= 8;
		break;
	case RIG_PCF8578:
		problem->chip = SEARCH_PCF8579;
		problem->start = (struct search_registers) {
			.sub = model->pcf8578.sub,
			.row = model->pcf8578.y,
			.height = BIT(model->pcf8578.access),
		};
		break;
	}
}

unsigned int fewest_bytes(const struct rig *rig, bool no_shortcuts)
{
	const struct pcflcd_cascade *cascade = rig->cascade;
	unsigned int bytes = 0;

	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		struct search_problem problem = { .no_shortcuts = no_shortcuts };

		problem.mux = cascade->mux;
		problem.paced = rig->setup.paced;
		problem.present = rig_present(rig, address);
		problem.turn = rig->new.shown != rig->old.shown;
		problem.commands = (rig->new.status != rig->old.status) +
				   (rig->new.blinker != rig->old.blinker);
		describe_chips(&problem, rig, rig->models[address]);

		for (u32 subs = problem.present; subs; subs &= subs - 1)
			mark_chip(&problem, rig, address * cascade->subaddresses + __ffs(subs));
		mark_after_overruns(&problem);

		bytes += search_fewest_bytes(&problem);
	}

	return bytes;
}
