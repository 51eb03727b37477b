// SPDX-License-Identifier: GPL-2.0
/* Turns text into segments and dots. */

#include <linux/array_size.h>
#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "font.h"
#include "paint.h"

/* Segments a to f have the same bits in both maps. */
#define SEG(name)		BIT(BIT_SEG14_##name)
#define SEG7_G			BIT(BIT_SEG7_G)
#define SEG14_G			(SEG(G1) | SEG(G2))
#define SEG16_A_RIGHT		BIT(14)
#define SEG16_D_RIGHT		BIT(15)

/* The kernel's lookup functions take no const. */
static const SEG7_DEFAULT_MAP(pcflcd_seg7);
static const SEG14_DEFAULT_MAP(pcflcd_seg14);

/* From the bits of a map to those of a digit, which may have halves. */
static u16 pcflcd_split_halves(const struct pcflcd_digit *digit, u16 segments)
{
	if (digit->n_segments < PCFLCD_MAX_SEGMENTS)
		return segments;

	return (segments & ~(SEG16_A_RIGHT | SEG16_D_RIGHT)) |
	       (segments & SEG(A) ? SEG16_A_RIGHT : 0) | (segments & SEG(D) ? SEG16_D_RIGHT : 0);
}

static u16 pcflcd_lookup(const struct pcflcd_digit *digit, const struct pcflcd_map *map, u32 code)
{
	bool seven = digit->n_segments == 7;
	u16 middle = seven ? SEG7_G : SEG14_G;
	u32 simple = pcflcd_simplify(code);

	if (simple == PCFLCD_DEGREE)
		return SEG(A) | SEG(B) | SEG(F) | middle;
	if (simple == PCFLCD_MICRO)
		return SEG(B) | SEG(E) | SEG(F) | middle;
	if (simple >= ARRAY_SIZE(pcflcd_seg7.table))
		simple = '?';

	if (!seven)
		return be16_to_cpu((map->seg14 ?: &pcflcd_seg14)->table[simple]);

	return (map->seg7 ?: &pcflcd_seg7)->table[simple];
}

static void pcflcd_light(unsigned long *elements, u16 element, bool on)
{
	if (element != PCFLCD_NO_ELEMENT)
		__assign_bit(element, elements, on);
}

/* An element may stand for two segments, and is lit if either is. */
static void pcflcd_light_segments(unsigned long *elements, const struct pcflcd_digit *digit,
				  unsigned long segments, bool on)
{
	unsigned int i;

	for_each_set_bit(i, &segments, digit->n_segments)
		pcflcd_light(elements, digit->segments[i], on);
}

static void pcflcd_paint_digit(unsigned long *elements, const struct pcflcd_digit *digit,
			       const struct pcflcd_map *map, const struct pcflcd_cell *cell)
{
	u16 glyph = pcflcd_lookup(digit, map, cell->code);
	u16 own_mark = pcflcd_mark_element(digit, cell->code);

	pcflcd_light_segments(elements, digit, ULONG_MAX, false);
	pcflcd_light(elements, digit->point, false);
	pcflcd_light(elements, digit->colon, false);

	/* A mark in a position of its own looks best as that position's mark. */
	if (own_mark != PCFLCD_NO_ELEMENT)
		pcflcd_light(elements, own_mark, true);
	else
		pcflcd_light_segments(elements, digit, pcflcd_split_halves(digit, glyph), true);

	for (unsigned int i = 0; i < ARRAY_SIZE(cell->marks); i++)
		pcflcd_light(elements, pcflcd_mark_element(digit, cell->marks[i]), true);
}

/* Brings the elements of a line's digits up to date with its text. */
void pcflcd_paint_digits(const struct pcflcd_text *text, unsigned int y,
			 const struct pcflcd_map *map, unsigned long *elements)
{
	const struct pcflcd_line *line = &text->glass->lines[y];

	for (unsigned int i = line->first; i < line->first + line->length; i++)
		pcflcd_paint_digit(elements, &text->glass->digits[i], map, &text->cells[i]);
}

void pcflcd_paint_icon(const struct pcflcd_icon *icon, unsigned int level, unsigned long *elements)
{
	for (unsigned int i = 0; i < icon->n_elements; i++)
		pcflcd_light(elements, icon->elements[i], i < level);
}

/* Fills one row of a cell, with bit 4 of @dots on the left and any spacing off. */
static void pcflcd_paint_row(const struct pcflcd_matrix *matrix, u8 *pixels, unsigned int column,
			     unsigned int y, u8 dots)
{
	u8 *row = &pixels[y * matrix->pitch];
	u8 dot = BIT(PCFLCD_FONT_WIDTH - 1);

	for (unsigned int i = 0; i < matrix->cell_width; i++, dot >>= 1) {
		unsigned int x = column * matrix->cell_width + i;

		if (dots & dot)
			row[x / BITS_PER_BYTE] |= BIT(x % BITS_PER_BYTE);
		else
			row[x / BITS_PER_BYTE] &= ~BIT(x % BITS_PER_BYTE);
	}
}

/* Draws the cell at a position that exists. */
void pcflcd_paint_cell(const struct pcflcd_text *text, unsigned int position,
		       const struct pcflcd_glyphs *custom, u8 *pixels)
{
	const struct pcflcd_matrix *matrix = &text->glass->matrix;
	unsigned int x = position % text->glass->n_columns, y = position / text->glass->n_columns;
	u32 code = text->cells[position].code;
	u8 rows[PCFLCD_GLYPH_ROWS] = { };

	if (code < PCFLCD_CUSTOM_GLYPHS)
		memcpy(rows, custom->rows[code], sizeof(rows));
	else
		memcpy(&rows[matrix->cell_height > PCFLCD_FONT_HEIGHT],
		       pcflcd_font_rows(pcflcd_simplify(code)), PCFLCD_FONT_HEIGHT);

	for (unsigned int i = 0; i < matrix->cell_height; i++)
		pcflcd_paint_row(matrix, pixels, x, y * matrix->cell_height + i,
				 i < PCFLCD_GLYPH_ROWS ? rows[i] : 0);
}

/* Adds an underline, or with @block all of the cursor's position, to a copy of a bank. */
void pcflcd_paint_cursor(const struct pcflcd_glass *glass, const struct pcflcd_cursor *cursor,
			 bool block, unsigned long *elements, u8 *pixels)
{
	const struct pcflcd_digit *digit = pcflcd_digit_at(glass, cursor->x, cursor->y);
	const struct pcflcd_matrix *matrix = &glass->matrix;
	unsigned int height = min_t(unsigned int, matrix->cell_height, PCFLCD_GLYPH_ROWS);

	if (digit) {
		pcflcd_light_segments(elements, digit,
				      block ? ULONG_MAX : pcflcd_split_halves(digit, SEG(D)), true);
	} else if (pcflcd_has_position(glass, cursor->x, cursor->y)) {
		for (unsigned int i = block ? 0 : height - 1; i < height; i++)
			pcflcd_paint_row(matrix, pixels, cursor->x,
					 cursor->y * matrix->cell_height + i, U8_MAX);
	}
}
