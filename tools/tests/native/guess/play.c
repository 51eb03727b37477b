// SPDX-License-Identifier: GPL-2.0
/* Run the guesser against a simulated user who knows the wiring, without the dialogue. */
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
	answers_init(&game->answers, &game->cascade);
	guesser_init(&game->guesser, &game->answers, true, 0);
}

/* Return the correct reply to the current question. */
struct action game_true_reply(const struct game *game)
{
	static char seen[SIGHT_SIZE], expected[SIGHT_SIZE];
	const struct question *question = &game->guesser.question;
	struct action action = { .kind = ACTION_ANSWER };
	bool lit[MAX_ELEMENTS] = {};

	if (question->kind == ASK_ELEMENT) {
		if (answer_parse(&action.answer, game->wiring->name[question->element]))
			errx(1, "\"%s\" is no answer", game->wiring->name[question->element]);
		return action;
	}

	*expected = '\0';
	for (unsigned int i = 0; i < question->count; i++) {
		const struct claim *claim = &question->claims[i];

		lit[claim->answer.element] = claim->lit;
		if (is_visible(claim))
			sight_add(expected, claim->answer.text);
	}

	look(seen, game->wiring, lit);
	return (struct action){ .kind = same_sight(seen, expected) ? ACTION_YES : ACTION_NO };
}

void game_apply(struct game *game, struct action action)
{
	const char *error;

	game->asked[game->guesser.question.kind]++;
	if (game->n_replies++ > 3 * pcflcd_elements(&game->cascade) + 50)
		errx(1, "the questions do not end");

	error = history_apply(&game->history, &game->guesser, action);
	if (error)
		errx(1, "\"%s\": %s", action.answer.text, error);
}

/* Answer all remaining questions correctly. Return whether the answers then match the wiring. */
bool game_finish(struct game *game)
{
	while (game->guesser.question.kind != ASK_NO_MORE)
		game_apply(game, game_true_reply(game));

	for (unsigned int i = 0; i < pcflcd_elements(&game->cascade); i++)
		if (!game->answers.by_element[i] ||
		    strcmp(game->answers.by_element[i]->text, *game->wiring->name[i] ?
							game->wiring->name[i] : "-"))
			return false;

	return true;
}

void game_free(struct game *game)
{
	history_free(&game->history);
	guesser_free(&game->guesser);
	answers_free(&game->answers);
}
