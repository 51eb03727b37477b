// SPDX-License-Identifier: GPL-2.0
/* NXP PCF8577C: direct and duplex segment LCD driver, or 32-bit output expander. */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/core.h"
#include "pcflcd/planners.h"

#include "pcf8577c-plan.c"

/* In duplex the pin of A2 is the second backplane. */
static unsigned int pcf8577c_subaddresses(unsigned int mux)
{
	return mux == 1 ? 8 : 4;
}

/* A segment byte is a digit. In duplex the bytes take turns at the backplanes. */
static unsigned int pcf8577c_default_element(unsigned int mux, unsigned int digit,
					     unsigned int segment)
{
	return (digit / mux * BITS_PER_BYTE + segment) * mux + digit % mux;
}

static const struct pcflcd_family pcf8577c_family = {
	.planner = &pcf8577c_planner,
	.mux_rates = GENMASK_ULL(2, 1),
	.default_mux = 1,
	.max_addresses = 1,
	.can_expand = true,
	.subaddresses = pcf8577c_subaddresses,
	.default_element = pcf8577c_default_element,
};

static int pcf8577c_probe(struct i2c_client *client)
{
	return pcflcd_probe(client, &pcf8577c_family);
}

static const struct pcflcd_variant pcf8577c = {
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
	.probe = pcf8577c_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8577c_ids,
};
module_i2c_driver(pcf8577c_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8577C segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
