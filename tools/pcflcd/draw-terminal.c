// SPDX-License-Identifier: GPL-2.0
/* The glass in line-drawing characters, wrapped to the terminal's width. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "canvas.h"
#include "draw.h"
#include "marks.h"

#define SIGN_WIDTH	3

/* By enum segment: its letter in the shapes below, and what is drawn for it. */
static const char segment_keys[] = "abcdefgGhijklmAD.";
static const wchar_t lit_strokes[] = L"━┃┃━┃┃━━╲┃╱╱┃╲━━●";
static const wchar_t faint_strokes[] = L"─││─││──······──·";

static const char *const small_7[] = {
	" aaa  ",
	"f   b:",
	" ggg  ",
	"e   c:",
	" ddd .",
	NULL
};

/* For a line that also has digits of 14 or 16 segments. */
static const char *const large_7[] = {
	" aaaaa  ",
	"f     b ",
	"f     b:",
	" ggggg  ",
	"e     c:",
	"e     c ",
	" ddddd .",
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
	const bool *lit;
	const struct digit *first_digit;
	const struct terminal_style *style;
};

/* The row at which the next part starts. */
static unsigned int next_part(const struct drawing *drawing)
{
	return drawing->canvas.height ? drawing->canvas.height + 1 : 0;
}

/* Each character takes one cell; what is not plain ASCII becomes one '?'. */
static unsigned int draw_text(struct drawing *drawing, unsigned int x, unsigned int y,
			      const char *text, bool faint)
{
	for (const unsigned char *p = (const unsigned char *)text; *p; p++)
		if ((*p & 0xc0) != 0x80)
			canvas_put(&drawing->canvas, x++, y, isprint(*p) ? *p : '?', faint);

	return x;
}

static void draw_stroke(struct drawing *drawing, unsigned int x, unsigned int y, enum look look,
			wchar_t lit, wchar_t faint)
{
	/* Without colour an unlit stroke would look too much like a lit one. */
	if (look == LOOK_ABSENT || !drawing->style->color)
		faint = 0;

	canvas_put(&drawing->canvas, x, y, look == LOOK_LIT ? lit : faint, look != LOOK_LIT);
}

static void draw_digit(struct drawing *drawing, const struct digit *digit,
		       const char *const *shape, unsigned int left, unsigned int top)
{
	const struct mark_looks marks = look_at_marks(digit, drawing->lit);
	enum look dot = marks.upper_dot;

	for (unsigned int y = 0; shape[y]; y++) {
		for (unsigned int x = 0; shape[y][x]; x++) {
			const char *key = strchr(segment_keys, shape[y][x]);

			if (key) {
				enum segment segment = key - segment_keys;

				draw_stroke(drawing, left + x, top + y,
					    look_of(drawing->lit, &digit->element[segment], 1),
					    lit_strokes[segment], faint_strokes[segment]);
			} else if (shape[y][x] == ':') {
				draw_stroke(drawing, left + x, top + y, dot, L'●', L'·');
				dot = marks.lower_dot;
			} else {
				canvas_put(&drawing->canvas, left + x, top + y, 0, true);
			}
		}
	}
}

/* The columns before a line's first digit. */
static unsigned int lead_width(const struct mark_looks *marks)
{
	return (marks->bar ? SIGN_WIDTH + 1 : 0) + (marks->leading_point ? 2 : 0);
}

static void draw_sign(struct drawing *drawing, const struct mark_looks *marks, unsigned int y)
{
	draw_stroke(drawing, 1, y - 1, marks->upright, L'┃', L'│');
	draw_stroke(drawing, 1, y + 1, marks->upright, L'┃', L'│');
	for (unsigned int x = 0; x < SIGN_WIDTH; x++)
		draw_stroke(drawing, x, y, marks->bar, L'━', L'─');

	/* Where the two cross, one that is lit hides one that is not. */
	if (marks->upright == marks->bar)
		draw_stroke(drawing, 1, y, marks->bar, L'╋', L'┼');
	else if (marks->upright == LOOK_LIT)
		draw_stroke(drawing, 1, y, marks->upright, L'┃', L'│');
}

/* Draws what stands before the digit that was drawn last, at @top. */
static void draw_lead(struct drawing *drawing, const struct mark_looks *marks, unsigned int top)
{
	const unsigned int bottom = drawing->canvas.height - 1;

	if (marks->bar)
		draw_sign(drawing, marks, (top + bottom) / 2);
	if (marks->leading_point)
		draw_stroke(drawing, lead_width(marks) - 2, bottom, marks->leading_point,
			    L'●', L'·');
}

static void draw_number(struct drawing *drawing, const struct digit *digit, unsigned int middle,
			unsigned int y)
{
	char number[16];
	int length = snprintf(number, sizeof(number), "%td", digit - drawing->first_digit + 1);

	draw_text(drawing, middle - (length - 1) / 2, y, number, true);
}

