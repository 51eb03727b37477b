// SPDX-License-Identifier: GPL-2.0
/*
 * The file that keeps the answers between runs. It is for people too: a line that
 * names the chips, then "OUTPUT.BACKPLANE ANSWER" for each answer, oldest first.
 */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "survey-file.h"

#define HEADING_SIZE	96
/* Follows an answer that the user only agreed to. */
#define GUESSED		" # guessed"

static char *make_heading(const struct cascade *cascade, char *heading)
{
	snprintf(heading, HEADING_SIZE, "pcflcd map: %s, %u outputs, mux rate %u",
		 cascade->model->name, cascade->outputs, cascade->mux);
	return heading;
}

/* Reads OUTPUT.BACKPLANE, and moves *text past it. */
unsigned int take_element(const struct cascade *cascade, const char **text)
{
	unsigned int output, backplane;

	if (!take_number(text, &output) || **text != '.')
		return NO_ELEMENT;

	++*text;
	if (!take_number(text, &backplane))
		return NO_ELEMENT;

	return cascade_element(cascade, output, backplane);
}

static bool cut_guessed(char *line)
{
	char *note = strstr(line, GUESSED);

	if (!note || strcmp(note, GUESSED))
		return false;

	*note = '\0';
	return true;
}

static const char *load_answer(struct survey *survey, char *line)
{
	const bool guessed = cut_guessed(line);
	const char *text = trim(line), *complaint;
	const unsigned int element = take_element(survey->cascade, &text);
	struct answer answer;

	if (element == NO_ELEMENT || (*text && !strspn(text, " \t")))
		return "a line starts with an OUTPUT.BACKPLANE of this display";

	complaint = answer_parse(&answer, skip_blanks(text));
	answer.element = element;
	answer.guessed = guessed;
	return complaint ?: survey_add(survey, &answer);
}

static void load(struct survey *survey, FILE *file, const char *path)
{
	char heading[HEADING_SIZE], *buffer = NULL;
	size_t size = 0;

	make_heading(survey->cascade, heading);
	if (getline(&buffer, &size, file) < 0 || !strstr(buffer, heading) ||
	    strcmp(trim(strstr(buffer, heading)), heading))
		errx(EXIT_FAILURE, "%s is for another display: it does not start with \"%s\"",
		     path, heading);

	for (unsigned int number = 2; getline(&buffer, &size, file) > 0; number++) {
		char *line = trim(buffer);
		const char *complaint;

		if (!*line || *line == '#')
			continue;

		complaint = load_answer(survey, line);
		if (complaint)
			errx(EXIT_FAILURE, "%s:%u: \"%.40s\": %s", path, number, line, complaint);
	}
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);

	free(buffer);
}

/* Returns whether the file was there. */
bool survey_load(struct survey *survey, const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file && errno == ENOENT)
		return false;
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	load(survey, file, path);
	fclose(file);
	return true;
}

void survey_save(const struct survey *survey, const char *path)
{
	FILE *file = replace_begin(path);
	unsigned int mux = survey->cascade->mux;
	char heading[HEADING_SIZE];

	fprintf(file, "%s\n", make_heading(survey->cascade, heading));
	for (unsigned int i = 0; i < survey->count; i++) {
		const struct answer *answer = &survey->answers[i];

		fprintf(file, "%u.%u %s%s\n", answer->element / mux, answer->element % mux,
			answer->text, answer->guessed ? GUESSED : "");
	}

	replace_commit(file, path);
}
