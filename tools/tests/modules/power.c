// SPDX-License-Identifier: GPL-2.0
/*
 * Suspends, resumes or shuts down the one I2C device whose name is written to
 * the parameter. Unlike the real thing this leaves user space running, so a
 * test can look at the chips, and write, in between. "going_down" is the step
 * before a shutdown, and is for all devices.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/pm.h>
#include <linux/reboot.h>

struct hook {
	int (*call)(struct device *dev);
};

static int shut_down(struct device *dev)
{
	dev->bus->shutdown(dev);
	return 0;
}

static int do_nothing(struct notifier_block *notifier, unsigned long event, void *data)
{
	return NOTIFY_DONE;
}

/* The chain of reboot notifiers is not exported, but its first member leads to the rest. */
static int go_down(struct device *dev)
{
	struct notifier_block first = { .notifier_call = do_nothing, .priority = INT_MAX };

	register_reboot_notifier(&first);
	for (struct notifier_block *next = rcu_access_pointer(first.next); next;
	     next = rcu_access_pointer(next->next))
		next->notifier_call(next, SYS_POWER_OFF, NULL);

	return unregister_reboot_notifier(&first);
}

static int call_hook(const char *name, const struct kernel_param *param)
{
	struct device *dev __free(put_device) = bus_find_device_by_name(&i2c_bus_type, NULL, name);
	const struct hook *hook = param->arg;

	if (!dev)
		return -ENODEV;

	guard(device)(dev);
	return hook->call(dev);
}

static const struct kernel_param_ops hook_ops = { .set = call_hook };

static struct hook suspend_hook = { pm_generic_suspend };
static struct hook resume_hook = { pm_generic_resume };
static struct hook going_down_hook = { go_down };
static struct hook shutdown_hook = { shut_down };

module_param_cb(suspend, &hook_ops, &suspend_hook, 0200);
module_param_cb(resume, &hook_ops, &resume_hook, 0200);
module_param_cb(going_down, &hook_ops, &going_down_hook, 0200);
module_param_cb(shutdown, &hook_ops, &shutdown_hook, 0200);

MODULE_DESCRIPTION("Power management of one device, for the pcflcd tests");
MODULE_LICENSE("GPL");
