// SPDX-License-Identifier: GPL-2.0
/*
 * The planner of the PCF8576 family. A column is an output. A data byte fills
 * a stride of outputs from wherever the pointer is, so each alignment of the
 * pointer is a lane.
 */

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/math.h>
#include <linux/string.h>

#include "pcf8576-tour.h"
#include "pcflcd/planners.h"

#define PCF8576_MODE		0x40
#define PCF8576_MODE_LP		BIT(4)
#define PCF8576_MODE_ENABLE	BIT(3)
#define PCF8576_MODE_HALF_BIAS	BIT(2)
#define PCF8576_MODE_MUX	GENMASK(1, 0)
#define PCF8576_SELECT		0x60
#define PCF8576_SELECT_CHIP	GENMASK(2, 0)
#define PCF8576_BLINK		0x70
#define PCF8576_BLINK_ALTERNATE	BIT(2)
#define PCF8576_BANK		0x78
#define PCF8576_BANK_INPUT	BIT(1)
#define PCF8576_BANK_OUTPUT	BIT(0)

/* At 1:3 a byte is one bit short of its third output. */
#define PCF8576_SKIPPED		BIT(2)

static void pcf8576_setup(struct pcflcd_plan *plan)
{
	struct pcflcd_route *route = &plan->route;
	unsigned int mux = plan->cascade->mux;
	u8 all = BIT(mux) - 1;

	plan->ram_banks = mux <= 2 ? PCF8576_BANKS : 1;
	plan->route_per_bank = plan->ram_banks > 1;
	plan->has_blinker = true;
	plan->looks = BIT(PCFLCD_LOOK_OFF);
	if (mux == 4)
		plan->looks |= BIT(PCFLCD_LOOK_KEEP);

	route->chip_columns = plan->cascade->variant->outputs;
	route->stride = DIV_ROUND_UP(BITS_PER_BYTE, mux);
	route->n_lanes = route->stride;
	for (unsigned int i = 0; i < route->n_lanes; i++)
		route->lanes[i] = (struct pcflcd_lane) {
			.phase = i,
			.bytes = 1,
			.covers = all,
			.covers_last = mux == 3 ? all & ~PCF8576_SKIPPED : all,
		};

	/* Address and pointer come before each run, or when paced each byte. */
	route->byte_cost = (plan->wire->paced ? 3 : 1) * PCFLCD_BYTE;
	route->start_cost = (plan->wire->paced ? 0 : 2) * PCFLCD_BYTE + 1;
	route->select_cost = PCFLCD_BYTE;
}

static void pcf8576_aim(const struct pcflcd_plan *plan, unsigned int column,
			struct pcflcd_registers *registers)
{
	unsigned int chip = column / plan->route.chip_columns;

	/* Whether subaddress 7 steps on to 0 is not documented. */
	registers->command[PCFLCD_SELECT] = chip <= PCF8576_SELECT_CHIP ? PCF8576_SELECT | chip
									: PCFLCD_ANY;
	registers->command[PCFLCD_POINTER] = column % plan->route.chip_columns;
}

static s16 pcf8576_mode(const struct pcflcd_cascade *cascade, enum pcflcd_look look)
{
	if (look == PCFLCD_LOOK_KEEP)
		return PCFLCD_ANY;

	return PCF8576_MODE | (cascade->mux & PCF8576_MODE_MUX) |
	       (cascade->power_saving ? PCF8576_MODE_LP : 0) |
	       (cascade->half_bias ? PCF8576_MODE_HALF_BIAS : 0) |
	       (look == PCFLCD_LOOK_ON ? PCF8576_MODE_ENABLE : 0);
}

static s16 pcf8576_bank(const struct pcflcd_plan *plan, unsigned int input, unsigned int output)
{
	if (plan->ram_banks == 1)
		return PCFLCD_ANY;

	return PCF8576_BANK | (input ? PCF8576_BANK_INPUT : 0) | (output ? PCF8576_BANK_OUTPUT : 0);
}

/* The byte for the stride at a column. Past subaddress 7 it holds what 0 shows. */
static u8 pcf8576_byte(const struct pcflcd_plan *plan, const unsigned long *picture,
		       unsigned int address, unsigned int column)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int outputs = plan->route.chip_columns;
	unsigned int bits = 0;

	for (unsigned int i = 0; i < plan->route.stride; i++, column++) {
		unsigned int slot = address * cascade->subaddresses +
				    (column / outputs & PCF8576_SELECT_CHIP);

		bits |= pcflcd_pin(cascade, picture, slot, column % outputs) << i * cascade->mux;
	}

	return bitrev8((u8)bits);
}

