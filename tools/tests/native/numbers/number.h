/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers as programs print them, and what they mean for a line. */

#ifndef NUMBERS_NUMBER_H
#define NUMBERS_NUMBER_H

#include <stdlib.h>

#include "panel.h"

#define MAX_TEXT	96

enum align { ALIGN_NONE, ALIGN_LEFT, ALIGN_RIGHT, ALIGNS };

struct number {
	const struct line *line;
	enum align align;
	char written[MAX_TEXT];		/* UTF-8 */
	char text[MAX_TEXT];		/* for the digits: ALPHABET, no blanks around it */
	unsigned int before;		/* the blanks before it */
	const struct icon *icon;	/* takes the unit, which is then not in @text */
	unsigned int vital;		/* so much of @text must never be cut */
	bool may_dash;			/* even where its decimals could be cut */
};

static inline unsigned int below(unsigned int limit)
{
	return random() % limit;
}

void to_utf8(char *text);
void read_number(struct number *number, const struct line *line, enum align align,
		 const char *written);
void make_number(struct number *number, const struct line *line, enum align align);

#endif
