// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8576 and its relatives. The RAM is kept as a byte an output, with
 * RAM row n in bit n.
 */
#include <linux/bitmap.h>
#include <linux/string.h>

#include "../chip.h"
#include "pcf8576.h"

#define CONTINUATION	BIT(7)

#define MODE_LP		BIT(4)
#define MODE_ENABLE	BIT(3)
#define MODE_HALF_BIAS	BIT(2)
#define MODE_DRIVE	0x03

#define BLINK_ALTERNATE	BIT(2)
#define BLINK_FREQUENCY	0x03

#define LAST_SUB	7

unsigned int sim_pcf8576_mux(const struct sim_cascade *cascade)
{
	unsigned int drive = cascade->pcf8576.mode & MODE_DRIVE;

	return drive ? drive : 4;
}

static bool has_banks(const struct sim_cascade *cascade)
{
	return sim_pcf8576_mux(cascade) <= 2;
}

static unsigned int first_row(const struct sim_cascade *cascade, bool bank)
{
	return bank && has_banks(cascade) ? 2 : 0;
}

void sim_pcf8576_power_on(struct sim_cascade *cascade)
{
	memset(&cascade->pcf8576, 0, sizeof(cascade->pcf8576));

	for (unsigned int sub = 0; sub <= LAST_SUB; sub++)
		for (unsigned int i = 0; i < cascade->model->ram_size; i++)
			cascade->chips[sub].ram[i] &= 0x0f;
}

void sim_pcf8576_load_pointer(struct sim_cascade *cascade, u8 pointer)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;

	regs->forgot &= ~SIM_FORGOT_POINTER;
	regs->pointer_unknown = pointer >= cascade->model->ram_size;
	if (regs->pointer_unknown)
		cascade->error = "the pointer is beyond the last output";
	else
		regs->pointer = pointer;
}

static void set_mode(struct sim_cascade *cascade, u8 mode)
{
	if ((mode & MODE_LP) && !cascade->model->power_saving) {
		cascade->error = "this chip has no LP bit";
		mode &= ~MODE_LP;
	}

	cascade->view_changed |= cascade->pcf8576.mode != mode;
	cascade->pcf8576.mode = mode;
}

static void select_banks(struct sim_cascade *cascade, bool in, bool out)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;

	if (!has_banks(cascade))
		return;

	cascade->view_changed |= regs->out_bank != out;
	regs->forgot &= ~SIM_FORGOT_BANK;
	regs->in_bank = in;
	regs->out_bank = out;
}

/* Takes any command but the pointer's. Bit 7 plays no part. */
void sim_pcf8576_configure(struct sim_cascade *cascade, u8 byte)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;

	switch (byte & ~CONTINUATION) {
	case 0x40 ... 0x5f:
		set_mode(cascade, byte & 0x1f);
		break;
	case 0x60 ... 0x67:
		regs->sub = byte & 0x07;
		regs->sub_unknown = false;
		regs->forgot &= ~SIM_FORGOT_SUB;
		break;
	case 0x70 ... 0x77:
		cascade->view_changed |= regs->blink != (byte & 0x07);
		regs->blink = byte & 0x07;
		break;
	case 0x78 ... 0x7b:
		select_banks(cascade, byte & BIT(1), byte & BIT(0));
		break;
	default:
		cascade->error = "there is no such command";
	}
}

static void pcf8576_command(struct sim_cascade *cascade, u8 byte)
{
	cascade->in_data = !(byte & CONTINUATION);

	if (byte & BIT(6))
		sim_pcf8576_configure(cascade, byte);
	else
		sim_pcf8576_load_pointer(cascade, byte & 0x3f);
}

/* Stores bits @from to @to - 1 of a byte, MSB first, starting at @output. */
static void store_bits(struct sim_cascade *cascade, unsigned int sub, unsigned int output,
		       u8 byte, unsigned int from, unsigned int to)
{
	unsigned int base = first_row(cascade, cascade->pcf8576.in_bank);
	struct sim_chip *chip = &cascade->chips[sub];
	unsigned int mux = sim_pcf8576_mux(cascade);

	for (unsigned int k = from; k < to; k++) {
		unsigned int x = output + (k - from) / mux;
		unsigned int row = base + k % mux;

		if (byte & (0x80 >> k))
			chip->ram[x] |= BIT(row);
		else
			chip->ram[x] &= ~BIT(row);
		chip->written[row] |= BIT_ULL(x);
	}
}

static bool lacks_run_on(const struct sim_cascade *cascade)
{
	return cascade->model->no_run_on || cascade->stops_at_end;
}

