// SPDX-License-Identifier: GPL-2.0
/*
 * A shortest path from the first column to the last. The state at a column is
 * the set of lanes that are open there, which must cover its dirty parts. An
 * open lane pays for its data, opening one pays for a transfer's header, and
 * closing one is free. Writing through a gap, starting unaligned, a second pass
 * at 1:3 and the choice of an access mode all fall out of that.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "pcflcd-route.h"

/* With no lane open, it matters whether the column's chip is selected. */
enum { IDLE, IDLE_SELECTED, FIRST_BUSY };

/* The cheapest way to a state, and whether it leaves the next column's chip selected. */
struct subpath {
	u32 cost;
	u8 state;
	u8 open;
	bool selected;
};

/**
 * struct search - progress through one chain of chips that run on
 * @route: the problem
 * @end: the column after the chain
 * @selected: the subaddress that is selected before the first transfer
 * @steps: columns visited so far
 * @paths: the ways to the last of them
 * @n_paths: entries in @paths
 * @best: the cheapest of them
 */
struct search {
	struct pcflcd_route *route;
	unsigned int end;
	int selected;
	unsigned int steps;
	struct subpath paths[PCFLCD_MAX_STATES];
	unsigned int n_paths;
	const struct subpath *best;
};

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

	route->n_states = FIRST_BUSY;
	for (unsigned int open = 1; open < BIT(route->n_lanes); open++)
		if (route->n_states < PCFLCD_MAX_STATES && each_lane_adds_something(route, open))
			route->states[route->n_states++] = open;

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

/* Copies the paths that can still win: the best one could not catch up with them for less. */
static unsigned int contenders(const struct search *search, int chip, struct subpath *paths)
{
	const struct pcflcd_route *route = search->route;
	u32 lane_cost = route->start_cost + (route->stride > 1 ? route->byte_cost : 0);
	bool same_chip = search->steps &&
			 route->visited[search->steps - 1] >= chip * route->chip_columns;
	unsigned int n_paths = 0;

	for (unsigned int i = 0; i < search->n_paths; i++) {
		struct subpath path = search->paths[i];

		if (path.cost > search->best->cost + route->select_cost +
				hweight8(path.open & ~search->best->open) * lane_cost)
			continue;

		/* The chip that was selected all along gets its transfers first. */
		path.selected = path.open || chip == search->selected ||
				(path.state == IDLE_SELECTED && same_chip);
		paths[n_paths++] = path;
	}

	return n_paths;
}

/* The lanes that have reason to open, of those whose stride starts at a column. */
static u8 needed(const struct search *search, unsigned int column, unsigned long starting)
{
	const struct pcflcd_route *route = search->route;
	u8 dirty = 0, lanes = 0;

	for (unsigned int i = 0; i < route->stride; i++)
		dirty |= route->dirty[column + i];

	for (; starting; starting &= starting - 1)
		if (route->lanes[__ffs(starting)].covers & dirty)
			lanes |= BIT(__ffs(starting));

	return lanes;
}

/* What it costs to go on from a path with the lanes of @next, before their data. */
static u32 switching_cost(const struct pcflcd_route *route, const struct subpath *path,
			  const struct subpath *next)
{
	u8 opening = next->open & ~path->open;

	if (!next->open && next->state != (path->selected ? IDLE_SELECTED : IDLE))
		return U32_MAX;
	if (!opening)
		return path->cost;

	return path->cost + hweight8(opening) * route->start_cost +
	       (path->selected ? 0 : route->select_cost);
}

/* Extends all paths by a column, at which only the first @n_states may be taken. */
static void visit(struct search *search, unsigned int column, unsigned int n_states)
{
	struct pcflcd_route *route = search->route;
	u8 *trail = &route->trail[search->steps * route->n_states];
	unsigned int phase = column % route->stride, next_phase = (column + 1) % route->stride;
	struct subpath paths[PCFLCD_MAX_STATES];
	unsigned int n_paths = contenders(search, column / route->chip_columns, paths);
	/* For each lane, bit n is set if it is open on path n. */
	u32 open_on[PCFLCD_MAX_LANES] = { };
	u8 starting = 0, may_open = 0, possible = 0;
	unsigned long lanes;

	for (unsigned int lane = 0; lane < route->n_lanes; lane++)
		if (route->lanes[lane].phase == phase)
			starting |= BIT(lane);

	for (unsigned int i = 0; i < n_paths; i++) {
		possible |= paths[i].open;
		for (lanes = paths[i].open; lanes; lanes &= lanes - 1)
			open_on[__ffs(lanes)] |= BIT(i);
	}

	if (column + route->stride <= search->end)
		may_open = needed(search, column, starting);
	else
		possible &= ~starting;
	possible |= may_open;

	search->n_paths = 0;
	search->best = search->paths;

	for (unsigned int to = 0; to < n_states; to++) {
		struct subpath *next = &search->paths[search->n_paths];
		u32 from = BIT(n_paths) - 1;

		*next = (struct subpath) { U32_MAX, to, route->states[to] };
		if (next->open & ~possible ||
		    route->dirty[column] & ~covered(route, next->open, next_phase))
			continue;

		for (lanes = next->open & ~may_open; lanes; lanes &= lanes - 1)
			from &= open_on[__ffs(lanes)];

		for (; from; from &= from - 1) {
			u32 cost = switching_cost(route, &paths[__ffs(from)], next);

			if (cost < next->cost) {
				next->cost = cost;
				trail[to] = paths[__ffs(from)].state;
			}
		}
		if (next->cost == U32_MAX)
			continue;

		for (lanes = next->open & starting; lanes; lanes &= lanes - 1)
			next->cost += route->lanes[__ffs(lanes)].bytes * route->byte_cost;

		search->n_paths++;
		if (next->cost < search->best->cost)
			search->best = next;
	}

	route->visited[search->steps++] = column;
}

