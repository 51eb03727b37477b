// SPDX-License-Identifier: GPL-2.0
/* The guesser against someone who looks at a wiring, with no dialogue between them. */
#include <err.h>
#include <string.h>

#include "play.h"

void game_start(struct game *game, const struct wiring *wiring)
{
	*game = (struct game){
		.wiring = wiring,
		.cascade.n_outputs = wiring->outputs,
		.cascade.mux = wiring->mux,
	};
	survey_init(&game->survey, &game->cascade);
	guesser_init(&game->guesser, &game->survey, true, 0);
}

/* The right answer to the question */
struct move game_truth(const struct game *game)
{
	static char seen[SIGHT_SIZE], expected[SIGHT_SIZE];
	const struct question *question = &game->guesser.question;
	struct move move = { .kind = MOVE_TELL };
	bool lit[MAX_ELEMENTS] = {};

	if (question->kind == ASK_ELEMENT) {
		if (answer_parse(&move.answer, game->wiring->name[question->element]))
			errx(1, "\"%s\" is no answer", game->wiring->name[question->element]);
		return move;
	}

	*expected = '\0';
	for (unsigned int i = 0; i < question->count; i++) {
		const struct claim *claim = &question->claims[i];

		lit[claim->answer.element] = claim->lit;
		if (is_visible(claim))
			sight_add(expected, claim->answer.text);
	}

	look(seen, game->wiring, lit);
	return (struct move){ .kind = same_sight(seen, expected) ? MOVE_YES : MOVE_NO };
}

void game_move(struct game *game, struct move move)
{
	const char *complaint;

	game->asked[game->guesser.question.kind]++;
	if (game->answers++ > 3 * pcflcd_elements(&game->cascade) + 50)
		errx(1, "the questions do not end");

	complaint = history_make(&game->history, &game->guesser, move);
	if (complaint)
		errx(1, "\"%s\": %s", move.answer.text, complaint);
}

/* Answers truly to the end. Returns whether the survey then is the wiring. */
bool game_finish(struct game *game)
{
	while (game->guesser.question.kind != ASK_NO_MORE)
		game_move(game, game_truth(game));

	for (unsigned int i = 0; i < pcflcd_elements(&game->cascade); i++)
		if (!game->survey.known[i] ||
		    strcmp(game->survey.known[i]->text, *game->wiring->name[i] ?
							game->wiring->name[i] : "-"))
			return false;

	return true;
}

void game_free(struct game *game)
{
	history_free(&game->history);
	guesser_free(&game->guesser);
	survey_free(&game->survey);
}
