// SPDX-License-Identifier: GPL-2.0
/*
 * From a frame to runs of data, for every family.
 *
 * The RAM of the chips is a row of columns. A transfer writes a run of them
 * within one stripe, which is a bank or some rows (see struct pcflcd_ram). We
 * keep a copy of the RAM, mark the bits that are to change, and sweep: chip by
 * chip and stripe by stripe, a run starts at the first marked column, and goes
 * on for as long as the next mark is nearer than a new transfer is long. What
 * it wrote is unmarked, and the sweep goes on until no mark is left.
 *
 * That leaves two choices: the access mode, and whether to begin with the first
 * chip or the one that is selected. We sweep each way on paper, count the
 * bytes, and send the shortest.
 *
 * At 1:3 a byte fills 3 + 3 + 2 bits, and so skips backplane 2 of its third
 * column. A run starts where it skips the fewest marks; those stay, and start a
 * later run. Only the last column's is out of reach, but for a byte that overruns
 * the chip and is not acknowledged. That byte goes by itself, and as its loss cannot
 * be seen, no other bit relies on it.
 */

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

/* The stripe at 1:3, and the bit that a byte leaves out of its last column */
#define PCFLCD_MUX3_STRIPE	GENMASK(2, 0)
#define PCFLCD_MUX3_SKIPPED	BIT(2)

/**
 * struct pcflcd_run - data that follows one pointer, in steps of whole bytes and columns
 * @stripe: the bits of a column that it writes
 * @height: their number
 * @step_columns: columns in a step
 * @step_bytes: bytes in a step
 * @first: its first column, counting through all chips
 * @limit: the first column that data cannot run on to
 * @steps: its length
 */
struct pcflcd_run {
	u32 stripe;
	unsigned int height;
	unsigned int step_columns;
	unsigned int step_bytes;
	unsigned int first;
	unsigned int limit;
	unsigned int steps;
};

static bool pcflcd_runs_on(const struct pcflcd_plan *plan)
{
	return plan->cascade->variant->runs_on && !plan->cascade->cautious;
}

/* Whether data goes on from a chip into the next one. */
static bool pcflcd_runs_into_next(const struct pcflcd_plan *plan, const struct pcflcd_group *group,
				  unsigned int chip)
{
	return pcflcd_runs_on(plan) && chip + 1 < group->end &&
	       plan->slots[chip + 1] == plan->slots[chip] + 1;
}

/* An empty run at the start of a chip. */
static struct pcflcd_run pcflcd_empty_run(const struct pcflcd_plan *plan,
					  const struct pcflcd_group *group, unsigned int chip,
					  u32 stripe)
{
	unsigned int height = hweight32(stripe), last = chip;

	while (pcflcd_runs_into_next(plan, group, last))
		last++;

	return (struct pcflcd_run) {
		.stripe = stripe,
		.height = height,
		.step_columns = DIV_ROUND_UP(BITS_PER_BYTE, height),
		.step_bytes = DIV_ROUND_UP(height, BITS_PER_BYTE),
		.first = chip * plan->ram.columns,
		.limit = (last + 1) * plan->ram.columns,
	};
}

/* The bits of a column that a step writes, if it is the step's @nth. */
static u32 pcflcd_written_mask(const struct pcflcd_run *run, unsigned int nth)
{
	u32 step_bits = GENMASK(run->step_bytes * BITS_PER_BYTE - 1, 0);
	u32 bits_left = step_bits >> (nth * run->height);

	return (bits_left << __ffs(run->stripe)) & run->stripe;
}

/* What @columns have in one step of a run, in the order of its data. */
static u32 pcflcd_pack_step(const struct pcflcd_run *run, const u32 *columns, unsigned int step)
{
	unsigned int first = run->first + step * run->step_columns;
	u32 bits = 0;

	for (unsigned int i = 0; i < run->step_columns && first + i < run->limit; i++) {
		u32 written = columns[first + i] & pcflcd_written_mask(run, i);
		u32 column_bits = written >> __ffs(run->stripe);

		bits |= column_bits << (i * run->height);
	}

	return bits;
}

static unsigned int pcflcd_run_end(const struct pcflcd_run *run)
{
	return run->first + run->steps * run->step_columns;
}

