// SPDX-License-Identifier: GPL-2.0
/* pcflcd check: say what the driver's probe will say about a description, and warn of slips. */
#include "command.h"
#include "description/load.h"
#include "slips.h"
#include "util.h"

/* Print what the driver has understood, so that the user can see whether it was meant. */
static void print_summary(const char *source, const struct chip *chip,
			  const struct description *description)
{
	const struct pcflcd_glass *glass = &description->glass;

	printf("%s: accepted: %s at %#x, mux rate %u", source, chip->name, description->client.addr,
	       glass->mux);
	if (description->cascade.n_chips > 1)
		printf(", %u chips", description->cascade.n_chips);
	if (glass->expander)
		printf(", %u GPIO lines", glass->n_elements);
	if (glass->digits)
		printf(", %u digit%s", glass->n_positions, str_plural(glass->n_positions));
	if (glass->digits && glass->n_lines > 1)
		printf(" in %u lines", glass->n_lines);
	if (glass->matrix.width)
		printf(", %u x %u dots", glass->matrix.width, glass->matrix.height);
	if (glass->n_icons)
		printf(", %u icon%s", glass->n_icons, str_plural(glass->n_icons));
	if (glass->n_unit_icons)
		printf(", %u unit%s", glass->n_unit_icons, str_plural(glass->n_unit_icons));
	putchar('\n');
}

static bool check_display(const char *source, const struct overlay_display *display)
{
	struct description description;
	const bool accepted = probe_and_warn(&description, source, display);

	if (accepted)
		print_summary(source, display->chip, &description);

	description_free(&description);
	return accepted;
}

static int check(const struct arguments *args)
{
	int status = EXIT_SUCCESS;
	struct overlay overlay;

	overlay_load(&overlay, args->operands[0]);
	for (unsigned int i = 0; i < overlay.n_displays; i++)
		if (!check_display(overlay.name, &overlay.displays[i]))
			status = EXIT_FAILURE;

	overlay_free(&overlay);
	return status;
}

const struct command check_command = {
	.name = "check",
	.synopsis = " DESCRIPTION",
	.summary = "Find the mistakes in an overlay before you reboot",
	.help = "Prints the error that the driver would log, and warns of likely slips. The exit\n"
		"status is 0 if the driver accepts the description, even with warnings.\n\n"
		DESCRIPTION_HELP,
	.options = "",
	.min_operands = 1,
	.max_operands = 1,
	.run = check,
};
