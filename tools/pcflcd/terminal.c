// SPDX-License-Identifier: GPL-2.0
/* Find the width of the terminal on standard output, and whether to use colour on it. */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "terminal.h"
#include "util.h"

static unsigned int terminal_columns(void)
{
	struct winsize size;

	/* A serial console reports a width of 0. */
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		return 80;

	return umin(umax(size.ws_col, MIN_COLUMNS), MAX_COLUMNS);
}

static bool terminal_has_color(void)
{
	const char *no_color = getenv("NO_COLOR");
	const char *term = getenv("TERM");

	if (!isatty(STDOUT_FILENO) || (no_color && *no_color))
		return false;

	return !term || strcmp(term, "dumb");
}

/* Return the style for a picture on standard output. With 0 @columns, use the terminal's width. */
struct terminal_style terminal_style(unsigned int columns)
{
	return (struct terminal_style){
		.columns = columns ? columns : terminal_columns(),
		.color = terminal_has_color(),
	};
}
