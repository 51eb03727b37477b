// SPDX-License-Identifier: GPL-2.0
/*
 * The BU9796 and BU91796, and the BU9792 and its twins, which have 36 outputs.
 * The RAM is kept as a byte an output, with backplane n in bit n.
 */
#include <linux/bitmap.h>
#include <linux/string.h>

#include "../chip.h"

#define CONTINUATION	BIT(7)

#define ADSET_MAX	19

#define DISCTL_BITS	0x1f
#define DISCTL_FRAME	BIT(2)
#define DISCTL_DRIVE	0x03
#define DISCTL_AT_RESET	0x02

#define MODESET_ON	BIT(3)
#define MODESET_HALF	BIT(2)
#define MODESET_BITS	(MODESET_ON | MODESET_HALF)

#define ICSET_HIGH	BIT(2)
#define ICSET_RESET	BIT(1)
#define ICSET_EXTERNAL	BIT(0)

#define BLKCTL_BITS	0x03

#define APCTL_LIT	BIT(1)
#define APCTL_DARK	BIT(0)
#define APCTL_BITS	(APCTL_LIT | APCTL_DARK)

#define BACKPLANES	4

static const struct frame_rate {
	unsigned int hertz;
	unsigned int periods;
} frame_rates[] = { { 80, 512 }, { 71, 576 }, { 64, 648 }, { 53, 768 } };

static const struct frame_rate *frame_rate(const struct sim_cascade *cascade)
{
	return &frame_rates[cascade->bu9796.disctl >> 3];
}

static bool bu9796_is_on(const struct sim_cascade *cascade)
{
	return cascade->bu9796.modeset & MODESET_ON;
}

/* ICSET holds bit 5 of the pointer only on a chip whose RAM needs that bit. */
static bool sets_high_pointer(const struct sim_cascade *cascade, u8 icset)
{
	return cascade->model->ram_size > BIT(5) && (icset & ICSET_HIGH);
}

static void reset_registers(struct sim_cascade *cascade, enum sim_reset reset)
{
	cascade->bu9796 = (struct sim_bu9796_registers) {
		.reset = reset,
		.disctl = DISCTL_AT_RESET,
	};
}

/* The chip's own reset works here, as on most boards. Relying on it is the error. */
static void bu9796_power_on(struct sim_cascade *cascade)
{
	reset_registers(cascade, SIM_RESET_AFTER_STOP);

	for (unsigned int x = 0; x < cascade->model->ram_size; x++)
		cascade->chips[0].ram[x] &= 0x0f;
}

static void bu9796_brown_out(struct sim_cascade *cascade)
{
	struct sim_bu9796_registers *regs = &cascade->bu9796;

	regs->reset = SIM_RESET_EXCUSED;
	regs->disctl = sim_noise(cascade) & DISCTL_BITS;
	regs->modeset = sim_noise(cascade) & MODESET_BITS;
	regs->icset = sim_noise(cascade);
	regs->high_pointer = sets_high_pointer(cascade, regs->icset);
	regs->icset &= ICSET_EXTERNAL;
	regs->blkctl = sim_noise(cascade) & BLKCTL_BITS;
	regs->apctl = sim_noise(cascade) & APCTL_BITS;
	regs->pointer = sim_noise(cascade) % cascade->model->ram_size;
}

/* Other commands may come earlier, since it takes a transfer to make a STOP. */
static void require_reset(struct sim_cascade *cascade)
{
	if (cascade->bu9796.reset < SIM_RESET_DONE)
		cascade->error = "used without a STOP and then a software reset";
}

static void set_mode(struct sim_cascade *cascade, u8 mode)
{
	if (mode & MODESET_ON) {
		require_reset(cascade);
		cascade->view_changed |= !bu9796_is_on(cascade);
	} else if (bu9796_is_on(cascade)) {
		cascade->fade_periods = frame_rate(cascade)->periods;
	}

	cascade->bu9796.modeset = mode;
}