static void draw_line(struct drawing *drawing, const struct digit *digits, unsigned int count)
{
	const struct mark_looks marks = look_at_marks(digits, drawing->lit);
	const unsigned int lead = lead_width(&marks);
	const char *const *seven = small_7;
	unsigned int room = drawing->canvas.room - lead, pitch, length, top = 0;

	for (unsigned int i = 0; i < count; i++)
		if (digits[i].segments != 7)
			seven = large_7;

	/* Rather crowd the digits than wrap them. */
	pitch = strlen(*seven) + 1;
	if (count * pitch - 1 > room && count * (pitch - 1) <= room) {
		pitch--;
		length = count;
	} else {
		length = piece_length(count, (room + 1) / pitch);
	}

	for (unsigned int i = 0; i < count; i++) {
		unsigned int segments = digits[i].segments, left = lead + i % length * pitch;

		if (i % length == 0)
			top = drawing->style->numbered ? drawing->canvas.height + 1 :
							 next_part(drawing);
		if (drawing->style->numbered)
			draw_number(drawing, &digits[i], left + strlen(*seven) / 2 - 1, top - 1);
		draw_digit(drawing, &digits[i],
			   segments == 16 ? large_16 : segments == 14 ? large_14 : seven,
			   left, top);
		if (!i)
			draw_lead(drawing, &marks, top);
	}
}

static bool dot_is_lit(const struct drawing *drawing, const struct matrix *matrix,
		       unsigned int x, unsigned int y)
{
	return x < matrix->width && y < matrix->height &&
	       is_lit(drawing->lit, matrix->element[y * matrix->width + x]);
}

static wchar_t half_blocks(const struct drawing *drawing, const struct matrix *matrix,
			   unsigned int column, unsigned int row)
{
	return L" ▀▄█"[dot_is_lit(drawing, matrix, column, 2 * row) +
		       dot_is_lit(drawing, matrix, column, 2 * row + 1) * 2];
}

static wchar_t braille(const struct drawing *drawing, const struct matrix *matrix,
		       unsigned int column, unsigned int row)
{
	static const unsigned char bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	wchar_t dots = 0;

	for (unsigned int y = 0; y < 4; y++)
		for (unsigned int x = 0; x < 2; x++)
			if (dot_is_lit(drawing, matrix, 2 * column + x, 4 * row + y))
				dots |= BIT(bits[y][x]);

	return dots ? 0x2800 | dots : ' ';
}

static void draw_matrix(struct drawing *drawing, const struct matrix *matrix)
{
	bool fine = matrix->width > drawing->canvas.room;
	unsigned int columns = div_round_up(matrix->width, fine ? 2 : 1);
	unsigned int rows = div_round_up(matrix->height, fine ? 4 : 2);
	unsigned int length = piece_length(columns, drawing->canvas.room);
	unsigned int top = 0;

	for (unsigned int x = 0; x < columns; x++) {
		if (x % length == 0)
			top = next_part(drawing);
		for (unsigned int y = 0; y < rows; y++)
			canvas_put(&drawing->canvas, x % length, top + y,
				   (fine ? braille : half_blocks)(drawing, matrix, x, y), false);
	}
}

/* An accent takes no cell, and East Asian scripts and emoji take two. */
static bool takes_one_cell(wchar_t character)
{
	return character < 0x300 || (character >= 0x370 && character < 0x1100) ||
	       (character >= 0x1d00 && character < 0x2e80);
}

static unsigned int draw_label(struct drawing *drawing, unsigned int x, unsigned int y,
			       const struct icon *icon, bool faint)
{
	x = draw_text(drawing, x, y, icon->name, faint);
	if (*icon->unit)
		x++;
	for (const wchar_t *p = icon->unit; *p; p++)
		canvas_put(&drawing->canvas, x++, y, takes_one_cell(*p) ? *p : '?', faint);

	return x;
}

static void draw_icons(struct drawing *drawing, const struct icon *icons, unsigned int count)
{
	struct canvas *canvas = &drawing->canvas;
	unsigned int room = umin(canvas->room, umax(canvas->width, 40));
	unsigned int x = 0, y = next_part(drawing);

	for (const struct icon *icon = icons; icon < icons + count; icon++) {
		const wchar_t *marks = icon->steps > 1 ? L"▯▮" : L"○●";
		bool any = false;

		if (x && x + icon->steps + 1 + label_length(icon) > room) {
			x = 0;
			y++;
		}

		for (unsigned int i = 0; i < icon->steps; i++) {
			bool lit = is_lit(drawing->lit, icon->element[i]);

			if (x == canvas->room) {
				x = 0;
				y++;
			}
			canvas_put(canvas, x++, y, marks[lit], false);
			any |= lit;
		}

		if (x + 1 + label_length(icon) > canvas->room) {
			x = 0;
			y++;
		}
		x = draw_label(drawing, x + 1, y, icon, !any) + 2;
	}
}

static void draw_outputs(struct drawing *drawing, unsigned int outputs)
{
	unsigned int length = drawing->canvas.room >= 43 ? 32 : 8;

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

void draw_terminal(const struct glass *glass, const bool *lit, const struct terminal_style *style)
{
	struct drawing drawing = {
		.canvas.room = style->columns - CANVAS_FRAME,
		.lit = lit,
		.first_digit = glass->digits,
		.style = style,
	};
	const struct digit *digits = glass->digits;

	if (glass->expander)
		draw_outputs(&drawing, glass->cascade.outputs);
	if (glass->matrix.width)
		draw_matrix(&drawing, &glass->matrix);
	for (unsigned int i = 0; i < glass->line_count; digits += glass->line_lengths[i++])
		draw_line(&drawing, digits, glass->line_lengths[i]);
	if (glass->icon_count)
		draw_icons(&drawing, glass->icons, glass->icon_count);

	canvas_print(&drawing.canvas, style->color, style->beside);
	free(drawing.canvas.cells);
}
