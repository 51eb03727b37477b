// SPDX-License-Identifier: GPL-2.0
/* Puts a question on the glass and into words. */
#include <stdlib.h>

#include "ask.h"
#include "sketch.h"

/* A flag for each element. The caller frees them. */
static bool *lit_elements(const struct guesser *guesser)
{
	const struct question *question = &guesser->question;
	bool *lit = xcalloc(pcflcd_elements(guesser->answers->cascade), sizeof(*lit));

	if (question->kind == ASK_ELEMENT)
		lit[question->element] = true;
	for (unsigned int i = 0; i < question->count; i++)
		lit[question->claims[i].answer.element] = question->claims[i].lit;

	return lit;
}

void light_question(const struct guesser *guesser, const struct lighting *lighting)
{
	bool *lit = lit_elements(guesser);

	lighting_show(lighting, lit);
	free(lit);
}

/* Draws what the glass should show, or for a single element all that is known. */
void draw_question(const struct guesser *guesser, const struct lines *lines)
{
	const struct question *question = &guesser->question;
	const struct answer_set *answers = guesser->answers;
	struct answer_set claimed;
	bool *lit;

	if (question->kind == ASK_ELEMENT)
		sketch("Known so far:", answers, lines, NULL);
	if (expects_blank(question))
		return;

	/* With the known digits around it, the picture keeps its size and its places. */
	answers_init(&claimed, answers->cascade);
	for (unsigned int i = 0; i < answers->count; i++)
		if (answers->list[i].kind == ANSWER_SEGMENTS)
			answers_add(&claimed, &answers->list[i]);
	for (unsigned int i = 0; i < question->count; i++)
		if (!claimed.by_element[question->claims[i].answer.element])
			answers_add(&claimed, &question->claims[i].answer);

	lit = lit_elements(guesser);
	sketch(question->kind == ASK_DIGITS ? "A guess:" : "A test:", &claimed, lines, lit);
	free(lit);
	answers_free(&claimed);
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
void print_question(const struct guesser *guesser, bool interactive)
{
	const struct question *question = &guesser->question;
	const struct pcflcd_cascade *cascade = guesser->answers->cascade;

	if (question->kind == ASK_NO_MORE) {
		printf("That was all. Enter writes the overlay; or undo, redo, quit:");
		return;
	}

	printf("[%u/%u] ", umin(guesser->answers->count + 1, pcflcd_elements(cascade)),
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
