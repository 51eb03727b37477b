/* SPDX-License-Identifier: GPL-2.0 */
/* Read the device tree from sysfs, where a node is a folder and a property is a file. */
#ifndef PCFLCD_DT_H
#define PCFLCD_DT_H

#include <linux/types.h>

#include "util.h"

__u32 dt_cell(const char *node, const char *property, __u32 fallback);
void dt_load(struct fwnode_handle *node, const char *folder, const char *pattern);

#endif
