/* SPDX-License-Identifier: GPL-2.0 */
/* Run the guesser against a simulated user who knows the wiring, without the dialogue. */
#ifndef PLAY_H
#define PLAY_H

#include "map/history.h"
#include "wiring.h"

struct game {
	const struct wiring *wiring;
	struct pcflcd_cascade cascade;
	struct answer_set answers;
	struct guesser guesser;
	struct history history;
	unsigned int asked[ASK_TEST + 1];	/* the number of questions of each kind */
	unsigned int n_replies;
};

void game_start(struct game *game, const struct wiring *wiring);
struct action game_true_reply(const struct game *game);
void game_apply(struct game *game, struct action action);
bool game_finish(struct game *game);
void game_free(struct game *game);

#endif
