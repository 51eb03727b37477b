// SPDX-License-Identifier: GPL-2.0
/* Memory and text. UTF-8 is done here, as a static program has no locale to ask. */

#include <err.h>
#include <stdio.h>

#define UTF8_MAX	4

/* By the number of bytes that follow the first */
static const u8 lead_bits[UTF8_MAX] = { 0, 0xc0, 0xe0, 0xf0 };
static const u32 lowest_code[UTF8_MAX] = { 0, 0x80, 0x800, 0x10000 };

void *xcalloc(size_t count, size_t size)
{
	void *memory = calloc(count ? count : 1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

char *xstrdup(const char *string)
{
	return memcpy(xcalloc(strlen(string) + 1, 1), string, strlen(string));
}

/* Prints the set bits as the kernel's "%*pbl\n" does, such as "0-3,7". */
void print_list(FILE *out, const unsigned long *bitmap, unsigned int size)
{
	const char *separator = "";
	unsigned int bit;

	for_each_set_bit(bit, bitmap, size) {
		if (!bit || !test_bit(bit - 1, bitmap))
			fprintf(out, "%s%u", separator, bit);
		else if (bit + 1 == size || !test_bit(bit + 1, bitmap))
			fprintf(out, "-%u", bit);
		separator = ",";
	}
	fputc('\n', out);
}

int scnprintf(char *buf, size_t size, const char *format, ...)
{
	va_list args;

	if (!size)
		return 0;

	va_start(args, format);
	vsnprintf(buf, size, format, args);
	va_end(args);

	return strlen(buf);
}

int match_string(const char *const *array, size_t n, const char *string)
{
	for (size_t i = 0; i < n && array[i]; i++)
		if (!strcmp(array[i], string))
			return i;

	return -EINVAL;
}

static bool is_unicode(u32 code)
{
	return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/* Returns the length of the first character, or -1 if the bytes are not UTF-8. */
int utf8_to_utf32(const u8 *bytes, int len, u32 *code)
{
	int tail = UTF8_MAX - 1;
	u32 value;

	while (*bytes < lead_bits[tail])
		tail--;
	if (tail >= len || (*bytes & 0xc0) == 0x80)
		return -1;

	value = *bytes - lead_bits[tail];
	for (int i = 1; i <= tail; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return -1;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (value < lowest_code[tail] || !is_unicode(value))
		return -1;

	*code = value;
	return 1 + tail;
}

/* Returns the number of bytes, or -1 if @code is no character or they do not fit. */
int utf32_to_utf8(u32 code, u8 *bytes, int room)
{
	int tail = UTF8_MAX - 1;

	while (code < lowest_code[tail])
		tail--;
	if (tail >= room || !is_unicode(code))
		return -1;

	bytes[0] = lead_bits[tail] | code >> 6 * tail;
	for (int i = 1; i <= tail; i++)
		bytes[i] = 0x80 | (code >> 6 * (tail - i) & 0x3f);

	return 1 + tail;
}
