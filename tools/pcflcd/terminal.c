// SPDX-License-Identifier: GPL-2.0
/* What the terminal on standard output can show. */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "terminal.h"
#include "util.h"

unsigned int terminal_columns(void)
{
	struct winsize size;

	/* A serial console reports 0. */
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		return 80;

	return umin(umax(size.ws_col, MIN_COLUMNS), MAX_COLUMNS);
}

bool terminal_has_color(void)
{
	return isatty(STDOUT_FILENO) && !*(getenv("NO_COLOR") ?: "") &&
	       strcmp(getenv("TERM") ?: "", "dumb");
}
