// SPDX-License-Identifier: GPL-2.0
/*
 * NXP PCF8551, PCA8551 and PCA8561: segment LCD drivers for 1 to 4 backplanes.
 * These chips have numbered registers instead of commands.
 *
 * No whole data sheet was available. This file was written from single pages of
 * NXP's PCF8551 and PCA8551 data sheets, whose revisions were not recorded. The
 * register layout, and all facts about the PCA8561, come from other drivers that
 * agree with each other. Only one source says that the RAM layout is the same at
 * every mux rate.
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/string.h>

#include "pcflcd/chip.h"

#define PCF8551_RESET			0x00
#define PCF8551_RESET_KEY		0x2c
#define PCF8551_DEVICE			0x01
#define PCF8551_DEVICE_64HZ		BIT(2)
#define PCF8551_DEVICE_EXTERNAL_CLOCK	BIT(1)
#define PCF8551_DISPLAY1		0x02
#define PCF8551_DISPLAY1_MUX		GENMASK(3, 2)
#define PCF8551_DISPLAY1_HALF_BIAS	BIT(1)
#define PCF8551_DISPLAY1_ON		BIT(0)
#define PCF8551_DISPLAY2		0x03
#define PCF8551_DISPLAY2_BLINK		GENMASK(2, 1)
#define PCF8551_RAM			0x04

#define PCF8551_BACKPLANES		4

/* Return the number of RAM registers for each backplane. The mux rate does not change it. */
static unsigned int pcf8551_regs_per_backplane(const struct pcflcd_cascade *cascade)
{
	return BITS_TO_BYTES(cascade->variant->outputs);
}

/*
 * Describe the RAM: each column is one register, which holds eight outputs on one
 * backplane. All registers of backplane 0 come first, then those of backplane 1.
 */
static void pcf8551_describe(const struct pcflcd_cascade *cascade,
			     struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = 1;
	caps->statuses = BIT(PCFLCD_STATUS_OFF) | BIT(PCFLCD_STATUS_KEEP);
	/* The blink rates are known only for the internal oscillator. */
	caps->has_blinker = !cascade->clock_hz;

	ram->columns = PCF8551_BACKPLANES * pcf8551_regs_per_backplane(cascade);
	ram->modes[0][0] = U8_MAX;
	ram->max_gap = 2;
}

static void pcf8551_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			   unsigned int slot, u32 *columns)
{
	unsigned int stride = pcf8551_regs_per_backplane(cascade);

	memset32(columns, 0, PCF8551_BACKPLANES * stride);

	for (unsigned int pin = 0; pin < cascade->variant->outputs; pin++) {
		unsigned long lit = pcflcd_pin(cascade, frame->banks[0], slot, pin);
		u32 *bp0_column = &columns[pin / BITS_PER_BYTE];
		unsigned int backplane;

		for_each_set_bit(backplane, &lit, PCF8551_BACKPLANES)
			bp0_column[backplane * stride] |= BIT(pin % BITS_PER_BYTE);
	}
}

static void pcf8551_configure(const struct pcflcd_cascade *cascade,
			      const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	static const u8 blink_codes[] = {
		[PCFLCD_BLINKER_HALF_HZ] = 1,
		[PCFLCD_BLINKER_1HZ] = 2,
		[PCFLCD_BLINKER_2HZ] = 3,
	};
	unsigned int unused_backplanes = PCF8551_BACKPLANES - cascade->mux;
	bool on = frame->status == PCFLCD_STATUS_ON;
	s16 *command = registers->command;

	command[PCFLCD_CLOCK] = PCF8551_DEVICE_64HZ |
				(cascade->clock_hz ? PCF8551_DEVICE_EXTERNAL_CLOCK : 0);

	if (frame->status != PCFLCD_STATUS_KEEP)
		command[PCFLCD_MODE] = FIELD_PREP(PCF8551_DISPLAY1_MUX, unused_backplanes) |
				       (cascade->bias == 2 ? PCF8551_DISPLAY1_HALF_BIAS : 0) |
				       (on ? PCF8551_DISPLAY1_ON : 0);

	command[PCFLCD_BLINK] = FIELD_PREP(PCF8551_DISPLAY2_BLINK, blink_codes[frame->blinker]);
}

static void pcf8551_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
				unsigned int column, u32 stripe, struct pcflcd_registers *registers)
{
	registers->command[PCFLCD_POINTER] = PCF8551_RAM + column;
}

/*
 * Write the start of a transfer to @bytes, and return its length. The start is a
 * register number and, for a setting, its value. For RAM data, the pointer
 * command is itself the register number. A transfer has only one register number,
 * so return PCFLCD_CANNOT_COMBINE if the mask @kinds has more than one command.
 */
static unsigned int pcf8551_header(const struct pcflcd_registers *registers, unsigned long kinds,
				   u8 *bytes)
{
	static const u8 reg_of_kind[PCFLCD_COMMANDS] = {
		[PCFLCD_RESET] = PCF8551_RESET,
		[PCFLCD_CLOCK] = PCF8551_DEVICE,
		[PCFLCD_MODE] = PCF8551_DISPLAY1,
		[PCFLCD_BLINK] = PCF8551_DISPLAY2,
	};
	unsigned int kind = __ffs(kinds), len = 0;

	if (kinds != BIT(kind))
		return PCFLCD_CANNOT_COMBINE;

	if (kind != PCFLCD_POINTER)
		bytes[len++] = reg_of_kind[kind];
	bytes[len++] = registers->command[kind];

	return len;
}

static const struct pcflcd_family pcf8551_family = {
	.mux_rates = GENMASK_ULL(PCF8551_BACKPLANES, 1),
	.default_mux = PCF8551_BACKPLANES,
	.max_addresses = 1,
	.min_bias = 2,
	.max_bias = 3,
	.reset = PCF8551_RESET_KEY,
	.single_byte_reads = true,
	.lookalike = "a PCF8576 or an HT16C21",
	.default_element = pcflcd_example_element,
	.describe = pcf8551_describe,
	.encode = pcf8551_encode,
	.configure = pcf8551_configure,
	.set_pointer = pcf8551_set_pointer,
	.header = pcf8551_header,
};

static const struct pcflcd_variant pcf8551 = {
	.family = &pcf8551_family,
	.address = 0x38,
	.outputs = 36,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct pcflcd_variant pca8561 = {
	.family = &pcf8551_family,
	.address = 0x38,
	.outputs = 18,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct i2c_device_id pcf8551_ids[] = {
	{ .name = "pcf8551", .driver_data = (kernel_ulong_t)&pcf8551 },
	{ .name = "pca8551", .driver_data = (kernel_ulong_t)&pcf8551 },
	{ .name = "pca8561", .driver_data = (kernel_ulong_t)&pca8561 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8551_ids);

static const struct of_device_id pcf8551_of_ids[] = {
	{ .compatible = "nxp,pca8551", .data = &pcf8551 },
	{ .compatible = "nxp,pca8561", .data = &pca8561 },
	{ .compatible = "nxp,pcf8551", .data = &pcf8551 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8551_of_ids);

static struct i2c_driver pcf8551_driver = {
	.driver = {
		.name = "pcf8551",
		.of_match_table = pcf8551_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8551_ids,
};
module_i2c_driver(pcf8551_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8551 segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