/* Walks the cheapest path backwards, and puts its runs before those found so far. */
static void collect_runs(const struct search *search)
{
	struct pcflcd_route *route = search->route;
	unsigned int last[PCFLCD_MAX_LANES] = { };
	unsigned int state = search->best->state, lane;
	unsigned long open_after = 0;

	for (unsigned int step = search->steps; step--; ) {
		unsigned int column = route->visited[step];
		unsigned long open = route->states[state];
		unsigned long open_before;

		state = route->trail[step * route->n_states + state];
		open_before = route->states[state];

		for_each_set_bit(lane, &open, route->n_lanes) {
			if (!(open_after & BIT(lane)))
				last[lane] = column;
			if (open_before & BIT(lane) || route->n_runs == route->max_runs)
				continue;
			*--route->runs = (struct pcflcd_run) {
				.first = column,
				.strides = (last[lane] - column) / route->stride + 1,
				.lane = lane,
			};
			route->n_runs++;
		}
		open_after = open;
	}
}

static unsigned int next_dirty(const struct pcflcd_route *route, unsigned int from,
			       unsigned int end)
{
	const u8 *found = memchr_inv(&route->dirty[from], 0, end - from);

	return found ? found - route->dirty : end;
}

static void search_chain(struct pcflcd_route *route, unsigned int first, unsigned int end,
			 int selected)
{
	struct search search = { .route = route, .end = end, .selected = selected, .n_paths = 1 };
	unsigned int stride = route->stride;
	/* Across a longer gap than this, addressing again is always cheaper. */
	unsigned int reach = stride * (3 + (route->start_cost + route->select_cost) /
					   route->byte_cost);
	unsigned int dirty = next_dirty(route, first, end);
	unsigned int column = first;

	search.best = search.paths;

	while (dirty < end) {
		unsigned int next = next_dirty(route, dirty + 1, end);

		/* No run starts earlier than a stride before what it is for. */
		column = max(column + stride, dirty + 1) - stride;
		if (next < end && next - dirty <= reach) {
			while (column < next)
				visit(&search, column++, route->n_states);
		} else {
			/* Let the last stride run out: it may select the next chip. */
			while (column < min(dirty + stride, end))
				visit(&search, column++, route->n_states);
			if (next < end)
				visit(&search, column++, FIRST_BUSY);
		}
		dirty = next;
	}

	collect_runs(&search);
}

/**
 * pcflcd_route_find() - turn @route's dirty columns into its runs
 * @route: the route
 * @present: bit n is set if subaddress n has a chip
 * @runs_on: data goes on from one chip into the next
 * @selected: the subaddress that is selected, or -1
 *
 * The runs are cheapest if they are sent in order, starting with
 * &pcflcd_route.first_run. None of them runs past the last chip of its chain.
 */
void pcflcd_route_find(struct pcflcd_route *route, u32 present, bool runs_on, int selected)
{
	route->runs = route->run_space + route->max_runs;
	route->n_runs = 0;

	while (present) {
		unsigned int end = fls(present), first = end - 1;

		while (runs_on && first && present & BIT(first - 1))
			first--;
		search_chain(route, first * route->chip_columns, end * route->chip_columns,
			     selected);
		present &= BIT(first) - 1;
	}

	route->first_run = 0;
	for (unsigned int i = route->n_runs; i--; )
		if ((int)(route->runs[i].first / route->chip_columns) == selected)
			route->first_run = i;
}
EXPORT_SYMBOL_NS_GPL(pcflcd_route_find, "PCFLCD");
