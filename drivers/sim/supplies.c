// SPDX-License-Identifier: GPL-2.0
/*
 * VDD and VLCD as regulators.
 */
#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>

#include "sim.h"

static int supply_enable(struct regulator_dev *rdev)
{
	return pcflcd_sim_set_rail(rdev_get_drvdata(rdev), rdev_get_id(rdev), true);
}

static int supply_disable(struct regulator_dev *rdev)
{
	return pcflcd_sim_set_rail(rdev_get_drvdata(rdev), rdev_get_id(rdev), false);
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	struct pcflcd_sim *sim = rdev_get_drvdata(rdev);

	guard(mutex)(&sim->lock);

	return test_bit(rdev_get_id(rdev), &sim->rails);
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supplies[] = {
	{
		.name = "vdd",
		.of_match = "vdd",
		.regulators_node = "regulators",
		.id = PCFLCD_SIM_VDD,
		.ops = &supply_ops,
		.type = REGULATOR_VOLTAGE,
		.owner = THIS_MODULE,
	}, {
		.name = "vlcd",
		.of_match = "vlcd",
		.regulators_node = "regulators",
		.id = PCFLCD_SIM_VLCD,
		.ops = &supply_ops,
		.type = REGULATOR_VOLTAGE,
		.owner = THIS_MODULE,
	},
};

int sim_provide_supplies(struct pcflcd_sim *sim, struct device *dev)
{
	struct fwnode_handle *parent __free(fwnode_handle) =
		device_get_named_child_node(dev, "regulators");
	const struct regulator_config config = { .dev = dev, .driver_data = sim };

	for (unsigned int i = 0; parent && i < ARRAY_SIZE(supplies); i++) {
		struct fwnode_handle *node __free(fwnode_handle) =
			fwnode_get_named_child_node(parent, supplies[i].name);
		struct regulator_dev *rdev;

		if (!node)
			continue;

		sim->provided_rails |= BIT(supplies[i].id);
		rdev = devm_regulator_register(dev, &supplies[i], &config);
		if (IS_ERR(rdev))
			return dev_err_probe(dev, PTR_ERR(rdev), "cannot provide %s\n",
					     supplies[i].name);
	}

	return 0;
}
