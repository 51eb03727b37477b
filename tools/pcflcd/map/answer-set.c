// SPDX-License-Identifier: GPL-2.0
/*
 * The answers that have been given so far. An element has at most one answer, and no two
 * answers name the same segment or icon.
 */
#include <stdlib.h>

#include "answer-set.h"

void answers_init(struct answer_set *answers, const struct pcflcd_cascade *cascade)
{
	*answers = (struct answer_set){
		.cascade = cascade,
		.list = xcalloc(pcflcd_elements(cascade), sizeof(*answers->list)),
		.by_element = xcalloc(pcflcd_elements(cascade), sizeof(*answers->by_element)),
	};
}

static void append(struct answer_set *answers, const struct answer *answer)
{
	answers->by_element[answer->element] = &answers->list[answers->count];
	answers->list[answers->count++] = *answer;
}

void answers_copy(struct answer_set *copy, const struct answer_set *answers)
{
	answers_init(copy, answers->cascade);
	copy->chip = answers->chip;
	copy->edit = answers->edit;
	copy->described = answers->described;
	for (unsigned int i = 0; i < answers->count; i++)
		append(copy, &answers->list[i]);
}

void answers_clear(struct answer_set *answers)
{
	while (answers->count)
		answers->by_element[answers->list[--answers->count].element] = NULL;
}

void answers_free(struct answer_set *answers)
{
	free(answers->list);
	free(answers->by_element);
}

/* Return the newest answer, or NULL if the set is empty. */
const struct answer *answers_last(const struct answer_set *answers)
{
	return answers->count ? &answers->list[answers->count - 1] : NULL;
}

/*
 * Return an existing answer that names the same segment or icon as @answer, or NULL. If there
 * are several, prefer one that the user typed to one that the tool guessed. A colon, sign or
 * leading point can have two elements, such as the dots of a colon, so only a third answer that
 * names it is a conflict.
 */
const struct answer *answers_find_conflict(const struct answer_set *answers,
					   const struct answer *answer)
{
	/* The bits of answer.segments that no further answer may name */
	unsigned int full = ~ANSWER_ANY_MARK;
	const struct answer *conflict = NULL;

	for (unsigned int i = 0; i < answers->count && (!conflict || conflict->guessed); i++) {
		const struct answer *other = &answers->list[i];

		if (!answer_overlaps(answer, other))
			continue;
		if (answer->kind == ANSWER_ICON || (answer->segments & other->segments & full))
			conflict = other;
		full |= other->segments;
	}

	return conflict;
}

/* Return the oldest answer that names the same segment, mark or icon as @answer, or NULL. */
const struct answer *answers_find(const struct answer_set *answers, const struct answer *answer)
{
	for (unsigned int i = 0; i < answers->count; i++)
		if (answer_overlaps(answer, &answers->list[i]))
			return &answers->list[i];

	return NULL;
}

/* Return the highest digit number in any answer, counting from 1. */
unsigned int answers_count_digits(const struct answer_set *answers)
{
	unsigned int digits = 0;

	for (unsigned int i = 0; i < answers->count; i++)
		if (answers->list[i].kind == ANSWER_SEGMENTS)
			digits = umax(digits, answers->list[i].digit + 1);

	return digits;
}

bool answers_have_guessed_segment(const struct answer_set *answers)
{
	for (unsigned int i = 0; i < answers->count; i++)
		if (is_guessed_segment(&answers->list[i]))
			return true;

	return false;
}

/* Add a copy of @answer. Return NULL, or a message that says why the answer was refused. */
const char *answers_add(struct answer_set *answers, const struct answer *answer)
{
	const struct answer *conflict = answers_find_conflict(answers, answer);
	const unsigned int mux = answers->cascade->mux;

	if (answers->by_element[answer->element])
		return "this element already has an answer";

	if (conflict) {
		const bool may_be_bar = answer->kind == ANSWER_ICON && !*answer->unit;

		snprintf(answers->error, sizeof(answers->error),
			 "\"%s\" was the answer for %u.%u%s", conflict->text,
			 conflict->element / mux, conflict->element % mux,
			 may_be_bar ? "; number the steps of a bar, as in \"signal 2\"" :
				      "; if that was wrong, use \"redo\" on that element");
		return answers->error;
	}

	append(answers, answer);
	return NULL;
}

/*
 * Remove the answer for @element. Later answers move one place towards the start of the list,
 * so pointers to them go stale.
 */
void answers_remove(struct answer_set *answers, unsigned int element)
{
	const unsigned int count = answers->count;

	answers->by_element[element] = NULL;
	answers->count = 0;
	for (unsigned int i = 0; i < count; i++)
		if (answers->list[i].element != element)
			append(answers, &answers->list[i]);
}
