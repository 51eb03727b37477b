// SPDX-License-Identifier: GPL-2.0
/* Reads the icons and bars of the glass. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "parser.h"

/* What every user of the LED class takes for a brightness. */
#define PCFLCD_MAX_BAR		255

static void pcflcd_put_node(void *fwnode)
{
	fwnode_handle_put(fwnode);
}

static int pcflcd_parse_icon(struct pcflcd_parser *parser, struct pcflcd_node node,
			     struct pcflcd_icon *icon)
{
	u32 *reg __free(kfree) = pcflcd_read_cells(node, "reg", 2, PCFLCD_MAX_BAR,
						   &icon->n_elements);

	if (IS_ERR(reg))
		return PTR_ERR(reg);
	if (!reg)
		return pcflcd_refuse(node, "reg is missing; allowed are <output backplane> pairs");

	icon->elements = devm_kcalloc(node.dev, icon->n_elements, sizeof(u16), GFP_KERNEL);
	if (!icon->elements)
		return -ENOMEM;

	for (unsigned int i = 0; i < icon->n_elements; i++) {
		int element = pcflcd_parse_element(parser, node, "reg", reg[2 * i], reg[2 * i + 1]);

		if (element < 0 || pcflcd_claim_element(parser, node, "reg", element))
			return -EINVAL;
		icon->elements[i] = element;
	}

	icon->node = fwnode_handle_get(node.fwnode);
	return devm_add_action_or_reset(node.dev, pcflcd_put_node, icon->node);
}

int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds)
{
	struct pcflcd_glass *glass = parser->glass;
	struct pcflcd_node node = parser->top;
	unsigned int count = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(leds, node.fwnode)
		count++;

	glass->icons = devm_kcalloc(node.dev, count, sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(leds, node.fwnode) {
		/* An overlay could have added a node since they were counted. */
		if (glass->n_icons == count)
			break;
		ret = pcflcd_parse_icon(parser, node, &glass->icons[glass->n_icons++]);
		if (ret)
			break;
	}
	fwnode_handle_put(node.fwnode);

	return ret;
}
