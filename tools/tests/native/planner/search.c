// SPDX-License-Identifier: GPL-2.0
/*
 * A* over (cells still wrong, registers). A move is one transfer: any start,
 * any length, with the commands that the registers make necessary. Data always
 * holds the wanted values, since a wrong one could only add work.
 *
 * Written from the data sheets; it shares nothing with the planner.
 *
 * Three shortcuts make it quick, and &search_problem.no_shortcuts checks them.
 * All rest on one fact: a transfer has one command at least and needs three at
 * most, so the right registers save two bytes at most.
 *  - A transfer that puts nothing right costs more than it can save.
 *  - So do two idle bytes at either end of a transfer, but for those that lead
 *    into a column, and eight in the middle.
 *  - So does reaching the same cells two bytes later than another path.
 */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "search.h"

#define MAX_SAVING	2
#define MAX_GAP		7
#define NEVER		UINT8_MAX
/* The address and one command */
#define LEAST_OVERHEAD	2

enum answer { REFUSED, TAKEN, TAKEN_AS_LAST };

/* The data of a transfer. @only_for is a cell that has to be wrong to allow it. */
struct move {
	struct search_registers from;
	uint16_t to;
	uint16_t length;
	uint32_t fixes;
	uint32_t only_for;
};

struct state {
	uint32_t wrong;
	uint16_t registers;
	uint8_t cost;
};

struct search {
	const struct search_problem *problem;
	uint32_t cells[SEARCH_SUBS][SEARCH_COLUMNS][SEARCH_ROWS];
	uint32_t all;
	uint32_t turn;
	struct move *moves;
	size_t n_moves;
	struct search_registers *registers;
	size_t n_registers;
	/* For each set of cells: no plan for it is shorter; the cheapest way to it. */
	uint8_t *bound;
	uint8_t *cheapest;
	uint8_t *costs;
	struct state *queues[NEVER];
	size_t queued[NEVER];
};

static void *must(void *memory)
{
	assert(memory);
	return memory;
}

/* Arrays double whenever their count is a power of two. */
static void *grow(void *array, size_t count, size_t size)
{
	return count & (count - 1) ? array : must(realloc(array, (2 * count + 1) * size));
}

static int least(int a, int b)
{
	return a < b ? a : b;
}

static bool has_chip(const struct search_problem *problem, int sub)
{
	return sub != SEARCH_UNKNOWN && problem->present >> sub & 1;
}

static enum answer pcf8576_byte(const struct search *search, struct search_registers *at,
				struct move *move)
{
	static const int steps[] = { [1] = 8, [2] = 4, [3] = 3, [4] = 2 };
	const struct search_problem *problem = search->problem;
	int next = problem->no_run_on || at->sub == 7 ? SEARCH_UNKNOWN : at->sub + 1;
	enum answer answer = TAKEN;

	for (int bit = 0; bit < 8; bit++) {
		int x = at->x + bit / problem->mux, row = at->row + bit % problem->mux;

		if (x < problem->columns)
			move->fixes |= search->cells[at->sub][x][row];
		else if (has_chip(problem, next))
			move->fixes |= search->cells[next][x - problem->columns][row];
		else
			answer = TAKEN_AS_LAST;
	}

	if (answer == TAKEN_AS_LAST) {
		move->only_for = search->cells[at->sub][problem->columns - 1][2];
		if (problem->mux != 3 || !move->only_for)
			return REFUSED;
	}

	at->x += steps[problem->mux];
	if (at->x >= problem->columns) {
		at->x -= problem->columns;
		at->sub = next;
	}

	return answer;
}

/* The PCF8577C steps as a PCF8579 does, with columns that are one or two bytes high. */
static enum answer column_byte(const struct search *search, struct search_registers *at,
			       struct move *move)
{
	const struct search_problem *problem = search->problem;
	int ring = problem->chip == SEARCH_PCF8579 ? 16 : problem->mux == 1 ? 8 : 4;

	move->fixes |= search->cells[at->sub][at->x][at->row];
	if (++at->row % at->height)
		return TAKEN;

