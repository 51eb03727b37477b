// SPDX-License-Identifier: GPL-2.0
/*
 * Judges a "glass" file of the simulator. It stays running, since starting a
 * program takes a tenth of a second under KASAN. A request on standard input is
 *
 *   WHEN FILE ORDER WIRING TERM... end
 *
 * with a NUL after each word. The answer is a line, "yes" or "no"; the reasons
 * for a no go to standard error.
 *
 * WHEN is "now" or "soon" for glass that shows just what the terms light, or
 * the number of changes during which none of that may be lit. Outputs count on
 * through the file's lines, or through those that ORDER names. For WIRING see
 * parse_wiring(). The terms:
 *
 *   7.2               output 7, backplane 2
 *   list=0-7,42       elements by number
 *   text=23.5         characters on the digits: see draw_text()
 *   columns=X,Y,HEX   from output X on, one byte a column, bit 0 in row Y
 *   picture=FILE,W,N  the Nth screen of a framebuffer that is W pixels wide
 *   like=FILE         what another "glass" file shows, through all its lines
 *   not               inverts all that came before
 *   any=FIRST-LAST    whatever these outputs show
 *   some=FIRST-LAST   the same, but they must not be dark
 */

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "pins.h"

#define MAX_CHIPS	33
#define MAX_OUTPUTS	(MAX_CHIPS * 40)
#define MAX_DIGITS	320
#define MAX_SEGMENTS	16
#define POLL_US		2000
#define MAX_POLLS	5000
#define MAX_NAMED	24
#define MAX_WORDS	128
#define MAX_SHELL_FD	64

enum word { WORD_WHEN, WORD_FILE, WORD_ORDER, WORD_WIRING, WORD_TERMS };

struct picture {
	unsigned int outputs, mux;
	__u32 lit[MAX_OUTPUTS];	/* bit n is backplane n */
};

struct element {
	bool present;
	unsigned int output, backplane;
};

struct digit {
	unsigned int line, count;
	struct element segments[MAX_SEGMENTS + 1];	/* the point is the last */
	struct element colon;
};

static struct digit digits[MAX_DIGITS + 1];
static unsigned int digit_count;
static char *chip_order;
static jmp_buf refusal;

static noreturn void refuse(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	longjmp(refusal, 1);
}

static void light(struct picture *picture, unsigned int output, unsigned int backplane)
{
	if (output >= MAX_OUTPUTS || backplane >= 32)
		refuse("there is no element %u.%u", output, backplane);
	picture->lit[output] |= 1U << backplane;
}

static void light_list(struct picture *picture, const char *list, int first_output,
		       unsigned int mux)
{
	while (*list >= '0' && *list <= '9') {
		char *end;
		unsigned int first = strtoul(list, &end, 10);
		unsigned int last = *end == '-' ? strtoul(end + 1, &end, 10) : first;

		for (unsigned int n = first; n <= last; n++)
			light(picture, first_output + n / mux, n % mux);
		list = end + (*end == ',');
	}
}

/* Returns false if a chip that ORDER leaves out has anything lit. */
static bool add_chip(struct picture *picture, const char *line, bool on_glass)
{
	unsigned int mux, first_pin;
	char model[16];
	int list;

	if (sscanf(line, "%15s %*s %*u %u %n", model, &mux, &list) != 2)
		refuse("not a line of glass: %s", line);
	if (!on_glass)
		return line[list] == '-';

	first_pin = strcmp(model, "pcf8578") ? 0 : mux;
	light_list(picture, line + list, picture->outputs - first_pin, mux);
	picture->outputs += pins_of(model) - first_pin;
	picture->mux = mux;
	return true;
}

