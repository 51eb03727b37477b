// SPDX-License-Identifier: GPL-2.0
/*
 * The planner decides which data to send for a frame, for every chip family.
 *
 * The RAM of the chips is a row of columns. A stripe is the part of each column
 * that data fills, such as one bank or eight rows (see struct pcflcd_ram). One
 * transfer writes a run: consecutive columns within one stripe.
 *
 * The planner keeps a copy of the RAM. The bits that a new frame changes are
 * dirty, and a sweep sends them, chip by chip and stripe by stripe. A run
 * starts at the first dirty column, or as near to it as the pointer can be set.
 * It continues across clean columns as long as resending them costs no more
 * than starting a new transfer. The bits that the run wrote become clean, and
 * the sweep ends when no bit is dirty.
 *
 * That leaves two choices: the access mode, and whether to begin with the first
 * chip or with the chip that is still selected. The planner counts the bytes of
 * each combination in a dry run, and sends the shortest.
 *
 * Mux rate 1:3 is a special case. A column has three bits, so a byte fills
 * 3 + 3 + 2 bits and skips backplane 2 of its third column. The next byte starts
 * a new column. These are the bits that two bytes, A and B, write:
 *
 *	              pointer at 3        pointer at 2
 *	column        2 3 4 5 6 7 8       2 3 4 5 6 7 8
 *	backplane 0   . A A A B B B       A A A B B B .
 *	backplane 1   . A A A B B B       A A A B B B .
 *	backplane 2   . A A . B B .       A A . B B . .
 *
 * Suppose that columns 3 and 5 are dirty on every backplane. A run from
 * column 3 would skip a dirty bit in column 5, but a run from column 2 writes
 * every dirty bit. So a run starts where it skips the fewest dirty bits. A bit
 * that is skipped stays dirty, and starts a later run.
 *
 * Only a byte that goes past the end of a chip can write backplane 2 of the
 * chip's last column. That is no problem if the data runs on, that is, if the
 * next chip takes the rest of the byte. Otherwise the byte "overruns" the chip,
 * and is not acknowledged. The loss of such a byte would go unnoticed, so it has
 * a transfer of its own and no other bit relies on it.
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

/* The only stripe at 1:3, and the bit that a data byte skips in its third column. */
#define PCFLCD_MUX3_STRIPE	GENMASK(2, 0)
#define PCFLCD_MUX3_SKIPPED	BIT(2)

/**
 * struct pcflcd_run - the consecutive RAM columns (addresses) that one transfer writes
 * @stripe: mask of the bits that the run writes in each column
 * @height: number of bits in @stripe
 * @step_columns: number of columns in a step
 * @step_bytes: number of data bytes in a step
 * @first: first column of the run, counted through all chips
 * @limit: first column that the data cannot reach. This is the end of the chip or, if data
 *	continues from chip to chip, the end of the last chip that it can reach
 * @steps: length of the run, in steps
 *
 * A step is the smallest piece of data that the planner sends. It is one byte
 * for two columns if the stripe is 4 bits high, and four bytes for one column
 * if the stripe is 32 bits high.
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

/* Return true if the chips can be trusted to pass data on from one chip to the next. */
static bool pcflcd_runs_on(const struct pcflcd_plan *plan)
{
	return plan->cascade->variant->runs_on && !plan->cascade->cautious;
}

/* Return true if data that passes the end of @chip continues in the next chip. */
static bool pcflcd_runs_into_next(const struct pcflcd_plan *plan, const struct pcflcd_group *group,
				  unsigned int chip)
{
	return pcflcd_runs_on(plan) && chip + 1 < group->end &&
	       plan->slots[chip + 1] == plan->slots[chip] + 1;
}

/* Return an empty run (range of RAM columns for one transfer) at the start of @chip. */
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

/*
 * Return the mask of the bits that a step (the smallest piece of data, usually a byte)
 * writes in the @nth of its RAM columns, counted from 0. The mask is all of @run->stripe,
 * except at 1:3. There a byte writes 3 + 3 + 2 bits, so the masks are 0x7, 0x7 and 0x3.
 */
