// SPDX-License-Identifier: GPL-2.0
/* What all parts of the glass need: elements, which few may share, and lines of text. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "parser.h"

/* Returns the number of an element, or refuses it. */
int pcflcd_parse_element(const struct pcflcd_parser *parser, struct pcflcd_node node,
			 const char *name, s64 output, u32 backplane)
{
	const struct pcflcd_cascade *cascade = parser->cascade;

	if (output < 0 || output >= cascade->n_outputs)
		return pcflcd_refuse(node,
				     "%s has output %lld, but the display has only outputs 0 to %u",
				     name, output, cascade->n_outputs - 1);
	if (backplane >= cascade->mux)
		return pcflcd_refuse(node,
				     "%s has backplane %u, but at mux rate %u the highest backplane is %u",
				     name, backplane, cascade->mux, cascade->mux - 1);

	return (unsigned int)output * cascade->mux + backplane;
}

static bool pcflcd_can_share(const struct pcflcd_parser *parser, unsigned int element,
			     enum pcflcd_use use)
{
	if (test_bit(element, parser->of_icons))
		return use == PCFLCD_USE_MARK;

	return test_bit(element, parser->of_marks) && use != PCFLCD_USE_ALONE;
}

int pcflcd_claim_element(struct pcflcd_parser *parser, struct pcflcd_node node, const char *name,
			 unsigned int element, enum pcflcd_use use)
{
	unsigned int mux = parser->cascade->mux;

	if (__test_and_set_bit(element, parser->glass->used) &&
	    !pcflcd_can_share(parser, element, use))
		return pcflcd_refuse(node,
				     "%s has element <%u %u>, which is taken; allowed is one use, or marks and one icon",
				     name, element / mux, element % mux);

	if (use != PCFLCD_USE_ALONE)
		__set_bit(element, use == PCFLCD_USE_MARK ? parser->of_marks : parser->of_icons);

	return 0;
}

/* Lays out lines of the given @lengths, or with none given, all of one @length. */
int pcflcd_alloc_lines(struct pcflcd_parser *parser, unsigned int n_lines, const u32 *lengths,
		       u32 length)
{
	struct pcflcd_glass *glass = parser->glass;
	unsigned int first = 0;

	glass->lines = devm_kcalloc(parser->root.dev, n_lines, sizeof(*glass->lines), GFP_KERNEL);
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
