// SPDX-License-Identifier: GPL-2.0
/* Parses the "digits" node and nxp,line-lengths, or sets up the default digits. */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_choices.h>

#include "parser.h"

#define PCFLCD_MAX_DIGITS	1024
#define PCFLCD_DEFAULT_SEGMENTS	7

/**
 * struct pcflcd_digit_node - a child of "digits", which describes one or more digits
 * @node: the child node
 * @first: index of the node's first digit among all digits of the glass, from reg
 * @repeat: the number of digits that the node describes
 * @stride: the number of outputs from one of these digits to the next; may be negative
 */
struct pcflcd_digit_node {
	struct pcflcd_node node;
	u32 first;
	u32 repeat;
	s32 stride;
};

/* Read reg, nxp,repeat and nxp,stride from @digit->node into the other members of @digit. */
static int pcflcd_parse_positions(struct pcflcd_digit_node *digit)
{
	struct pcflcd_node node = digit->node;
	u32 stride = 0;
	int ret;

	if (!fwnode_property_present(node.fwnode, "reg"))
		return pcflcd_refuse(node,
				     "reg is missing; set it to the position of the digit, counted from 0");

	digit->repeat = 1;
	ret = pcflcd_read_u32(node, "reg", 0, PCFLCD_MAX_DIGITS - 1, &digit->first);
	if (ret)
		return ret;

	ret = pcflcd_read_u32(node, "nxp,repeat", 1, PCFLCD_MAX_DIGITS - digit->first,
			      &digit->repeat);
	if (ret)
		return ret;

	ret = pcflcd_read_u32(node, "nxp,stride", 0, U32_MAX, &stride);
	if (ret)
		return ret;

	digit->stride = stride;
	if (!fwnode_property_present(node.fwnode, "nxp,repeat"))
		return pcflcd_forbid(node, "nxp,stride",
				     "has no effect without nxp,repeat; remove it");
	if (digit->repeat > 1 && !stride)
		return pcflcd_refuse(node,
				     "nxp,stride is 0 or missing, but nxp,repeat needs it; set it to the number of outputs from one digit to the next");

	return pcflcd_forbid(node, "colon",
			     "cannot be combined with nxp,repeat; give the digit before the colon a node of its own");
}

/*
 * Convert the <output backplane> @pairs of one digit into @elements, adding
 * @offset to each output. Record that @user (the digit) uses each element, and
 * fail if one is already taken. One element may form several segments of this
 * digit, and is then recorded only the first time.
 */
static int pcflcd_parse_segments(struct pcflcd_parser *parser, const struct pcflcd_user *user,
				 const u32 *pairs, unsigned int n_pairs, s64 offset, u16 *elements)
{
	for (unsigned int i = 0; i < n_pairs; i++, pairs += 2) {
		unsigned int first_use = 0;
		int element;

		elements[i] = PCFLCD_NO_ELEMENT;
		if (pairs[0] == PCFLCD_MISSING_OUTPUT)
			continue;

		element = pcflcd_parse_element(parser, user, pairs[0] + offset, pairs[1]);
		if (element < 0)
			return element;

		elements[i] = element;
		while (elements[first_use] != element)
			first_use++;
		if (first_use == i && pcflcd_claim_element(parser, user, element))
			return -EINVAL;
	}

	return 0;
}

/* Return true if the digit lacks one of the segments a to g, or two of them share an element. */
static bool pcflcd_is_partial(const struct pcflcd_digit *digit)
{
	u8 present = pcflcd_to_seven_segments(pcflcd_visible_segments(digit, U16_MAX));

	for (unsigned int i = 0; i < digit->n_segments; i++) {
		u8 lit_together = pcflcd_to_seven_segments(pcflcd_visible_segments(digit, BIT(i)));

		if (hweight8(lit_together) > 1)
			return true;
	}

	return present != PCFLCD_SEG_A_TO_G;
}

/* Return how many of the @n_pairs pairs in "segments" are segments, and not the point. */
static unsigned int pcflcd_count_segments(unsigned int n_pairs)
{
	if (n_pairs >= 16)
		return 16;

	return n_pairs >= 14 ? 14 : 7;
}

/*
 * Parse the optional property "corners" into @digit, adding @offset to each output.
 * @user stands for the digit, whose segments must have been parsed already.
 */
static int pcflcd_parse_corners(struct pcflcd_parser *parser, struct pcflcd_user user, s64 offset,
				struct pcflcd_digit *digit)
{
	struct pcflcd_node node = { parser->root.dev, user.fwnode };
	u32 pairs[2 * PCFLCD_CORNERS];

