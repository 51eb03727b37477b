// SPDX-License-Identifier: GPL-2.0
/*
 * NXP PCF8576 and relatives: segment LCD drivers for 1 to 4 backplanes. The
 * PCF85134 has the same RAM layout and commands, but puts control bytes before
 * commands and data instead of using a continuation bit.
 *
 * Written from these data sheets:
 *
 * - Philips PCF8576, product specification of 2 October 2001
 * - NXP PCF8576C, rev. 13, 16 December 2013, sections 1 to 10
 * - BL55077, version 1.0
 * - BL55066, revision not recorded
 *
 * For the PCF8576D (rev. 15.1), PCF8562 (rev. 6), PCF85162 (rev. 5), PCF85176 (rev. 2),
 * PCA85176 and PCA8576C, only single pages of the data sheets were available.
 * The PCF8566 is known from the data sheet of its twin, the BL55066, and from another
 * driver. The PCF85134 and PCF8534A are known from other drivers that agree with each
 * other, and from pages of the data sheet of the related PCF8533.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/chip.h"

#define PCF8576_MODE		0x40
#define PCF8576_MODE_LP		BIT(4)
#define PCF8576_MODE_ENABLE	BIT(3)
#define PCF8576_MODE_HALF_BIAS	BIT(2)
#define PCF8576_MODE_MUX	GENMASK(1, 0)
#define PCF8576_SELECT		0x60
#define PCF8576_BLINK		0x70
#define PCF8576_BLINK_ALTERNATE	BIT(2)
#define PCF8576_BANK		0x78
#define PCF8576_BANK_INPUT	BIT(1)
#define PCF8576_BANK_OUTPUT	BIT(0)
#define PCF8576_BANK_BOTH	(PCF8576_BANK_INPUT | PCF8576_BANK_OUTPUT)

/* The range of the internal oscillator, in normal mode and in power-saving (LP) mode. */
#define PCF8576_OSC_MIN_HZ	125000
#define PCF8576_OSC_MAX_HZ	288000
#define PCF8576_OSC_LP_MIN_HZ	21000
#define PCF8576_OSC_LP_MAX_HZ	48000

#define PCF8576_SUBADDRESSES	8
#define PCF8576_COMMANDS_BEFORE_DATA	(BIT(PCFLCD_MODE) | BIT(PCFLCD_BANK) | BIT(PCFLCD_SELECT))

#define PCF85134_CONTROL_CONTINUE	BIT(7)
#define PCF85134_CONTROL_DATA		BIT(6)
/* Set in every command but the pointer. The PCF8576 has its continuation bit here. */
#define PCF85134_NOT_POINTER		BIT(7)

static unsigned int pcf8576_subaddresses(unsigned int mux)
{
	return PCF8576_SUBADDRESSES;
}

static bool pcf8576_has_banks(const struct pcflcd_cascade *cascade)
{
	return cascade->mux <= 2;
}

/*
 * Return whether the chip blinks at the rates that its data sheet gives. The chip
 * derives the rates from its clock, so an external clock must lie within the range of
 * the internal oscillator. We know that range only for the chips with an LP bit.
 */
static bool pcf8576_blink_rates_are_valid(const struct pcflcd_cascade *cascade)
{
	unsigned long hz = cascade->clock_hz;

	if (!hz)
		return true;
	if (!cascade->variant->has_power_saving)
		return false;

	if (cascade->power_saving)
		return hz >= PCF8576_OSC_LP_MIN_HZ && hz <= PCF8576_OSC_LP_MAX_HZ;

	return hz >= PCF8576_OSC_MIN_HZ && hz <= PCF8576_OSC_MAX_HZ;
}

/*
 * Describe the RAM: each column (RAM address) holds one output. At 1:1 and 1:2
 * the RAM has room for two pictures, or banks. At 1:2, for example, bank 0 is
 * bits 0 and 1 of each column, and bank 1 is bits 2 and 3.
 */
static void pcf8576_describe(const struct pcflcd_cascade *cascade,
			     struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = pcf8576_has_banks(cascade) ? 2 : 1;
	caps->statuses = BIT(PCFLCD_STATUS_OFF);
	/*
	 * PCFLCD_STATUS_KEEP sends data without a mode command. A chip that was reset is
	 * at 1:4, so it would store that data wrongly for any other mux rate.
	 */
	if (cascade->mux == 4)
		caps->statuses |= BIT(PCFLCD_STATUS_KEEP);
	caps->has_blinker = pcf8576_blink_rates_are_valid(cascade);

	ram->columns = cascade->variant->outputs;
	for (unsigned int bank = 0; bank < caps->banks; bank++)
		ram->modes[0][bank] = GENMASK(cascade->mux - 1, 0) << (bank * cascade->mux);
	ram->msb_first = true;
	ram->max_gap = 2;
}

