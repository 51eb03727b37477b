// SPDX-License-Identifier: GPL-2.0
/* The driver's screen on top of a rig, so that an update starts where a front end does. */

#include <assert.h>

#include "display.h"
#include "pcflcd/screen/internal.h"

#define CELL_WIDTH	6
#define CELL_HEIGHT	8
#define SEGMENTS	7

static void *allocate(struct display *display, size_t n, size_t size)
{
	void *memory = devm_kcalloc(&display->dev, n, size, GFP_KERNEL);

	assert(memory);
	return memory;
}

static void add_lines(struct display *display, unsigned int columns, unsigned int lines)
{
	struct pcflcd_glass *glass = &display->glass;

	glass->n_columns = columns;
	glass->n_lines = lines;
	glass->n_positions = columns * lines;
	glass->lines = allocate(display, lines, sizeof(*glass->lines));
	for (unsigned int y = 0; y < lines; y++)
		glass->lines[y] = (struct pcflcd_line) { y * columns, columns };
}

static void add_digits(struct display *display, const struct pcflcd_family *family)
{
	struct pcflcd_glass *glass = &display->glass;

	add_lines(display, glass->n_elements / roundup(BITS_PER_BYTE, glass->mux), 1);
	glass->digits = allocate(display, glass->n_positions, sizeof(*glass->digits));

	for (unsigned int i = 0; i < glass->n_positions; i++) {
		struct pcflcd_digit *digit = &glass->digits[i];

		digit->n_segments = SEGMENTS;
		for (unsigned int segment = 0; segment < SEGMENTS; segment++)
			digit->segments[segment] = family->default_element(glass->mux, i, segment);
		digit->point.elements[0] = family->default_element(glass->mux, i, SEGMENTS);
		digit->point.n_elements = 1;
	}
}

static void add_matrix(struct display *display, unsigned int width)
{
	struct pcflcd_matrix *matrix = &display->glass.matrix;

	*matrix = (struct pcflcd_matrix) {
		.width = width,
		.height = display->glass.mux,
		.rows = allocate(display, display->glass.mux, sizeof(*matrix->rows)),
		.outputs = allocate(display, width, sizeof(*matrix->outputs)),
		.cell_width = CELL_WIDTH,
		.cell_height = CELL_HEIGHT,
	};
	for (unsigned int x = 0; x < width; x++)
		matrix->outputs[x] = x;
	for (unsigned int y = 0; y < matrix->height; y++)
		matrix->rows[y].backplane = y;

	add_lines(display, width / CELL_WIDTH, matrix->height / CELL_HEIGHT);
}

struct display *display_open(const struct rig_setup *setup)
{
	struct display *display = calloc(1, sizeof(*display));
	struct rig *rig = rig_open(setup);

	assert(display);
	display->rig = rig;
	display->glass.mux = setup->mux;
	display->glass.n_elements = pcflcd_elements(&rig->cascade);
	display->picture = allocate(display, BITS_TO_LONGS(display->glass.n_elements),
				    sizeof(long));

	display->glass.used = allocate(display, BITS_TO_LONGS(display->glass.n_elements),
				       sizeof(long));
	bitmap_fill(display->glass.used, display->glass.n_elements);

	if (rig->family->default_element)
		add_digits(display, rig->family);
	else
		add_matrix(display, rig->cascade.n_outputs);

	display->screen = devm_pcflcd_screen_create(&display->dev, &display->glass,
						    &rig->plan.abilities, NULL);
	assert(display->screen);
	display->pixels = pcflcd_screen_get_pixels(display->screen)->bytes;

	return display;
}

void display_close(struct display *display)
{
	pcflcd_screen_put_pixels(display->screen);
	devres_release_all(&display->dev);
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
	struct content content = empty_content(display->glass.n_lines * MAX_LINE);
	const struct pcflcd_text *shown = &display->screen->banks[0].text;
	char *text = content.bytes;

	for (unsigned int y = 0; y < display->glass.n_lines; y++) {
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
	const struct pcflcd_glass *glass = &display->glass;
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

	settings = pcflcd_screen_settings(display->screen);
	pcflcd_screen_compose(display->screen, &settings, 0, &display->rig->new);
}