static int pcf8576_send(struct pcflcd_plan *plan, unsigned int address,
			const struct pcflcd_registers *wanted, const unsigned long *picture,
			const struct pcflcd_run *run)
{
	struct pcflcd_registers *known = &plan->known[address];
	unsigned int count = run->strides ?: 1;
	unsigned int stride = plan->route.stride;
	bool ends_chip = (run->first + count * stride) % plan->route.chip_columns == 0;
	int ret;

	for (unsigned int i = 0; i < count; i++)
		plan->data[i] = pcf8576_byte(plan, picture, address, run->first + i * stride);

	/* By the data sheet, a sequence of data begins with loading the pointer. */
	known->command[PCFLCD_POINTER] = PCFLCD_ANY;
	ret = pcflcd_plan_send_data(plan, address, wanted, run, count);

	if (!run->strides || (ends_chip && !plan->cascade->variant->runs_on))
		known->command[PCFLCD_SELECT] = PCFLCD_ANY;

	return ret;
}

/* A NACK of this byte is no error, so all that can go ahead of its transfer does. */
static int pcf8576_send_overrun(struct pcflcd_plan *plan, unsigned int address,
				const struct pcflcd_registers *wanted,
				const unsigned long *picture, unsigned int chip)
{
	const struct pcflcd_run run = { .first = (chip + 1) * plan->route.chip_columns - 2 };
	struct pcflcd_registers ahead = *wanted;

	ahead.command[PCFLCD_SELECT] = PCF8576_SELECT | chip;

	return pcflcd_plan_send_commands(plan, address, &ahead) ?:
	       pcf8576_send(plan, address, wanted, picture, &run);
}

/*
 * Finds the route of a bank. Returns the chips whose last element can only be
 * reached by a byte that overruns them; the route leaves out that byte's outputs.
 */
static unsigned long pcf8576_search(const struct pcflcd_plan *plan, struct pcflcd_route *route,
				    unsigned int address, int selected, unsigned long changed,
				    const unsigned long *old, const unsigned long *new)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	u32 present = pcflcd_present(cascade, address);
	u32 followed = cascade->variant->runs_on ? present >> 1 : 0;
	unsigned int outputs = route->chip_columns;
	unsigned long overrun = 0;
	unsigned int chip;

	memset(route->dirty, 0, cascade->subaddresses * outputs);

	for_each_set_bit(chip, &changed, cascade->subaddresses) {
		unsigned int slot = address * cascade->subaddresses + chip;
		u8 *dirty = &route->dirty[chip * outputs];

		if (!old)
			memset(dirty, BIT(cascade->mux) - 1, outputs);
		for (unsigned int pin = 0; old && pin < outputs; pin++)
			dirty[pin] = pcflcd_pin(cascade, old, slot, pin) ^
				     pcflcd_pin(cascade, new, slot, pin);

		if (cascade->mux == 3 && !(followed & BIT(chip)) &&
		    dirty[outputs - 1] & PCF8576_SKIPPED) {
			overrun |= BIT(chip);
			dirty[outputs - 2] = 0;
			dirty[outputs - 1] = 0;
		}
	}

	pcflcd_route_find(route, present, cascade->variant->runs_on, selected);

	return overrun;
}

static int pcf8576_selected(const struct pcflcd_plan *plan, unsigned int address)
{
	s16 select = plan->known[address].command[PCFLCD_SELECT];

	return select == PCFLCD_ANY ? -1 : (int)(select & PCF8576_SELECT_CHIP);
}

static int pcf8576_update_bank(struct pcflcd_plan *plan, unsigned int address,
			       const struct pcflcd_registers *wanted, u32 changed,
			       const unsigned long *old, const unsigned long *new)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	struct pcflcd_route *route = &plan->route;
	unsigned long overrun;
	unsigned int chip;
	int ret;

	overrun = pcf8576_search(plan, route, address, pcf8576_selected(plan, address), changed,
				 old, new);

	for (unsigned int i = 0; i < route->n_runs; i++) {
		ret = pcf8576_send(plan, address, wanted, new,
				   &route->runs[(route->first_run + i) % route->n_runs]);
		if (ret)
			return ret;
	}

	/* An absent display must refuse something, if only a needless command. */
	if (overrun && !route->n_runs)
		plan->known[address].command[PCFLCD_SELECT] = PCFLCD_ANY;

	for_each_set_bit(chip, &overrun, cascade->subaddresses) {
		ret = pcf8576_send_overrun(plan, address, wanted, new, chip);
		if (ret)
			return ret;
	}

	return 0;
}

