// SPDX-License-Identifier: GPL-2.0
/*
 * Rohm BU9796, BU9792 and their twins: segment LCD drivers for 4 backplanes.
 *
 * Written from Rohm's data sheet "BU9796Axxx Series", rev. 004, 18 December 2020.
 * No data sheet of the BU91796 was used: other drivers agree that it has the same
 * commands. The BU9792 is known from the data sheets of its twins, the GNV1792S
 * and the AiP31620E, and from a recording of a thermometer's firmware.
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/time64.h>

#include "pcflcd/chip.h"

#define BU9796_DISCTL			0x20
#define BU9796_DISCTL_NORMAL_DRIVE	0x02
#define BU9796_MODESET			0x40
#define BU9796_MODESET_ON		BIT(3)
#define BU9796_MODESET_HALF_BIAS	BIT(2)
#define BU9796_ICSET			0x68
#define BU9796_ICSET_RESET		BIT(1)
#define BU9796_BLKCTL			0x70
#define BU9796_APCTL			0x7c

#define BU9796_BACKPLANES		4
/* A BU9792 has 36 outputs, but its twins turn any higher pointer than this into 0. */
#define BU9796_MAX_POINTER		19
#define BU9796_SLOWEST_FRAME_HZ		56

/* Describe the RAM: each column (RAM address) holds one output's bits for four backplanes. */
static void bu9796_describe(const struct pcflcd_cascade *cascade,
			    struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = 1;
	caps->statuses = BIT(PCFLCD_STATUS_OFF) | BIT(PCFLCD_STATUS_KEEP);
	caps->has_blinker = true;

	ram->columns = cascade->variant->outputs;
	ram->max_pointer = BU9796_MAX_POINTER;
	ram->modes[0][0] = GENMASK(BU9796_BACKPLANES - 1, 0);
	ram->msb_first = true;
	ram->max_gap = 2;
}

static void bu9796_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			  unsigned int slot, u32 *columns)
{
	for (unsigned int pin = 0; pin < cascade->variant->outputs; pin++)
		columns[pin] = pcflcd_pin(cascade, frame->banks[0], slot, pin);
}

static void bu9796_configure(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			     struct pcflcd_registers *registers)
{
	static const u8 blink_codes[] = {
		[PCFLCD_BLINKER_HALF_HZ] = 1,
		[PCFLCD_BLINKER_1HZ] = 2,
		[PCFLCD_BLINKER_2HZ] = 3,
	};
	s16 *command = registers->command;

	/*
	 * These three settings keep their reset values. They are set here so that the
	 * periodic refresh sends them again, in case electrical noise has corrupted them.
	 */
	command[PCFLCD_CLOCK] = BU9796_ICSET;
	command[PCFLCD_WAVEFORM] = BU9796_DISCTL | BU9796_DISCTL_NORMAL_DRIVE;
	command[PCFLCD_OVERRIDE] = BU9796_APCTL;

	if (frame->status != PCFLCD_STATUS_KEEP)
		command[PCFLCD_MODE] = BU9796_MODESET |
				       (cascade->bias == 2 ? BU9796_MODESET_HALF_BIAS : 0) |
				       (frame->status == PCFLCD_STATUS_ON ? BU9796_MODESET_ON : 0);

	command[PCFLCD_BLINK] = BU9796_BLKCTL | blink_codes[frame->blinker];
}

static void bu9796_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
			       unsigned int column, u32 stripe, struct pcflcd_registers *registers)
{
	registers->command[PCFLCD_POINTER] = column;
}

static const struct pcflcd_family bu9796_family = {
	.mux_rates = BIT_ULL(BU9796_BACKPLANES),
	.default_mux = BU9796_BACKPLANES,
	.max_addresses = 1,
	.min_bias = 2,
	.max_bias = 3,
	/*
	 * The chip may get an external clock only after the ICSET command has selected it,
	 * but the core starts the clock before it powers the chip.
	 */
	.no_clock = true,
	.reset = BU9796_ICSET | BU9796_ICSET_RESET,
	/* After "display off", the chip finishes its scan of the glass and adds a blank scan. */
	.off_us = 2 * USEC_PER_SEC / BU9796_SLOWEST_FRAME_HZ,
	.default_element = pcflcd_example_element,
	.describe = bu9796_describe,
	.encode = bu9796_encode,
	.configure = bu9796_configure,
	.set_pointer = bu9796_set_pointer,
};

static const struct pcflcd_variant bu9792 = {
	.family = &bu9796_family,
	.address = 0x3e,
	.outputs = 36,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct pcflcd_variant bu9796 = {
	.family = &bu9796_family,
	.address = 0x3e,
	.outputs = 20,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct i2c_device_id bu9796_ids[] = {
	{ .name = "bu9796", .driver_data = (kernel_ulong_t)&bu9796 },
	{ .name = "bu91796", .driver_data = (kernel_ulong_t)&bu9796 },
	{ .name = "bu9792", .driver_data = (kernel_ulong_t)&bu9792 },
	{ .name = "bu9797", .driver_data = (kernel_ulong_t)&bu9792 },
	{ .name = "bl55072a", .driver_data = (kernel_ulong_t)&bu9792 },
	{ .name = "aip31620e", .driver_data = (kernel_ulong_t)&bu9792 },
	{ .name = "gnv1792s", .driver_data = (kernel_ulong_t)&bu9792 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, bu9796_ids);

static const struct of_device_id bu9796_of_ids[] = {
	{ .compatible = "rohm,bu9792", .data = &bu9792 },
	{ .compatible = "rohm,bu9796", .data = &bu9796 },
	{ .compatible = "rohm,bu91796", .data = &bu9796 },
	{ }
};
MODULE_DEVICE_TABLE(of, bu9796_of_ids);

static struct i2c_driver bu9796_driver = {
	.driver = {
		.name = "bu9796",
		.of_match_table = bu9796_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = bu9796_ids,
};
module_i2c_driver(bu9796_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("Rohm BU9796 segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
