// SPDX-License-Identifier: GPL-2.0
/* Typical work for a display. */

#include <math.h>
#include <stdio.h>

#include <linux/map_to_7segment.h>

#include "scenes.h"

#define CELL_WIDTH	6
#define FONT_WIDTH	5
#define FONT_HEIGHT	7
#define MAX_TEXT	256

static const char prose[] =
	"Wind north west 4 to 5 backing west later, sea moderate, showers then fair, good view. ";

static void draw_digits(struct rig *rig, const char *text)
{
	static SEG7_DEFAULT_MAP(map);
	/* Where segments a to g lie among a digit's 8 elements; the point is 3. */
	static const u8 elements[] = { 0, 2, 1, 7, 5, 4, 6 };

	for (unsigned int digit = 0; digit < rig->cascade.n_outputs / 2; digit++) {
		unsigned int segments = *text ? map_to_seg7(&map, *text++) : 0, lit = 0;

		for (unsigned int i = 0; i < ARRAY_SIZE(elements); i++)
			lit |= (segments >> i & 1) << elements[i];
		if (*text == '.' || *text == ',') {
			lit |= BIT(3);
			text++;
		}
		bitmap_write(rig->new.banks[0], lit, 8 * digit, 8);
	}
}

static void draw_line(struct rig *rig, unsigned int line, const char *text)
{
	for (unsigned int x = 0; x < rig->cascade.n_outputs / CELL_WIDTH * CELL_WIDTH; x++) {
		const u8 *rows = pcflcd_font_rows(*text);
		unsigned int column = 0;

		for (unsigned int y = 0; y < FONT_HEIGHT; y++)
			column |= (rows[y] << x % CELL_WIDTH >> (FONT_WIDTH - 1) & 1) << (y + 1);
		bitmap_write(rig->new.banks[0], column, x * rig->cascade.mux + 8 * line, 8);
		if (*text && x % CELL_WIDTH == CELL_WIDTH - 1)
			text++;
	}
}

static void draw_text(struct rig *rig, const char *text)
{
	if (rig->setup.chip->family == RIG_PCF8578)
		draw_line(rig, 0, text);
	else
		draw_digits(rig, text);
}

static void draw_clock(struct rig *rig, unsigned int n)
{
	unsigned int seconds = n + (12 * 60 + 55) * 60;
	char text[MAX_TEXT];

	snprintf(text, sizeof(text), "%02u.%02u.%02u", seconds / 3600 % 24, seconds / 60 % 60,
		 seconds % 60);
	draw_text(rig, text);
}

static void draw_counter(struct rig *rig, unsigned int n)
{
	char text[MAX_TEXT];

	snprintf(text, sizeof(text), "%6u", n);
	draw_text(rig, text);
}

/* Two readings that drift by a tenth or so; at times neither changes. */
static void draw_thermometer(struct rig *rig, unsigned int n)
{
	char text[MAX_TEXT];

	snprintf(text, sizeof(text), "In %4.1f  Out %5.1f", 21 + sin(n / 20.0), 8 * sin(n / 90.0));
	draw_text(rig, text);
}

static void quote(char *text, unsigned int from)
{
	for (unsigned int i = 0; i < MAX_TEXT - 1; i++)
		text[i] = prose[(from + i) % strlen(prose)];
	text[MAX_TEXT - 1] = '\0';
}

static void draw_marquee(struct rig *rig, unsigned int n)
{
	char text[MAX_TEXT];

	quote(text, n);
	draw_text(rig, text);
}

static void draw_log(struct rig *rig, unsigned int n)
{
	char text[MAX_TEXT];

	for (unsigned int line = 0; line < rig->cascade.mux / 8; line++) {
		quote(text, (n + line) * 26);
		draw_line(rig, line, text);
	}
}

static void draw_plot(struct rig *rig, unsigned int n)
{
	unsigned int mux = rig->cascade.mux;

	for (unsigned int x = 0; x < rig->cascade.n_outputs; x++) {
		double level = 0.5 + 0.35 * sin((x + n) / 13.0) + 0.14 * sin((x + n) / 4.7);

		bitmap_write(rig->new.banks[0], BIT((int)(level * mux)), x * mux, mux);
	}
}

static void draw_random(struct rig *rig, unsigned int n)
{
	rig_random_picture(rig, rig->new.banks[0]);
}

static void draw_dot(struct rig *rig, unsigned int n)
{
	__change_bit(rig_random(pcflcd_elements(&rig->cascade)), rig->new.banks[0]);
}

/* One dot in 64: of the scenes, this leaves the search the most to decide. */
static void draw_snow(struct rig *rig, unsigned int n)
{
	for (unsigned int i = 0; i < DIV_ROUND_UP(pcflcd_elements(&rig->cascade), 64); i++)
		draw_dot(rig, n);
}

const struct scene scene_clock = { "clock", draw_clock };
const struct scene scene_counter = { "counter", draw_counter };
const struct scene scene_thermometer = { "thermometer", draw_thermometer };
const struct scene scene_marquee = { "text scrolls left", draw_marquee };
const struct scene scene_log = { "text scrolls up", draw_log };
const struct scene scene_plot = { "moving plot", draw_plot };
const struct scene scene_random = { "random frames", draw_random };
const struct scene scene_dot = { "one dot", draw_dot };
const struct scene scene_snow = { "scattered dots", draw_snow };
