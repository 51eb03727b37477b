/* SPDX-License-Identifier: GPL-2.0 */
/* The guesser against someone who looks at a wiring, with no dialogue between them. */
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
	unsigned int asked[ASK_TEST + 1];
	unsigned int n_replies;
};

void game_start(struct game *game, const struct wiring *wiring);
struct action game_true_reply(const struct game *game);
void game_apply(struct game *game, struct action action);
bool game_finish(struct game *game);
void game_free(struct game *game);

#endif