	if (!fwnode_property_present(node.fwnode, "corners"))
		return 0;

	if (digit->n_segments != 7)
		return pcflcd_refuse(node, "corners is valid only on a digit of 7 segments");
	if (fwnode_property_count_u32(node.fwnode, "corners") != ARRAY_SIZE(pairs) ||
	    fwnode_property_read_u32_array(node.fwnode, "corners", pairs, ARRAY_SIZE(pairs)))
		return pcflcd_refuse(node,
				     "corners must have 6 <output backplane> pairs; write <0xffff 0> for a corner that the glass lacks");

	user.property = "corners";
	digit->n_corners = PCFLCD_CORNERS;

	return pcflcd_parse_segments(parser, &user, pairs, PCFLCD_CORNERS, offset, digit->corners);
}

/*
 * Parse @source, a digit's device tree node, which describes several digits if it has
 * nxp,repeat. Read the segments, the decimal point and the corners of each digit, and
 * then the properties colon, minus, plus and leading-point.
 */
static int pcflcd_parse_digit(struct pcflcd_parser *parser, const struct pcflcd_digit_node *source)
{
	struct pcflcd_node node = source->node;
	int count = fwnode_property_count_u32(node.fwnode, "segments");
	unsigned int n_cells = max(count, 0), n_pairs = n_cells / 2;
	unsigned int n_segments = pcflcd_count_segments(n_pairs);
	u32 pairs[2 * (PCFLCD_MAX_SEGMENTS + 1)];

	if (n_cells % 2 || n_pairs < n_segments || n_pairs > n_segments + 1 ||
	    fwnode_property_read_u32_array(node.fwnode, "segments", pairs, n_cells))
		return pcflcd_refuse(node,
				     "segments has %u number%s (%u pair%s), but must have 7, 14 or 16 <output backplane> pairs, and one more if the digit has a point",
				     n_cells, str_plural(n_cells), n_pairs, str_plural(n_pairs));

	for (unsigned int i = 0; i < source->repeat; i++) {
		struct pcflcd_digit *digit = &parser->glass->digits[source->first + i];
		const struct pcflcd_user user = {
			.fwnode = node.fwnode,
			.property = "segments",
			.use = PCFLCD_USE_SEGMENT,
			.repeated = source->repeat > 1,
			.position = source->first + i,
		};
		s64 offset = (s64)i * source->stride;
		u16 elements[PCFLCD_MAX_SEGMENTS + 1];
		int ret;

		if (digit->n_segments)
			return pcflcd_refuse(node,
					     "position %u already has a digit from another node; check reg and nxp,repeat",
					     source->first + i);

		ret = pcflcd_parse_segments(parser, &user, pairs, n_pairs, offset, elements);
		if (ret)
			return ret;

		digit->n_segments = n_segments;
		memcpy(digit->segments, elements, n_segments * sizeof(*elements));
		digit->partial = pcflcd_is_partial(digit);
		if (n_pairs > n_segments && elements[n_segments] != PCFLCD_NO_ELEMENT)
			digit->point = (struct pcflcd_mark) { 1, { elements[n_segments] } };

		ret = pcflcd_parse_corners(parser, user, offset, digit);
		if (ret)
			return ret;
	}

	return pcflcd_parse_marks(parser, node, source->first);
}

/*
 * Read nxp,line-lengths, and allocate the lines and their digits. The lengths must
 * add up to exactly @max_digits if @exact is set, and otherwise to at most
 * @max_digits. Without the property, the glass has one line of @max_digits digits.
 */
static int pcflcd_parse_lines(struct pcflcd_parser *parser, unsigned int max_digits, bool exact)
{
	struct pcflcd_glass *glass = parser->glass;
	unsigned int n_lines, sum = 0;

	u32 *lengths __free(kfree) = pcflcd_read_array(parser->root, "nxp,line-lengths", 1,
						       max_digits, &n_lines);
	int ret;

	if (IS_ERR(lengths))
		return PTR_ERR(lengths);

	for (unsigned int y = 0; y < n_lines; y++) {
		if (!lengths[y] || lengths[y] > max_digits)
			return pcflcd_refuse(parser->root,
					     "nxp,line-lengths has %u, but each length must be at least 1 and at most %u",
					     lengths[y], max_digits);
		sum += lengths[y];
	}
	if (lengths && exact && sum != max_digits)
		return pcflcd_refuse(parser->root,
				     "nxp,line-lengths adds up to %u, but must add up to the number of digits, which is %u",
				     sum, max_digits);
	if (sum > max_digits)
		return pcflcd_refuse(parser->root,
				     "nxp,line-lengths adds up to %u, but the chips can drive only %u digits",
				     sum, max_digits);

	ret = pcflcd_alloc_lines(parser, max(n_lines, 1U), lengths, max_digits);
	if (ret)
		return ret;

	glass->digits = devm_kcalloc(parser->root.dev, glass->n_positions, sizeof(*glass->digits),
				     GFP_KERNEL);
	return glass->digits ? 0 : -ENOMEM;
}

