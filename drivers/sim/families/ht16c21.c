// SPDX-License-Identifier: GPL-2.0
/*
 * The HT16C21, VK2C21 and HT16C22. The RAM is kept as the pointer counts it.
 * To the wire, every byte before the RAM's data is a command.
 */
#include <linux/bitmap.h>
#include <linux/math.h>
#include <linux/string.h>

#include "../chip.h"

/* The HT16C21's commands, each of which takes a value in the next byte */
enum {
	SET_POINTER	= 0x80,
	SET_DRIVE	= 0x82,
	SET_SYSTEM	= 0x84,
	SET_FRAME	= 0x86,
	SET_BLINK	= 0x88,
	SET_VOLTAGE	= 0x8a,
};

#define DRIVE_MUX_8		BIT(1)
#define DRIVE_QUARTER		BIT(0)

#define SYSTEM_OSCILLATOR	BIT(1)
#define SYSTEM_DISPLAY		BIT(0)
#define SYSTEM_ON		(SYSTEM_OSCILLATOR | SYSTEM_DISPLAY)

#define FRAME_FAST		BIT(0)

#define BLINK_BITS		0x03

#define VOLTAGE_STEP		0x0f

/* The HT16C22's mode command has the two system bits in bits 3 and 2. */
#define MODE_FAST		BIT(4)
#define MODE_UNKNOWN		BIT(1)
#define MODE_HALF		BIT(0)

#define HT16C22_OUTPUTS		44

static bool ht16c21_is_on(const struct sim_cascade *cascade)
{
	return cascade->ht16c21.system == SYSTEM_ON;
}

static unsigned int ht16c21_mux(const struct sim_cascade *cascade)
{
	return cascade->ht16c21.mux;
}

/* Each backplane after the fourth takes the pin of an output. */
static unsigned int first_pin(const struct sim_cascade *cascade)
{
	return ht16c21_mux(cascade) - 4;
}

static unsigned int ram_bytes(const struct sim_cascade *cascade)
{
	return (cascade->model->outputs - first_pin(cascade)) * ht16c21_mux(cascade) / 8;
}

/* The last pin is an output only if both the board and a command make it one. */
static unsigned int shown_bits(const struct sim_cascade *cascade)
{
	bool all = cascade->vlcd == SIM_VLCD_INTERNAL && cascade->ht16c21.vlcd == SIM_VLCD_INTERNAL;

	return 8 * ram_bytes(cascade) - (all ? 0 : ht16c21_mux(cascade));
}

static void ht16c21_power_on(struct sim_cascade *cascade)
{
	cascade->ht16c21 = (struct sim_ht16c21_registers) {
		.vlcd = SIM_VLCD_UNSET,
		.mux = 4,
		.bias = 3,
		.lost = "a read before the pointer is set",
	};
}

/* A brown-out may come between a pointer and its read, and no driver can know that. */
static void ht16c21_brown_out(struct sim_cascade *cascade)
{
	cascade->ht16c21.lost = NULL;
	cascade->ht16c21.may_read = true;
	cascade->ht16c21.mux_excused = true;
}

/* After a brown-out, a driver may still address the larger RAM of 1:8. */
static unsigned int allowed_bytes(const struct sim_cascade *cascade)
{
	return cascade->ht16c21.mux_excused ? cascade->model->ram_size : ram_bytes(cascade);
}

static void set_pointer(struct sim_cascade *cascade, u8 pointer)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;

	regs->pointer = pointer % ram_bytes(cascade);
	regs->may_read = true;
	regs->lost = NULL;
	if (pointer >= allowed_bytes(cascade)) {
		regs->lost = "the pointer is beyond the RAM";
		cascade->error = regs->lost;
	}

	cascade->in_data = true;
}

/* Where the bits of one layout end up in the other is unknown, so the RAM becomes noise. */
static void set_mux(struct sim_cascade *cascade, u8 mux)
{
	struct sim_chip *chip = &cascade->chips[0];

	cascade->ht16c21.mux_excused = false;
	if (cascade->ht16c21.mux == mux)
		return;

	cascade->ht16c21.mux = mux;
	cascade->view_changed = true;
	for (unsigned int i = 0; i < cascade->model->ram_size; i++)
		chip->ram[i] = sim_noise(cascade);
	chip->written[0] = 0;
}

