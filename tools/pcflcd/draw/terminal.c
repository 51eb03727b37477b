// SPDX-License-Identifier: GPL-2.0
/* Draw the glass in line-drawing characters, wrapped to the terminal's width. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "canvas.h"
#include "draw.h"
#include "label.h"
#include "marks.h"
#include "utf8.h"

#define SIGN_WIDTH	3
#define BRAILLE_BLANK	0x2800

/*
 * These strings are indexed by enum segment. They give the letter that stands for the
 * segment in the digit shapes below, and the characters for a lit and an unlit segment.
 */
static const char segment_keys[] = "abcdefgGhijklmAD.";
static const wchar_t lit_strokes[] = L"━┃┃━┃┃━━╲┃╱╱┃╲━━●";
static const wchar_t faint_strokes[] = L"─││─││──······──·";

/* In the shapes, 0 to 5 stand for the corners, which few digits have. */
static const wchar_t lit_corners[] = L"┏┓┫┛┗┣";
static const wchar_t faint_corners[] = L"┌┐┤┘└├";

static const char *const small_7[] = {
	"0aaa1 ",
	"f   b:",
	"5ggg2 ",
	"e   c:",
	"4ddd3.",
	NULL
};

/* A taller 7-segment digit, to match digits of 14 or 16 segments in the same line of the glass. */
static const char *const large_7[] = {
	"0aaaaa1 ",
	"f     b ",
	"f     b:",
	"5ggggg2 ",
	"e     c:",
	"e     c ",
	"4ddddd3.",
	NULL
};

static const char *const large_14[] = {
	" aaaaa  ",
	"fh i jb ",
	"f hij b:",
	" gg GG  ",
	"e klm c:",
	"ek l mc ",
	" ddddd .",
	NULL
};

static const char *const large_16[] = {
	" aa AA  ",
	"fh i jb ",
	"f hij b:",
	" gg GG  ",
	"e klm c:",
	"ek l mc ",
	" dd DD .",
	NULL
};

struct drawing {
	struct canvas canvas;
	const struct pcflcd_glass *glass;
	const bool *lit;
	const struct terminal_style *style;
};

/* Return the row at which to draw next, leaving a blank row below anything drawn so far. */
static unsigned int next_part(const struct drawing *drawing)
{
	return drawing->canvas.height ? drawing->canvas.height + 1 : 0;
}

/*
 * Draw UTF-8 @text with one cell for each character, and return the column after it.
 * Anything but printable ASCII becomes a '?'.
 */
static unsigned int draw_text(struct drawing *drawing, unsigned int x, unsigned int y,
			      const char *text, bool faint)
{
	for (const unsigned char *p = (const unsigned char *)text; *p; p++)
		if (!utf8_is_continuation(*p))
			canvas_put(&drawing->canvas, x++, y, isprint(*p) ? *p : '?', faint);

	return x;
}

static void draw_stroke(struct drawing *drawing, unsigned int x, unsigned int y,
			enum stroke_state state, wchar_t lit, wchar_t faint)
{
	/* Without colour, draw nothing for an unlit element, or it would be taken for lit. */
	if (state == STROKE_ABSENT || !drawing->style->color)
		faint = 0;

	canvas_put(&drawing->canvas, x, y, state == STROKE_LIT ? lit : faint, state != STROKE_LIT);
}

static void draw_digit(struct drawing *drawing, unsigned int position,
		       const char *const *shape, unsigned int left, unsigned int top)
{
	const struct mark_states marks = get_mark_states(drawing->glass, position, drawing->lit);
	const struct pcflcd_digit *digit = &drawing->glass->digits[position];
	enum stroke_state dot = marks.upper_dot;

	for (unsigned int y = 0; shape[y]; y++) {
		for (unsigned int x = 0; shape[y][x]; x++) {
			const char *key = strchr(segment_keys, shape[y][x]);

			if (key) {
				enum segment segment = key - segment_keys;

				draw_stroke(drawing, left + x, top + y,
					    get_segment_state(digit, segment, drawing->lit),
					    lit_strokes[segment], faint_strokes[segment]);
			} else if (isdigit(shape[y][x])) {
				const unsigned int corner = shape[y][x] - '0';

				draw_stroke(drawing, left + x, top + y,
					    get_corner_state(digit, corner, drawing->lit),
					    lit_corners[corner], faint_corners[corner]);
			} else if (shape[y][x] == ':') {
				draw_stroke(drawing, left + x, top + y, dot, L'●', L'·');
				dot = marks.lower_dot;
			} else {
				canvas_put(&drawing->canvas, left + x, top + y, 0, true);
			}
		}
	}
}

/* Return how many columns the sign and the leading point take before a line's first digit. */
static unsigned int lead_width(const struct mark_states *marks)
{
	return (marks->bar ? SIGN_WIDTH + 1 : 0) + (marks->leading_point ? 2 : 0);
}

