// SPDX-License-Identifier: GPL-2.0
/*
 * Parses the marks in a digit's node: the colon after the digit, and the signs and the
 * leading point before the first digit of a line.
 */

#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "parser.h"

static bool pcflcd_digit_has_element(const struct pcflcd_digit *digit, unsigned int element)
{
	for (unsigned int i = 0; i < digit->n_segments; i++)
		if (digit->segments[i] == element)
			return true;

	return digit->point.n_elements && digit->point.elements[0] == element;
}

/*
 * Parse a colon, sign or leading point into @mark, from the optional property
 * @name of @digit's node. Record the elements of @mark as used, and fail if they
 * belong to another part of the glass that cannot share them.
 */
static int pcflcd_parse_mark(struct pcflcd_parser *parser, struct pcflcd_node node,
			     const char *name, const struct pcflcd_digit *digit,
			     struct pcflcd_mark *mark)
{
	const struct pcflcd_user user = { node.fwnode, name, PCFLCD_USE_MARK };
	unsigned int n_pairs;

	u32 *pairs __free(kfree) = pcflcd_read_array(node, name, 2, PCFLCD_MAX_MARK_ELEMENTS,
						     &n_pairs);

	if (IS_ERR(pairs))
		return PTR_ERR(pairs);

	for (unsigned int i = 0; i < n_pairs; i++) {
		int element;

		if (pairs[2 * i] == PCFLCD_MISSING_OUTPUT)
			continue;

		element = pcflcd_parse_element(parser, &user, pairs[2 * i], pairs[2 * i + 1]);
		if (element < 0)
			return element;

		/*
		 * Sharing an element with @digit itself is no conflict. For example, the digit's
		 * point is often the lower dot of the colon.
		 */
		if (!pcflcd_digit_has_element(digit, element) &&
		    pcflcd_claim_element(parser, &user, element))
			return -EINVAL;

		mark->elements[mark->n_elements++] = element;
	}

	return 0;
}

static struct pcflcd_line *pcflcd_line_starting_at(struct pcflcd_glass *glass,
						   unsigned int position)
{
	for (unsigned int y = 0; y < glass->n_lines; y++)
		if (glass->lines[y].first == position)
			return &glass->lines[y];

	return NULL;
}

static int pcflcd_forbid_leading_marks(struct pcflcd_node node)
{
	const char *why =
		"is valid only on the first digit of a line; move it, or check nxp,line-lengths";
	int ret;

	ret = pcflcd_forbid(node, "minus", why);
	if (ret)
		return ret;

	ret = pcflcd_forbid(node, "plus", why);
	if (ret)
		return ret;

	return pcflcd_forbid(node, "leading-point", why);
}

/*
 * Parse the colon, signs and leading point in @node, which describes the digit
 * with index @position. The segments of that digit must have been parsed
 * already. Return 0 or a negative error code.
 */
int pcflcd_parse_marks(struct pcflcd_parser *parser, struct pcflcd_node node,
		       unsigned int position)
{
	struct pcflcd_line *line = pcflcd_line_starting_at(parser->glass, position);
	struct pcflcd_digit *digit = &parser->glass->digits[position];
	int ret;

	ret = pcflcd_parse_mark(parser, node, "colon", digit, &digit->colon);
	if (ret)
		return ret;

	if (!line)
		return pcflcd_forbid_leading_marks(node);

	ret = pcflcd_parse_mark(parser, node, "minus", digit, &line->minus);
	if (ret)
		return ret;

	ret = pcflcd_parse_mark(parser, node, "plus", digit, &line->plus);
	if (ret)
		return ret;

	return pcflcd_parse_mark(parser, node, "leading-point", digit, &line->leading_point);
}
