/* SPDX-License-Identifier: GPL-2.0 */
/* Find the labels and paths of device tree nodes. All buffers hold PATH_MAX bytes. */
#ifndef PCFLCD_TREE_H
#define PCFLCD_TREE_H

#include <linux/types.h>
#include <stdbool.h>

bool tree_path(char *path, const char *folder);
bool tree_label(char *label, const char *path);
bool tree_phandle(char *label, char *folder, __u32 phandle);

#endif
