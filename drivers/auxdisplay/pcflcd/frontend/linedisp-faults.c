// SPDX-License-Identifier: GPL-2.0
/* Ways round the faults of the kernel's line-display, each of which is named at its place. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kobject.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/timer.h>

#include "linedisp-faults.h"

static const char * const pcflcd_linedisp_names[PCFLCD_LINEDISP_ATTRS] = {
	[PCFLCD_LINEDISP_MESSAGE] = "message",
	[PCFLCD_LINEDISP_RATE] = "scroll_step_ms",
};

static struct pcflcd_safe_linedisp *to_safe(struct device *dev)
{
	return container_of(dev, struct pcflcd_safe_linedisp, core.dev);
}

static int pcflcd_safe_map_type(struct linedisp *core)
{
	return to_safe(&core->dev)->map_type;
}

/* Fault: the first message is a banner. We do not show it, so it should not read back either. */
static void pcflcd_safe_update(struct linedisp *core)
{
	struct pcflcd_safe_linedisp *safe = to_safe(&core->dev);

	if (!safe->banner_seen && core->message)
		core->message[0] = '\0';
	safe->banner_seen = true;
}

static const struct linedisp_ops pcflcd_core_ops = {
	.get_map_type = pcflcd_safe_map_type,
	.update = pcflcd_safe_update,
};

/*
 * Faults: the core frees its message under the feet of these two attributes, if
 * both are used at once. And its update call does not tell which was written,
 * misses most changes of the rate, and must not sleep. So ours take their place.
 */
static ssize_t pcflcd_safe_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pcflcd_safe_linedisp *safe = to_safe(dev);
	struct attribute *core_attr = safe->core_attrs[attr - safe->attrs];

	guard(mutex)(&safe->lock);
	return get_ktype(&dev->kobj)->sysfs_ops->show(&dev->kobj, core_attr, buf);
}

static ssize_t pcflcd_safe_store(struct device *dev, struct device_attribute *attr, const char *buf,
				 size_t count)
{
	struct pcflcd_safe_linedisp *safe = to_safe(dev);
	enum pcflcd_linedisp_attr which = attr - safe->attrs;
	struct attribute *core_attr = safe->core_attrs[which];
	ssize_t ret;

	guard(mutex)(&safe->lock);

	ret = get_ktype(&dev->kobj)->sysfs_ops->store(&dev->kobj, core_attr, buf, count);
	if (ret >= 0)
		safe->ops->stored(safe, which);

	return ret;
}

static int pcflcd_replace_attr(struct pcflcd_safe_linedisp *safe, struct attribute *core_attr)
{
	int which = match_string(pcflcd_linedisp_names, PCFLCD_LINEDISP_ATTRS, core_attr->name);
	struct device_attribute *attr;

	if (which < 0)
		return 0;

	safe->core_attrs[which] = core_attr;
	attr = &safe->attrs[which];
	attr->attr.name = core_attr->name;
	attr->attr.mode = core_attr->mode;
	attr->show = pcflcd_safe_show;
	attr->store = pcflcd_safe_store;
	sysfs_attr_init(&attr->attr);

	sysfs_remove_file(&safe->core.dev.kobj, core_attr);
	return device_create_file(&safe->core.dev, attr);
}

/* Has the front end told of all writes from now on, and of a message that came sooner. */
int pcflcd_safe_linedisp_start(struct pcflcd_safe_linedisp *safe)
{
	const struct attribute_group *group = safe->core.dev.type->groups[0];

	for (struct attribute * const *core_attr = group->attrs; *core_attr; core_attr++) {
		int ret = pcflcd_replace_attr(safe, *core_attr);

		if (ret)
			return ret;
	}

	guard(mutex)(&safe->lock);
	if (safe->core.message && safe->core.message[0])
		safe->ops->stored(safe, PCFLCD_LINEDISP_MESSAGE);

	return 0;
}

/* Fault: the core's release frees what the device points to, but not what it lies in. */
static void pcflcd_safe_release(struct device *dev)
{
	struct pcflcd_safe_linedisp *safe = to_safe(dev);

	dev->type->release(dev);
	mutex_destroy(&safe->lock);
	safe->ops->release(safe);
}

/* If this succeeds, linedisp_unregister() undoes it, and leads to the release. */
int pcflcd_safe_linedisp_register(struct pcflcd_safe_linedisp *safe, struct device *parent,
				  unsigned int length, enum linedisp_map_type map_type,
				  const struct pcflcd_safe_linedisp_ops *ops)
{
	int ret;

	mutex_init(&safe->lock);
	safe->ops = ops;
	safe->map_type = map_type;

	ret = linedisp_register(&safe->core, parent, length, &pcflcd_core_ops);
	if (ret)
		return ret;

	safe->core.dev.release = pcflcd_safe_release;
	/* Fault: the core scrolls by bytes, not by positions, and its banner for ever. */
	timer_shutdown_sync(&safe->core.timer);

	return 0;
}
