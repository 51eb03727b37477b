// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8551, PCA8551 and PCA8561, which are a file of registers. The RAM is
 * kept as registers 4 and up. To the wire, a register number and the values of
 * registers 0 to 3 are commands, and the rest is data.
 */
#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../chip.h"

enum { REG_RESET, REG_CLOCK, REG_DISPLAY, REG_EFFECTS, REG_RAM };

#define RESET_KEY	0x2c

#define CLOCK_RATE	0x0c
#define CLOCK_EXTERNAL	BIT(1)
#define CLOCK_OUT	BIT(0)
#define CLOCK_AT_RESET	0x04

#define DISPLAY_STRONG	BIT(4)
#define DISPLAY_MUX	0x0c
#define DISPLAY_HALF	BIT(1)
#define DISPLAY_ON	BIT(0)

#define EFFECTS_BLINK	0x06
#define EFFECTS_FRAME	BIT(0)

#define BACKPLANES	4

static unsigned int row_bytes(const struct sim_cascade *cascade)
{
	return cascade->model->ram_size / BACKPLANES;
}

/* The bits of a register whose meaning is established */
static u8 known_bits(const struct sim_cascade *cascade, unsigned int reg)
{
	static const u8 control[REG_RAM] = { 0x00, 0x0f, 0x1f, 0x07 };
	unsigned int first;

	if (reg < REG_RAM)
		return control[reg];

	first = 8 * ((reg - REG_RAM) % row_bytes(cascade));
	return BIT(min(cascade->model->outputs - first, 8U)) - 1;
}

static bool pcf8551_is_on(const struct sim_cascade *cascade)
{
	return cascade->pcf8551.control[REG_DISPLAY] & DISPLAY_ON;
}

static unsigned int pcf8551_mux(const struct sim_cascade *cascade)
{
	return BACKPLANES - ((cascade->pcf8551.control[REG_DISPLAY] & DISPLAY_MUX) >> 2);
}

/* Only one source says that a reset clears the RAM, so here it leaves noise. */
static void reset_chip(struct sim_cascade *cascade, enum sim_reset reset)
{
	struct sim_chip *chip = &cascade->chips[0];

	cascade->pcf8551 = (struct sim_pcf8551_registers) {
		.reset = reset,
		.control[REG_CLOCK] = CLOCK_AT_RESET,
		.lost = "no register number since the reset",
	};

	for (unsigned int i = 0; i < cascade->model->ram_size; i++)
		chip->ram[i] = sim_noise(cascade) & known_bits(cascade, REG_RAM + i);
	memset(chip->written, 0, sizeof(chip->written));
}

/* As with the pin PORE high. Relying on that is the error. */
static void pcf8551_power_on(struct sim_cascade *cascade)
{
	reset_chip(cascade, SIM_RESET_DUE);
}

static void pcf8551_brown_out(struct sim_cascade *cascade)
{
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;

	regs->reset = SIM_RESET_EXCUSED;
	for (unsigned int reg = REG_CLOCK; reg < REG_RAM; reg++)
		regs->control[reg] = sim_noise(cascade) & known_bits(cascade, reg);

	/* It may have come between a register number and its read. */
	regs->pointer = REG_RAM + sim_noise(cascade) % cascade->model->ram_size;
	regs->lost = NULL;
}

static void set_pointer(struct sim_cascade *cascade, u8 reg)
{
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;

	regs->pointer = reg;
	regs->lost = reg < REG_RAM + cascade->model->ram_size ? NULL :
		     "an access beyond the last register";
	cascade->in_data = reg >= REG_RAM;
}

static void require_reset(struct sim_cascade *cascade)
{
	if (cascade->pcf8551.reset == SIM_RESET_DUE)
		cascade->error = "used without a software reset";
}

/* Returns what the register at the pointer takes of @byte, and steps on. */
static u8 take_value(struct sim_cascade *cascade, u8 byte)
{
	u8 reg = cascade->pcf8551.pointer, known = known_bits(cascade, reg);

	if (byte & ~known)
		cascade->error = "a bit is set that has no known meaning";
	require_reset(cascade);

	set_pointer(cascade, reg + 1);
	return byte & known;
}

static void software_reset(struct sim_cascade *cascade, u8 byte)
{
	if (byte != RESET_KEY) {
		cascade->error = "register 0 takes only 0x2c";
		set_pointer(cascade, REG_CLOCK);
		return;
	}

	reset_chip(cascade, SIM_RESET_DONE);
	cascade->pcf8551.effects_unknown = true;
	cascade->restarting = true;
	cascade->in_data = true;
}

static void set_control(struct sim_cascade *cascade, unsigned int reg, u8 value)
{
	static const u8 shapes_view[REG_RAM] = {
		[REG_CLOCK] = CLOCK_EXTERNAL,
		[REG_DISPLAY] = DISPLAY_MUX | DISPLAY_ON,
	};
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;
	u8 changed = (regs->control[reg] ^ value) & shapes_view[reg];

	/* After a brown-out, putting the other bits right is not what shows the noise. */
	if (regs->reset == SIM_RESET_EXCUSED)
		changed &= DISPLAY_ON;

	cascade->view_changed |= changed;
	regs->control[reg] = value;
	if (reg == REG_EFFECTS)
		regs->effects_unknown = false;
}

static void pcf8551_command(struct sim_cascade *cascade, u8 byte)
{
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;
	u8 reg = regs->pointer;

	if (!regs->numbered) {
		regs->numbered = true;
		set_pointer(cascade, byte);
	} else if (reg == REG_RESET) {
		software_reset(cascade, byte);
	} else {
		set_control(cascade, reg, take_value(cascade, byte));
	}
}

