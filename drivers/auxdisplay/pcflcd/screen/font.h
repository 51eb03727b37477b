/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that have a glyph, and the font for a matrix. */

#ifndef _PCFLCD_FONT_H
#define _PCFLCD_FONT_H

#include <linux/types.h>

#define PCFLCD_DEGREE		0xb0
#define PCFLCD_MICRO		0xb5
#define PCFLCD_NO_GLYPH		0xfffd

u32 pcflcd_simplify(u32 code);
const u8 *pcflcd_font_rows(u32 simple);

#endif /* _PCFLCD_FONT_H */
