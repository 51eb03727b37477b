/* SPDX-License-Identifier: GPL-2.0 */
/* What the user has told the guesser, so that it can be taken back. */
#ifndef PCFLCD_HISTORY_H
#define PCFLCD_HISTORY_H

#include "guess.h"

enum move_kind {
	MOVE_TELL,
	MOVE_YES,
	MOVE_NO,
	MOVE_FORGET,
	MOVE_SKIP_REST,
};

struct move {
	enum move_kind kind;
	struct answer answer;	/* to tell or to forget */
};

struct history {
	struct survey start;	/* before the first move */
	struct move *moves;
	unsigned int count;
};

const char *history_make(struct history *history, struct guesser *guesser, struct move move);
bool history_undo(struct history *history, struct guesser *guesser);
void history_free(struct history *history);

#endif
