// SPDX-License-Identifier: GPL-2.0
/* Present a question: light the glass, draw the picture and print the words. */
#include <stdlib.h>

#include "ask.h"
#include "sketch.h"

/* Return one flag for each element, set if the question lights it. The caller frees the array. */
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

/*
 * For a yes/no question, draw on the terminal what the glass should be showing, unless the
 * glass should be blank. For a question about a single element, draw the segments and icons
 * that the user has identified so far.
 */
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

	/*
	 * Include the digits that are already known, unlit. The drawing then keeps its size, and
	 * each digit its position, from one question to the next.
	 */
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

/*
 * Print the question without a newline. A person compares the glass with the drawing from
 * draw_question(). A script gets no drawing, so its question lists what should be lit.
 */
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
