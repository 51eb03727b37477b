// SPDX-License-Identifier: GPL-2.0
/* What all planners share: from runs to transfers, without needless commands. */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../chip.h"

/* In a command: another command follows, not data. */
#define PCFLCD_CONTINUE		BIT(7)

/* The most data bytes that a column takes. */
#define PCFLCD_COLUMN_BYTES	4

/* Appends the chip in a slot that is still free to the glass. */
void pcflcd_cascade_add(struct pcflcd_cascade *cascade, unsigned int slot)
{
	unsigned int rows = cascade->variant->mixed && !cascade->present ? cascade->mux : 0;

	cascade->pin0[slot] = cascade->n_outputs - rows;
	cascade->n_outputs += cascade->variant->outputs - rows;
	cascade->present |= BIT(slot);
	cascade->slots[cascade->n_chips++] = slot;
}

static int init_routes(struct pcflcd_plan *plan, unsigned int chips)
{
	unsigned int subaddresses = plan->cascade->subaddresses;

	if (plan->route_per_bank) {
		plan->second_route = kmemdup(&plan->route, sizeof(plan->route), GFP_KERNEL);
		if (!plan->second_route ||
		    pcflcd_route_init(plan->second_route, subaddresses, chips))
			return -ENOMEM;
	}

	return pcflcd_route_init(&plan->route, subaddresses, chips);
}

int pcflcd_plan_init(struct pcflcd_plan *plan, const struct pcflcd_planner *planner,
		     const struct pcflcd_cascade *cascade, struct pcflcd_wire *wire)
{
	unsigned int chips = min(cascade->n_chips, cascade->subaddresses);

	*plan = (struct pcflcd_plan) { .planner = planner, .cascade = cascade, .wire = wire };
	pcflcd_plan_forget(plan);
	planner->setup(plan);

	plan->changed = bitmap_zalloc(pcflcd_elements(cascade), GFP_KERNEL);
	plan->data = kcalloc(chips * plan->route.chip_columns, PCFLCD_COLUMN_BYTES, GFP_KERNEL);
	if (init_routes(plan, chips) || !plan->changed || !plan->data) {
		pcflcd_plan_free(plan);
		return -ENOMEM;
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_init, "PCFLCD");

void pcflcd_plan_free(struct pcflcd_plan *plan)
{
	pcflcd_route_free(&plan->route);
	if (plan->second_route)
		pcflcd_route_free(plan->second_route);
	kfree(plan->second_route);
	bitmap_free(plan->changed);
	kfree(plan->data);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_free, "PCFLCD");

void pcflcd_plan_forget(struct pcflcd_plan *plan)
{
	for (unsigned int address = 0; address < PCFLCD_MAX_ADDRESSES; address++)
		plan->known[address] = PCFLCD_ANY_REGISTERS;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_forget, "PCFLCD");

/* The chips whose part of a bank differs, so that the others cost no time. */
u32 pcflcd_plan_changed_slots(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			      const struct pcflcd_frame *new, unsigned int bank)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	u32 changed = 0;

	if (!old)
		return cascade->present;
	if (bitmap_equal(old->banks[bank], new->banks[bank], pcflcd_elements(cascade)))
		return 0;

	bitmap_xor(plan->changed, old->banks[bank], new->banks[bank], pcflcd_elements(cascade));

	for (u32 slots = cascade->present; slots; slots &= slots - 1) {
		unsigned int slot = __ffs(slots);
		unsigned int first = max_t(int, cascade->pin0[slot], 0) * cascade->mux;
		unsigned int end = (cascade->pin0[slot] + cascade->variant->outputs) * cascade->mux;

		if (find_next_bit(plan->changed, end, first) < end)
			changed |= BIT(slot);
	}

	return changed;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_changed_slots, "PCFLCD");

/*
 * Sends the commands that the chips lack, and with them as much of @data as
 * fits, in whole strides. Returns how many data bytes went out.
 */
static int transmit(struct pcflcd_plan *plan, unsigned int address,
		    const struct pcflcd_registers *wanted, const u8 *data, unsigned int count,
		    unsigned int stride_bytes, bool overruns)
{
	struct pcflcd_registers *known = &plan->known[address];
	struct pcflcd_wire *wire = plan->wire;
	u8 *message = plan->message;

	for (;;) {
		struct pcflcd_transfer transfer = { .address = address, .bytes = message };
		unsigned int len = 0, taken;
		int ret;

		/* Should the commands not fit, what is left of them goes next time. */
		for (unsigned int kind = 0; kind < PCFLCD_COMMANDS && len < wire->max_len; kind++) {
			s16 command = wanted->command[kind];

			if (command == PCFLCD_ANY || command == known->command[kind])
				continue;
			if (len)
				message[len - 1] |= PCFLCD_CONTINUE;
			message[len++] = command;
			known->command[kind] = command;
		}

		if (!len && !count)
			return 0;
		/* Data cannot come first. */
		if (!len)
			message[len++] = wanted->command[PCFLCD_POINTER];

		taken = wire->paced ? min(count, 1U) : count;
		if (len + taken > wire->max_len)
			taken = rounddown(wire->max_len - len, stride_bytes);
		memcpy(&message[len], data, taken);

		transfer.len = len + taken;
		transfer.has_data = taken;
		transfer.overruns = taken && overruns;
		ret = wire->send(wire, &transfer);
		if (ret)
			*known = PCFLCD_ANY_REGISTERS;
		if (ret < 0)
			return ret;
		if (!ret && taken)
			return taken;
	}
}

/* Sets the registers at an address, if they need it. */
int pcflcd_plan_send_commands(struct pcflcd_plan *plan, unsigned int address,
			      const struct pcflcd_registers *wanted)
{
	return transmit(plan, address, wanted, plan->data, 0, 1, false);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_send_commands, "PCFLCD");

/**
 * pcflcd_plan_send_data() - write a run, in as few transfers as the wire allows
 * @plan: its @data holds the bytes
 * @address: 0 or 1
 * @wanted: registers to set on the way
 * @run: where the data goes; no strides at all means one that overruns its chip
 * @count: the number of bytes; the last stride may be cut short
 *
 * Return: 0 or the wire's error.
 */
int pcflcd_plan_send_data(struct pcflcd_plan *plan, unsigned int address,
			  const struct pcflcd_registers *wanted, const struct pcflcd_run *run,
			  unsigned int count)
{
	unsigned int stride_bytes = plan->route.lanes[run->lane].bytes;
	struct pcflcd_registers aimed = *wanted;
	unsigned int column = run->first;

	for (unsigned int done = 0; done < count; ) {
		int sent;

		plan->planner->aim(plan, column, &aimed);
		sent = transmit(plan, address, &aimed, &plan->data[done], count - done,
				stride_bytes, !run->strides);
		if (sent < 0)
			return sent;

		done += sent;
		column += sent / stride_bytes * plan->route.stride;
		plan->planner->aim(plan, column, &plan->known[address]);
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_plan_send_data, "PCFLCD");
