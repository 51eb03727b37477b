/* SPDX-License-Identifier: GPL-2.0 */
/* One question and one line in reply, for a person or for a script. */
#ifndef PCFLCD_PROMPT_H
#define PCFLCD_PROMPT_H

#include "util.h"

enum verdict {
	GO_ON,
	FINISH,
	STOP,
	FAIL,
};

struct prompt {
	bool interactive;
	char *line;
	size_t size;
};

/* A script does not see a complaint, and its later answers would all slip by one. */
static inline enum verdict refused(const struct prompt *prompt)
{
	return prompt->interactive ? GO_ON : FAIL;
}

void prompt_open(struct prompt *prompt);
char *prompt_read(struct prompt *prompt);
void prompt_close(struct prompt *prompt);

#endif
