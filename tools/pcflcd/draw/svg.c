// SPDX-License-Identifier: GPL-2.0
/* Draw the glass as an SVG picture: dark segments on grey-green, inside a bezel. */
#include <ctype.h>
#include <stdlib.h>

#include "draw.h"
#include "label.h"
#include "marks.h"
#include "utf8.h"
#include "util.h"

#define BEZEL		14
#define MARGIN		26
#define GAP		20

#define DIGIT_HEIGHT	100
#define DIGIT_PITCH	80
#define DIGITS_IN_A_ROW	20
#define DIGIT_SLANT	9	/* how far a digit's top leans to the right of its bottom */
#define NUMBER_RISE	5	/* from a digit's top to its number */
#define SIGN_PITCH	46
#define POINT_PITCH	16

#define DOT_PITCH	7
#define LABEL_HEIGHT	26
#define LETTER_WIDTH	10
#define STEP_PITCH	9

#define UNLIT		" opacity=\".07\""

/*
 * SVG paths for the segments of a digit that is 56 wide and 100 high. 7-segment digits use
 * the bold outlines. 14- and 16-segment digits use thin ones, to leave room for diagonals.
 */
static const char *const bold_outlines[SEG_COUNT] = {
	[SEG_A] = "M7 4l4-4h34l4 4-7 7H14z",
	[SEG_B] = "M51 6l5 5v33l-4.5 4.5L45 42V12z",
	[SEG_C] = "M51 94l5-5V56l-4.5-4.5L45 58v30z",
	[SEG_D] = "M7 96l4 4h34l4-4-7-7H14z",
	[SEG_E] = "M5 94l-5-5V56l4.5-4.5L11 58v30z",
	[SEG_F] = "M5 6l-5 5v33l4.5 4.5L11 42V12z",
	[SEG_G1] = "M6.5 50l5.5-5.5h32l5.5 5.5-5.5 5.5H12z",
};

static const char *const thin_outlines[SEG_COUNT] = {
	[SEG_A] = "M5 3l3-3h40l3 3-5 5H10z",
	[SEG_B] = "M52.5 4.5L56 8v37l-4 4-4-4V9z",
	[SEG_C] = "M52.5 95.5L56 92V55l-4-4-4 4v36z",
	[SEG_D] = "M5 97l3 3h40l3-3-5-5H10z",
	[SEG_E] = "M3.5 95.5L0 92V55l4-4 4 4v36z",
	[SEG_F] = "M3.5 4.5L0 8v37l4 4 4-4V9z",
	[SEG_G1] = "M5.5 50l4-4H23l4 4-4 4H9.5z",
	[SEG_G2] = "M50.5 50l-4-4H33l-4 4 4 4h13.5z",
	[SEG_H] = "M10 10h3l9.5 22v12h-3L10 22z",
	[SEG_I] = "M24 10h8v34l-4 4-4-4z",
	[SEG_J] = "M46 10h-3l-9.5 22v12h3L46 22z",
	[SEG_K] = "M10 90h3l9.5-22V56h-3L10 78z",
	[SEG_L] = "M24 90h8V56l-4-4-4 4z",
	[SEG_M] = "M46 90h-3l-9.5-22V56h3L46 78z",
	[SEG_A2] = "M51 3l-3-3H29v8h17z",
	[SEG_D2] = "M51 97l-3 3H29v-8h17z",
};

/* The segments of a digit that has corners are plain bars, with a square at each end. */
static const char *const bar_outlines[SEG_COUNT] = {
	[SEG_A] = "M12 0h32v11H12z",
	[SEG_B] = "M45 12h11v31.5H45z",
	[SEG_C] = "M45 56.5h11V88H45z",
	[SEG_D] = "M12 89h32v11H12z",
	[SEG_E] = "M0 56.5h11V88H0z",
	[SEG_F] = "M0 12h11v31.5H0z",
	[SEG_G1] = "M12 44.5h32v11H12z",
};

static const char *const corner_outlines[PCFLCD_CORNERS] = {
	"M0 0h11v11H0z", "M45 0h11v11H45z", "M45 44.5h11v11H45z",
	"M45 89h11v11H45z", "M0 89h11v11H0z", "M0 44.5h11v11H0z",
};