static void draw_sign(struct drawing *drawing, const struct mark_states *marks, unsigned int y)
{
	draw_stroke(drawing, 1, y - 1, marks->upright, L'┃', L'│');
	draw_stroke(drawing, 1, y + 1, marks->upright, L'┃', L'│');
	for (unsigned int x = 0; x < SIGN_WIDTH; x++)
		draw_stroke(drawing, x, y, marks->bar, L'━', L'─');

	/* The two strokes of a "+" cross in the centre cell. If only one is lit, draw that one. */
	if (marks->upright == marks->bar)
		draw_stroke(drawing, 1, y, marks->bar, L'╋', L'┼');
	else if (marks->upright == STROKE_LIT)
		draw_stroke(drawing, 1, y, marks->upright, L'┃', L'│');
}

/*
 * Draw the sign and the decimal point that come before the first digit of a line. Call this
 * directly after drawing that digit at row @top, because the canvas's last row is taken to be
 * the digit's bottom row.
 */
static void draw_lead(struct drawing *drawing, const struct mark_states *marks, unsigned int top)
{
	const unsigned int bottom = drawing->canvas.height - 1;

	if (marks->bar)
		draw_sign(drawing, marks, (top + bottom) / 2);
	if (marks->leading_point)
		draw_stroke(drawing, lead_width(marks) - 2, bottom, marks->leading_point,
			    L'●', L'·');
}

/* Draw a digit's number, which for the user counts from 1, centred on column @middle. */
static void draw_number(struct drawing *drawing, unsigned int position, unsigned int middle,
			unsigned int y)
{
	char number[16];
	int length = snprintf(number, sizeof(number), "%u", position + 1);

	draw_text(drawing, middle - (length - 1) / 2, y, number, true);
}

static const char *const *choose_shape(const struct pcflcd_digit *digit,
				       const char *const *shape_7)
{
	if (digit->n_segments == 16)
		return large_16;
	if (digit->n_segments == 14)
		return large_14;

	return shape_7;
}

static void draw_line(struct drawing *drawing, const struct pcflcd_line *line)
{
	const struct mark_states marks = get_mark_states(drawing->glass, line->first, drawing->lit);
	const struct pcflcd_digit *digits = &drawing->glass->digits[line->first];
	const unsigned int count = line->length;
	const unsigned int lead = lead_width(&marks);
	const char *const *shape_7 = small_7;
	unsigned int max_width = drawing->canvas.max_width - lead, pitch, length, top = 0;

	for (unsigned int i = 0; i < count; i++)
		if (digits[i].n_segments != 7)
			shape_7 = large_7;

	/* Drop the blank column between the digits if that avoids wrapping the line. */
	pitch = strlen(*shape_7) + 1;
	if (count * pitch - 1 > max_width && count * (pitch - 1) <= max_width) {
		pitch--;
		length = count;
	} else {
		length = wrap_length(count, (max_width + 1) / pitch);
	}

	for (unsigned int i = 0; i < count; i++) {
		unsigned int left = lead + (i % length) * pitch;

		if (i % length == 0)
			top = drawing->style->numbered ? drawing->canvas.height + 1 :
							 next_part(drawing);
		if (drawing->style->numbered)
			draw_number(drawing, line->first + i, left + strlen(*shape_7) / 2 - 1,
				    top - 1);
		draw_digit(drawing, line->first + i, choose_shape(&digits[i], shape_7), left, top);
		if (!i)
			draw_lead(drawing, &marks, top);
	}
}

static bool dot_is_lit(const struct drawing *drawing, const struct pcflcd_matrix *matrix,
		       unsigned int x, unsigned int y)
{
	return x < matrix->width && y < matrix->height &&
	       drawing->lit[pcflcd_dot_element(matrix, drawing->glass->mux, x, y)];
}

/* Return the character for a terminal cell that shows two dots, one above the other. */
static wchar_t half_blocks(const struct drawing *drawing, const struct pcflcd_matrix *matrix,
			   unsigned int column, unsigned int row)
{
	const bool upper = dot_is_lit(drawing, matrix, column, 2 * row);
	const bool lower = dot_is_lit(drawing, matrix, column, 2 * row + 1);

	return L" ▀▄█"[upper + 2 * lower];
}

/* Return the character for a terminal cell that shows 2 x 4 dots. */
static wchar_t braille(const struct drawing *drawing, const struct pcflcd_matrix *matrix,
		       unsigned int column, unsigned int row)
{
	static const unsigned char bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	wchar_t dots = 0;

	for (unsigned int y = 0; y < 4; y++)
		for (unsigned int x = 0; x < 2; x++)
			if (dot_is_lit(drawing, matrix, 2 * column + x, 4 * row + y))
				dots |= BIT(bits[y][x]);

	return dots ? BRAILLE_BLANK | dots : ' ';
}

