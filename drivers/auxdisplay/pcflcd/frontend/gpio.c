// SPDX-License-Identifier: GPL-2.0
/* The outputs of an expander as GPIO lines. With one backplane, line n is element n. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/spinlock.h>

#include "../internal.h"

static int pcflcd_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int pcflcd_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct pcflcd *lcd = gpiochip_get_data(chip);
	bool high = false;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		high = test_bit(line, pcflcd_draw_bank(lcd)->elements);

	return high;
}

static int pcflcd_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	struct pcflcd *lcd = gpiochip_get_data(chip);

	scoped_guard(spinlock_irqsave, &lcd->lock)
		__assign_bit(line, pcflcd_draw_bank(lcd)->elements, value);

	return pcflcd_flush(lcd);
}

static int pcflcd_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return pcflcd_gpio_output(chip, line, value);
}

static int pcflcd_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
				    unsigned long *bits)
{
	struct pcflcd *lcd = gpiochip_get_data(chip);

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		unsigned long *lines = pcflcd_draw_bank(lcd)->elements;

		bitmap_replace(lines, lines, bits, mask, chip->ngpio);
	}

	return pcflcd_flush(lcd);
}

int devm_pcflcd_gpio_register(struct pcflcd *lcd)
{
	struct gpio_chip *chip;

	if (!lcd->cascade.expander)
		return 0;

	chip = devm_kzalloc(lcd->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(lcd->dev);
	chip->parent = lcd->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = lcd->cascade.n_outputs;
	chip->can_sleep = true;
	chip->get_direction = pcflcd_gpio_get_direction;
	chip->direction_output = pcflcd_gpio_output;
	chip->get = pcflcd_gpio_get;
	chip->set = pcflcd_gpio_set;
	chip->set_multiple = pcflcd_gpio_set_multiple;

	return devm_gpiochip_add_data(lcd->dev, chip, lcd);
}