static void set_system(struct sim_cascade *cascade, u8 system)
{
	if (system == SYSTEM_DISPLAY)
		cascade->error = "the display is on while the oscillator is off";

	cascade->view_changed |= cascade->ht16c21.system != system;
	cascade->ht16c21.system = system;
}

static void set_blink(struct sim_cascade *cascade, u8 blink)
{
	cascade->ht16c21.blink = blink;
	cascade->ht16c21.blink_known = true;
}

static void set_voltage(struct sim_cascade *cascade, u8 value)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;
	unsigned int shown = shown_bits(cascade);

	switch (value) {
	case 0x30 ... 0x3f:
		regs->vlcd = SIM_VLCD_INTERNAL;
		break;
	case 0x0f:
		regs->vlcd = SIM_VLCD_RESISTOR;
		break;
	case 0x00:
		regs->vlcd = SIM_VLCD_VDD;
		break;
	default:
		cascade->error = "this voltage setting is not established";
		return;
	}

	if (regs->vlcd != cascade->vlcd)
		cascade->error = "the voltage setting fights the board's wiring of VLCD";

	regs->step = value & VOLTAGE_STEP;
	cascade->view_changed |= shown_bits(cascade) > shown;
}

static u8 known_bits(struct sim_cascade *cascade, u8 value, u8 known)
{
	if (value & ~known)
		cascade->error = "a bit is set that has no known meaning";

	return value & known;
}

static void take_value(struct sim_cascade *cascade, u8 command, u8 value)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;

	switch (command) {
	case SET_POINTER:
		set_pointer(cascade, value);
		break;
	case SET_DRIVE:
		value = known_bits(cascade, value, DRIVE_MUX_8 | DRIVE_QUARTER);
		regs->bias = value & DRIVE_QUARTER ? 4 : 3;
		set_mux(cascade, value & DRIVE_MUX_8 ? 8 : 4);
		break;
	case SET_SYSTEM:
		set_system(cascade, known_bits(cascade, value, SYSTEM_ON));
		break;
	case SET_FRAME:
		regs->frame_rate = known_bits(cascade, value, FRAME_FAST) ? 160 : 80;
		break;
	case SET_BLINK:
		set_blink(cascade, known_bits(cascade, value, BLINK_BITS));
		break;
	case SET_VOLTAGE:
		set_voltage(cascade, value);
		break;
	}
}

static void ht16c22_command(struct sim_cascade *cascade, u8 byte)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;

	switch (byte) {
	case 0x00 ... 0x1f:
		set_pointer(cascade, byte);
		break;
	case 0x40 ... 0x7f:
		set_voltage(cascade, byte & 0x3f);
		break;
	case 0x80 ... 0x9f:
		byte = known_bits(cascade, byte, (u8)~MODE_UNKNOWN);
		regs->frame_rate = byte & MODE_FAST ? 160 : 80;
		regs->bias = byte & MODE_HALF ? 2 : 3;
		set_system(cascade, (byte >> 2) & SYSTEM_ON);
		break;
	case 0xc0 ... 0xc3:
		set_blink(cascade, byte & BLINK_BITS);
		break;
	default:
		cascade->error = "there is no such command";
	}
}

static void ht16c21_command(struct sim_cascade *cascade, u8 byte)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;

	if (regs->pending) {
		take_value(cascade, regs->pending, byte);
		regs->pending = 0;
		return;
	}
	if (regs->commanded) {
		cascade->error = "a second command in one transfer";
		return;
	}

	regs->commanded = true;
	regs->may_read = false;
	if (cascade->model->outputs == HT16C22_OUTPUTS)
		ht16c22_command(cascade, byte);
	else if (byte >= SET_POINTER && byte <= SET_VOLTAGE && byte % 2 == 0)
		regs->pending = byte;
	else
		cascade->error = "there is no such command";
}

