// SPDX-License-Identifier: GPL-2.0
/*
 * Checks that every chip of the description is there. All chips at an address
 * acknowledge its commands, so only a data byte proves one.
 */

#include <linux/bitops.h>
#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/i2c.h>

#include "../internal.h"

/* The data sheets give addresses with the R/W bit, which makes 0x38 to 0x3f these. */
#define PCFLCD_8BIT_FIRST	0x70
#define PCFLCD_8BIT_LAST	0x7e

static int pcflcd_knock(struct pcflcd *lcd, unsigned int address, int subaddress)
{
	pcflcd_bus_begin(&lcd->bus);

	return lcd->family->planner->knock(&lcd->plan, address, subaddress);
}

static int pcflcd_report_address(struct pcflcd *lcd, unsigned int address, int error)
{
	u16 addr = lcd->bus.clients[address]->addr;

	if (addr >= PCFLCD_8BIT_FIRST && addr <= PCFLCD_8BIT_LAST && !(addr & 1))
		return dev_err_probe(lcd->dev, -ENXIO,
				     "nothing answers at address 0x%02x, which looks like an 8-bit one: try 0x%02x\n",
				     addr, addr >> 1);

	return dev_err_probe(lcd->dev, -ENXIO, "nothing answers at address 0x%02x (%pe)\n", addr,
			     ERR_PTR(error));
}

static int pcflcd_report_chip(struct pcflcd *lcd, unsigned int address, unsigned int missing)
{
	unsigned int count = lcd->cascade.subaddresses;
	u16 addr = lcd->bus.clients[address]->addr;
	unsigned long answer = 0;

	for (unsigned int subaddress = 0; subaddress < count; subaddress++)
		if (subaddress != missing && !pcflcd_knock(lcd, address, subaddress))
			answer |= BIT(subaddress);

	if (!answer)
		return dev_err_probe(lcd->dev, -ENXIO,
				     "no chip at address 0x%02x, subaddress %u, nor at any other subaddress\n",
				     addr, missing);

	return dev_err_probe(lcd->dev, -ENXIO,
			     "no chip at address 0x%02x, subaddress %u; the subaddresses that answer are %*pbl\n",
			     addr, missing, count, &answer);
}

/* Turns off the chips at every address that answers. Needs the bus lock. */
void pcflcd_darken(struct pcflcd *lcd)
{
	pcflcd_plan_forget(&lcd->plan);
	for (unsigned int address = 0; address < lcd->cascade.n_addresses; address++)
		pcflcd_knock(lcd, address, PCFLCD_ANY);
}

/* Leaves the glass dark, and RAM that has to be written. Needs the bus lock. */
int pcflcd_detect(struct pcflcd *lcd)
{
	const struct pcflcd_cascade *cascade = &lcd->cascade;

	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		int ret = pcflcd_knock(lcd, address, PCFLCD_ANY);

		if (ret)
			return pcflcd_report_address(lcd, address, ret);
	}

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++) {
		unsigned int address = cascade->slots[chip] / cascade->subaddresses;
		unsigned int subaddress = cascade->slots[chip] % cascade->subaddresses;

		if (pcflcd_knock(lcd, address, subaddress))
			return pcflcd_report_chip(lcd, address, subaddress);
	}

	return 0;
}
