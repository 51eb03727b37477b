// SPDX-License-Identifier: GPL-2.0
/*
 * A stretch is a series of runs in one bank with no DEVICE SELECT between them.
 * Going on to another stretch takes one command: DEVICE SELECT in the same
 * bank, or BANK SELECT if it starts in the chip where the last one ended. Any
 * other step takes both.
 *
 * A route pays one command for each stretch. So no tour is cheaper than the
 * routes of the two banks together, and one bank after the other costs one byte
 * more at most. To save that byte, the routes have to meet: the tour goes out to
 * the second bank in one chip, and if it has to, comes back in another.
 */

#include <linux/bitops.h>
#include <linux/bits.h>

#include "pcf8576-tour.h"

#define CHIPS		8
#define ALL_CHIPS	GENMASK(CHIPS - 1, 0)

/**
 * struct choice - one of the cheapest routes of a bank; all masks are of chips
 * @route: the route that was found
 * @changed: where it has to write
 * @found: its exits
 * @shape: the shape of the one that is chosen
 * @links: from which a stretch goes on into the next
 * @heads: where a stretch starts, but for the opening
 * @tails: where a stretch ends and leaves the chip selected, but for the opening
 * @opening: the stretch that needs no command, as it starts in the selected chip
 * @after_opening: the chip that is selected then, if any
 */
struct choice {
	struct pcflcd_route *route;
	u32 changed;
	u32 found;
	struct pcflcd_shape shape;
	u32 links;
	u32 heads;
	u32 tails;
	u32 opening;
	u32 after_opening;
};

/* The chips of a stretch, from one of them on: a carry ripples through its links. */
static u32 stretch_from(const struct choice *choice, unsigned int chip)
{
	return (choice->links + BIT(chip)) ^ choice->links;
}

static u32 stretch_to(const struct choice *choice, unsigned int tail)
{
	return stretch_from(choice, __fls(choice->heads & GENMASK(tail, 0)));
}

static void find_stretches(struct choice *choice)
{
	int selected = choice->route->selected;
	u32 exits = choice->shape.exits, links = exits & choice->route->followed;
	u32 chips = choice->changed | exits | links << 1;

	choice->links = links;
	choice->heads = chips & ~(links << 1);
	choice->tails = chips & ~exits;
	choice->opening = 0;
	choice->after_opening = selected < 0 ? 0 : BIT(selected);

	if (choice->heads & choice->after_opening || choice->shape.cut) {
		choice->opening = stretch_from(choice, selected);
		choice->after_opening = choice->tails & choice->opening;
		choice->heads &= ~BIT(selected);
		choice->tails &= ~choice->opening;
		if (choice->shape.cut)
			choice->tails |= BIT(selected);
	}
}

static struct choice first_choice(struct pcflcd_route *route, u32 changed)
{
	struct choice choice = { .route = route, .changed = changed };

	for (unsigned int i = 0; i < route->n_runs; i++) {
		unsigned int end = route->runs[i].first + route->runs[i].strides * route->stride;

		choice.found |= BIT(end / route->chip_columns) - BIT(pcflcd_run_chip(route, i));
	}
	choice.shape.exits = choice.found;
	find_stretches(&choice);

	return choice;
}

/* Whether one of the cheapest routes has a shape. */
static bool is_tie(const struct pcflcd_route *route, struct pcflcd_shape shape)
{
	u32 links = shape.exits & route->followed, heads = route->present & ~(links << 1);
	bool can_cut = false;

	for (u32 lasts = route->present & ~links; lasts; lasts &= lasts - 1, heads &= heads - 1) {
		int head = __ffs(heads), last = __ffs(lasts);
		u32 origins = route->ties[last][shape.exits >> last & 1];

		if (!(origins & BIT(head)))
			return false;
		if (head < route->selected && route->selected <= last)
			can_cut = origins & BIT(head + PCFLCD_CUT_SHIFT);
	}

	return can_cut || !shape.cut;
}

/* After the last choice, goes back to the first and returns false. */
static bool choose_next(struct choice *choice)
{
	const struct pcflcd_route *route = choice->route;
	/* Only a change beside a chip's end is a reason to write its last column. */
	u32 optional = (choice->changed | choice->changed >> 1) & route->present;
	u32 flipped = choice->shape.exits ^ choice->found;
	struct pcflcd_shape shape = { .exits = choice->shape.exits, .cut = true };

	if (choice->shape.cut || !is_tie(route, shape)) {
		shape.cut = false;
		do {
			/* Counts through the subsets. */
			flipped = (flipped - optional) & optional;
			shape.exits = choice->found ^ flipped;
		} while (flipped && !is_tie(route, shape));
	}

	choice->shape = shape;
	find_stretches(choice);

	return flipped || shape.cut;
}

