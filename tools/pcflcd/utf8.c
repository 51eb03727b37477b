// SPDX-License-Identifier: GPL-2.0
/* Text as the driver decodes it. */
#include "utf8.h"

/* Reads a character, or else a byte as Latin-1 like the driver, and moves *text past it. */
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

/* Makes a plain space of each tab, no-break, thin or zero-width space, and byte-order mark. */
char *plain_blanks(char *text)
{
	char *to = text;

	for (const char *from = text; *from;) {
		const char *start = from;

		if (wcschr(L"\t\u00a0\u2009\u200b\u202f\ufeff", utf8_take(&from)))
			*to++ = ' ';
		else
			while (start < from)
				*to++ = *start++;
	}
	*to = '\0';

	return text;
}