static bool may_wrap(const struct sim_cascade *cascade)
{
	return cascade->model->may_wrap || cascade->stops_at_end;
}

/* Whether no data sheet promises that data runs on from the selected chip */
static bool run_on_is_unsure(const struct sim_cascade *cascade)
{
	return lacks_run_on(cascade) || cascade->pcf8576.sub == LAST_SUB;
}

/*
 * Puts the rest of a byte on the chip's own first outputs. The acknowledge is
 * unknown, so it is the opposite of what running on would give: on any board,
 * the two outcomes show a driver both answers.
 */
static bool wrap(struct sim_cascade *cascade, u8 byte, unsigned int from)
{
	unsigned int sub = cascade->pcf8576.sub;

	if (!sim_has_chip(cascade, sub))
		return false;

	store_bits(cascade, sub, 0, byte, from, 8);
	return !sim_has_chip(cascade, (sub + 1) & LAST_SUB);
}

/* Hands the rest of a byte to the next chip, which is the one to acknowledge. */
static unsigned int run_over(struct sim_cascade *cascade, u8 byte, unsigned int from)
{
	unsigned int sub = cascade->pcf8576.sub, next = (sub + 1) & LAST_SUB;
	/* Backplane 2 of the last output can be reached in no other way. */
	bool needed = sim_pcf8576_mux(cascade) == 3 && sim_has_chip(cascade, sub);
	bool runs_on = sim_has_chip(cascade, next);

	if (run_on_is_unsure(cascade) || may_wrap(cascade)) {
		if (!needed)
			cascade->error = "a byte runs over where run-on is not established";
		if (!cascade->unsure_run_on || (cascade->stops_at_end && !needed)) {
			if (may_wrap(cascade) && wrap(cascade, byte, from))
				return SIM_ACK | SIM_STORED;
			runs_on = false;
		}
	}

	if (!runs_on)
		return needed ? SIM_OVERRUN : 0;

	store_bits(cascade, next, 0, byte, from, 8);
	return SIM_ACK | SIM_STORED;
}

static void step(struct sim_cascade *cascade)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;
	unsigned int mux = sim_pcf8576_mux(cascade);
	bool may_have_wrapped;

	regs->pointer += mux == 3 ? 3 : 8 / mux;
	if (regs->pointer < cascade->model->ram_size)
		return;

	regs->pointer -= cascade->model->ram_size;
	may_have_wrapped = regs->pointer && may_wrap(cascade);
	regs->pointer_unknown |= lacks_run_on(cascade) || may_have_wrapped;
	regs->sub_unknown |= run_on_is_unsure(cascade) || may_have_wrapped;
	if (!cascade->stops_at_end)
		regs->sub = (regs->sub + 1) & LAST_SUB;
}

unsigned int sim_pcf8576_write(struct sim_cascade *cascade, u8 byte)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;
	unsigned int room = (cascade->model->ram_size - regs->pointer) * sim_pcf8576_mux(cascade);
	unsigned int reply = 0;

	if (regs->forgot & SIM_FORGOT_SUB)
		cascade->error = "data while the subaddress is forgotten";
	else if (regs->forgot & SIM_FORGOT_POINTER)
		cascade->error = "data while the pointer is forgotten";
	else if ((regs->forgot & SIM_FORGOT_BANK) && has_banks(cascade))
		cascade->error = "data while the input bank is forgotten";
	else if (regs->sub_unknown)
		cascade->error = "data runs on past a chip where run-on is not established";
	else if (regs->pointer_unknown)
		cascade->error = "data while the pointer is unknown";

	if (sim_has_chip(cascade, regs->sub)) {
		store_bits(cascade, regs->sub, regs->pointer, byte, 0, room < 8 ? room : 8);
		reply = SIM_ACK | SIM_STORED;
	}
	if (room < 8)
		reply = (reply & SIM_STORED) | run_over(cascade, byte, room);

	step(cascade);
	return reply;
}

void sim_pcf8576_stop(struct sim_cascade *cascade, bool early)
{
	cascade->pcf8576.pointer_unknown |= early;
}

/* Each register is spoiled once only, or a second STOP would put it right. */
void sim_pcf8576_forget(struct sim_cascade *cascade)
{
	struct sim_pcf8576_registers *regs = &cascade->pcf8576;

	if (!cascade->forgetful)
		return;

	if (!(regs->forgot & SIM_FORGOT_POINTER))
		regs->pointer ^= 1;
	if (!(regs->forgot & SIM_FORGOT_SUB))
		regs->sub ^= 1;
	if (!(regs->forgot & SIM_FORGOT_BANK))
		regs->in_bank = !regs->in_bank;
	regs->forgot = SIM_FORGOT_ALL;
}