/* The bank that takes data already has the first route. */
static int pcf8576_update_banks(struct pcflcd_plan *plan, unsigned int address,
				struct pcflcd_registers *wanted, const u32 *changed,
				const struct pcflcd_frame *old, const struct pcflcd_frame *new)
{
	struct pcflcd_route *routes[PCF8576_BANKS] = { &plan->route, plan->second_route };
	s16 known = plan->known[address].command[PCFLCD_BANK];
	unsigned int input = known != PCFLCD_ANY && known & PCF8576_BANK_INPUT;
	unsigned int shown = known == PCFLCD_ANY ? new->shown : known & PCF8576_BANK_OUTPUT;
	struct pcf8576_tour tour;
	int ret;

	for (unsigned int i = 0; i < PCF8576_BANKS; i++) {
		unsigned int bank = input ^ i;

		pcf8576_search(plan, routes[i], address, i ? -1 : pcf8576_selected(plan, address),
			       changed[bank], old ? old->banks[bank] : NULL, new->banks[bank]);
	}

	tour = pcf8576_tour(routes[0], changed[input], routes[1], changed[!input]);

	for (const struct pcf8576_leg *leg = tour.legs; leg < &tour.legs[tour.n_legs]; leg++) {
		const struct pcflcd_route *route = routes[leg->second];
		unsigned int bank = input ^ leg->second;

		/* A turn waits for the command that switches the input. */
		if (leg->second)
			shown = new->shown;
		wanted->command[PCFLCD_BANK] = pcf8576_bank(plan, bank, shown);

		for (unsigned int i = 0; i < route->n_runs; i++) {
			if (!(leg->chips & BIT(pcflcd_run_chip(route, i))))
				continue;
			ret = pcf8576_send(plan, address, wanted, new->banks[bank],
					   &route->runs[i]);
			if (ret)
				return ret;
		}
	}

	return 0;
}

static int pcf8576_update_address(struct pcflcd_plan *plan, unsigned int address,
				  const u32 *changed_slots, const struct pcflcd_frame *old,
				  const struct pcflcd_frame *new)
{
	const s16 *known_bank = &plan->known[address].command[PCFLCD_BANK];
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;
	const struct pcflcd_cascade *cascade = plan->cascade;
	u32 changed[PCF8576_BANKS];
	int ret = 0;

	wanted.command[PCFLCD_MODE] = pcf8576_mode(cascade, new->look);
	wanted.command[PCFLCD_BLINK] = PCF8576_BLINK | new->blinker |
				       (new->alternate ? PCF8576_BLINK_ALTERNATE : 0);

	for (unsigned int bank = 0; bank < PCF8576_BANKS; bank++)
		changed[bank] = changed_slots[bank] >> address * cascade->subaddresses &
				pcflcd_present(cascade, address);

	if (changed[0] && changed[1]) {
		ret = pcf8576_update_banks(plan, address, &wanted, changed, old, new);
	} else if (changed[0] || changed[1]) {
		unsigned int bank = !changed[0];

		wanted.command[PCFLCD_BANK] = pcf8576_bank(plan, bank, new->shown);
		ret = pcf8576_update_bank(plan, address, &wanted, changed[bank],
					  old ? old->banks[bank] : NULL, new->banks[bank]);
	}
	if (ret)
		return ret;

	/* A switch of banks takes the input along: the next write is likely to go there. */
	if (*known_bank == PCFLCD_ANY || (*known_bank & PCF8576_BANK_OUTPUT) != new->shown)
		wanted.command[PCFLCD_BANK] = pcf8576_bank(plan, new->shown, new->shown);

	return pcflcd_plan_send_commands(plan, address, &wanted);
}

static int pcf8576_update(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			  const struct pcflcd_frame *new)
{
	u32 changed[PCF8576_BANKS] = { };
	int ret = 0;

	for (unsigned int bank = 0; bank < plan->ram_banks; bank++)
		changed[bank] = pcflcd_plan_changed_slots(plan, old, new, bank);

	for (unsigned int address = 0; !ret && address < plan->cascade->n_addresses; address++)
		ret = pcf8576_update_address(plan, address, changed, old, new);

	return ret;
}

static int pcf8576_knock(struct pcflcd_plan *plan, unsigned int address, int subaddress)
{
	struct pcflcd_run run = { .first = subaddress * plan->route.chip_columns, .strides = 1 };
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;

	wanted.command[PCFLCD_MODE] = pcf8576_mode(plan->cascade, PCFLCD_LOOK_OFF);
	wanted.command[PCFLCD_BANK] = pcf8576_bank(plan, 0, 0);
	if (subaddress == PCFLCD_ANY)
		return pcflcd_plan_send_commands(plan, address, &wanted);

	plan->data[0] = 0;
	return pcflcd_plan_send_data(plan, address, &wanted, &run, 1);
}

const struct pcflcd_planner pcf8576_planner = {
	.setup = pcf8576_setup,
	.aim = pcf8576_aim,
	.update = pcf8576_update,
	.knock = pcf8576_knock,
};
