/* SPDX-License-Identifier: GPL-2.0 */
/* Read and write UTF-8, decoding it in the same way as the driver. */
#ifndef PCFLCD_UTF8_H
#define PCFLCD_UTF8_H

#include <stdbool.h>
#include <stdio.h>
#include <wchar.h>

#define UTF8_MAX		4
#define UTF8_BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Return true for a control character, and for the non-characters U+FFFE and U+FFFF. */
static inline bool is_control(wchar_t character)
{
	return character < ' ' || (character >= 0x7f && character < 0xa0) ||
	       character == 0xfffe || character == 0xffff;
}

/* Return true for the byte-order mark, and for a no-break, thin or zero-width space. */
static inline bool is_unusual_blank(wchar_t character)
{
	return character && wcschr(L"\u00a0\u2009\u200b\u202f\ufeff", character);
}

/* Return true for East Asian scripts and emoji, which take two cells of a terminal. */
static inline bool is_wide(wchar_t character)
{
	return character >= 0x2e80;
}

static inline bool utf8_is_continuation(unsigned char byte)
{
	return (byte & 0xc0) == 0x80;
}

wchar_t utf8_take(const char **text);
void utf8_put(wchar_t character, FILE *out);
char *normalise_blanks(char *text);

#endif
