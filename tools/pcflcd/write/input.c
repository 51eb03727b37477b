// SPDX-License-Identifier: GPL-2.0
/* Split standard input into lines, without ever waiting for the rest of a line. */
#include <err.h>
#include <unistd.h>

#include "input.h"

/* Read once from standard input, which must be ready. Exit on failure. */
void input_read(struct input *input)
{
	const ssize_t count = read(STDIN_FILENO, input->chunk, sizeof(input->chunk));

	if (count < 0)
		err(EXIT_FAILURE, "cannot read the input");

	input->next = 0;
	input->end = count;
	input->ended = !count;
}

static const char *finish_line(struct input *input)
{
	input->line[input->length] = '\0';
	input->length = 0;
	return input->line;
}

/* Return the next whole line without its newline, or NULL. The last line needs no newline. */
const char *input_next_line(struct input *input)
{
	while (input->next < input->end) {
		const char byte = input->chunk[input->next++];

		if (byte == '\n')
			return finish_line(input);
		/* A NUL would hide the rest of the line. */
		if (input->length <= MAX_TEXT_BYTES)
			input->line[input->length++] = byte ? byte : ' ';
	}

	return input->ended && input->length ? finish_line(input) : NULL;
}