static void look(struct picture *picture, const char *path, char *order)
{
	char *lines[MAX_CHIPS], *line = NULL;
	bool placed[MAX_CHIPS] = { }, ordered = *order;
	FILE *file = fopen(path, "r");
	unsigned int count = 0;
	size_t size;

	if (!file)
		refuse("%s: %m", path);
	while (count < MAX_CHIPS && getline(&line, &size, file) > 0) {
		lines[count++] = line;
		line = NULL;
	}
	free(line);
	fclose(file);

	memset(picture, 0, sizeof(*picture));
	while (ordered && *order) {
		unsigned int chip = strtoul(order, &order, 10);

		if (chip >= count)
			refuse("%s has no line %u", path, chip);
		placed[chip] = add_chip(picture, lines[chip], true);
	}
	for (unsigned int chip = 0; chip < count; chip++) {
		if (!placed[chip] && !add_chip(picture, lines[chip], !ordered))
			refuse("lit, but not on the glass: %s", lines[chip]);
		free(lines[chip]);
	}
	if (!picture->mux)
		refuse("%s has no chips", path);
}

static struct element parse_element(const char *word)
{
	struct element element = { .present = strcmp(word, "-") };

	if (element.present && sscanf(word, "%u.%u", &element.output, &element.backplane) != 2)
		refuse("not an element: %s", word);
	return element;
}

static void end_digit(unsigned int line)
{
	if (!digits[digit_count].count)
		return;
	if (digit_count == MAX_DIGITS)
		refuse("too many digits");
	digits[digit_count++].line = line;
}

/*
 * A digit is its segments in the binding's order ("-" if missing), then maybe
 * ":7.0" for its colon or "x4+2" for four alike, two outputs apart. ";" ends a
 * digit and "|" a line.
 */
static void parse_wiring(char *wiring)
{
	unsigned int line = 0;
	int repeat, stride;

	memset(digits, 0, sizeof(digits));
	digit_count = 0;
	for (char *word = strtok(wiring, " \t\n"); word; word = strtok(NULL, " \t\n")) {
		struct digit *digit = &digits[digit_count];

		if (*word == ';' || *word == '|') {
			end_digit(line);
			line += *word == '|';
		} else if (*word == ':') {
			digit->colon = parse_element(word + 1);
		} else if (sscanf(word, "x%d%d", &repeat, &stride) == 2) {
			for (; repeat > 1; repeat--, digit++) {
				end_digit(line);
				digit[1] = *digit;
				for (unsigned int n = 0; n < digit->count; n++)
					digit[1].segments[n].output += stride;
			}
		} else if (digit->count <= MAX_SEGMENTS) {
			digit->segments[digit->count++] = parse_element(word);
		}
	}
	end_digit(line);
}

static unsigned int segments_of(const struct digit *digit)
{
	return digit->count < 14 ? 7 : digit->count & ~1;
}

static unsigned int kernel_glyph(const struct digit *digit, int character)
{
	static SEG14_DEFAULT_MAP(map14);
	static SEG7_DEFAULT_MAP(map7);
	int mask = segments_of(digit) == 7 ? map_to_seg7(&map7, character) :
					     map_to_seg14(&map14, character);

	if (mask < 0)
		refuse("the kernel has no glyph for %#x", character);
	return mask | (mask >> BIT_SEG14_A & 1) << 14 | (mask >> BIT_SEG14_D & 1) << 15;
}

/* G is the right half of g; A and D are those of a and d. */
static unsigned int named_segments(const char **text)
{
	static const char names[] = "abcdefgGhijklmAD";
	unsigned int mask = 0;

	while (*++*text != '}') {
		if (!**text || !strchr(names, **text))
			refuse("not a segment: %s", *text);
		mask |= 1U << (strchr(names, **text) - names);
	}
	return mask;
}

static void light_mark(struct picture *picture, const struct digit *digit, char mark)
{
	const struct element *element;

	if (!digit)
		refuse("no digit before '%c'", mark);
	element = mark == ':' ? &digit->colon : &digit->segments[segments_of(digit)];
	if (!element->present)
		refuse("digit %td has no '%c'", digit - digits, mark);
	light(picture, element->output, element->backplane);
}

/*
 * "." and ":" are the marks of the digit before, and "|" starts the next line.
 * Each of "5", "[.]" (the glyph of what is in the brackets) and "{abg}" (these
 * segments) takes one position.
 */
