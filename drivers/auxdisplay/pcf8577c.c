// SPDX-License-Identifier: GPL-2.0
/*
 * NXP PCF8577C: direct and duplex segment LCD driver, or 32-bit output expander.
 *
 * Written from the Philips PCF8577C data sheet of 30 July 1998.
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/chip.h"

/*
 * The control byte is the chip's only command. Below these two bits, it has the
 * subaddress in bits 5 to 3 and the number of a segment byte register in bits 2 to 0.
 */
#define PCF8577C_DUPLEX		BIT(7)
#define PCF8577C_BANK		BIT(6)

/*
 * Each group of eight outputs has an even and an odd segment byte register. In direct
 * mode the two are banks A and B. In duplex mode they are the two backplanes.
 */
#define PCF8577C_REGISTERS	8

static bool pcf8577c_is_direct(const struct pcflcd_cascade *cascade)
{
	return cascade->mux == 1;
}

/* In duplex mode, the address pin A2 drives the second backplane, which halves the subaddresses. */
static unsigned int pcf8577c_subaddresses(unsigned int mux)
{
	return mux == 1 ? 8 : 4;
}

/*
 * Return the element of a digit's segment in the default wiring, where each
 * digit is one segment byte register. In duplex mode, digits 0 and 1 share
 * outputs 0 to 7, each on its own backplane.
 */
static unsigned int pcf8577c_default_element(unsigned int mux, unsigned int digit,
					     unsigned int segment)
{
	unsigned int first_output = (digit / mux) * BITS_PER_BYTE;
	unsigned int backplane = digit % mux;

	return (first_output + segment) * mux + backplane;
}

/*
 * Describe the RAM as columns, which are the places that data fills one after another.
 * In duplex mode, data fills consecutive registers, so each column is one register. In
 * direct mode, data fills every second register and so stays in one bank. Each column
 * is then a pair of registers, with bank A in the low byte and bank B in the high byte.
 */
static void pcf8577c_describe(const struct pcflcd_cascade *cascade,
			      struct pcflcd_caps *caps, struct pcflcd_ram *ram)
{
	caps->banks = pcf8577c_is_direct(cascade) ? 2 : 1;

	ram->columns = PCF8577C_REGISTERS / caps->banks;
	for (unsigned int bank = 0; bank < caps->banks; bank++)
		ram->modes[0][bank] = U8_MAX << (bank * BITS_PER_BYTE);
	/*
	 * If the chip is used as a GPIO expander, resend any number of unchanged bytes
	 * between two changes, so that lines that are set together change in one transfer.
	 */
	ram->max_gap = cascade->expander ? U8_MAX : 2;
}

/* Return the value of segment byte register @reg for the chip in @slot. */
static u8 pcf8577c_segment_byte(const struct pcflcd_cascade *cascade,
				const struct pcflcd_frame *frame, unsigned int slot,
				unsigned int reg)
{
	unsigned int bank = pcf8577c_is_direct(cascade) ? reg % 2 : 0;
	unsigned int backplane = pcf8577c_is_direct(cascade) ? 0 : reg % 2;
	unsigned int first_pin = (reg / 2) * BITS_PER_BYTE;
	u8 byte = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++)
		if (pcflcd_pin(cascade, frame->banks[bank], slot, first_pin + i) & BIT(backplane))
			byte |= BIT(i);

	return byte;
}

static void pcf8577c_encode(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			    unsigned int slot, u32 *columns)
{
	for (unsigned int reg = 0; reg < PCF8577C_REGISTERS; reg += 2) {
		u8 even = pcf8577c_segment_byte(cascade, frame, slot, reg);
		u8 odd = pcf8577c_segment_byte(cascade, frame, slot, reg + 1);

		if (pcf8577c_is_direct(cascade)) {
			columns[reg / 2] = even | (odd << BITS_PER_BYTE);
		} else {
			columns[reg] = even;
			columns[reg + 1] = odd;
		}
	}
}

static void pcf8577c_configure(const struct pcflcd_cascade *cascade,
			       const struct pcflcd_frame *frame, struct pcflcd_registers *registers)
{
	registers->command[PCFLCD_MODE] = (pcf8577c_is_direct(cascade) ? 0 : PCF8577C_DUPLEX) |
					  (frame->shown ? PCF8577C_BANK : 0);
}

static void pcf8577c_set_pointer(const struct pcflcd_cascade *cascade, unsigned int subaddress,
				 unsigned int column, u32 stripe,
				 struct pcflcd_registers *registers)
{
	unsigned int reg = column;

	if (pcf8577c_is_direct(cascade)) {
		unsigned int bank = stripe > U8_MAX ? 1 : 0;

		reg = 2 * column + bank;
	}

	registers->command[PCFLCD_POINTER] = subaddress * PCF8577C_REGISTERS + reg;
}

/* Write the control byte, which always holds the mode, and holds the pointer if data follows. */
static unsigned int pcf8577c_header(const struct pcflcd_registers *registers, unsigned long kinds,
				    u8 *bytes)
{
	bytes[0] = registers->command[PCFLCD_MODE];
	if (kinds & BIT(PCFLCD_POINTER))
		bytes[0] |= registers->command[PCFLCD_POINTER];

	return 1;
}

static const struct pcflcd_family pcf8577c_family = {
	.mux_rates = GENMASK_ULL(2, 1),
	.default_mux = 1,
	.max_addresses = 1,
	.can_expand = true,
	.commands_before_data = BIT(PCFLCD_MODE),
	.subaddresses = pcf8577c_subaddresses,
	.default_element = pcf8577c_default_element,
	.describe = pcf8577c_describe,
	.encode = pcf8577c_encode,
	.configure = pcf8577c_configure,
	.set_pointer = pcf8577c_set_pointer,
	.header = pcf8577c_header,
};

static const struct pcflcd_variant pcf8577c = {
	.family = &pcf8577c_family,
	.address = 0x3a,
	.outputs = 32,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.runs_on = true,
};

static const struct i2c_device_id pcf8577c_ids[] = {
	{ .name = "pcf8577c", .driver_data = (kernel_ulong_t)&pcf8577c },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8577c_ids);

static const struct of_device_id pcf8577c_of_ids[] = {
	{ .compatible = "nxp,pcf8577c", .data = &pcf8577c },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8577c_of_ids);

static struct i2c_driver pcf8577c_driver = {
	.driver = {
		.name = "pcf8577c",
		.of_match_table = pcf8577c_of_ids,
		.dev_groups = pcflcd_groups,
		.pm = pm_sleep_ptr(&pcflcd_pm_ops),
	},
	.probe = pcflcd_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8577c_ids,
};
module_i2c_driver(pcf8577c_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8577C segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
