// SPDX-License-Identifier: GPL-2.0
/*
 * Check that every chip that the device tree describes is present. All chips at
 * an address acknowledge commands, but only the selected chip acknowledges data.
 * So it takes a data byte to prove that a particular chip is there.
 */

#include <linux/bitops.h>
#include <linux/dev_printk.h>
#include <linux/err.h>
#include <linux/i2c.h>

#include "internal.h"

/*
 * The data sheets include the R/W bit in an address, so they give 0x38 to 0x3f
 * as 0x70 to 0x7e. A user may copy such a value into the device tree by
 * mistake.
 */
#define PCFLCD_8BIT_FIRST	0x70
#define PCFLCD_8BIT_LAST	0x7e

/*
 * The byte that detection writes to a chip whose RAM can be read back. Other
 * chips get 0, because some of them cannot turn the glass off and would show
 * the pattern.
 */
#define PCFLCD_TEST_PATTERN	0xa5

/* Return the register values that set up the chips at @address and turn the glass off. */
static struct pcflcd_registers pcflcd_off_registers(const struct pcflcd_plan *plan,
						    unsigned int address)
{
	static const struct pcflcd_frame off = { .status = PCFLCD_STATUS_OFF };
	struct pcflcd_registers registers = plan->groups[address].link.known;

	plan->family->configure(plan->cascade, &off, &registers);

	return registers;
}

/*
 * Send the chips' settings, which turn the glass off if the chips can do that.
 * Return 0 if any chip at @address acknowledges.
 */
static int pcflcd_check_address_present(struct pcflcd_wire *wire, unsigned int address)
{
	struct pcflcd_registers wanted = pcflcd_off_registers(&wire->plan, address);

	pcflcd_bus_begin(&wire->bus);

	return pcflcd_link_send_commands(&wire->plan.groups[address].link, &wanted);
}

/* Write one byte to the start of a chip's RAM. Return 0 if the chip acknowledges the byte. */
static int pcflcd_check_chip_present(struct pcflcd_wire *wire, unsigned int address,
				     unsigned int subaddress)
{
	struct pcflcd_plan *plan = &wire->plan;
	struct pcflcd_registers wanted = pcflcd_off_registers(plan, address);

	plan->family->set_pointer(plan->cascade, subaddress, 0, plan->ram.modes[0][0], &wanted);
	pcflcd_bus_begin(&wire->bus);

	return pcflcd_link_send_byte(&plan->groups[address].link, &wanted,
				     plan->family->lookalike ? PCFLCD_TEST_PATTERN : 0, false);
}

static int pcflcd_report_no_address(struct pcflcd_wire *wire, unsigned int address, int error)
{
	struct device *dev = &wire->bus.clients[0]->dev;
	u16 addr = wire->plan.cascade->addresses[address];

	if (addr >= PCFLCD_8BIT_FIRST && addr <= PCFLCD_8BIT_LAST && !(addr & 1))
		return dev_err_probe(dev, -ENXIO,
				     "nothing answers at address 0x%02x, which looks like an 8-bit address; try 0x%02x\n",
				     addr, addr >> 1);

	return dev_err_probe(dev, -ENXIO,
			     "nothing answers at address 0x%02x (%pe); check the wiring, the power and the address\n",
			     addr, ERR_PTR(error));
}

/* Log that subaddress @missing has no chip, and which others do answer. Return -ENXIO. */
static int pcflcd_report_no_chip(struct pcflcd_wire *wire, unsigned int address,
				 unsigned int missing)
{
	const struct pcflcd_cascade *cascade = wire->plan.cascade;
	struct device *dev = &wire->bus.clients[0]->dev;
	u16 addr = cascade->addresses[address];
	unsigned long answering = 0;

	for (unsigned int subaddress = 0; subaddress < cascade->subaddresses; subaddress++)
		if (subaddress != missing && !pcflcd_check_chip_present(wire, address, subaddress))
			answering |= BIT(subaddress);

	if (answering)
		return dev_err_probe(dev, -ENXIO,
				     "no chip at address 0x%02x, subaddress %u; the subaddresses that answer are %*pbl\n",
				     addr, missing, cascade->subaddresses, &answering);
	if (cascade->cautious && !wire->bus.can_ignore_nak)
		return dev_err_probe(dev, -ENXIO,
				     "no chip at address 0x%02x acknowledges data, and this adapter cannot ignore a missing acknowledge; try i2c-gpio\n",
				     addr);

	return dev_err_probe(dev, -ENXIO,
			     "no chip at address 0x%02x, subaddress %u, nor at any other subaddress; check that compatible names the right chip\n",
			     addr, missing);
}

/*
 * Read back the PCFLCD_TEST_PATTERN that was written to each chip, to detect a
 * different kind of chip at the same address. A failure is only a warning: the
 * data sheets describe reading, but it is not known to work on real hardware.
 */
static void pcflcd_check_read_back(struct pcflcd_wire *wire)
{
	const struct pcflcd_cascade *cascade = wire->plan.cascade;
	struct device *dev = &wire->bus.clients[0]->dev;

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++) {
		unsigned int slot = cascade->slots[chip];
		u8 byte = 0;
		ssize_t ret = pcflcd_wire_read(wire, &byte, chip * pcflcd_chip_bytes(wire), 1);

		if (ret < 0) {
			dev_warn(dev,
				 "read-back failed (%pe), so \"ram\" will not work: either the adapter cannot read, or the chip is %s\n",
				 ERR_PTR(ret), wire->plan.family->lookalike);
			return;
		}
		if (byte != PCFLCD_TEST_PATTERN) {
			dev_warn(dev,
				 "read-back from address 0x%02x, subaddress %u gave 0x%02x instead of 0x%02x; check that the chip is not %s\n",
				 cascade->addresses[slot / cascade->subaddresses],
				 slot % cascade->subaddresses, byte, PCFLCD_TEST_PATTERN,
				 wire->plan.family->lookalike);
			return;
		}
	}
}

/*
 * Turn the glass off at every address that still answers, and ignore errors. Do
 * nothing if the chips have no command to turn the glass off.
 */
void pcflcd_wire_display_off(struct pcflcd_wire *wire)
{
	if (!(wire->plan.caps.statuses & BIT(PCFLCD_STATUS_OFF)))
		return;

	for (unsigned int address = 0; address < wire->plan.cascade->n_addresses; address++) {
		pcflcd_link_invalidate(&wire->plan.groups[address].link);
		pcflcd_check_address_present(wire, address);
	}
}

/*
 * Check that all chips of the display are present. This turns the glass off if the
 * chips can do that, and overwrites a byte of each chip's RAM, so the caller must
 * send a whole frame afterwards. Return 0, or log what is missing and return -ENXIO.
 */
int pcflcd_wire_detect(struct pcflcd_wire *wire)
{
	const struct pcflcd_cascade *cascade = wire->plan.cascade;

	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		int ret = pcflcd_link_reset(&wire->plan.groups[address].link);

		if (ret)
			return pcflcd_report_no_address(wire, address, ret);

		ret = pcflcd_check_address_present(wire, address);
		if (ret)
			return pcflcd_report_no_address(wire, address, ret);
	}

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++) {
		unsigned int address = cascade->slots[chip] / cascade->subaddresses;
		unsigned int subaddress = cascade->slots[chip] % cascade->subaddresses;

		if (pcflcd_check_chip_present(wire, address, subaddress))
			return pcflcd_report_no_chip(wire, address, subaddress);
	}

	if (wire->plan.family->lookalike)
		pcflcd_check_read_back(wire);

	return 0;
}
