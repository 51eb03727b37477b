// SPDX-License-Identifier: GPL-2.0
/* The driver's screen on top of a rig, so that an update starts where a front end does. */

#include <assert.h>

#include "display.h"
#include "pcflcd/screen/internal.h"

struct display *display_open(const struct rig_setup *setup)
{
	struct display *display = xcalloc(1, sizeof(*display));
	struct rig *rig = rig_open(setup);
	struct device *dev = &rig->description.client.dev;

	display->rig = rig;
	display->glass = &rig->description.glass;
	display->picture = devm_bitmap_zalloc(dev, display->glass->n_elements, GFP_KERNEL);
	display->screen = devm_pcflcd_screen_create(dev, display->glass, &rig->plan.caps,
						    NULL);
	assert(display->screen);
	display->pixels = pcflcd_screen_get_pixels(display->screen)->bytes;

	return display;
}

void display_close(struct display *display)
{
	pcflcd_screen_put_pixels(display->screen);
	rig_close(display->rig);
	free(display);
}

static struct content empty_content(size_t size)
{
	struct content content = { .bytes = calloc(size, 1) };

	assert(content.bytes);
	return content;
}

/* Each line is cut to what fits. */
static struct content text_content(const struct display *display, const struct scene *scene,
				   unsigned int n)
{
	struct content content = empty_content(display->glass->n_lines * MAX_LINE);
	const struct pcflcd_text *shown = &display->screen->banks[0].text;
	char *text = content.bytes;

	for (unsigned int y = 0; y < display->glass->n_lines; y++) {
		char *line = &text[content.len];
		size_t len;

		scene->write(line, n, y);
		for (len = strlen(line); !pcflcd_text_fits(shown, y, line, len); )
			len--;
		line[len] = '\n';
		content.len += len + 1;
	}

	return content;
}

struct content display_content(struct display *display, const struct scene *scene, unsigned int n)
{
	const struct pcflcd_glass *glass = display->glass;
	size_t len = BITS_TO_LONGS(glass->n_elements) * sizeof(long);
	struct content content;
	unsigned int bit;
	struct pcflcd_pixels pixels = display->screen->canvas;

	if (scene->write)
		return text_content(display, scene, n);

	scene->draw(display->rig, display->picture, n);
	if (glass->digits) {
		content = empty_content(len);
		content.kind = ELEMENTS;
		memcpy(content.bytes, display->picture, len);
		return content;
	}

	content = empty_content(pcflcd_pixel_bytes(&pixels));
	content.kind = PIXELS;
	content.len = pcflcd_pixel_bytes(&pixels);
	pixels.bytes = content.bytes;
	for_each_set_bit(bit, display->picture, glass->n_elements)
		pcflcd_put_dot(&pixels, bit / glass->mux, bit % glass->mux, true);

	return content;
}

void display_write(struct display *display, const struct content *content)
{
	struct pcflcd_settings settings;

	if (content->kind == TEXT)
		pcflcd_screen_replace_text(display->screen, 0, content->bytes, content->len);
	else if (content->kind == ELEMENTS)
		pcflcd_screen_replace_elements(display->screen, content->bytes);
	else
		memcpy(display->pixels, content->bytes, content->len);

	settings = pcflcd_screen_get_settings(display->screen);
	pcflcd_screen_compose(display->screen, &settings, 0, &display->rig->new);
}
