// SPDX-License-Identifier: GPL-2.0
/* Read one line in reply to each question, from a person or from a script. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "prompt.h"
#include "utf8.h"

/*
 * This handler does nothing. Its purpose is that Ctrl-C interrupts getline() instead of
 * killing the process, so that the tool can blank the glass before it exits.
 */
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

/*
 * End the question that the caller has printed with a space or newline, and read one line.
 * Return the trimmed line, which is valid until the next call. Return NULL on Ctrl-C or at the
 * end of the input.
 */
char *prompt_read(struct prompt *prompt)
{
	/* A script waits for the newline, which tells it that the glass is lit for the question. */
	putchar(prompt->interactive ? ' ' : '\n');
	fflush(stdout);

	if (getline(&prompt->line, &prompt->size, stdin) >= 0)
		return trim(normalise_blanks(prompt->line));

	fputs(prompt->interactive ? "\n" : "", stdout);
	return NULL;
}

void prompt_close(struct prompt *prompt)
{
	free(prompt->line);
}