static void take(const struct choice *choice)
{
	struct pcflcd_route *route = choice->route;

	if (choice->shape.exits != choice->found ||
	    (choice->shape.cut && pcflcd_run_chip(route, route->first_run) != route->selected))
		pcflcd_route_reshape(route, &choice->shape);
}

/* Meetings are bits: out x CHIPS + back. If the two are the same, it does not come back. */
static u64 meetings(unsigned int out, u32 backs)
{
	return (u64)backs << out * CHIPS;
}

static u64 meetings_of_first(const struct choice *first)
{
	/* The opening comes first, so it is last only if it is alone. */
	u32 outs = first->heads ? first->tails : first->after_opening;
	u64 found = first->after_opening ? meetings(__ffs(first->after_opening), first->heads) : 0;

	for (; outs; outs &= outs - 1)
		found |= meetings(__ffs(outs), BIT(__ffs(outs)));

	return found;
}

static u64 meetings_of_second(const struct choice *second)
{
	u64 found = 0;

	for (u32 outs = second->heads; outs; outs &= outs - 1) {
		unsigned int out = __ffs(outs);
		u32 own = second->heads == BIT(out) ? 0 : stretch_from(second, out);

		found |= meetings(out, (second->tails & ~own) | BIT(out));
	}

	return found;
}

/* Adds what is left of some chips. */
static void add_leg(struct pcf8576_tour *tour, bool second, u32 chips)
{
	for (unsigned int i = 0; i < tour->n_legs; i++)
		if (tour->legs[i].second == second)
			chips &= ~tour->legs[i].chips;

	tour->legs[tour->n_legs++] = (struct pcf8576_leg) { second, chips & ALL_CHIPS };
}

static struct pcf8576_tour meet(const struct choice *first, const struct choice *second,
				unsigned int out, unsigned int back)
{
	struct pcf8576_tour tour = { };

	add_leg(&tour, false, first->opening);
	if (out == back) {
		if (first->heads)
			add_leg(&tour, false, ~stretch_to(first, out));
		add_leg(&tour, false, ALL_CHIPS);
		add_leg(&tour, true, stretch_from(second, out));
		add_leg(&tour, true, ALL_CHIPS);
	} else {
		add_leg(&tour, true, stretch_from(second, out));
		add_leg(&tour, true, ~stretch_to(second, back));
		add_leg(&tour, true, ALL_CHIPS);
		add_leg(&tour, false, stretch_from(first, back));
		add_leg(&tour, false, ALL_CHIPS);
	}

	return tour;
}

static struct pcf8576_tour one_after_the_other(const struct pcflcd_route *first)
{
	struct pcf8576_tour tour = { };

	add_leg(&tour, false, ALL_CHIPS << pcflcd_run_chip(first, first->first_run));
	add_leg(&tour, false, ALL_CHIPS);
	add_leg(&tour, true, ALL_CHIPS);

	return tour;
}

/**
 * pcf8576_tour() - put the runs of two banks in the cheapest order
 * @first: the route of the bank that takes data now
 * @first_changed: the chips in which it has dirty columns, one at least
 * @second: the route of the other bank, found with no chip selected
 * @second_changed: the same
 *
 * Either route may be searched once more, for another of the same cost. All
 * else looks only at the ends of eight chips, so its time is bounded.
 *
 * Return: the tour.
 */
struct pcf8576_tour pcf8576_tour(struct pcflcd_route *first, u32 first_changed,
				 struct pcflcd_route *second, u32 second_changed)
{
	struct choice one = first_choice(first, first_changed);
	struct choice other = first_choice(second, second_changed);
	unsigned int meeting;
	u64 possible = 0;

	do {
		possible |= meetings_of_second(&other);
	} while (choose_next(&other));

	while (!(possible & meetings_of_first(&one)))
		if (!choose_next(&one))
			return one_after_the_other(first);
	possible &= meetings_of_first(&one);

	while (!(possible & meetings_of_second(&other)))
		choose_next(&other);
	meeting = __ffs64(possible & meetings_of_second(&other));

	take(&one);
	take(&other);

	return meet(&one, &other, meeting / CHIPS, meeting % CHIPS);
}
