// SPDX-License-Identifier: GPL-2.0
/* UTF-8 by hand: a static program in an initramfs has no locale to ask. */
#include "utf8.h"

/* By the number of bytes that follow the first. */
static const unsigned char lead_bits[UTF8_MAX] = { 0, 0xc0, 0xe0, 0xf0 };
static const wchar_t lowest[UTF8_MAX] = { 0, 0x80, 0x800, 0x10000 };

/* Reads a character, or else a byte as Latin-1 like the driver, and moves *text past it. */
wchar_t utf8_take(const char **text)
{
	const unsigned char *bytes = (const unsigned char *)(*text)++;
	unsigned int tail = UTF8_MAX - 1;
	wchar_t character;

	while (*bytes < lead_bits[tail])
		tail--;

	character = *bytes - lead_bits[tail];
	for (unsigned int i = 1; i <= tail; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return *bytes;
		character = character << 6 | (bytes[i] & 0x3f);
	}
	if (character < lowest[tail] || character > 0x10ffff ||
	    (character >= 0xd800 && character <= 0xdfff))
		return *bytes;

	*text += tail;
	return character;
}

void utf8_put(wchar_t character, FILE *out)
{
	unsigned int tail = UTF8_MAX - 1;

	while (character < lowest[tail])
		tail--;

	fputc(lead_bits[tail] | character >> 6 * tail, out);
	while (tail--)
		fputc(0x80 | (character >> 6 * tail & 0x3f), out);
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
