// SPDX-License-Identifier: GPL-2.0
/* Parses the units of measurement, such as "kPa": which text lights which icon. */

#include <linux/device.h>
#include <linux/nls.h>
#include <linux/property.h>
#include <linux/string.h>

#include "parser.h"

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

/* Add @text to the units of @line, as a spelling that lights @icon. */
static int pcflcd_add_unit(struct pcflcd_node node, struct pcflcd_line *line,
			   const struct pcflcd_icon *icon, const char *text)
{
	struct pcflcd_unit *unit = devm_kzalloc(node.dev, sizeof(*unit), GFP_KERNEL);

	if (!unit)
		return -ENOMEM;

	if (!text || !pcflcd_decode_unit(text, unit))
		return pcflcd_refuse(node,
				     "nxp,unit must be 1 to %u characters of UTF-8, with no space at either end",
				     PCFLCD_MAX_UNIT_CHARS);

	for (const struct pcflcd_unit *other = line->units; other; other = other->next)
		if (!memcmp(other->codes, unit->codes, sizeof(unit->codes)))
			return pcflcd_refuse(node,
					     "nxp,unit \"%s\" is the same as in %pfwP, but a line can have each unit only once; change nxp,unit or nxp,line",
					     text, other->icon->node);

	unit->icon = icon;
	unit->next = line->units;
	line->units = unit;

	return 0;
}

/*
 * nxp,unit lists the spellings of the unit of measurement that @icon shows, such as "psi"
 * and "PSI". Add them to the line of digits that nxp,line names, which defaults to 0.
 */
static int pcflcd_parse_unit(struct pcflcd_parser *parser, const struct pcflcd_icon *icon)
{
	struct pcflcd_node node = { parser->root.dev, icon->node };
	int count = fwnode_property_string_array_count(node.fwnode, "nxp,unit");
	const char *spellings[PCFLCD_MAX_SPELLINGS];
	struct pcflcd_glass *glass = parser->glass;
	u32 y = 0;
	int ret;

	if (count <= 0 || count > PCFLCD_MAX_SPELLINGS ||
	    fwnode_property_read_string_array(node.fwnode, "nxp,unit", spellings, count) != count)
		return pcflcd_refuse(node, "nxp,unit must be 1 to %u strings in double quotes",
				     PCFLCD_MAX_SPELLINGS);
	if (!glass->digits)
		return pcflcd_refuse(node,
				     "nxp,unit needs a digits node, but this glass has none; add one, or remove nxp,unit");

	ret = pcflcd_read_u32(node, "nxp,line", 0, glass->n_lines - 1, &y);
	if (ret)
		return ret;

	for (int i = 0; i < count; i++) {
		ret = pcflcd_add_unit(node, &glass->lines[y], icon, spellings[i]);
		if (ret)
			return ret;
	}

	return 0;
}

/*
 * Parse the "units" node, and nxp,unit in the children of "leds". This comes after all other
 * nodes, because a unit belongs to a line of digits and may share the elements of an icon.
 * Return 0 or a negative error code.
 */
int pcflcd_parse_units(struct pcflcd_parser *parser)
{
	struct pcflcd_glass *glass = parser->glass;
	int ret;

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		struct pcflcd_node node = { parser->root.dev, glass->icons[i].node };

		if (fwnode_property_present(node.fwnode, "nxp,unit"))
			ret = pcflcd_parse_unit(parser, &glass->icons[i]);
		else
			ret = pcflcd_forbid(node, "nxp,line",
					    "has no effect without nxp,unit; remove it");
		if (ret)
			return ret;
	}

	if (!parser->units)
		return 0;
	if (!glass->digits)
		return pcflcd_refuse(parser->root, "the node units needs a digits node beside it");

	ret = pcflcd_parse_unit_icons(parser, parser->units);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < glass->n_unit_icons; i++) {
		ret = pcflcd_parse_unit(parser, &glass->unit_icons[i]);
		if (ret)
			return ret;
	}

	return 0;
}
