// SPDX-License-Identifier: GPL-2.0
/*
 * A shortest path from the first column to the last. The state at a column is
 * the set of lanes that are open there, which must cover its dirty parts. An
 * open lane pays for its data, opening one pays for a transfer's header, and
 * closing one is free. Writing through a gap, starting unaligned, a second pass
 * at 1:3 and the choice of an access mode all fall out of that.
 *
 * Routes of equal length can leave different chips selected on their way. The
 * search records these ties, for a caller that has more to send.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "route.h"

#define IDLE_STATES	(BIT(PCFLCD_IDLE) | BIT(PCFLCD_IDLE_SELECTED))
#define BUSY_STATES	GENMASK(PCFLCD_MAX_STATES - 1, PCFLCD_FIRST_BUSY)
#define ALL_STATES	U32_MAX

/*
 * Small change, which settles ties. Each kind outweighs any sum of the kinds
 * below it, down to the 1 that a transfer may cost.
 */
#define TIE		(PCFLCD_BYTE / 4)
#define EXIT_TOLL	(TIE / 16)
#define CUT_REBATE	(EXIT_TOLL / 16)

/* The cheapest way to a state. @origins is as in &pcflcd_route.ties, for all ways that tie. */
struct subpath {
	u32 cost;
	u32 origins;
};

/**
 * struct search - progress through one chain of chips that run on
 * @route: the problem
 * @wish: the shape that wins a tie, or NULL for the fewest transfers
 * @end: the column after the chain
 * @steps: columns visited so far
 * @chip: the chip of the last of them
 * @reached: bit n is set if a path leads to state n there
 * @closed: lanes that none of those paths has open
 * @exiting: lanes whose stride, if they are open, writes the last column of @chip
 * @paths: those paths, by state
 */
struct search {
	struct pcflcd_route *route;
	const struct pcflcd_shape *wish;
	unsigned int end;
	unsigned int steps;
	int chip;
	u32 reached;
	u8 closed;
	u8 exiting;
	struct subpath paths[PCFLCD_MAX_STATES];
};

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
	u32 limit = search->paths[best].cost + route->select_cost + TIE;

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

/* Keeps the cheaper path, and the origins of both if they tie. Returns whether that is @other. */
static bool merge(struct subpath *path, struct subpath other)
{
	bool cheaper = other.cost < path->cost;

	if (abs_diff(path->cost, other.cost) < TIE) {
		path->origins |= other.origins;
		other.origins = path->origins;
	}
	if (cheaper)
		*path = other;

	return cheaper;
}

static struct subpath merge_states(const struct search *search, u32 states)
{
	struct subpath best = { .cost = U32_MAX };

	for (states &= search->reached; states; states &= states - 1)
		merge(&best, search->paths[__ffs(states)]);

	return best;
}

/* All idle paths fare alike from a chip's end on, so their origins are put on record. */
static void enter_chip(struct search *search, int chip)
{
	if (search->steps)
		search->route->ties[search->chip][false] =
			merge_states(search, IDLE_STATES).origins;

	search->paths[PCFLCD_IDLE].origins = BIT(chip);
	search->paths[PCFLCD_IDLE_SELECTED].origins = BIT(chip);
	search->chip = chip;
	search->exiting = 0;
}

static void leave_chain(const struct search *search)
{
	struct subpath idle = merge_states(search, IDLE_STATES);
	struct subpath exiting = merge_states(search, BUSY_STATES);
	u32 limit = min(idle.cost, exiting.cost) + TIE;
	u32 *ties = search->route->ties[search->chip];

	ties[false] = idle.cost < limit ? idle.origins : 0;
	ties[true] = exiting.cost < limit ? exiting.origins : 0;
}

/* The cheapest way from one of the states in @from into @to, before its data. */
static struct subpath switch_lanes(const struct search *search, u32 from, unsigned int to,
				   u32 unselected, u8 *trail)
{
	const struct pcflcd_route *route = search->route;
	struct subpath path = { .cost = U32_MAX };
	bool in_selected = search->chip == route->selected;
	u32 start_cost = route->start_cost;

	if (in_selected && search->wish && search->wish->cut)
		start_cost -= CUT_REBATE;

	for (; from; from &= from - 1) {
		unsigned int state = __ffs(from);
		u8 opening = route->states[to] & ~route->states[state];
		struct subpath way = search->paths[state];

		if (opening)
			way.cost += hweight8(opening) * start_cost +
				    (unselected & BIT(state) ? route->select_cost : 0);
		if (opening && in_selected)
			way.origins |= way.origins << PCFLCD_CUT_SHIFT;
		if (merge(&path, way))
			trail[to] = state ^ to;
	}

	return path;
}

