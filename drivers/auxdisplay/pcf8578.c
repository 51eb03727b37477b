// SPDX-License-Identifier: GPL-2.0
/* NXP PCF8578 and PCF8579: row and column drivers for dot matrix LCDs. */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/sysfs.h>

#include "pcflcd/core.h"
#include "pcflcd/planners.h"

#include "pcf8578-plan.c"

#define PCF8578_SUBADDRESSES	16
#define PCF8578_RAM_BYTES	(PCF8578_COLUMNS * PCF8578_COLUMN_BYTES)

static unsigned int pcf8578_subaddresses(unsigned int mux)
{
	return PCF8578_SUBADDRESSES;
}

/* Reads from an offset into all chips' RAM, up to the end of a bank. Returns how much. */
static int pcf8578_read(struct pcflcd *lcd, unsigned int offset, u8 *buf, size_t len)
{
	unsigned int slot = lcd->cascade.slots[offset / PCF8578_RAM_BYTES];
	unsigned int bank = offset % PCF8578_RAM_BYTES / PCF8578_COLUMNS;
	unsigned int x = offset % PCF8578_COLUMNS;
	int command;

	pcflcd_bus_begin(&lcd->bus);
	command = pcf8578_prepare_read(&lcd->plan, slot, bank, x);
	if (command < 0)
		return command;

	return pcflcd_bus_read(&lcd->bus, slot / PCF8578_SUBADDRESSES, command, buf,
			       min_t(size_t, len, PCF8578_COLUMNS - x));
}

static ssize_t ram_read(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			char *buf, loff_t off, size_t count)
{
	struct pcflcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	size_t size = lcd->cascade.n_chips * PCF8578_RAM_BYTES;
	size_t done = 0;

	if (off >= size)
		return 0;
	count = min_t(size_t, count, size - off);

	guard(mutex)(&lcd->bus_lock);

	if (lcd->state != PCFLCD_RUNNING)
		return -ESHUTDOWN;

	while (done < count) {
		int ret = pcf8578_read(lcd, off + done, buf + done, count - done);

		if (ret < 0)
			return ret;
		done += ret;
	}

	return done;
}

/* A read holds the bus for long, and shows what the framebuffer guards. */
static const BIN_ATTR_ADMIN_RO(ram, 0);

/* Reading is in the data sheets but not known to work anywhere, so this only warns. */
static void pcf8578_check_read_back(struct pcflcd *lcd)
{
	for (unsigned int chip = 0; chip < lcd->cascade.n_chips; chip++) {
		unsigned int slot = lcd->cascade.slots[chip];
		u8 byte = 0;
		int ret = pcf8578_read(lcd, chip * PCF8578_RAM_BYTES, &byte, 1);

		if (ret < 0) {
			dev_warn(lcd->dev, "read-back failed (%pe), so \"ram\" will not work\n",
				 ERR_PTR(ret));
			return;
		}
		if (byte != PCF8578_KNOCK) {
			dev_warn(lcd->dev,
				 "read-back from address 0x%02x, subaddress %u gave 0x%02x for 0x%02x: is this an SSD1306?\n",
				 lcd->bus.clients[slot / PCF8578_SUBADDRESSES]->addr,
				 slot % PCF8578_SUBADDRESSES, byte, PCF8578_KNOCK);
			return;
		}
	}
}

static const struct pcflcd_family pcf8578_family = {
	.planner = &pcf8578_planner,
	.mux_rates = BIT_ULL(8) | BIT_ULL(16) | BIT_ULL(24) | BIT_ULL(32),
	.default_mux = 32,
	.max_addresses = 2,
	.subaddresses = pcf8578_subaddresses,
	.probe = pcf8578_check_read_back,
};

static int pcf8578_probe(struct i2c_client *client)
{
	return pcflcd_probe(client, &pcf8578_family) ?:
	       devm_pcflcd_add_bin_file(i2c_get_clientdata(client), &bin_attr_ram);
}

static const struct pcflcd_variant pcf8578 = {
	.outputs = PCF8578_COLUMNS,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.runs_on = true,
	.mixed = true,
};

static const struct pcflcd_variant pcf8579 = {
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
	.probe = pcf8578_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8578_ids,
};
module_i2c_driver(pcf8578_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8578/PCF8579 dot matrix LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