static u32 pcflcd_written_mask(const struct pcflcd_run *run, unsigned int nth)
{
	u32 step_bits = GENMASK(run->step_bytes * BITS_PER_BYTE - 1, 0);
	u32 bits_left = step_bits >> (nth * run->height);

	return (bits_left << __ffs(run->stripe)) & run->stripe;
}

/*
 * Return one step (the smallest piece of data, usually a byte) of the transfer
 * @run. @step is its index, and @columns holds the RAM contents. The bits of the
 * step's columns are packed together, with the first column lowest. At 1:4, the
 * columns 0x1 and 0xc give 0xc1.
 */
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

/* Return the last RAM column, up to @column, that the data pointer can be set to. */
static unsigned int pcflcd_pointer_for(const struct pcflcd_plan *plan, unsigned int column)
{
	unsigned int in_chip = column % plan->ram.columns;

	return column - in_chip + min(in_chip, plan->ram.max_pointer);
}

/* Return how many data bytes a transfer in the stripe of @run needs to write @column. */
static unsigned int pcflcd_bytes_to_reach(const struct pcflcd_plan *plan,
					  const struct pcflcd_run *run, unsigned int column)
{
	unsigned int steps_before = (column - pcflcd_pointer_for(plan, column)) / run->step_columns;

	return (steps_before + 1) * run->step_bytes;
}

/*
 * Return @run, the RAM columns of one transfer, with its length set. The length
 * is at most @max_steps steps (a step is usually one data byte). The run grows
 * to include each further step that has bits to send. It ends before a gap of
 * unchanged data that would cost more bytes to resend than a new transfer would.
 */
static struct pcflcd_run pcflcd_extend_run(const struct pcflcd_plan *plan, struct pcflcd_run run,
					   unsigned int max_steps)
{
	int columns_before = run.first % plan->ram.columns;
	int excess;

	run.steps = 1;
	for (unsigned int step = 1; step < max_steps; step++) {
		unsigned int column = run.first + step * run.step_columns;
		unsigned int bytes_to_extend = (step + 1 - run.steps) * run.step_bytes;

		if (bytes_to_extend > plan->ram.max_gap + pcflcd_bytes_to_reach(plan, &run, column))
			break;
		if (pcflcd_pack_step(&run, plan->dirty, step))
			run.steps = step + 1;
	}

	/*
	 * The last step must not go past run.limit. Start the run earlier if its chip
	 * has enough columns before it. Otherwise leave the last step to the next run.
	 */
	excess = pcflcd_run_end(&run) - run.limit;
	if (excess > columns_before)
		run.steps--;
	else if (excess > 0)
		run.first -= excess;

	return run;
}

/*
 * Count the dirty (unsent) bits that the transfer @run would pass without
 * writing them. This happens only at 1:3, where a byte fills 3 + 3 + 2 bits of
 * three RAM columns, and so skips backplane 2 of the third.
 */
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

/*
 * Return the best run (range of RAM columns for one transfer) that covers the
 * column @from.first, which has bits to send. At 1:3 a byte fills 3 + 3 + 2 bits
 * of three columns, and skips the ninth bit. So the run starts one or two
 * columns earlier if it then skips fewer of the bits that must be sent.
 */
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

/*
 * Set @registers so that data goes to the bits @stripe of the RAM column
 * @column. Columns are counted through all chips.
 */
static void pcflcd_set_pointer(const struct pcflcd_plan *plan, unsigned int column, u32 stripe,
			       struct pcflcd_registers *registers)
{
	unsigned int slot = plan->slots[column / plan->ram.columns];

	plan->family->set_pointer(plan->cascade, slot % plan->cascade->subaddresses,
				  column % plan->ram.columns, stripe, registers);
}

/* Return what the registers of @group's chips must hold for the frame that is being sent. */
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

/*
 * Record that the transfer @run was sent: the bits that it wrote need no more sending,
 * and the chips' data pointer and subaddress counter have advanced past its last column.
 */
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
		/* The subaddress counter has left the chip, so a chip must be selected again. */
		group->link.known.command[PCFLCD_SELECT] = PCFLCD_UNSET;
	}
}

