/* SPDX-License-Identifier: GPL-2.0 */
/* The dialogue of "pcflcd map": ask each question, read the reply and act on it. */
#ifndef PCFLCD_DIALOGUE_H
#define PCFLCD_DIALOGUE_H

#include "describe.h"
#include "lighting.h"
#include "prompt.h"

/* The inputs of one run of "pcflcd map" */
struct session {
	struct answer_set *answers;
	const char *answers_path;	/* the .answers file */
	const struct lighting *lighting;
	struct lines lines;		/* from --lines */
	struct lines node_lines;	/* from the display's current device tree node */
	bool resumed;			/* the answers come from the .answers file */
	bool guess;			/* --guess: guess even if the input is not a terminal */
};

const struct lines *session_lines(const struct session *session);
enum dialogue_status run_dialogue(const struct session *session);

#endif