	at->row -= at->height;
	if (++at->x == problem->columns) {
		at->x = 0;
		at->sub = (at->sub + 1) % ring;
		/* The PCF8577C is not known to wrap in bank B. */
		if (problem->chip == SEARCH_PCF8577C && !at->sub && at->row)
			at->sub = SEARCH_UNKNOWN;
	}

	return TAKEN;
}

static bool can_start(const struct search_problem *problem, int row, int height)
{
	switch (problem->chip) {
	case SEARCH_PCF8576:
		return height == 1 && (!row || (row == 2 && problem->mux <= 2));
	case SEARCH_PCF8577C:
		return height == problem->mux && row < 2;
	default:
		return height == 1 || (height != 3 && !row);
	}
}

static int commands_between(const struct search_problem *problem, struct search_registers now,
			    struct search_registers wanted)
{
	if (problem->chip == SEARCH_PCF8577C)
		return 1;

	return 1 + (now.sub != wanted.sub) + (now.row != wanted.row || now.height != wanted.height);
}

/* Forgets what cannot save a command, and returns the index of what is left. */
static int number_registers(struct search *search, struct search_registers at)
{
	const struct search_problem *problem = search->problem;
	size_t i = 0;

	if (problem->chip == SEARCH_PCF8577C)
		at = (struct search_registers){};
	at.x = SEARCH_UNKNOWN;

	while (i < search->n_registers && memcmp(&search->registers[i], &at, sizeof(at)))
		i++;
	if (i == search->n_registers) {
		search->registers = grow(search->registers, search->n_registers++, sizeof(at));
		search->registers[i] = at;
	}

	return i;
}

static void list_moves_from(struct search *search, struct search_registers at)
{
	const struct search_problem *problem = search->problem;
	/* A transfer for each cell would do, with five bytes and its place in the column. */
	int longest = problem->paced ? 1 : 8 * __builtin_popcount(search->all);
	int max_lead = at.height > MAX_SAVING ? at.height - 1 : MAX_SAVING - 1, idle = 0;
	struct move move = { .from = at };
	enum answer answer = TAKEN;

	while (answer == TAKEN && has_chip(problem, at.sub) && move.length++ < longest) {
		uint32_t before = move.fixes;

		move.fixes = 0;
		answer = problem->chip == SEARCH_PCF8576 ? pcf8576_byte(search, &at, &move)
							 : column_byte(search, &at, &move);
		if (answer == REFUSED)
			return;

		idle = move.fixes ? 0 : idle + 1;
		move.fixes |= before;
		if (!problem->no_shortcuts) {
			if (idle > (move.fixes ? MAX_GAP : max_lead))
				return;
			if (!move.fixes || idle >= MAX_SAVING)
				continue;
		}

		move.to = number_registers(search, at);
		search->moves = grow(search->moves, search->n_moves, sizeof(move));
		search->moves[search->n_moves++] = move;
	}
}

static void list_moves(struct search *search)
{
	const struct search_problem *problem = search->problem;
	struct search_registers at;

	for (at.height = 1; at.height <= SEARCH_ROWS; at.height++)
		for (at.row = 0; at.row < SEARCH_ROWS; at.row++)
			if (can_start(problem, at.row, at.height))
				for (at.sub = 0; at.sub < SEARCH_SUBS; at.sub++)
					for (at.x = 0; has_chip(problem, at.sub) &&
					     at.x < problem->columns; at.x++)
						list_moves_from(search, at);
}

/* Bits that a PCF8576 always writes together are one cell. */
static void number_cells(struct search *search, int sub, int x)
{
	const struct search_problem *problem = search->problem;

	for (int row = 0; row < SEARCH_ROWS; row++) {
		int first = row;

		if (!(problem->wrong[sub][x] >> row & 1))
			continue;
		if (problem->chip == SEARCH_PCF8576)
			first = problem->mux == 4 ? 0 : row & 2;
		if (!search->cells[sub][x][first]) {
			search->cells[sub][x][first] = search->all + 1;
			search->all = 2 * search->all + 1;
			assert(search->all < 1 << SEARCH_MAX_CELLS);
		}
	}
}