/* After a brown-out, putting such a register right is not what shows the noise. */
static void set_view(struct sim_cascade *cascade, u8 *reg, u8 value)
{
	cascade->view_changed |= *reg != value && cascade->bu9796.reset != SIM_RESET_EXCUSED;
	*reg = value;
}

static void software_reset(struct sim_cascade *cascade, u8 byte)
{
	bool counts = cascade->bu9796.reset != SIM_RESET_AFTER_STOP;

	if (byte & ICSET_EXTERNAL)
		cascade->error = "a software reset picks the external clock";

	set_mode(cascade, 0);
	reset_registers(cascade, counts ? SIM_RESET_DONE : SIM_RESET_AFTER_STOP);
}

static void load_pointer(struct sim_cascade *cascade, u8 pointer)
{
	struct sim_bu9796_registers *regs = &cascade->bu9796;

	if (pointer > ADSET_MAX) {
		cascade->error = pointer < cascade->model->ram_size ?
				 "a pointer above 19 is not established" :
				 "the pointer is beyond the last output";
		pointer = 0;
	}
	if (regs->high_pointer)
		pointer |= BIT(5);

	regs->pointer = pointer < cascade->model->ram_size ? pointer : 0;
	regs->forgot = false;
	regs->lost = NULL;
}

static void bu9796_command(struct sim_cascade *cascade, u8 byte)
{
	struct sim_bu9796_registers *regs = &cascade->bu9796;

	cascade->in_data = !(byte & CONTINUATION);

	switch (byte & ~CONTINUATION) {
	case 0x00 ... 0x1f:
		load_pointer(cascade, byte & 0x1f);
		break;
	case 0x20 ... 0x3f:
		regs->disctl = byte & DISCTL_BITS;
		break;
	case 0x40 ... 0x5f:
		set_mode(cascade, byte & MODESET_BITS);
		break;
	case 0x68 ... 0x6f:
		regs->high_pointer = sets_high_pointer(cascade, byte);
		if (regs->high_pointer)
			cascade->error = "bit 5 of the pointer is not established";
		if (byte & ICSET_RESET)
			software_reset(cascade, byte);
		else
			set_view(cascade, &regs->icset, byte & ICSET_EXTERNAL);
		break;
	case 0x70 ... 0x77:
		regs->blkctl = byte & BLKCTL_BITS;
		break;
	case 0x7c ... 0x7f:
		set_view(cascade, &regs->apctl, byte & APCTL_BITS);
		break;
	default:
		cascade->error = "there is no such command";
	}
}

/* Backplane 0 is the highest bit of @nibble. */
static void store_nibble(struct sim_cascade *cascade, u8 nibble)
{
	struct sim_bu9796_registers *regs = &cascade->bu9796;
	struct sim_chip *chip = &cascade->chips[0];

	if (regs->lost)
		cascade->error = regs->lost;

	chip->ram[regs->pointer] = 0;
	for (unsigned int bp = 0; bp < BACKPLANES; bp++)
		if (nibble & (0x8 >> bp))
			chip->ram[regs->pointer] |= BIT(bp);
	chip->written[0] |= BIT_ULL(regs->pointer);

	if (++regs->pointer < cascade->model->ram_size)
		return;

	/*
	 * With bit 5 of the pointer set, the wrap is no new error. Either the ICSET that set
	 * the bit has counted as an error, or a brown-out set it, which no driver can know.
	 */
	regs->pointer = 0;
	if (!regs->high_pointer && (cascade->model->no_run_on || cascade->stops_at_end))
		regs->lost = "data wraps where run-on is not established";
}

static unsigned int bu9796_write(struct sim_cascade *cascade, u8 byte)
{
	store_nibble(cascade, byte >> 4);
	store_nibble(cascade, byte & 0x0f);
	require_reset(cascade);

	return SIM_ACK | SIM_STORED;
}

static void bu9796_stop(struct sim_cascade *cascade, bool early)
{
	if (early)
		cascade->bu9796.lost = "data while the pointer is unknown";
}

