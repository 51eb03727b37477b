// SPDX-License-Identifier: GPL-2.0
/*
 * The planner of the PCF8578 and PCF8579. A column is an X address with its
 * four bytes of 8 rows, and each way to access the RAM is a lane.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "pcflcd/planners.h"

#define PCF8578_MODE		0x40
#define PCF8578_MODE_MIXED	BIT(4)
#define PCF8578_MODE_BLANK	0x00
#define PCF8578_MODE_NORMAL	0x04
#define PCF8578_MODE_ALL_ON	0x08
#define PCF8578_MODE_INVERSE	0x0c
#define PCF8578_MODE_MUX	GENMASK(1, 0)
#define PCF8578_SELECT		0x60
#define PCF8578_SELECT_CHIP	GENMASK(3, 0)
#define PCF8578_ACCESS		0x70
#define PCF8578_START_BANK	0x7c

#define PCF8578_ALL_BYTES	GENMASK(PCF8578_COLUMN_BYTES - 1, 0)

/* Rolling is not tried for a change of fewer bytes: it could gain little. */
#define PCF8578_ROLL_MIN	8

/* Character access to each bank, half-graphic from the even ones, full-graphic. */
static const struct pcflcd_lane pcf8578_lanes[] = {
	{ .bytes = 1, .covers = 0x1, .covers_last = 0x1 },
	{ .bytes = 1, .covers = 0x2, .covers_last = 0x2 },
	{ .bytes = 1, .covers = 0x4, .covers_last = 0x4 },
	{ .bytes = 1, .covers = 0x8, .covers_last = 0x8 },
	{ .bytes = 2, .covers = 0x3, .covers_last = 0x3 },
	{ .bytes = 2, .covers = 0xc, .covers_last = 0xc },
	{ .bytes = 4, .covers = 0xf, .covers_last = 0xf },
};

static void pcf8578_setup(struct pcflcd_plan *plan)
{
	struct pcflcd_route *route = &plan->route;

	plan->ram_banks = PCF8578_COLUMN_BYTES * BITS_PER_BYTE / plan->cascade->mux;
	plan->looks = BIT(PCFLCD_LOOK_OFF) | BIT(PCFLCD_LOOK_INVERSE) | BIT(PCFLCD_LOOK_TEST);
	if (!plan->cascade->variant->mixed)
		plan->looks |= BIT(PCFLCD_LOOK_KEEP);

	route->chip_columns = PCF8578_COLUMNS;
	route->stride = 1;
	/* A transfer has to hold a command and a whole stride. */
	for (unsigned int i = 0; i < ARRAY_SIZE(pcf8578_lanes); i++)
		if (pcf8578_lanes[i].bytes < plan->wire->max_len)
			route->lanes[route->n_lanes++] = pcf8578_lanes[i];

	/* The address, X and the access mode, of which one is often known. */
	route->byte_cost = PCFLCD_BYTE;
	route->start_cost = 2 * PCFLCD_BYTE + PCFLCD_BYTE / 2;
	route->select_cost = PCFLCD_BYTE;
}

static void pcf8578_aim(const struct pcflcd_plan *plan, unsigned int column,
			struct pcflcd_registers *registers)
{
	registers->command[PCFLCD_SELECT] = PCF8578_SELECT |
					    (column / PCF8578_COLUMNS & PCF8578_SELECT_CHIP);
	registers->command[PCFLCD_POINTER] = column % PCF8578_COLUMNS;
}

static s16 pcf8578_mode(const struct pcflcd_cascade *cascade, enum pcflcd_look look)
{
	static const u8 looks[] = {
		[PCFLCD_LOOK_ON] = PCF8578_MODE_NORMAL,
		[PCFLCD_LOOK_OFF] = PCF8578_MODE_BLANK,
		[PCFLCD_LOOK_INVERSE] = PCF8578_MODE_INVERSE,
		[PCFLCD_LOOK_TEST] = PCF8578_MODE_ALL_ON,
	};

	if (look == PCFLCD_LOOK_KEEP)
		return PCFLCD_ANY;

	return PCF8578_MODE | looks[look] | (cascade->mux / BITS_PER_BYTE & PCF8578_MODE_MUX) |
	       (cascade->variant->mixed ? PCF8578_MODE_MIXED : 0);
}

