// SPDX-License-Identifier: GPL-2.0
/* Read Netpbm's portable bitmaps, plain (P1) and raw (P4). */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "pbm.h"
#include "util.h"

#define MAX_DIMENSION	1000000

/* The first two bytes of file types that users often try, so that the error can name the type. */
static const struct {
	const char *magic;
	const char *type;
} other_types[] = {
	{ "P2", "a grey PGM picture" },
	{ "P5", "a grey PGM picture" },
	{ "P3", "a colour PPM picture" },
	{ "P6", "a colour PPM picture" },
	{ "P7", "a PAM picture" },
	{ "\x89P", "a PNG picture" },
	{ "\xff\xd8", "a JPEG picture" },
	{ "GI", "a GIF picture" },
	{ "BM", "a BMP picture" },
	{ "\x1f\x8b", "compressed with gzip" },
};

static int next_byte(struct pbm *pbm)
{
	int c = getc(pbm->file);

	if (ferror(pbm->file))
		err(EXIT_FAILURE, "cannot read %s", pbm->name);

	return c;
}

/* Return the next character. Skip a "#" comment, and return the line end that closes it. */
static int next_char(struct pbm *pbm)
{
	int c = next_byte(pbm);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = next_byte(pbm);

	return c;
}

/* Return the next character that is not white space. Set lone_cr on a CR with no LF after it. */
static int next_nonblank(struct pbm *pbm)
{
	int c = 0, previous;

	do {
		previous = c;
		c = next_char(pbm);
		pbm->lone_cr |= previous == '\r' && c != '\n';
	} while (isspace(c));

	return c;
}

/* Return true if these first bytes of a file are a UTF-16 byte-order mark or a UTF-16 "P". */
static bool is_utf16(int first, int second)
{
	if ((first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff))
		return true;

	return (first == 'P' && !second) || (!first && second == 'P');
}

static void read_magic(struct pbm *pbm)
{
	int first = next_byte(pbm), second;

	/* Skip the UTF-8 byte-order mark that some Windows editors put before plain text. */
	if (first == 0xef && next_byte(pbm) == 0xbb && next_byte(pbm) == 0xbf)
		first = next_byte(pbm);
	if (isspace(first))
		first = next_nonblank(pbm);
	if (first == EOF)
		errx(EXIT_FAILURE, "%s is empty", pbm->name);

	second = next_byte(pbm);
	pbm->raw = second == '4';
	if (first == 'P' && (second == '1' || second == '4'))
		return;

	if (is_utf16(first, second))
		errx(EXIT_FAILURE, "%s is UTF-16 text; save it as ASCII or UTF-8", pbm->name);

	for (size_t i = 0; i < ARRAY_SIZE(other_types); i++)
		if (first == (unsigned char)other_types[i].magic[0] &&
		    second == (unsigned char)other_types[i].magic[1])
			errx(EXIT_FAILURE, "%s is %s, not a PBM; try 'convert %s picture.pbm'",
			     pbm->name, other_types[i].type,
			     pbm->file == stdin ? "FILE" : pbm->name);

	errx(EXIT_FAILURE, "%s is not a PBM picture: it must start with P1 or P4", pbm->name);
}

/* Read and return the width or the height. Store the character that ends the number in @end. */
static unsigned int read_dimension(struct pbm *pbm, const char *dimension, int *end)
{
	unsigned int value = 0;
	int c;

	for (c = next_nonblank(pbm); isdigit(c) && value <= MAX_DIMENSION; c = next_char(pbm))
		value = value * 10 + c - '0';
	if (!value || value > MAX_DIMENSION || (c != EOF && !isspace(c)))
		errx(EXIT_FAILURE, "%s: the %s in its header is not a number from 1 to %u",
		     pbm->name, dimension, MAX_DIMENSION);

	*end = c;
	return value;
}