/* Takes a run on to the last mark that is worth reaching. */
static struct pcflcd_run pcflcd_extend_run(const struct pcflcd_plan *plan, struct pcflcd_run run,
					   unsigned int max_steps)
{
	int columns_before = run.first % plan->ram.columns;
	int excess;

	run.steps = 1;
	for (unsigned int step = 1; step < max_steps; step++) {
		unsigned int gap_bytes = (step - run.steps) * run.step_bytes;

		if (gap_bytes > plan->ram.max_gap)
			break;
		if (pcflcd_pack_step(&run, plan->dirty, step))
			run.steps = step + 1;
	}

	/* It must not overrun: start earlier in the chip, or leave the end to the next run. */
	excess = pcflcd_run_end(&run) - run.limit;
	if (excess > columns_before)
		run.steps--;
	else if (excess > 0)
		run.first -= excess;

	return run;
}

/* The marks that a run would pass without writing them, as it can at 1:3. */
static unsigned int pcflcd_count_skipped(const struct pcflcd_plan *plan,
					 const struct pcflcd_run *run)
{
	unsigned int last_in_step = run->step_columns - 1;
	u32 skipped_mask = run->stripe & ~pcflcd_written_mask(run, last_in_step);
	unsigned int count = 0;

	for (unsigned int step = 0; step < run->steps; step++) {
		unsigned int column = run->first + step * run->step_columns + last_in_step;

		if (plan->dirty[column] & skipped_mask)
			count++;
	}

	return count;
}

/* The run for a marked column. It starts up to a step earlier if that skips fewer marks. */
static struct pcflcd_run pcflcd_find_run(const struct pcflcd_plan *plan, struct pcflcd_run from,
					 unsigned int max_steps)
{
	struct pcflcd_run best = pcflcd_extend_run(plan, from, max_steps);
	unsigned int chip_start = from.first - from.first % plan->ram.columns;

	while (pcflcd_count_skipped(plan, &best) && from.first > chip_start) {
		struct pcflcd_run run;

		from.first--;
		if (!pcflcd_pack_step(&from, plan->dirty, 0))
			break;

		run = pcflcd_extend_run(plan, from, max_steps);
		if (pcflcd_count_skipped(plan, &run) < pcflcd_count_skipped(plan, &best))
			best = run;
	}

	return best;
}

static void pcflcd_set_pointer(const struct pcflcd_plan *plan, unsigned int column, u32 stripe,
			       struct pcflcd_registers *registers)
{
	unsigned int slot = plan->slots[column / plan->ram.columns];

	plan->family->set_pointer(plan->cascade, slot % plan->cascade->subaddresses,
				  column % plan->ram.columns, stripe, registers);
}

static struct pcflcd_registers pcflcd_frame_registers(const struct pcflcd_plan *plan,
						      const struct pcflcd_group *group)
{
	struct pcflcd_registers registers = group->link.known;

	plan->family->configure(plan->cascade, &plan->frame, &registers);

	return registers;
}

static u8 pcflcd_data_byte(const struct pcflcd_plan *plan, u8 bits)
{
	return plan->ram.msb_first ? bitrev8(bits) : bits;
}

/* Unmarks what a run wrote, and follows the chips' counters to its end. */
static void pcflcd_note_sent(struct pcflcd_plan *plan, struct pcflcd_group *group,
			     const struct pcflcd_run *run)
{
	unsigned int end = pcflcd_run_end(run);

	for (unsigned int column = run->first; column < end; column += run->step_columns)
		for (unsigned int i = 0; i < run->step_columns; i++)
			plan->dirty[column + i] &= ~pcflcd_written_mask(run, i);

	group->last_stripe = run->stripe;
	if (end < run->limit) {
		group->last_chip = end / plan->ram.columns;
		pcflcd_set_pointer(plan, end, run->stripe, &group->link.known);
	} else {
		group->link.known.command[PCFLCD_SELECT] = PCFLCD_UNSET;
	}
}

/* Sends one transfer from the run's first column on. If that is to be tried again, marks stay. */
static int pcflcd_send_run(struct pcflcd_plan *plan, struct pcflcd_group *group,
			   struct pcflcd_run run)
{
	struct pcflcd_registers wanted = pcflcd_frame_registers(plan, group);
	unsigned int max_steps, count = 0;
	int ret;

