/* SPDX-License-Identifier: GPL-2.0 */
/* Device tree nodes in memory, and the kernel's calls that read them. */

#ifndef NATIVE_PROPERTY_H
#define NATIVE_PROPERTY_H

/* The value is as in a blob: cells are big-endian, and each string ends in a NUL. */
struct property {
	struct property *next;
	char *name;
	size_t length;
	char value[];
};

/* The name includes the unit address. */
struct fwnode_handle {
	struct fwnode_handle *sibling;
	struct fwnode_handle *child;
	struct property *properties;
	char *name;
};

/* Making nodes. A root has no @parent, and a property replaces one of its name. */
struct fwnode_handle *node_add(struct fwnode_handle *parent, const char *name);
void node_rename(struct fwnode_handle *node, const char *name);
void node_set(struct fwnode_handle *node, const char *name, const void *value, size_t length);
void node_set_cells(struct fwnode_handle *node, const char *name, const u32 *cells, size_t count);
void node_set_string(struct fwnode_handle *node, const char *name, const char *string);
void node_remove(struct fwnode_handle *node, const char *name);
void node_free(void *root);

/* Finding a property, a child by its full name, or a node at any depth. NULL means none. */
const struct property *node_property(const struct fwnode_handle *node, const char *name);
struct fwnode_handle *node_child(const struct fwnode_handle *parent, const char *name);
struct fwnode_handle *node_with_phandle(struct fwnode_handle *root, u32 phandle);

/* The depth is the kernel's own limit. An item is a node or a property. */
#define FDT_MAX_DEPTH	64
#define FDT_MAX_ITEMS	20000

/* Returns NULL if the blob is damaged, or exceeds one of the two limits. */
struct fwnode_handle *node_from_blob(const void *blob, size_t size);

/* As in the kernel, a NULL node has no properties and no children. */
bool fwnode_property_present(const struct fwnode_handle *node, const char *name);
int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name);
int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name, u32 *cells,
				   size_t count);
int fwnode_property_string_array_count(const struct fwnode_handle *node, const char *name);
int fwnode_property_read_string(const struct fwnode_handle *node, const char *name,
				const char **string);
int fwnode_property_read_string_array(const struct fwnode_handle *node, const char *name,
				      const char **strings, size_t room);
bool fwnode_name_eq(const struct fwnode_handle *node, const char *name);
unsigned int fwnode_get_child_node_count(const struct fwnode_handle *node);
struct fwnode_handle *fwnode_get_next_available_child_node(const struct fwnode_handle *node,
							   const struct fwnode_handle *child);

#define fwnode_property_read_u32(node, name, cell) \
	fwnode_property_read_u32_array(node, name, cell, 1)

static inline bool step_to_child(const struct fwnode_handle *node, struct fwnode_handle **child)
{
	*child = fwnode_get_next_available_child_node(node, *child);
	return *child;
}

#define fwnode_for_each_available_child_node(node, child) \
	for (struct fwnode_handle **child_ = &(child), *parent_ = (*child_ = NULL, node); \
	     step_to_child(parent_, child_);)

/* A tree is freed as a whole, so nobody counts references. */
#define fwnode_handle_get(node)	(node)
#define fwnode_handle_put(node)	((void)(node))

#endif
