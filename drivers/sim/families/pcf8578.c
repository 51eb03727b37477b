// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8578 and PCF8579. The RAM is kept bank by bank, X from 0.
 */
#include <linux/bitmap.h>
#include <linux/string.h>

#include "../chip.h"

#define CONTINUATION	BIT(7)

#define MODE_MIXED	BIT(4)
#define MODE_DRIVE	0x03

#define COLUMNS		40
#define BANKS		4

enum status { BLANK, NORMAL, ALL_ON, INVERSE };

static enum status status(const struct sim_cascade *cascade)
{
	return (cascade->pcf8578.mode >> 2) & 0x3;
}

static unsigned int shown_banks(const struct sim_cascade *cascade)
{
	unsigned int drive = cascade->pcf8578.mode & MODE_DRIVE;

	return drive ? drive : BANKS;
}

static unsigned int pcf8578_mux(const struct sim_cascade *cascade)
{
	return 8 * shown_banks(cascade);
}

static bool has_ram(const struct sim_cascade *cascade)
{
	return !cascade->model->drives_rows || (cascade->pcf8578.mode & MODE_MIXED);
}

/* The outputs below this one drive rows. */
static unsigned int first_column(const struct sim_cascade *cascade)
{
	if (!cascade->model->drives_rows)
		return 0;

	return has_ram(cascade) ? pcf8578_mux(cascade) : COLUMNS;
}

static void pcf8578_power_on(struct sim_cascade *cascade)
{
	memset(&cascade->pcf8578, 0, sizeof(cascade->pcf8578));
}

static void load_x(struct sim_cascade *cascade, u8 x)
{
	struct sim_pcf8578_registers *regs = &cascade->pcf8578;

	regs->addressed = true;
	regs->forgot &= ~SIM_FORGOT_POINTER;
	regs->x_unknown = x >= COLUMNS;
	if (regs->x_unknown)
		cascade->error = "X is beyond the last column";
	else
		regs->x = x;
}

static void pcf8578_command(struct sim_cascade *cascade, u8 byte)
{
	struct sim_pcf8578_registers *regs = &cascade->pcf8578;

	cascade->in_data = !(byte & CONTINUATION);
	regs->command_due = byte & CONTINUATION;

	switch (byte & ~CONTINUATION) {
	case 0x00 ... 0x3f:
		load_x(cascade, byte & 0x3f);
		break;
	case 0x40 ... 0x5f:
		cascade->view_changed |= regs->mode != (byte & 0x1f);
		regs->mode = byte & 0x1f;
		break;
	case 0x60 ... 0x6f:
		regs->sub = byte & 0x0f;
		regs->sub_unknown = false;
		regs->forgot &= ~SIM_FORGOT_SUB;
		break;
	case 0x70 ... 0x7b:
		regs->access = (byte >> 2) & 0x3;
		regs->y = byte & 0x3;
		regs->addressed = true;
		regs->forgot &= ~SIM_FORGOT_BANK;
		break;
	case 0x7c ... 0x7f:
		cascade->view_changed |= regs->start_bank != (byte & 0x3);
		regs->start_bank = byte & 0x3;
		break;
	}
}

/*
 * Returns the selected chip, if any, with the place of this data byte in it,
 * and steps on to the next.
 */
static struct sim_chip *next_byte(struct sim_cascade *cascade, unsigned int *x, unsigned int *y)
{
	struct sim_pcf8578_registers *regs = &cascade->pcf8578;
	/* A column is 1, 2 or 4 banks high: these bits of Y count within it. */
	unsigned int within = BIT(regs->access) - 1;
	unsigned int sub = regs->sub;

	*x = regs->x;
	*y = regs->y;

	if (regs->addressed)
		regs->first_y = *y;
	regs->addressed = false;

	if (regs->forgot & SIM_FORGOT_SUB)
		cascade->error = "data while the subaddress is forgotten";
	else if (regs->forgot & SIM_FORGOT_POINTER)
		cascade->error = "data while X is forgotten";
	else if (regs->forgot & SIM_FORGOT_BANK)
		cascade->error = "data while Y and the access mode are forgotten";
	else if (regs->sub_unknown)
		cascade->error = "data runs on past a chip that has no run-on";
	else if (regs->x_unknown)
		cascade->error = "data while X is unknown";
	else if (regs->first_y & within)
		cascade->error = "graphic access starts in the middle of a column";
	else if (regs->first_y && within)
		cascade->error = "graphic access starts in a bank other than 0";

	regs->y = (*y & ~within) | ((*y + 1) & within);
	if ((*y & within) == within && ++regs->x == COLUMNS) {
		regs->x = 0;
		if (cascade->stops_at_end) {
			regs->x_unknown = true;
			regs->sub_unknown = true;
		} else {
			regs->sub = (sub + 1) % SIM_MAX_SUBS;
		}
	}

	return sim_has_chip(cascade, sub) && has_ram(cascade) ? &cascade->chips[sub] : NULL;
}

static unsigned int pcf8578_write(struct sim_cascade *cascade, u8 byte)
{
	unsigned int x, y;
	struct sim_chip *chip = next_byte(cascade, &x, &y);

	if (!chip)
		return 0;

	chip->ram[y * COLUMNS + x] = byte;
	chip->written[y] |= BIT_ULL(x);
	return SIM_ACK | SIM_STORED;
}

