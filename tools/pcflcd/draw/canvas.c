// SPDX-License-Identifier: GPL-2.0
/* A grid of characters to draw on. It grows downwards, and is printed inside a border. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "canvas.h"
#include "utf8.h"
#include "util.h"

/* Black on grey-green, like an LCD. Setting both colours suits dark and light terminals alike. */
#define SGR_GLASS	"\033[48;5;151m"
#define SGR_LIT		"\033[38;5;16m"
#define SGR_FAINT	"\033[38;5;108m"
#define SGR_RESET	"\033[0m"

/* Set one cell, adding rows as needed. A cell beyond the maximum width is dropped. */
void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, wchar_t character,
		bool faint)
{
	size_t row_size = canvas->max_width * sizeof(*canvas->cells);

	if (x >= canvas->max_width)
		return;

	if (y >= canvas->height) {
		canvas->cells = reallocarray(canvas->cells, y + 1, row_size);
		if (!canvas->cells)
			errx(EXIT_FAILURE, "out of memory");
		memset(&canvas->cells[canvas->height * canvas->max_width], 0,
		       (y + 1 - canvas->height) * row_size);
		canvas->height = y + 1;
	}

	canvas->cells[y * canvas->max_width + x] = (struct cell){ character, faint };
	canvas->width = umax(canvas->width, x + 1);
}

static void print_edge(const struct canvas *canvas, const char *left, const char *right)
{
	fputs(left, stdout);
	for (unsigned int x = 0; x < canvas->width + 2; x++)
		fputs("─", stdout);
	fputs(right, stdout);
}

static void print_row(const struct cell *cells, unsigned int width, bool color)
{
	bool faint = false;

	printf("│%s ", color ? SGR_GLASS SGR_LIT : "");
	for (unsigned int x = 0; x < width; x++) {
		if (color && cells[x].character && cells[x].faint != faint) {
			faint = cells[x].faint;
			fputs(faint ? SGR_FAINT : SGR_LIT, stdout);
		}
		utf8_put(cells[x].character ? cells[x].character : ' ', stdout);
	}
	printf(" %s│", color ? SGR_RESET : "");
}

/*
 * Print the canvas inside a border on standard output. @beside is an optional
 * NULL-terminated array of lines to print to the right of the border.
 */
void canvas_print(const struct canvas *canvas, bool color, const char *const *beside)
{
	print_edge(canvas, "╭", "╮\n");
	for (unsigned int y = 0; y <= canvas->height || (beside && *beside); y++) {
		if (y < canvas->height)
			print_row(&canvas->cells[y * canvas->max_width], canvas->width, color);
		else if (y == canvas->height)
			print_edge(canvas, "╰", "╯");
		else
			printf("%*s", canvas->width + CANVAS_FRAME, "");

		puts(beside && *beside ? *beside++ : "");
	}
}
