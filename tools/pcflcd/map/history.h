/* SPDX-License-Identifier: GPL-2.0 */
/* What the user has told the guesser, so that it can be taken back. */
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
	struct answer answer;	/* to tell or to forget */
};

struct history {
	struct answer_set start;	/* before the first move */
	struct action *actions;
	unsigned int count;
};

const char *history_apply(struct history *history, struct guesser *guesser, struct action action);
bool history_undo(struct history *history, struct guesser *guesser);
void history_free(struct history *history);

#endif