static void bu9796_bus_stop(struct sim_cascade *cascade)
{
	struct sim_bu9796_registers *regs = &cascade->bu9796;

	if (regs->reset == SIM_RESET_AFTER_STOP)
		regs->reset = SIM_RESET_DUE;

	/* Once only, or a second STOP would put it right. */
	if (cascade->forgetful && !regs->forgot) {
		regs->pointer ^= 1;
		regs->forgot = true;
		regs->lost = "data while the pointer is forgotten";
	}
}

static unsigned int bu9796_check_view(struct sim_cascade *cascade)
{
	return bu9796_is_on(cascade) && !cascade->bu9796.apctl &&
	       cascade->chips[0].written[0] != BIT_ULL(cascade->model->ram_size) - 1;
}

static bool bu9796_on_oscillator(const struct sim_cascade *cascade)
{
	return !(cascade->bu9796.icset & ICSET_EXTERNAL);
}

/* The data sheet guarantees 56 frames a second where 80 are set. */
static unsigned int bu9796_slowest_clock(const struct sim_cascade *cascade)
{
	return 56 * frame_rates[0].periods;
}

static unsigned int bu9796_mux(const struct sim_cascade *cascade)
{
	return BACKPLANES;
}

static void bu9796_draw(const struct sim_cascade *cascade, unsigned int sub,
			enum pcflcd_sim_phase phase, unsigned long *lit)
{
	const struct sim_bu9796_registers *regs = &cascade->bu9796;
	u8 forced = regs->apctl & APCTL_LIT ? 0x0f : 0;

	if (!bu9796_is_on(cascade) || (regs->apctl & APCTL_DARK))
		return;
	if (phase == PCFLCD_SIM_OTHER_PHASE && regs->blkctl)
		return;

	for (unsigned int x = 0; x < cascade->model->ram_size; x++)
		bitmap_write(lit, cascade->chips[0].ram[x] | forced, x * BACKPLANES, BACKPLANES);
}

static unsigned int bu9796_registers(const struct sim_cascade *cascade, unsigned int sub,
				     struct sim_register *list)
{
	static const char * const statuses[] = { "normal", "blank", "all-on", "blank" };
	static const char * const drives[] = { "save1", "save2", "normal", "high" };
	static const char * const hertz[] = { "0", "0.5", "1", "2" };
	const struct sim_bu9796_registers *regs = &cascade->bu9796;
	const struct sim_register all[] = {
		{ "enabled", bu9796_is_on(cascade) },
		{ "mux", BACKPLANES },
		{ "bias", regs->modeset & MODESET_HALF ? 2 : 3 },
		{ "pointer", regs->pointer, sim_unknown_if(regs->lost) },
		{ "blink", .word = hertz[regs->blkctl] },
		{ "frame_rate", frame_rate(cascade)->hertz },
		{ "inversion", .word = regs->disctl & DISCTL_FRAME ? "frame" : "line" },
		{ "drive", .word = drives[regs->disctl & DISCTL_DRIVE] },
		{ "oscillator", .word = bu9796_on_oscillator(cascade) ? "internal" : "external" },
		{ "status", .word = statuses[regs->apctl] },
		{ "reset", .word = sim_reset_word(regs->reset) },
	};

	memcpy(list, all, sizeof(all));
	return ARRAY_SIZE(all);
}

const struct sim_family sim_bu9796_family = {
	.power_on = bu9796_power_on,
	.brown_out = bu9796_brown_out,
	.command = bu9796_command,
	.write = bu9796_write,
	.stop = bu9796_stop,
	.bus_stop = bu9796_bus_stop,
	.check_view = bu9796_check_view,
	.is_on = bu9796_is_on,
	.on_oscillator = bu9796_on_oscillator,
	.slowest_clock = bu9796_slowest_clock,
	.mux = bu9796_mux,
	.draw = bu9796_draw,
	.registers = bu9796_registers,
};
