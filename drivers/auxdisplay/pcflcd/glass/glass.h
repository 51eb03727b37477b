/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parsed description of a display: which element of the glass is which
 * segment, point, colon, sign, icon or dot. The probe parses the device tree
 * node once, without talking to the chips, and the result never changes.
 */

#ifndef _PCFLCD_GLASS_H
#define _PCFLCD_GLASS_H

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../chip.h"

struct fwnode_handle;

#define PCFLCD_NO_ELEMENT		U16_MAX
#define PCFLCD_MAX_SEGMENTS		16
#define PCFLCD_CORNERS			6
#define PCFLCD_MAX_MARK_ELEMENTS	4
#define PCFLCD_MAX_UNIT_CHARS		8
#define PCFLCD_MAX_UNIT_ELEMENTS	8
#define PCFLCD_MAX_UNIT_ICONS		256
#define PCFLCD_MAX_SPELLINGS		8
/* A bar graph's LED brightness counts its lit elements, and user space expects at most 255. */
#define PCFLCD_MAX_BAR_ELEMENTS		255
/* The device tree gives this as the output of a missing segment, point, colon or sign. */
#define PCFLCD_MISSING_OUTPUT		0xffff

/*
 * Masks of a digit's segments, with one bit for each entry of &pcflcd_digit.segments.
 * The right half of g and the inner segments exist only on digits of 14 or 16 segments.
 * The right halves of a and d exist only on digits of 16.
 */
#define PCFLCD_SEG_A		BIT(0)
#define PCFLCD_SEG_B		BIT(1)
#define PCFLCD_SEG_C		BIT(2)
#define PCFLCD_SEG_D		BIT(3)
#define PCFLCD_SEG_E		BIT(4)
#define PCFLCD_SEG_F		BIT(5)
#define PCFLCD_SEG_G		BIT(6)
#define PCFLCD_SEG_A_TO_G	GENMASK(6, 0)
#define PCFLCD_SEG_G_RIGHT	BIT(7)
#define PCFLCD_SEG_INNER	GENMASK(13, 8)
#define PCFLCD_SEG_A_RIGHT	BIT(14)
#define PCFLCD_SEG_D_RIGHT	BIT(15)

#define PCFLCD_FONT_WIDTH	5
#define PCFLCD_FONT_HEIGHT	7
/* A character has a blank row above the font's seven. A user-defined one may use all eight. */
#define PCFLCD_GLYPH_ROWS	8

enum pcflcd_align {
	PCFLCD_ALIGN_NONE,
	PCFLCD_ALIGN_LEFT,
	PCFLCD_ALIGN_RIGHT,
	PCFLCD_ALIGNS
};

extern const char * const pcflcd_align_names[PCFLCD_ALIGNS];

/*
 * A mark is a point, colon or sign. All its elements light together. If the glass lacks
 * the mark, @n_elements is 0.
 */
struct pcflcd_mark {
	u16 n_elements;
	u16 elements[PCFLCD_MAX_MARK_ELEMENTS];
};

/**
 * struct pcflcd_digit - the elements of one digit
 * @n_segments: number of entries in @segments: 7, 14 or 16
 * @n_corners: number of entries in @corners: 0 or PCFLCD_CORNERS
 * @partial: the digit lacks one of the segments a to g, or one element forms two of them
 * @segments: the element of each segment, or PCFLCD_NO_ELEMENT if the glass lacks the
 *	segment. The order is that of the kernel's 7-segment and 14-segment maps,
 *	followed by the right halves of a and d.
 * @corners: the element of each corner, where segments meet, clockwise from the top left, or
 *	PCFLCD_NO_ELEMENT if the glass lacks the corner
 * @point: the point after the digit
 * @colon: the colon after the digit
 */
struct pcflcd_digit {
	u8 n_segments;
	u8 n_corners;
	bool partial;
	u16 segments[PCFLCD_MAX_SEGMENTS];
	u16 corners[PCFLCD_CORNERS];
	struct pcflcd_mark point;
	struct pcflcd_mark colon;
};

/**
 * struct pcflcd_unit - one spelling of a unit of measurement, such as "kPa"
 * @icon: the icon that shows the unit; all its elements light together
 * @next: the next unit of the same line, or NULL
 * @length: number of characters in @codes
 * @codes: the unit's text as Unicode code points, padded with zeros
 */
struct pcflcd_unit {
	const struct pcflcd_icon *icon;
	const struct pcflcd_unit *next;
	unsigned int length;
	u32 codes[PCFLCD_MAX_UNIT_CHARS];
};

/**
 * struct pcflcd_line - a line of text
 * @first: index of the line's first digit or character cell, counted from 0 through all lines
 * @length: number of digits or character cells in the line
 * @units: list of the units of measurement (such as "kPa") that icons show for the line, or NULL
 * @minus: the minus sign before the line's first digit
 * @plus: the plus sign before the line's first digit
 * @leading_point: the point before the line's first digit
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
 * struct pcflcd_icon - an icon of one element, a bar graph, or the sign of a unit such as "°C"
 * @node: the icon's child node of "leds" or "units"; the reference lasts until the driver unbinds
 * @n_elements: number of entries in @elements
 * @elements: the elements, in the order in which a bar fills
 */
