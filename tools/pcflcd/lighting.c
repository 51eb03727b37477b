// SPDX-License-Identifier: GPL-2.0
/*
 * Light any chosen set of a display's elements, normally through the "elements" attribute. That
 * attribute leaves icons alone, so they are lit through their LEDs. A matrix, which is the
 * default glass of a PCF8578, has no such attribute. Its dots are lit through the framebuffer,
 * and any digits beside it stay blank.
 */
#include <err.h>
#include <stdlib.h>

#include "icon.h"
#include "lighting.h"

bool lighting_possible(const struct display *display)
{
	return file_exists(display->dir, "elements") || framebuffer_present(display);
}

/* A bar fills from its first step, so lighting any step also lights those before it. */
static void light_icon(const struct display *display, const struct pcflcd_icon *icon,
		       const bool *lit)
{
	unsigned int level = icon->n_elements;
	char led[PATH_MAX];

	while (level && !lit[icon->elements[level - 1]])
		level--;

	errno = -try_write_number(icon_led(led, display, icon), "brightness", level);
	if (errno)
		err(EXIT_FAILURE, "cannot write to %s/brightness", led);
}

/* Turn every icon off. That also stops the triggers of their LEDs. */
void lighting_clear_icons(const struct display *display, const struct pcflcd_glass *glass)
{
	bool *dark __free(kfree) = xcalloc(glass->n_elements, sizeof(*dark));

	for (unsigned int i = 0; i < glass->n_icons; i++)
		light_icon(display, &glass->icons[i], dark);
}

/*
 * Switch the display on, stop any blinking, and make writes go to the RAM bank that the glass
 * shows.
 */
void lighting_open(struct lighting *lighting, const struct display *display,
		   const struct pcflcd_glass *glass)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;

	*lighting = (struct lighting){ .display = display, .glass = glass };
	if (matrix->width) {
		framebuffer_open(&lighting->fb, display);
		if (lighting->fb.width != matrix->width || lighting->fb.height != matrix->height)
			errx(EXIT_FAILURE, "the size of %s does not match the device tree",
			     lighting->fb.path);
	}

	lighting_clear_icons(display, glass);

	/* The first picture reports any error. A setting is kept even if the bus fails. */
	try_write_attribute(display->dir, "blink", "0");
	try_write_attribute(display->dir, "draw_bank", "shown");
	try_write_attribute(display->dir, "display", "on");
}

static int light_dots(const struct lighting *lighting, const bool *lit)
{
	const struct pcflcd_matrix *matrix = &lighting->glass->matrix;
	const unsigned int count = matrix->width * matrix->height;

	bool *dots __free(kfree) = xcalloc(count, sizeof(*dots));

	/* framebuffer_draw() reports any bus error. */
	if (lighting->glass->digits)
		try_write_attribute(lighting->display->dir, "text", "");

	for (unsigned int i = 0; i < count; i++)
		dots[i] = lit[pcflcd_dot_element(matrix, lighting->glass->mux, i % matrix->width,
						 i / matrix->width)];

	return framebuffer_draw(&lighting->fb, dots);
}

static int light_elements(const struct lighting *lighting, const bool *lit)
{
	const unsigned int count = lighting->glass->n_elements;

	unsigned long *bitmap __free(bitmap) = bitmap_zalloc(count, GFP_KERNEL);
	char *list __free(kfree) = NULL;
	size_t length;
	FILE *out = open_string(&list, &length);

	for (unsigned int i = 0; i < count; i++)
		__assign_bit(i, bitmap, lit[i]);
	print_list(out, bitmap, count);
	close_string(out);

	return write_bytes(lighting->display->dir, "elements", list, length);
}

/*
 * Light the elements whose flag in @lit is set, and no others. Return 0 once the chips show them,
 * or a negative error code.
 */
int lighting_try_show(const struct lighting *lighting, const bool *lit)
{
	const struct pcflcd_glass *glass = lighting->glass;

	/* A write to an LED does not wait for the chips, but the write after it does. */
	for (unsigned int i = 0; i < glass->n_icons; i++)
		light_icon(lighting->display, &glass->icons[i], lit);

	return glass->matrix.width ? light_dots(lighting, lit) : light_elements(lighting, lit);
}

/* As lighting_try_show(), but exit on failure. */
void lighting_show(const struct lighting *lighting, const bool *lit)
{
	errno = -lighting_try_show(lighting, lit);
	if (errno)
		err(EXIT_FAILURE, "cannot write to %s", lighting->display->name);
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

void lighting_close(struct lighting *lighting)
{
	if (lighting->glass->matrix.width)
		framebuffer_close(&lighting->fb);
}
