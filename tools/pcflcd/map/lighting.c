// SPDX-License-Identifier: GPL-2.0
/*
 * Light any chosen set of a display's elements, normally through the "elements" attribute.
 * A matrix, which is the default glass of a PCF8578, has no such attribute. On a matrix,
 * each element is lit as a dot of the framebuffer.
 */
#include <err.h>
#include <stdlib.h>

#include "lighting.h"

bool lighting_possible(const struct display *display)
{
	return file_exists(display->dir, "elements") || framebuffer_present(display);
}

/*
 * Switch the display on, stop any blinking, and make writes go to the RAM bank that the glass
 * shows. Exit with an error if @glass has elements that the tool cannot light.
 */
void lighting_open(struct lighting *lighting, const struct display *display,
		   const struct pcflcd_glass *glass)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;

	/*
	 * The tool lights elements through the sysfs attribute "elements", or through the
	 * framebuffer of a dot matrix. Neither can light an element that the device tree gives
	 * to an icon, and the framebuffer cannot light one outside the matrix.
	 */
	if (glass->n_icons ||
	    (matrix->width && matrix->width * matrix->height != glass->n_elements))
		errx(EXIT_FAILURE, "%s has %s already; load the chip's plain overlay to map it",
		     display->name, glass->n_icons ? "icons" : "a smaller matrix");

	*lighting = (struct lighting){ .display = display, .glass = glass };
	if (matrix->width) {
		framebuffer_open(&lighting->fb, display);
		if (lighting->fb.width != matrix->width || lighting->fb.height != matrix->height)
			errx(EXIT_FAILURE, "the size of %s does not match the device tree",
			     lighting->fb.path);
	}

	write_attribute(display->dir, "blink", "0");
	write_attribute(display->dir, "draw_bank", "shown");
	write_attribute(display->dir, "display", "on");
}

static void light_dots(const struct lighting *lighting, const bool *lit)
{
	const struct pcflcd_matrix *matrix = &lighting->glass->matrix;
	bool *dots = xcalloc(lighting->glass->n_elements, sizeof(*dots));

	for (unsigned int i = 0; i < lighting->glass->n_elements; i++)
		dots[i] = lit[pcflcd_dot_element(matrix, lighting->glass->mux, i % matrix->width,
						 i / matrix->width)];

	framebuffer_draw(&lighting->fb, dots);
	free(dots);
}

static void light_elements(const struct lighting *lighting, const bool *lit)
{
	char *list = xcalloc(lighting->glass->n_elements, sizeof(",65535")), *end = list;

	for (unsigned int i = 0; i < lighting->glass->n_elements; i++)
		if (lit[i])
			end += sprintf(end, "%s%u", end == list ? "" : ",", i);

	write_attribute(lighting->display->dir, "elements", list);
	free(list);
}

/* Light the elements whose flag in @lit is set, and no others. Return once the chips show them. */
void lighting_show(const struct lighting *lighting, const bool *lit)
{
	if (lighting->glass->matrix.width)
		light_dots(lighting, lit);
	else
		light_elements(lighting, lit);
}

/* Light only @element. PCFLCD_NO_ELEMENT blanks the glass. */
void lighting_show_one(const struct lighting *lighting, unsigned int element)
{
	bool *lit = xcalloc(lighting->glass->n_elements, sizeof(*lit));

	if (element != PCFLCD_NO_ELEMENT)
		lit[element] = true;

	lighting_show(lighting, lit);
	free(lit);
}

/* Blank the glass, and close the framebuffer if one was used. */
void lighting_close(struct lighting *lighting)
{
	lighting_show_one(lighting, PCFLCD_NO_ELEMENT);
	if (lighting->glass->matrix.width)
		framebuffer_close(&lighting->fb);
}
