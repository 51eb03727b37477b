// SPDX-License-Identifier: GPL-2.0
/* What typical work costs on the wire, beside two simpler ways to do it. */

#include <stdio.h>

#include "display.h"

#define UPDATES		1000

struct cost {
	double bytes;
	double transfers;
};

/*
 * Adds one transfer, of any length, for the outputs from @first to @last: the
 * address, select and pointer, then data. A matrix stays in full-graphic mode.
 */
static void add_span(struct cost *cost, const struct rig *rig, unsigned int first,
		     unsigned int last)
{
	unsigned int mux = rig->cascade->mux;

	cost->bytes += 3 + DIV_ROUND_UP((last + 1) * mux, 8) - first * mux / 8;
	cost->transfers++;
}

static void add_dirty_span(struct cost *cost, const struct rig *rig)
{
	unsigned int mux = rig->cascade->mux, first = UINT_MAX, last = 0;

	for (unsigned int output = 0; output < rig->cascade->n_outputs; output++) {
		if (bitmap_read(rig->old.banks[0], output * mux, mux) !=
		    bitmap_read(rig->new.banks[0], output * mux, mux)) {
			first = min(first, output);
			last = output;
		}
	}

	if (first <= last)
		add_span(cost, rig, first, last);
}

static void print_cost(const struct cost *cost)
{
	double us = cost->bytes * BYTE_US / UPDATES;

	printf(" | %6.1f %5.2f %6.2f %5.0f", cost->bytes / UPDATES, cost->transfers / UPDATES,
	       us / 1000, 1e6 / us);
}

static void write_step(struct display *display, const struct scene *scene, unsigned int n)
{
	struct content content = display_content(display, scene, n);

	display_write(display, &content);
	free(content.bytes);
}

static void play(const struct rig_setup *setup, const struct scene *scene)
{
	struct cost planned = { }, everything = { }, span = { };
	struct display *display = display_open(setup);
	struct rig *rig = display->rig;

	random_seed(1);
	write_step(display, scene, 0);
	rig_redraw(rig);

	for (unsigned int n = 1; n <= UPDATES; n++) {
		write_step(display, scene, n);
		add_span(&everything, rig, 0, rig->cascade->n_outputs - 1);
		add_dirty_span(&span, rig);
		rig_update(rig);
		planned.bytes += rig->bytes;
		planned.transfers += rig->transfers;
	}

	if (rig->chips.error) {
		fprintf(stderr, "error: %s: %s\n", scene->name, rig->chips.error);
		exit(1);
	}
	display_close(display);

	printf("  %-17s", scene->name);
	print_cost(&planned);
	print_cost(&span);
	print_cost(&everything);
	printf("\n");
}

int main(void)
{
	static const struct {
		const char *name;
		struct rig_setup setup;
		const struct scene *scenes;
	} panels[] = {
		{ "PCF8576 at 1:4, 20 digits", { &rig_pcf8576, 4, 0x1 }, digit_scenes },
		{ "The same, paced", { &rig_pcf8576, 4, 0x1, .paced = true }, digit_scenes },
		{ "The same, cautious", { &rig_pcf8576, 4, 0x1, .paced = true, .cautious = true },
		  digit_scenes },
		{ "4 PCF8579 at 1:32, 160 x 32", { &rig_pcf8579, 32, 0xf }, matrix_scenes },
		{ "The same, cautious", { &rig_pcf8579, 32, 0xf, .cautious = true },
		  matrix_scenes },
	};

	printf("Mean of %u updates at 100 kHz: bytes, transfers, ms, frames a second\n\n", UPDATES);
	printf("%19s | %-25s | %-25s | %s\n", "", "pcflcd", "the dirty span", "everything");

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		printf("%s\n", panels[i].name);
		for (const struct scene *scene = panels[i].scenes; scene->name; scene++)
			play(&panels[i].setup, scene);
	}

	return 0;
}
