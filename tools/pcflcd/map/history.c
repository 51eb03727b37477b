// SPDX-License-Identifier: GPL-2.0
/*
 * Record the user's actions, so that "undo" can take them back. The guesser is
 * deterministic: the same actions always lead to the same question. Undo therefore restarts
 * the guesser and replays every action except the last.
 */
#include <err.h>
#include <stdlib.h>

#include "history.h"

static const char *apply(struct guesser *guesser, const struct action *action)
{
	switch (action->kind) {
	case ACTION_ANSWER:
		return guesser_take_answer(guesser, &action->answer);
	case ACTION_YES:
	case ACTION_NO:
		guesser_take_yes_no(guesser, action->kind == ACTION_YES);
		break;
	case ACTION_REDO:
		guesser_redo(guesser, action->answer.element);
		break;
	case ACTION_SKIP_REST:
		guesser_skip_rest(guesser);
		break;
	}

	return NULL;
}

/*
 * Pass @action to the guesser and record it. Return NULL, or a message that says why the
 * action was refused.
 */
const char *history_apply(struct history *history, struct guesser *guesser, struct action action)
{
	const char *error;

	/* If guessing is off, record nothing: undo then just removes the newest answer. */
	if (!guesser->guessing)
		return apply(guesser, &action);

	if (!history->count) {
		answers_free(&history->start);
		answers_copy(&history->start, guesser->answers);
	}

	error = apply(guesser, &action);
	if (error)
		return error;

	history->actions = reallocarray(history->actions, history->count + 1, sizeof(action));
	if (!history->actions)
		errx(EXIT_FAILURE, "out of memory");
	history->actions[history->count++] = action;
	return NULL;
}

/*
 * Remove the newest answer. If the tool guessed it, also remove the guessed answers directly
 * before it. One yes from the user confirms many guessed answers, and the .answers file of an
 * earlier run does not say which of them were confirmed together.
 */
static void forget_last(struct answer_set *answers)
{
	const bool guessed = answers_last(answers)->guessed;

	do {
		answers_remove(answers, answers_last(answers)->element);
	} while (guessed && answers->count && answers_last(answers)->guessed);
}

/*
 * Undo the last action, or remove the newest answer if no action is recorded. Return false
 * if there is nothing to undo.
 */
bool history_undo(struct history *history, struct guesser *guesser)
{
	const struct guesser old = *guesser;

	if (history->count) {
		history->count--;
		answers_free(old.answers);
		answers_copy(old.answers, &history->start);
	} else if (old.answers->count) {
		forget_last(old.answers);
	} else {
		return false;
	}

	guesser_free(guesser);
	guesser_init(guesser, old.answers, old.guessing, old.max_digits);
	for (unsigned int i = 0; i < history->count; i++)
		apply(guesser, &history->actions[i]);

	return true;
}

void history_free(struct history *history)
{
	answers_free(&history->start);
	free(history->actions);
}
