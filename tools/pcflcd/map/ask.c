// SPDX-License-Identifier: GPL-2.0
/* Puts a question on the glass and into words. */
#include <stdlib.h>

#include "ask.h"
#include "sketch.h"

/* A flag for each element. The caller frees them. */
static bool *lit_by(const struct guesser *guesser)
{
	const struct question *question = &guesser->question;
	bool *lit = xcalloc(pcflcd_elements(guesser->survey->cascade), sizeof(*lit));

	if (question->kind == ASK_ELEMENT)
		lit[question->element] = true;
	for (unsigned int i = 0; i < question->count; i++)
		lit[question->claims[i].answer.element] = question->claims[i].lit;

	return lit;
}

void ask_glass(const struct guesser *guesser, const struct lamp *lamp)
{
	bool *lit = lit_by(guesser);

	lamp_show(lamp, lit);
	free(lit);
}

/* Draws what the glass should show, or for a single element all that is known. */
void ask_picture(const struct guesser *guesser, const struct lines *lines)
{
	const struct question *question = &guesser->question;
	const struct survey *survey = guesser->survey;
	struct survey claimed;
	bool *lit;

	if (question->kind == ASK_ELEMENT)
		sketch("Known so far:", survey, lines, NULL);
	if (expects_blank(question))
		return;

	/* With the known digits around it, the picture keeps its size and its places. */
	survey_init(&claimed, survey->cascade);
	for (unsigned int i = 0; i < survey->count; i++)
		if (survey->answers[i].kind == ANSWER_SEGMENTS)
			survey_add(&claimed, &survey->answers[i]);
	for (unsigned int i = 0; i < question->count; i++)
		if (!claimed.known[question->claims[i].answer.element])
			survey_add(&claimed, &question->claims[i].answer);

	lit = lit_by(guesser);
	sketch(question->kind == ASK_GUESS ? "A guess:" : "A test:", &claimed, lines, lit);
	free(lit);
	survey_free(&claimed);
}

static void list_visible(const struct question *question)
{
	const char *separator = "Is just this lit: ";

	for (unsigned int i = 0; i < question->count; i++) {
		if (is_visible(&question->claims[i])) {
			printf("%s%s", separator, question->claims[i].answer.text);
			separator = "; ";
		}
	}
	putchar('?');
}

/* A person has the picture where a script gets a list. */
void ask_words(const struct guesser *guesser, bool interactive)
{
	const struct question *question = &guesser->question;
	const struct pcflcd_cascade *cascade = guesser->survey->cascade;

	if (question->kind == ASK_NO_MORE) {
		printf("That was all. Enter writes the overlay; or undo, redo, quit:");
		return;
	}

	printf("[%u/%u] ", umin(guesser->survey->count + 1, pcflcd_elements(cascade)),
	       pcflcd_elements(cascade));
	if (question->kind == ASK_ELEMENT) {
		printf("What is %u.%u?", question->element / cascade->mux,
		       question->element % cascade->mux);
		return;
	}

	if (expects_blank(question))
		printf("Is the glass blank?");
	else if (interactive)
		printf("Does the glass show all of this, and no more?");
	else
		list_visible(question);

	fputs(interactive ? " [y/n]" : "", stdout);
}
