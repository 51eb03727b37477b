/* SPDX-License-Identifier: GPL-2.0 */
/* Reading the simulator's glass as a person does. */

#ifndef NUMBERS_READ_H
#define NUMBERS_READ_H

#include "panel.h"

#define MAX_READING	(3 * MAX_DIGITS + 4)

struct picture {
	__u32 lit[MAX_OUTPUTS];	/* bit n is backplane n */
};

struct reading {
	char text[MAX_READING];		/* without the blanks around it */
	char digits[MAX_DIGITS + 1];	/* what each shows, marks aside */
	const struct icon *icon;
	unsigned int start, end;	/* the digits that are in use */
	bool sign_on_mark;
	bool loose_mark;		/* one takes a position inside the text */
	bool crude_plus;		/* one on 7 segments, which reads as -1 */
	bool dashes;			/* on all digits that can, and nothing else */
};

void take_picture(struct picture *picture, const struct panel *panel);
__u64 look_at(const struct picture *picture, const struct digit *digit);
void read_line(struct reading *reading, const struct picture *picture, const struct line *line);
bool has_strays(const struct picture *picture, const struct panel *panel);

#endif
