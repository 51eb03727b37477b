/* SPDX-License-Identifier: GPL-2.0 */
/* What characters look like. A look has a bit for each lit segment of a digit. */

#ifndef NUMBERS_GLYPHS_H
#define NUMBERS_GLYPHS_H

#include "panel.h"

/* So that each character is one byte */
#define DEGREE		'^'
#define EURO		'$'
#define OHM		'&'
#define ILLEGIBLE	'?'

/* All that this test writes to a position */
#define ALPHABET	"0123456789-+.,:eE^$&%CFPahV"

void learn_cell(char character, __u64 look);
__u64 look_of(const struct digit *digit, char character);
char character_of(const struct digit *digit, __u64 look);
bool is_partial(const struct digit *digit);

#endif
