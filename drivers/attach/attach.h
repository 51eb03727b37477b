/* SPDX-License-Identifier: GPL-2.0 */
/* A display that is made without a device tree: see Documentation/ABI/testing/configfs-pcflcd. */

#ifndef _PCFLCD_ATTACH_H
#define _PCFLCD_ATTACH_H

#include <linux/configfs.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/types.h>

/**
 * struct pcflcd_attachment - a directory in configfs, and the display that it makes
 * @item: the directory, which has the name of the I2C client, such as "1-0038"
 * @bus: the I2C bus number in that name
 * @address: the I2C address in that name
 * @lock: protects the members below
 * @blob: the description. The software nodes point into it.
 * @size: the size of @blob
 * @root_name: the name of the root's software node, which must be unique in the system
 * @nodes: the software nodes, each after its parent
 * @display: the display's node, which is the root's only child; NULL while there are no nodes
 */
struct pcflcd_attachment {
	struct config_item item;
	int bus;
	u16 address;
	struct mutex lock;	/* see above */
	void *blob;
	size_t size;
	char root_name[32];
	struct list_head nodes;
	struct fwnode_handle *display;
};

/* Log why a request is refused. The pcflcd command finds the line by the display's name. */
#define pcflcd_attach_err(attachment, fmt, ...) \
	pr_err("%s: " fmt "\n", config_item_name(&(attachment)->item), ##__VA_ARGS__)

/* nodes.c */
int pcflcd_nodes_create(struct pcflcd_attachment *attachment);
void pcflcd_nodes_remove(struct pcflcd_attachment *attachment);

/* client.c */
int pcflcd_client_create(struct pcflcd_attachment *attachment);
bool pcflcd_client_exists(const struct pcflcd_attachment *attachment);
void pcflcd_client_remove(const struct pcflcd_attachment *attachment);

#endif /* _PCFLCD_ATTACH_H */