/* Returns the index of the byte at the pointer, and steps on. */
static unsigned int access_ram(struct sim_cascade *cascade)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;
	unsigned int i = regs->pointer;

	if (regs->lost)
		cascade->error = regs->lost;

	regs->may_read = false;
	regs->pointer = (i + 1) % ram_bytes(cascade);
	if (i + 1 == allowed_bytes(cascade) && (cascade->model->no_run_on || cascade->stops_at_end))
		regs->lost = "data wraps where run-on is not established";

	return i;
}

static unsigned int ht16c21_write(struct sim_cascade *cascade, u8 byte)
{
	unsigned int i = access_ram(cascade);

	cascade->chips[0].ram[i] = byte;
	cascade->chips[0].written[0] |= BIT_ULL(i);

	return SIM_ACK | SIM_STORED;
}

static bool ht16c21_answers_read(const struct sim_cascade *cascade)
{
	return true;
}

/* Whether a read steps the pointer is unknown, so each byte needs a pointer of its own. */
static u8 ht16c21_read(struct sim_cascade *cascade)
{
	if (!cascade->ht16c21.may_read)
		cascade->error = "a read that does not directly follow a pointer";

	return cascade->chips[0].ram[access_ram(cascade)];
}

static void ht16c21_stop(struct sim_cascade *cascade, bool early)
{
	struct sim_ht16c21_registers *regs = &cascade->ht16c21;

	if (early)
		regs->lost = "a read while the pointer is unknown";
	else if (regs->pending)
		cascade->error = "a command ends without its value";

	regs->pending = 0;
}

/* The pointer is never forgotten: other drivers read after a STOP. */
static void ht16c21_bus_stop(struct sim_cascade *cascade)
{
	cascade->ht16c21.commanded = false;
}

static unsigned int ht16c21_check_view(struct sim_cascade *cascade)
{
	u64 shown = BIT_ULL(DIV_ROUND_UP(shown_bits(cascade), 8)) - 1;

	return ht16c21_is_on(cascade) && (shown & ~cascade->chips[0].written[0]);
}

/* In both layouts, the RAM's bits count up through the backplanes and then the outputs. */
static void ht16c21_draw(const struct sim_cascade *cascade, unsigned int sub,
			 enum pcflcd_sim_phase phase, unsigned long *lit)
{
	if (!ht16c21_is_on(cascade) || (cascade->ht16c21.blink && phase == PCFLCD_SIM_OTHER_PHASE))
		return;

	for (unsigned int bit = 0; bit < shown_bits(cascade); bit++)
		if (cascade->chips[0].ram[bit / 8] & BIT(bit % 8))
			__set_bit(first_pin(cascade) * ht16c21_mux(cascade) + bit, lit);
}

static unsigned int ht16c21_registers(const struct sim_cascade *cascade, unsigned int sub,
				      struct sim_register *list)
{
	static const char * const hertz[] = { "0", "2", "1", "0.5" };
	const struct sim_ht16c21_registers *regs = &cascade->ht16c21;
	const struct sim_register all[] = {
		{ "enabled", ht16c21_is_on(cascade) },
		{ "mux", regs->mux },
		{ "bias", regs->bias },
		{ "pointer", regs->pointer, sim_unknown_if(regs->lost) },
		{ "blink", .word = regs->blink_known ? hertz[regs->blink] : "unknown" },
		{ "frame_rate", regs->frame_rate, sim_unknown_if(!regs->frame_rate) },
		{ "oscillator", .word = regs->system & SYSTEM_OSCILLATOR ? "internal" : "off" },
		{ "vlcd", .word = sim_vlcd_words[regs->vlcd] },
		{ "step", regs->step },
	};

	memcpy(list, all, sizeof(all));
	return ARRAY_SIZE(all);
}

const struct sim_family sim_ht16c21_family = {
	.power_on = ht16c21_power_on,
	.brown_out = ht16c21_brown_out,
	.answers_read = ht16c21_answers_read,
	.command = ht16c21_command,
	.write = ht16c21_write,
	.read = ht16c21_read,
	.stop = ht16c21_stop,
	.bus_stop = ht16c21_bus_stop,
	.check_view = ht16c21_check_view,
	.is_on = ht16c21_is_on,
	.mux = ht16c21_mux,
	.draw = ht16c21_draw,
	.registers = ht16c21_registers,
};
