// SPDX-License-Identifier: GPL-2.0
/*
 * pcflcd map: find out what each element lights, and write an overlay that describes the
 * glass.
 *
 * dialogue.c talks to the user, and guess.c chooses the questions. describe.c turns the
 * answers into a description, which overlay.c writes out. mux.c implements --find-mux.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "answer-file.h"
#include "command.h"
#include "dialogue.h"
#include "mux.h"
#include "overlay.h"
#include "system.h"

static const struct requirement mappable = {
	.met = lighting_possible,
	.unmet_message = "has no glass to map",
};

static void parse_lines(struct lines *lines, const char *option)
{
	for (const char *p = option; lines->count < MAX_DIGITS; p++) {
		unsigned int *length = &lines->lengths[lines->count++];

		if (!take_number(&p, length) || !*length || *length > MAX_DIGITS)
			break;
		if (!*p)
			return;
		if (*p != ',')
			break;
	}

	errx(EXIT_USAGE, "--lines takes the number of digits in each line, such as 4,6, not \"%s\"",
	     option);
}

static void copy_lines(struct lines *lines, const struct pcflcd_glass *glass)
{
	lines->count = glass->digits ? umin(glass->n_lines, MAX_DIGITS) : 0;
	for (unsigned int i = 0; i < lines->count; i++)
		lines->lengths[i] = glass->lines[i].length;
}

/* Write the overlay to @path and print how to install it. @stem is @path without its extension. */
static void write_overlay(const struct session *session, const struct display *display,
			  const char *path, const char *stem)
{
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;

	warn_of_dark_backplanes(session->answers);
	/* This cannot fail, because the dialogue has already checked the answers. */
	describe(&description, session->answers, session_lines(session));
	overlay_write(path, display, glass, answers_have_guessed_segment(session->answers));

	printf("Wrote %s: %u digit%s, %u icon%s. On a Raspberry Pi, run\n", path,
	       glass->n_positions, glass->n_positions == 1 ? "" : "s",
	       glass->n_icons, glass->n_icons == 1 ? "" : "s");
	printf("  sudo dtc -@ -I dts -o %s/%s.dtbo %s\n", boot_overlays(), basename(stem), path);
	/*
	 * Ubuntu refills the boot partition's overlay folder at each kernel update. An overlay
	 * survives only if there is a copy in the folder FLASH_KERNEL_OVERLAYS.
	 */
	if (file_exists(FLASH_KERNEL_OVERLAYS, "."))
		printf("  sudo cp %s/%s.dtbo " FLASH_KERNEL_OVERLAYS "\n", boot_overlays(),
		       basename(stem));
	printf("then put dtoverlay=%s in place of the display's line in config.txt.\n",
	       basename(stem));
	description_free(&description);
}

static enum dialogue_status map_glass(const struct arguments *args)
{
	const char *path = args->operands[0] ? args->operands[0] : "glass.dtso";
	char stem[PATH_MAX], answers_path[PATH_MAX], *dot;
	struct display display;
	enum dialogue_status status;
	struct answer_set answers;
	struct description description;
	struct lighting lighting;
	struct session session = {
		.answers = &answers,
		.answers_path = answers_path,
		.lighting = &lighting,
		.guess = args->guess,
	};

	if (args->lines)
		parse_lines(&session.lines, args->lines);

	dot = strrchr(make_path(stem, "%s", path), '.');
	if (!dot || (strcmp(dot, ".dtso") && strcmp(dot, ".dts")))
		errx(EXIT_USAGE, "%s: an overlay's name must end in .dtso or .dts", path);
	*dot = '\0';

	display_select_one(&display, args->display, &mappable);
	display_describe(&description, &display);
	copy_lines(&session.node_lines, &description.glass);
	answers_init(&answers, &description.cascade);
	answers.chip = display.chip->name;
	make_path(answers_path, "%s.answers", stem);
	if (!answers_load(&answers, answers_path) && !access(path, F_OK))
		errx(EXIT_FAILURE, "%s exists already; remove it or name another file", path);

	lighting_open(&lighting, &display, &description.glass);
	answers_save(&answers, answers_path);
	status = run_dialogue(&session);
	lighting_close(&lighting);

	if (status == STATUS_DONE)
		write_overlay(&session, &display, path, stem);
	else
		warnx("no overlay yet; run the same command to resume from the answers in %s",
		      answers_path);

	answers_free(&answers);
	description_free(&description);
	return status;
}

static enum dialogue_status map_mux(const struct arguments *args)
{
	struct display display;
	enum dialogue_status status;
	struct description description;

	if (args->operands[0] || args->lines || args->guess)
		errx(EXIT_USAGE, "--find-mux writes no overlay, and takes only --display");

	display_select_one(&display, args->display, &mappable);
	display_describe(&description, &display);
	status = find_mux(&display, &description);
	description_free(&description);
	return status;
}

static int map(const struct arguments *args)
{
	const enum dialogue_status status = args->find_mux ? map_mux(args) : map_glass(args);

	if (status == STATUS_DONE)
		return EXIT_SUCCESS;

	return status == STATUS_QUIT ? EXIT_UNFINISHED : EXIT_FAILURE;
}

const struct command map_command = {
	.name = "map",
	.synopsis = " [-d DISPLAY] [--guess] [--lines N,N...] [NAME.dtso]\n"
		    "       pcflcd map [-d DISPLAY] --find-mux",
	.summary = "Find out how unknown glass is wired, and write its overlay",
	.help = "Lights one element at a time and asks what you see. Answer with a segment (2a,\n"
		"3dp, 4:) or an icon's name, or press Enter if nothing is lit. Answer \"help\"\n"
		"for the full list. On a terminal, map also guesses how the other digits are\n"
		"wired, and asks you to confirm each guess.\n\n"
		"The overlay is written to NAME.dtso, by default glass.dtso. The answers are\n"
		"saved in NAME.answers, so you can stop and run the same command to resume.\n\n"
		"  -d, --display DISPLAY  the display, such as 1-0038, if there are several\n"
		"  -g, --guess            guess even if the answers come from a script\n"
		"  -l, --lines N,N...     the number of digits in each line, such as 4,6\n"
		"  -m, --find-mux         only find the mux rate; needs mux=1 in the overlay line\n",
	.options = "dglm",
	.max_operands = 1,
	.run = map,
};
