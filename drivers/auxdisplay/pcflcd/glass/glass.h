/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The description: which chips there are, and which element is which segment or
 * pixel. It is read once, needs no display for that, and does not change.
 */

#ifndef _PCFLCD_GLASS_H
#define _PCFLCD_GLASS_H

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../chip.h"

struct fwnode_handle;

#define PCFLCD_NO_ELEMENT	U16_MAX
#define PCFLCD_MAX_SEGMENTS	16
#define PCFLCD_MARK_ELEMENTS	4
#define PCFLCD_UNIT_CHARS	8
/* What every user of the LED class takes for a brightness. */
#define PCFLCD_MAX_BAR		255
/* As the output of a segment or a mark: the glass lacks this one. */
#define PCFLCD_MISSING		0xffff

/* Sets of a digit's segments. Halves and inner ones need 14 or 16. */
#define PCFLCD_SEG_A		BIT(0)
#define PCFLCD_SEG_D		BIT(3)
#define PCFLCD_SEG_G		BIT(6)
#define PCFLCD_SEG_A_TO_G	GENMASK(6, 0)
#define PCFLCD_SEG_G_RIGHT	BIT(7)
#define PCFLCD_SEG_INNER	GENMASK(13, 8)
#define PCFLCD_SEG_A_RIGHT	BIT(14)
#define PCFLCD_SEG_D_RIGHT	BIT(15)

#define PCFLCD_FONT_WIDTH	5
#define PCFLCD_FONT_HEIGHT	7
/* A glyph has a spare row on top, which a custom one may use. */
#define PCFLCD_GLYPH_ROWS	8

enum pcflcd_align {
	PCFLCD_ALIGN_NONE,
	PCFLCD_ALIGN_LEFT,
	PCFLCD_ALIGN_RIGHT,
	PCFLCD_ALIGNS
};

extern const char * const pcflcd_align_names[PCFLCD_ALIGNS];

/* Elements that light together. There are none if the glass lacks this mark. */
struct pcflcd_mark {
	u16 n_elements;
	u16 elements[PCFLCD_MARK_ELEMENTS];
};

/**
 * struct pcflcd_digit - the elements of one position
 * @n_segments: 7, 14 or 16
 * @partial: it lacks one of a to g, or has two of them on one element
 * @segments: in the order of the kernel's maps, then the right halves of a and d;
 *	      any may be PCFLCD_NO_ELEMENT
 * @point: the point after it
 * @colon: the colon after it
 */
struct pcflcd_digit {
	u8 n_segments;
	bool partial;
	u16 segments[PCFLCD_MAX_SEGMENTS];
	struct pcflcd_mark point;
	struct pcflcd_mark colon;
};

/**
 * struct pcflcd_unit - text that an icon stands for
 * @icon: the icon
 * @next: another of the same line, or NULL
 * @length: entries in @codes
 * @codes: its Unicode characters
 */
struct pcflcd_unit {
	const struct pcflcd_icon *icon;
	const struct pcflcd_unit *next;
	unsigned int length;
	u32 codes[PCFLCD_UNIT_CHARS];
};

/**
 * struct pcflcd_line - a line of text
 * @first: the position of its first character
 * @length: its characters
 * @units: the first of them, or NULL
 * @minus: a sign before its first digit
 * @plus: the other sign
 * @leading_point: a point before that digit
 */
struct pcflcd_line {
	unsigned int first;
	unsigned int length;
	const struct pcflcd_unit *units;
	struct pcflcd_mark minus;
	struct pcflcd_mark plus;
	struct pcflcd_mark leading_point;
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
 * struct pcflcd_dot_row - the dots of one band that share a backplane
 * @first: where the band starts in &pcflcd_matrix.outputs
 * @backplane: the backplane
 */
struct pcflcd_dot_row {
	u16 first;
	u16 backplane;
};

/**
 * struct pcflcd_matrix - dots, as the viewer sees them
 * @width: in dots, or 0 if the glass has no matrix
 * @height: in dots
 * @sideways: @rows run from the left, and each band of @outputs from the top
 * @rows: from the top
 * @outputs: band by band, the output of each column from the left
 * @cell_width: dots in a character cell
 * @cell_height: dots in a character cell
 */
struct pcflcd_matrix {
	unsigned int width;
	unsigned int height;
	bool sideways;
	struct pcflcd_dot_row *rows;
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
 * @align: of text, at first
 * @boot_text: shown until the first write, or NULL
 * @keep_on_shutdown: the last picture stays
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
	enum pcflcd_align align;
	const char *boot_text;
	bool keep_on_shutdown;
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

/* The segments that are seen when @wanted are lit: none that it lacks, and all tied to them. */
static inline u16 pcflcd_segments_seen(const struct pcflcd_digit *digit, u16 wanted)
{
	u16 seen = 0;

	for (unsigned int i = 0; i < digit->n_segments; i++) {
		if (!(wanted & BIT(i)) || digit->segments[i] == PCFLCD_NO_ELEMENT)
			continue;

		for (unsigned int tied = 0; tied < digit->n_segments; tied++)
			if (digit->segments[tied] == digit->segments[i])
				seen |= BIT(tied);
	}

	return seen;
}

/* Those of a to g that have a half or more among @segments. */
static inline u8 pcflcd_outline(u16 segments)
{
	return (segments & PCFLCD_SEG_A_TO_G) |
	       ((segments & PCFLCD_SEG_A_RIGHT) ? PCFLCD_SEG_A : 0) |
	       ((segments & PCFLCD_SEG_D_RIGHT) ? PCFLCD_SEG_D : 0) |
	       ((segments & PCFLCD_SEG_G_RIGHT) ? PCFLCD_SEG_G : 0);
}

/* The element that shows a pixel. */
static inline unsigned int pcflcd_dot(const struct pcflcd_matrix *matrix, unsigned int mux,
				      unsigned int x, unsigned int y)
{
	const struct pcflcd_dot_row *row = &matrix->rows[matrix->sideways ? x : y];
	unsigned int column = matrix->sideways ? y : x;

	return matrix->outputs[row->first + column] * mux + row->backplane;
}

#endif /* _PCFLCD_GLASS_H */
