// SPDX-License-Identifier: GPL-2.0
/*
 * A wrapper around the kernel's line-display core that works around the faults of
 * that core. Each comment that starts with "Fault:" describes what is avoided.
 */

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

/*
 * Fault: linedisp_register() always sets a boot message, such as "Linux 6.12.0". This
 * driver does not show that message, so a read of "message" should not return it either.
 * The first update() call is for the boot message, so empty the message in that call.
 */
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
 * Fault: line-display takes no lock. A write to "message" frees the old message
 * while a read of "message" or a write to "scroll_step_ms" may still be using it.
 * So we replace both attributes with wrappers that call the originals under a lock.
 */
static ssize_t pcflcd_safe_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pcflcd_safe_linedisp *safe = to_safe(dev);
	struct attribute *core_attr = safe->core_attrs[attr - safe->attrs];

	guard(mutex)(&safe->lock);
	return get_ktype(&dev->kobj)->sysfs_ops->show(&dev->kobj, core_attr, buf);
}

/*
 * Fault: line-display's update() callback must not sleep, does not say which
 * attribute was written, and is not called for most writes to "scroll_step_ms".
 * So this wrapper reports each successful write through ops->stored() instead.
 */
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

/* If @core_attr is "message" or "scroll_step_ms", replace its sysfs file with our wrapper. */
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

/*
 * Start reporting writes through ops->stored(). The sysfs files have existed since
 * the registration, so also report a message that the user has already written.
 * Return 0 or a negative error code.
 */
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

/*
 * Fault: struct linedisp embeds a struct device, but linedisp_release() gives the
 * driver no chance to free the memory that contains them. dev->release takes
 * precedence over dev->type->release, so call line-display's function from here,
 * and then let the front end free the memory.
 */
static void pcflcd_safe_release(struct device *dev)
{
	struct pcflcd_safe_linedisp *safe = to_safe(dev);

	dev->type->release(dev);
	mutex_destroy(&safe->lock);
	safe->ops->release(safe);
}

/*
 * Register a linedisp device of @length characters. Return 0 or a negative error code.
 *
 * After a failure, the caller frees @safe. After a success, the caller must call
 * linedisp_unregister() in the end, and ops->release() frees @safe once the last
 * reference to the device is gone.
 */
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
	/*
	 * Fault: line-display scrolls by bytes, but one digit can show several bytes, such
	 * as a UTF-8 sequence or "1.". line-display also scrolls its boot message for ever.
	 * So shut its timer down permanently, and scroll in linedisp.c.
	 */
	timer_shutdown_sync(&safe->core.timer);

	return 0;
}