	pcflcd_set_pointer(plan, run.first, run.stripe, &wanted);
	ret = pcflcd_link_make_room(&group->link, &wanted, run.step_bytes);
	if (ret < 0)
		return ret;

	max_steps = ret / run.step_bytes;
	run = pcflcd_find_run(plan, run, max_steps);
	pcflcd_set_pointer(plan, run.first, run.stripe, &wanted);

	for (unsigned int step = 0; step < run.steps; step++) {
		u32 bits = pcflcd_pack_step(&run, plan->wanted, step);

		for (unsigned int i = 0; i < run.step_bytes; i++)
			plan->data[count++] = pcflcd_data_byte(plan, bits >> (i * BITS_PER_BYTE));
	}

	ret = pcflcd_link_try_data(&group->link, &wanted, plan->data, count);
	if (!ret)
		pcflcd_note_sent(plan, group, &run);

	return ret == PCFLCD_RETRY ? 0 : ret;
}

static int pcflcd_sweep_stripe(struct pcflcd_plan *plan, struct pcflcd_group *group,
			       unsigned int chip, u32 stripe)
{
	struct pcflcd_run run = pcflcd_empty_run(plan, group, chip, stripe);
	unsigned int end = run.first + plan->ram.columns;
	int ret;

	for (; run.first < end; run.first++) {
		while (plan->dirty[run.first] & stripe) {
			ret = pcflcd_send_run(plan, group, run);
			if (ret)
				return ret;
		}
	}

	return 0;
}

/* In each chip, the stripe that was written last comes first: it needs no command. */
static int pcflcd_sweep_chip(struct pcflcd_plan *plan, struct pcflcd_group *group, const u32 *mode,
			     unsigned int chip)
{
	int ret;

	for (unsigned int i = 0; i < PCFLCD_MAX_STRIPES && mode[i]; i++) {
		if (mode[i] != group->last_stripe)
			continue;

		ret = pcflcd_sweep_stripe(plan, group, chip, mode[i]);
		if (ret)
			return ret;
	}

	for (unsigned int i = 0; i < PCFLCD_MAX_STRIPES && mode[i]; i++) {
		ret = pcflcd_sweep_stripe(plan, group, chip, mode[i]);
		if (ret)
			return ret;
	}

	return 0;
}

static int pcflcd_sweep(struct pcflcd_plan *plan, struct pcflcd_group *group, const u32 *mode,
			unsigned int chip)
{
	for (unsigned int left = group->end - group->first; left; left--) {
		int ret = pcflcd_sweep_chip(plan, group, mode, chip);

		if (ret)
			return ret;

		if (++chip == group->end)
			chip = group->first;
	}

	return 0;
}

static unsigned int pcflcd_last_column(const struct pcflcd_plan *plan, unsigned int chip)
{
	return (chip + 1) * plan->ram.columns - 1;
}

static bool pcflcd_has_overrun_bit(const struct pcflcd_plan *plan,
				   const struct pcflcd_group *group, unsigned int chip)
{
	return plan->ram.modes[0][0] == PCFLCD_MUX3_STRIPE &&
	       !pcflcd_runs_into_next(plan, group, chip);
}

/* Some adapters log each byte that is not acknowledged, so a refresh spares an unused element. */
static bool pcflcd_must_overrun(const struct pcflcd_plan *plan, const struct pcflcd_group *group,
				unsigned int chip)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int end_output = cascade->pin0[plan->slots[chip]] + cascade->variant->outputs;
	unsigned int last_element = end_output * cascade->mux - 1;
	unsigned int column = pcflcd_last_column(plan, chip);

	if (!pcflcd_has_overrun_bit(plan, group, chip))
		return false;
	if ((plan->cache[column] ^ plan->wanted[column]) & PCFLCD_MUX3_SKIPPED)
		return true;
	if (plan->scope == PCFLCD_SEND_REFRESH)
		return (plan->wanted[column] & PCFLCD_MUX3_SKIPPED) ||
		       test_bit(last_element, plan->used);

	return plan->scope == PCFLCD_SEND_ALL;
}

