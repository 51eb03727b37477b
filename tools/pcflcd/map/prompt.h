/* SPDX-License-Identifier: GPL-2.0 */
/* One question and one line in reply, for a person or for a script. */
#ifndef PCFLCD_PROMPT_H
#define PCFLCD_PROMPT_H

#include "util.h"

enum dialogue_status {
	STATUS_CONTINUE,
	STATUS_DONE,
	STATUS_QUIT,
	STATUS_FAILED,
};

struct prompt {
	bool interactive;
	char *line;
	size_t size;
};

/* A script does not see a complaint, and its later answers would all slip by one. */
static inline enum dialogue_status status_after_bad_reply(const struct prompt *prompt)
{
	return prompt->interactive ? STATUS_CONTINUE : STATUS_FAILED;
}

void prompt_open(struct prompt *prompt);
char *prompt_read(struct prompt *prompt);
void prompt_close(struct prompt *prompt);

#endif
