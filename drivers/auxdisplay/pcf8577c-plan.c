// SPDX-License-Identifier: GPL-2.0
/*
 * The planner of the PCF8577C. A column is a segment byte register, in the
 * order in which the chips step through them. The last is followed by the
 * first, so the search runs on a ring that is cut where it costs nothing.
 */

#include <linux/bitops.h>
#include <linux/bits.h>

#include "pcflcd/planners.h"

/* The one command: these two bits, then subaddress and register. */
#define PCF8577C_DUPLEX		BIT(7)
#define PCF8577C_BANK		BIT(6)
#define PCF8577C_SETTINGS	(PCF8577C_DUPLEX | PCF8577C_BANK)
/* In direct mode the odd registers are bank B. */
#define PCF8577C_TO_BANK_B	BIT(0)

/* Eight chips with four in direct mode, four with eight in duplex. */
#define PCF8577C_COLUMNS	32

static void pcf8577c_setup(struct pcflcd_plan *plan)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	struct pcflcd_route *route = &plan->route;

	plan->ram_banks = cascade->mux == 1 ? 2 : 1;

	route->chip_columns = PCF8577C_COLUMNS / cascade->subaddresses;
	route->stride = 1;
	route->n_lanes = 1;
	route->lanes[0] = (struct pcflcd_lane) { .bytes = 1, .covers = 1, .covers_last = 1 };
	route->byte_cost = PCFLCD_BYTE;
	/* An expander's lines that are set together go in one transfer. */
	route->start_cost = (cascade->expander ? PCF8577C_COLUMNS : 2) * PCFLCD_BYTE + 1;
}

static void pcf8577c_aim(const struct pcflcd_plan *plan, unsigned int column,
			 struct pcflcd_registers *registers)
{
	s16 *control = &registers->command[PCFLCD_POINTER];

	column %= PCF8577C_COLUMNS;
	if (plan->cascade->mux == 1)
		*control = (*control & (PCF8577C_SETTINGS | PCF8577C_TO_BANK_B)) | column << 1;
	else
		*control = (*control & PCF8577C_SETTINGS) | column;
}

static u8 pcf8577c_settings(const struct pcflcd_cascade *cascade, unsigned int shown)
{
	return (cascade->mux == 2 ? PCF8577C_DUPLEX : 0) | (shown ? PCF8577C_BANK : 0);
}

/* In duplex, each 8 outputs have a register for backplane 0, then one for 1. */
static u8 pcf8577c_byte(const struct pcflcd_plan *plan, const unsigned long *picture,
			unsigned int column)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int chip = column % PCF8577C_COLUMNS / plan->route.chip_columns;
	unsigned int reg = column % plan->route.chip_columns;
	unsigned int pin = reg / cascade->mux * BITS_PER_BYTE;
	u8 byte = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++)
		if (pcflcd_pin(cascade, picture, chip, pin + i) & BIT(reg % cascade->mux))
			byte |= BIT(i);

	return byte;
}

/* The column at which to cut the ring: at a missing chip, else after the longest gap. */
static unsigned int pcf8577c_origin(const struct pcflcd_plan *plan, u32 dirty)
{
	unsigned int missing = ffz(plan->cascade->present);
	unsigned int origin = 0, longest = 0;

	if (missing < plan->cascade->subaddresses)
		return missing * plan->route.chip_columns;

	for (u32 left = dirty; left; left &= left - 1) {
		unsigned int gap = PCF8577C_COLUMNS - fls(ror32(dirty, __ffs(left)));

		if (gap > longest) {
			longest = gap;
			origin = __ffs(left);
		}
	}

	return origin;
}

static int pcf8577c_update_bank(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
				const struct pcflcd_frame *new, unsigned int bank)
{
	u32 changed = pcflcd_plan_changed_slots(plan, old, new, bank);
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;
	const struct pcflcd_cascade *cascade = plan->cascade;
	const unsigned long *picture = new->banks[bank];
	struct pcflcd_route *route = &plan->route;
	u32 dirty = 0, present = 0;
	unsigned int origin, i;
	int ret;

	if (!changed)
		return 0;

	for (i = 0; i < PCF8577C_COLUMNS; i++)
		if (changed & BIT(i / route->chip_columns) &&
		    (!old || pcf8577c_byte(plan, plan->changed, i)))
			dirty |= BIT(i);

	origin = pcf8577c_origin(plan, dirty);
	for (i = 0; i < PCF8577C_COLUMNS; i++) {
		unsigned int column = (origin + i) % PCF8577C_COLUMNS;

		route->dirty[i] = dirty >> column & 1;
		if (cascade->present & BIT(column / route->chip_columns))
			present |= BIT(i / route->chip_columns);
	}
	pcflcd_route_find(route, present, true, -1);

	wanted.command[PCFLCD_POINTER] = pcf8577c_settings(cascade, new->shown) |
					 (bank ? PCF8577C_TO_BANK_B : 0);

	for (i = 0; i < route->n_runs; i++) {
		struct pcflcd_run run = route->runs[i];

		run.first += origin;
		for (unsigned int n = 0; n < run.strides; n++)
			plan->data[n] = pcf8577c_byte(plan, picture, run.first + n);
		ret = pcflcd_plan_send_data(plan, 0, &wanted, &run, run.strides);
		if (ret)
			return ret;
	}

	return 0;
}

static int pcf8577c_update(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			   const struct pcflcd_frame *new)
{
	const s16 *control = &plan->known[0].command[PCFLCD_POINTER];
	u8 settings = pcf8577c_settings(plan->cascade, new->shown);
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;
	int ret;

	for (unsigned int bank = 0; bank < plan->ram_banks; bank++) {
		ret = pcf8577c_update_bank(plan, old, new, bank);
		if (ret)
			return ret;
	}

	if (*control != PCFLCD_ANY && (*control & PCF8577C_SETTINGS) == settings)
		return 0;

	wanted.command[PCFLCD_POINTER] = settings;
	return pcflcd_plan_send_commands(plan, 0, &wanted);
}

static int pcf8577c_knock(struct pcflcd_plan *plan, unsigned int address, int subaddress)
{
	struct pcflcd_run run = { .first = subaddress * plan->route.chip_columns, .strides = 1 };
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;

	wanted.command[PCFLCD_POINTER] = pcf8577c_settings(plan->cascade, 0);
	if (subaddress == PCFLCD_ANY)
		return pcflcd_plan_send_commands(plan, address, &wanted);

	plan->data[0] = 0;
	return pcflcd_plan_send_data(plan, address, &wanted, &run, 1);
}

const struct pcflcd_planner pcf8577c_planner = {
	.setup = pcf8577c_setup,
	.aim = pcf8577c_aim,
	.update = pcf8577c_update,
	.knock = pcf8577c_knock,
};
