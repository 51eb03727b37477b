// SPDX-License-Identifier: GPL-2.0
/* Parses the elements of icons and bar graphs, which are the children of "leds" and "units". */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "parser.h"

/* How the children of "leds" and of "units" differ */
struct pcflcd_icon_kind {
	const char *property;
	const char *advice;
	unsigned int max_elements;
	unsigned int max_icons;
	enum pcflcd_use use;
};

static const struct pcflcd_icon_kind pcflcd_led_kind = {
	.property = "reg",
	.advice = "set it to the <output backplane> pair of an icon, or to the pairs of a bar",
	.max_elements = PCFLCD_MAX_BAR_ELEMENTS,
	.max_icons = UINT_MAX,
	.use = PCFLCD_USE_ICON,
};

static const struct pcflcd_icon_kind pcflcd_unit_kind = {
	.property = "nxp,elements",
	.advice = "set it to the <output backplane> pairs that light together",
	.max_elements = PCFLCD_MAX_UNIT_ELEMENTS,
	.max_icons = PCFLCD_MAX_UNIT_ICONS,
	.use = PCFLCD_USE_UNIT,
};

static void pcflcd_put_node(void *fwnode)
{
	fwnode_handle_put(fwnode);
}

static int pcflcd_parse_icon(struct pcflcd_parser *parser, struct pcflcd_node node,
			     const struct pcflcd_icon_kind *kind, struct pcflcd_icon *icon)
{
	const struct pcflcd_user user = { node.fwnode, kind->property, kind->use };

	u32 *pairs __free(kfree) = pcflcd_read_array(node, kind->property, 2, kind->max_elements,
						     &icon->n_elements);

	if (IS_ERR(pairs))
		return PTR_ERR(pairs);
	if (!pairs)
		return pcflcd_refuse(node, "%s is missing; %s", kind->property, kind->advice);

	icon->elements = devm_kcalloc(node.dev, icon->n_elements, sizeof(u16), GFP_KERNEL);
	if (!icon->elements)
		return -ENOMEM;

	for (unsigned int i = 0; i < icon->n_elements; i++) {
		int element = pcflcd_parse_element(parser, &user, pairs[2 * i], pairs[2 * i + 1]);

		if (element < 0 || pcflcd_claim_element(parser, &user, element))
			return -EINVAL;
		icon->elements[i] = element;
	}

	icon->node = fwnode_handle_get(node.fwnode);
	return devm_add_action_or_reset(node.dev, pcflcd_put_node, icon->node);
}

static int pcflcd_parse_icon_list(struct pcflcd_parser *parser, struct fwnode_handle *list,
				  const struct pcflcd_icon_kind *kind, struct pcflcd_icon **icons,
				  unsigned int *n_icons)
{
	struct pcflcd_node node = parser->root;
	unsigned int count = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(list, node.fwnode)
		count++;
	if (count > kind->max_icons)
		return pcflcd_refuse(parser->root, "%pfwP has %u children, but can have at most %u",
				     list, count, kind->max_icons);

	*icons = devm_kcalloc(node.dev, count, sizeof(**icons), GFP_KERNEL);
	if (!*icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(list, node.fwnode) {
		/* An overlay could have added a child since the children were counted. */
		if (*n_icons == count)
			break;
		ret = pcflcd_parse_icon(parser, node, kind, &(*icons)[(*n_icons)++]);
		if (ret)
			break;
	}
	fwnode_handle_put(node.fwnode);

	return ret;
}

/* Parse each child of @leds as an icon or a bar graph. Return 0 or a negative error code. */
int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds)
{
	return pcflcd_parse_icon_list(parser, leds, &pcflcd_led_kind, &parser->glass->icons,
				      &parser->glass->n_icons);
}

/* Parse the elements of each child of @units. Return 0 or a negative error code. */
int pcflcd_parse_unit_icons(struct pcflcd_parser *parser, struct fwnode_handle *units)
{
	return pcflcd_parse_icon_list(parser, units, &pcflcd_unit_kind, &parser->glass->unit_icons,
				      &parser->glass->n_unit_icons);
}
