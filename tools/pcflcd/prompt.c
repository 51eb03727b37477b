// SPDX-License-Identifier: GPL-2.0
/* Read one line in reply to each question, from a person or from a script. */
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "prompt.h"
#include "utf8.h"

static atomic_bool stopped;

static void stop(int signal)
{
	stopped = true;
	/* prompt_read() may have tested the flag already. Make its read fail instead of wait. */
	dup2(open("/dev/null", O_WRONLY), STDIN_FILENO);
}

/*
 * Make @signal end the dialogue at the current or next question, instead of killing the process.
 * The command can then tidy up the glass before it exits.
 */
void prompt_stop_on(int signal)
{
	sigaction(signal, &(struct sigaction){ .sa_handler = stop }, NULL);
}

void prompt_open(struct prompt *prompt)
{
	*prompt = (struct prompt){ .interactive = isatty(STDIN_FILENO) };
	prompt_stop_on(SIGINT);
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

	if (!stopped && getline(&prompt->line, &prompt->size, stdin) >= 0)
		return trim(normalise_blanks(prompt->line));

	fputs(prompt->interactive ? "\n" : "", stdout);
	return NULL;
}

void prompt_close(struct prompt *prompt)
{
	free(prompt->line);
}