/* The cost if the registers were always right, which never overestimates. */
static void find_bounds(struct search *search)
{
	for (uint32_t wrong = 1; wrong <= search->all; wrong++) {
		int best = NEVER;

		for (size_t i = 0; i < search->n_moves; i++) {
			const struct move *move = &search->moves[i];

			if (move->fixes & wrong & -wrong)
				best = least(best, LEAST_OVERHEAD + move->length +
						   search->bound[wrong & ~move->fixes]);
		}
		search->bound[wrong] = best;
	}
}

static uint8_t *cost_of(const struct search *search, uint32_t wrong, int registers)
{
	return &search->costs[wrong * search->n_registers + registers];
}

static bool is_outdone(const struct search *search, uint32_t wrong, int cost)
{
	return !search->problem->no_shortcuts && cost >= search->cheapest[wrong] + MAX_SAVING;
}

static void reach(struct search *search, uint32_t wrong, int registers, int cost)
{
	int estimate = cost + search->bound[wrong & search->all];
	struct state **queue = &search->queues[least(estimate, NEVER - 1)];

	if (estimate >= NEVER || is_outdone(search, wrong, cost) ||
	    cost >= *cost_of(search, wrong, registers))
		return;

	*cost_of(search, wrong, registers) = cost;
	search->cheapest[wrong] = least(search->cheapest[wrong], cost);
	*queue = grow(*queue, search->queued[estimate], sizeof(**queue));
	(*queue)[search->queued[estimate]++] = (struct state){ wrong, registers, cost };
}

static void expand(struct search *search, struct state state, int due)
{
	const struct search_problem *problem = search->problem;
	struct search_registers now = search->registers[state.registers];

	for (size_t i = 0; i < search->n_moves; i++) {
		const struct move *move = &search->moves[i];
		uint32_t wrong = state.wrong & ~move->fixes;
		int commands;

		if ((wrong == state.wrong && !problem->no_shortcuts) ||
		    move->only_for & ~state.wrong)
			continue;

		/* A PCF8576 takes the input bank and the shown bank in one command. */
		if (now.row != move->from.row)
			wrong &= ~search->turn;

		commands = due + commands_between(problem, now, move->from);
		reach(search, wrong, move->to, state.cost + 1 + commands + move->length);
	}
}

static int shortest_path(struct search *search, int due)
{
	int best = NEVER;

	reach(search, search->all | search->turn, 0, 0);

	for (int estimate = 0; estimate < best; estimate++) {
		while (search->queued[estimate] && estimate < best) {
			struct state state = search->queues[estimate][--search->queued[estimate]];

			if (!(state.wrong & search->all))
				best = least(best, state.cost + !!state.wrong);
			else if (state.cost == *cost_of(search, state.wrong, state.registers) &&
				 !is_outdone(search, state.wrong, state.cost))
				expand(search, state, state.cost ? 0 : due);
		}
	}

	assert(best < NEVER);
	return best;
}

int search_fewest_bytes(const struct search_problem *problem)
{
	struct search search = { .problem = problem };
	int due = problem->commands, bytes;
	size_t sets;

	for (int sub = 0; sub < SEARCH_SUBS; sub++)
		for (int x = 0; has_chip(problem, sub) && x < problem->columns; x++)
			number_cells(&search, sub, x);

	if (!search.all)
		return due || problem->turn ? 1 + due + problem->turn : 0;

	/* Every control byte of a PCF8577C names the shown bank. */
	if (problem->turn && problem->chip == SEARCH_PCF8576)
		search.turn = search.all + 1;
	else if (problem->turn && problem->chip == SEARCH_PCF8579)
		due++;

	number_registers(&search, problem->start);
	list_moves(&search);

	sets = (search.all | search.turn) + 1;
	search.bound = must(calloc(sets, 1));
	search.cheapest = memset(must(malloc(sets)), NEVER, sets);
	search.costs = must(malloc(sets * search.n_registers));
	memset(search.costs, NEVER, sets * search.n_registers);

	find_bounds(&search);
	bytes = shortest_path(&search, due);

	for (int i = 0; i < NEVER; i++)
		free(search.queues[i]);
	free(search.costs);
	free(search.cheapest);
	free(search.bound);
	free(search.registers);
	free(search.moves);

	return bytes;
}