static void pcf8576_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			   unsigned int slot, u32 *columns)
{
	for (unsigned int pin = 0; pin < cascade->variant->outputs; pin++) {
		columns[pin] = pcflcd_pin(cascade, frame->banks[0], slot, pin);
		if (pcf8576_has_banks(cascade))
			columns[pin] |= pcflcd_pin(cascade, frame->banks[1], slot, pin) <<
					cascade->mux;
	}
}

static u8 pcf8576_mode_command(const struct pcflcd_cascade *cascade, enum pcflcd_status status)
{
	/* The mux field is the number of backplanes, except that 4 is written as 0. */
	u8 mode = PCF8576_MODE | (cascade->mux & PCF8576_MODE_MUX);

	if (cascade->power_saving)
		mode |= PCF8576_MODE_LP;
	if (cascade->bias == 2)
		mode |= PCF8576_MODE_HALF_BIAS;
	if (status == PCFLCD_STATUS_ON)
		mode |= PCF8576_MODE_ENABLE;

	return mode;
}

static bool pcf8576_shows_bank(s16 bank_command, unsigned int bank)
{
	return bank_command != PCFLCD_UNSET && (bank_command & PCF8576_BANK_OUTPUT) == bank;
}

static void pcf8576_configure(const struct pcflcd_cascade *cascade,
			      const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	s16 *command = registers->command;

	if (frame->status != PCFLCD_STATUS_KEEP)
		command[PCFLCD_MODE] = pcf8576_mode_command(cascade, frame->status);

	/* The chip's codes for the blink rates are the values of enum pcflcd_blinker. */
	command[PCFLCD_BLINK] = PCF8576_BLINK | frame->blinker |
				(frame->alternate ? PCF8576_BLINK_ALTERNATE : 0);

	/* When the output bank changes, make it the input bank too: it is likely written next. */
	if (pcf8576_has_banks(cascade) && !pcf8576_shows_bank(command[PCFLCD_BANK], frame->shown))
		command[PCFLCD_BANK] = PCF8576_BANK | (frame->shown ? PCF8576_BANK_BOTH : 0);
}

static void pcf8576_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
				unsigned int column, u32 stripe, struct pcflcd_registers *registers)
{
	s16 *command = registers->command;

	if (pcf8576_has_banks(cascade)) {
		bool is_first_bank = stripe & BIT(0);

		if (is_first_bank)
			command[PCFLCD_BANK] &= ~PCF8576_BANK_INPUT;
		else
			command[PCFLCD_BANK] |= PCF8576_BANK_INPUT;
	}
	command[PCFLCD_SELECT] = PCF8576_SELECT | subaddress;
	command[PCFLCD_POINTER] = column;
}

static const struct pcflcd_family pcf8576_family = {
	.mux_rates = GENMASK_ULL(4, 1),
	.default_mux = 4,
	.max_addresses = 2,
	.min_bias = 2,
	.max_bias = 3,
	.can_pace = true,
	.commands_before_data = PCF8576_COMMANDS_BEFORE_DATA,
	.subaddresses = pcf8576_subaddresses,
	.default_element = pcflcd_example_element,
	.describe = pcf8576_describe,
	.encode = pcf8576_encode,
	.configure = pcf8576_configure,
	.set_pointer = pcf8576_set_pointer,
};

static void pcf85134_describe(const struct pcflcd_cascade *cascade,
			      struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	pcf8576_describe(cascade, caps, ram);
	/* A new transfer also costs two control bytes, before the pointer and before the data. */
	ram->max_gap += 2;
}

/*
 * Write each command to @bytes after its own control byte, and then one control
 * byte for all the data, if data follows. Return the number of bytes.
 */
static unsigned int pcf85134_header(const struct pcflcd_registers *registers, unsigned long kinds,
				    u8 *bytes)
{
	bool has_data = kinds & BIT(PCFLCD_POINTER);
	unsigned int len = 0, kind;

	for_each_set_bit(kind, &kinds, PCFLCD_COMMANDS) {
		bool more_follows = has_data || kind < __fls(kinds);

		bytes[len++] = more_follows ? PCF85134_CONTROL_CONTINUE : 0;
		bytes[len++] = registers->command[kind] |
			       (kind == PCFLCD_POINTER ? 0 : PCF85134_NOT_POINTER);
	}
	if (has_data)
		bytes[len++] = PCF85134_CONTROL_DATA;

	return len;
}

