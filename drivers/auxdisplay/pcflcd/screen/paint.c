// SPDX-License-Identifier: GPL-2.0
/*
 * Draws text, icons and the cursor as elements and dots. Segments, points, colons, signs
 * and icons may share an element, so these functions only set bits in a bitmap of elements
 * and never clear any.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/segments.h"
#include "paint.h"

/* The segments that touch each corner of a digit, clockwise from the top left */
static const u8 pcflcd_corner_segments[PCFLCD_CORNERS] = {
	PCFLCD_SEG_A | PCFLCD_SEG_F,
	PCFLCD_SEG_A | PCFLCD_SEG_B,
	PCFLCD_SEG_B | PCFLCD_SEG_C | PCFLCD_SEG_G,
	PCFLCD_SEG_C | PCFLCD_SEG_D,
	PCFLCD_SEG_D | PCFLCD_SEG_E,
	PCFLCD_SEG_E | PCFLCD_SEG_F | PCFLCD_SEG_G,
};

/* Light the segments of @digit that are in the mask @segments, and the corners that they touch. */
static void pcflcd_paint_segments(const struct pcflcd_digit *digit, unsigned long segments,
				  unsigned long *elements)
{
	u16 visible = digit->n_corners ? pcflcd_visible_segments(digit, segments) : 0;
	unsigned int i;

	for_each_set_bit(i, &segments, digit->n_segments)
		if (digit->segments[i] != PCFLCD_NO_ELEMENT)
			__set_bit(digit->segments[i], elements);

	for (i = 0; i < digit->n_corners; i++)
		if (digit->corners[i] != PCFLCD_NO_ELEMENT && (visible & pcflcd_corner_segments[i]))
			__set_bit(digit->corners[i], elements);
}

static void pcflcd_paint_mark(const struct pcflcd_mark *mark, unsigned long *elements)
{
	for (unsigned int i = 0; mark && i < mark->n_elements; i++)
		__set_bit(mark->elements[i], elements);
}

static void pcflcd_paint_digit(const struct pcflcd_digit *digit,
			       const struct pcflcd_segment_map *map, const struct pcflcd_cell *cell,
			       unsigned long *elements)
{
	const struct pcflcd_mark *own_mark = pcflcd_digit_mark(digit, cell->code);

	/*
	 * If a point or colon has a digit to itself, light that digit's own point or colon,
	 * which looks better than a glyph made of segments.
	 */
	if (own_mark)
		pcflcd_paint_mark(own_mark, elements);
	else if (pcflcd_digit_can_show(digit, map, cell->code))
		pcflcd_paint_segments(digit, pcflcd_digit_glyph(digit, map, cell->code), elements);

	for (unsigned int i = 0; i < ARRAY_SIZE(cell->marks); i++)
		pcflcd_paint_mark(pcflcd_digit_mark(digit, cell->marks[i]), elements);
}

/*
 * Light the elements for a line of digits, with its points, colons, sign and the icon of
 * its unit of measurement.
 */
void pcflcd_paint_digits(const struct pcflcd_row *row, unsigned long *elements)
{
	for (unsigned int x = 0; x < row->length; x++)
		pcflcd_paint_digit(&row->digits[x], row->map, &row->cells[x], elements);

	pcflcd_paint_mark(pcflcd_row_sign(row, row->sign), elements);
	if (row->point)
		pcflcd_paint_mark(&row->line->leading_point, elements);
	if (row->unit)
		pcflcd_paint_icon(row->unit->icon, row->unit->icon->n_elements, elements);
}

/* Light the first @level elements of @icon. */
void pcflcd_paint_icon(const struct pcflcd_icon *icon, unsigned int level, unsigned long *elements)
{
	for (unsigned int i = 0; i < min(level, icon->n_elements); i++)
		__set_bit(icon->elements[i], elements);
}

/*
 * Draw pixel row @y of the character cell in text column @column. Bit 4 of @dots is the
 * leftmost dot. If the cell is wider than the font, the extra dots are turned off.
 */
static void pcflcd_paint_cell_row(const struct pcflcd_matrix *matrix,
				  const struct pcflcd_pixels *pixels, unsigned int column,
				  unsigned int y, u8 dots)
{
	u8 dot = BIT(PCFLCD_FONT_WIDTH - 1);

	for (unsigned int i = 0; i < matrix->cell_width; i++, dot >>= 1)
		pcflcd_put_dot(pixels, column * matrix->cell_width + i, y, dots & dot);
}

/*
 * Draw the character @code in character cell @x of line @y, which must exist. A glyph of
 * the font starts in the second row of the cell, unless the cell is only as high as the
 * font. A custom glyph always starts in the top row.
 */
void pcflcd_paint_cell(const struct pcflcd_matrix *matrix, unsigned int x, unsigned int y, u32 code,
		       const struct pcflcd_glyphs *custom, const struct pcflcd_pixels *pixels)
{
	unsigned int font_top = matrix->cell_height > PCFLCD_FONT_HEIGHT ? 1 : 0;
	u8 rows[PCFLCD_GLYPH_ROWS] = { };

	if (code < PCFLCD_CUSTOM_GLYPHS)
		memcpy(rows, custom->rows[code], sizeof(rows));
	else
		memcpy(&rows[font_top], pcflcd_font_rows(code), PCFLCD_FONT_HEIGHT);

	for (unsigned int i = 0; i < matrix->cell_height; i++)
		pcflcd_paint_cell_row(matrix, pixels, x, y * matrix->cell_height + i,
				      i < PCFLCD_GLYPH_ROWS ? rows[i] : 0);
}

/*
 * Draw the cursor on digit or character cell @x of line @y. It is an underline, or fills
 * the digit or cell if @block is set. On a digit the cursor goes into @elements, and on a
 * matrix into @pixels. Nothing erases the cursor, so both must be temporary copies.
 */
void pcflcd_paint_cursor(const struct pcflcd_glass *glass, unsigned int x, unsigned int y,
			 bool block, unsigned long *elements, const struct pcflcd_pixels *pixels)
{
	const struct pcflcd_digit *digit = pcflcd_digit_at(glass, x, y);
	const struct pcflcd_matrix *matrix = &glass->matrix;
	unsigned int height = min_t(unsigned int, matrix->cell_height, PCFLCD_GLYPH_ROWS);

	if (digit) {
		pcflcd_paint_segments(digit, block ? ULONG_MAX : PCFLCD_SEG_D | PCFLCD_SEG_D_RIGHT,
				      elements);
	} else if (pcflcd_has_position(glass, x, y)) {
		for (unsigned int i = block ? 0 : height - 1; i < height; i++)
			pcflcd_paint_cell_row(matrix, pixels, x, y * matrix->cell_height + i,
					      U8_MAX);
	}
}