/* Open @path, or standard input for "-", and read the header. Exit if the file is no PBM. */
void pbm_open(struct pbm *pbm, const char *path)
{
	bool piped = !strcmp(path, "-");
	int end;

	*pbm = (struct pbm){
		.file = piped ? stdin : fopen(path, "rb"),
		.name = piped ? "standard input" : path,
	};
	if (!pbm->file)
		err(EXIT_FAILURE, "cannot read %s", path);

	read_magic(pbm);
	pbm->width = read_dimension(pbm, "width", &end);
	ungetc(end, pbm->file);
	pbm->height = read_dimension(pbm, "height", &end);
	ungetc(end, pbm->file);
}

static __noreturn void die_truncated(const struct pbm *pbm, unsigned int row, const char *cause)
{
	errx(EXIT_FAILURE, "%s is cut short: it ends in row %u of %u%s", pbm->name, row + 1,
	     pbm->height, cause);
}

static __noreturn void die_too_long(const struct pbm *pbm, const char *cause)
{
	errx(EXIT_FAILURE, "%s holds more than the %u x %u dots that its header says%s",
	     pbm->name, pbm->width, pbm->height, cause);
}

static void read_plain(struct pbm *pbm, bool *dots)
{
	for (unsigned int i = 0; i < pbm->width * pbm->height; i++) {
		int c = next_nonblank(pbm);

		if (c == EOF)
			die_truncated(pbm, i / pbm->width, "");
		if (c != '0' && c != '1')
			errx(EXIT_FAILURE, "%s: dot %u of row %u is '%c', not 0 or 1", pbm->name,
			     i % pbm->width + 1, i / pbm->width + 1, isprint(c) ? c : '?');
		dots[i] = c == '1';
	}

	if (next_nonblank(pbm) != EOF)
		die_too_long(pbm, "");
}

/*
 * Skip the single white space character that ends a raw file's header. CR LF counts as
 * one character, unless an earlier line ended in a lone CR. Return true for a CR LF.
 */
static bool skip_end_of_header(struct pbm *pbm)
{
	int c;

	if (next_byte(pbm) != '\r' || pbm->lone_cr)
		return false;

	c = next_byte(pbm);
	if (c != '\n')
		ungetc(c, pbm->file);

	return c == '\n';
}

/*
 * Check a raw file that goes on after the @size bytes of its dots, and exit unless the rest
 * is white space. Exit too if a stray CR LF seems to have shifted the dots, because the
 * trailing bytes would then really be the last dots. @crlf says that the header ended in CR
 * LF.
 */
static void check_trailing_bytes(struct pbm *pbm, const unsigned char *rows, size_t size, bool crlf)
{
	if (crlf && memmem(rows, size + 1, "\r\n", 2))
		die_too_long(pbm, "; was it copied as text?");
	if (rows[0] == '\r' && rows[1] == '\n')
		die_too_long(pbm, "; is there an extra space or line after the header?");
	if (!isspace(rows[size]) || next_nonblank(pbm) != EOF)
		die_too_long(pbm, "");
}

static void read_raw(struct pbm *pbm, bool *dots)
{
	unsigned int stride = DIV_ROUND_UP(pbm->width, 8), size = stride * pbm->height;
	unsigned char *rows = xcalloc(size + 1, 1);
	const bool crlf = skip_end_of_header(pbm);
	const size_t length = fread(rows, 1, size + 1, pbm->file);

	if (length < size)
		die_truncated(pbm, length / stride,
			      crlf ? " (the CR LF after its header was read as a line end)" : "");
	if (length > size)
		check_trailing_bytes(pbm, rows, size, crlf);

	for (unsigned int y = 0; y < pbm->height; y++)
		for (unsigned int x = 0; x < pbm->width; x++)
			*dots++ = rows[y * stride + x / 8] & BIT(7 - (x % 8));
	free(rows);
}

/*
 * Read the dots and close the file. Return an array with one flag for each dot, true for
 * black, which the caller frees. The caller must first check that the size is sensible.
 */
bool *pbm_read_dots(struct pbm *pbm)
{
	bool *dots = xcalloc(pbm->width, pbm->height * sizeof(*dots));

	if (pbm->raw)
		read_raw(pbm, dots);
	else
		read_plain(pbm, dots);

	fclose(pbm->file);
	return dots;
}
