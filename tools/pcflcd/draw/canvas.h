/* SPDX-License-Identifier: GPL-2.0 */
/* A grid of characters to draw on. It grows downwards, and is printed inside a border. */
#ifndef PCFLCD_CANVAS_H
#define PCFLCD_CANVAS_H

#include <stdbool.h>
#include <wchar.h>

/* The border and its margin take two terminal columns on each side. */
#define CANVAS_FRAME	4

struct cell {
	wchar_t character;
	bool faint;
};

struct canvas {
	struct cell *cells;
	unsigned int max_width;	/* columns allocated in each row */
	unsigned int width;	/* columns drawn on so far */
	unsigned int height;
};

void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, wchar_t character,
		bool faint);
void canvas_print(const struct canvas *canvas, bool color, const char *const *beside);

#endif
