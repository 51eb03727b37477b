// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated I2C bus with Philips/NXP LCD drivers on it, made from a device
 * tree node or from the module parameter.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

#define DRIVER_NAME	"pcflcd-sim"

static char *chips;
module_param(chips, charp, 0444);
MODULE_PARM_DESC(chips, "Make a bus with these chips, such as \"pcf8576@0x38:0\"");

static struct platform_device *parameter_device;

static void free_action(void *sim)
{
	sim_free(sim);
}

static void withdraw_action(void *sim)
{
	sim_withdraw(sim);
}

static void put_node_action(void *node)
{
	fwnode_handle_put(node);
}

static int use_bus_node(struct pcflcd_sim *sim, struct device *dev)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, "i2c-bus");
	u32 hz;
	int ret;

	if (!node)
		return 0;

	ret = devm_add_action_or_reset(dev, put_node_action, node);
	if (ret)
		return ret;

	device_set_node(&sim->adapter.dev, node);

	if (fwnode_property_read_u32(node, "clock-frequency", &hz))
		return 0;
	if (!hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency must not be 0\n");

	sim_wire_set_frequency(sim, hz);
	return 0;
}

static int add_providers(struct pcflcd_sim *sim, struct device *dev)
{
	int ret;

	if (IS_ENABLED(CONFIG_REGULATOR)) {
		ret = sim_provide_supplies(sim, dev);
		if (ret)
			return ret;
	}
	if (IS_ENABLED(CONFIG_COMMON_CLK)) {
		ret = sim_provide_clock(sim, dev);
		if (ret)
			return ret;
	}
	if (IS_ENABLED(CONFIG_GPIOLIB))
		return sim_provide_backlight(sim, dev);

	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const char *description;
	struct pcflcd_sim *sim;
	int ret;

	ret = device_property_read_string(dev, "linux,chips", &description);
	if (ret)
		return dev_err_probe(dev, ret, "linux,chips must be a string\n");

	sim = sim_alloc(description);
	if (IS_ERR(sim))
		return dev_err_probe(dev, PTR_ERR(sim), "cannot use linux,chips\n");

	ret = devm_add_action_or_reset(dev, free_action, sim);
	if (ret)
		return ret;

	ret = use_bus_node(sim, dev);
	if (ret)
		return ret;

	/* Before the bus, so that they outlast the displays that use them */
	ret = add_providers(sim, dev);
	if (ret)
		return ret;

	sim->adapter.dev.parent = dev;
	ret = sim_publish(sim);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, withdraw_action, sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "linux,pcflcd-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.of_match_table = sim_of_match,
	},
	.probe = sim_probe,
};

static int __init add_parameter_device(void)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING("linux,chips", chips),
		{ }
	};
	const struct platform_device_info info = {
		.name = DRIVER_NAME,
		.id = 0,
		.properties = properties,
	};
	/* A failed probe would not make modprobe fail. */
	struct sim_board *board = sim_board_parse(chips);

	if (IS_ERR(board))
		return PTR_ERR(board);
	sim_board_free(board);

	parameter_device = platform_device_register_full(&info);
	return PTR_ERR_OR_ZERO(parameter_device);
}

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_init();

	ret = platform_driver_register(&sim_driver);
	if (ret)
		goto remove_debugfs;

	ret = chips ? add_parameter_device() : 0;
	if (ret)
		goto unregister_driver;

	return 0;

unregister_driver:
	platform_driver_unregister(&sim_driver);
remove_debugfs:
	sim_debugfs_exit();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_device_unregister(parameter_device);
	platform_driver_unregister(&sim_driver);
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated I2C bus with PCF8576, PCF8577C and PCF8578/79 LCD drivers");
MODULE_AUTHOR("The pcflcd developers");
MODULE_LICENSE("GPL");
