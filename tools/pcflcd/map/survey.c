// SPDX-License-Identifier: GPL-2.0
/* The answers so far: one at most for each element, and none against another. */
#include <stdlib.h>

#include "survey.h"

void survey_init(struct survey *survey, const struct pcflcd_cascade *cascade)
{
	*survey = (struct survey){
		.cascade = cascade,
		.answers = xcalloc(pcflcd_elements(cascade), sizeof(*survey->answers)),
		.known = xcalloc(pcflcd_elements(cascade), sizeof(*survey->known)),
	};
}

static void append(struct survey *survey, const struct answer *answer)
{
	survey->known[answer->element] = &survey->answers[survey->count];
	survey->answers[survey->count++] = *answer;
}

void survey_copy(struct survey *copy, const struct survey *survey)
{
	survey_init(copy, survey->cascade);
	copy->chip = survey->chip;
	for (unsigned int i = 0; i < survey->count; i++)
		append(copy, &survey->answers[i]);
}

void survey_free(struct survey *survey)
{
	free(survey->answers);
	free(survey->known);
}

const struct answer *survey_last(const struct survey *survey)
{
	return survey->count ? &survey->answers[survey->count - 1] : NULL;
}

/*
 * An answer that leaves no room for @answer, or NULL. It is a guessed one only if all are.
 * A mark may have two elements.
 */
const struct answer *survey_rival(const struct survey *survey, const struct answer *answer)
{
	unsigned int taken = ~ANSWER_ANY_MARK;
	const struct answer *rival = NULL;

	for (unsigned int i = 0; i < survey->count && (!rival || rival->guessed); i++) {
		const struct answer *other = &survey->answers[i];

		if (!answers_overlap(answer, other))
			continue;
		if (answer->kind == ANSWER_ICON || answer->segments & other->segments & taken)
			rival = other;
		taken |= other->segments;
	}

	return rival;
}

/* The highest number of a digit in any answer */
unsigned int survey_digits(const struct survey *survey)
{
	unsigned int digits = 0;

	for (unsigned int i = 0; i < survey->count; i++)
		if (survey->answers[i].kind == ANSWER_SEGMENTS)
			digits = umax(digits, survey->answers[i].digit + 1);

	return digits;
}

bool survey_has_guessed_digits(const struct survey *survey)
{
	for (unsigned int i = 0; i < survey->count; i++)
		if (is_guessed_segment(&survey->answers[i]))
			return true;

	return false;
}

/* Returns NULL, or why the answer was not taken. */
const char *survey_add(struct survey *survey, const struct answer *answer)
{
	const struct answer *rival = survey_rival(survey, answer);
	const unsigned int mux = survey->cascade->mux;

	if (survey->known[answer->element])
		return "this element has an answer already";

	if (rival) {
		snprintf(survey->complaint, sizeof(survey->complaint),
			 "\"%s\" was the answer for %u.%u%s", rival->text,
			 rival->element / mux, rival->element % mux,
			 answer->kind == ANSWER_ICON && !*answer->unit ?
			 "; number the steps of a bar" : "; redo that if it was wrong");
		return survey->complaint;
	}

	append(survey, answer);
	return NULL;
}

void survey_forget(struct survey *survey, unsigned int element)
{
	const unsigned int count = survey->count;

	survey->known[element] = NULL;
	survey->count = 0;
	for (unsigned int i = 0; i < count; i++)
		if (survey->answers[i].element != element)
			append(survey, &survey->answers[i]);
}
