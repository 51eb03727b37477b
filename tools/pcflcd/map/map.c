// SPDX-License-Identifier: GPL-2.0
/* pcflcd map: asks what each element is, and writes an overlay that says so. */
#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "lamp.h"
#include "overlay.h"
#include "survey.h"
#include "system.h"

enum verdict {
	GO_ON,
	WRITE,
	STOP,
	FAIL,
};

struct interview {
	struct survey survey;
	struct lamp lamp;
	unsigned int line_lengths[MAX_DIGITS];
	unsigned int line_count;
	bool interactive;
};

static const struct requirement mappable = {
	.met = lamp_present,
	.lacking = "has no glass to map",
};

static void parse_lines(struct interview *interview, const char *option)
{
	for (const char *p = option; interview->line_count < MAX_DIGITS; p++) {
		unsigned int *length = &interview->line_lengths[interview->line_count++];

		if (!take_number(&p, length) || !*length || *length > MAX_DIGITS)
			break;
		if (!*p)
			return;
		if (*p != ',')
			break;
	}

	errx(EXIT_USAGE, "--lines takes the digits in each line, such as 4,6, not \"%s\"", option);
}

/* A script does not see a complaint, and its later answers would all slip by one. */
static enum verdict refused(const struct interview *interview)
{
	return interview->interactive ? GO_ON : FAIL;
}

/* Says why, if the answers do not make a glass that the driver would take. */
static bool answers_are_whole(const struct interview *interview)
{
	unsigned int in_lines = 0, named = 0;
	struct glass glass;
	bool whole = false;

	survey_to_glass(&interview->survey, &glass);
	for (unsigned int i = 0; i < interview->line_count; i++)
		in_lines += interview->line_lengths[i];
	while (named < glass.digit_count && glass.digits[named].segments)
		named++;

	if (!glass.digit_count && !glass.icon_count)
		warnx("nothing was lit, so there is no glass to describe; check VLCD and the bias");
	else if (named < glass.digit_count)
		warnx("the answers go up to digit %u, but none names digit %u",
		      glass.digit_count, named + 1);
	else if (in_lines && in_lines != glass.digit_count)
		warnx("--lines adds up to %u digits, but the answers name %u",
		      in_lines, glass.digit_count);
	else
		whole = true;

	glass_free(&glass);
	return whole;
}

static enum verdict forget_last(struct interview *interview)
{
	struct survey *survey = &interview->survey;

	if (!survey->count) {
		warnx("there is no answer to undo");
		return refused(interview);
	}

	survey_forget(survey, survey->answers[survey->count - 1].element);
	return GO_ON;
}

static enum verdict forget_named(struct interview *interview, const char *text)
{
	struct survey *survey = &interview->survey;
	unsigned int element;

	text += strspn(text, " \t");
	element = survey_take_element(survey, &text);
	if (element == NO_ELEMENT || *text || !survey->answered[element]) {
		warnx("redo takes an OUTPUT.BACKPLANE that has an answer; see %s", survey->path);
		return refused(interview);
	}

	survey_forget(survey, element);
	return GO_ON;
}

static enum verdict take_answer(struct interview *interview, unsigned int element, const char *text)
{
	struct survey *survey = &interview->survey;
	const char *complaint = "every element has its answer";
	const struct answer *answer;

	if (element != NO_ELEMENT)
		complaint = survey_add(survey, element, text);
	if (complaint) {
		warnx("\"%.40s\": %s", text, complaint);
		return refused(interview);
	}

	/* Any word names an icon, so a slip of the finger needs to be seen. */
	answer = &survey->answers[survey->count - 1];
	if (interview->interactive && answer->kind == ANSWER_ICON)
		printf("  noted as the icon \"%s\"\n", answer->icon);

	return GO_ON;
}

static enum verdict obey(struct interview *interview, unsigned int element, const char *line)
{
	if (!strcasecmp(line, "quit"))
		return STOP;

	if (!strcasecmp(line, "done") || (element == NO_ELEMENT && !*line))
		return answers_are_whole(interview) ? WRITE : refused(interview);

	if (!strcasecmp(line, "help") || !strcmp(line, "?")) {
		fputs(answer_help, stderr);
		return GO_ON;
	}

	if (!strcasecmp(line, "undo"))
		return forget_last(interview);

	if (!strncasecmp(line, "redo", 4) && strchr(" \t", line[4]))
		return forget_named(interview, line + 4);

	return take_answer(interview, element, line);
}

static void ask(const struct interview *interview, unsigned int element)
{
	const struct survey *survey = &interview->survey;
	unsigned int mux = survey->cascade->mux;

	lamp_light(&interview->lamp, element);
	if (element == NO_ELEMENT)
		printf("That was all. Enter writes the overlay; or undo, redo, quit:");
	else
		printf("[%u/%u] What is %u.%u?", survey->count + 1, survey->cascade->elements,
		       element / mux, element % mux);

	/* A whole line tells a script that the element is lit. */
	putchar(interview->interactive ? ' ' : '\n');
	fflush(stdout);
}