/* The chip at the next subaddress, round the end. If there is none, the same chip. */
static unsigned int pcflcd_overrun_target(const struct pcflcd_plan *plan,
					  const struct pcflcd_group *group, unsigned int chip)
{
	unsigned int next = chip + 1 < group->end ? chip + 1 : group->first;
	unsigned int count = plan->cascade->subaddresses;
	unsigned int next_subaddress = (plan->slots[chip] + 1) % count;

	return (plan->slots[next] % count) == next_subaddress ? next : chip;
}

/*
 * Writes a chip's last two columns, and two bits more. Those may land in the
 * next chip, so they hold what it should. If the chips are not known to run on
 * they may land in this one, so the start of both is marked to be written again.
 */
static int pcflcd_send_overrun(struct pcflcd_plan *plan, struct pcflcd_group *group,
			       unsigned int chip)
{
	struct pcflcd_run run = pcflcd_empty_run(plan, group, chip, PCFLCD_MUX3_STRIPE);
	unsigned int target_column = pcflcd_overrun_target(plan, group, chip) * plan->ram.columns;
	struct pcflcd_registers wanted = pcflcd_frame_registers(plan, group);
	const unsigned int own_columns = 2;
	u32 own_bits, extra_bits;
	u8 byte;

	if (!pcflcd_runs_on(plan)) {
		plan->dirty[run.first] |= run.stripe;
		plan->dirty[target_column] |= run.stripe;
	}

	run.first = run.limit - own_columns;
	own_bits = pcflcd_pack_step(&run, plan->wanted, 0);
	extra_bits = plan->wanted[target_column] & ~PCFLCD_MUX3_SKIPPED;
	byte = pcflcd_data_byte(plan, own_bits | (extra_bits << (own_columns * run.height)));
	pcflcd_set_pointer(plan, run.first, run.stripe, &wanted);

	return pcflcd_link_send_byte(&group->link, &wanted, byte, true);
}

/* Marks what a sweep has to send. Returns whether anything is to change. */
static bool pcflcd_set_dirty(struct pcflcd_plan *plan, const struct pcflcd_group *group)
{
	u32 forced = plan->scope == PCFLCD_SEND_CHANGES ? 0 : U32_MAX;
	unsigned int columns = plan->ram.columns;
	u32 any = 0;

	for (unsigned int i = group->first * columns; i < group->end * columns; i++) {
		plan->dirty[i] = (plan->cache[i] ^ plan->wanted[i]) | forced;
		any |= plan->dirty[i];
	}

	for (unsigned int chip = group->first; chip < group->end; chip++)
		if (pcflcd_has_overrun_bit(plan, group, chip))
			plan->dirty[pcflcd_last_column(plan, chip)] &= ~PCFLCD_MUX3_SKIPPED;

	return any;
}

struct pcflcd_dry_run {
	struct pcflcd_port port;
	unsigned int bytes;
};

static int pcflcd_dry_run_send(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	container_of(port, struct pcflcd_dry_run, port)->bytes += 1 + transfer->len;

	return 0;
}

/* The bytes that a sweep would take; UINT_MAX if a step of its mode is too long for the port. */
static unsigned int pcflcd_sweep_dry_run(struct pcflcd_plan *plan, struct pcflcd_group group,
					 const u32 *mode, unsigned int chip)
{
	struct pcflcd_dry_run dry_run = { .port = *group.link.port };

	dry_run.port.send = pcflcd_dry_run_send;
	group.link.port = &dry_run.port;
	pcflcd_set_dirty(plan, &group);

	return pcflcd_sweep(plan, &group, mode, chip) ? UINT_MAX : dry_run.bytes;
}

static int pcflcd_send_data(struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	const unsigned int starts[] = { group->first, group->last_chip };
	/* Starting in the middle would split an expander's one transfer. */
	bool try_last_chip = group->last_chip != group->first && !plan->cascade->expander;
	unsigned int n_starts = try_last_chip ? 2 : 1;
	unsigned int fewest_bytes = UINT_MAX, start = group->first;
	const u32 *mode = plan->ram.modes[0];
	int ret;

	for (unsigned int i = 0; i < PCFLCD_MAX_MODES && plan->ram.modes[i][0]; i++) {
		for (unsigned int j = 0; j < n_starts; j++) {
			unsigned int bytes = pcflcd_sweep_dry_run(plan, *group, plan->ram.modes[i],
								  starts[j]);

			if (bytes < fewest_bytes) {
				fewest_bytes = bytes;
				mode = plan->ram.modes[i];
				start = starts[j];
			}
		}
	}

	pcflcd_set_dirty(plan, group);
	ret = pcflcd_sweep(plan, group, mode, start);
	if (ret)
		return ret;

	for (unsigned int chip = group->first; chip < group->end; chip++) {
		if (!pcflcd_must_overrun(plan, group, chip))
			continue;

		ret = pcflcd_send_overrun(plan, group, chip);
		if (ret)
			return ret;

		ret = pcflcd_sweep(plan, group, mode, chip);
		if (ret)
			return ret;
	}

	return 0;
}

