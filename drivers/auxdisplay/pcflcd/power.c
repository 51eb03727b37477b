// SPDX-License-Identifier: GPL-2.0
/*
 * Controls the supplies, the clock and the backlight of a display.
 *
 * A chip that has power must have a clock, even while the glass is blanked.
 * Otherwise the chip can put DC on the glass, which damages it. So the clock starts
 * before the supplies, and stops only when the regulator reports that VDD is off.
 *
 * A supply or the clock may be switched by a PCF8577C that this driver runs as a
 * GPIO expander. Setting its GPIO line takes its bus_lock. So never switch a
 * supply or the clock while holding a bus_lock.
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

/* The chips' power-on reset takes this long. Nothing may be sent to them until it ends. */
#define PCFLCD_POWER_ON_RESET_US	1000

/*
 * Get a supply if the display has one. Most displays are wired directly to power, so
 * the supply is optional, which avoids a dummy regulator and the warning about it.
 */
static int pcflcd_supply_get(struct device *dev, const char *name, const char *property,
			     struct pcflcd_supply *supply)
{
	struct regulator *regulator;

	supply->property = property;

	/* Without the property, the regulator core would match any regulator called @name. */
	if ((dev_of_node(dev) || is_software_node(dev_fwnode(dev))) &&
	    !device_property_present(dev, property))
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
				     "%pfwP: backlight names no device; it must be the phandle of a backlight, and the kernel needs CONFIG_BACKLIGHT_CLASS_DEVICE\n",
				     dev_fwnode(dev));

	/*
	 * The backlight should start off, as a backlight GPIO does, but a backlight device
	 * may already be on. Assume that it is, so that the first update turns it off.
	 */
	lcd->backlight_on = true;

	return 0;
}

/* Get the supplies, the clock and the backlight, which are all optional. Turn nothing on. */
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

	/*
	 * regulator_disable() also fails if it turned this regulator off but could not
	 * turn off the parent supply. It has then dropped our reference, so count the
	 * supply as disabled whenever the regulator is off.
	 */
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

/*
 * Turn off VLCD, VDD and the clock, in that order, and stop at the first failure.
 * A chip with power but no clock can damage the glass with DC. So unless VDD is
 * known to be off, leave the clock running, even after the driver is unbound.
 */
void pcflcd_power_off(struct pcflcd *lcd)
{
	unsigned int off_us = lcd->cascade.variant->family->off_us;

	/* A long fsleep() counts jiffies, so it ends early after a late timer tick. */
	if (off_us && (lcd->vdd.enabled || lcd->vlcd.enabled))
		usleep_range(off_us, off_us + off_us / 4);

	if (pcflcd_supply_set(lcd->dev, &lcd->vlcd, false) ||
	    pcflcd_supply_set(lcd->dev, &lcd->vdd, false))
		return;

	if (lcd->clk_enabled && lcd->vdd.regulator && !regulator_is_enabled(lcd->vdd.regulator)) {
		clk_disable_unprepare(lcd->clk);
		lcd->clk_enabled = false;
	}
}

/*
 * Turn on the clock, VDD and VLCD in that order, skipping any that are already on,
 * and wait for the chips' power-on reset. If a step fails, power off and return its error.
 */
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

/*
 * Switch the backlight, and store the result in lcd->backlight_error. The backlight
 * may itself be behind a slow bus, so do nothing unless the state changes or the last
 * attempt failed.
 */
void pcflcd_set_backlight(struct pcflcd *lcd, bool on)
{
	int ret;

	lockdep_assert_held(&lcd->bus_lock);

	if (!pcflcd_has_backlight(lcd) || (on == lcd->backlight_on && !lcd->backlight_error))
		return;

	/* Set the direction, because not every GPIO driver reports a failure to set the value. */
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
