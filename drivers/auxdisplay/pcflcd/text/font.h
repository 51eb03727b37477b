/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that have a glyph, and the font for a matrix. */

#ifndef _PCFLCD_FONT_H
#define _PCFLCD_FONT_H

#include <linux/types.h>

#define PCFLCD_DEGREE		0xb0
#define PCFLCD_MICRO		0xb5
#define PCFLCD_OMEGA		0x3a9
#define PCFLCD_NO_GLYPH		0xfffd
#define PCFLCD_BYTE_ORDER_MARK	0xfeff
/* The byte-order mark. Text never has it, so it can stand for a digit that was passed over. */
#define PCFLCD_SKIPPED		PCFLCD_BYTE_ORDER_MARK

/* The lowest characters of a matrix are the user's to draw. */
#define PCFLCD_CUSTOM_GLYPHS	8

u32 pcflcd_usual_form(u32 code);
char pcflcd_second_letter(u32 code);
u32 pcflcd_simplify(u32 code);
const u8 *pcflcd_font_rows(u32 code);

static inline bool pcflcd_is_minus(u32 code)
{
	return pcflcd_usual_form(code) == '-';
}

#endif /* _PCFLCD_FONT_H */
