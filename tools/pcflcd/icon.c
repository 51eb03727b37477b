// SPDX-License-Identifier: GPL-2.0
/* The name of an icon, and its LED in sysfs. */
#include "icon.h"

/* The kernel's limit for an LED's name, with the NUL */
#define LED_NAME_SIZE	64

/* The names for the values of the property "color" */
static const char *const colors[] = {
	"white", "red", "green", "blue", "amber", "violet", "yellow", "ir", "multicolor", "rgb",
	"purple", "orange", "pink", "cyan", "lime",
};

/*
 * Name the icon as the LED class would, but without the device and colour parts: use "label", or
 * else "function" with any "function-enumerator", or else the node's name. Return @name.
 */
char *icon_name(char *name, size_t size, const struct pcflcd_icon *icon)
{
	const struct fwnode_handle *node = icon->node;
	const char *text = node->name;
	bool has_label, has_function;
	u32 number;

	has_label = !fwnode_property_read_string(node, "label", &text);
	has_function = !has_label && !fwnode_property_read_string(node, "function", &text);

	if (has_function && !fwnode_property_read_u32(node, "function-enumerator", &number))
		scnprintf(name, size, "%s-%u", text, number);
	else
		scnprintf(name, size, "%s", text);

	return name;
}

/* Store in @dir the folder of the icon's LED, such as ".../leds/1-0038::alarm". Return @dir. */
char *icon_led(char *dir, const struct display *display, const struct pcflcd_icon *icon)
{
	char own[LED_NAME_SIZE], name[LED_NAME_SIZE];
	u32 color;

	icon_name(own, sizeof(own), icon);
	if (fwnode_property_present(icon->node, "label"))
		scnprintf(name, sizeof(name), "%s:%s", display->name, own);
	else if (!fwnode_property_read_u32(icon->node, "color", &color) &&
		 color < ARRAY_SIZE(colors))
		scnprintf(name, sizeof(name), "%s:%s:%s", display->name, colors[color],
			  fwnode_property_present(icon->node, "function") ? own : "");
	else
		scnprintf(name, sizeof(name), "%s::%s", display->name, own);

	/* sysfs replaces the slash of a name such as "km/h". */
	for (char *slash = name; (slash = strchr(slash, '/'));)
		*slash = '!';

	return make_path(dir, "%s/leds/%s", display->dir, name);
}
