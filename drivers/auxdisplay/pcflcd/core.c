// SPDX-License-Identifier: GPL-2.0
/* Probe, shutdown, system sleep and removal of a display, shared by all family drivers. */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "core.h"

static bool cautious;
module_param(cautious, bool, 0644);
MODULE_PARM_DESC(cautious, "Rely on as few chip features as possible, from the next probe on (default: no)");

static struct dentry *pcflcd_debugfs_root;

/*
 * Create the parts that a frame passes through: lcd->screen holds what the glass
 * should show, flush.c decides when to send it, and lcd->wire sends it. The wire
 * is created first, because it tells the other two what the chips can do.
 */
static int devm_pcflcd_create_pipeline(struct pcflcd *lcd, const struct pcflcd_family *family)
{
	int ret;

	lcd->cascade.clock_hz = clk_get_rate(lcd->clk);
	lcd->cascade.cautious = READ_ONCE(cautious);

	lcd->wire = devm_pcflcd_wire_create(to_i2c_client(lcd->dev), family, &lcd->cascade,
					    lcd->glass.used);
	if (IS_ERR(lcd->wire))
		return PTR_ERR(lcd->wire);

	ret = devm_pcflcd_flush_init(lcd);
	if (ret)
		return ret;

	lcd->screen = devm_pcflcd_screen_create(lcd->dev, &lcd->glass,
						pcflcd_wire_caps(lcd->wire), &lcd->sink);
	return lcd->screen ? 0 : -ENOMEM;
}

static void pcflcd_turn_off_action(void *lcd)
{
	pcflcd_stop(lcd, PCFLCD_GONE, false);
	pcflcd_power_off(lcd);
}

