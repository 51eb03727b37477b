// SPDX-License-Identifier: GPL-2.0
/*
 * Ask the driver what it means a display to show. The cursor of /dev/lcd is left out, as is
 * blanking through /dev/lcd or the framebuffer, because no file tells of them.
 */
#include <err.h>

#include "framebuffer.h"
#include "icon.h"
#include "pcflcd/screen/screen.h"
#include "picture.h"

static unsigned int draw_bank(const struct display *display)
{
	const bool follows = attribute_is(display->dir, "draw_bank", "shown");

	return attribute_number(display->dir, follows ? "bank" : "draw_bank");
}

/*
 * Return what the file "text" or "elements" holds for @bank, for the caller to free. These files
 * give only the draw bank, so any other bank must be the draw bank for a moment.
 */
static char *read_in_bank(const struct display *display, const char *file, unsigned int bank)
{
	const bool switches = draw_bank(display) != bank;
	char old[16] = "", *content;
	size_t size;

	read_attribute(display->dir, "draw_bank", old, sizeof(old));
	/* The write also returns bus errors, which do no harm here. So read the setting back. */
	if (switches)
		try_write_number(display->dir, "draw_bank", bank);
	if (draw_bank(display) != bank)
		errx(EXIT_FAILURE, "reading bank %u needs permission to write to %s/draw_bank",
		     bank, display->dir);

	content = read_bytes(display->dir, file, &size);
	if (switches)
		try_write_attribute(display->dir, "draw_bank", old);
	if (!content)
		errx(EXIT_FAILURE, "cannot read %s/%s", display->dir, file);

	return content;
}

static void add_elements(bool *lit, const struct display *display,
			 const struct pcflcd_glass *glass, unsigned int bank)
{
	char *list __free(kfree) = read_in_bank(display, "elements", bank);
	unsigned int first, last;

	for (const char *p = list; take_range(&p, &first, &last); p += *p == ',')
		for (unsigned int i = first; i <= last && i < glass->n_elements; i++)
			lit[i] = true;
}

static void add_dots(bool *lit, const struct display *display, const struct pcflcd_glass *glass,
		     unsigned int bank)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;
	struct pcflcd_pixels pixels;
	struct framebuffer fb;

	framebuffer_open(&fb, display);
	pixels = framebuffer_read(&fb, bank);
	framebuffer_close(&fb);

	for (unsigned int y = 0; y < matrix->height; y++)
		for (unsigned int x = 0; x < matrix->width; x++)
			if (pcflcd_get_dot(&pixels, x, y))
				lit[pcflcd_dot_element(matrix, glass->mux, x, y)] = true;

	free(pixels.bytes);
}

/* Glass with a matrix has no file "elements", so lay out the text of its digits again. */
static void add_digits(bool *lit, const struct display *display, const struct pcflcd_glass *glass,
		       unsigned int bank)
{
	unsigned long *bitmap __free(bitmap) = bitmap_zalloc(glass->n_elements, GFP_KERNEL);
	char *text __free(kfree) = read_in_bank(display, "text", bank);
	struct description copy = { .glass = *glass };
	char *rest = text;

	copy.glass.boot_text = NULL;
	for (enum pcflcd_align align = 0; align < PCFLCD_ALIGNS; align++)
		if (attribute_is(display->dir, "align", pcflcd_align_names[align]))
			copy.glass.align = align;
	if (description_add_screen(&copy))
		errx(EXIT_FAILURE, "%s", copy.client.dev.message);

	/* Like text from /dev/lcd, a paused message is cut or shows dashes if it is too long. */
	for (unsigned int y = 0; rest; y++) {
		const char *line = strsep(&rest, "\n");
		struct pcflcd_message message = { .bytes = line, .len = strlen(line) };

		pcflcd_screen_start_message(copy.screen, y, &message, true);
	}

	pcflcd_screen_read_elements(copy.screen, bitmap);
	for (unsigned int i = 0; i < glass->n_elements; i++)
		lit[i] |= test_bit(i, bitmap);
	description_free(&copy);
}

static void add_icon(bool *lit, const struct display *display, const struct pcflcd_icon *icon)
{
	char led[PATH_MAX];
	const unsigned int level = attribute_number(icon_led(led, display, icon), "brightness");

	for (unsigned int i = 0; i < umin(level, icon->n_elements); i++)
		lit[icon->elements[i]] = true;
}

static void add_bank(bool *lit, const struct display *display, const struct pcflcd_glass *glass,
		     unsigned int bank)
{
	if (!glass->matrix.width) {
		add_elements(lit, display, glass, bank);
		return;
	}

	add_dots(lit, display, glass, bank);
	if (glass->digits)
		add_digits(lit, display, glass, bank);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		add_icon(lit, display, &glass->icons[i]);
}

/*
 * Return an array with a flag for each element, true if it should be lit. A blinking display
 * alternates between two pictures, and @blink_phase selects the second. The caller frees the
 * array. Exit on failure.
 */
bool *picture_read(const struct display *display, const struct pcflcd_glass *glass,
		   bool blink_phase)
{
	const char *dir = display->dir;
	const bool blinks = !attribute_is(dir, "blink", "0");
	const bool alternates = blinks && attribute_is(dir, "blink_mode", "bank");
	bool *lit = xcalloc(glass->n_elements, sizeof(*lit));
	unsigned int bank = attribute_number(dir, "bank");

	if (attribute_is(dir, "display", "off") || (blinks && blink_phase && !alternates))
		return lit;
	if (attribute_is(dir, "display", "test"))
		return memset(lit, true, glass->n_elements * sizeof(*lit));

	/* Banks 0 and 1 alternate, and the first phase has bank 0 unless bank 1 is selected. */
	if (alternates)
		bank = (bank == 1) != blink_phase;
	add_bank(lit, display, glass, bank);

	if (attribute_is(dir, "display", "inverse"))
		for (unsigned int i = 0; i < glass->n_elements; i++)
			lit[i] = !lit[i];

	return lit;
}