static u8 pcf8578_access(const struct pcflcd_lane *lane)
{
	return PCF8578_ACCESS | __ffs(lane->bytes) << 2 | __ffs(lane->covers);
}

/* The four bytes of a column of RAM, bank 0 lowest. */
static u32 pcf8578_column(const struct pcflcd_plan *plan, const struct pcflcd_frame *frame,
			  unsigned int rotation, unsigned int slot, unsigned int x)
{
	u32 column = 0;

	for (unsigned int bank = 0; bank < plan->ram_banks; bank++)
		column |= pcflcd_pin(plan->cascade, frame->banks[bank], slot, x) <<
			  bank * plan->cascade->mux;

	return rol32(column, rotation * BITS_PER_BYTE);
}

static u8 pcf8578_nonzero_bytes(u32 column)
{
	return (column & 0x000000ff ? BIT(0) : 0) | (column & 0x0000ff00 ? BIT(1) : 0) |
	       (column & 0x00ff0000 ? BIT(2) : 0) | (column & 0xff000000 ? BIT(3) : 0);
}

/* The bytes that differ in @slots if the picture rolls by @by banks; stops at @enough. */
static unsigned int pcf8578_count(const struct pcflcd_plan *plan, const struct pcflcd_frame *old,
				  const struct pcflcd_frame *new, u32 slots, unsigned int by,
				  unsigned int enough)
{
	unsigned int count = 0;

	for (; slots && count < enough; slots &= slots - 1) {
		for (unsigned int x = 0; x < PCF8578_COLUMNS; x++) {
			u32 change = pcf8578_column(plan, old, 0, __ffs(slots), x) ^
				     pcf8578_column(plan, new, by, __ffs(slots), x);

			if (change)
				count += hweight8(pcf8578_nonzero_bytes(change));
		}
	}

	return count;
}

/* At 1:32 any bank can be the top one. Returns by how many to roll the picture. */
static unsigned int pcf8578_best_roll(const struct pcflcd_plan *plan,
				      const struct pcflcd_frame *old,
				      const struct pcflcd_frame *new, u32 changed)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int fewest = pcf8578_count(plan, old, new, changed, 0, UINT_MAX);
	unsigned int best = 0;

	if (fewest < PCF8578_ROLL_MIN)
		return 0;

	/* It takes a command at each address, and a chance likeness is not worth that. */
	fewest -= fewest / 8 + 2 * cascade->n_addresses;

	for (unsigned int by = 1; by < PCF8578_COLUMN_BYTES; by++) {
		/* The chips that changed are the quickest to rule it out. */
		unsigned int count = pcf8578_count(plan, old, new, changed, by, fewest);

		if (count < fewest)
			count += pcf8578_count(plan, old, new, cascade->present & ~changed, by,
					       fewest - count);
		if (count < fewest) {
			fewest = count;
			best = by;
		}
	}

	return best;
}

