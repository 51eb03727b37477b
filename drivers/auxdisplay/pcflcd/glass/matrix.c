// SPDX-License-Identifier: GPL-2.0
/*
 * Parses the "matrix" node, and divides the matrix into character cells for text.
 *
 * A band is a group of rows that share their outputs. At mux rate 32, a matrix of
 * 80 x 64 dots has two bands of 80 outputs each. In this file, n_columns counts the
 * outputs of all bands together.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string_choices.h>

#include "parser.h"

/* The default character cell: the 5 x 7 font, and one dot between characters and lines. */
#define PCFLCD_CELL_WIDTH	6
#define PCFLCD_CELL_HEIGHT	8

/*
 * Expand the <first last> ranges of nxp,columns into @outputs. A range may run
 * downwards. Without the property, list all outputs from 0 up. Return the number of
 * outputs listed, or a negative error code.
 */
static int pcflcd_parse_columns(struct pcflcd_parser *parser, struct pcflcd_node node, u16 *outputs)
{
	const struct pcflcd_user user = { node.fwnode, "nxp,columns", PCFLCD_USE_DOT };
	unsigned int n_outputs = parser->cascade->n_outputs;
	unsigned int n_ranges, count = 0;

	u32 *ranges __free(kfree) = pcflcd_read_array(node, "nxp,columns", 2, n_outputs, &n_ranges);

	if (IS_ERR(ranges))
		return PTR_ERR(ranges);

	if (!ranges) {
		for (unsigned int i = 0; i < n_outputs; i++)
			outputs[i] = i;
		return n_outputs;
	}

	for (unsigned int i = 0; i < n_ranges; i++) {
		u32 from = ranges[2 * i], to = ranges[2 * i + 1];

		if (pcflcd_parse_element(parser, &user, max(from, to), 0) < 0)
			return -EINVAL;
		if (count + abs_diff(from, to) >= n_outputs)
			return pcflcd_refuse(node,
					     "nxp,columns lists more than the %u outputs of the display; list each output only once",
					     n_outputs);

		outputs[count++] = from;
		while (from != to)
			outputs[count++] = from < to ? ++from : --from;
	}

	return count;
}

/*
 * Set the height of a matrix whose node has no nxp,rows. The rows then follow
 * the order of the backplanes. Return the number of bands (groups of rows that
 * share their outputs), or a negative error code.
 */
static int pcflcd_parse_height(struct pcflcd_parser *parser, struct pcflcd_node node,
			       unsigned int n_columns)
{
	unsigned int mux = parser->cascade->mux;
	u32 height = mux;
	int ret;

	ret = pcflcd_read_u32(node, "height", 1, n_columns * mux, &height);
	if (ret)
		return ret;
	if (height > mux && height % mux)
		return pcflcd_refuse(node,
				     "height is %u, but must be at most the mux rate (%u) or a multiple of it; for any other height, use nxp,rows",
				     height, mux);

	parser->glass->matrix.height = height;

	return DIV_ROUND_UP(height, mux);
}

/*
 * Check the entries of nxp,rows, and set the height of the matrix to their number. Each
 * entry is band * mux rate + backplane, where a band is a group of rows that share
 * their outputs. Return the number of bands, or a negative error code.
 */
static int pcflcd_check_rows(struct pcflcd_parser *parser, struct pcflcd_node node,
			     unsigned int n_columns, const u32 *rows, unsigned int n_rows)
{
	unsigned int mux = parser->cascade->mux, limit = n_columns * mux;
	u32 height = n_rows;
	int ret;

	unsigned long *seen __free(bitmap) = bitmap_zalloc(limit, GFP_KERNEL);

	if (!seen)
		return -ENOMEM;

	for (unsigned int y = 0; y < n_rows; y++) {
		if (rows[y] >= limit)
			return pcflcd_refuse(node,
					     "nxp,rows has %u, but the highest possible row is %u",
					     rows[y], limit - 1);
		if (__test_and_set_bit(rows[y], seen))
			return pcflcd_refuse(node, "nxp,rows has %u twice; list each row only once",
					     rows[y]);
	}

	ret = pcflcd_read_u32(node, "height", 0, U32_MAX, &height);
	if (ret)
		return ret;
	if (height != n_rows)
		return pcflcd_refuse(node,
				     "height is %u, but must be the number of entries in nxp,rows, which is %u",
				     height, n_rows);

	parser->glass->matrix.height = height;

	return find_last_bit(seen, limit) / mux + 1;
}

