// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random input.
 *
 *   noise bytes SEED SIZE            that many bytes on standard output
 *   noise lcd SEED SIZE              the same, rich in escapes, marks and UTF-8
 *   noise values SEED COUNT FILE...  that many writes to each sysfs file
 *   noise modes SEED COUNT FB        that many modes, with drawing in each
 *   noise deep SEED DEPTH            the bits on standard input as pixels, in
 *                                    light and dark colours
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <linux/fb.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define MAX_VALUE		4096U

static const char *const lcd_words[] = {
	"\n", "\r", "\r\n", "\f", "\b", "\t", ".", ",", ":", "8.", "12:", " ", "\e", "\e[2J",
	"\e[H", "°", "µ", "−", "é", "\xef\xbb\xbf", "\xf0\x9f\x98\x80", "\xe2\x88",
	"\xed\xa0\x80",
};

static const char *const value_words[] = {
	"0", "1", "2", "3", "4", "7", "10", "0.5", "0.1", "159", "160", "255", "65536",
	"2147483648", "4294967295", "18446744073709551616", "-", ",", ".", ":", "/", " ", "\n",
	"0x", "N", "all", "on", "off", "inverse", "test", "shown", "bank", "display", "%s%n",
	"°", "\xe2\x88", "none", "left", "right", "+", "kg",
};

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

/* Mostly on the glass, sometimes far off it. */
static unsigned long coordinate(void)
{
	return below(4) ? below(30) : -1UL >> below(8 * sizeof(long));
}

/* An escape that goes wrong swallows what follows, up to the next newline. */
static int lcd_token(char *token)
{
	static const char letters[] = "DdCcBb+-*fFnNlrLRkI";
	int length;

	switch (below(12)) {
	case 0 ... 1:
		return sprintf(token, "\e[L%c", letters[below(sizeof(letters) - 1)]);
	case 2:
		length = sprintf(token, "\e[Lx%lu", coordinate());
		return length + sprintf(token + length, "y%lu;", coordinate() / 8);
	case 3:
		length = sprintf(token, "\e[LG%c", below(8) ? '0' + below(8) : 1 + below(255));
		for (int digits = below(2) ? 16 : below(20); digits; digits--)
			token[length++] = "0123456789abcdefABCDEFx"[below(23)];
		token[length] = ';';
		return length + 1;
	case 4 ... 6:
		return sprintf(token, "%s", lcd_words[below(ARRAY_SIZE(lcd_words))]);
	default:
		length = 1 + below(8);
		for (int n = 0; n < length; n++)
			token[n] = below(256);
		return length;
	}
}

static int byte_token(char *token)
{
	*token = below(256);
	return 1;
}

static int stream(int (*next)(char *token), long size)
{
	char token[64];

	while (size > 0 && !ferror(stdout))
		size -= fwrite(token, 1, next(token), stdout);
	if (fflush(stdout) || ferror(stdout))
		err(1, "write");
	return 0;
}

static size_t make_value(char *value)
{
	size_t length = 0;

	if (below(4)) {
		for (int words = 1 + below(2) * below(6); words; words--)
			length += sprintf(value + length, "%s",
					  value_words[below(ARRAY_SIZE(value_words))]);
		return length;
	}

	/* The maps of a line display are 128 and 256 bytes long. */
	length = below(2) ? 1 + below(24) : MAX_VALUE >> below(6);
	for (size_t n = 0; n < length; n++)
		value[n] = below(256);
	return length;
}

static bool is_refusal(int error)
{
	return error == EINVAL || error == EOVERFLOW || error == ERANGE;
}

static void write_values(const char *path, long count)
{
	char value[MAX_VALUE];
	int file = open(path, O_RDWR);

	if (file < 0)
		err(1, "%s", path);
	while (count--) {
		if (pwrite(file, value, make_value(value), 0) < 0 && !is_refusal(errno))
			err(1, "writing %s", path);
		if (pread(file, value, sizeof(value), 0) < 0)
			err(1, "reading %s", path);
	}
	close(file);
}

/* Mostly the depth is wrong or new; sometimes anything is. */
static void ask_for_a_mode(int file)
{
	struct fb_var_screeninfo var;
	__u32 *words = (__u32 *)&var;

	if (ioctl(file, FBIOGET_VSCREENINFO, &var))
		err(1, "reading the mode");
	var.bits_per_pixel = below(3) ? below(36) : 1;
	var.activate = below(2) ? FB_ACTIVATE_NOW : FB_ACTIVATE_FORCE;
	while (below(2))
		words[below(sizeof(var) / sizeof(*words))] = coordinate();
	if (ioctl(file, FBIOPUT_VSCREENINFO, &var) && errno != EINVAL && errno != EBUSY)
		err(1, "setting a mode");
}

/* Another process may change the depth at any time, but not under the mapping. */
static void draw_anywhere(int file)
{
	const size_t room = 1 << 20;
	char *map = mmap(NULL, room, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
	struct fb_fix_screeninfo fix;
	char value[MAX_VALUE];

	if (map == MAP_FAILED || ioctl(file, FBIOGET_FSCREENINFO, &fix))
		err(1, "mapping");
	map[below(fix.smem_len)] = map[below(fix.smem_len)] + below(256);
	munmap(map, room);

	if (pwrite(file, value, make_value(value), below(fix.smem_len)) < 0 &&
	    errno != EFBIG && errno != ENOSPC)
		err(1, "writing");
	if (pread(file, value, sizeof(value), below(fix.smem_len)) < 0)
		err(1, "reading");
}

static int try_modes(const char *path, long count)
{
	int file = open(path, O_RDWR);

	if (file < 0)
		err(1, "%s", path);
	while (count--) {
		ask_for_a_mode(file);
		draw_anywhere(file);
	}
	return 0;
}

/* Each channel is in the upper or the lower half, so that their weights do not matter. */
static void put_pixel(unsigned int depth, bool light)
{
	__u32 top_bits = depth == 16 ? 0x8410 : 0x808080;
	__u32 pixel = ((random() ^ random() << 1) & ~top_bits) | (light ? top_bits : 0);

	fwrite(&pixel, depth / 8, 1, stdout);
}

static int deepen(unsigned int depth)
{
	for (int byte; (byte = getchar()) != EOF; )
		for (unsigned int bit = 0; bit < 8; bit++)
			put_pixel(depth, byte >> bit & 1);
	return 0;
}

int main(int argc, char **argv)
{
	if (argc < 4)
		errx(2, "usage: noise bytes|lcd|values|modes|deep SEED AMOUNT [FILE...]");
	srandom(atoi(argv[2]));

	if (!strcmp(argv[1], "bytes"))
		return stream(byte_token, atol(argv[3]));
	if (!strcmp(argv[1], "lcd"))
		return stream(lcd_token, atol(argv[3]));
	if (!strcmp(argv[1], "modes") && argc == 5)
		return try_modes(argv[4], atol(argv[3]));
	if (!strcmp(argv[1], "deep"))
		return deepen(atol(argv[3]));
	for (int n = 4; n < argc; n++)
		write_values(argv[n], atol(argv[3]));
	return 0;
}
