// SPDX-License-Identifier: GPL-2.0
/*
 * Lights any elements of a display. A PCF8578 with no description is a
 * matrix, which has no `elements` file; there each element is a dot.
 */
#include <err.h>
#include <stdlib.h>

#include "lamp.h"

bool lamp_present(const struct display *display)
{
	return file_exists(display->dir, "elements") || framebuffer_present(display);
}

void lamp_open(struct lamp *lamp, const struct display *display, const struct pcflcd_glass *glass)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;

	/* Neither way reaches an icon, or an output that the matrix leaves out. */
	if (glass->n_icons ||
	    (matrix->width && matrix->width * matrix->height != glass->n_elements))
		errx(EXIT_FAILURE, "%s has %s already; load the chip's plain overlay to map it",
		     display->name, glass->n_icons ? "icons" : "a smaller matrix");

	*lamp = (struct lamp){ .display = display, .glass = glass };
	if (matrix->width) {
		framebuffer_open(&lamp->fb, display);
		if (lamp->fb.width != matrix->width || lamp->fb.height != matrix->height)
			errx(EXIT_FAILURE, "%s is not of the size that the device tree gives",
			     lamp->fb.path);
	}

	write_attribute(display->dir, "blink", "0");
	write_attribute(display->dir, "draw_bank", "shown");
	write_attribute(display->dir, "display", "on");
}

static void light_dots(const struct lamp *lamp, const bool *lit)
{
	const struct pcflcd_matrix *matrix = &lamp->glass->matrix;
	bool *dots = xcalloc(lamp->glass->n_elements, sizeof(*dots));

	for (unsigned int i = 0; i < lamp->glass->n_elements; i++)
		dots[i] = lit[pcflcd_dot(matrix, lamp->glass->mux, i % matrix->width,
					 i / matrix->width)];

	framebuffer_draw(&lamp->fb, dots);
	free(dots);
}

static void light_elements(const struct lamp *lamp, const bool *lit)
{
	char *list = xcalloc(lamp->glass->n_elements, sizeof(",65535")), *end = list;

	for (unsigned int i = 0; i < lamp->glass->n_elements; i++)
		if (lit[i])
			end += sprintf(end, "%s%u", end == list ? "" : ",", i);

	write_attribute(lamp->display->dir, "elements", list);
	free(list);
}

/* @lit has a flag for each element. Returns when the chips show them. */
void lamp_show(const struct lamp *lamp, const bool *lit)
{
	(lamp->glass->matrix.width ? light_dots : light_elements)(lamp, lit);
}

/* PCFLCD_NO_ELEMENT leaves the glass blank. */
void lamp_light(const struct lamp *lamp, unsigned int element)
{
	bool *lit = xcalloc(lamp->glass->n_elements, sizeof(*lit));

	if (element != PCFLCD_NO_ELEMENT)
		lit[element] = true;

	lamp_show(lamp, lit);
	free(lit);
}

void lamp_close(struct lamp *lamp)
{
	lamp_light(lamp, PCFLCD_NO_ELEMENT);
	if (lamp->glass->matrix.width)
		framebuffer_close(&lamp->fb);
}