static void pcflcd_debugfs_remove_action(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int devm_pcflcd_debugfs_register(struct pcflcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(dev_name(lcd->dev), pcflcd_debugfs_root);

	pcflcd_wire_add_counters(lcd->wire, dir);

	return devm_add_action_or_reset(lcd->dev, pcflcd_debugfs_remove_action, dir);
}

static ssize_t ram_read(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			char *buf, loff_t off, size_t count)
{
	struct pcflcd *lcd = dev_to_pcflcd(kobj_to_dev(kobj));

	guard(mutex)(&lcd->bus_lock);

	if (lcd->state != PCFLCD_RUNNING)
		return -ESHUTDOWN;

	return pcflcd_wire_read(lcd->wire, buf, off, count);
}

/*
 * By default, only root may read "ram". A read occupies the bus for a long time. It
 * also reveals the picture, which the permissions of /dev/fbN otherwise protect.
 */
static const BIN_ATTR_ADMIN_RO(ram, 0);

static int devm_pcflcd_frontends_register(struct pcflcd *lcd)
{
	struct pcflcd_frontends *front = &lcd->front;
	int ret;

	front->dev = lcd->dev;
	front->glass = &lcd->glass;
	front->screen = lcd->screen;
	front->has_backlight = pcflcd_has_backlight(lcd);
	front->has_contrast = pcflcd_wire_caps(lcd->wire)->has_contrast;

	ret = devm_pcflcd_content_register(front);
	if (ret)
		return ret;

	ret = devm_pcflcd_leds_register(front);
	if (ret)
		return ret;

	ret = devm_pcflcd_gpio_register(front);
	if (ret)
		return ret;

	ret = devm_pcflcd_linedisp_register(front);
	if (ret)
		return ret;

	ret = devm_pcflcd_fb_register(front);
	if (ret)
		return ret;

	return devm_pcflcd_terminal_register(front);
}

/**
 * pcflcd_probe() - set up a display and register its front ends
 * @client: the I2C device, whose match data must be a &struct pcflcd_variant
 *
 * Parse the device tree node, power the chips, check that they answer and send
 * the first frame. Then register every front end (interface to user space, such
 * as /dev/lcd or a framebuffer) that suits the glass.
 *
 * A family driver uses this function as its &i2c_driver.probe. The driver needs no
 * remove callback, as all resources are device-managed.
 *
 * Return: 0 on success, or a negative error code.
 */
int pcflcd_probe(struct i2c_client *client)
{
	const struct pcflcd_variant *variant = i2c_get_match_data(client);
	const struct pcflcd_family *family;
	struct pcflcd *lcd;
	int ret;

	if (!variant)
		return -ENODEV;
	family = variant->family;

	lcd = devm_kzalloc(&client->dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->dev = &client->dev;
	lcd->cascade.variant = variant;
	dev_set_drvdata(lcd->dev, &lcd->front);

	/* Check the whole device tree node, including the boot text, before sending anything. */
	ret = pcflcd_parse_cascade(lcd->dev, client->addr, family, &lcd->cascade);
	if (ret)
		return ret;

	ret = devm_pcflcd_parse_glass(lcd->dev, family, &lcd->cascade, &lcd->glass);
	if (ret)
		return ret;

	ret = pcflcd_power_get(lcd);
	if (ret)
		return ret;

	ret = devm_pcflcd_create_pipeline(lcd, family);
	if (ret)
		return ret;

	ret = pcflcd_screen_init_text(lcd->dev, lcd->screen);
	if (ret)
		return ret;

	ret = devm_add_action(lcd->dev, pcflcd_turn_off_action, lcd);
	if (ret)
		return ret;

	ret = pcflcd_power_on(lcd);
	if (ret)
		return ret;

	ret = pcflcd_wire_detect(lcd->wire);
	if (ret)
		return ret;

	ret = pcflcd_start(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret,
				     "the chips answer, but a whole frame does not get through; check that compatible names the right chip, and check the adapter\n");

	ret = devm_pcflcd_debugfs_register(lcd);
	if (ret)
		return ret;

	ret = devm_pcflcd_frontends_register(lcd);
	if (ret)
		return ret;

	/* Add the "ram" file only if the RAM can be read. Otherwise lookalike is NULL. */
	return family->lookalike ? devm_pcflcd_add_bin_file(lcd->dev, &bin_attr_ram) : 0;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_probe, "PCFLCD");

static void pcflcd_stop_and_power_off(struct pcflcd *lcd, enum pcflcd_state state,
				      bool keep_picture)
{
	pcflcd_stop(lcd, state, keep_picture);

	/* A PCF8577C that is used as a GPIO expander needs power to hold its output levels. */
	if (!keep_picture && !lcd->cascade.expander)
		pcflcd_power_off(lcd);
}

/**
 * pcflcd_shutdown() - blank a display and turn off its power at system shutdown
 * @client: an I2C device that pcflcd_probe() has set up
 *
 * Blanking alone is not enough. A clock that comes from the SoC is about to stop,
 * and a chip that has power but no clock can damage the glass with DC.
 *
 * A display with nxp,keep-on-shutdown keeps its power and its picture. A PCF8577C
 * that is used as a GPIO expander keeps its power and the levels of its lines.
 *
 * A family driver uses this function as its &i2c_driver.shutdown.
 */
void pcflcd_shutdown(struct i2c_client *client)
{
	struct pcflcd *lcd = dev_to_pcflcd(&client->dev);

	pcflcd_stop_and_power_off(lcd, PCFLCD_GONE, lcd->glass.keep_on_shutdown);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_shutdown, "PCFLCD");

static int pcflcd_suspend(struct device *dev)
{
	pcflcd_stop_and_power_off(dev_to_pcflcd(dev), PCFLCD_STOPPED, false);

	return 0;
}

static int pcflcd_resume(struct device *dev)
{
	struct pcflcd *lcd = dev_to_pcflcd(dev);
	int ret = pcflcd_power_on(lcd);

	if (ret) {
		/* The display will not start, so make writes fail instead of being deferred. */
		guard(mutex)(&lcd->bus_lock);
		lcd->state = PCFLCD_GONE;
		return ret;
	}

	/* Do not fail the resume if the chips do not answer: flush.c keeps retrying. */
	pcflcd_start(lcd);

	return 0;
}

/**
 * DOC: pcflcd_pm_ops
 *
 * The system sleep callbacks for a device that pcflcd_probe() has set up. A family
 * driver sets its &device_driver.pm to ``pm_sleep_ptr(&pcflcd_pm_ops)``.
 *
 * Suspend blanks the glass and turns off the backlight and the supplies. A PCF8577C
 * that is used as a GPIO expander keeps its power and the levels of its lines. Resume
 * restores the power and sends the whole state, including any changes that were made
 * during the sleep. Resume fails only if the clock or a supply cannot be turned on.
 */
const struct dev_pm_ops pcflcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(pcflcd_suspend, pcflcd_resume)
};
EXPORT_SYMBOL_NS_GPL(pcflcd_pm_ops, "PCFLCD");

static int __init pcflcd_init(void)
{
	pcflcd_debugfs_root = debugfs_create_dir(KBUILD_MODNAME, NULL);

	return 0;
}
subsys_initcall(pcflcd_init);

static void __exit pcflcd_exit(void)
{
	debugfs_remove_recursive(pcflcd_debugfs_root);
}
module_exit(pcflcd_exit);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("Core of the drivers for I2C LCD chips such as the NXP PCF8576");
MODULE_LICENSE("GPL");
