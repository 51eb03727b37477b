// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO lines for a PCF8577C that is used as a GPIO expander. The chip then runs in static
 * drive, with one element for each output, so GPIO line n, output n and element n are the
 * same thing.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "frontend.h"

static int pcflcd_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int pcflcd_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	return pcflcd_screen_get_element(gpiochip_get_data(chip), line);
}

static int pcflcd_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	struct pcflcd_screen *screen = gpiochip_get_data(chip);

	pcflcd_screen_set_element(screen, line, value);

	return pcflcd_screen_commit(screen);
}

static int pcflcd_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return pcflcd_gpio_output(chip, line, value);
}

static int pcflcd_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
				    unsigned long *bits)
{
	struct pcflcd_screen *screen = gpiochip_get_data(chip);

	pcflcd_screen_set_elements(screen, mask, bits);

	return pcflcd_screen_commit(screen);
}

/* Register a GPIO chip, if the PCF8577C is used as a GPIO expander and drives no glass. */
int devm_pcflcd_gpio_register(struct pcflcd_frontends *front)
{
	struct gpio_chip *chip;

	if (!front->glass->expander)
		return 0;

	chip = devm_kzalloc(front->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(front->dev);
	chip->parent = front->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = front->glass->n_elements;
	chip->can_sleep = true;
	chip->get_direction = pcflcd_gpio_get_direction;
	chip->direction_output = pcflcd_gpio_output;
	chip->get = pcflcd_gpio_get;
	chip->set = pcflcd_gpio_set;
	chip->set_multiple = pcflcd_gpio_set_multiple;

	return devm_gpiochip_add_data(front->dev, chip, front->screen);
}