#define LEFT_HALF_OF_A	"M5 3l3-3h19v8H10z"
#define LEFT_HALF_OF_D	"M5 97l3 3h19v-8H10z"
#define POINT		"M62.5 94.5a5.5 5.5 0 1 0 0-.1z"
#define UPPER_DOT	"M63 32a5 5 0 1 0 0-.1z"
#define LOWER_DOT	"M63 68a5 5 0 1 0 0-.1z"
#define LEADING_POINT	"M-16 94.5a5.5 5.5 0 1 0 0-.1z"
#define SIGN_BAR	"M0 50l4.5-4.5h27L36 50l-4.5 4.5h-27z"
#define SIGN_UPRIGHT	"M18 28l4.5 4.5V44h-9V32.5zM18 72l4.5-4.5V56h-9v11.5z"

/*
 * A picture in progress. @out is a memory stream, because the SVG header states the
 * picture's width and height, which are known only when everything has been drawn.
 */
struct drawing {
	FILE *out;
	const struct pcflcd_glass *glass;
	const bool *lit;
	bool numbered;
	unsigned int width;
	unsigned int height;
};

/* Extend the picture downwards by a part, such as a row of digits. Return the part's top edge. */
static unsigned int add_part(struct drawing *drawing, unsigned int width, unsigned int height)
{
	unsigned int top = drawing->height ? drawing->height + GAP : 0;

	drawing->width = umax(drawing->width, width);
	drawing->height = top + height;
	return top;
}

static const char *outline(const struct pcflcd_digit *digit, enum segment segment)
{
	if (segment == SEG_POINT)
		return POINT;
	if (digit->n_segments == 16 && segment == SEG_A)
		return LEFT_HALF_OF_A;
	if (digit->n_segments == 16 && segment == SEG_D)
		return LEFT_HALF_OF_D;
	if (digit->n_corners)
		return bar_outlines[segment];

	return (digit->n_segments == 7 ? bold_outlines : thin_outlines)[segment];
}

static void draw_stroke(struct drawing *drawing, const char *path, enum stroke_state state)
{
	if (state != STROKE_ABSENT)
		fprintf(drawing->out, "<path d=\"%s\"%s/>\n", path,
			state == STROKE_LIT ? "" : UNLIT);
}

static void begin_slant(struct drawing *drawing, unsigned int left, unsigned int top)
{
	fprintf(drawing->out, "<g transform=\"translate(%u %u) skewX(-5)\">\n",
		left + DIGIT_SLANT, top);
}

static void draw_digit(struct drawing *drawing, unsigned int position, unsigned int left,
		       unsigned int top)
{
	const struct mark_states marks = get_mark_states(drawing->glass, position, drawing->lit);
	const struct pcflcd_digit *digit = &drawing->glass->digits[position];

	begin_slant(drawing, left, top);
	for (enum segment segment = 0; segment < SEG_COUNT; segment++)
		draw_stroke(drawing, outline(digit, segment),
			    get_segment_state(digit, segment, drawing->lit));
	for (unsigned int i = 0; i < digit->n_corners; i++)
		draw_stroke(drawing, corner_outlines[i], get_corner_state(digit, i, drawing->lit));

	if (marks.upper_dot == marks.lower_dot) {
		draw_stroke(drawing, UPPER_DOT LOWER_DOT, marks.upper_dot);
	} else {
		draw_stroke(drawing, UPPER_DOT, marks.upper_dot);
		draw_stroke(drawing, LOWER_DOT, marks.lower_dot);
	}
	draw_stroke(drawing, LEADING_POINT, marks.leading_point);
	fputs("</g>\n", drawing->out);
}

/* Write one character of a label, escaped for XML. */
static void put_character(struct drawing *drawing, wchar_t character)
{
	if (wcschr(L"<>&", character))
		fprintf(drawing->out, "&#%u;", (unsigned int)character);
	else
		utf8_put(character, drawing->out);
}

