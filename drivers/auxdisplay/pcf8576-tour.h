/* SPDX-License-Identifier: GPL-2.0 */
/* The order in which the runs of both banks of a PCF8576 cascade are sent. */

#ifndef _PCF8576_TOUR_H
#define _PCF8576_TOUR_H

#include <linux/types.h>

#include "pcflcd/wire/route.h"

#define PCF8576_BANKS		2
#define PCF8576_MAX_LEGS	6

/**
 * struct pcf8576_leg - some runs of one route, to be sent in their order
 * @second: of the second route, not the first
 * @chips: the runs that start in these subaddresses
 */
struct pcf8576_leg {
	bool second;
	u8 chips;
};

/**
 * struct pcf8576_tour - all runs of both routes
 * @n_legs: entries in @legs
 * @legs: in the order of sending
 */
struct pcf8576_tour {
	unsigned int n_legs;
	struct pcf8576_leg legs[PCF8576_MAX_LEGS];
};

struct pcf8576_tour pcf8576_tour(struct pcflcd_route *first, u32 first_changed,
				 struct pcflcd_route *second, u32 second_changed);

#endif /* _PCF8576_TOUR_H */
