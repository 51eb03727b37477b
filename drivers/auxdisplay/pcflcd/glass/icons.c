// SPDX-License-Identifier: GPL-2.0
/* Parses the "leds" node: icons, bar graphs, and the units of measurement that icons show. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/nls.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "parser.h"

static void pcflcd_put_node(void *fwnode)
{
	fwnode_handle_put(fwnode);
}

static int pcflcd_parse_icon(struct pcflcd_parser *parser, struct pcflcd_node node,
			     struct pcflcd_icon *icon)
{
	const struct pcflcd_user user = { node.fwnode, "reg", PCFLCD_USE_ICON };

	u32 *reg __free(kfree) = pcflcd_read_array(node, "reg", 2, PCFLCD_MAX_BAR_ELEMENTS,
						   &icon->n_elements);

	if (IS_ERR(reg))
		return PTR_ERR(reg);
	if (!reg)
		return pcflcd_refuse(node,
				     "reg is missing; set it to the <output backplane> pair of an icon, or to the pairs of a bar");

	icon->elements = devm_kcalloc(node.dev, icon->n_elements, sizeof(u16), GFP_KERNEL);
	if (!icon->elements)
		return -ENOMEM;

	for (unsigned int i = 0; i < icon->n_elements; i++) {
		int element = pcflcd_parse_element(parser, &user, reg[2 * i], reg[2 * i + 1]);

		if (element < 0 || pcflcd_claim_element(parser, &user, element))
			return -EINVAL;
		icon->elements[i] = element;
	}

	icon->node = fwnode_handle_get(node.fwnode);
	return devm_add_action_or_reset(node.dev, pcflcd_put_node, icon->node);
}

/* Parse each child of @leds as an icon or a bar graph. Return 0 or a negative error code. */
int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds)
{
	struct pcflcd_glass *glass = parser->glass;
	struct pcflcd_node node = parser->root;
	unsigned int count = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(leds, node.fwnode)
		count++;

	glass->icons = devm_kcalloc(node.dev, count, sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(leds, node.fwnode) {
		/* An overlay could have added a child since the children were counted. */
		if (glass->n_icons == count)
			break;
		ret = pcflcd_parse_icon(parser, node, &glass->icons[glass->n_icons++]);
		if (ret)
			break;
	}
	fwnode_handle_put(node.fwnode);

	return ret;
}

/*
 * Decode @text, a unit of measurement such as "kPa", from UTF-8 into @unit. Return
 * false if the text is empty, too long or not UTF-8, or has a space at either end.
 */
static bool pcflcd_decode_unit(const char *text, struct pcflcd_unit *unit)
{
	size_t len = strlen(text);

	if (!len || text[0] == ' ' || text[len - 1] == ' ')
		return false;

	for (int used; len; text += used, len -= used) {
		if (unit->length == PCFLCD_MAX_UNIT_CHARS)
			return false;

		used = utf8_to_utf32(text, len, &unit->codes[unit->length++]);
		if (used < 0)
			return false;
	}

	return true;
}

/*
 * nxp,unit says that @icon shows a unit of measurement, such as "kPa". If @icon
 * has the property, add the unit to the list for its line of digits. nxp,line
 * gives the number of that line, and defaults to 0.
 */
static int pcflcd_parse_unit(struct pcflcd_parser *parser, const struct pcflcd_icon *icon)
{
	struct pcflcd_node node = { parser->root.dev, icon->node };
	struct pcflcd_glass *glass = parser->glass;
	struct pcflcd_unit *unit;
	const char *text = NULL;
	u32 y = 0;
	int ret;

	if (!fwnode_property_present(node.fwnode, "nxp,unit"))
		return pcflcd_forbid(node, "nxp,line", "has no effect without nxp,unit; remove it");
	if (!glass->digits)
		return pcflcd_forbid(node, "nxp,unit",
				     "needs a digits node, but this glass has none; add one, or remove nxp,unit");

	ret = pcflcd_read_string(node, "nxp,unit", &text);
	if (ret)
		return ret;

	ret = pcflcd_read_u32(node, "nxp,line", 0, glass->n_lines - 1, &y);
	if (ret)
		return ret;

	unit = devm_kzalloc(node.dev, sizeof(*unit), GFP_KERNEL);
	if (!unit)
		return -ENOMEM;

	if (!text || !pcflcd_decode_unit(text, unit))
		return pcflcd_refuse(node,
				     "nxp,unit must be 1 to %u characters of UTF-8, with no space at either end",
				     PCFLCD_MAX_UNIT_CHARS);

	for (const struct pcflcd_unit *other = glass->lines[y].units; other; other = other->next)
		if (!memcmp(other->codes, unit->codes, sizeof(unit->codes)))
			return pcflcd_refuse(node,
					     "nxp,unit is the same as in %pfwP, but a line can have each unit only once; change nxp,unit or nxp,line",
					     other->icon->node);

	unit->icon = icon;
	unit->next = glass->lines[y].units;
	glass->lines[y].units = unit;

	return 0;
}

/*
 * Parse the units of measurement, such as "kPa", that the icons show. This is a
 * step of its own because a unit belongs to a line of digits, and the "digits"
 * node may come after "leds". Return 0 or a negative error code.
 */
int pcflcd_parse_units(struct pcflcd_parser *parser)
{
	for (unsigned int i = 0; i < parser->glass->n_icons; i++) {
		int ret = pcflcd_parse_unit(parser, &parser->glass->icons[i]);

		if (ret)
			return ret;
	}

	return 0;
}
