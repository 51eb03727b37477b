// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574A is no LCD driver, but a port expander at the same addresses.
 * Every byte sets its eight pins, so to the wire each is a command. A pin that
 * is set high is only weakly so, and reads low if the board pulls it down.
 */
#include <linux/bitmap.h>

#include "../chip.h"

#define PINS	8

static void pcf8574a_power_on(struct sim_cascade *cascade)
{
	cascade->chips[0].ram[0] = GENMASK(PINS - 1, 0);
}

static void pcf8574a_command(struct sim_cascade *cascade, u8 byte)
{
	cascade->chips[0].ram[0] = byte;
}

static bool pcf8574a_answers_read(const struct sim_cascade *cascade)
{
	return true;
}

static u8 pcf8574a_read(struct sim_cascade *cascade)
{
	return cascade->chips[0].ram[0] & ~cascade->pulled_down;
}

/* It has no glass to harm. */
static bool pcf8574a_is_on(const struct sim_cascade *cascade)
{
	return false;
}

static unsigned int pcf8574a_mux(const struct sim_cascade *cascade)
{
	return 1;
}

static void pcf8574a_draw(const struct sim_cascade *cascade, unsigned int sub,
			  enum pcflcd_sim_phase phase, unsigned long *lit)
{
	bitmap_write(lit, cascade->chips[0].ram[0], 0, PINS);
}

static unsigned int pcf8574a_registers(const struct sim_cascade *cascade, unsigned int sub,
				       struct sim_register *list)
{
	list[0] = (struct sim_register) { "port", cascade->chips[0].ram[0] };

	return 1;
}

const struct sim_family sim_pcf8574a_family = {
	.power_on = pcf8574a_power_on,
	.answers_read = pcf8574a_answers_read,
	.command = pcf8574a_command,
	.read = pcf8574a_read,
	.is_on = pcf8574a_is_on,
	.mux = pcf8574a_mux,
	.draw = pcf8574a_draw,
	.registers = pcf8574a_registers,
};