bool sim_pcf8576_is_on(const struct sim_cascade *cascade)
{
	return cascade->pcf8576.mode & MODE_ENABLE;
}

/* Returns the RAM row that backplane 0 shows, or -1 while the glass is blank. */
static int shown_row(const struct sim_cascade *cascade, enum pcflcd_sim_phase phase)
{
	const struct sim_pcf8576_registers *regs = &cascade->pcf8576;

	if (!sim_pcf8576_is_on(cascade))
		return -1;
	if (phase == PCFLCD_SIM_FIRST_PHASE || !(regs->blink & BLINK_FREQUENCY))
		return first_row(cascade, regs->out_bank);
	if ((regs->blink & BLINK_ALTERNATE) && has_banks(cascade))
		return first_row(cascade, !regs->out_bank);

	return -1;
}

static bool shows_unwritten(const struct sim_cascade *cascade, unsigned int sub,
			    enum pcflcd_sim_phase phase)
{
	u64 all = BIT_ULL(cascade->model->ram_size) - 1;
	int row = shown_row(cascade, phase);

	if (row < 0)
		return false;

	for (unsigned int bp = 0; bp < sim_pcf8576_mux(cascade); bp++)
		if (cascade->chips[sub].written[row + bp] != all)
			return true;

	return false;
}

unsigned int sim_pcf8576_check_view(struct sim_cascade *cascade)
{
	unsigned int count = 0;

	for (unsigned int sub = 0; sub <= LAST_SUB; sub++)
		count += sim_has_chip(cascade, sub) &&
			 (shows_unwritten(cascade, sub, PCFLCD_SIM_FIRST_PHASE) ||
			  shows_unwritten(cascade, sub, PCFLCD_SIM_OTHER_PHASE));

	return count;
}

static unsigned int pcf8576_slowest_clock(const struct sim_cascade *cascade)
{
	return cascade->pcf8576.mode & MODE_LP ? 21000 : 125000;
}

void sim_pcf8576_draw(const struct sim_cascade *cascade, unsigned int sub,
		      enum pcflcd_sim_phase phase, unsigned long *lit)
{
	unsigned int outputs = cascade->model->ram_size, mux = sim_pcf8576_mux(cascade);
	int row = shown_row(cascade, phase);

	if (row < 0)
		return;

	for (unsigned int x = 0; x < outputs; x++)
		bitmap_write(lit, cascade->chips[sub].ram[x] >> row, x * mux, mux);
}

unsigned int sim_pcf8576_registers(const struct sim_cascade *cascade, unsigned int sub,
				   struct sim_register *list)
{
	static const char * const hertz[] = { "0", "2", "1", "0.5" };
	const struct sim_pcf8576_registers *regs = &cascade->pcf8576;
	const struct sim_register all[] = {
		{ "enabled", sim_pcf8576_is_on(cascade) },
		{ "mux", sim_pcf8576_mux(cascade) },
		{ "bias", regs->mode & MODE_HALF_BIAS ? 2 : 3 },
		{ "lp", !!(regs->mode & MODE_LP) },
		{ "pointer", regs->pointer,
		  sim_unknown_if(regs->pointer_unknown || (regs->forgot & SIM_FORGOT_POINTER)) },
		{ "selected", regs->sub == sub,
		  sim_unknown_if(regs->sub_unknown || (regs->forgot & SIM_FORGOT_SUB)) },
		{ "in_bank", regs->in_bank, sim_unknown_if(regs->forgot & SIM_FORGOT_BANK) },
		{ "out_bank", regs->out_bank },
		{ "blink", .word = hertz[regs->blink & BLINK_FREQUENCY] },
		{ "alternate", !!(regs->blink & BLINK_ALTERNATE) },
	};

	memcpy(list, all, sizeof(all));
	return ARRAY_SIZE(all);
}

const struct sim_family sim_pcf8576_family = {
	.power_on = sim_pcf8576_power_on,
	.command = pcf8576_command,
	.write = sim_pcf8576_write,
	.stop = sim_pcf8576_stop,
	.bus_stop = sim_pcf8576_forget,
	.check_view = sim_pcf8576_check_view,
	.is_on = sim_pcf8576_is_on,
	.slowest_clock = pcf8576_slowest_clock,
	.mux = sim_pcf8576_mux,
	.draw = sim_pcf8576_draw,
	.registers = sim_pcf8576_registers,
};
