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

#define IDLE_STATES	(BIT(IDLE) | BIT(IDLE_SELECTED))
#define ALL_STATES	U32_MAX

/* The cheapest way to a state */
struct subpath {
	u32 cost;
};

/**
 * struct search - progress through one chain of chips that run on
 * @route: the problem
 * @end: the column after the chain
 * @selected: the subaddress that is selected before the first transfer
 * @steps: columns visited so far
 * @chip: the chip of the last of them
 * @reached: bit n is set if a path leads to state n there
 * @closed: lanes that none of those paths has open
 * @paths: those paths, by state
 */
struct search {
	struct pcflcd_route *route;
	unsigned int end;
	int selected;
	unsigned int steps;
	int chip;
	u32 reached;
	u8 closed;
	struct subpath paths[PCFLCD_MAX_STATES];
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

	route->n_states = FIRST_BUSY;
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

/* The states in which any of these lanes is open. */
static u32 states_with(const struct pcflcd_route *route, unsigned long lanes)
{
	u32 states = 0;

	for (; lanes; lanes &= lanes - 1)
		states |= route->states_with[__ffs(lanes)];

	return states;
}

static unsigned int cheapest_state(const struct search *search)
{
	unsigned int best = 0;
	u32 cost = U32_MAX;

	for (u32 left = search->reached; left; left &= left - 1) {
		unsigned int state = __ffs(left);

		best = search->paths[state].cost < cost ? state : best;
		cost = min(cost, search->paths[state].cost);
	}

	return best;
}

/* Drops the paths that cannot win: the best one could catch up with them for less. */
static void prune(struct search *search)
{
	const struct pcflcd_route *route = search->route;
	unsigned int best = cheapest_state(search);
	u32 lane_cost = route->start_cost + (route->stride > 1 ? route->byte_cost : 0);
	u32 limit = search->paths[best].cost + route->select_cost;

	search->closed = BIT(route->n_lanes) - 1;

	for (u32 left = search->reached; left; left &= left - 1) {
		unsigned int state = __ffs(left);
		u8 lacking = route->states[state] & ~route->states[best];

		if (search->paths[state].cost > limit + hweight8(lacking) * lane_cost)
			search->reached &= ~BIT(state);
		else
			search->closed &= ~route->states[state];
	}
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

/* The states that write all that is dirty in a column. */
static u32 covering_states(const struct pcflcd_route *route, unsigned int column)
{
	u32 states = BIT(route->n_states) - 1;

	for (u8 parts = route->dirty[column]; parts; parts &= parts - 1)
		states &= route->covering[column % route->stride][__ffs(parts)];

	return states;
}

/* Extends all paths by a column, at which only the states in @allowed may be taken. */
static void visit(struct search *search, unsigned int column, u32 allowed)
{
	struct pcflcd_route *route = search->route;
	u8 *trail = &route->trail[search->steps * route->n_states];
	int chip = column / route->chip_columns;
	u8 starting = route->starting[column % route->stride], may_open = 0;
	u32 paying = states_with(route, starting), changing = paying | route->subsets;
	/* The chip that was selected all along gets its transfers first. */
	u32 unselected = chip == search->selected ? 0 :
			 chip == search->chip ? BIT(IDLE) : IDLE_STATES;
	struct subpath next[PCFLCD_MAX_STATES];
	u32 changed = 0;

	allowed &= covering_states(route, column);
	if (column + route->stride <= search->end)
		may_open = needed(search, column, starting);
	else
		allowed &= ~paying;

	memset(trail, 0, route->n_states);
	if (!(column % route->stride))
		prune(search);
	search->closed &= ~may_open;
	allowed &= ~states_with(route, search->closed);

	for (u32 left = allowed & changing; left; left &= left - 1) {
		unsigned int to = __ffs(left);
		struct subpath path = { U32_MAX };
		u8 open = route->states[to];
		u32 from = search->reached;

		if (!open)
			from &= to == IDLE ? unselected : ~unselected;
		for (u8 lanes = open & ~may_open; lanes; lanes &= lanes - 1)
			from &= route->states_with[__ffs(lanes)];
		if (!from)
			continue;

		for (; from; from &= from - 1) {
			unsigned int state = __ffs(from);
			u8 opening = open & ~route->states[state];
			struct subpath way = search->paths[state];

			if (opening)
				way.cost += hweight8(opening) * route->start_cost +
					    (unselected & BIT(state) ? route->select_cost : 0);
			if (way.cost < path.cost) {
				path = way;
				trail[to] = state ^ to;
			}
		}

		for (u8 lanes = open & starting; lanes; lanes &= lanes - 1)
			path.cost += route->lanes[__ffs(lanes)].bytes * route->byte_cost;

		next[to] = path;
		changed |= BIT(to);
	}

	search->reached = changed | (search->reached & allowed & ~changing);
	for (; changed; changed &= changed - 1)
		search->paths[__ffs(changed)] = next[__ffs(changed)];

	search->chip = chip;
	route->visited[search->steps++] = column;
}

/* Walks the cheapest path backwards, and puts its runs before those found so far. */
static void collect_runs(const struct search *search)
{
	struct pcflcd_route *route = search->route;
	unsigned int last[PCFLCD_MAX_LANES] = { };
	unsigned int state = cheapest_state(search), lane;
	unsigned long open_after = 0;

	for (unsigned int step = search->steps; step--; ) {
		unsigned int column = route->visited[step];
		unsigned long open = route->states[state];
		unsigned long open_before;

		state ^= route->trail[step * route->n_states + state];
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
	struct search search = {
		.route = route, .end = end, .selected = selected, .chip = -1, .reached = BIT(IDLE),
	};
	unsigned int stride = route->stride;
	/* Across a longer gap than this, addressing again is always cheaper. */
	unsigned int reach = stride * (3 + (route->start_cost + route->select_cost) /
					   route->byte_cost);
	unsigned int dirty = next_dirty(route, first, end);
	unsigned int column = first;

	while (dirty < end) {
		unsigned int next = next_dirty(route, dirty + 1, end);

		/* No run starts earlier than a stride before what it is for. */
		column = max(column + stride, dirty + 1) - stride;
		if (next < end && next - dirty <= reach) {
			while (column < next)
				visit(&search, column++, ALL_STATES);
		} else {
			/* Let the last stride run out: it may select the next chip. */
			while (column < min(dirty + stride, end))
				visit(&search, column++, ALL_STATES);
			if (next < end)
				visit(&search, column++, IDLE_STATES);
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
