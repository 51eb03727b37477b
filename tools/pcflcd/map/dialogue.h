/* SPDX-License-Identifier: GPL-2.0 */
/* The dialogue of "map": reads each reply, and does what it says. */
#ifndef PCFLCD_DIALOGUE_H
#define PCFLCD_DIALOGUE_H

#include "describe.h"
#include "lighting.h"
#include "prompt.h"

struct session {
	struct answer_set *answers;
	const char *answers_path;		/* of its file */
	const struct lighting *lighting;
	struct lines lines;		/* from the command line */
	struct lines node_lines;	/* from the display's node */
	bool guess;			/* even for a script */
};

const struct lines *session_lines(const struct session *session);
enum dialogue_status run_dialogue(const struct session *session);

#endif