/*
 * Set the width of the matrix. By default, the @n_columns outputs are divided
 * equally among the @n_bands bands (groups of rows that share their outputs).
 */
static int pcflcd_parse_width(struct pcflcd_parser *parser, struct pcflcd_node node,
			      unsigned int n_columns, unsigned int n_bands)
{
	u32 width = n_columns / n_bands;
	int ret;

	ret = pcflcd_read_u32(node, "width", 1, parser->cascade->n_outputs / n_bands, &width);
	if (ret)
		return ret;
	if (fwnode_property_present(node.fwnode, "nxp,columns") && width * n_bands != n_columns)
		return pcflcd_refuse(node,
				     "nxp,columns lists %u output%s, but must list %u, which is width (%u) times the number of bands (%u)",
				     n_columns, str_plural(n_columns), width * n_bands, width,
				     n_bands);

	parser->glass->matrix.width = width;

	return 0;
}

/*
 * Set the size of the matrix and the wiring of each row. Return the number of bands
 * (groups of rows that share their outputs), or a negative error code.
 */
static int pcflcd_parse_rows(struct pcflcd_parser *parser, struct pcflcd_node node,
			     unsigned int n_columns)
{
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	unsigned int mux = parser->cascade->mux, n_rows;
	int n_bands, ret;

	u32 *rows __free(kfree) = pcflcd_read_array(node, "nxp,rows", 1, n_columns * mux, &n_rows);

	if (IS_ERR(rows))
		return PTR_ERR(rows);

	if (rows)
		n_bands = pcflcd_check_rows(parser, node, n_columns, rows, n_rows);
	else
		n_bands = pcflcd_parse_height(parser, node, n_columns);
	if (n_bands < 0)
		return n_bands;

	ret = pcflcd_parse_width(parser, node, n_columns, n_bands);
	if (ret)
		return ret;

	matrix->rows = devm_kcalloc(node.dev, matrix->height, sizeof(*matrix->rows), GFP_KERNEL);
	if (!matrix->rows)
		return -ENOMEM;

	for (unsigned int y = 0; y < matrix->height; y++) {
		unsigned int row = rows ? rows[y] : y;
		unsigned int band = row / mux;

		matrix->rows[y].first = band * matrix->width;
		matrix->rows[y].backplane = row % mux;
	}

	return n_bands;
}

static void pcflcd_flip_columns(struct pcflcd_matrix *matrix, unsigned int n_bands)
{
	for (unsigned int band = 0; band < n_bands; band++) {
		u16 *outputs = &matrix->outputs[band * matrix->width];

		for (unsigned int x = 0; x < matrix->width / 2; x++)
			swap(outputs[x], outputs[matrix->width - 1 - x]);
	}
}

static void pcflcd_flip_rows(struct pcflcd_matrix *matrix)
{
	for (unsigned int y = 0; y < matrix->height / 2; y++)
		swap(matrix->rows[y], matrix->rows[matrix->height - 1 - y]);
}

/*
 * Apply nxp,flip-x, nxp,flip-y and rotation, by changing which element of @matrix shows
 * which pixel. A turn by 180 degrees flips both axes. A turn by 90 or 270 degrees flips
 * one axis, and then swaps x and y.
 */
static int pcflcd_parse_orientation(struct pcflcd_matrix *matrix, struct pcflcd_node node,
				    unsigned int n_bands)
{
	bool flip_x = fwnode_property_present(node.fwnode, "nxp,flip-x");
	bool flip_y = fwnode_property_present(node.fwnode, "nxp,flip-y");
	u32 rotation = 0;
	int ret;

	ret = pcflcd_read_u32(node, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation > 270 || rotation % 90)
		return pcflcd_refuse(node, "rotation is %u, but must be 0, 90, 180 or 270",
				     rotation);

	flip_x ^= rotation == 90 || rotation == 180;
	flip_y ^= rotation == 180 || rotation == 270;

	if (flip_x)
		pcflcd_flip_columns(matrix, n_bands);
	if (flip_y)
		pcflcd_flip_rows(matrix);

	matrix->sideways = rotation == 90 || rotation == 270;
	if (matrix->sideways)
		swap(matrix->width, matrix->height);

	return 0;
}