static u8 pcf8578_read(struct sim_cascade *cascade)
{
	unsigned int x, y;
	struct sim_chip *chip = next_byte(cascade, &x, &y);

	return chip ? chip->ram[y * COLUMNS + x] : 0xff;
}

static void pcf8578_stop(struct sim_cascade *cascade, bool early)
{
	struct sim_pcf8578_registers *regs = &cascade->pcf8578;

	if (early)
		regs->x_unknown = true;
	else if (regs->command_due)
		cascade->error = "the last command has its continuation bit set";
	regs->command_due = false;
}

/* Each register is spoiled once only, or a second STOP would put it right. */
static void pcf8578_forget(struct sim_cascade *cascade)
{
	struct sim_pcf8578_registers *regs = &cascade->pcf8578;

	if (!cascade->forgetful)
		return;

	if (!(regs->forgot & SIM_FORGOT_POINTER))
		regs->x ^= 1;
	if (!(regs->forgot & SIM_FORGOT_SUB))
		regs->sub ^= 1;
	if (!(regs->forgot & SIM_FORGOT_BANK)) {
		regs->y ^= 1;
		/* Character access becomes half-graphic, and graphic becomes character. */
		regs->access = !regs->access;
	}
	regs->forgot = SIM_FORGOT_ALL;
}

static bool shows_unwritten(const struct sim_cascade *cascade, unsigned int sub)
{
	u64 columns = BIT_ULL(COLUMNS) - BIT_ULL(first_column(cascade));
	const u64 *written = cascade->chips[sub].written;

	for (unsigned int i = 0; i < shown_banks(cascade); i++)
		if (columns & ~written[(cascade->pcf8578.start_bank + i) % BANKS])
			return true;

	return false;
}

static unsigned int pcf8578_check_view(struct sim_cascade *cascade)
{
	unsigned int banks = shown_banks(cascade), count = 0;

	if (status(cascade) != NORMAL && status(cascade) != INVERSE)
		return 0;

	if (has_ram(cascade) && banks < BANKS && cascade->pcf8578.start_bank + banks > BANKS)
		cascade->error = "the picture wraps past bank 3 at a rate below 1:32";

	for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++)
		count += sim_has_chip(cascade, sub) && shows_unwritten(cascade, sub);

	return count;
}

static bool pcf8578_is_on(const struct sim_cascade *cascade)
{
	return status(cascade) != BLANK;
}

static void pcf8578_draw(const struct sim_cascade *cascade, unsigned int sub,
			 enum pcflcd_sim_phase phase, unsigned long *lit)
{
	unsigned int mux = pcf8578_mux(cascade), first = first_column(cascade);
	u8 invert = status(cascade) == INVERSE ? 0xff : 0;

	if (status(cascade) == BLANK)
		return;

	if (status(cascade) == ALL_ON) {
		bitmap_set(lit, first * mux, (COLUMNS - first) * mux);
		return;
	}

	for (unsigned int row = 0; row < mux; row += 8) {
		unsigned int bank = (cascade->pcf8578.start_bank + row / 8) % BANKS;
		const u8 *ram = &cascade->chips[sub].ram[bank * COLUMNS];

		for (unsigned int x = first; x < COLUMNS; x++)
			bitmap_write(lit, ram[x] ^ invert, x * mux + row, 8);
	}
}

static unsigned int pcf8578_registers(const struct sim_cascade *cascade, unsigned int sub,
				      struct sim_register *list)
{
	static const char * const statuses[] = { "blank", "normal", "all-on", "inverse" };
	static const char * const accesses[] = { "character", "half-graphic", "full-graphic" };
	const struct sim_pcf8578_registers *regs = &cascade->pcf8578;
	bool forgot_bank = regs->forgot & SIM_FORGOT_BANK;
	const char *unknown = sim_unknown_if(forgot_bank);
	const struct sim_register all[] = {
		{ "enabled", pcf8578_is_on(cascade) },
		{ "mux", pcf8578_mux(cascade) },
		{ "mode", .word = regs->mode & MODE_MIXED ? "mixed" : "row" },
		{ "status", .word = statuses[status(cascade)] },
		{ "start_bank", regs->start_bank },
		{ "access", .word = unknown ? unknown : accesses[regs->access] },
		{ "pointer", regs->x,
		  sim_unknown_if(regs->x_unknown || (regs->forgot & SIM_FORGOT_POINTER)) },
		{ "in_bank", regs->y, sim_unknown_if(forgot_bank) },
		{ "selected", regs->sub == sub && has_ram(cascade),
		  sim_unknown_if(regs->sub_unknown || (regs->forgot & SIM_FORGOT_SUB)) },
	};

	memcpy(list, all, sizeof(all));
	return ARRAY_SIZE(all);
}

const struct sim_family sim_pcf8578_family = {
	.power_on = pcf8578_power_on,
	.answers_read = has_ram,
	.command = pcf8578_command,
	.write = pcf8578_write,
	.read = pcf8578_read,
	.stop = pcf8578_stop,
	.bus_stop = pcf8578_forget,
	.check_view = pcf8578_check_view,
	.is_on = pcf8578_is_on,
	.mux = pcf8578_mux,
	.draw = pcf8578_draw,
	.registers = pcf8578_registers,
};
