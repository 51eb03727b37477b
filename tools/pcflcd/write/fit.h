/* SPDX-License-Identifier: GPL-2.0 */
/* Make text fit the lines of a glass: round its number, wrap it, scroll it, or give dashes. */
#ifndef PCFLCD_FIT_H
#define PCFLCD_FIT_H

#include "line.h"

enum fit_result {
	FIT_OK,
	FIT_TOO_LONG,
	FIT_AMBIGUOUS_COMMA,	/* too long, and it is not certain that the number has decimals */
};

/* The lines that the text may use: all lines of the glass, or just one */
struct fitting {
	struct fitted_line *lines;
	unsigned int n_lines;
	bool may_scroll;
};

void fitting_init(struct fitting *fitting, const struct description *description,
		  unsigned int first, unsigned int n_lines, bool may_scroll);
void fitting_free(struct fitting *fitting);
enum fit_result fitting_set_text(struct fitting *fitting, const char *text);
void fitting_set_dashes(struct fitting *fitting);
char *fitting_join(const struct fitting *fitting);
bool fitting_scrolls(const struct fitting *fitting);
void fitting_scroll(struct fitting *fitting, bool repeat);
void fitting_clear_scrolling(struct fitting *fitting);

#endif
