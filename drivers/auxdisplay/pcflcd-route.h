/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest set of transfers that covers all changes at one I2C address. */

#ifndef _PCFLCD_ROUTE_H
#define _PCFLCD_ROUTE_H

#include <linux/types.h>

#define PCFLCD_MAX_LANES	8
#define PCFLCD_MAX_STRIDE	8
#define PCFLCD_MAX_PARTS	4
#define PCFLCD_MAX_STATES	27

/* The cost of a byte. The small change settles ties for fewer transfers. */
#define PCFLCD_BYTE		1024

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
 * struct pcflcd_route - a family's RAM as lanes, and the search through it
 * @chip_columns: columns in a chip; they are numbered on through subaddresses
 * @stride: columns by which the pointer steps
 * @n_lanes: entries in @lanes
 * @lanes: the ways to write
 * @byte_cost: of a data byte
 * @start_cost: of the bytes that start a run in the selected chip
 * @select_cost: of selecting another chip first
 * @dirty: input: for each column, the parts that have to be written
 * @runs: output, in the order of their first columns
 * @n_runs: entries in @runs
 * @first_run: the one to send first; those before it come last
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
	struct pcflcd_run *runs;
	unsigned int n_runs;
	unsigned int first_run;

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

int pcflcd_route_init(struct pcflcd_route *route, unsigned int subaddresses, unsigned int chips);
void pcflcd_route_free(struct pcflcd_route *route);
void pcflcd_route_find(struct pcflcd_route *route, u32 present, bool runs_on, int selected);

#endif /* _PCFLCD_ROUTE_H */
