// SPDX-License-Identifier: GPL-2.0
/* Icons and bars as LED class devices. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/spinlock.h>
#include <linux/sprintf.h>
#include <uapi/linux/uleds.h>

#include "../internal.h"

struct pcflcd_led {
	struct led_classdev cdev;
	struct pcflcd *lcd;
	const struct pcflcd_icon *icon;
};

/* Does not sleep, so that triggers can call it from anywhere. */
static void pcflcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	const struct pcflcd_led *led = container_of(cdev, struct pcflcd_led, cdev);

	scoped_guard(spinlock_irqsave, &led->lcd->lock) {
		for (unsigned int i = 0; i < led->icon->n_elements; i++)
			__assign_bit(led->icon->elements[i], led->lcd->icons, i < brightness);
	}

	pcflcd_flush_soon(led->lcd);
}

static int devm_pcflcd_led_register(struct pcflcd *lcd, const struct pcflcd_icon *icon)
{
	char node_name[LED_MAX_NAME_SIZE];
	struct led_init_data init = {
		.fwnode = icon->node,
		.default_label = node_name,
		.devicename = dev_name(lcd->dev),
		.devname_mandatory = true,
	};
	struct pcflcd_led *led;
	int ret;

	led = devm_kzalloc(lcd->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	/* Icons with no function or label would all be called "led". */
	snprintf(node_name, sizeof(node_name), ":%pfwP", icon->node);

	led->lcd = lcd;
	led->icon = icon;
	led->cdev.max_brightness = icon->n_elements;
	led->cdev.brightness_set = pcflcd_led_set;
	if (led_init_default_state_get(icon->node) == LEDS_DEFSTATE_ON) {
		led->cdev.brightness = led->cdev.max_brightness;
		pcflcd_led_set(&led->cdev, led->cdev.brightness);
	}

	ret = devm_led_classdev_register_ext(lcd->dev, &led->cdev, &init);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "%pfwP: cannot register the LED\n", icon->node);

	return 0;
}

int devm_pcflcd_leds_register(struct pcflcd *lcd)
{
	int ret = 0;

	for (unsigned int i = 0; !ret && i < lcd->glass.n_icons; i++)
		ret = devm_pcflcd_led_register(lcd, &lcd->glass.icons[i]);

	return ret;
}
