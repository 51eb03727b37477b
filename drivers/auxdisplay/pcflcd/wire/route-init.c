// SPDX-License-Identifier: GPL-2.0
/* From a family's lanes to the states of its search, their tables and their memory. */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/slab.h>

#include "route.h"

/* What the open lanes write of the column before one in @next_phase. */
static u8 covered(const struct pcflcd_route *route, unsigned long open, unsigned int next_phase)
{
	u8 parts = 0;

	for (; open; open &= open - 1) {
		const struct pcflcd_lane *lane = &route->lanes[__ffs(open)];

		parts |= lane->phase == next_phase ? lane->covers_last : lane->covers;
	}

	return parts;
}

static bool each_lane_adds_something(const struct pcflcd_route *route, unsigned long open)
{
	unsigned int lane, phase;

	for_each_set_bit(lane, &open, route->n_lanes) {
		for (phase = 0; phase < route->stride; phase++)
			if (covered(route, open & ~BIT(lane), phase) != covered(route, open, phase))
				break;
		if (phase == route->stride)
			return false;
	}

	return true;
}

static void add_state(struct pcflcd_route *route, unsigned int state, unsigned long open)
{
	unsigned int lane, part;

	route->states[state] = open;
	for_each_set_bit(lane, &open, route->n_lanes)
		route->states_with[lane] |= BIT(state);

	for (unsigned int other = 0; other < state; other++)
		if (!(route->states[other] & ~open))
			route->subsets |= BIT(other);

	for (unsigned int phase = 0; phase < route->stride; phase++) {
		unsigned long parts = covered(route, open, (phase + 1) % route->stride);

		for_each_set_bit(part, &parts, PCFLCD_MAX_PARTS)
			route->covering[phase][part] |= BIT(state);
	}
}

/**
 * pcflcd_route_init() - prepare the search, once the lanes are described
 * @route: the route
 * @subaddresses: the subaddresses at an I2C address
 * @chips: the most chips that an address has
 *
 * Return: 0 or -ENOMEM. Call pcflcd_route_free() either way.
 */
int pcflcd_route_init(struct pcflcd_route *route, unsigned int subaddresses, unsigned int chips)
{
	unsigned int columns = chips * route->chip_columns;

	route->n_states = PCFLCD_FIRST_BUSY;
	for (unsigned int open = 1; open < BIT(route->n_lanes); open++)
		if (route->n_states < PCFLCD_MAX_STATES && each_lane_adds_something(route, open))
			add_state(route, route->n_states++, open);

	for (unsigned int lane = 0; lane < route->n_lanes; lane++)
		route->starting[route->lanes[lane].phase] |= BIT(lane);

	/* More runs cost more than writing everything: at worst 3.5 bytes each, and 4 a column. */
	route->max_runs = columns + columns / 4 + PCFLCD_MAX_LANES * chips;

	route->run_space = kvzalloc(route->max_runs * sizeof(*route->run_space) +
				    columns * (sizeof(*route->visited) + route->n_states) +
				    subaddresses * route->chip_columns, GFP_KERNEL);
	if (!route->run_space)
		return -ENOMEM;

	route->visited = (u16 *)&route->run_space[route->max_runs];
	route->trail = (u8 *)&route->visited[columns];
	route->dirty = &route->trail[columns * route->n_states];

	return 0;
}

void pcflcd_route_free(struct pcflcd_route *route)
{
	kvfree(route->run_space);
}
