// SPDX-License-Identifier: GPL-2.0
/* Reads the glass: which parts it has, its icons, and that no two parts overlap. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../internal.h"
#include "parser.h"

/* What every user of the LED class takes for a brightness. */
#define PCFLCD_MAX_BAR		255

/* Returns the number of an element, or refuses it. */
int pcflcd_parse_element(const struct pcflcd_parser *parser, struct pcflcd_node node,
			 const char *name, s64 output, u32 backplane)
{
	const struct pcflcd_cascade *cascade = &parser->lcd->cascade;

	if (output < 0 || output >= cascade->n_outputs)
		return pcflcd_refuse(node, "%s has output %lld; allowed is 0 to %u", name, output,
				     cascade->n_outputs - 1);
	if (backplane >= cascade->mux)
		return pcflcd_refuse(node, "%s has backplane %u; allowed is 0 to %u", name,
				     backplane, cascade->mux - 1);

	return (unsigned int)output * cascade->mux + backplane;
}

int pcflcd_claim_element(struct pcflcd_parser *parser, struct pcflcd_node node, const char *name,
			 unsigned int element)
{
	unsigned int mux = parser->lcd->cascade.mux;

	if (!__test_and_set_bit(element, parser->used))
		return 0;

	return pcflcd_refuse(node, "%s has element <%u %u>, which is taken; allowed is one use",
			     name, element / mux, element % mux);
}

/* Lays out lines of the given @lengths, or with none given, all of one @length. */
int pcflcd_alloc_lines(struct pcflcd *lcd, unsigned int n_lines, const u32 *lengths, u32 length)
{
	struct pcflcd_glass *glass = &lcd->glass;
	unsigned int first = 0;

	glass->lines = devm_kcalloc(lcd->dev, n_lines, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	for (unsigned int y = 0; y < n_lines; y++) {
		glass->lines[y].first = first;
		glass->lines[y].length = lengths ? lengths[y] : length;
		glass->n_columns = max(glass->n_columns, glass->lines[y].length);
		first += glass->lines[y].length;
	}
	glass->n_lines = n_lines;
	glass->n_positions = first;

	return 0;
}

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
		__set_bit(element, parser->lcd->glass.icon_elements);
	}

	icon->node = fwnode_handle_get(node.fwnode);
	return devm_add_action_or_reset(node.dev, pcflcd_put_node, icon->node);
}

static int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds)
{
	struct pcflcd_glass *glass = &parser->lcd->glass;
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

/* gpiolib reads these itself. */
static int pcflcd_allow_hog(const struct pcflcd_parser *parser, struct fwnode_handle *child)
{
	if (fwnode_property_present(child, "gpio-hog"))
		return 0;

	return pcflcd_refuse(parser->top,
			     "gpio-controller allows no children without gpio-hog, and there is %pfwP",
			     child);
}

static int pcflcd_parse_children(struct pcflcd_parser *parser)
{
	struct pcflcd *lcd = parser->lcd;
	struct pcflcd_glass *glass = &lcd->glass;

	device_for_each_child_node_scoped(lcd->dev, child) {
		int ret;

		if (lcd->cascade.expander)
			ret = pcflcd_allow_hog(parser, child);
		else if (fwnode_name_eq(child, "digits") && !glass->digits)
			ret = pcflcd_parse_digits(parser, child);
		else if (fwnode_name_eq(child, "leds") && !glass->icons)
			ret = pcflcd_parse_icons(parser, child);
		else if (fwnode_name_eq(child, "matrix") && !glass->matrix.width)
			ret = pcflcd_parse_matrix(parser, child);
		else
			ret = pcflcd_refuse(parser->top,
					    "has a child %pfwP; allowed are digits, leds and matrix, once each",
					    child);
		if (ret)
			return ret;
	}

	return 0;
}

int pcflcd_parse_glass(struct pcflcd *lcd)
{
	unsigned int n_elements = pcflcd_elements(&lcd->cascade);

	unsigned long *used __free(bitmap) = bitmap_zalloc(n_elements, GFP_KERNEL);
	struct pcflcd_parser parser = { lcd, { lcd->dev, dev_fwnode(lcd->dev) }, used };
	bool described = device_get_child_node_count(lcd->dev) || lcd->cascade.expander;
	struct pcflcd_glass *glass = &lcd->glass;
	const char *why = "on this glass";
	int ret;

	glass->icon_elements = devm_bitmap_zalloc(lcd->dev, n_elements, GFP_KERNEL);
	if (!used || !glass->icon_elements)
		return -ENOMEM;

	if (!described && lcd->family->default_element)
		return pcflcd_default_digits(&parser);

	ret = described ? pcflcd_parse_children(&parser) : pcflcd_parse_matrix(&parser, NULL);
	if (!ret && !glass->digits)
		ret = pcflcd_forbid(parser.top, "nxp,line-lengths", "without digits");
	if (ret)
		return ret;

	if (glass->matrix.width && !glass->digits)
		return pcflcd_parse_cells(&parser);

	return pcflcd_forbid(parser.top, "display-width-chars", why) ?:
	       pcflcd_forbid(parser.top, "display-height-chars", why);
}
