// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files "line0" to "line15". Each holds one line of the text, so that several
 * programs can share a display.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "frontend.h"

struct pcflcd_line_attribute {
	struct device_attribute dev_attr;
	unsigned int y;
};

static unsigned int pcflcd_line_number(struct device_attribute *attr)
{
	return container_of(attr, struct pcflcd_line_attribute, dev_attr)->y;
}

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(dev);

	return pcflcd_screen_read_line(front->screen, pcflcd_line_number(attr), buf);
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(dev);
	int ret;

	ret = pcflcd_screen_replace_line(front->screen, pcflcd_line_number(attr), buf, count);
	if (ret)
		return ret;

	ret = pcflcd_screen_commit(front->screen);
	if (ret)
		return ret;

	return count;
}

#define PCFLCD_LINE(n) (&((struct pcflcd_line_attribute) {		\
	.dev_attr = __ATTR(line##n, 0644, line_show, line_store),	\
	.y = (n),							\
}).dev_attr.attr)

static struct attribute *pcflcd_line_attrs[] = {
	PCFLCD_LINE(0), PCFLCD_LINE(1), PCFLCD_LINE(2), PCFLCD_LINE(3),
	PCFLCD_LINE(4), PCFLCD_LINE(5), PCFLCD_LINE(6), PCFLCD_LINE(7),
	PCFLCD_LINE(8), PCFLCD_LINE(9), PCFLCD_LINE(10), PCFLCD_LINE(11),
	PCFLCD_LINE(12), PCFLCD_LINE(13), PCFLCD_LINE(14), PCFLCD_LINE(15),
	NULL
};

static umode_t pcflcd_line_is_visible(struct kobject *kobj, struct attribute *attr, int y)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));

	return pcflcd_has_position(front->glass, 0, y) ? attr->mode : 0;
}

const struct attribute_group pcflcd_lines_group = {
	.attrs = pcflcd_line_attrs,
	.is_visible = pcflcd_line_is_visible,
};
