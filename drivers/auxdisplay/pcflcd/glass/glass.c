// SPDX-License-Identifier: GPL-2.0
/* Reads the glass: finds out which parts it has, and has each of them read. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/property.h>

#include "parser.h"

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
	struct pcflcd_glass *glass = parser->glass;

	device_for_each_child_node_scoped(parser->top.dev, child) {
		int ret;

		if (parser->cascade->expander)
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

/* Fills in a zeroed @glass from the node of @dev, or says what is wrong with that. */
int devm_pcflcd_parse_glass(struct device *dev, const struct pcflcd_family *family,
			    const struct pcflcd_cascade *cascade, struct pcflcd_glass *glass)
{
	struct pcflcd_parser parser = { glass, family, cascade, { dev, dev_fwnode(dev) } };
	bool described = device_get_child_node_count(dev) || cascade->expander;
	const char *why = "on this glass";
	int ret;

	glass->n_elements = pcflcd_elements(cascade);
	glass->mux = cascade->mux;
	glass->expander = cascade->expander;
	glass->used = devm_bitmap_zalloc(dev, glass->n_elements, GFP_KERNEL);
	if (!glass->used)
		return -ENOMEM;

	if (!described && family->default_element)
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
