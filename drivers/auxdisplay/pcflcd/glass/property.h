/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers that read a property of the description, and log why if it is not valid. */

#ifndef _PCFLCD_PROPERTY_H
#define _PCFLCD_PROPERTY_H

#include <linux/compiler_attributes.h>
#include <linux/types.h>

struct device;
struct fwnode_handle;

/**
 * struct pcflcd_node - a display's device tree node, or a node below it
 * @dev: the display's device, for messages and managed memory
 * @fwnode: the node, or NULL if there is none, in which case every property is absent
 */
struct pcflcd_node {
	struct device *dev;
	struct fwnode_handle *fwnode;
};

__printf(2, 3) int pcflcd_refuse(struct pcflcd_node node, const char *fmt, ...);
int pcflcd_forbid(struct pcflcd_node node, const char *name, const char *why);
int pcflcd_read_u32(struct pcflcd_node node, const char *name, u32 min, u32 max, u32 *value);
int pcflcd_read_string(struct pcflcd_node node, const char *name, const char **value);
u32 *pcflcd_read_array(struct pcflcd_node node, const char *name, unsigned int group_size,
		       unsigned int max_groups, unsigned int *n_groups);

#endif /* _PCFLCD_PROPERTY_H */
