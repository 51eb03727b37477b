// SPDX-License-Identifier: GPL-2.0
/* pcflcd show: draw what a display shows. For a real display, that is what the driver means. */
#include <stdlib.h>

#include "command.h"
#include "draw/draw.h"
#include "lighting.h"
#include "picture.h"
#include "sim.h"

static bool can_be_drawn(const struct display *display)
{
	return sim_present(display) || lighting_possible(display);
}

static const struct requirement drawable = {
	.met = can_be_drawn,
	.unmet_message = "has no glass to draw",
};

static const struct requirement simulated = {
	.met = sim_present,
	.unmet_message = "is not simulated",
};

/* An SVG has room for one display. If none is named, a simulated display comes first. */
static const struct requirement *svg_requirement(const char *name)
{
	unsigned int count;

	struct display *displays __free(kfree) = display_find_all(&count);

	for (unsigned int i = 0; i < count && !name; i++)
		if (displays[i].bound && sim_present(&displays[i]))
			return &simulated;

	return &drawable;
}

/*
 * Report lit elements that the device tree does not describe. The picture cannot show them,
 * and they suggest a mistake in the display's device tree node.
 */
static void print_undescribed(const struct pcflcd_glass *glass, const bool *lit)
{
	unsigned int count = 0, first = 0, mux = glass->mux;

	for (unsigned int i = 0; i < glass->n_elements; i++) {
		if (!lit[i] || test_bit(i, glass->used))
			continue;
		if (!count)
			first = i;
		count++;
	}
	if (!count)
		return;

	printf("Lit, but not on this glass: output %u, backplane %u", first / mux, first % mux);
	if (count > 1)
		printf(", and %u more", count - 1);
	putchar('\n');
}

static void show_display(const struct display *display, const struct arguments *args)
{
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;
	bool *lit;

	display_describe(&description, display);
	if (sim_present(display))
		lit = sim_read(display, &description.cascade, args->blink);
	else
		lit = picture_read(display, glass, args->blink);

	if (args->svg) {
		draw_svg(glass, lit, false);
	} else {
		const struct terminal_style style = terminal_style(args->width);

		draw_terminal(glass, lit, &style);
		if (!glass->expander && !glass->matrix.width)
			print_undescribed(glass, lit);
	}

	free(lit);
	description_free(&description);
}

static int show(const struct arguments *args)
{
	struct display *displays, only;
	unsigned int count;

	if (args->svg) {
		display_select_one(&only, args->display, svg_requirement(args->display));
		show_display(&only, args);
		return EXIT_SUCCESS;
	}

	displays = display_select(args->display, &drawable, &count);
	for (unsigned int i = 0; i < count; i++) {
		if (count > 1)
			puts(displays[i].name);
		show_display(&displays[i], args);
	}

	free(displays);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.synopsis = " [-d DISPLAY] [--svg] [--width COLUMNS] [--blink]",
	.summary = "Draw what a display should be showing",
	.help = "Draws what the driver means the glass to show. For a simulated display, root\n"
		"sees what the simulated chips light instead.\n\n"
		"  -d, --display DISPLAY  draw only this display, such as 1-0038\n"
		"  -s, --svg              write an SVG picture to standard output\n"
		"  -w, --width COLUMNS    wrap at this width instead of the terminal's\n"
		"  -b, --blink            draw the other phase of the blinking\n",
	.options = "bdsw",
	.run = show,
};
