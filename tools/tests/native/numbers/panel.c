// SPDX-License-Identifier: GPL-2.0
/* Reads Documentation/glass.rst's description. Glass that it cannot read ends the program. */

#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

/* The example digit of the PCF8576 data sheet at 1:1 to 1:4: a to g, then the point */
static const struct {
	unsigned int stride;
	__u32 pairs[16];
} examples[] = {
	{ 8, { 2, 0, 1, 0, 0, 0, 6, 0, 5, 0, 3, 0, 4, 0, 7, 0 } },
	{ 4, { 0, 0, 0, 1, 2, 1, 3, 0, 2, 0, 1, 0, 1, 1, 3, 1 } },
	{ 3, { 1, 0, 0, 0, 0, 2, 1, 1, 2, 1, 2, 0, 1, 2, 0, 1 } },
	{ 2, { 0, 0, 0, 2, 0, 1, 1, 3, 1, 1, 1, 0, 1, 2, 0, 3 } },
};

/* Returns the property's length, or -1 without it. */
static ssize_t get_bytes(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", node, name);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return -1;
	length = read(fd, value, size);
	if (length < 0 || (size_t)length == size)
		errx(1, "cannot read all of %s", path);
	close(fd);
	return length;
}

static unsigned int get_cells(const char *node, const char *name, __u32 cells[MAX_CELLS])
{
	ssize_t count = get_bytes(node, name, cells, MAX_CELLS * sizeof(*cells)) / 4;

	for (ssize_t n = 0; n < count; n++)
		cells[n] = be32toh(cells[n]);
	return count;
}

static unsigned int get_number(const char *node, const char *name, unsigned int fallback)
{
	__u32 cells[MAX_CELLS];

	return get_cells(node, name, cells) ? cells[0] : fallback;
}

static size_t find(glob_t *found, const char *node, const char *pattern)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", node, pattern);
	return glob(path, 0, NULL, found) ? 0 : found->gl_pathc;
}

static struct element element_at(__u32 output, __u32 backplane, int shift)
{
	if (output != NO_OUTPUT && output + shift >= MAX_OUTPUTS)
		errx(1, "output %u is too far for this test", output + shift);
	return (struct element) { output == NO_OUTPUT ? output : output + shift, backplane };
}

static void get_mark(struct mark *mark, const char *node, const char *name)
{
	__u32 cells[MAX_CELLS];

	mark->count = get_cells(node, name, cells) / 2;
	if (mark->count > ARRAY_SIZE(mark->elements))
		errx(1, "%s: %s is too long for this test", node, name);
	for (unsigned int n = 0; n < mark->count; n++)
		mark->elements[n] = element_at(cells[2 * n], cells[2 * n + 1], 0);
}

static void wire_digit(struct digit *digit, const __u32 *pairs, unsigned int count, int shift)
{
	struct element *segments = digit->segments;

	digit->count = count < 14 ? 7 : count & ~1;
	for (unsigned int n = 0; n < count; n++)
		segments[n] = element_at(pairs[2 * n], pairs[2 * n + 1], shift);
	if (count > digit->count && segments[digit->count].output != NO_OUTPUT)
		digit->point = (struct mark) { 1, { segments[digit->count] } };

	for (unsigned int n = 0; n < digit->count; n++)
		for (unsigned int other = 0; other < digit->count; other++)
			if (segments[n].output != NO_OUTPUT &&
			    !memcmp(&segments[n], &segments[other], sizeof(*segments)))
				digit->lights[n] |= SEGMENT(other);
}

static void wire_corners(struct digit *digit, const char *node, int shift)
{
	__u32 pairs[MAX_CELLS];

	digit->corner_count = get_cells(node, "corners", pairs) ? ARRAY_SIZE(digit->corners) : 0;
	for (unsigned int n = 0; n < digit->corner_count; n++)
		digit->corners[n] = element_at(pairs[2 * n], pairs[2 * n + 1], shift);
}

static void split_lines(struct panel *panel, const char *node, unsigned int digits)
{
	__u32 lengths[MAX_CELLS] = { digits };

	panel->count = get_cells(node, "nxp,line-lengths", lengths);
	if (!panel->count)
		panel->count = 1;
	for (unsigned int n = 0; n < panel->count; n++) {
		if (n == MAX_LINES || lengths[n] > MAX_DIGITS)
			errx(1, "too many digits for this test");
		panel->lines[n].count = lengths[n];
	}
}

/* Turns @position on the glass into one in the line that is returned. */
static struct line *line_at(struct panel *panel, unsigned int *position)
{
	struct line *line = panel->lines;

	while (*position >= line->count)
		*position -= line++->count;
	return line;
}

static void load_digit_node(struct panel *panel, const char *node)
{
	unsigned int repeat = get_number(node, "nxp,repeat", 1);
	int stride = get_number(node, "nxp,stride", 0);
	__u32 pairs[MAX_CELLS];
	unsigned int count = get_cells(node, "segments", pairs) / 2;

	for (unsigned int n = 0; n < repeat; n++) {
		unsigned int position = get_number(node, "reg", 0) + n;
		struct line *line = line_at(panel, &position);

		wire_digit(&line->digits[position], pairs, count, n * stride);
		wire_corners(&line->digits[position], node, n * stride);
		get_mark(&line->digits[position].colon, node, "colon");
		if (position || n)
			continue;
		get_mark(&line->minus, node, "minus");
		get_mark(&line->plus, node, "plus");
		get_mark(&line->leading_point, node, "leading-point");
	}
}