static int pcflcd_claim_dots(struct pcflcd_parser *parser, struct fwnode_handle *fwnode)
{
	struct pcflcd_user user = { fwnode, "nxp,columns", PCFLCD_USE_DOT };
	const struct pcflcd_matrix *matrix = &parser->glass->matrix;
	unsigned int mux = parser->cascade->mux;

	if (!fwnode_property_present(fwnode, "nxp,columns"))
		user.property = "the default nxp,columns";

	for (unsigned int y = 0; y < matrix->height; y++) {
		for (unsigned int x = 0; x < matrix->width; x++) {
			unsigned int element = pcflcd_dot_element(matrix, mux, x, y);
			int ret = pcflcd_claim_element(parser, &user, element);

			if (ret)
				return ret;
		}
	}

	return 0;
}

/*
 * Parse the "matrix" node, and record the element of each dot as used. Fail if a
 * digit or an icon already uses one of these elements. If @fwnode is NULL, set up
 * the default matrix, which covers all outputs. Return 0 or a negative error code.
 */
int pcflcd_parse_matrix(struct pcflcd_parser *parser, struct fwnode_handle *fwnode)
{
	struct pcflcd_node node = { parser->root.dev, fwnode };
	const struct pcflcd_cascade *cascade = parser->cascade;
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	int n_columns, n_bands, ret;

	matrix->outputs = devm_kcalloc(node.dev, cascade->n_outputs, sizeof(u16), GFP_KERNEL);
	if (!matrix->outputs)
		return -ENOMEM;

	n_columns = pcflcd_parse_columns(parser, node, matrix->outputs);
	if (n_columns < 0)
		return n_columns;

	n_bands = pcflcd_parse_rows(parser, node, n_columns);
	if (n_bands < 0)
		return n_bands;

	ret = pcflcd_parse_orientation(matrix, node, n_bands);
	if (ret)
		return ret;

	/*
	 * A character cell normally has a blank row above the 5 x 7 font. Leave that row
	 * out if the node has nxp,rows and the matrix is exactly seven dots high, so
	 * that one line of text fits.
	 */
	matrix->cell_height = PCFLCD_CELL_HEIGHT;
	if (matrix->height == PCFLCD_FONT_HEIGHT && fwnode_property_present(fwnode, "nxp,rows"))
		matrix->cell_height = PCFLCD_FONT_HEIGHT;

	return pcflcd_claim_dots(parser, fwnode);
}

/*
 * Divide the matrix into character cells. display-width-chars and display-height-chars
 * set the number of cells, and the default is as many as fit. A matrix that is too
 * small for one cell gets no lines of text, which is not an error. Return 0 or a
 * negative error code.
 */
int pcflcd_parse_text_cells(struct pcflcd_parser *parser)
{
	struct pcflcd_matrix *matrix = &parser->glass->matrix;
	u32 columns = 0, lines = 0;
	int ret;

	ret = pcflcd_read_u32(parser->root, "display-width-chars", 1,
			      matrix->width / PCFLCD_FONT_WIDTH, &columns);
	if (ret)
		return ret;

	ret = pcflcd_read_u32(parser->root, "display-height-chars", 1,
			      matrix->height / PCFLCD_FONT_HEIGHT, &lines);
	if (ret)
		return ret;

	if (columns) {
		matrix->cell_width = matrix->width / columns;
	} else {
		matrix->cell_width = PCFLCD_CELL_WIDTH;
		columns = matrix->width / matrix->cell_width;
	}

	if (lines)
		matrix->cell_height = matrix->height / lines;
	else
		lines = matrix->height / matrix->cell_height;

	if (!columns || !lines)
		return 0;

	return pcflcd_alloc_lines(parser, lines, NULL, columns);
}
