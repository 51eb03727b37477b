// SPDX-License-Identifier: GPL-2.0
/* The life of a display: probe, sleep and removal. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/kref.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/vmalloc.h>

#include "internal.h"
#include "screen/text.h"

/* Chips that have room for only one picture get a second in our memory. */
#define PCFLCD_MIN_BANKS	2U

static bool cautious;
module_param(cautious, bool, 0644);
MODULE_PARM_DESC(cautious, "Assume the least of chips that are probed from now on (default: no)");

static struct dentry *pcflcd_debugfs;

static void pcflcd_release(struct kref *ref)
{
	struct pcflcd *lcd = container_of(ref, struct pcflcd, ref);

	mutex_destroy(&lcd->bus_lock);
	vfree(lcd->pixels);
	kfree(lcd);
}

void pcflcd_put(struct pcflcd *lcd)
{
	kref_put(&lcd->ref, pcflcd_release);
}

static void pcflcd_put_action(void *lcd)
{
	pcflcd_put(lcd);
}

static struct pcflcd *devm_pcflcd_alloc(struct device *dev, const struct pcflcd_family *family)
{
	struct pcflcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	spin_lock_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	pcflcd_flush_init(lcd);
	lcd->dev = dev;
	lcd->family = family;
	lcd->settings.draw = PCFLCD_DRAW_SHOWN;
	dev_set_drvdata(dev, lcd);

	return devm_add_action_or_reset(dev, pcflcd_put_action, lcd) ? NULL : lcd;
}

static void pcflcd_key_action(void *key)
{
	lockdep_unregister_key(key);
}

/*
 * An expander's lock nests in that of any display or expander whose backlight
 * or I2C mux it switches, so each expander is a class of its own.
 */
static int devm_pcflcd_class_bus_lock(struct pcflcd *lcd)
{
	if (!lcd->cascade.expander)
		return 0;

	lockdep_register_key(&lcd->expander_key);
	lockdep_set_class(&lcd->bus_lock, &lcd->expander_key);

	return devm_add_action_or_reset(lcd->dev, pcflcd_key_action, &lcd->expander_key);
}

static int devm_pcflcd_add_wire(struct pcflcd *lcd)
{
	lcd->cascade.clock_hz = clk_get_rate(lcd->clk);
	lcd->cascade.cautious = READ_ONCE(cautious);

	lcd->wire = devm_pcflcd_wire_create(to_i2c_client(lcd->dev), lcd->family, &lcd->cascade,
					    lcd->glass.used);
	if (IS_ERR(lcd->wire))
		return PTR_ERR(lcd->wire);

	lcd->abilities = pcflcd_wire_abilities(lcd->wire);
	return 0;
}

/* In one piece: for most glass, a bitmap is smaller than the devres around it. */
static int devm_pcflcd_alloc_bitmaps(struct pcflcd *lcd)
{
	size_t longs = BITS_TO_LONGS(pcflcd_elements(&lcd->cascade));
	unsigned int count = 1 + lcd->n_banks + 2 * lcd->abilities->banks;
	unsigned long *next = devm_kcalloc(lcd->dev, count * longs, sizeof(*next), GFP_KERNEL);

	if (!next)
		return -ENOMEM;

	for (unsigned int i = 0; i < lcd->n_banks; i++, next += longs)
		lcd->banks[i].elements = next;
	for (unsigned int i = 0; i < lcd->abilities->banks; i++, next += 2 * longs) {
		lcd->sent.banks[i] = next;
		lcd->next.banks[i] = next + longs;
	}
	lcd->icons = next;

	return 0;
}

static int devm_pcflcd_alloc_banks(struct pcflcd *lcd)
{
	size_t pixel_bytes = pcflcd_bank_pixel_bytes(lcd);
	unsigned int n_cells = lcd->glass.n_positions;
	struct device *dev = lcd->dev;
	struct pcflcd_cell *cells;

	lcd->n_banks = max(lcd->abilities->banks, PCFLCD_MIN_BANKS);
	cells = devm_kcalloc(dev, lcd->n_banks * n_cells, sizeof(*cells), GFP_KERNEL);
	lcd->lines = devm_kcalloc(dev, lcd->glass.n_lines, sizeof(*lcd->lines), GFP_KERNEL);
	if (!cells || !lcd->lines)
		return -ENOMEM;

	if (pixel_bytes) {
		lcd->pixels = vzalloc(lcd->n_banks * pixel_bytes);
		lcd->canvas = devm_kmalloc(dev, pixel_bytes, GFP_KERNEL);
		if (!lcd->pixels || !lcd->canvas)
			return -ENOMEM;
	}

	for (unsigned int i = 0; i < lcd->n_banks; i++) {
		struct pcflcd_bank *bank = &lcd->banks[i];

		bank->cells = cells + i * n_cells;
		bank->pixels = pixel_bytes ? lcd->pixels + i * pixel_bytes : NULL;
		pcflcd_text_forget(lcd, bank);
	}

	return devm_pcflcd_alloc_bitmaps(lcd);
}