/* Pays for the next stride of some lanes. */
static void write_stride(const struct search *search, struct subpath *path, u8 lanes)
{
	const struct pcflcd_route *route = search->route;

	if (search->wish && lanes & search->exiting)
		path->cost += search->wish->exits & BIT(search->chip) ? -EXIT_TOLL : EXIT_TOLL;

	for (; lanes; lanes &= lanes - 1)
		path->cost += route->lanes[__ffs(lanes)].bytes * route->byte_cost;
}

/* The paths that can go on in a state. A lane may close early, unless it exits the chip. */
static u32 predecessors(const struct search *search, unsigned int to, u8 may_open, u32 unselected)
{
	const struct pcflcd_route *route = search->route;
	u8 open = route->states[to];
	u32 from = search->reached & ~states_with(route, search->exiting & ~open);

	if (!open)
		from &= to == PCFLCD_IDLE ? unselected : ~unselected;
	for (u8 lanes = open & ~may_open; lanes; lanes &= lanes - 1)
		from &= route->states_with[__ffs(lanes)];

	return from;
}

/* Extends all paths by a column, at which only the states in @allowed may be taken. */
static void visit(struct search *search, unsigned int column, u32 allowed)
{
	struct pcflcd_route *route = search->route;
	u8 *trail = &route->trail[search->steps * route->n_states];
	int chip = column / route->chip_columns;
	u8 starting = route->starting[column % route->stride], may_open = 0;
	u8 exiting = column % route->chip_columns + route->stride >= route->chip_columns ?
		     starting : 0;
	/* The other states can only carry on as they are. */
	u32 paying = states_with(route, starting), changing = paying | route->subsets;
	u32 unselected = BIT(PCFLCD_IDLE), changed = 0;
	struct subpath next[PCFLCD_MAX_STATES];

	if (chip != search->chip) {
		enter_chip(search, chip);
		unselected = IDLE_STATES;
	}
	/* The chip that was selected all along gets its transfers first. */
	if (chip == route->selected)
		unselected = 0;

	if (!(column % route->stride))
		prune(search);

	if (column + route->stride <= search->end)
		may_open = needed(search, column, starting);
	else
		allowed &= ~paying;
	search->closed &= ~may_open;
	allowed &= covering_states(route, column) & ~states_with(route, search->closed);

	memset(trail, 0, route->n_states);
	for (u32 left = allowed & changing; left; left &= left - 1) {
		unsigned int to = __ffs(left);
		u32 from = predecessors(search, to, may_open, unselected);

		if (!from)
			continue;
		next[to] = switch_lanes(search, from, to, unselected, trail);
		changed |= BIT(to);
	}

	search->exiting |= exiting;
	search->reached = changed | (search->reached & allowed & ~changing);
	for (; changed; changed &= changed - 1) {
		unsigned int to = __ffs(changed);

		search->paths[to] = next[to];
		write_stride(search, &search->paths[to], route->states[to] & starting);
	}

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
			 const struct pcflcd_shape *wish)
{
	struct search search = {
		.route = route,
		.wish = wish,
		.end = end,
		.chip = -1,
		.reached = BIT(PCFLCD_IDLE),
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
			if (column < end)
				visit(&search, column++, IDLE_STATES);
		}
		dirty = next;
	}

	if (search.steps)
		leave_chain(&search);
	collect_runs(&search);
}

static void search_chains(struct pcflcd_route *route, const struct pcflcd_shape *wish)
{
	route->runs = route->run_space + route->max_runs;
	route->n_runs = 0;

	/* What holds for a chip that the search skips */
	for (unsigned int chip = 0; chip < PCFLCD_MAX_SUBADDRESSES; chip++) {
		route->ties[chip][false] = BIT(chip);
		route->ties[chip][true] = 0;
	}

	for (u32 left = route->present; left; ) {
		unsigned int end = fls(left), first = end - 1;

		while (first && route->followed & BIT(first - 1))
			first--;
		search_chain(route, first * route->chip_columns, end * route->chip_columns, wish);
		left &= BIT(first) - 1;
	}

	route->first_run = 0;
	for (unsigned int i = route->n_runs; i--; )
		if (pcflcd_run_chip(route, i) == route->selected)
			route->first_run = i;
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
	route->present = present;
	route->followed = runs_on ? present & (present >> 1) : 0;
	route->selected = selected;
	search_chains(route, NULL);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_route_find, "PCFLCD");

/* Searches again, and takes the route of a shape that &pcflcd_route.ties allows. */
void pcflcd_route_reshape(struct pcflcd_route *route, const struct pcflcd_shape *shape)
{
	search_chains(route, shape);
}
EXPORT_SYMBOL_NS_GPL(pcflcd_route_reshape, "PCFLCD");
