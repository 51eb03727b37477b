// SPDX-License-Identifier: GPL-2.0
/* Makes nodes of a device tree blob. */

#include <libfdt.h>

/* The kernel's own limit */
#define MAX_DEPTH	64

static bool copy_node(struct fwnode_handle *node, const void *blob, int offset, unsigned int depth)
{
	int item;

	if (depth == MAX_DEPTH)
		return false;

	fdt_for_each_property_offset(item, blob, offset) {
		const char *name;
		int length;
		const void *value = fdt_getprop_by_offset(blob, item, &name, &length);

		node_set(node, name, value, length);
	}

	fdt_for_each_subnode(item, blob, offset)
		if (!copy_node(node_add(node, fdt_get_name(blob, item, NULL)), blob, item,
			       depth + 1))
			return false;

	return true;
}

struct fwnode_handle *node_from_blob(const void *blob, size_t size)
{
	struct fwnode_handle *root = node_add(NULL, "");

	if (!fdt_check_full(blob, size) && copy_node(root, blob, 0, 0))
		return root;

	node_free(root);
	return NULL;
}