static enum verdict hold_interview(struct interview *interview)
{
	enum verdict verdict = GO_ON;
	char *line = NULL;
	size_t size = 0;

	while (verdict == GO_ON) {
		unsigned int element = survey_next(&interview->survey);

		ask(interview, element);
		if (getline(&line, &size, stdin) >= 0) {
			verdict = obey(interview, element, trim(line));
			survey_save(&interview->survey);
		} else if (element == NO_ELEMENT && feof(stdin) && !interview->interactive) {
			verdict = obey(interview, element, "done");
		} else {
			fputs(interview->interactive ? "\n" : "", stdout);
			verdict = STOP;
		}
	}

	free(line);
	return verdict;
}

static void write_overlay(const struct interview *interview, const struct display *display,
			  const char *path, const char *stem)
{
	struct glass glass;

	survey_to_glass(&interview->survey, &glass);
	glass.line_count = interview->line_count;
	glass.line_lengths = xcalloc(glass.line_count, sizeof(*glass.line_lengths));
	memcpy(glass.line_lengths, interview->line_lengths,
	       glass.line_count * sizeof(*glass.line_lengths));
	overlay_write(path, display, &glass);

	printf("Wrote %s: %u digit%s, %u icon%s. On a Raspberry Pi, run\n", path,
	       glass.digit_count, glass.digit_count == 1 ? "" : "s",
	       glass.icon_count, glass.icon_count == 1 ? "" : "s");
	printf("  sudo dtc -@ -I dts -o %s/%s.dtbo %s\n", boot_overlays(), basename(stem), path);
	/* Ubuntu fills that folder anew for each kernel. */
	if (file_exists(KEPT_OVERLAYS, "."))
		printf("  sudo cp %s/%s.dtbo " KEPT_OVERLAYS "\n", boot_overlays(), basename(stem));
	printf("then put dtoverlay=%s in place of the display's line in config.txt.\n",
	       basename(stem));
	glass_free(&glass);
}

/* Ctrl-C only has to end the wait for an answer, so that the glass is blanked. */
static void interrupt(int signal)
{
	(void)signal;
}

static int map(const struct arguments *args)
{
	struct interview interview = { .interactive = isatty(STDIN_FILENO) };
	const char *path = args->operands[0] ?: "glass.dtso";
	struct survey *survey = &interview.survey;
	char stem[PATH_MAX], answers[PATH_MAX], *dot;
	struct display display;
	enum verdict verdict;
	struct glass glass;

	if (args->lines)
		parse_lines(&interview, args->lines);

	dot = strrchr(make_path(stem, "%s", path), '.');
	if (!dot || (strcmp(dot, ".dtso") && strcmp(dot, ".dts")))
		errx(EXIT_USAGE, "%s: an overlay's name must end in .dtso or .dts", path);
	*dot = '\0';

	display_select_one(&display, args->display, &mappable);
	glass_read(&glass, &display);
	if (!survey_open(survey, &glass.cascade, make_path(answers, "%s.answers", stem)) &&
	    !access(path, F_OK))
		errx(EXIT_FAILURE, "%s exists already; remove it or name another file", path);

	lamp_open(&interview.lamp, &display, &glass);
	survey_save(survey);
	if (interview.interactive)
		puts(answer_help);
	if (survey->count)
		fprintf(stderr, "Going on after the %u answers in %s.\n", survey->count, answers);

	sigaction(SIGINT, &(struct sigaction){ .sa_handler = interrupt, .sa_flags = SA_RESETHAND },
		  NULL);
	verdict = hold_interview(&interview);
	lamp_close(&interview.lamp);

	if (verdict == WRITE)
		write_overlay(&interview, &display, path, stem);
	else
		warnx("no overlay yet; the same command goes on from the answers in %s", answers);

	survey_free(survey);
	glass_free(&glass);
	return verdict == WRITE ? EXIT_SUCCESS : verdict == STOP ? EXIT_UNFINISHED : EXIT_FAILURE;
}

const struct command map_command = {
	.name = "map",
	.synopsis = " [-d DISPLAY] [--lines N,N...] [NAME.dtso]",
	.summary = "Find out how unknown glass is wired, and write its overlay",
	.help = "Lights one element at a time and asks what it is: 2a, 3dp, 4:, an icon's name,\n"
		"or nothing. The answers are kept in NAME.answers, so the same command resumes.\n"
		"NAME is \"glass\" unless given. Answer \"help\" for more.\n\n"
		"  -d, --display DISPLAY  which one, such as 1-0038, if there are several\n"
		"  -l, --lines N,N...     the digits in each line, if there are several lines\n",
	.options = "dl",
	.max_operands = 1,
	.run = map,
};