/* Draw @text, then @unit, such as "kPa". In @text, anything but printable ASCII becomes a '?'. */
static void draw_label(struct drawing *drawing, unsigned int x, int y, const char *text,
		       const wchar_t *unit, bool lit)
{
	fprintf(drawing->out, "<text x=\"%u\" y=\"%d\"%s>", x, y, lit ? "" : " opacity=\".16\"");
	for (const unsigned char *p = (const unsigned char *)text; *p; p++)
		if (!utf8_is_continuation(*p))
			put_character(drawing, isprint(*p) ? *p : '?');

	if (*unit)
		put_character(drawing, ' ');
	for (; *unit; unit++)
		put_character(drawing, *unit);
	fputs("</text>\n", drawing->out);
}

/* Draw the number of the digit at @left and @top above it. For the user, digits count from 1. */
static void draw_number(struct drawing *drawing, unsigned int position, unsigned int left,
			unsigned int top)
{
	char number[16];
	const int length = snprintf(number, sizeof(number), "%u", position + 1);

	/* The numbers of the first line stand in the margin, where y is negative. */
	draw_label(drawing, left + (DIGIT_PITCH - DIGIT_SLANT - length * LETTER_WIDTH) / 2,
		   (int)top - NUMBER_RISE, number, L"", true);
}

static void draw_sign(struct drawing *drawing, const struct mark_states *marks, unsigned int top)
{
	begin_slant(drawing, 0, top);
	draw_stroke(drawing, SIGN_BAR, marks->bar);
	draw_stroke(drawing, SIGN_UPRIGHT, marks->upright);
	fputs("</g>\n", drawing->out);
}

static void draw_line(struct drawing *drawing, const struct pcflcd_line *line)
{
	const struct mark_states marks = get_mark_states(drawing->glass, line->first, drawing->lit);
	const unsigned int count = line->length;
	const unsigned int lead = (marks.bar ? SIGN_PITCH : 0) +
				  (marks.leading_point ? POINT_PITCH : 0);
	unsigned int length = wrap_length(count, DIGITS_IN_A_ROW), top = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (i % length == 0)
			top = add_part(drawing, lead + length * DIGIT_PITCH - DIGIT_SLANT,
				       DIGIT_HEIGHT);
		if (!i && marks.bar)
			draw_sign(drawing, &marks, top);
		draw_digit(drawing, line->first + i, lead + (i % length) * DIGIT_PITCH, top);
		if (drawing->numbered)
			draw_number(drawing, line->first + i, lead + (i % length) * DIGIT_PITCH,
				    top);
	}
}

static void draw_matrix(struct drawing *drawing, const struct pcflcd_matrix *matrix)
{
	unsigned int width = matrix->width * DOT_PITCH, height = matrix->height * DOT_PITCH;
	FILE *out = drawing->out;

	fprintf(out, "<g transform=\"translate(0 %u)\">\n", add_part(drawing, width, height));
	fprintf(out, "<pattern id=\"dots\" width=\"%u\" height=\"%u\"", DOT_PITCH, DOT_PITCH);
	fputs(" patternUnits=\"userSpaceOnUse\"><path d=\"M0 0h6v6h-6z\"/></pattern>\n", out);
	fprintf(out, "<rect width=\"%u\" height=\"%u\" fill=\"url(#dots)\"%s/>\n",
		width, height, UNLIT);

	for (unsigned int y = 0; y < matrix->height; y++)
		for (unsigned int x = 0; x < matrix->width; x++)
			if (drawing->lit[pcflcd_dot_element(matrix, drawing->glass->mux, x, y)])
				fprintf(out, "<path d=\"M%u %uh6v6h-6z\"/>\n", x * DOT_PITCH,
					y * DOT_PITCH);
	fputs("</g>\n", out);
}

/*
 * Draw each icon as its name and any unit of measurement. A bar graph also gets a rising step
 * for each element.
 */