static void draw_text(struct picture *picture, const char *text)
{
	const struct digit *digit = NULL;
	unsigned int next = 0, line = 0, mask;

	for (; *text; text++) {
		if (*text == '.' || *text == ':') {
			light_mark(picture, digit, *text);
			continue;
		}
		if (*text == '|') {
			for (line++; next < digit_count && digits[next].line < line;)
				next++;
			continue;
		}

		if (next == digit_count || digits[next].line != line)
			refuse("no digit is wired for: %s", text);
		digit = &digits[next++];
		if (*text == '{') {
			mask = named_segments(&text);
		} else if (*text == '[' && text[1] && text[2] == ']') {
			mask = kernel_glyph(digit, text[1]);
			text += 2;
		} else {
			mask = kernel_glyph(digit, *text);
		}

		for (unsigned int n = 0; n < segments_of(digit); n++) {
			const struct element *segment = &digit->segments[n];

			if (mask >> n & 1 && segment->present)
				light(picture, segment->output, segment->backplane);
		}
	}
}

static void draw_columns(struct picture *picture, const char *term)
{
	unsigned int x, y, byte;
	int used = 0;

	if (sscanf(term, "%u,%u,%n", &x, &y, &used) != 2 || !used)
		refuse("not X,Y,HEX: %s", term);
	for (term += used; sscanf(term, "%2x%n", &byte, &used) == 1; term += used, x++)
		for (unsigned int row = 0; row < 8; row++)
			if (byte >> row & 1)
				light(picture, x, y + row);
}

static void draw_screen(struct picture *picture, const char *term)
{
	unsigned int width, screen = 0;
	__u8 row[MAX_OUTPUTS / 8];
	char path[256];
	size_t pitch;
	FILE *file;

	if (sscanf(term, "%255[^,],%u,%u", path, &width, &screen) < 2 || width > MAX_OUTPUTS)
		refuse("not FILE,WIDTH[,SCREEN]: %s", term);
	pitch = (width + 7) / 8;
	file = fopen(path, "r");
	if (!file || fseek(file, pitch * picture->mux * screen, SEEK_SET))
		refuse("%s: %m", path);
	for (unsigned int y = 0; y < picture->mux; y++) {
		if (fread(row, pitch, 1, file) != 1)
			refuse("%s ends before row %u", path, y);
		for (unsigned int x = 0; x < width; x++)
			if (row[x / 8] >> x % 8 & 1)
				light(picture, x, y);
	}
	fclose(file);
}

static void accept(struct picture *picture, const struct picture *seen, const char *term,
		   bool may_be_dark)
{
	unsigned int first, last;
	__u32 all = 0;

	if (sscanf(term, "%u-%u", &first, &last) != 2 || last >= MAX_OUTPUTS)
		refuse("not FIRST-LAST: %s", term);
	for (unsigned int x = first; x <= last; x++) {
		picture->lit[x] |= seen->lit[x];
		all |= seen->lit[x];
	}
	if (!all && !may_be_dark)
		light(picture, first, 0);
}

static const char *value_of(const char *term, const char *key)
{
	return strncmp(term, key, strlen(key)) ? NULL : term + strlen(key);
}

static void draw(struct picture *picture, const struct picture *seen, const char *term)
{
	static struct picture other;

	if (value_of(term, "list=")) {
		light_list(picture, value_of(term, "list="), 0, picture->mux);
	} else if (value_of(term, "text=")) {
		draw_text(picture, value_of(term, "text="));
	} else if (value_of(term, "columns=")) {
		draw_columns(picture, value_of(term, "columns="));
	} else if (value_of(term, "picture=")) {
		draw_screen(picture, value_of(term, "picture="));
	} else if (value_of(term, "like=")) {
		look(&other, value_of(term, "like="), "");
		for (unsigned int x = 0; x < other.outputs; x++)
			picture->lit[x] |= other.lit[x];
	} else if (value_of(term, "any=")) {
		accept(picture, seen, value_of(term, "any="), true);
	} else if (value_of(term, "some=")) {
		accept(picture, seen, value_of(term, "some="), false);
	} else if (!strcmp(term, "not")) {
		for (unsigned int x = 0; x < picture->outputs; x++)
			picture->lit[x] ^= UINT32_MAX >> (32 - picture->mux);
	} else {
		struct element element = parse_element(term);

		light(picture, element.output, element.backplane);
	}
}

