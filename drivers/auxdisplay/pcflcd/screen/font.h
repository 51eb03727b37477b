/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that have a glyph, and the font for a matrix. */

#ifndef _PCFLCD_FONT_H
#define _PCFLCD_FONT_H

#include <linux/types.h>

#define PCFLCD_DEGREE		0xb0
#define PCFLCD_MICRO		0xb5
#define PCFLCD_MU		0x3bc
#define PCFLCD_NO_GLYPH		0xfffd
/* The byte-order mark. Text never has it, so it can stand for a digit that was passed over. */
#define PCFLCD_NOTHING		0xfeff

/* The lowest characters of a matrix are the user's to draw. */
#define PCFLCD_CUSTOM_GLYPHS	8

/* Keyboards give the micro sign or the Greek letter. */
static inline u32 pcflcd_one_mu(u32 code)
{
	return code == PCFLCD_MU ? PCFLCD_MICRO : code;
}

u32 pcflcd_simplify(u32 code);
const u8 *pcflcd_font_rows(u32 code);

#endif /* _PCFLCD_FONT_H */
