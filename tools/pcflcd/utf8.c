// SPDX-License-Identifier: GPL-2.0
/* Read and write UTF-8, decoding it in the same way as the driver. */
#include "utf8.h"

/*
 * Return the character at *@text, and move *@text past it. A byte that is not valid
 * UTF-8 is read as Latin-1, as the driver does.
 */
wchar_t utf8_take(const char **text)
{
	u32 code = (u8)**text;

	*text += max(utf8_to_utf32(*text, UTF8_MAX, &code), 1);
	return code;
}

void utf8_put(wchar_t character, FILE *out)
{
	u8 bytes[UTF8_MAX];

	fwrite(bytes, 1, max(utf32_to_utf8(character, bytes, sizeof(bytes)), 0), out);
}

/*
 * Replace each tab, byte-order mark, and no-break, thin or zero-width space in @text
 * with an ASCII space. Return @text.
 */
char *normalise_blanks(char *text)
{
	char *to = text;

	for (const char *from = text; *from;) {
		const char *start = from;
		const wchar_t character = utf8_take(&from);

		if (character == '\t' || is_unusual_blank(character))
			*to++ = ' ';
		else
			while (start < from)
				*to++ = *start++;
	}
	*to = '\0';

	return text;
}
