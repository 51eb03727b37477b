// SPDX-License-Identifier: GPL-2.0
/* Reads the dot matrix of the glass, and its cells for text. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "parser.h"

#define PCFLCD_CELL_WIDTH	6
#define PCFLCD_CELL_HEIGHT	8

/* Lists the outputs in pixel order. Returns how many there are, or an error. */
static int pcflcd_parse_columns(struct pcflcd_parser *parser, struct pcflcd_node node, u16 *outputs)
{
	unsigned int n_outputs = parser->cascade->n_outputs;
	unsigned int n_ranges, count = 0;

	u32 *ranges __free(kfree) = pcflcd_read_cells(node, "nxp,columns", 2, n_outputs, &n_ranges);

	if (IS_ERR(ranges))
		return PTR_ERR(ranges);

	for (; !ranges && count < n_outputs; count++)
		outputs[count] = count;

	for (unsigned int i = 0; i < n_ranges; i++) {
		u32 from = ranges[2 * i], to = ranges[2 * i + 1];

		if (pcflcd_parse_element(parser, node, "nxp,columns", max(from, to), 0) < 0)
			return -EINVAL;
		if (count + abs_diff(from, to) >= n_outputs)
			return pcflcd_refuse(node,
					     "nxp,columns has more than the %u outputs; allowed is each once",
					     n_outputs);

		outputs[count++] = from;
		while (from != to)
			outputs[count++] = from < to ? ++from : --from;
	}

	return count;
}

static int pcflcd_parse_size(struct pcflcd_parser *parser, struct pcflcd_node node,
			     unsigned int n_columns)
{
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	unsigned int mux = parser->cascade->mux;
	u32 height = mux, width, bands;
	int ret;

	ret = pcflcd_read_u32(node, "height", 1, n_columns * mux, &height);
	if (ret)
		return ret;
	if (height > mux && height % mux)
		return pcflcd_refuse(node,
				     "height is %u; allowed is up to %u, or a multiple of that",
				     height, mux);

	bands = DIV_ROUND_UP(height, mux);
	width = n_columns / bands;
	ret = pcflcd_read_u32(node, "width", 1, parser->cascade->n_outputs / bands, &width);
	if (ret)
		return ret;
	if (fwnode_property_present(node.fwnode, "nxp,columns") && width * bands != n_columns)
		return pcflcd_refuse(node,
				     "nxp,columns has %u outputs; allowed is %u, width times bands",
				     n_columns, width * bands);

	matrix->width = width;
	matrix->height = height;
	matrix->pitch = DIV_ROUND_UP(width, BITS_PER_BYTE);

	return bands;
}

/* With no @fwnode, the matrix takes all outputs. */
int pcflcd_parse_matrix(struct pcflcd_parser *parser, struct fwnode_handle *fwnode)
{
	struct pcflcd_node node = { parser->top.dev, fwnode };
	const struct pcflcd_cascade *cascade = parser->cascade;
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	const char *name = fwnode_property_present(fwnode, "nxp,columns") ? "nxp,columns" : "width";
	int n_columns, bands;

	matrix->outputs = devm_kcalloc(node.dev, cascade->n_outputs, sizeof(u16), GFP_KERNEL);
	if (!matrix->outputs)
		return -ENOMEM;

	n_columns = pcflcd_parse_columns(parser, node, matrix->outputs);
	if (n_columns < 0)
		return n_columns;

	bands = pcflcd_parse_size(parser, node, n_columns);
	if (bands < 0)
		return bands;

	matrix->flip_y = fwnode_property_present(fwnode, "nxp,flip-y");
	if (fwnode_property_present(fwnode, "nxp,flip-x")) {
		for (u16 *band = matrix->outputs; bands--; band += matrix->width)
			for (unsigned int x = 0; x < matrix->width / 2; x++)
				swap(band[x], band[matrix->width - 1 - x]);
	}

	for (unsigned int y = 0; y < matrix->height; y++)
		for (unsigned int x = 0; x < matrix->width; x++)
			if (pcflcd_claim_element(parser, node, name,
						 pcflcd_dot(matrix, cascade->mux, x, y),
						 PCFLCD_USE_ALONE))
				return -EINVAL;

	return 0;
}

/* Divides the matrix among lines of text, if there is room for any. */
int pcflcd_parse_cells(struct pcflcd_parser *parser)
{
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	u32 columns = 0, lines = 0;
	int ret;

	ret = pcflcd_read_u32(parser->top, "display-width-chars", 1,
			      matrix->width / PCFLCD_FONT_WIDTH, &columns) ?:
	      pcflcd_read_u32(parser->top, "display-height-chars", 1,
			      matrix->height / PCFLCD_FONT_HEIGHT, &lines);
	if (ret)
		return ret;

	matrix->cell_width = columns ? matrix->width / columns : PCFLCD_CELL_WIDTH;
	matrix->cell_height = lines ? matrix->height / lines : PCFLCD_CELL_HEIGHT;
	columns = columns ?: matrix->width / PCFLCD_CELL_WIDTH;
	lines = lines ?: matrix->height / PCFLCD_CELL_HEIGHT;

	return columns && lines ? pcflcd_alloc_lines(parser, lines, NULL, columns) : 0;
}
