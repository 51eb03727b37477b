// SPDX-License-Identifier: GPL-2.0
/* Typical work for a display. */

#include <math.h>
#include <stdio.h>

#include "scenes.h"

static const char prose[] =
	"Wind north west 4 to 5 backing west later, sea moderate, showers then fair, good view. ";

static void write_clock(char *line, unsigned int n, unsigned int y)
{
	unsigned int seconds = n + (12 * 60 + 55) * 60;

	snprintf(line, y ? 1 : MAX_LINE, "%02u.%02u.%02u", seconds / 3600 % 24, seconds / 60 % 60,
		 seconds % 60);
}

static void write_counter(char *line, unsigned int n, unsigned int y)
{
	snprintf(line, y ? 1 : MAX_LINE, "%6u", n);
}

/* Two readings that drift by a tenth or so; at times neither changes. */
static void write_thermometer(char *line, unsigned int n, unsigned int y)
{
	snprintf(line, y ? 1 : MAX_LINE, "In %4.1f  Out %5.1f", 21 + sin(n / 20.0),
		 8 * sin(n / 90.0));
}

static void quote(char *line, unsigned int from, unsigned int len)
{
	for (unsigned int i = 0; i < len; i++)
		line[i] = prose[(from + i) % strlen(prose)];
	line[len] = '\0';
}

static void write_marquee(char *line, unsigned int n, unsigned int y)
{
	quote(line, n, y ? 0 : MAX_LINE - 1);
}

static void write_log(char *line, unsigned int n, unsigned int y)
{
	quote(line, (n + y) * 26, MAX_LINE - 1);
}

static void draw_plot(const struct rig *rig, unsigned long *picture, unsigned int n)
{
	unsigned int mux = rig->cascade->mux;

	for (unsigned int x = 0; x < rig->cascade->n_outputs; x++) {
		double level = 0.5 + 0.35 * sin((x + n) / 13.0) + 0.14 * sin((x + n) / 4.7);

		bitmap_write(picture, BIT((int)(level * mux)), x * mux, mux);
	}
}

static void draw_random(const struct rig *rig, unsigned long *picture, unsigned int n)
{
	rig_random_picture(rig, picture);
}

static void draw_dot(const struct rig *rig, unsigned long *picture, unsigned int n)
{
	__change_bit(random_below(pcflcd_elements(rig->cascade)), picture);
}

/* One dot in 64 */
static void draw_snow(const struct rig *rig, unsigned long *picture, unsigned int n)
{
	for (unsigned int i = 0; i < DIV_ROUND_UP(pcflcd_elements(rig->cascade), 64); i++)
		draw_dot(rig, picture, n);
}

const struct scene digit_scenes[] = {
	{ "clock", write_clock },
	{ "counter", write_counter },
	{ "thermometer", write_thermometer },
	{ "text scrolls left", write_marquee },
	{ "random frames", .draw = draw_random },
	{ }
};

const struct scene matrix_scenes[] = {
	{ "one dot", .draw = draw_dot },
	{ "clock", write_clock },
	{ "counter", write_counter },
	{ "thermometer", write_thermometer },
	{ "text scrolls left", write_marquee },
	{ "text scrolls up", write_log },
	{ "moving plot", .draw = draw_plot },
	{ "scattered dots", .draw = draw_snow },
	{ "random frames", .draw = draw_random },
	{ }
};
