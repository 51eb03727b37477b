/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest set of transfers that covers all changes at one I2C address. */

#ifndef _PCFLCD_ROUTE_H
#define _PCFLCD_ROUTE_H

#include <linux/types.h>

#define PCFLCD_MAX_LANES	8
#define PCFLCD_MAX_STRIDE	8
#define PCFLCD_MAX_PARTS	4
#define PCFLCD_MAX_STATES	27
#define PCFLCD_MAX_SUBADDRESSES	16
#define PCFLCD_CUT_SHIFT	PCFLCD_MAX_SUBADDRESSES

/* The cost of a byte. Small change settles ties, as for fewer transfers. */
#define PCFLCD_BYTE		0x20000

/* The first states have no lane open. Then it matters whether the column's chip is selected. */
enum { PCFLCD_IDLE, PCFLCD_IDLE_SELECTED, PCFLCD_FIRST_BUSY };

/**
 * struct pcflcd_lane - one way in which a stream of data falls on the columns
 * @phase: its strides start at columns that leave this remainder
 * @bytes: data bytes in a stride
 * @covers: the parts of a column that it writes
 * @covers_last: the same for the last column of a stride
 */
struct pcflcd_lane {
	u8 phase;
	u8 bytes;
	u8 covers;
	u8 covers_last;
};

/**
 * struct pcflcd_run - data that follows on without being addressed again
 * @first: its first column
 * @strides: its length
 * @lane: its index in &pcflcd_route.lanes
 */
struct pcflcd_run {
	u32 first:12;
	u32 strides:12;
	u32 lane:8;
};

/**
 * struct pcflcd_shape - what a route does to the selection of chips
 * @exits: the chips whose last column it writes, which selects the next
 * @cut: a run comes into the chip that is selected at first, and another starts there
 */
struct pcflcd_shape {
	u32 exits;
	bool cut;
};

/**
 * struct pcflcd_route - a family's RAM as lanes, and the search through it
 * @chip_columns: columns in a chip; they are numbered on through subaddresses
 * @stride: columns by which the pointer steps
 * @n_lanes: entries in @lanes
 * @lanes: the ways to write
 * @byte_cost: of a data byte
 * @start_cost: of the bytes that start a run in the selected chip
 * @select_cost: of selecting another chip first
 * @dirty: input: for each column, the parts that have to be written
 * @present: input: bit n is set if subaddress n has a chip
 * @followed: input: the chips whose data goes on into the next
 * @selected: input: the subaddress that is selected, or -1
 * @runs: output, in the order of their first columns
 * @n_runs: entries in @runs
 * @first_run: the one to send first; those before it come last
 * @ties: output: the shapes of all cheapest routes. Exits link the chips into
 *	groups; chips i to j can be one if ties[j][j is exited] has bit i, and
 *	can also be cut if it has bit i + PCFLCD_CUT_SHIFT
 * @n_states: entries in @states
 * @states: the sets of lanes that are worth having open together
 * @states_with: for each lane, bit n is set if it is open in state n
 * @subsets: the states that another turns into by closing lanes
 * @covering: for each phase and part of a column, the states that write it
 * @starting: for each phase, the lanes whose strides start there
 * @trail: for each step of the search and each state, that XOR the state before
 * @visited: for each step of the search, its column
 * @run_space: where @runs lie; one allocation with @visited, @trail and @dirty
 * @max_runs: size of @run_space
 */
struct pcflcd_route {
	unsigned int chip_columns;
	unsigned int stride;
	unsigned int n_lanes;
	struct pcflcd_lane lanes[PCFLCD_MAX_LANES];
	unsigned int byte_cost;
	unsigned int start_cost;
	unsigned int select_cost;

	u8 *dirty;
	u32 present;
	u32 followed;
	int selected;

	struct pcflcd_run *runs;
	unsigned int n_runs;
	unsigned int first_run;
	u32 ties[PCFLCD_MAX_SUBADDRESSES][2];

	unsigned int n_states;
	u8 states[PCFLCD_MAX_STATES];
	u32 states_with[PCFLCD_MAX_LANES];
	u32 subsets;
	u32 covering[PCFLCD_MAX_STRIDE][PCFLCD_MAX_PARTS];
	u8 starting[PCFLCD_MAX_STRIDE];
	u8 *trail;
	u16 *visited;
	struct pcflcd_run *run_space;
	unsigned int max_runs;
};

/* The subaddress in which a run starts. */
static inline int pcflcd_run_chip(const struct pcflcd_route *route, unsigned int run)
{
	return route->runs[run].first / route->chip_columns;
}

int pcflcd_route_init(struct pcflcd_route *route, unsigned int subaddresses, unsigned int chips);
void pcflcd_route_free(struct pcflcd_route *route);
void pcflcd_route_find(struct pcflcd_route *route, u32 present, bool runs_on, int selected);
void pcflcd_route_reshape(struct pcflcd_route *route, const struct pcflcd_shape *shape);

#endif /* _PCFLCD_ROUTE_H */