/* Draws on glass of the same size as @seen, which changes with the drive mode. */
static void draw_all(struct picture *wanted, const struct picture *seen, char **terms)
{
	*wanted = (struct picture) { .outputs = seen->outputs, .mux = seen->mux };
	while (*terms)
		draw(wanted, seen, *terms++);
}

/* Names the elements that are lit in @a but not in @b. */
static void print_surplus(const char *title, const struct picture *a, const struct picture *b)
{
	unsigned int count = 0;

	fprintf(stderr, "%s:", title);
	for (unsigned int x = 0; x < MAX_OUTPUTS; x++)
		for (unsigned int y = 0; y < 32; y++)
			if ((a->lit[x] & ~b->lit[x]) >> y & 1 && count++ < MAX_NAMED)
				fprintf(stderr, " %u.%u", x, y);
	fprintf(stderr, " (%u in all)\n", count);
}

static bool same(const struct picture *a, const struct picture *b)
{
	return !memcmp(a->lit, b->lit, sizeof(a->lit));
}

static void expect(const char *path, char **terms, unsigned int polls)
{
	static struct picture seen, wanted;

	for (;; usleep(POLL_US)) {
		look(&seen, path, chip_order);
		draw_all(&wanted, &seen, terms);
		if (same(&seen, &wanted))
			return;
		if (!polls--)
			break;
	}
	print_surplus("dark, but should be lit", &wanted, &seen);
	print_surplus("lit, but should be dark", &seen, &wanted);
	refuse("in %s", path);
}

static void forbid(const char *path, char **terms, unsigned int changes)
{
	static struct picture seen, before, forbidden;
	unsigned int polls = MAX_POLLS;

	for (look(&before, path, chip_order); changes; usleep(POLL_US)) {
		look(&seen, path, chip_order);
		draw_all(&forbidden, &seen, terms);
		for (unsigned int x = 0; x < MAX_OUTPUTS; x++)
			if (seen.lit[x] & forbidden.lit[x])
				refuse("output %u has backplanes %#x lit", x, seen.lit[x]);
		if (!same(&seen, &before)) {
			before = seen;
			polls = MAX_POLLS;
			changes--;
		} else if (!polls--) {
			refuse("the glass stands still");
		}
	}
}

static bool judge(char **words)
{
	if (setjmp(refusal))
		return false;

	chip_order = words[WORD_ORDER];
	parse_wiring(words[WORD_WIRING]);
	if (!strcmp(words[WORD_WHEN], "now"))
		expect(words[WORD_FILE], words + WORD_TERMS, 0);
	else if (!strcmp(words[WORD_WHEN], "soon"))
		expect(words[WORD_FILE], words + WORD_TERMS, MAX_POLLS);
	else
		forbid(words[WORD_FILE], words + WORD_TERMS, atoi(words[WORD_WHEN]));
	return true;
}

int main(void)
{
	static char *words[MAX_WORDS];
	unsigned int count = 0;
	size_t size;

	for (int fd = STDERR_FILENO + 1; fd < MAX_SHELL_FD; fd++)
		close(fd);
	setlinebuf(stdout);
	setlinebuf(stderr);
	while (count < MAX_WORDS && getdelim(&words[count], &size, '\0', stdin) > 0) {
		if (strcmp(words[count++], "end"))
			continue;

		free(words[--count]);
		words[count] = NULL;
		puts(count >= WORD_TERMS && judge(words) ? "yes" : "no");
		while (count) {
			free(words[--count]);
			words[count] = NULL;
		}
	}
	return 0;
}
