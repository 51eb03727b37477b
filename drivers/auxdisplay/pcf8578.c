// SPDX-License-Identifier: GPL-2.0
/*
 * NXP PCF8578 and PCF8579: row and column drivers for dot matrix LCDs.
 *
 * Written from the Philips product specifications of the PCF8578 (14 April 2003)
 * and the PCF8579 (September 1995). Their figures were not available, so the bit
 * order of a data byte (bit 0 is the top row) was taken from fonts in other firmware.
 *
 * The data sheets call the four bytes at an X address banks 0 to 3. This file calls
 * them bytes, and a bank is one whole picture, as in the rest of pcflcd. At 1:16,
 * for example, the RAM holds two banks of two bytes each. Only "start bank" keeps
 * the data sheets' meaning: it is the byte that is shown at the top of the glass.
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/chip.h"

#define PCF8578_MODE		0x40
#define PCF8578_MODE_MIXED	BIT(4)
#define PCF8578_MODE_BLANK	0x00
#define PCF8578_MODE_NORMAL	0x04
#define PCF8578_MODE_ALL_ON	0x08
#define PCF8578_MODE_INVERSE	0x0c
#define PCF8578_MODE_MUX	GENMASK(1, 0)
#define PCF8578_SELECT		0x60
#define PCF8578_ACCESS		0x70
#define PCF8578_ACCESS_MODE	GENMASK(3, 2)
#define PCF8578_ACCESS_Y	GENMASK(1, 0)
#define PCF8578_START_BANK	0x7c

#define PCF8578_SUBADDRESSES	16
#define PCF8578_COLUMNS		40
#define PCF8578_ROWS		32

static unsigned int pcf8578_subaddresses(unsigned int mux)
{
	return PCF8578_SUBADDRESSES;
}

static unsigned int pcf8578_backplane_pins(const struct pcflcd_cascade *cascade)
{
	return cascade->variant->mixed_mode ? cascade->mux : 0;
}

/* Describe the RAM: each column holds the four bytes at one X address. */
static void pcf8578_describe(const struct pcflcd_cascade *cascade,
			     struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = PCF8578_ROWS / cascade->mux;
	caps->statuses = BIT(PCFLCD_STATUS_OFF) | BIT(PCFLCD_STATUS_INVERSE) |
			 BIT(PCFLCD_STATUS_TEST);
	/* A reset puts a PCF8578 in row mode, where it stores no data until the mode is set. */
	if (!cascade->variant->mixed_mode)
		caps->statuses |= BIT(PCFLCD_STATUS_KEEP);

	*ram = (struct pcflcd_ram) {
		.columns = PCF8578_COLUMNS,
		.modes = {
			/* Character access: one byte at each X address */
			{ 0x000000ff, 0x0000ff00, 0x00ff0000, 0xff000000 },
			/*
			 * Half-graphic access: two bytes at each X address. It is known to
			 * work only from byte 0, so bytes 2 and 3 use character access.
			 */
			{ 0x0000ffff, 0x00ff0000, 0xff000000 },
			/* Full-graphic access: all four bytes at each X address */
			{ 0xffffffff },
		},
		/* Only at 1:32 is the picture known to wrap from byte 3 to byte 0. */
		.has_start_bank = cascade->mux == PCF8578_ROWS,
		.max_gap = 2,
	};
}

static void pcf8578_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			   unsigned int slot, u32 *columns)
{
	unsigned int banks = PCF8578_ROWS / cascade->mux;

	for (unsigned int x = 0; x < PCF8578_COLUMNS; x++) {
		columns[x] = 0;
		for (unsigned int bank = 0; bank < banks; bank++) {
			u32 dots = pcflcd_pin(cascade, frame->banks[bank], slot, x);

			columns[x] |= dots << (bank * cascade->mux);
		}
	}
}

