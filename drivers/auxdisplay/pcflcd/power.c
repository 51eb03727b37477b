// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies, clock and backlight.
 *
 * A chip that has power must have its clock, blank or not, or DC ruins the
 * glass. So the clock comes first, and stops only when VDD is seen to be off.
 *
 * A supply or the clock may be switched by one of our expanders, so they are
 * never switched under a bus lock.
 */

#include <linux/backlight.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/lockdep.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string_choices.h>

#include "core.h"

/* The power-on reset takes this long, and wants no traffic meanwhile. */
#define PCFLCD_POWER_ON_RESET_US	1000

/* Most displays are simply wired to power, which deserves no dummy and no warning. */
static int pcflcd_supply_get(struct device *dev, const char *name, const char *property,
			     struct pcflcd_supply *supply)
{
	struct regulator *regulator;

	supply->property = property;

	/* The regulator core would go on to take any regulator of that name. */
	if (dev_of_node(dev) && !device_property_present(dev, property))
		return 0;

	regulator = devm_regulator_get_optional(dev, name);
	if (!IS_ERR(regulator))
		supply->regulator = regulator;
	else if (PTR_ERR(regulator) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(regulator), "cannot get %s\n", property);

	return 0;
}

static int pcflcd_backlight_get(struct pcflcd *lcd)
{
	struct device *dev = lcd->dev;

	if (!device_property_present(dev, "backlight")) {
		lcd->backlight_gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
		if (IS_ERR(lcd->backlight_gpio))
			return dev_err_probe(dev, PTR_ERR(lcd->backlight_gpio),
					     "cannot get backlight-gpios\n");
		return 0;
	}

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		lcd->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight\n");
	if (!lcd->backlight)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: backlight names no device; allowed is a phandle, on a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE\n",
				     dev_fwnode(dev));

	/* It starts dark, as a line does, but may be on until the first flush. */
	lcd->backlight_on = true;

	return 0;
}

int pcflcd_power_get(struct pcflcd *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = pcflcd_supply_get(dev, "vdd", "vdd-supply", &lcd->vdd);
	if (ret)
		return ret;

	ret = pcflcd_supply_get(dev, "vlcd", "vlcd-supply", &lcd->vlcd);
	if (ret)
		return ret;

	lcd->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(lcd->clk))
		return dev_err_probe(dev, PTR_ERR(lcd->clk), "cannot get clocks\n");

	return pcflcd_backlight_get(lcd);
}

static int pcflcd_supply_set(struct device *dev, struct pcflcd_supply *supply, bool on)
{
	int ret;

	if (!supply->regulator || supply->enabled == on)
		return 0;

	ret = on ? regulator_enable(supply->regulator) : regulator_disable(supply->regulator);
	if (ret)
		dev_err(dev, "cannot turn %s %s (%pe)\n", str_on_off(on), supply->property,
			ERR_PTR(ret));

	/* If it is its parent that would not go off, this one has let go all the same. */
	if (!ret || (!on && !regulator_is_enabled(supply->regulator)))
		supply->enabled = on;

	return ret;
}

static int pcflcd_clock_on(struct pcflcd *lcd)
{
	int ret = lcd->clk_enabled ? 0 : clk_prepare_enable(lcd->clk);

	if (ret)
		dev_err(lcd->dev, "cannot turn on clocks (%pe)\n", ERR_PTR(ret));
	else
		lcd->clk_enabled = true;

	return ret;
}

/* If VDD stays on, so does the clock, even past the unbind. */
void pcflcd_power_off(struct pcflcd *lcd)
{
	unsigned int off_us = lcd->cascade.variant->family->off_us;

	if (off_us && (lcd->vdd.enabled || lcd->vlcd.enabled))
		fsleep(off_us);

	if (pcflcd_supply_set(lcd->dev, &lcd->vlcd, false) ||
	    pcflcd_supply_set(lcd->dev, &lcd->vdd, false))
		return;

	if (lcd->clk_enabled && lcd->vdd.regulator && !regulator_is_enabled(lcd->vdd.regulator)) {
		clk_disable_unprepare(lcd->clk);
		lcd->clk_enabled = false;
	}
}

/* Turns on whatever is not on yet. */
int pcflcd_power_on(struct pcflcd *lcd)
{
	int ret;

	ret = pcflcd_clock_on(lcd);
	if (ret)
		goto err_power_off;

	ret = pcflcd_supply_set(lcd->dev, &lcd->vdd, true);
	if (ret)
		goto err_power_off;

	ret = pcflcd_supply_set(lcd->dev, &lcd->vlcd, true);
	if (ret)
		goto err_power_off;

	fsleep(PCFLCD_POWER_ON_RESET_US);
	return 0;

err_power_off:
	pcflcd_power_off(lcd);
	return ret;
}

/* The line may be on a bus itself, so it is only set when it changes or is in doubt. */
void pcflcd_set_backlight(struct pcflcd *lcd, bool on)
{
	int ret;

	lockdep_assert_held(&lcd->bus_lock);

	if (!pcflcd_has_backlight(lcd) || (on == lcd->backlight_on && !lcd->backlight_error))
		return;

	/* Unlike setting the value, setting the direction reports a failure with every driver. */
	if (lcd->backlight_gpio)
		ret = gpiod_direction_output(lcd->backlight_gpio, on);
	else
		ret = on ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight);
	if (ret && !lcd->backlight_error)
		dev_err(lcd->dev, "cannot set %s (%pe)\n",
			lcd->backlight_gpio ? "backlight-gpios" : "backlight", ERR_PTR(ret));

	lcd->backlight_on = on;
	lcd->backlight_error = ret;
}
