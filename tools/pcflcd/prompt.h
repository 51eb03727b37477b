/* SPDX-License-Identifier: GPL-2.0 */
/* Read one line in reply to each question, from a person or from a script. */
#ifndef PCFLCD_PROMPT_H
#define PCFLCD_PROMPT_H

#include "util.h"

enum dialogue_status {
	STATUS_CONTINUE,
	STATUS_DONE,	/* the dialogue has its result */
	STATUS_QUIT,	/* "quit", Ctrl-C or the end of the input came first */
	STATUS_FAILED,	/* an error has been printed */
};

struct prompt {
	bool interactive;	/* standard input is a terminal */
	char *line;
	size_t size;
};

/*
 * After a bad reply, ask a person again but stop a script. A script does not notice the
 * error message, so each of its later answers would go to the wrong question.
 */
static inline enum dialogue_status status_after_bad_reply(const struct prompt *prompt)
{
	return prompt->interactive ? STATUS_CONTINUE : STATUS_FAILED;
}

void prompt_open(struct prompt *prompt);
void prompt_stop_on(int signal);
char *prompt_read(struct prompt *prompt);
void prompt_close(struct prompt *prompt);

#endif
