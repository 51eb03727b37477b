// SPDX-License-Identifier: GPL-2.0
/* Icons and bar graphs as LED class devices. The brightness is the number of lit elements. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/sysfs.h>
#include <uapi/linux/uleds.h>

#include "frontend.h"

struct pcflcd_led {
	struct led_classdev cdev;
	struct pcflcd_screen *screen;
	unsigned int icon;
};

/* LED triggers may call this function in atomic context, so it must not sleep. */
static void pcflcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	const struct pcflcd_led *led = container_of(cdev, struct pcflcd_led, cdev);

	pcflcd_screen_set_icon(led->screen, led->icon, brightness);
	pcflcd_screen_commit_soon(led->screen);
}

/*
 * device_add() links a device to its software node and takes a reference, which device_del()
 * drops. But the LED core sets the node only after device_add(). device_del() would then drop
 * another's reference, and the icon would be missing at the next probe.
 */
static void pcflcd_led_drop_unlinked_node(struct device *dev)
{
	struct kernfs_node *link = sysfs_get_dirent(dev->kobj.sd, "software_node");

	if (!link && is_software_node(dev_fwnode(dev)))
		device_set_node(dev, NULL);
	sysfs_put(link);
}

static int devm_pcflcd_led_register(struct pcflcd_frontends *front, unsigned int index)
{
	const struct pcflcd_icon *icon = &front->glass->icons[index];
	char node_name[LED_MAX_NAME_SIZE];
	struct led_init_data init = {
		.fwnode = icon->node,
		.default_label = node_name,
		.devicename = dev_name(front->dev),
		.devname_mandatory = true,
	};
	struct pcflcd_led *led;
	int ret;

	led = devm_kzalloc(front->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	/*
	 * If the icon's node has no "function" or "label" property, use the full node name,
	 * such as "led@8,2". The LED core would call all such icons "led".
	 */
	snprintf(node_name, sizeof(node_name), ":%pfwP", icon->node);

	led->screen = front->screen;
	led->icon = index;
	led->cdev.max_brightness = icon->n_elements;
	led->cdev.brightness_set = pcflcd_led_set;
	if (led_init_default_state_get(icon->node) == LEDS_DEFSTATE_ON) {
		led->cdev.brightness = led->cdev.max_brightness;
		pcflcd_led_set(&led->cdev, led->cdev.brightness);
	}

	ret = devm_led_classdev_register_ext(front->dev, &led->cdev, &init);
	if (ret)
		return dev_err_probe(front->dev, ret, "%pfwP: cannot register the LED\n",
				     icon->node);

	pcflcd_led_drop_unlinked_node(led->cdev.dev);

	return 0;
}

/* Register an LED class device for each icon and bar graph of the glass. */
int devm_pcflcd_leds_register(struct pcflcd_frontends *front)
{
	int ret;

	for (unsigned int i = 0; i < front->glass->n_icons; i++) {
		ret = devm_pcflcd_led_register(front, i);
		if (ret)
			return ret;
	}

	return 0;
}
