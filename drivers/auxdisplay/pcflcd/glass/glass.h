/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The description: which chips there are, and which element is which segment or
 * pixel. It is read once, needs no display for that, and does not change.
 */

#ifndef _PCFLCD_GLASS_H
#define _PCFLCD_GLASS_H

#include <linux/limits.h>
#include <linux/types.h>

#include "../chip.h"

struct fwnode_handle;

#define PCFLCD_NO_ELEMENT	U16_MAX
#define PCFLCD_MAX_SEGMENTS	16

#define PCFLCD_FONT_WIDTH	5
#define PCFLCD_FONT_HEIGHT	7
/* A glyph has a spare row on top, which a custom one may use. */
#define PCFLCD_GLYPH_ROWS	8

/**
 * struct pcflcd_digit - the elements of one position; any may be PCFLCD_NO_ELEMENT
 * @n_segments: 7, 14 or 16
 * @segments: in the order of the kernel's maps, then the right halves of a and d
 * @point: the point after it
 * @colon: the colon after it
 */
struct pcflcd_digit {
	u16 n_segments;
	u16 segments[PCFLCD_MAX_SEGMENTS];
	u16 point;
	u16 colon;
};

/**
 * struct pcflcd_line - a line of text
 * @first: the position of its first character
 * @length: its characters
 */
struct pcflcd_line {
	unsigned int first;
	unsigned int length;
};

/**
 * struct pcflcd_icon - an icon, or a bar
 * @node: its description
 * @n_elements: entries in @elements
 * @elements: in the order in which they light
 */
struct pcflcd_icon {
	struct fwnode_handle *node;
	unsigned int n_elements;
	u16 *elements;
};

/**
 * struct pcflcd_matrix - dots
 * @width: in dots, or 0 if the glass has no matrix
 * @height: in dots; each mux rate of rows is a band
 * @pitch: bytes in a row of pixels
 * @flip_y: the last backplane of the last band is on top
 * @outputs: band by band, the output of each column from the left
 * @cell_width: dots in a character cell
 * @cell_height: dots in a character cell
 */
struct pcflcd_matrix {
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	bool flip_y;
	u16 *outputs;
	unsigned int cell_width;
	unsigned int cell_height;
};

/**
 * struct pcflcd_glass - the glass
 * @expander: there is none, and the elements are GPIO lines
 * @mux: backplanes
 * @n_elements: of all chips
 * @used: those that belong to a digit, an icon or the matrix
 * @n_positions: characters of text
 * @digits: one for each position, or NULL if text goes on the matrix
 * @n_lines: entries in @lines
 * @lines: the lines of text
 * @n_columns: characters in the longest line
 * @n_icons: entries in @icons
 * @icons: the icons
 * @matrix: the dots
 */
struct pcflcd_glass {
	bool expander;
	unsigned int mux;
	unsigned int n_elements;
	unsigned long *used;
	unsigned int n_positions;
	struct pcflcd_digit *digits;
	unsigned int n_lines;
	struct pcflcd_line *lines;
	unsigned int n_columns;
	unsigned int n_icons;
	struct pcflcd_icon *icons;
	struct pcflcd_matrix matrix;
};

int pcflcd_parse_cascade(struct device *dev, u16 address, const struct pcflcd_family *family,
			 struct pcflcd_cascade *cascade);
int devm_pcflcd_parse_glass(struct device *dev, const struct pcflcd_family *family,
			    const struct pcflcd_cascade *cascade, struct pcflcd_glass *glass);

static inline bool pcflcd_has_position(const struct pcflcd_glass *glass, unsigned int x,
				       unsigned int y)
{
	return y < glass->n_lines && x < glass->lines[y].length;
}

/* NULL if the position is off the glass, or a cell of a matrix. */
static inline const struct pcflcd_digit *pcflcd_digit_at(const struct pcflcd_glass *glass,
							 unsigned int x, unsigned int y)
{
	if (!glass->digits || !pcflcd_has_position(glass, x, y))
		return NULL;

	return &glass->digits[glass->lines[y].first + x];
}

/* Of one bank, as fbdev has it. */
static inline size_t pcflcd_pixel_bytes(const struct pcflcd_matrix *matrix)
{
	return matrix->pitch * matrix->height;
}

/* The element that shows a pixel. */
static inline unsigned int pcflcd_dot(const struct pcflcd_matrix *matrix, unsigned int mux,
				      unsigned int x, unsigned int y)
{
	if (matrix->flip_y)
		y = matrix->height - 1 - y;

	return matrix->outputs[y / mux * matrix->width + x] * mux + y % mux;
}

#endif /* _PCFLCD_GLASS_H */
