// SPDX-License-Identifier: GPL-2.0
/*
 * pcflcd map: find out what each element lights, and write an overlay that describes the
 * glass.
 *
 * dialogue.c talks to the user, and guess.c chooses the questions. describe.c turns the
 * answers into a description, which overlay.c writes out. edit.c implements --edit, and mux.c
 * --find-mux.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "answer-file.h"
#include "command.h"
#include "dialogue.h"
#include "edit.h"
#include "mux.h"
#include "overlay.h"
#include "tree.h"

static const struct requirement mappable = {
	.met = lighting_possible,
	.unmet_message = "has no glass to map",
};

/*
 * Exit unless every element can be lit by itself. That is not so for a step of a bar, which is an
 * icon, or for an element outside a matrix.
 */
static void require_plain_glass(const struct display *display, const struct pcflcd_glass *glass)
{
	const struct pcflcd_matrix *matrix = &glass->matrix;

	if (matrix->width && matrix->width * matrix->height != glass->n_elements)
		errx(EXIT_FAILURE, "%s has a smaller matrix already; %s", display->name,
		     "load the chip's plain overlay to map it");
	if (glass->n_icons)
		errx(EXIT_FAILURE, "%s has icons already; correct its description with --edit, %s",
		     display->name, "or load the chip's plain overlay to map it afresh");
}

/* Set up @answers, which are empty unless they are to start from the display's description. */
static void start_answers(struct answer_set *answers, const struct display *display,
			  const struct description *description, bool edit)
{
	answers_init(answers, &description->cascade);
	answers->chip = display->chip->name;

	if (!edit)
		require_plain_glass(display, &description->glass);
	else if (description->glass.matrix.width)
		errx(EXIT_FAILURE, "%s has a matrix, which --edit cannot correct", display->name);
	else
		edit_begin(answers, description);
}

static void copy_lines(struct lines *lines, const struct pcflcd_glass *glass)
{
	lines->count = glass->digits ? umin(glass->n_lines, MAX_DIGITS) : 0;
	for (unsigned int i = 0; i < lines->count; i++)
		lines->lengths[i] = glass->lines[i].length;
}

/*
 * Choose how the overlay refers to the display's I2C bus. Refer to bus N as &i2cN if that label
 * names the bus's node. Otherwise use another label of the node, or its path if it has no label.
 */
static void find_bus(struct new_overlay *overlay, const struct display *display)
{
	char link[PATH_MAX], node[PATH_MAX] = "";

	make_path(overlay->bus, "i2c%u", display->bus);
	if (tree_path(node, make_path(link, "%s/../of_node", display->dir)) &&
	    !tree_label(overlay->bus, node))
		make_path(overlay->bus, "{%s}", node);

	overlay->bus_is_muxed = strstr(node, "/i2c0mux/");
}

static void write_overlay(struct new_overlay *overlay, const struct session *session,
			  const struct display *display)
{
	struct description description;

	warn_of_dark_backplanes(session->answers);
	find_bus(overlay, display);
	overlay->display = display;
	overlay->chip = display->chip;
	overlay->repeat = session->answers->edit || answers_have_guessed_segment(session->answers);
	/* An overlay from "import" has parameters, which the user's config.txt may rely on. */
	overlay->parameters = file_contains(overlay->path, "__overrides__");

	/* This cannot fail, because the dialogue has already checked the answers. */
	describe(&description, session->answers, session_lines(session));
	overlay_write(overlay, &description.glass);
	description_free(&description);
}

static enum dialogue_status map_glass(const struct arguments *args)
{
	const char *path = args->operands[0] ? args->operands[0] : "glass.dtso";
	struct new_overlay overlay;
	const char *answers_path = overlay.answers_path;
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

	overlay_init(&overlay, "map", path);
	display_select_one(&display, args->display, &mappable);
	display_describe(&description, &display);
	overlay.old = &description;
	copy_lines(&session.node_lines, &description.glass);
	start_answers(&answers, &display, &description, args->edit);
	session.resumed = answers_load(&answers, answers_path);
	if (!session.resumed && !access(path, F_OK))
		errx(EXIT_FAILURE, "%s exists already; remove it or name another file", path);

	lighting_open(&lighting, &display, &description.glass);
	answers_save(&answers, answers_path, "");
	status = run_dialogue(&session);
	lighting_show_one(&lighting, PCFLCD_NO_ELEMENT);
	lighting_close(&lighting);

	if (status == STATUS_DONE)
		write_overlay(&overlay, &session, &display);
	else
		warnx("no overlay yet; run the same command to resume from the answers in %s",
		      answers_path);

	if (answers.edit)
		edit_end(&answers);
	answers_free(&answers);
	description_free(&description);
	return status;
}

static enum dialogue_status map_mux(const struct arguments *args)
{
	struct display display;
	enum dialogue_status status;
	struct description description;

	if (args->operands[0] || args->lines || args->guess || args->edit)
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
	.synopsis = " [-d DISPLAY] [--edit] [--guess] [--lines N,N...] [NAME.dtso]\n"
		    "       pcflcd map [-d DISPLAY] --find-mux",
	.summary = "Find out how unknown glass is wired, and write its overlay",
	.help = "Lights one element at a time and asks what you see. Answer with a segment (2a,\n"
		"3dp, 4:) or an icon's name, or press Enter if nothing is lit. Answer \"help\"\n"
		"for the full list. On a terminal, map also guesses how the other digits are\n"
		"wired, and asks you to confirm each guess.\n\n"
		"The overlay is written to NAME.dtso, by default glass.dtso. The answers are\n"
		"saved in NAME.answers, so you can stop and run the same command to resume.\n\n"
		"  -d, --display DISPLAY  the display, such as 1-0038, if there are several\n"
		"  -E, --edit             start from the display's description, and correct it\n"
		"  -g, --guess            guess even if the answers come from a script\n"
		"  -l, --lines N,N...     the number of digits in each line, such as 4,6\n"
		"  -m, --find-mux         only find the mux rate; needs mux=1 in the overlay line\n",
	.options = "dEglm",
	.max_operands = 1,
	.run = map,
};