static void pcflcd_turn_off_action(void *lcd)
{
	pcflcd_stop(lcd, PCFLCD_GONE);
	pcflcd_power_off(lcd);
}

static void pcflcd_debugfs_action(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int devm_pcflcd_debugfs_register(struct pcflcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(dev_name(lcd->dev), pcflcd_debugfs);

	pcflcd_wire_add_counters(lcd->wire, dir);

	return devm_add_action_or_reset(lcd->dev, pcflcd_debugfs_action, dir);
}

/**
 * pcflcd_probe() - bring up a display, and all front ends that its glass can use
 * @client: its match data is a &struct pcflcd_variant
 * @family: what the chip driver adds
 *
 * Everything is undone when the device is unbound.
 *
 * Return: 0 or an error.
 */
int pcflcd_probe(struct i2c_client *client, const struct pcflcd_family *family)
{
	const struct pcflcd_variant *variant = i2c_get_match_data(client);
	struct pcflcd *lcd;
	int ret;

	if (!variant)
		return -ENODEV;

	lcd = devm_pcflcd_alloc(&client->dev, family);
	if (!lcd)
		return -ENOMEM;

	/* No byte is sent before the whole description is known to be right. */
	lcd->cascade.variant = variant;
	ret = pcflcd_parse_cascade(lcd->dev, client->addr, family, &lcd->cascade) ?:
	      devm_pcflcd_parse_glass(lcd->dev, family, &lcd->cascade, &lcd->glass) ?:
	      devm_pcflcd_class_bus_lock(lcd) ?:
	      pcflcd_power_get(lcd) ?:
	      devm_pcflcd_add_wire(lcd) ?:
	      devm_pcflcd_alloc_banks(lcd);
	if (ret)
		return ret;

	ret = devm_add_action(lcd->dev, pcflcd_turn_off_action, lcd) ?:
	      pcflcd_power_on(lcd) ?:
	      pcflcd_wire_detect(lcd->wire);
	if (ret)
		return ret;

	ret = pcflcd_start(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret,
				     "the chips answer, but a whole frame does not get through: check compatible and the adapter\n");

	return devm_pcflcd_debugfs_register(lcd) ?:
	       devm_pcflcd_content_register(lcd) ?:
	       devm_pcflcd_leds_register(lcd) ?:
	       devm_pcflcd_gpio_register(lcd) ?:
	       devm_pcflcd_linedisp_register(lcd) ?:
	       devm_pcflcd_fb_register(lcd) ?:
	       devm_pcflcd_terminal_register(lcd);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_probe, "PCFLCD");

void pcflcd_shutdown(struct i2c_client *client)
{
	pcflcd_stop(i2c_get_clientdata(client), PCFLCD_GONE);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_shutdown, "PCFLCD");

ssize_t pcflcd_read_ram(struct device *dev, u8 *buf, loff_t offset, size_t count)
{
	struct pcflcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->bus_lock);

	if (lcd->state != PCFLCD_RUNNING)
		return -ESHUTDOWN;

	return pcflcd_wire_read(lcd->wire, buf, offset, count);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_read_ram, "PCFLCD");

static int pcflcd_suspend(struct device *dev)
{
	struct pcflcd *lcd = dev_get_drvdata(dev);

	pcflcd_stop(lcd, PCFLCD_STOPPED);
	/* An expander's lines keep their levels only while it has power. */
	if (!lcd->cascade.expander)
		pcflcd_power_off(lcd);

	return 0;
}

static int pcflcd_resume(struct device *dev)
{
	struct pcflcd *lcd = dev_get_drvdata(dev);
	int ret = pcflcd_power_on(lcd);

	if (ret) {
		/* Writes must fail, not wait for a start that is not coming. */
		guard(mutex)(&lcd->bus_lock);
		lcd->state = PCFLCD_GONE;
		return ret;
	}

	/* A display that does not answer now is lost like any other, and may come back. */
	pcflcd_start(lcd);

	return 0;
}

const struct dev_pm_ops pcflcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(pcflcd_suspend, pcflcd_resume)
};
EXPORT_SYMBOL_NS_GPL(pcflcd_pm_ops, "PCFLCD");

static int __init pcflcd_init(void)
{
	pcflcd_debugfs = debugfs_create_dir(KBUILD_MODNAME, NULL);

	return 0;
}
subsys_initcall(pcflcd_init);

static void __exit pcflcd_exit(void)
{
	debugfs_remove_recursive(pcflcd_debugfs);
}
module_exit(pcflcd_exit);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("Core of the drivers for Philips/NXP I2C LCD chips");
MODULE_LICENSE("GPL");