static int pcf8578_send(struct pcflcd_plan *plan, unsigned int address,
			struct pcflcd_registers wanted, const struct pcflcd_frame *frame,
			const struct pcflcd_run *run)
{
	const struct pcflcd_lane *lane = &plan->route.lanes[run->lane];
	unsigned int slot0 = address * plan->cascade->subaddresses;
	unsigned int end = run->first + run->strides;
	unsigned int bank = __ffs(lane->covers);
	u8 last = plan->route.dirty[end - 1] & lane->covers;
	unsigned int count = 0;
	int ret;

	for (unsigned int i = run->first; i < end; i++) {
		u32 column = pcf8578_column(plan, frame, plan->rotation,
					    slot0 + i / PCF8578_COLUMNS, i % PCF8578_COLUMNS);

		for (unsigned int byte = bank; byte < bank + lane->bytes; byte++)
			plan->data[count++] = column >> byte * BITS_PER_BYTE;
	}

	/* The last column ends at its last change. */
	if (last)
		count -= fls(lane->covers) - fls(last);

	wanted.command[PCFLCD_ACCESS] = pcf8578_access(lane);
	ret = pcflcd_plan_send_data(plan, address, &wanted, run, count);

	/* That leaves the Y address elsewhere than the command would put it. */
	if (count % lane->bytes)
		plan->known[address].command[PCFLCD_ACCESS] = PCFLCD_ANY;

	return ret;
}

/* Lower is sooner: the commands that a run needs now, but leaving the chip comes last. */
static unsigned int pcf8578_rank(const struct pcflcd_plan *plan, unsigned int address,
				 const struct pcflcd_run *run)
{
	const s16 *known = plan->known[address].command;
	unsigned int x = run->first % PCF8578_COLUMNS;

	return (known[PCFLCD_ACCESS] != pcf8578_access(&plan->route.lanes[run->lane])) +
	       (known[PCFLCD_POINTER] != (int)x) + (x + run->strides >= PCF8578_COLUMNS ? 3 : 0);
}

/* Sends the runs that start in one chip, and takes them off the route. */
static int pcf8578_send_chip(struct pcflcd_plan *plan, unsigned int address,
			     const struct pcflcd_registers *wanted,
			     const struct pcflcd_frame *frame, struct pcflcd_run *runs,
			     unsigned int n_runs)
{
	int ret = 0;

	while (n_runs && !ret) {
		unsigned int best = 0, lowest = UINT_MAX;

		for (unsigned int i = 0; i < n_runs; i++) {
			unsigned int rank = pcf8578_rank(plan, address, &runs[i]);

			if (rank < lowest) {
				lowest = rank;
				best = i;
			}
		}

		ret = pcf8578_send(plan, address, *wanted, frame, &runs[best]);
		memmove(&runs[best], &runs[best + 1], (--n_runs - best) * sizeof(*runs));
	}

	return ret;
}

static int pcf8578_send_route(struct pcflcd_plan *plan, unsigned int address,
			      const struct pcflcd_registers *wanted,
			      const struct pcflcd_frame *frame)
{
	s16 select = plan->known[address].command[PCFLCD_SELECT];
	int selected = select == PCFLCD_ANY ? -1 : (int)(select & PCF8578_SELECT_CHIP);
	struct pcflcd_route *route = &plan->route;
	unsigned int next, n;
	int ret = 0;

	pcflcd_route_find(route, pcflcd_present(plan->cascade, address), true, selected);
	next = route->first_run;

	for (unsigned int left = route->n_runs; left && !ret; left -= n, next += n) {
		struct pcflcd_run *runs;

		next %= route->n_runs;
		runs = &route->runs[next];
		for (n = 1; n < left && next + n < route->n_runs; n++)
			if (runs[n].first / PCF8578_COLUMNS != runs->first / PCF8578_COLUMNS)
				break;
		ret = pcf8578_send_chip(plan, address, wanted, frame, runs, n);
	}

	return ret;
}

static void pcf8578_mark(struct pcflcd_plan *plan, unsigned int address, unsigned long changed,
			 const struct pcflcd_frame *old, unsigned int old_rotation,
			 const struct pcflcd_frame *new)
{
	unsigned int chips = plan->cascade->subaddresses;
	unsigned int chip;

	memset(plan->route.dirty, 0, chips * PCF8578_COLUMNS);

	for_each_set_bit(chip, &changed, chips) {
		u8 *dirty = &plan->route.dirty[chip * PCF8578_COLUMNS];
		unsigned int slot = address * chips + chip;

		if (!old) {
			memset(dirty, PCF8578_ALL_BYTES, PCF8578_COLUMNS);
			continue;
		}

		for (unsigned int x = 0; x < PCF8578_COLUMNS; x++) {
			u32 was = pcf8578_column(plan, old, old_rotation, slot, x);
			u32 is = pcf8578_column(plan, new, plan->rotation, slot, x);

			dirty[x] = pcf8578_nonzero_bytes(was ^ is);
		}
	}
}

