// SPDX-License-Identifier: GPL-2.0
/*
 * Holtek HT16C21 and HT16C22, and the Vinka VK2C21: segment LCD drivers for 4
 * backplanes, or 8 on an HT16C21. The two chips have the same RAM layout and
 * settings, but encode their commands differently.
 *
 * No whole data sheet was available. This file was written from single pages of
 * Holtek's data sheets, from the data sheet of the larger HT16C24A (rev. 1.00),
 * which has the HT16C21's commands, and from other drivers that agree with each
 * other. No source shows two commands in one transfer, so each gets its own.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/chip.h"

/* On an HT16C21, a byte with the value follows each of these commands. */
#define HT16C21_POINTER			0x80
#define HT16C21_DRIVE			0x82
#define HT16C21_DRIVE_MUX8		BIT(1)
#define HT16C21_DRIVE_QUARTER_BIAS	BIT(0)
#define HT16C21_SYSTEM			0x84
#define HT16C21_SYSTEM_OSCILLATOR	BIT(1)
#define HT16C21_SYSTEM_ON		BIT(0)
#define HT16C21_FRAME			0x86
#define HT16C21_FRAME_80HZ		0x00
#define HT16C21_BLINK			0x88
#define HT16C21_VOLTAGE			0x8a

/* On an HT16C22, a command and its value are one byte. The pointer's command is 0. */
#define HT16C22_VOLTAGE			0x40
#define HT16C22_MODE			0x80
#define HT16C22_MODE_OSCILLATOR		BIT(3)
#define HT16C22_MODE_ON			BIT(2)
#define HT16C22_MODE_HALF_BIAS		BIT(0)
#define HT16C22_BLINK			0xc0

/* Both chips have these bits in the value of the voltage command. */
#define HT16C21_VOLTAGE_PIN_IS_OUTPUT	BIT(5)
#define HT16C21_VOLTAGE_INTERNAL	BIT(4)
#define HT16C21_VOLTAGE_STEP		GENMASK(3, 0)

/* The number of pins that are always backplanes */
#define HT16C21_BACKPLANES		4

/* At 1:8, the pins SEG0 to SEG3 drive backplanes 4 to 7, and have no place in the RAM. */
static unsigned int ht16c21_backplane_pins(const struct pcflcd_cascade *cascade)
{
	return cascade->mux - HT16C21_BACKPLANES;
}

static unsigned int ht16c21_ram_bytes(const struct pcflcd_cascade *cascade)
{
	unsigned int pins = cascade->variant->outputs - ht16c21_backplane_pins(cascade);

	return pins * cascade->mux / BITS_PER_BYTE;
}

/* At 1:8, the default glass has a digit on each output, with a to g and the point in order. */
static unsigned int ht16c21_default_element(unsigned int mux, unsigned int digit,
					    unsigned int segment)
{
	if (mux == HT16C21_BACKPLANES)
		return pcflcd_example_element(mux, digit, segment);

	return digit * mux + segment;
}

/*
 * Describe the RAM: each column is one byte, which holds two outputs at 1:4 and one at 1:8.
 * PCFLCD_STATUS_KEEP is left out, because a chip that has been reset has its oscillator
 * off, and is not known to store data in that state.
 */
static void ht16c22_describe(const struct pcflcd_cascade *cascade,
			     struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = 1;
	caps->statuses = BIT(PCFLCD_STATUS_OFF);
	caps->has_blinker = true;
	caps->has_contrast = cascade->vlcd == PCFLCD_VLCD_INTERNAL;

	ram->columns = ht16c21_ram_bytes(cascade);
	ram->modes[0][0] = U8_MAX;
	ram->max_gap = 2;
}

static void ht16c21_describe(const struct pcflcd_cascade *cascade,
			     struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	ht16c22_describe(cascade, caps, ram);
	/* A new transfer costs a byte more, because the pointer takes two. */
	ram->max_gap = 3;
}

static void ht16c21_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			   unsigned int slot, u32 *columns)
{
	unsigned int pin = ht16c21_backplane_pins(cascade);

	for (unsigned int byte = 0; byte < ht16c21_ram_bytes(cascade); byte++) {
		columns[byte] = 0;
		for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit += cascade->mux)
			columns[byte] |= pcflcd_pin(cascade, frame->banks[0], slot, pin++) << bit;
	}
}

/*
 * Set the voltage command, whose fixed bits are @opcode. A value that does not suit
 * the board works against its wiring, so send none if the wiring is unknown.
 */
static void ht16c21_set_voltage(const struct pcflcd_cascade *cascade,
				const struct pcflcd_frame *frame, u8 opcode, s16 *command)
{
	/* Step 0 gives the glass all of VDD, and each further step gives it less. */
	u8 step = PCFLCD_MAX_CONTRAST - frame->contrast;

	switch (cascade->vlcd) {
	case PCFLCD_VLCD_INTERNAL:
		*command = opcode | HT16C21_VOLTAGE_PIN_IS_OUTPUT | HT16C21_VOLTAGE_INTERNAL | step;
		break;
	case PCFLCD_VLCD_RESISTOR:
		*command = opcode | HT16C21_VOLTAGE_STEP;
		break;
	case PCFLCD_VLCD_VDD:
		*command = opcode;
		break;
	case PCFLCD_VLCD_UNKNOWN:
		break;
	}
}

