// SPDX-License-Identifier: GPL-2.0
/*
 * Lights one element of a display at a time. A PCF8578 with no description is
 * a matrix, which has no `elements` file; there each element is a dot.
 */
#include <err.h>
#include <stdlib.h>

#include "lamp.h"

bool lamp_present(const struct display *display)
{
	return file_exists(display->dir, "elements") || framebuffer_present(display);
}

void lamp_open(struct lamp *lamp, const struct display *display, const struct glass *glass)
{
	const struct matrix *matrix = &glass->matrix;

	/* Neither way reaches an icon, or an output that the matrix leaves out. */
	if (glass->icon_count ||
	    (matrix->width && matrix->width * matrix->height != glass->cascade.elements))
		errx(EXIT_FAILURE, "%s has %s already; load the chip's plain overlay to map it",
		     display->name, glass->icon_count ? "icons" : "a smaller matrix");

	*lamp = (struct lamp){ .display = display };
	if (matrix->width) {
		lamp->matrix = matrix;
		framebuffer_open(&lamp->fb, display);
		if (lamp->fb.width != matrix->width || lamp->fb.height != matrix->height)
			errx(EXIT_FAILURE, "%s is not of the size that the device tree gives",
			     lamp->fb.path);
	}

	write_attribute(display->dir, "blink", "0");
	write_attribute(display->dir, "draw_bank", "shown");
	write_attribute(display->dir, "display", "on");
}

static void light_dot(const struct lamp *lamp, unsigned int element)
{
	unsigned int count = lamp->matrix->width * lamp->matrix->height;
	bool *dots = xcalloc(count, sizeof(*dots));

	for (unsigned int i = 0; i < count; i++)
		dots[i] = lamp->matrix->element[i] == element;

	framebuffer_draw(&lamp->fb, dots);
	free(dots);
}

/* NO_ELEMENT leaves the glass blank. Returns when the chips show it. */
void lamp_light(const struct lamp *lamp, unsigned int element)
{
	char list[16] = "";

	if (lamp->matrix) {
		light_dot(lamp, element);
		return;
	}

	if (element != NO_ELEMENT)
		snprintf(list, sizeof(list), "%u", element);
	write_attribute(lamp->display->dir, "elements", list);
}

void lamp_close(struct lamp *lamp)
{
	lamp_light(lamp, NO_ELEMENT);
	if (lamp->matrix)
		framebuffer_close(&lamp->fb);
}
