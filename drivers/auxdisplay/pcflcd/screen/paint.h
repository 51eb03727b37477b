/* SPDX-License-Identifier: GPL-2.0 */
/* Functions that draw text, icons and the cursor as elements and dots. */

#ifndef _PCFLCD_PAINT_H
#define _PCFLCD_PAINT_H

#include <linux/types.h>

#include "../text/font.h"
#include "../text/row.h"
#include "pixels.h"

/* The custom glyphs of a matrix. Each byte is a row of five dots, with the leftmost in bit 4. */
struct pcflcd_glyphs {
	u8 rows[PCFLCD_CUSTOM_GLYPHS][PCFLCD_GLYPH_ROWS];
};

void pcflcd_paint_digits(const struct pcflcd_row *row, unsigned long *elements);
void pcflcd_paint_icon(const struct pcflcd_icon *icon, unsigned int level, unsigned long *elements);
void pcflcd_paint_cell(const struct pcflcd_matrix *matrix, unsigned int x, unsigned int y, u32 code,
		       const struct pcflcd_glyphs *custom, const struct pcflcd_pixels *pixels);
void pcflcd_paint_cursor(const struct pcflcd_glass *glass, unsigned int x, unsigned int y,
			 bool block, unsigned long *elements, const struct pcflcd_pixels *pixels);

#endif /* _PCFLCD_PAINT_H */
