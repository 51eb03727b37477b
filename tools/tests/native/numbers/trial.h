/* SPDX-License-Identifier: GPL-2.0 */
/* One number through one interface, and a look at all of the glass. */

#ifndef NUMBERS_TRIAL_H
#define NUMBERS_TRIAL_H

#include "judge.h"

enum interface { VIA_TEXT, VIA_LINE, VIA_TOOL, VIA_LCD, VIA_MESSAGE, INTERFACES };

extern const char *const interface_names[INTERFACES];

struct bench {
	struct panel panel;
	struct picture picture;		/* as it was last seen */
	unsigned int faults;
};

struct trial {
	enum interface interface;
	const struct number *number;
	char bytes[MAX_LINES * (MAX_TEXT + 1) + 16];	/* all that was written */
	struct picture before, after;
	struct verdict verdict;
};

void make_fitting_number(struct number *number, const struct line *line, enum align align);
void run_trial(struct trial *trial, struct bench *bench);
void print_trial(const struct trial *trial, const struct bench *bench);

#endif
