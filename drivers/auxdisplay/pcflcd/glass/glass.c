// SPDX-License-Identifier: GPL-2.0
/*
 * Parses the glass of a display. This file reads the properties of the display's own
 * node, and passes its children to digits.c, icons.c, units.c and matrix.c.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "parser.h"

const char * const pcflcd_align_names[PCFLCD_ALIGNS] = {
	[PCFLCD_ALIGN_NONE] = "none",
	[PCFLCD_ALIGN_LEFT] = "left",
	[PCFLCD_ALIGN_RIGHT] = "right",
};

/* Check that a child node of a GPIO controller is a GPIO hog, which gpiolib parses by itself. */
static int pcflcd_check_gpio_hog(const struct pcflcd_parser *parser, struct fwnode_handle *child)
{
	if (fwnode_property_present(child, "gpio-hog"))
		return 0;

	return pcflcd_refuse(parser->root,
			     "child node %pfwP lacks gpio-hog, but with gpio-controller every child must be a GPIO hog",
			     child);
}

static int pcflcd_parse_children(struct pcflcd_parser *parser)
{
	struct pcflcd_glass *glass = parser->glass;

	device_for_each_child_node_scoped(parser->root.dev, child) {
		int ret = 0;

		if (parser->cascade->expander)
			ret = pcflcd_check_gpio_hog(parser, child);
		else if (fwnode_name_eq(child, "digits") && !glass->digits)
			ret = pcflcd_parse_digits(parser, child);
		else if (fwnode_name_eq(child, "leds") && !glass->icons)
			ret = pcflcd_parse_icons(parser, child);
		else if (fwnode_name_eq(child, "units") && !parser->units)
			parser->units = fwnode_handle_get(child);
		else if (fwnode_name_eq(child, "matrix") && !glass->matrix.width)
			ret = pcflcd_parse_matrix(parser, child);
		else
			ret = pcflcd_refuse(parser->root,
					    "unexpected child node %pfwP; the valid children are digits, leds, units and matrix, once each",
					    child);
		if (ret)
			return ret;
	}

	return 0;
}

/*
 * Parse the digits, icons and matrix. A display without child nodes gets the
 * default glass for its chips, which is either digits or one matrix over all
 * outputs. A PCF8577C that is used as a GPIO expander gets no glass.
 */
static int pcflcd_parse_parts(struct pcflcd_parser *parser)
{
	struct pcflcd_glass *glass = parser->glass;
	bool use_default = !device_get_child_node_count(parser->root.dev) && !glass->expander;
	const char *why =
		"applies only to the default glass or to a matrix without digits; remove it";
	int ret;

	if (use_default && parser->family->default_element)
		return pcflcd_add_default_digits(parser);

	ret = use_default ? pcflcd_parse_matrix(parser, NULL) : pcflcd_parse_children(parser);
	if (ret)
		return ret;

	if (!glass->digits) {
		ret = pcflcd_forbid(parser->root, "nxp,line-lengths",
				    "needs digits, but this glass has none; remove it");
		if (ret)
			return ret;

		if (glass->matrix.width)
			return pcflcd_parse_text_cells(parser);
	}

	ret = pcflcd_forbid(parser->root, "display-width-chars", why);
	if (ret)
		return ret;

	return pcflcd_forbid(parser->root, "display-height-chars", why);
}

static int pcflcd_parse_text_options(struct pcflcd_node node, struct pcflcd_glass *glass)
{
	const char *align = pcflcd_align_names[PCFLCD_ALIGN_NONE];
	const char *why = "needs digits, or a matrix with room for a character; remove it";
	int ret;

	if (!glass->n_positions) {
		ret = pcflcd_forbid(node, "nxp,text-align", why);
		if (ret)
			return ret;

		return pcflcd_forbid(node, "nxp,boot-text", why);
	}

	ret = pcflcd_read_string(node, "nxp,text-align", &align);
	if (ret)
		return ret;

	ret = pcflcd_read_string(node, "nxp,boot-text", &glass->boot_text);
	if (ret)
		return ret;

	ret = match_string(pcflcd_align_names, PCFLCD_ALIGNS, align);
	if (ret < 0)
		return pcflcd_refuse(node,
				     "nxp,text-align is \"%s\", but must be \"none\", \"left\" or \"right\"",
				     align);

	glass->align = ret;
	return 0;
}

static int pcflcd_check_backlight(struct pcflcd_node node)
{
	if (!fwnode_property_present(node.fwnode, "backlight-gpios"))
		return 0;

	return pcflcd_forbid(node, "backlight",
			     "cannot be combined with backlight-gpios; remove one of them");
}

static int pcflcd_parse_glass(struct pcflcd_parser *parser)
{
	int ret;

	ret = pcflcd_parse_parts(parser);
	if (ret)
		return ret;

	ret = pcflcd_parse_units(parser);
	if (ret)
		return ret;

	ret = pcflcd_parse_text_options(parser->root, parser->glass);
	if (ret)
		return ret;

	return pcflcd_check_backlight(parser->root);
}

/**
 * devm_pcflcd_parse_glass() - parse the description of a display's glass
 * @dev: the display, which owns the memory that the result points to
 * @family: the family of the display's chips
 * @cascade: the display's chips, as pcflcd_parse_cascade() has filled them in
 * @glass: receives the result, and must be zeroed on entry
 *
 * Return: 0, -ENOMEM, or -EINVAL after logging the first mistake in the description.
 */
int devm_pcflcd_parse_glass(struct device *dev, const struct pcflcd_family *family,
			    const struct pcflcd_cascade *cascade, struct pcflcd_glass *glass)
{
	unsigned int n_elements = pcflcd_elements(cascade);
	struct pcflcd_parser parser = {
		.glass = glass,
		.family = family,
		.cascade = cascade,
		.root = { dev, dev_fwnode(dev) },
	};
	int ret;

	glass->n_elements = n_elements;
	glass->mux = cascade->mux;
	glass->expander = cascade->expander;
	glass->keep_on_shutdown = device_property_present(dev, "nxp,keep-on-shutdown");
	glass->used = devm_bitmap_zalloc(dev, n_elements, GFP_KERNEL);
	if (!glass->used)
		return -ENOMEM;

	parser.users = kvcalloc(n_elements, sizeof(*parser.users), GFP_KERNEL);
	if (!parser.users)
		return -ENOMEM;

	ret = pcflcd_parse_glass(&parser);
	pcflcd_free_users(&parser);
	fwnode_handle_put(parser.units);

	return ret;
}
