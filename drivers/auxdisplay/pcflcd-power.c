// SPDX-License-Identifier: GPL-2.0
/* Supplies, clock and backlight. */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/lockdep.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "pcflcd-internal.h"

/* The power-on reset takes this long, and wants no traffic meanwhile. */
#define PCFLCD_RESET_US		1000

/* Most displays are simply wired to power, which deserves no dummy and no warning. */
static int pcflcd_supply_get(struct device *dev, const char *name, const char *property,
			     struct regulator **supply)
{
	struct regulator *found;

	/* The regulator core would go on to take any regulator of that name. */
	if (dev_of_node(dev) && !device_property_present(dev, property))
		return 0;

	found = devm_regulator_get_optional(dev, name);
	if (!IS_ERR(found))
		*supply = found;
	else if (PTR_ERR(found) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(found), "cannot get %s\n", property);

	return 0;
}

static int pcflcd_supply_on(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static void pcflcd_supply_off(struct regulator *supply)
{
	if (supply)
		regulator_disable(supply);
}

int pcflcd_power_get(struct pcflcd *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = pcflcd_supply_get(dev, "vdd", "vdd-supply", &lcd->vdd) ?:
	      pcflcd_supply_get(dev, "vlcd", "vlcd-supply", &lcd->vlcd);
	if (ret)
		return ret;

	lcd->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(lcd->clk))
		return dev_err_probe(dev, PTR_ERR(lcd->clk), "cannot get clocks\n");

	lcd->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight-gpios\n");

	return 0;
}

static int pcflcd_power_failed(const struct pcflcd *lcd, const char *property, int error)
{
	dev_err(lcd->dev, "cannot turn on %s (%pe)\n", property, ERR_PTR(error));

	return error;
}

/* The logic's supply comes first and goes last. Needs the bus lock. */
int pcflcd_power_on(struct pcflcd *lcd)
{
	int ret;

	ret = pcflcd_supply_on(lcd->vdd);
	if (ret)
		return pcflcd_power_failed(lcd, "vdd-supply", ret);

	ret = pcflcd_supply_on(lcd->vlcd);
	if (ret) {
		pcflcd_power_failed(lcd, "vlcd-supply", ret);
		goto err_vdd;
	}

	ret = lcd->clocked ? 0 : clk_prepare_enable(lcd->clk);
	if (ret) {
		pcflcd_power_failed(lcd, "clocks", ret);
		goto err_vlcd;
	}

	fsleep(PCFLCD_RESET_US);
	lcd->powered = true;
	lcd->clocked = true;
	return 0;

err_vlcd:
	pcflcd_supply_off(lcd->vlcd);
err_vdd:
	pcflcd_supply_off(lcd->vdd);
	return ret;
}

static void pcflcd_clock_off(struct pcflcd *lcd)
{
	clk_disable_unprepare(lcd->clk);
	lcd->clocked = false;
}

/* Glass that is not @dark must keep its clock while it has power, or DC ruins it. */
void pcflcd_power_off(struct pcflcd *lcd, bool dark)
{
	lockdep_assert_held(&lcd->bus_lock);

	if (!lcd->powered)
		return;

	if (dark || !lcd->clk)
		pcflcd_clock_off(lcd);
	pcflcd_supply_off(lcd->vlcd);
	pcflcd_supply_off(lcd->vdd);
	lcd->powered = false;

	if (lcd->clocked && lcd->vdd && !regulator_is_enabled(lcd->vdd))
		pcflcd_clock_off(lcd);
	else if (lcd->clocked)
		dev_warn(lcd->dev, "cannot blank the glass, so its clock stays on\n");
}

/* The line may be on a bus itself, so it is only set when it changes. */
void pcflcd_set_backlight(struct pcflcd *lcd, bool on)
{
	lockdep_assert_held(&lcd->bus_lock);

	if (on != lcd->lit)
		gpiod_set_value_cansleep(lcd->backlight, on);
	lcd->lit = on;
}