/*
 * Parse the "digits" node. The first pass over its children counts the digits,
 * so that they can be allocated, and the second pass fills them in. Return 0 or
 * a negative error code.
 */
int pcflcd_parse_digits(struct pcflcd_parser *parser, struct fwnode_handle *digits)
{
	struct pcflcd_node node = { parser->root.dev, digits };
	struct pcflcd_digit_node source = { .node = node };
	struct pcflcd_glass *glass = parser->glass;
	unsigned int count = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(digits, source.node.fwnode) {
		ret = pcflcd_parse_positions(&source);
		if (ret)
			break;
		count = max(count, source.first + source.repeat);
	}
	fwnode_handle_put(source.node.fwnode);
	if (ret)
		return ret;
	if (!count)
		return pcflcd_refuse(node,
				     "this node has no digits; add 1 to %u child nodes, starting with digit@0",
				     PCFLCD_MAX_DIGITS);

	ret = pcflcd_parse_lines(parser, count, true);
	if (ret)
		return ret;

	fwnode_for_each_available_child_node(digits, source.node.fwnode) {
		ret = pcflcd_parse_positions(&source);
		if (ret)
			break;

		/* An overlay could have added a digit since the first pass. */
		if (source.first + source.repeat > count)
			continue;

		ret = pcflcd_parse_digit(parser, &source);
		if (ret)
			break;
	}
	fwnode_handle_put(source.node.fwnode);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < count; i++)
		if (!glass->digits[i].n_segments)
			return pcflcd_refuse(node,
					     "no digit has position %u; reg and nxp,repeat must cover positions 0 to %u without a gap",
					     i, count - 1);

	return 0;
}

/* Return true if the chips have enough outputs for @digit and its point in the default wiring. */
static bool pcflcd_default_digit_fits(const struct pcflcd_parser *parser, unsigned int digit)
{
	for (unsigned int segment = 0; segment <= PCFLCD_DEFAULT_SEGMENTS; segment++)
		if (parser->family->default_element(parser->cascade->mux, digit, segment) >=
		    parser->glass->n_elements)
			return false;

	return true;
}

static u16 pcflcd_claim_default_element(struct pcflcd_parser *parser, unsigned int digit,
					unsigned int segment)
{
	u16 element = parser->family->default_element(parser->cascade->mux, digit, segment);

	__set_bit(element, parser->glass->used);

	return element;
}

/*
 * Give the glass 7-segment digits with points, in the default wiring of the family.
 * display-width-chars or nxp,line-lengths sets their number. Without those, the glass
 * gets as many digits as the chips can drive. Return 0 or a negative error code.
 */
int pcflcd_add_default_digits(struct pcflcd_parser *parser)
{
	u32 max_digits = 0, width = 0, height = 1;
	int ret;

	while (pcflcd_default_digit_fits(parser, max_digits))
		max_digits++;

	ret = pcflcd_read_u32(parser->root, "display-width-chars", 1, max_digits, &width);
	if (ret)
		return ret;

	ret = pcflcd_read_u32(parser->root, "display-height-chars", 1, 1, &height);
	if (ret)
		return ret;

	if (width)
		ret = pcflcd_parse_lines(parser, width, true);
	else
		ret = pcflcd_parse_lines(parser, max_digits, false);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < parser->glass->n_positions; i++) {
		struct pcflcd_digit *digit = &parser->glass->digits[i];

		digit->n_segments = PCFLCD_DEFAULT_SEGMENTS;
		for (unsigned int segment = 0; segment < digit->n_segments; segment++)
			digit->segments[segment] = pcflcd_claim_default_element(parser, i, segment);
		digit->point.elements[0] = pcflcd_claim_default_element(parser, i,
									digit->n_segments);
		digit->point.n_elements = 1;
	}

	return 0;
}
