// SPDX-License-Identifier: GPL-2.0
/* pcflcd preview: draw what a description's glass would show, without a driver. */
#include <err.h>

#include "command.h"
#include "description/load.h"
#include "draw/draw.h"
#include "pcflcd/screen/screen.h"

/* Fill @picture with what the glass shows once @text has been written to the file "text". */
static void compose_text(const struct description *description, const char *text,
			 unsigned long *picture)
{
	const struct pcflcd_glass *glass = &description->glass;
	struct pcflcd_screen *screen = description->screen;
	const struct pcflcd_settings settings = pcflcd_screen_get_settings(screen);
	struct pcflcd_frame frame = { .banks = { picture } };

	if (!glass->n_positions)
		errx(EXIT_FAILURE, "this glass cannot show text, so leave TEXT out");
	if (strlen(text) > PAGE_SIZE ||
	    pcflcd_screen_replace_text(screen, 0, text, strlen(text)) < 0)
		errx(EXIT_FAILURE, "the text does not fit on the glass, which has %ux%u characters",
		     glass->n_columns, glass->n_lines);

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		const char *state = "";

		fwnode_property_read_string(glass->icons[i].node, "default-state", &state);
		if (!strcmp(state, "on"))
			pcflcd_screen_set_icon(screen, i, glass->icons[i].n_elements);
	}

	pcflcd_screen_compose(screen, &settings, 0, &frame);
}

static void draw(const struct pcflcd_glass *glass, const unsigned long *picture, bool numbered,
		 const struct arguments *args)
{
	bool *lit = xcalloc(glass->n_elements, sizeof(*lit));
	struct terminal_style style = terminal_style(args->width);

	for (unsigned int i = 0; i < glass->n_elements; i++)
		lit[i] = test_bit(i, picture);

	style.numbered = numbered;
	if (args->svg)
		draw_svg(glass, lit, numbered);
	else
		draw_terminal(glass, lit, &style);

	free(lit);
}

static int preview(const struct arguments *args)
{
	const char *text = args->operands[1];
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;
	struct overlay overlay;
	unsigned long *picture;

	if (args->svg && args->elements)
		errx(EXIT_USAGE, "give either --svg or --elements");

	overlay_load(&overlay, args->operands[0]);
	if (overlay.n_displays > 1)
		warnx("%s has %u displays; this is the first, %s", overlay.name, overlay.n_displays,
		      overlay.displays->node->name);
	if (overlay_probe(&description, overlay.displays))
		errx(EXIT_FAILURE, "%s: %s", overlay.name, description.client.dev.message);

	picture = devm_bitmap_zalloc(&description.client.dev, glass->n_elements, GFP_KERNEL);
	if (text)
		compose_text(&description, text, picture);
	else
		bitmap_copy(picture, glass->used, glass->n_elements);

	if (args->elements)
		print_list(stdout, picture, glass->n_elements);
	else
		draw(glass, picture, !text, args);

	description_free(&description);
	overlay_free(&overlay);
	return EXIT_SUCCESS;
}

const struct command preview_command = {
	.name = "preview",
	.synopsis = " [--svg | --elements] [--width COLUMNS] DESCRIPTION [TEXT]",
	.summary = "Draw what the glass of an overlay would show",
	.help = "Draws the glass as it shows TEXT. Without TEXT, everything is lit and the\n"
		"digits are numbered. This needs no display, no driver and no root.\n\n"
		DESCRIPTION_HELP "\n"
		"  -s, --svg              write an SVG picture to standard output\n"
		"  -e, --elements         print the numbers of the lit elements instead\n"
		"  -w, --width COLUMNS    wrap at this width instead of the terminal's\n",
	.options = "esw",
	.min_operands = 1,
	.max_operands = 2,
	.run = preview,
};