static const struct pcflcd_family pcf85134_family = {
	.mux_rates = GENMASK_ULL(4, 1),
	.default_mux = 4,
	.max_addresses = 2,
	.min_bias = 2,
	.max_bias = 3,
	.commands_before_data = PCF8576_COMMANDS_BEFORE_DATA,
	.subaddresses = pcf8576_subaddresses,
	.default_element = pcflcd_example_element,
	.describe = pcf85134_describe,
	.encode = pcf8576_encode,
	.configure = pcf8576_configure,
	.set_pointer = pcf8576_set_pointer,
	.header = pcf85134_header,
};

/* The BL55077 is like the PCF8576C, but is not known to pass data on into the next chip. */
static const struct pcflcd_variant bl55077 = {
	.family = &pcf8576_family,
	.address = 0x38,
	.outputs = 40,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.has_power_saving = true,
};

static const struct pcflcd_variant pcf8562 = {
	.family = &pcf8576_family,
	.address = 0x38,
	.outputs = 32,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct pcflcd_variant pcf8566 = {
	.family = &pcf8576_family,
	.address = 0x3e,
	.outputs = 24,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.has_power_saving = true,
	.runs_on = true,
};

static const struct pcflcd_variant pcf8576 = {
	.family = &pcf8576_family,
	.address = 0x38,
	.outputs = 40,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.has_power_saving = true,
	.runs_on = true,
};

static const struct pcflcd_variant pcf8576d = {
	.family = &pcf8576_family,
	.address = 0x38,
	.outputs = 40,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
	.runs_on = true,
};

static const struct pcflcd_variant pcf85134 = {
	.family = &pcf85134_family,
	.address = 0x38,
	.outputs = 60,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

/* "pcflcd scan" lists the chips in this order, the most common first. */
static const struct i2c_device_id pcf8576_ids[] = {
	{ .name = "pcf8576", .driver_data = (kernel_ulong_t)&pcf8576 },
	{ .name = "pcf8576c", .driver_data = (kernel_ulong_t)&pcf8576 },
	{ .name = "pcf8576d", .driver_data = (kernel_ulong_t)&pcf8576d },
	{ .name = "pcf85176", .driver_data = (kernel_ulong_t)&pcf8576d },
	{ .name = "pcf8562", .driver_data = (kernel_ulong_t)&pcf8562 },
	{ .name = "pcf85162", .driver_data = (kernel_ulong_t)&pcf8562 },
	{ .name = "pcf8566", .driver_data = (kernel_ulong_t)&pcf8566 },
	{ .name = "pca8576c", .driver_data = (kernel_ulong_t)&pcf8576 },
	{ .name = "pca85176", .driver_data = (kernel_ulong_t)&pcf8576d },
	{ .name = "bl55077", .driver_data = (kernel_ulong_t)&bl55077 },
	{ .name = "bl55066", .driver_data = (kernel_ulong_t)&pcf8566 },
	{ .name = "pcf85134", .driver_data = (kernel_ulong_t)&pcf85134 },
	{ .name = "pcf8534a", .driver_data = (kernel_ulong_t)&pcf85134 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8576_ids);

static const struct of_device_id pcf8576_of_ids[] = {
	{ .compatible = "belling,bl55077", .data = &bl55077 },
	{ .compatible = "nxp,pcf8534a", .data = &pcf85134 },
	{ .compatible = "nxp,pcf8562", .data = &pcf8562 },
	{ .compatible = "nxp,pcf8566", .data = &pcf8566 },
	{ .compatible = "nxp,pcf8576", .data = &pcf8576 },
	{ .compatible = "nxp,pcf8576c", .data = &pcf8576 },
	{ .compatible = "nxp,pcf8576d", .data = &pcf8576d },
	{ .compatible = "nxp,pcf85134", .data = &pcf85134 },
	{ .compatible = "nxp,pcf85162", .data = &pcf8562 },
	{ .compatible = "nxp,pcf85176", .data = &pcf8576d },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8576_of_ids);

static struct i2c_driver pcf8576_driver = {
	.driver = {
		.name = "pcf8576",
		.of_match_table = pcf8576_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8576_ids,
};
module_i2c_driver(pcf8576_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8576 segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
