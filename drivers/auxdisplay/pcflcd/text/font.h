/* SPDX-License-Identifier: GPL-2.0 */
/* Special characters, substitutes for characters without a glyph, and the font of a matrix. */

#ifndef _PCFLCD_FONT_H
#define _PCFLCD_FONT_H

#include <linux/types.h>

#define PCFLCD_DEGREE		0xb0
#define PCFLCD_MICRO		0xb5
#define PCFLCD_OMEGA		0x3a9
#define PCFLCD_NO_GLYPH		0xfffd
#define PCFLCD_BYTE_ORDER_MARK	0xfeff
/*
 * The code for a digit that was skipped because it lacks the segments for a character. The
 * digit shows as a blank, and is left out when the text is read back. No real text can
 * contain this code, because the decoder drops byte-order marks.
 */
#define PCFLCD_SKIPPED		PCFLCD_BYTE_ORDER_MARK

/* On a matrix, the characters 0 to 7 show glyphs that the user defines. */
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
