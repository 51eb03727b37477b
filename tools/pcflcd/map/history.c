// SPDX-License-Identifier: GPL-2.0
/*
 * What the user has told the guesser, so that it can be taken back. The same moves
 * lead to the same question, so undoing one is making all the others again.
 */
#include <err.h>
#include <stdlib.h>

#include "history.h"

static const char *apply(struct guesser *guesser, const struct move *move)
{
	switch (move->kind) {
	case MOVE_TELL:
		return guesser_tell(guesser, &move->answer);
	case MOVE_YES:
	case MOVE_NO:
		guesser_judge(guesser, move->kind == MOVE_YES);
		break;
	case MOVE_FORGET:
		guesser_forget(guesser, move->answer.element);
		break;
	case MOVE_SKIP_REST:
		guesser_skip_rest(guesser);
		break;
	}

	return NULL;
}

/* Returns NULL, or why the move was not taken. */
const char *history_make(struct history *history, struct guesser *guesser, struct move move)
{
	const char *complaint;

	/* With no guessing, the answers are all the history there is. */
	if (!guesser->guessing)
		return apply(guesser, &move);

	if (!history->count) {
		survey_free(&history->start);
		survey_copy(&history->start, guesser->survey);
	}

	complaint = apply(guesser, &move);
	if (complaint)
		return complaint;

	history->moves = reallocarray(history->moves, history->count + 1, sizeof(move));
	if (!history->moves)
		errx(EXIT_FAILURE, "out of memory");
	history->moves[history->count++] = move;
	return NULL;
}

/* The guessed answers of an earlier run go together. */
static void forget_last(struct survey *survey)
{
	const bool guessed = survey_last(survey)->guessed;

	do {
		survey_forget(survey, survey_last(survey)->element);
	} while (guessed && survey->count && survey_last(survey)->guessed);
}

/* Fails if there is nothing to take back. */
bool history_undo(struct history *history, struct guesser *guesser)
{
	const struct guesser old = *guesser;

	if (history->count) {
		history->count--;
		survey_free(old.survey);
		survey_copy(old.survey, &history->start);
	} else if (old.survey->count) {
		forget_last(old.survey);
	} else {
		return false;
	}

	guesser_free(guesser);
	guesser_init(guesser, old.survey, old.guessing, old.digits);
	for (unsigned int i = 0; i < history->count; i++)
		apply(guesser, &history->moves[i]);

	return true;
}

void history_free(struct history *history)
{
	survey_free(&history->start);
	free(history->moves);
}
