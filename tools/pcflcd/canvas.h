/* SPDX-License-Identifier: GPL-2.0 */
/* A grid of characters that grows downwards, and is printed in a frame. */
#ifndef PCFLCD_CANVAS_H
#define PCFLCD_CANVAS_H

#include <stdbool.h>
#include <wchar.h>

/* The columns that the frame and its margins take. */
#define CANVAS_FRAME	4

struct cell {
	wchar_t character;
	bool faint;
};

struct canvas {
	struct cell *cells;
	unsigned int max_width;	/* columns that may be used */
	unsigned int width;	/* columns that are */
	unsigned int height;
};

void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, wchar_t character,
		bool faint);
void canvas_print(const struct canvas *canvas, bool color, const char *const *beside);

#endif
