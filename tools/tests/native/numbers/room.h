/* SPDX-License-Identifier: GPL-2.0 */
/* Where the manual leaves no doubt that a number fits. */

#ifndef NUMBERS_ROOM_H
#define NUMBERS_ROOM_H

#include "number.h"

struct room {
	unsigned int end;	/* the digits up to its last; 0 if there may be no room */
	bool folded;		/* with "right": no mark takes a position inside it */
};

unsigned int count_seven_segment_digits(const struct line *line);
struct room find_room(const struct number *number);
bool has_room_when_cut(const struct number *number);

#endif