static void draw_icons(struct drawing *drawing)
{
	struct label *labels = make_labels(drawing->glass, drawing->lit);
	unsigned int max_width = umax(drawing->width, 400), x = 0;

	add_part(drawing, 0, 18);
	for (unsigned int n = 0; n < count_labels(drawing->glass); n++) {
		const struct label *label = &labels[n];
		unsigned int bar = label->n_steps ? label->n_steps * STEP_PITCH + 4 : 0;
		unsigned int width = bar + label_length(label) * LETTER_WIDTH;

		if (x && x + width > max_width) {
			x = 0;
			drawing->height += LABEL_HEIGHT;
		}

		for (unsigned int i = 0; i < label->n_steps; i++) {
			unsigned int step_height = 4 + 12 * (i + 1) / label->n_steps;
			bool lit = drawing->lit[label->icon->elements[i]];

			fprintf(drawing->out, "<path d=\"M%u %uh7v-%uh-7z\"%s/>\n",
				x + i * STEP_PITCH, drawing->height - 2, step_height,
				lit ? "" : UNLIT);
		}
		draw_label(drawing, x + bar, drawing->height - 2, label->name, label->unit,
			   label->lit);

		drawing->width = umax(drawing->width, x + width);
		x += width + 2 * LETTER_WIDTH;
	}
	free(labels);
}

/* Draw the outputs of a PCF8577C that is used as a GPIO expander, as rows of 32 circles. */
static void draw_outputs(struct drawing *drawing, unsigned int outputs)
{
	for (unsigned int first = 0; first < outputs; first += 32) {
		unsigned int top = add_part(drawing, 726, 14);
		char label[32];

		snprintf(label, sizeof(label), "%u-%u", first, first + 31);
		draw_label(drawing, 0, top + 13, label, L"", true);
		for (unsigned int i = 0; i < 32; i++)
			fprintf(drawing->out, "<circle cx=\"%u\" cy=\"%u\" r=\"7\"%s/>\n",
				94 + 19 * i + 12 * (i / 8), top + 7,
				drawing->lit[first + i] ? "" : UNLIT);
	}
}

static void print_picture(const struct drawing *drawing, const char *parts)
{
	unsigned int width = drawing->width + 2 * MARGIN, height = drawing->height + 2 * MARGIN;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%u\" height=\"%u\"",
	       width + 2 * BEZEL, height + 2 * BEZEL);
	printf(" viewBox=\"0 0 %u %u\" role=\"img\">\n", width + 2 * BEZEL, height + 2 * BEZEL);
	puts("<title>Simulated LCD glass</title>");
	puts("<linearGradient id=\"glass\" x2=\".3\" y2=\"1\">");
	puts("<stop stop-color=\"#c9d6b4\"/><stop offset=\"1\" stop-color=\"#a9bb97\"/>");
	puts("</linearGradient>");
	puts("<rect width=\"100%\" height=\"100%\" rx=\"18\" fill=\"#2b2f33\"/>");
	printf("<rect x=\"%u\" y=\"%u\" width=\"%u\" height=\"%u\"", BEZEL, BEZEL, width, height);
	puts(" rx=\"8\" fill=\"url(#glass)\" stroke=\"#15181a\" stroke-width=\"3\"/>");

	/* A faint, offset copy imitates the shadow that segments cast on an LCD's reflector. */
	puts("<use href=\"#ink\" x=\"2\" y=\"2\" opacity=\".14\"/>");
	printf("<g id=\"ink\" transform=\"translate(%u %u)\"", BEZEL + MARGIN, BEZEL + MARGIN);
	puts(" fill=\"#18211c\"");
	puts(" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\"");
	puts(" font-size=\"16\" font-weight=\"bold\">");
	printf("%s</g>\n</svg>\n", parts);
}

/* Print an SVG picture of @glass. @lit says for each element whether it is lit. */
void draw_svg(const struct pcflcd_glass *glass, const bool *lit, bool numbered)
{
	struct drawing drawing = { .glass = glass, .lit = lit, .numbered = numbered };
	char *parts;
	size_t size;

	drawing.out = open_string(&parts, &size);
	if (glass->expander)
		draw_outputs(&drawing, glass->n_elements);
	if (glass->matrix.width)
		draw_matrix(&drawing, &glass->matrix);
	for (unsigned int y = 0; glass->digits && y < glass->n_lines; y++)
		draw_line(&drawing, &glass->lines[y]);
	if (count_labels(glass))
		draw_icons(&drawing);
	close_string(drawing.out);

	print_picture(&drawing, parts);
	free(parts);
}
