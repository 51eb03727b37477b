// SPDX-License-Identifier: GPL-2.0
/* Turns the description, a device tree blob, into software nodes for the driver's parser. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/stringify.h>
#include <linux/unaligned.h>

#include "attach.h"
#include "blob.h"
#include "properties.h"

#define PCFLCD_NAME_CHARACTERS \
	"@,._+-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

struct pcflcd_attach_node {
	struct list_head entry;
	struct software_node swnode;
	struct property_entry *properties;	/* ends with an empty entry */
	unsigned int n_properties;
};

static int pcflcd_copy_numbers(struct property_entry *entry, const struct pcflcd_blob_item *item)
{
	unsigned int count = item->length / sizeof(u32);
	u32 *numbers;

	numbers = kvcalloc(count, sizeof(*numbers), GFP_KERNEL);
	if (!numbers)
		return -ENOMEM;

	for (unsigned int i = 0; i < count; i++)
		numbers[i] = get_unaligned_be32(item->value + i * sizeof(u32));

	*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(item->name, numbers, count);
	return 0;
}

static int pcflcd_list_strings(struct property_entry *entry, const struct pcflcd_blob_item *item)
{
	const char *string = item->value;
	unsigned int count = 0;
	const char **strings;

	for (unsigned int i = 0; i < item->length; i++)
		count += !item->value[i];

	strings = kvcalloc(count, sizeof(*strings), GFP_KERNEL);
	if (!strings)
		return -ENOMEM;

	for (unsigned int i = 0; i < count; i++, string += strlen(string) + 1)
		strings[i] = string;

	*entry = PROPERTY_ENTRY_STRING_ARRAY_LEN(item->name, strings, count);
	return 0;
}

/* Log that the property or child @name of @node is wrong, and @why. Return -EINVAL. */
static int pcflcd_refuse_item(struct pcflcd_attachment *attachment,
			      const struct pcflcd_attach_node *node, const char *name,
			      const char *why)
{
	pcflcd_attach_err(attachment, "%s: %*pEn %s", node->swnode.name, (int)strlen(name), name,
			  why);
	return -EINVAL;
}

static int pcflcd_add_property(struct pcflcd_attachment *attachment,
			       struct pcflcd_attach_node *node, const struct pcflcd_blob_item *item)
{
	enum pcflcd_property_type type = pcflcd_property_type(item->name);
	const char *why = pcflcd_property_fault(item->name, item->value, item->length);
	struct property_entry *entries;

	/* As each known name may occur only once, this also limits the number of properties. */
	for (unsigned int i = 0; i < node->n_properties; i++)
		if (!strcmp(node->properties[i].name, item->name))
			why = "occurs twice";
	if (why)
		return pcflcd_refuse_item(attachment, node, item->name, why);

	entries = krealloc_array(node->properties, node->n_properties + 2, sizeof(*entries),
				 GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	node->properties = entries;
	entries += node->n_properties++;
	entries[0] = (struct property_entry){ .name = item->name };
	entries[1] = (struct property_entry){};

	if (type == PCFLCD_PROPERTY_NUMBERS)
		return pcflcd_copy_numbers(entries, item);
	if (type == PCFLCD_PROPERTY_STRINGS)
		return pcflcd_list_strings(entries, item);

	return 0;
}

static struct pcflcd_attach_node *pcflcd_add_node(struct pcflcd_attachment *attachment,
						  const struct software_node *parent,
						  const char *name)
{
	struct pcflcd_attach_node *node = kzalloc(sizeof(*node), GFP_KERNEL);

	if (!node)
		return NULL;

	node->swnode.name = name;
	node->swnode.parent = parent;
	list_add_tail(&node->entry, &attachment->nodes);

	return node;
}

/* Check that @parent can have a child of this name, which becomes a directory in sysfs. */
static int pcflcd_check_child(struct pcflcd_attachment *attachment,
			      const struct pcflcd_attach_node *parent, const char *name,
			      unsigned int depth)
{
	const struct pcflcd_attach_node *other;
	unsigned int count = 0;
	const char *why = NULL;

	list_for_each_entry(other, &attachment->nodes, entry) {
		if (other->swnode.parent == &parent->swnode && !strcmp(other->swnode.name, name))
			why = "occurs twice";
		count++;
	}

	if (!*name || *name == '.' || name[strspn(name, PCFLCD_NAME_CHARACTERS)])
		why = "is not a valid name for a node";
	else if (count > PCFLCD_MAX_NODES)
		why = "is past the limit of " __stringify(PCFLCD_MAX_NODES) " nodes";
	else if (depth > PCFLCD_MAX_DEPTH)
		why = "is nested too deeply";
	else if (depth == 1 && count > 1)
		why = "is a second display";

	return why ? pcflcd_refuse_item(attachment, parent, name, why) : 0;
}

/* Read the properties and the children of @node, which is @depth levels below the root. */
static int pcflcd_read_node(struct pcflcd_attachment *attachment, struct pcflcd_blob *blob,
			    struct pcflcd_attach_node *node, unsigned int depth)
{
	struct pcflcd_attach_node *child;
	struct pcflcd_blob_item item;
	int ret;

	do {
		switch (pcflcd_blob_next(blob, &item)) {
		case PCFLCD_BLOB_PROPERTY:
			ret = pcflcd_add_property(attachment, node, &item);
			break;
		case PCFLCD_BLOB_BEGIN_NODE:
			ret = pcflcd_check_child(attachment, node, item.name, depth + 1);
			if (ret)
				return ret;

			child = pcflcd_add_node(attachment, &node->swnode, item.name);
			if (!child)
				return -ENOMEM;

			ret = pcflcd_read_node(attachment, blob, child, depth + 1);
			break;
		case PCFLCD_BLOB_END_NODE:
			node->swnode.properties = node->properties;
			return 0;
		default:
			pcflcd_attach_err(attachment, "the description is damaged");
			return -EINVAL;
		}
	} while (!ret);

	return ret;
}

/*
 * Register a software node for each node of the description, and set attachment->display.
 * The caller must call pcflcd_nodes_remove() even after a failure.
 */
int pcflcd_nodes_create(struct pcflcd_attachment *attachment)
{
	struct pcflcd_attach_node *root, *node;
	struct pcflcd_blob blob;
	int ret;

	if (!pcflcd_blob_open(&blob, attachment->blob, attachment->size)) {
		pcflcd_attach_err(attachment, "the description is not a device tree blob");
		return -EINVAL;
	}

	root = pcflcd_add_node(attachment, NULL, attachment->root_name);
	if (!root)
		return -ENOMEM;

	ret = pcflcd_read_node(attachment, &blob, root, 0);
	if (ret)
		return ret;

	if (list_is_singular(&attachment->nodes)) {
		pcflcd_attach_err(attachment, "the description has no node for the display");
		return -EINVAL;
	}

	list_for_each_entry(node, &attachment->nodes, entry) {
		ret = software_node_register(&node->swnode);
		if (ret)
			return ret;
	}

	attachment->display = software_node_fwnode(&list_next_entry(root, entry)->swnode);
	return 0;
}

/* The client must be gone, because nothing else keeps a node's memory alive for its users. */
void pcflcd_nodes_remove(struct pcflcd_attachment *attachment)
{
	struct pcflcd_attach_node *node, *previous;

	attachment->display = NULL;
	list_for_each_entry_safe_reverse(node, previous, &attachment->nodes, entry) {
		software_node_unregister(&node->swnode);
		for (unsigned int i = 0; i < node->n_properties; i++)
			kvfree(node->properties[i].pointer);
		kfree(node->properties);
		list_del(&node->entry);
		kfree(node);
	}
}
