/* SPDX-License-Identifier: GPL-2.0 */
/* What one line of the glass is to show: text that stands still, or a part of a longer text. */
#ifndef PCFLCD_LINE_H
#define PCFLCD_LINE_H

#include "description.h"

struct fitted_line {
	const struct description *description;
	unsigned int y;
	char *text;	/* what the line shows now, or NULL for nothing */
	char *loop;	/* two copies of the scrolling text and its gap, or NULL */
	size_t start;	/* the offset in @loop at which @text starts */
};

static inline const char *line_text(const struct fitted_line *line)
{
	return line->text ? line->text : "";
}

bool line_is_aligned_right(const struct fitted_line *line);
bool line_try(struct fitted_line *line, const char *text, size_t length);
void line_clear(struct fitted_line *line);
void line_start_scrolling(struct fitted_line *line, const char *text);
void line_scroll(struct fitted_line *line, bool repeat);

#endif
