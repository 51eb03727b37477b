// SPDX-License-Identifier: GPL-2.0
/* One question and one line in reply, for a person or for a script. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "prompt.h"
#include "utf8.h"

/* Ctrl-C only has to end the wait for an answer, so that the glass is blanked. */
static void interrupt(int signal)
{
	(void)signal;
}

void prompt_open(struct prompt *prompt)
{
	*prompt = (struct prompt){ .interactive = isatty(STDIN_FILENO) };
	sigaction(SIGINT, &(struct sigaction){ .sa_handler = interrupt, .sa_flags = SA_RESETHAND },
		  NULL);
}

/* Ends the question that was printed, and gives the reply. NULL is Ctrl-C or the end of input. */
char *prompt_read(struct prompt *prompt)
{
	/* A whole line tells a script that the glass is ready. */
	putchar(prompt->interactive ? ' ' : '\n');
	fflush(stdout);

	if (getline(&prompt->line, &prompt->size, stdin) >= 0)
		return trim(plain_blanks(prompt->line));

	fputs(prompt->interactive ? "\n" : "", stdout);
	return NULL;
}

void prompt_close(struct prompt *prompt)
{
	free(prompt->line);
}
