// SPDX-License-Identifier: GPL-2.0
/* Makes nodes of a device tree blob. */

#include "attach/blob.h"

/* Read the properties and children of @node. @items counts all that has been read so far. */
static bool read_contents(struct pcflcd_blob *blob, struct fwnode_handle *node, unsigned int depth,
			  unsigned int *items)
{
	struct pcflcd_blob_item item;

	while (depth < FDT_MAX_DEPTH) {
		const enum pcflcd_blob_token token = pcflcd_blob_next(blob, &item);

		if (token == PCFLCD_BLOB_END_NODE)
			return true;
		if (token == PCFLCD_BLOB_DAMAGED || ++*items > FDT_MAX_ITEMS)
			return false;

		if (token == PCFLCD_BLOB_PROPERTY)
			node_set(node, item.name, item.value, item.length);
		else if (!read_contents(blob, node_add(node, item.name), depth + 1, items))
			return false;
	}

	return false;
}

struct fwnode_handle *node_from_blob(const void *bytes, size_t size)
{
	struct fwnode_handle *root = node_add(NULL, "");
	struct pcflcd_blob blob;
	unsigned int items = 0;

	if (pcflcd_blob_open(&blob, bytes, size) && read_contents(&blob, root, 0, &items))
		return root;

	node_free(root);
	return NULL;
}