static int pcf8578_update(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			  const struct pcflcd_frame *new)
{
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int old_rotation = plan->rotation;
	u32 changed = 0;
	int ret = 0;

	for (unsigned int bank = 0; bank < plan->ram_banks; bank++)
		changed |= pcflcd_plan_changed_slots(plan, old, new, bank);

	if (old && cascade->mux == PCF8578_COLUMN_BYTES * BITS_PER_BYTE) {
		plan->rotation += pcf8578_best_roll(plan, old, new, changed);
		plan->rotation %= PCF8578_COLUMN_BYTES;
		if (plan->rotation != old_rotation)
			changed = cascade->present;
	}

	wanted.command[PCFLCD_MODE] = pcf8578_mode(cascade, new->look);
	wanted.command[PCFLCD_BANK] = PCF8578_START_BANK |
				      (plan->rotation + new->shown * cascade->mux / BITS_PER_BYTE);

	for (unsigned int address = 0; !ret && address < cascade->n_addresses; address++) {
		u32 chips = changed >> address * cascade->subaddresses &
			    pcflcd_present(cascade, address);

		if (chips) {
			pcf8578_mark(plan, address, chips, old, old_rotation, new);
			ret = pcf8578_send_route(plan, address, &wanted, new);
		}
		ret = ret ?: pcflcd_plan_send_commands(plan, address, &wanted);
	}

	return ret;
}

/* Leaves PCF8578_KNOCK at X 0 of bank 0, where a read-back can look for it. */
static int pcf8578_knock(struct pcflcd_plan *plan, unsigned int address, int subaddress)
{
	struct pcflcd_run run = { .first = subaddress * PCF8578_COLUMNS, .strides = 1 };
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;

	wanted.command[PCFLCD_MODE] = pcf8578_mode(plan->cascade, PCFLCD_LOOK_OFF);
	if (subaddress == PCFLCD_ANY)
		return pcflcd_plan_send_commands(plan, address, &wanted);

	wanted.command[PCFLCD_ACCESS] = pcf8578_access(&pcf8578_lanes[0]);
	plan->data[0] = PCF8578_KNOCK;
	return pcflcd_plan_send_data(plan, address, &wanted, &run, 1);
}

/*
 * Makes ready to read along a bank of one chip, from @x on. Returns the command
 * that has to go before the read, or an error.
 */
int pcf8578_prepare_read(struct pcflcd_plan *plan, unsigned int slot, unsigned int bank,
			 unsigned int x)
{
	unsigned int address = slot / plan->cascade->subaddresses;
	struct pcflcd_registers wanted = PCFLCD_ANY_REGISTERS;
	int ret;

	pcf8578_aim(plan, slot * PCF8578_COLUMNS, &wanted);
	wanted.command[PCFLCD_POINTER] = PCFLCD_ANY;
	wanted.command[PCFLCD_ACCESS] = pcf8578_access(&pcf8578_lanes[bank]);
	ret = pcflcd_plan_send_commands(plan, address, &wanted);

	/* Reading steps the counters too. */
	plan->known[address].command[PCFLCD_SELECT] = PCFLCD_ANY;
	plan->known[address].command[PCFLCD_POINTER] = PCFLCD_ANY;

	return ret ?: x;
}

const struct pcflcd_planner pcf8578_planner = {
	.setup = pcf8578_setup,
	.aim = pcf8578_aim,
	.update = pcf8578_update,
	.knock = pcf8578_knock,
};
