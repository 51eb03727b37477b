// SPDX-License-Identifier: GPL-2.0
/*
 * Load and save the .answers file, which keeps the answers between runs. Users may edit the
 * file. It has a heading that names the chip, then one line for each answer, oldest first:
 *
 *   pcflcd map: pcf8576, 40 outputs, mux rate 4
 *   0.0 1a
 *   2.0 2a # guessed
 */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "answer-file.h"
#include "utf8.h"

#define HEADING_SIZE	96
#define HEADING_START	"pcflcd map: "
/* This note follows an answer that the tool guessed and the user confirmed. */
#define GUESSED		" # guessed"
/* This line ends a file whose answers started from a description. */
#define EDIT_NOTE	"# Resume with --edit."

static char *make_heading(const struct answer_set *answers, char *heading)
{
	snprintf(heading, HEADING_SIZE, HEADING_START "%s, %u outputs, mux rate %u",
		 answers->chip, answers->cascade->n_outputs, answers->cascade->mux);
	return heading;
}

/*
 * Parse OUTPUT.BACKPLANE, such as "19.2", advance *text past it, and return the element's
 * number. Return PCFLCD_NO_ELEMENT if the text is malformed or the display has no such element.
 */
unsigned int take_element(const struct pcflcd_cascade *cascade, const char **text)
{
	unsigned int output, backplane;

	if (!take_number(text, &output) || **text != '.')
		return PCFLCD_NO_ELEMENT;

	++*text;
	if (!take_number(text, &backplane) || output >= cascade->n_outputs ||
	    backplane >= cascade->mux)
		return PCFLCD_NO_ELEMENT;

	return output * cascade->mux + backplane;
}

static bool cut_guessed_note(char *line)
{
	char *note = strstr(line, GUESSED);

	if (!note || strcmp(note, GUESSED))
		return false;

	*note = '\0';
	return true;
}

static const char *load_answer(struct answer_set *answers, char *line)
{
	const bool guessed = cut_guessed_note(line);
	const char *text = trim(line), *error;
	const unsigned int element = take_element(answers->cascade, &text);
	struct answer answer;

	if (element == PCFLCD_NO_ELEMENT || (*text && *text != ' '))
		return "the line must start with an OUTPUT.BACKPLANE that this display has";

	error = answer_parse(&answer, skip_blanks(text));
	if (error)
		return error;

	answer.element = element;
	answer.guessed = guessed;
	return answers_add(answers, &answer);
}

/*
 * Split the first line off *text, and leave *text pointing at the second line. A line may end
 * in LF, CR LF or CR. The returned line is edited in place: tabs and Unicode spaces become
 * ASCII spaces, and white space is removed from both ends.
 */
static char *take_line(char **text)
{
	char *line = *text, *end = line + strcspn(line, "\r\n");

	*text = end;
	if (**text == '\r')
		++*text;
	if (**text == '\n')
		++*text;

	*end = '\0';
	return trim(normalise_blanks(line));
}

/*
 * Return true if @line is the heading that an .answers file for this display must start with.
 * Return false if @line is a comment or is empty. Exit with an error for any other line.
 */
static bool is_heading(const struct answer_set *answers, const char *line, const char *path)
{
	const char *found = strstr(line, HEADING_START);
	char heading[HEADING_SIZE];

	make_heading(answers, heading);
	if (found && !strcmp(found, heading))
		return true;
	if (!*line || *line == '#')
		return false;

	if (found)
		errx(EXIT_FAILURE, "%s is for another display: it does not start with \"%s\"",
		     path, heading);
	errx(EXIT_FAILURE, "%s has no heading; add the line \"%s\" above the answers", path,
	     heading);
}

static bool load(struct answer_set *answers, char *text, const char *path)
{
	bool has_heading = false;

	for (unsigned int number = 1; *text; number++) {
		char *line = take_line(&text);
		const char *error = NULL;

		if (!has_heading) {
			has_heading = is_heading(answers, line, path);
			if (has_heading)
				answers_clear(answers);
		} else if (*line && *line != '#') {
			error = load_answer(answers, line);
		}
		if (error)
			errx(EXIT_FAILURE, "%s:%u: \"%.40s\": %s", path, number, line, error);
	}

	return has_heading;
}

/*
 * Replace @answers with those in the file at @path. Return false, and change nothing, if the file
 * is missing or has nothing but comments and empty lines. Exit if the file is not valid.
 */
bool answers_load(struct answer_set *answers, const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size = 0;
	ssize_t length;
	bool found;

	if (!file && errno == ENOENT)
		return false;
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	/* A text file has no NUL byte, so reading up to the first NUL reads the whole file. */
	length = getdelim(&text, &size, '\0', file);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);
	if (length > 0 && !text[length - 1])
		errx(EXIT_FAILURE, "%s has a NUL byte, as UTF-16 does; save it as UTF-8", path);

	/* Other answers would silently take the place of the description. */
	if (length > 0 && answers->edit && !strstr(text, EDIT_NOTE))
		errx(EXIT_FAILURE, "%s is not from --edit; remove it or name another overlay",
		     path);

	found = length > 0 && load(answers, text, path);
	free(text);
	fclose(file);
	return found;
}

/* Replace the file at @path. @comment is put at its end, and is empty or a whole line. */
void answers_save(const struct answer_set *answers, const char *path, const char *comment)
{
	FILE *file = replace_begin(path);
	unsigned int mux = answers->cascade->mux;
	char heading[HEADING_SIZE];

	fprintf(file, "%s\n", make_heading(answers, heading));
	for (unsigned int i = 0; i < answers->count; i++) {
		const struct answer *answer = &answers->list[i];

		fprintf(file, "%u.%u %s%s\n", answer->element / mux, answer->element % mux,
			answer->text, answer->guessed ? GUESSED : "");
	}
	if (answers->edit)
		fputs(EDIT_NOTE "\n", file);
	fputs(comment, file);

	replace_commit(file, path);
}