static void draw_matrix(struct drawing *drawing, const struct pcflcd_matrix *matrix)
{
	bool use_braille = matrix->width > drawing->canvas.max_width;
	unsigned int columns = DIV_ROUND_UP(matrix->width, use_braille ? 2 : 1);
	unsigned int rows = DIV_ROUND_UP(matrix->height, use_braille ? 4 : 2);
	unsigned int length = wrap_length(columns, drawing->canvas.max_width);
	unsigned int top = 0;

	for (unsigned int x = 0; x < columns; x++) {
		if (x % length == 0)
			top = next_part(drawing);
		for (unsigned int y = 0; y < rows; y++)
			canvas_put(&drawing->canvas, x % length, top + y,
				   (use_braille ? braille : half_blocks)(drawing, matrix, x, y),
				   false);
	}
}

/*
 * Return true for the ranges of Unicode that are taken to be one terminal cell wide.
 * They leave out combining accents (no cell), and East Asian scripts and emoji (two).
 */
static bool takes_one_cell(wchar_t character)
{
	return character < 0x300 || (character >= 0x370 && character < 0x1100) ||
	       (character >= 0x1d00 && !is_wide(character));
}

/* Draw an icon's name and any unit of measurement, and return the column after them. */
static unsigned int draw_label(struct drawing *drawing, unsigned int x, unsigned int y,
			       const struct label *label, bool faint)
{
	x = draw_text(drawing, x, y, label->name, faint);
	if (*label->unit)
		x++;
	for (const wchar_t *p = label->unit; *p; p++)
		canvas_put(&drawing->canvas, x++, y, takes_one_cell(*p) ? *p : '?', faint);

	return x;
}

/*
 * Draw each icon as a circle, followed by its label. A bar graph gets a box for each element
 * instead of the circle.
 */
static void draw_icons(struct drawing *drawing)
{
	struct label *labels = make_labels(drawing->glass, drawing->lit);
	struct canvas *canvas = &drawing->canvas;
	unsigned int max_width = umin(canvas->max_width, umax(canvas->width, 40));
	unsigned int x = 0, y = next_part(drawing);

	for (unsigned int n = 0; n < count_labels(drawing->glass); n++) {
		const struct label *label = &labels[n];
		const unsigned int n_marks = umax(label->n_steps, 1);

		if (x && x + n_marks + 1 + label_length(label) > max_width) {
			x = 0;
			y++;
		}

		for (unsigned int i = 0; i < n_marks; i++) {
			const bool lit = drawing->lit[label->icon->elements[i]];
			wchar_t mark = label->n_steps ? L"▯▮"[lit] : L"○●"[label->lit];

			if (x == canvas->max_width) {
				x = 0;
				y++;
			}
			canvas_put(canvas, x++, y, mark, false);
		}

		if (x + 1 + label_length(label) > canvas->max_width) {
			x = 0;
			y++;
		}
		x = draw_label(drawing, x + 1, y, label, !label->lit) + 2;
	}
	free(labels);
}

/*
 * Draw the outputs of a PCF8577C that is used as a GPIO expander, as circles: 32 in a row, or
 * 8 on a narrow terminal.
 */
static void draw_outputs(struct drawing *drawing, unsigned int outputs)
{
	unsigned int length = drawing->canvas.max_width >= 43 ? 32 : 8;

	for (unsigned int i = 0; i < outputs; i++) {
		unsigned int column = i % length;
		char label[32];

		if (!column) {
			snprintf(label, sizeof(label), "%3u-%-3u", i, i + length - 1);
			draw_text(drawing, 0, i / length, label, false);
		}
		canvas_put(&drawing->canvas, 8 + column + column / 8, i / length,
			   L"○●"[drawing->lit[i]], false);
	}
}

/* Print a picture of @glass as UTF-8 text. @lit says for each element whether it is lit. */
void draw_terminal(const struct pcflcd_glass *glass, const bool *lit,
		   const struct terminal_style *style)
{
	struct drawing drawing = {
		.canvas.max_width = style->columns - CANVAS_FRAME,
		.glass = glass,
		.lit = lit,
		.style = style,
	};

	if (glass->expander)
		draw_outputs(&drawing, glass->n_elements);
	if (glass->matrix.width)
		draw_matrix(&drawing, &glass->matrix);
	for (unsigned int y = 0; glass->digits && y < glass->n_lines; y++)
		draw_line(&drawing, &glass->lines[y]);
	if (count_labels(glass))
		draw_icons(&drawing);

	canvas_print(&drawing.canvas, style->color, style->beside);
	free(drawing.canvas.cells);
}