static void ht16c21_configure(const struct pcflcd_cascade *cascade,
			      const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	s16 *command = registers->command;

	command[PCFLCD_WAVEFORM] = HT16C21_FRAME_80HZ;
	command[PCFLCD_DRIVE] = (cascade->mux == 8 ? HT16C21_DRIVE_MUX8 : 0) |
				(cascade->bias == 4 ? HT16C21_DRIVE_QUARTER_BIAS : 0);
	ht16c21_set_voltage(cascade, frame, 0, &command[PCFLCD_VOLTAGE]);
	command[PCFLCD_MODE] = HT16C21_SYSTEM_OSCILLATOR |
			       (frame->status == PCFLCD_STATUS_ON ? HT16C21_SYSTEM_ON : 0);
	/* Both chips' codes for the blink rates are the values of enum pcflcd_blinker. */
	command[PCFLCD_BLINK] = frame->blinker;
}

static void ht16c22_configure(const struct pcflcd_cascade *cascade,
			      const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	s16 *command = registers->command;

	ht16c21_set_voltage(cascade, frame, HT16C22_VOLTAGE, &command[PCFLCD_VOLTAGE]);
	command[PCFLCD_MODE] = HT16C22_MODE | HT16C22_MODE_OSCILLATOR |
			       (cascade->bias == 2 ? HT16C22_MODE_HALF_BIAS : 0) |
			       (frame->status == PCFLCD_STATUS_ON ? HT16C22_MODE_ON : 0);
	command[PCFLCD_BLINK] = HT16C22_BLINK | frame->blinker;
}

static void ht16c21_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
				unsigned int column, u32 stripe, struct pcflcd_registers *registers)
{
	registers->command[PCFLCD_POINTER] = column;
}

/* Write the one command in the mask @kinds and its value to @bytes, and return their length. */
static unsigned int ht16c21_header(const struct pcflcd_registers *registers, unsigned long kinds,
				   u8 *bytes)
{
	static const u8 opcodes[PCFLCD_COMMANDS] = {
		[PCFLCD_WAVEFORM] = HT16C21_FRAME,
		[PCFLCD_DRIVE] = HT16C21_DRIVE,
		[PCFLCD_VOLTAGE] = HT16C21_VOLTAGE,
		[PCFLCD_MODE] = HT16C21_SYSTEM,
		[PCFLCD_BLINK] = HT16C21_BLINK,
		[PCFLCD_POINTER] = HT16C21_POINTER,
	};

	if (hweight32(kinds) > 1)
		return PCFLCD_CANNOT_COMBINE;

	bytes[0] = opcodes[__ffs(kinds)];
	bytes[1] = registers->command[__ffs(kinds)];

	return 2;
}

static unsigned int ht16c22_header(const struct pcflcd_registers *registers, unsigned long kinds,
				   u8 *bytes)
{
	if (hweight32(kinds) > 1)
		return PCFLCD_CANNOT_COMBINE;

	bytes[0] = registers->command[__ffs(kinds)];

	return 1;
}

static const struct pcflcd_family ht16c21_family = {
	.mux_rates = BIT_ULL(4) | BIT_ULL(8),
	.default_mux = 4,
	.max_addresses = 1,
	.min_bias = 3,
	.max_bias = 4,
	.has_vlcd_pin = true,
	.no_clock = true,
	.single_byte_reads = true,
	.lookalike = "a PCF8576 or a PCF8551",
	.backplane_pins = ht16c21_backplane_pins,
	.default_element = ht16c21_default_element,
	.describe = ht16c21_describe,
	.encode = ht16c21_encode,
	.configure = ht16c21_configure,
	.set_pointer = ht16c21_set_pointer,
	.header = ht16c21_header,
};

static const struct pcflcd_family ht16c22_family = {
	.mux_rates = BIT_ULL(4),
	.default_mux = 4,
	.max_addresses = 1,
	.min_bias = 2,
	.max_bias = 3,
	.has_vlcd_pin = true,
	.no_clock = true,
	.single_byte_reads = true,
	.lookalike = "a PCF8566",
	.default_element = pcflcd_example_element,
	.describe = ht16c22_describe,
	.encode = ht16c21_encode,
	.configure = ht16c22_configure,
	.set_pointer = ht16c21_set_pointer,
	.header = ht16c22_header,
};

/* The top bus speed of both chips is unknown. The HT16C24A allows only 100 kHz below 3 V. */
static const struct pcflcd_variant ht16c21 = {
	.family = &ht16c21_family,
	.address = 0x38,
	.outputs = 20,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
};

static const struct pcflcd_variant ht16c22 = {
	.family = &ht16c22_family,
	.address = 0x3f,
	.outputs = 44,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
};

static const struct i2c_device_id ht16c21_ids[] = {
	{ .name = "ht16c21", .driver_data = (kernel_ulong_t)&ht16c21 },
	{ .name = "vk2c21", .driver_data = (kernel_ulong_t)&ht16c21 },
	{ .name = "ht16c22", .driver_data = (kernel_ulong_t)&ht16c22 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ht16c21_ids);

static const struct of_device_id ht16c21_of_ids[] = {
	{ .compatible = "holtek,ht16c21", .data = &ht16c21 },
	{ .compatible = "holtek,ht16c22", .data = &ht16c22 },
	{ }
};
MODULE_DEVICE_TABLE(of, ht16c21_of_ids);

static struct i2c_driver ht16c21_driver = {
	.driver = {
		.name = "ht16c21",
		.of_match_table = ht16c21_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = ht16c21_ids,
};
module_i2c_driver(ht16c21_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("Holtek HT16C21/HT16C22 segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
