// SPDX-License-Identifier: GPL-2.0
/*
 * Makes displays on a system that has no device tree, or without a reboot. Each directory in
 * /sys/kernel/config/pcflcd is one display. "pcflcd attach" is the way to use this module.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "attach.h"

#define PCFLCD_MAX_I2C_ADDRESS	0x7f

static struct pcflcd_attachment *to_attachment(struct config_item *item)
{
	return container_of(item, struct pcflcd_attachment, item);
}

static void pcflcd_attachment_stop(struct pcflcd_attachment *attachment)
{
	pcflcd_client_remove(attachment);
	pcflcd_nodes_remove(attachment);
}

static int pcflcd_attachment_start(struct pcflcd_attachment *attachment)
{
	int ret;

	if (pcflcd_client_exists(attachment))
		return 0;

	/* The nodes are still here if the adapter has taken the last client with it. */
	pcflcd_attachment_stop(attachment);

	ret = pcflcd_nodes_create(attachment);
	if (ret)
		goto err_remove_nodes;

	ret = pcflcd_client_create(attachment);
	if (ret)
		goto err_remove_nodes;

	return 0;

err_remove_nodes:
	pcflcd_nodes_remove(attachment);
	return ret;
}

static ssize_t pcflcd_live_show(struct config_item *item, char *page)
{
	struct pcflcd_attachment *attachment = to_attachment(item);

	guard(mutex)(&attachment->lock);

	return sprintf(page, "%d\n", pcflcd_client_exists(attachment));
}

static ssize_t pcflcd_live_store(struct config_item *item, const char *page, size_t count)
{
	struct pcflcd_attachment *attachment = to_attachment(item);
	bool live;
	int ret;

	ret = kstrtobool(page, &live);
	if (ret)
		return ret;

	guard(mutex)(&attachment->lock);

	if (live)
		ret = pcflcd_attachment_start(attachment);
	else
		pcflcd_attachment_stop(attachment);

	return ret ? ret : count;
}
CONFIGFS_ATTR(pcflcd_, live);

/* configfs first calls this with no @buf, to learn the size. */
static ssize_t pcflcd_description_read(struct config_item *item, void *buf, size_t size)
{
	struct pcflcd_attachment *attachment = to_attachment(item);

	guard(mutex)(&attachment->lock);

	if (buf && size != attachment->size)
		return -EAGAIN;
	if (buf)
		memcpy(buf, attachment->blob, size);

	return attachment->size;
}

/* configfs calls this when the file is closed, and ignores an error. So "live" checks the blob. */
static ssize_t pcflcd_description_write(struct config_item *item, const void *buf, size_t size)
{
	struct pcflcd_attachment *attachment = to_attachment(item);

	guard(mutex)(&attachment->lock);

	if (pcflcd_client_exists(attachment)) {
		pcflcd_attach_err(attachment, "the description cannot change while live is 1");
		return -EBUSY;
	}

	pcflcd_attachment_stop(attachment);
	kvfree(attachment->blob);
	attachment->blob = kvmemdup(buf, size, GFP_KERNEL);
	attachment->size = attachment->blob ? size : 0;

	return attachment->blob ? size : -ENOMEM;
}
CONFIGFS_BIN_ATTR(pcflcd_, description, NULL, SZ_1M);

static struct configfs_attribute *pcflcd_attachment_attrs[] = { &pcflcd_attr_live, NULL };

static struct configfs_bin_attribute *pcflcd_attachment_bin_attrs[] = {
	&pcflcd_attr_description,
	NULL
};

static void pcflcd_attachment_release(struct config_item *item)
{
	struct pcflcd_attachment *attachment = to_attachment(item);

	mutex_destroy(&attachment->lock);
	kvfree(attachment->blob);
	kfree(attachment);
}

static struct configfs_item_operations pcflcd_attachment_ops = {
	.release = pcflcd_attachment_release,
};

static const struct config_item_type pcflcd_attachment_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &pcflcd_attachment_ops,
	.ct_attrs = pcflcd_attachment_attrs,
	.ct_bin_attrs = pcflcd_attachment_bin_attrs,
};

static struct config_item *pcflcd_make_item(struct config_group *group, const char *name)
{
	struct pcflcd_attachment *attachment;
	unsigned int address;
	char client_name[16];
	int bus;

	if (sscanf(name, "%d-%x", &bus, &address) != 2 || bus < 0 || !address ||
	    address > PCFLCD_MAX_I2C_ADDRESS)
		return ERR_PTR(-EINVAL);

	/* Take only the I2C core's own spelling, so that one address cannot have two names. */
	snprintf(client_name, sizeof(client_name), "%d-%04x", bus, address);
	if (strcmp(name, client_name))
		return ERR_PTR(-EINVAL);

	attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	if (!attachment)
		return ERR_PTR(-ENOMEM);

	attachment->bus = bus;
	attachment->address = address;
	mutex_init(&attachment->lock);
	INIT_LIST_HEAD(&attachment->nodes);
	snprintf(attachment->root_name, sizeof(attachment->root_name), "pcflcd-%s", client_name);
	config_item_init_type_name(&attachment->item, name, &pcflcd_attachment_type);

	return &attachment->item;
}

/* No lock is needed: configfs has waited for the callbacks of the files, and allows no more. */
static void pcflcd_drop_item(struct config_group *group, struct config_item *item)
{
	pcflcd_attachment_stop(to_attachment(item));
	config_item_put(item);
}

static struct configfs_group_operations pcflcd_root_ops = {
	.make_item = pcflcd_make_item,
	.drop_item = pcflcd_drop_item,
};

static const struct config_item_type pcflcd_root_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &pcflcd_root_ops,
};

static struct configfs_subsystem pcflcd_subsystem = {
	.su_group.cg_item = { .ci_namebuf = "pcflcd", .ci_type = &pcflcd_root_type },
	.su_mutex = __MUTEX_INITIALIZER(pcflcd_subsystem.su_mutex),
};

static int __init pcflcd_attach_init(void)
{
	config_group_init(&pcflcd_subsystem.su_group);

	return configfs_register_subsystem(&pcflcd_subsystem);
}
module_init(pcflcd_attach_init);

/* Each directory holds a reference to this module, so no display is left by now. */
static void __exit pcflcd_attach_exit(void)
{
	configfs_unregister_subsystem(&pcflcd_subsystem);
}
module_exit(pcflcd_attach_exit);

MODULE_AUTHOR("The pcflcd developers");
MODULE_DESCRIPTION("Displays for pcflcd without a device tree");
MODULE_LICENSE("GPL");