static int pcflcd_configure(const struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	struct pcflcd_registers wanted = pcflcd_frame_registers(plan, group);

	return pcflcd_link_send_commands(&group->link, &wanted);
}

/* Cautious data may go unheard, so it goes between two needless commands that cannot. */
static int pcflcd_cautious_check_present(const struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	if (!plan->cascade->cautious)
		return 0;

	group->link.known.command[PCFLCD_MODE] = PCFLCD_UNSET;
	return pcflcd_configure(plan, group);
}

static int pcflcd_update_group(struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	int ret;

	if (plan->scope != PCFLCD_SEND_CHANGES)
		pcflcd_link_invalidate(&group->link);

	if (pcflcd_set_dirty(plan, group)) {
		ret = pcflcd_cautious_check_present(plan, group);
		if (ret)
			return ret;

		ret = pcflcd_send_data(plan, group);
		if (ret)
			return ret;

		ret = pcflcd_cautious_check_present(plan, group);
		if (ret)
			return ret;
	}

	return pcflcd_configure(plan, group);
}

/* Gives the chips a frame. After an error, the next scope has to be PCFLCD_SEND_ALL. */
int pcflcd_plan_update(struct pcflcd_plan *plan, const struct pcflcd_frame *frame,
		       enum pcflcd_scope scope)
{
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int columns = plan->ram.columns, start_bank = plan->frame.start_bank;
	int ret = 0;

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++)
		plan->family->encode(cascade, frame, plan->slots[chip],
				     &plan->wanted[chip * columns]);
	if (plan->ram.has_start_bank)
		start_bank = pcflcd_choose_start_bank(plan->cache, plan->wanted,
						      cascade->n_chips * columns, start_bank);

	plan->frame = *frame;
	plan->frame.start_bank = start_bank;
	plan->scope = scope;

	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		ret = pcflcd_update_group(plan, &plan->groups[address]);
		if (ret)
			break;
	}

	swap(plan->cache, plan->wanted);
	return ret;
}

int devm_pcflcd_plan_init(struct device *dev, struct pcflcd_plan *plan,
			  const struct pcflcd_family *family, const struct pcflcd_cascade *cascade,
			  const unsigned long *used, struct pcflcd_port *port)
{
	unsigned int n_columns, chip = 0, slot = 0;

	*plan = (struct pcflcd_plan) { .family = family, .cascade = cascade, .used = used };
	family->describe(cascade, &plan->caps, &plan->ram);

	if (cascade->cautious) {
		memset(&plan->ram.modes[1], 0, sizeof(plan->ram.modes) - sizeof(*plan->ram.modes));
		plan->ram.has_start_bank = false;
		plan->caps.statuses &= ~BIT(PCFLCD_STATUS_KEEP);
	}

	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		struct pcflcd_group *group = &plan->groups[address];

		group->link = (struct pcflcd_link) { family, port, address, cascade->cautious };
		pcflcd_link_invalidate(&group->link);

		group->first = chip;
		group->last_chip = chip;
		for (; slot < (address + 1) * cascade->subaddresses; slot++)
			if (cascade->present & BIT(slot))
				plan->slots[chip++] = slot;
		group->end = chip;
	}

	n_columns = cascade->n_chips * plan->ram.columns;
	plan->cache = devm_kcalloc(dev, 3 * n_columns, sizeof(*plan->cache), GFP_KERNEL);
	if (!plan->cache)
		return -ENOMEM;

	plan->wanted = plan->cache + n_columns;
	plan->dirty = plan->wanted + n_columns;

	return 0;
}