/*
 * Send one transfer that covers the RAM column @run.first, which has dirty
 * (unsent) bits. If the transfer fails but may be retried, return 0 and leave
 * the bits dirty, so that the caller sends them again.
 */
static int pcflcd_send_run(struct pcflcd_plan *plan, struct pcflcd_group *group,
			   struct pcflcd_run run)
{
	struct pcflcd_registers wanted = pcflcd_frame_registers(plan, group);
	unsigned int min_bytes = pcflcd_bytes_to_reach(plan, &run, run.first);
	unsigned int max_steps, count = 0;
	int ret;

	run.first = pcflcd_pointer_for(plan, run.first);
	pcflcd_set_pointer(plan, run.first, run.stripe, &wanted);
	ret = pcflcd_link_make_room(&group->link, &wanted, min_bytes);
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

/* Send all changes in @chip that lie within the bits @stripe of each RAM column. */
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

/*
 * Send the changes in @chip. @mode divides the chip's RAM into stripes, such as its two banks,
 * and a transfer can write to only one stripe. Start with the stripe that the chip still has
 * selected from the previous transfer, which saves a command. The second loop then finds
 * nothing left to send in that stripe.
 */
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

/* Send the changes in every chip of @group, starting with @chip and wrapping around. */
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

/*
 * Return true if the last element of @chip needs a byte that may get a NACK. At 1:3
 * a byte fills 3 + 3 + 2 bits of three RAM columns. So the third bit of the last
 * column can only be written by a byte whose remaining bits go past the end of the
 * chip. That byte is an ordinary one only if the next chip takes those bits.
 */
static bool pcflcd_has_overrun_bit(const struct pcflcd_plan *plan,
				   const struct pcflcd_group *group, unsigned int chip)
{
	return plan->ram.modes[0][0] == PCFLCD_MUX3_STRIPE &&
	       !pcflcd_runs_into_next(plan, group, chip);
}

/*
 * Return true if this update must write the last element of @chip with a byte that
 * goes past the end of the chip's RAM, as can be necessary at 1:3. That byte is not
 * acknowledged, and some adapters log an error for each such byte. So the periodic
 * refresh leaves the byte out if the element stays off and the glass does not use it.
 */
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

/*
 * Return the chip that may receive the bits that go past the end of @chip. This
 * is the chip at the next subaddress, where subaddress 0 follows the highest.
 * If that subaddress has no chip, return @chip itself.
 */
static unsigned int pcflcd_overrun_target(const struct pcflcd_plan *plan,
					  const struct pcflcd_group *group, unsigned int chip)
{
	unsigned int next = chip + 1 < group->end ? chip + 1 : group->first;
	unsigned int count = plan->cascade->subaddresses;
	unsigned int next_subaddress = (plan->slots[chip] + 1) % count;

	return (plan->slots[next] % count) == next_subaddress ? next : chip;
}

/*
 * Write the last element of @chip at 1:3, where a byte fills 3 + 3 + 2 bits of three RAM
 * columns. Six bits of the byte fill the chip's last two columns. The two extra bits may
 * land in the first column of the next chip, so they carry what that column should hold.
 *
 * If the chips are not trusted to pass data on to the next chip, the extra bits
 * may instead wrap around to the first column of @chip. The first columns of
 * both chips are then marked as dirty, and the caller must write them again.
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

/*
 * Set @plan->dirty to the RAM bits of @group that must be sent. Leave out a
 * chip's last element at 1:3 if only pcflcd_send_overrun() can write it. Return
 * true if there is any data to send, including such an element.
 */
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

/* A stand-in for the bus that only counts the bytes, including each address byte. */
struct pcflcd_dry_run {
	struct pcflcd_port port;
	unsigned int bytes;
};

static int pcflcd_dry_run_send(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	container_of(port, struct pcflcd_dry_run, port)->bytes += 1 + transfer->len;

	return 0;
}

/*
 * Return how many bytes it would take to send the changes in the RAM access mode
 * @mode (such as the PCF8578's full-graphic mode), starting with @chip. Return
 * UINT_MAX if the adapter's transfers are too short for that mode. This
 * overwrites @plan->dirty, but works on a copy of @group.
 */
static unsigned int pcflcd_sweep_dry_run(struct pcflcd_plan *plan, struct pcflcd_group group,
					 const u32 *mode, unsigned int chip)
{
	struct pcflcd_dry_run dry_run = { .port = *group.link.port };

	dry_run.port.send = pcflcd_dry_run_send;
	group.link.port = &dry_run.port;
	pcflcd_set_dirty(plan, &group);

	return pcflcd_sweep(plan, &group, mode, chip) ? UINT_MAX : dry_run.bytes;
}

/*
 * Send the RAM data of @group, with the RAM access mode and the starting chip that take
 * the fewest bytes. At 1:3, a chip's last element may need a byte that goes past the
 * end of the chip. Send such bytes last, and repair the columns that they may spoil.
 */
static int pcflcd_send_data(struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	const unsigned int starts[] = { group->first, group->last_chip };
	/* For a GPIO expander, a start in the middle would split its one transfer in two. */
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

/* Send the commands for those settings of the frame that the chips do not have yet. */
static int pcflcd_configure(const struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	struct pcflcd_registers wanted = pcflcd_frame_registers(plan, group);

	return pcflcd_link_send_commands(&group->link, &wanted);
}

/*
 * In cautious mode (the module parameter "cautious"), check that the display is present
 * by resending the mode command, which must be acknowledged. Cautious mode asks the
 * adapter to ignore NACKs in transfers with data, so data can be lost to an absent
 * display without an error. The caller therefore checks both before and after the data.
 */
static int pcflcd_cautious_check_present(const struct pcflcd_plan *plan, struct pcflcd_group *group)
{
	if (!plan->cascade->cautious)
		return 0;

	group->link.known.command[PCFLCD_MODE] = PCFLCD_UNSET;
	return pcflcd_configure(plan, group);
}

/* Bring the RAM and the settings of the chips at one I2C address up to date. */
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

/**
 * pcflcd_plan_update() - send a frame to the chips
 * @plan: planner of the display
 * @frame: frame to send
 * @scope: how much of the frame to send
 *
 * After an error the planner's copy of the RAM is wrong, so the next call must
 * use %PCFLCD_SEND_ALL.
 *
 * Return: 0 or a negative error code.
 */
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

/* Return how many data bytes one transfer must be able to hold to reach all of the RAM. */
unsigned int pcflcd_plan_min_data(const struct pcflcd_plan *plan)
{
	struct pcflcd_run run = pcflcd_empty_run(plan, plan->groups, 0, plan->ram.modes[0][0]);

	return pcflcd_bytes_to_reach(plan, &run, pcflcd_last_column(plan, 0));
}

/**
 * devm_pcflcd_plan_init() - set up a planner, without sending anything
 * @dev: device that owns the planner's memory
 * @plan: planner to set up
 * @family: driver of the chip family
 * @cascade: chips of the display
 * @used: bitmap of the elements that the glass uses
 * @port: where the planner sends its transfers
 *
 * Return: 0 or -ENOMEM.
 */
int devm_pcflcd_plan_init(struct device *dev, struct pcflcd_plan *plan,
			  const struct pcflcd_family *family, const struct pcflcd_cascade *cascade,
			  const unsigned long *used, struct pcflcd_port *port)
{
	unsigned int n_columns, chip = 0, slot = 0;

	*plan = (struct pcflcd_plan) { .family = family, .cascade = cascade, .used = used };
	family->describe(cascade, &plan->caps, &plan->ram);
	if (!plan->ram.max_pointer)
		plan->ram.max_pointer = plan->ram.columns - 1;

	/*
	 * Cautious mode relies on as few chip features as it can. It uses only the
	 * simplest RAM access mode, does not scroll by changing the PCF8578's start
	 * bank, and never sends data before the mode command.
	 */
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