struct pcflcd_icon {
	struct fwnode_handle *node;
	unsigned int n_elements;
	u16 *elements;
};

/**
 * struct pcflcd_dot_row - the wiring of one row of a matrix
 * @first: index in &pcflcd_matrix.outputs at which the outputs of this row start
 * @backplane: the backplane that all dots of the row share
 */
struct pcflcd_dot_row {
	u16 first;
	u16 backplane;
};

/**
 * struct pcflcd_matrix - a dot matrix, as the viewer sees it after flips and rotation
 * @width: number of dots across, or 0 if the glass has no matrix
 * @height: number of dots down
 * @sideways: the glass is turned by 90 or 270 degrees, so @rows is indexed by x and
 *	each band of @outputs by y
 * @rows: the wiring of each row, from the top
 * @outputs: the output of each column from the left, for one band after another
 * @cell_width: width of a character cell, in dots
 * @cell_height: height of a character cell, in dots
 *
 * A band is a group of rows that share their outputs. A matrix with more rows than
 * the chips have backplanes needs several bands.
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
 * struct pcflcd_glass - all that the device tree says about the glass
 * @expander: there is no glass: the chips are used as a GPIO expander, one line per element
 * @mux: number of backplanes; an element's number is output * @mux + backplane
 * @n_elements: number of elements that the chips can drive together
 * @used: bitmap of the elements that belong to a digit, point, colon, sign, icon or the matrix
 * @n_positions: number of characters that the glass can show in all its lines
 * @digits: the @n_positions digits, line after line. NULL if the glass has no digits, in which
 *	case any text goes on the matrix.
 * @n_lines: number of entries in @lines
 * @lines: the lines of text, from the top
 * @n_columns: number of digits or character cells in the longest line
 * @n_icons: number of entries in @icons
 * @icons: the children of "leds", which are icons and bar graphs
 * @n_unit_icons: number of entries in @unit_icons
 * @unit_icons: the children of "units", which are icons that only text lights, and are no LEDs
 * @matrix: the dot matrix, whose width is 0 if the glass has none
 * @align: the alignment of text until the user sets another
 * @boot_text: text to show until the first write, or NULL
 * @keep_on_shutdown: leave the last picture on the glass when the system shuts down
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
	unsigned int n_unit_icons;
	struct pcflcd_icon *unit_icons;
	struct pcflcd_matrix matrix;
	enum pcflcd_align align;
	const char *boot_text;
	bool keep_on_shutdown;
};

int pcflcd_parse_cascade(struct device *dev, u16 address, const struct pcflcd_family *family,
			 struct pcflcd_cascade *cascade);
int devm_pcflcd_parse_glass(struct device *dev, const struct pcflcd_family *family,
			    const struct pcflcd_cascade *cascade, struct pcflcd_glass *glass);

/* Return true if the chip's last segment pin must not be used as an output. */
static inline bool pcflcd_last_pin_may_be_vlcd(const struct pcflcd_cascade *cascade)
{
	return cascade->variant->family->has_vlcd_pin && cascade->vlcd != PCFLCD_VLCD_INTERNAL;
}

static inline bool pcflcd_has_position(const struct pcflcd_glass *glass, unsigned int x,
				       unsigned int y)
{
	return y < glass->n_lines && x < glass->lines[y].length;
}

/*
 * Return digit number @x of line @y. Return NULL if there is no such digit, as
 * on a glass that shows its text on a dot matrix.
 */
static inline const struct pcflcd_digit *pcflcd_digit_at(const struct pcflcd_glass *glass,
							 unsigned int x, unsigned int y)
{
	if (!glass->digits || !pcflcd_has_position(glass, x, y))
		return NULL;

	return &glass->digits[glass->lines[y].first + x];
}

/*
 * Return the segments that the viewer sees when the segments in @wanted are turned on.
 * A segment that the digit lacks stays dark, and segments that share an element light
 * together.
 */
static inline u16 pcflcd_visible_segments(const struct pcflcd_digit *digit, u16 wanted)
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

/*
 * Reduce a mask of up to 16 segments to the seven segments a to g. A segment that has
 * two halves counts if either half is in @segments.
 */
static inline u8 pcflcd_to_seven_segments(u16 segments)
{
	return (segments & PCFLCD_SEG_A_TO_G) |
	       ((segments & PCFLCD_SEG_A_RIGHT) ? PCFLCD_SEG_A : 0) |
	       ((segments & PCFLCD_SEG_D_RIGHT) ? PCFLCD_SEG_D : 0) |
	       ((segments & PCFLCD_SEG_G_RIGHT) ? PCFLCD_SEG_G : 0);
}

/* Return the element of the dot at (@x, @y), where (0, 0) is the viewer's top left. */
static inline unsigned int pcflcd_dot_element(const struct pcflcd_matrix *matrix, unsigned int mux,
					      unsigned int x, unsigned int y)
{
	const struct pcflcd_dot_row *row = &matrix->rows[matrix->sideways ? x : y];
	unsigned int column = matrix->sideways ? y : x;

	return matrix->outputs[row->first + column] * mux + row->backplane;
}

#endif /* _PCFLCD_GLASS_H */
