/* SPDX-License-Identifier: GPL-2.0 */
/* Record the user's actions, so that "undo" can take them back. */
#ifndef PCFLCD_HISTORY_H
#define PCFLCD_HISTORY_H

#include "guess.h"

enum action_kind {
	ACTION_ANSWER,
	ACTION_YES,
	ACTION_NO,
	ACTION_REDO,
	ACTION_SKIP_REST,
};

struct action {
	enum action_kind kind;
	struct answer answer;	/* the new answer, or for ACTION_REDO the old answer */
};

struct history {
	struct answer_set start;	/* the answers before the first action */
	struct action *actions;
	unsigned int count;
};

const char *history_apply(struct history *history, struct guesser *guesser, struct action action);
bool history_undo(struct history *history, struct guesser *guesser);
void history_free(struct history *history);

#endif
