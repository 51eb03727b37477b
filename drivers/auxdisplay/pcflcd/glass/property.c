// SPDX-License-Identifier: GPL-2.0
/*
 * Helpers that read a property of the description. If the property is not valid, they
 * log one line that names the node, the property and what is wrong.
 */

#include <linux/dev_printk.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/stdarg.h>
#include <linux/string_choices.h>

#include "property.h"

/* Log the name of @node and a message that says what is wrong with it. Return -EINVAL. */
int pcflcd_refuse(struct pcflcd_node node, const char *fmt, ...)
{
	va_list args;
	struct va_format why = { .fmt = fmt, .va = &args };

	va_start(args, fmt);
	dev_err_probe(node.dev, -EINVAL, "%pfwP: %pV\n", node.fwnode, &why);
	va_end(args);

	return -EINVAL;
}

/*
 * Refuse the property @name if @node has it, rather than ignore it in silence. The
 * message is @name followed by @why. Return 0 or -EINVAL.
 */
int pcflcd_forbid(struct pcflcd_node node, const char *name, const char *why)
{
	if (!fwnode_property_present(node.fwnode, name))
		return 0;

	return pcflcd_refuse(node, "%s %s", name, why);
}

/*
 * Read an optional number, which must lie between @min and @max inclusive. If
 * the property is absent, leave @value unchanged. Return 0, or -EINVAL after
 * logging what is wrong.
 */
int pcflcd_read_u32(struct pcflcd_node node, const char *name, u32 min, u32 max, u32 *value)
{
	u32 cell;

	if (!fwnode_property_present(node.fwnode, name))
		return 0;

	if (fwnode_property_count_u32(node.fwnode, name) != 1 ||
	    fwnode_property_read_u32(node.fwnode, name, &cell))
		return pcflcd_refuse(node, "%s must be one number in angle brackets", name);
	if (min > max)
		return pcflcd_refuse(node, "%s is %u, but no value fits this glass; remove it",
				     name, cell);
	if (min == max && cell != min)
		return pcflcd_refuse(node, "%s is %u, but must be %u", name, cell, min);
	if (cell < min || cell > max)
		return pcflcd_refuse(node, "%s is %u, but must be from %u to %u", name, cell, min,
				     max);

	*value = cell;
	return 0;
}

/*
 * Read an optional string. If the property is absent, leave @value unchanged.
 * Return 0, or -EINVAL after logging what is wrong.
 */
int pcflcd_read_string(struct pcflcd_node node, const char *name, const char **value)
{
	if (!fwnode_property_present(node.fwnode, name))
		return 0;

	if (fwnode_property_string_array_count(node.fwnode, name) != 1 ||
	    fwnode_property_read_string(node.fwnode, name, value))
		return pcflcd_refuse(node, "%s must be one string in double quotes", name);

	return 0;
}

static int pcflcd_refuse_length(struct pcflcd_node node, const char *name, unsigned int count,
				unsigned int group_size, unsigned int max_groups)
{
	if (group_size == 1 && max_groups == 1)
		return pcflcd_refuse(node, "%s has %u numbers, but must have exactly one", name,
				     count);

	return pcflcd_refuse(node, "%s has %u number%s, but must have 1 to %u %s", name, count,
			     str_plural(count), max_groups,
			     group_size == 1 ? "numbers" : "pairs of numbers");
}

/**
 * pcflcd_read_array() - read an optional list of numbers, or of pairs of numbers
 * @node: the node that may have the property
 * @name: the name of the property
 * @group_size: 1 for a list of numbers, 2 for a list of pairs
 * @max_groups: the greatest valid length of the list, in numbers or pairs
 * @n_groups: receives the length of the list in numbers or pairs, or 0 if none is read
 *
 * Return: the numbers, which the caller must kfree(), or NULL if the property is
 * absent, or an error pointer. A list that is empty, too long or ends in half a pair
 * is logged and gives -EINVAL.
 */
u32 *pcflcd_read_array(struct pcflcd_node node, const char *name, unsigned int group_size,
		       unsigned int max_groups, unsigned int *n_groups)
{
	int count = fwnode_property_count_u32(node.fwnode, name);
	u32 *cells;

	*n_groups = 0;
	if (!fwnode_property_present(node.fwnode, name))
		return NULL;

	if (count <= 0 || count % group_size || count / group_size > max_groups)
		return ERR_PTR(pcflcd_refuse_length(node, name, max(count, 0), group_size,
						    max_groups));

	cells = kcalloc(count, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return ERR_PTR(-ENOMEM);

	if (fwnode_property_read_u32_array(node.fwnode, name, cells, count)) {
		kfree(cells);
		return ERR_PTR(pcflcd_refuse(node, "%s must be a list of 32-bit numbers", name));
	}

	*n_groups = count / group_size;
	return cells;
}
