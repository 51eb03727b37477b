// SPDX-License-Identifier: GPL-2.0
/* Device tree nodes in memory, and the kernel's calls that read them. */

void node_rename(struct fwnode_handle *node, const char *name)
{
	free(node->name);
	node->name = xstrdup(name);
}

struct fwnode_handle *node_add(struct fwnode_handle *parent, const char *name)
{
	struct fwnode_handle *node = xcalloc(1, sizeof(*node));
	struct fwnode_handle **end;

	node_rename(node, name);
	if (!parent)
		return node;

	for (end = &parent->child; *end;)
		end = &(*end)->sibling;
	*end = node;

	return node;
}

void node_remove(struct fwnode_handle *node, const char *name)
{
	for (struct property **link = &node->properties; *link; link = &(*link)->next) {
		struct property *property = *link;

		if (!strcmp(property->name, name)) {
			*link = property->next;
			free(property);
			return;
		}
	}
}

void node_set(struct fwnode_handle *node, const char *name, const void *value, size_t length)
{
	struct property *property = xcalloc(1, sizeof(*property) + length + strlen(name) + 1);

	property->length = length;
	memcpy(property->value, value, length);
	property->name = memcpy(property->value + length, name, strlen(name));

	node_remove(node, property->name);
	property->next = node->properties;
	node->properties = property;
}

void node_set_cells(struct fwnode_handle *node, const char *name, const u32 *cells, size_t count)
{
	u32 *value = xcalloc(count, sizeof(*value));

	for (size_t i = 0; i < count; i++)
		value[i] = htobe32(cells[i]);
	node_set(node, name, value, count * sizeof(*value));
	free(value);
}

void node_set_string(struct fwnode_handle *node, const char *name, const char *string)
{
	node_set(node, name, string, strlen(string) + 1);
}

/* Takes NULL too, and has the type of a devres action. */
void node_free(void *root)
{
	struct fwnode_handle *node = root;

	if (!node)
		return;

	for (struct fwnode_handle *child = node->child, *next; child; child = next) {
		next = child->sibling;
		node_free(child);
	}
	while (node->properties)
		node_remove(node, node->properties->name);
	free(node->name);
	free(node);
}

const struct property *node_property(const struct fwnode_handle *node, const char *name)
{
	const struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;

	return property;
}

struct fwnode_handle *node_child(const struct fwnode_handle *parent, const char *name)
{
	struct fwnode_handle *child = parent->child;

	while (child && strcmp(child->name, name))
		child = child->sibling;

	return child;
}

struct fwnode_handle *node_with_phandle(struct fwnode_handle *root, u32 phandle)
{
	struct fwnode_handle *found = NULL;
	u32 own;

	if (!fwnode_property_read_u32(root, "phandle", &own) && own == phandle)
		return root;

	for (struct fwnode_handle *child = root->child; child && !found; child = child->sibling)
		found = node_with_phandle(child, phandle);

	return found;
}

bool fwnode_property_present(const struct fwnode_handle *node, const char *name)
{
	return node_property(node, name);
}

int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name)
{
	const struct property *property = node_property(node, name);

	if (!property || property->length % sizeof(u32))
		return -EINVAL;

	return property->length / sizeof(u32);
}

int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name, u32 *cells,
				   size_t count)
{
	const struct property *property = node_property(node, name);

	if (!property)
		return -EINVAL;
	if (property->length / sizeof(*cells) < count)
		return -EOVERFLOW;

	memcpy(cells, property->value, count * sizeof(*cells));
	for (size_t i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return 0;
}

int fwnode_property_string_array_count(const struct fwnode_handle *node, const char *name)
{
	const struct property *property = node_property(node, name);
	int count = 0;

	if (!property || !property->length || property->value[property->length - 1])
		return -EINVAL;

	for (size_t i = 0; i < property->length; i++)
		count += !property->value[i];

	return count;
}

int fwnode_property_read_string(const struct fwnode_handle *node, const char *name,
				const char **string)
{
	const struct property *property = node_property(node, name);

	if (!property || !memchr(property->value, '\0', property->length))
		return -EINVAL;

	*string = property->value;
	return 0;
}

/* Returns how many strings it has stored, or an error. */
int fwnode_property_read_string_array(const struct fwnode_handle *node, const char *name,
				      const char **strings, size_t room)
{
	int count = min_t(int, fwnode_property_string_array_count(node, name), room);
	const struct property *property = node_property(node, name);

	for (int i = 0; i < count; i++)
		strings[i] = i ? strchr(strings[i - 1], '\0') + 1 : property->value;

	return count;
}

bool fwnode_name_eq(const struct fwnode_handle *node, const char *name)
{
	size_t len = strcspn(node->name, "@");

	return len == strlen(name) && !strncmp(node->name, name, len);
}

static bool is_available(const struct fwnode_handle *node)
{
	const char *status = "";

	if (!fwnode_property_present(node, "status"))
		return true;

	fwnode_property_read_string(node, "status", &status);
	return !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* With no @child, returns the first one. */
struct fwnode_handle *fwnode_get_next_available_child_node(const struct fwnode_handle *node,
							   const struct fwnode_handle *child)
{
	struct fwnode_handle *next;

	if (!node)
		return NULL;

	next = child ? child->sibling : node->child;
	while (next && !is_available(next))
		next = next->sibling;

	return next;
}

unsigned int fwnode_get_child_node_count(const struct fwnode_handle *node)
{
	unsigned int count = 0;

	for (struct fwnode_handle *child = NULL; step_to_child(node, &child);)
		count++;

	return count;
}
