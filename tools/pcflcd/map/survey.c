// SPDX-License-Identifier: GPL-2.0
/*
 * The answers so far. Their file is for people too: a line that names the
 * chips, then "OUTPUT.BACKPLANE ANSWER" for each answer, oldest first.
 */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "survey.h"

#define HEADING_SIZE	96

static char *make_heading(const struct cascade *cascade, char *heading)
{
	snprintf(heading, HEADING_SIZE, "pcflcd map: %s, %u outputs, mux rate %u",
		 cascade->model->name, cascade->outputs, cascade->mux);
	return heading;
}

/* Reads OUTPUT.BACKPLANE, and moves *text past it. */
unsigned int survey_take_element(const struct survey *survey, const char **text)
{
	unsigned int output, backplane;

	if (!take_number(text, &output) || **text != '.')
		return NO_ELEMENT;

	++*text;
	if (!take_number(text, &backplane))
		return NO_ELEMENT;

	return cascade_element(survey->cascade, output, backplane);
}

/* Gives NO_ELEMENT when all are answered. */
unsigned int survey_next(const struct survey *survey)
{
	for (unsigned int i = 0; i < survey->cascade->elements; i++)
		if (!survey->answered[i])
			return i;

	return NO_ELEMENT;
}

/* Returns NULL, or why the answer was not taken. */
const char *survey_add(struct survey *survey, unsigned int element, const char *text)
{
	unsigned int mux = survey->cascade->mux;
	const char *complaint;
	struct answer answer;

	if (survey->answered[element])
		return "this element has an answer already";

	complaint = answer_parse(&answer, text);
	if (complaint)
		return complaint;

	for (unsigned int i = 0; i < survey->count; i++) {
		const struct answer *other = &survey->answers[i];

		if (!answers_clash(&answer, other))
			continue;

		snprintf(survey->complaint, sizeof(survey->complaint),
			 "\"%s\" was the answer for %u.%u%s", other->text,
			 other->element / mux, other->element % mux,
			 answer.kind == ANSWER_ICON ? "; number the steps of a bar" : "");
		return survey->complaint;
	}

	answer.element = element;
	survey->answers[survey->count++] = answer;
	survey->answered[element] = true;
	return NULL;
}

void survey_forget(struct survey *survey, unsigned int element)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < survey->count; i++)
		if (survey->answers[i].element != element)
			survey->answers[kept++] = survey->answers[i];

	survey->count = kept;
	survey->answered[element] = false;
}

static const char *load_answer(struct survey *survey, const char *line)
{
	unsigned int element = survey_take_element(survey, &line);

	if (element == NO_ELEMENT || (*line && !strspn(line, " \t")))
		return "a line starts with an OUTPUT.BACKPLANE of this display";

	return survey_add(survey, element, line + strspn(line, " \t"));
}

static void load(struct survey *survey, FILE *file)
{
	char heading[HEADING_SIZE], *buffer = NULL;
	size_t size = 0;

	make_heading(survey->cascade, heading);
	if (getline(&buffer, &size, file) < 0 || !strstr(buffer, heading) ||
	    strcmp(trim(strstr(buffer, heading)), heading))
		errx(EXIT_FAILURE, "%s is for another display: it does not start with \"%s\"",
		     survey->path, heading);

	for (unsigned int number = 2; getline(&buffer, &size, file) > 0; number++) {
		const char *line = trim(buffer), *complaint;

		if (!*line || *line == '#')
			continue;

		complaint = load_answer(survey, line);
		if (complaint)
			errx(EXIT_FAILURE, "%s:%u: \"%.40s\": %s", survey->path, number, line,
			     complaint);
	}
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", survey->path);

	free(buffer);
}

/* Returns whether the file was there. */
bool survey_open(struct survey *survey, const struct cascade *cascade, const char *path)
{
	FILE *file;

	*survey = (struct survey){
		.cascade = cascade,
		.answers = xcalloc(cascade->elements, sizeof(*survey->answers)),
		.answered = xcalloc(cascade->elements, sizeof(*survey->answered)),
	};

	file = fopen(make_path(survey->path, "%s", path), "r");
	if (!file && errno == ENOENT)
		return false;
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	load(survey, file);
	fclose(file);
	return true;
}

void survey_save(const struct survey *survey)
{
	FILE *file = replace_begin(survey->path);
	unsigned int mux = survey->cascade->mux;
	char heading[HEADING_SIZE];

	fprintf(file, "%s\n", make_heading(survey->cascade, heading));
	for (unsigned int i = 0; i < survey->count; i++) {
		const struct answer *answer = &survey->answers[i];

		fprintf(file, "%u.%u %s\n", answer->element / mux, answer->element % mux,
			answer->text);
	}

	replace_commit(file, survey->path);
}

void survey_free(struct survey *survey)
{
	free(survey->answers);
	free(survey->answered);
}

static void add_segments(struct glass *glass, const struct answer *answer)
{
	struct digit *digit = &glass->digits[answer->digit];

	while (glass->digit_count <= answer->digit)
		digit_init(&glass->digits[glass->digit_count++], 0);

	digit->segments = umax(digit->segments, answer->style);
	for (unsigned int i = 0; i < SEG_COUNT; i++)
		if (answer->segments & BIT(i))
			digit->element[i] = answer->element;
	if (answer->segments & ANSWER_COLON)
		digit->marks[MARK_COLON] = (struct mark){ 1, { answer->element } };
}

static void add_step(struct glass *glass, const struct answer *answer)
{
	struct icon *icon = glass->icons;

	while (icon->element && strcmp(icon->name, answer->icon))
		icon++;

	if (!icon->element) {
		snprintf(icon->name, sizeof(icon->name), "%s", answer->icon);
		icon->element = xcalloc(MAX_STEPS, sizeof(*icon->element));
		glass->icon_count++;
	}
	icon->element[icon->steps++] = answer->element;
}

/* A digit that no answer names has 0 segments. The lines are left to the caller. */
void survey_to_glass(const struct survey *survey, struct glass *glass)
{
	const struct answer *answer, *end = survey->answers + survey->count;

	*glass = (struct glass){
		.cascade = *survey->cascade,
		.digits = xcalloc(MAX_DIGITS, sizeof(*glass->digits)),
		.icons = xcalloc(survey->count, sizeof(*glass->icons)),
	};

	for (answer = survey->answers; answer < end; answer++)
		if (answer->kind == ANSWER_SEGMENTS)
			add_segments(glass, answer);

	for (unsigned int step = 1; step <= MAX_STEPS; step++)
		for (answer = survey->answers; answer < end; answer++)
			if (answer->kind == ANSWER_ICON && answer->step == step)
				add_step(glass, answer);
}