static void load_digits(struct panel *panel, const char *node, const glob_t *digits)
{
	unsigned int count = 0;

	for (size_t n = 0; n < digits->gl_pathc; n++)
		count += get_number(digits->gl_pathv[n], "nxp,repeat", 1);
	split_lines(panel, node, count);
	for (size_t n = 0; n < digits->gl_pathc; n++)
		load_digit_node(panel, digits->gl_pathv[n]);
}

static void load_default_digits(struct panel *panel, const char *node)
{
	unsigned int count = get_number(node, "display-width-chars", 0);
	unsigned int mux = get_number(node, "nxp,mux-rate", 4);
	char compatible[64] = "";

	get_bytes(node, "compatible", compatible, sizeof(compatible));
	if (!count || mux > ARRAY_SIZE(examples) || strstr(compatible, "pcf8577"))
		errx(1, "this test does not know the default glass of %s", node);

	split_lines(panel, node, count);
	for (unsigned int n = 0; n < count; n++) {
		unsigned int position = n;
		struct line *line = line_at(panel, &position);

		wire_digit(&line->digits[position], examples[mux - 1].pairs, 8,
			   n * examples[mux - 1].stride);
	}
}

/* Only one whose dots run as its outputs and rows do. */
static void load_matrix(struct panel *panel, const char *node, const char *matrix)
{
	unsigned int width = get_number(matrix, "width", 0);
	unsigned int height = get_number(matrix, "height", 0);
	unsigned int columns = get_number(node, "display-width-chars", width / 6);
	unsigned int rows = get_number(node, "display-height-chars", height / 8);
	glob_t found;

	if (!columns || columns > MAX_DIGITS || !rows || rows > MAX_LINES ||
	    width / columns * (height / rows) > MAX_SEGMENTS ||
	    height > get_number(node, "nxp,mux-rate", 32) ||
	    find(&found, matrix, "nxp,*") || get_number(matrix, "rotation", 0))
		errx(1, "this test cannot read %s", matrix);

	width /= columns;
	height /= rows;
	panel->count = rows;
	for (unsigned int n = 0; n < rows * columns; n++) {
		struct line *line = &panel->lines[n / columns];
		struct digit *cell = &line->digits[line->count++];

		cell->cell = true;
		cell->count = width * height;
		for (unsigned int dot = 0; dot < cell->count; dot++)
			cell->segments[dot] = element_at(n % columns * width + dot % width,
							 n / columns * height + dot / width, 0);
	}
}

static void load_icon(struct panel *panel, const char *node, const char *property)
{
	struct line *line = &panel->lines[get_number(node, "nxp,line", 0)];
	struct icon icon = { };

	if (get_bytes(node, "nxp,unit", icon.unit, sizeof(icon.unit)) < 0)
		return;
	if (line->icon_count == MAX_ICONS)
		errx(1, "too many units for this test");
	get_mark(&icon.mark, node, property);
	line->icons[line->icon_count++] = icon;
}

/* The driver has taken the node, so it is a valid one. */
void load_panel(struct panel *panel, const char *node)
{
	glob_t found;

	panel->chip_count = get_cells(node, "nxp,subaddresses", panel->subaddresses);
	if (find(&found, node, "digits/*@*"))
		load_digits(panel, node, &found);
	else if (find(&found, node, "matrix"))
		load_matrix(panel, node, found.gl_pathv[0]);
	else
		load_default_digits(panel, node);

	for (size_t n = find(&found, node, "leds/*@*"); n--;)
		load_icon(panel, found.gl_pathv[n], "reg");
	for (size_t n = find(&found, node, "units/*/"); n--;)
		load_icon(panel, found.gl_pathv[n], "nxp,elements");
}

/* As "7[-bb----].": a segment goes by the name of the first that it is tied to. */
static void print_digit(const struct digit *digit)
{
	char names[17] = "";
	bool whole = true;

	for (unsigned int n = 0; n < digit->count; n++) {
		__u64 lights = digit->lights[n];

		names[n] = lights ? "abcdefgGhijklmAD"[__builtin_ctzll(lights)] : '-';
		whole &= lights == SEGMENT(n);
	}
	printf(whole ? " %u" : " %u[%s]", digit->count, names);
	printf("%s%s", digit->point.count ? "." : "", digit->colon.count ? ":" : "");
}

void print_panel(const struct panel *panel)
{
	for (const struct line *line = panel->lines; line < panel->lines + panel->count; line++) {
		printf("# glass, line %td:%s%s%s", line - panel->lines,
		       line->minus.count ? " minus" : "", line->plus.count ? " plus" : "",
		       line->leading_point.count ? " leading-point" : "");
		if (is_matrix(line))
			printf(" %u cells", line->count);
		for (unsigned int n = 0; !is_matrix(line) && n < line->count; n++)
			print_digit(&line->digits[n]);
		for (unsigned int n = 0; n < line->icon_count; n++)
			printf(" (%s)", line->icons[n].unit);
		putchar('\n');
	}
}