static unsigned int pcf8551_write(struct sim_cascade *cascade, u8 byte)
{
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;
	struct sim_chip *chip = &cascade->chips[0];
	unsigned int i = regs->pointer - REG_RAM;

	if (regs->lost) {
		cascade->error = regs->lost;
		return SIM_ACK;
	}

	chip->ram[i] = take_value(cascade, byte);
	chip->written[i / row_bytes(cascade)] |= 0xffULL << (8 * (i % row_bytes(cascade)));
	return SIM_ACK | SIM_STORED;
}

static bool pcf8551_answers_read(const struct sim_cascade *cascade)
{
	return true;
}

static u8 pcf8551_read(struct sim_cascade *cascade)
{
	struct sim_pcf8551_registers *regs = &cascade->pcf8551;
	u8 reg = regs->pointer, value;

	if (cascade->repeated)
		cascade->error = "a read after a repeated START";
	else if (regs->lost)
		cascade->error = regs->lost;
	else if (reg == REG_RESET)
		cascade->error = "what register 0 reads as is unknown";
	require_reset(cascade);

	if (reg >= REG_RAM + cascade->model->ram_size)
		return 0xff;

	value = reg < REG_RAM ? regs->control[reg] : cascade->chips[0].ram[reg - REG_RAM];
	regs->pointer++;
	regs->lost = "whether a read steps the pointer is unknown";

	return value | (sim_noise(cascade) & ~known_bits(cascade, reg));
}

static void pcf8551_stop(struct sim_cascade *cascade, bool early)
{
	cascade->pcf8551.numbered = false;
	if (early)
		cascade->pcf8551.lost = "a read while the pointer is unknown";
}

static unsigned int pcf8551_check_view(struct sim_cascade *cascade)
{
	u64 all = BIT_ULL(cascade->model->outputs) - 1;

	if (!pcf8551_is_on(cascade))
		return 0;

	if (cascade->pcf8551.effects_unknown)
		cascade->error = "the display is on while register 3 is unknown";

	for (unsigned int bp = 0; bp < pcf8551_mux(cascade); bp++)
		if (all & ~cascade->chips[0].written[bp])
			return 1;

	return 0;
}

static bool pcf8551_on_oscillator(const struct sim_cascade *cascade)
{
	return !(cascade->pcf8551.control[REG_CLOCK] & CLOCK_EXTERNAL);
}

static void pcf8551_draw(const struct sim_cascade *cascade, unsigned int sub,
			 enum pcflcd_sim_phase phase, unsigned long *lit)
{
	bool blinks = cascade->pcf8551.control[REG_EFFECTS] & EFFECTS_BLINK;
	unsigned int mux = pcf8551_mux(cascade);

	if (!pcf8551_is_on(cascade) || (blinks && phase == PCFLCD_SIM_OTHER_PHASE))
		return;

	for (unsigned int bp = 0; bp < mux; bp++) {
		const u8 *row = &cascade->chips[0].ram[bp * row_bytes(cascade)];

		for (unsigned int x = 0; x < cascade->model->outputs; x++)
			if (row[x / 8] & BIT(x % 8))
				__set_bit(x * mux + bp, lit);
	}
}

static unsigned int pcf8551_registers(const struct sim_cascade *cascade, unsigned int sub,
				      struct sim_register *list)
{
	static const char * const hertz[] = { "0", "0.5", "1", "2" };
	const struct sim_pcf8551_registers *regs = &cascade->pcf8551;
	const char *unknown = sim_unknown_if(regs->effects_unknown);
	u8 clock = regs->control[REG_CLOCK], display = regs->control[REG_DISPLAY];
	u8 effects = regs->control[REG_EFFECTS];
	const char *inversion = effects & EFFECTS_FRAME ? "frame" : "line";
	const struct sim_register all[] = {
		{ "enabled", pcf8551_is_on(cascade) },
		{ "mux", pcf8551_mux(cascade) },
		{ "bias", display & DISPLAY_HALF ? 2 : 3 },
		{ "pointer", regs->pointer, sim_unknown_if(regs->lost) },
		{ "blink", .word = unknown ? unknown : hertz[(effects & EFFECTS_BLINK) >> 1] },
		{ "frame_rate", 32 * (1 + ((clock & CLOCK_RATE) >> 2)) },
		{ "inversion", .word = unknown ? unknown : inversion },
		{ "drive", .word = display & DISPLAY_STRONG ? "high" : "normal" },
		{ "oscillator", .word = pcf8551_on_oscillator(cascade) ? "internal" : "external" },
		{ "clock_out", !!(clock & CLOCK_OUT) },
		{ "reset", .word = sim_reset_word(regs->reset) },
	};

	memcpy(list, all, sizeof(all));
	return ARRAY_SIZE(all);
}

/* There is nothing to forget: a read needs the pointer to outlast a STOP. */
const struct sim_family sim_pcf8551_family = {
	.power_on = pcf8551_power_on,
	.brown_out = pcf8551_brown_out,
	.answers_read = pcf8551_answers_read,
	.command = pcf8551_command,
	.write = pcf8551_write,
	.read = pcf8551_read,
	.stop = pcf8551_stop,
	.check_view = pcf8551_check_view,
	.is_on = pcf8551_is_on,
	.on_oscillator = pcf8551_on_oscillator,
	.mux = pcf8551_mux,
	.draw = pcf8551_draw,
	.registers = pcf8551_registers,
};
