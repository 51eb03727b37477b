/* SPDX-License-Identifier: GPL-2.0 */
/* Split standard input into lines, without ever waiting for the rest of a line. */
#ifndef PCFLCD_INPUT_H
#define PCFLCD_INPUT_H

#include <stdbool.h>
#include <stddef.h>

/* sysfs takes at most 4096 bytes in one write, and the last of them is the newline. */
#define MAX_TEXT_BYTES	4095

struct input {
	char chunk[4096];		/* the bytes of the last read */
	size_t next, end;		/* the part of @chunk that is not in a line yet */
	char line[MAX_TEXT_BYTES + 2];	/* a longer line is cut one byte past the limit */
	size_t length;
	bool ended;
};

void input_read(struct input *input);
const char *input_next_line(struct input *input);

#endif