static void pcf8578_configure(const struct pcflcd_cascade *cascade,
			      const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	static const u8 statuses[] = {
		[PCFLCD_STATUS_ON] = PCF8578_MODE_NORMAL,
		[PCFLCD_STATUS_OFF] = PCF8578_MODE_BLANK,
		[PCFLCD_STATUS_INVERSE] = PCF8578_MODE_INVERSE,
		[PCFLCD_STATUS_TEST] = PCF8578_MODE_ALL_ON,
	};
	unsigned int bytes_per_bank = cascade->mux / BITS_PER_BYTE;
	unsigned int top_byte = frame->start_bank + frame->shown * bytes_per_bank;
	s16 *command = registers->command;

	/* The mux field is the number of rows divided by 8, except that 4 is written as 0. */
	if (frame->status != PCFLCD_STATUS_KEEP)
		command[PCFLCD_MODE] = PCF8578_MODE | statuses[frame->status] |
				       (bytes_per_bank & PCF8578_MODE_MUX) |
				       (cascade->variant->mixed_mode ? PCF8578_MODE_MIXED : 0);

	command[PCFLCD_BANK] = PCF8578_START_BANK | top_byte;
}

static void pcf8578_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
				unsigned int column, u32 stripe, struct pcflcd_registers *registers)
{
	unsigned int stripe_bytes = hweight32(stripe) / BITS_PER_BYTE;
	unsigned int first_byte = __ffs(stripe) / BITS_PER_BYTE;
	/* 1, 2 or 4 bytes a column give 0 (character), 1 (half-graphic) or 2 (full-graphic). */
	unsigned int access_mode = stripe_bytes / 2;

	registers->command[PCFLCD_ACCESS] = PCF8578_ACCESS |
					    FIELD_PREP(PCF8578_ACCESS_MODE, access_mode) |
					    FIELD_PREP(PCF8578_ACCESS_Y, first_byte);
	registers->command[PCFLCD_SELECT] = PCF8578_SELECT | subaddress;
	registers->command[PCFLCD_POINTER] = column;
}

static const struct pcflcd_family pcf8578_family = {
	.mux_rates = BIT_ULL(8) | BIT_ULL(16) | BIT_ULL(24) | BIT_ULL(32),
	.default_mux = 32,
	.max_addresses = 2,
	.commands_before_data = BIT(PCFLCD_MODE) | BIT(PCFLCD_BANK) | BIT(PCFLCD_ACCESS) |
				BIT(PCFLCD_SELECT),
	.lookalike = "an SSD1306",
	.subaddresses = pcf8578_subaddresses,
	.backplane_pins = pcf8578_backplane_pins,
	.describe = pcf8578_describe,
	.encode = pcf8578_encode,
	.configure = pcf8578_configure,
	.set_pointer = pcf8578_set_pointer,
};

static const struct pcflcd_variant pcf8578 = {
	.family = &pcf8578_family,
	.address = 0x3c,
	.outputs = PCF8578_COLUMNS,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.runs_on = true,
	.mixed_mode = true,
};

static const struct pcflcd_variant pcf8579 = {
	.family = &pcf8578_family,
	.address = 0x3c,
	.outputs = PCF8578_COLUMNS,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.runs_on = true,
};

static const struct i2c_device_id pcf8578_ids[] = {
	{ .name = "pcf8578", .driver_data = (kernel_ulong_t)&pcf8578 },
	{ .name = "pcf8579", .driver_data = (kernel_ulong_t)&pcf8579 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8578_ids);

static const struct of_device_id pcf8578_of_ids[] = {
	{ .compatible = "nxp,pcf8578", .data = &pcf8578 },
	{ .compatible = "nxp,pcf8579", .data = &pcf8579 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8578_of_ids);

static struct i2c_driver pcf8578_driver = {
	.driver = {
		.name = "pcf8578",
		.of_match_table = pcf8578_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8578_ids,
};
module_i2c_driver(pcf8578_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8578/PCF8579 dot matrix LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
