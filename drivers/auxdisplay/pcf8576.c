// SPDX-License-Identifier: GPL-2.0
/* NXP PCF8576 and relatives: segment LCD drivers for 1 to 4 backplanes. */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "pcflcd/core.h"
#include "pcflcd/planners.h"

#include "pcf8576-plan.c"
#include "pcf8576-tour.c"

#define PCF8576_SUBADDRESSES	8

static unsigned int pcf8576_subaddresses(unsigned int mux)
{
	return PCF8576_SUBADDRESSES;
}

/* The data sheet's example glass, on which a data byte is a digit. */
static unsigned int pcf8576_default_element(unsigned int mux, unsigned int digit,
					    unsigned int segment)
{
	/* For each mux rate, where a to g and the point are in the digit. */
	static const u8 places[][BITS_PER_BYTE] = {
		{ 2, 1, 0, 6, 5, 3, 4, 7 },
		{ 0, 1, 5, 6, 4, 2, 3, 7 },
		{ 3, 0, 2, 4, 7, 6, 5, 1 },
		{ 0, 2, 1, 7, 5, 4, 6, 3 },
	};

	return digit * roundup(BITS_PER_BYTE, mux) + places[mux - 1][segment];
}

static const struct pcflcd_family pcf8576_family = {
	.planner = &pcf8576_planner,
	.mux_rates = GENMASK_ULL(4, 1),
	.default_mux = 4,
	.max_addresses = 2,
	.has_bias = true,
	.subaddresses = pcf8576_subaddresses,
	.default_element = pcf8576_default_element,
};

static int pcf8576_probe(struct i2c_client *client)
{
	return pcflcd_probe(client, &pcf8576_family);
}

static const struct pcflcd_variant pcf8562 = {
	.outputs = 32,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct pcflcd_variant pcf8566 = {
	.outputs = 24,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.has_power_saving = true,
	.runs_on = true,
};

static const struct pcflcd_variant pcf8576 = {
	.outputs = 40,
	.max_bus_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.has_power_saving = true,
	.runs_on = true,
};

static const struct pcflcd_variant pcf8576d = {
	.outputs = 40,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
	.runs_on = true,
};

/* It is not established that this one runs on, as the PCF8576D does. */
static const struct pcflcd_variant pcf85176 = {
	.outputs = 40,
	.max_bus_hz = I2C_MAX_FAST_MODE_FREQ,
};

static const struct i2c_device_id pcf8576_ids[] = {
	{ .name = "pcf8562", .driver_data = (kernel_ulong_t)&pcf8562 },
	{ .name = "pcf8566", .driver_data = (kernel_ulong_t)&pcf8566 },
	{ .name = "pcf8576", .driver_data = (kernel_ulong_t)&pcf8576 },
	{ .name = "pcf8576c", .driver_data = (kernel_ulong_t)&pcf8576 },
	{ .name = "pcf8576d", .driver_data = (kernel_ulong_t)&pcf8576d },
	{ .name = "pcf85162", .driver_data = (kernel_ulong_t)&pcf8562 },
	{ .name = "pcf85176", .driver_data = (kernel_ulong_t)&pcf85176 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8576_ids);

static const struct of_device_id pcf8576_of_ids[] = {
	{ .compatible = "nxp,pcf8562", .data = &pcf8562 },
	{ .compatible = "nxp,pcf8566", .data = &pcf8566 },
	{ .compatible = "nxp,pcf8576", .data = &pcf8576 },
	{ .compatible = "nxp,pcf8576c", .data = &pcf8576 },
	{ .compatible = "nxp,pcf8576d", .data = &pcf8576d },
	{ .compatible = "nxp,pcf85162", .data = &pcf8562 },
	{ .compatible = "nxp,pcf85176", .data = &pcf85176 },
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
	.probe = pcf8576_probe,
	.shutdown = pcflcd_shutdown,
	.id_table = pcf8576_ids,
};
module_i2c_driver(pcf8576_driver);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("NXP PCF8576 segment LCD driver");
MODULE_IMPORT_NS("PCFLCD");
MODULE_LICENSE("GPL");
