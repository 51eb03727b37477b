// SPDX-License-Identifier: GPL-2.0
/* Random glass, which depends on its layout and its seed alone. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "wiring.h"

#define MAX_SLOTS	20
#define MAX_ICONS	4

const char *const layout_names[LAYOUTS] = {
	"regular", "two-edges", "almost", "shuffled", "no-pattern",
};

static const char *const seven[] = { "a", "b", "c", "d", "e", "f", "g", "dp", NULL };
static const char *const fourteen[] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "dp", NULL
};

static const char *const sixteen[] = {
	"a1", "b", "c", "d1", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2", "dp",
	NULL
};

static unsigned long long state;

static unsigned int roll(unsigned int limit)
{
	state = state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (state >> 33) % limit;
}

/* The segments of a digit on its outputs */
struct shape {
	const char *slot[MAX_SLOTS];
	unsigned int outputs;
};

static struct shape invent_shape(unsigned int mux)
{
	const char *const *names = mux < 2 || roll(2) ? seven : roll(3) ? fourteen : sixteen;
	struct shape shape = {};
	unsigned int count = 0;

	for (; names[count]; count++)
		shape.slot[count] = names[count];

	shape.outputs = (count + mux - 1) / mux;
	for (unsigned int i = shape.outputs * mux - 1; i; i--) {
		const unsigned int other = roll(i + 1);
		const char *name = shape.slot[i];

		shape.slot[i] = shape.slot[other];
		shape.slot[other] = name;
	}

	return shape;
}

/* Gives the shape's outputs from @first up to @end to the glass's from @output. */
static void place(struct wiring *wiring, const struct shape *shape, unsigned int digit,
		  unsigned int first, unsigned int end, unsigned int output)
{
	for (unsigned int i = first * wiring->mux; i < end * wiring->mux; i++)
		if (shape->slot[i])
			sprintf(wiring->name[(output - first) * wiring->mux + i], "%u%s", digit,
				shape->slot[i]);
}

/* Returns the digits. */
static unsigned int place_lines(struct wiring *wiring, bool full)
{
	unsigned int output = full ? 0 : roll(3), digits = 0, lines = 0;
	char *lengths = wiring->lines;

	do {
		const struct shape shape = invent_shape(wiring->mux);
		const unsigned int room = (wiring->outputs - output) / shape.outputs;
		const unsigned int count = full || !room ? room : 1 + roll(room);
		const bool backwards = roll(2);

		for (unsigned int i = 0; i < count; i++, output += shape.outputs)
			place(wiring, &shape, digits + (backwards ? count - i : i + 1), 0,
			      shape.outputs, output);
		if (count)
			lengths += sprintf(lengths, "%s%u", digits ? "," : "", count);

		digits += count;
		output += roll(3);
	} while (++lines < 3 && output < wiring->outputs);

	return digits;
}

static unsigned int place_on_two_edges(struct wiring *wiring)
{
	const struct shape shape = invent_shape(wiring->mux);
	const unsigned int digits = 2 + roll(wiring->outputs / shape.outputs - 1);
	const unsigned int near = shape.outputs / 2, far = shape.outputs - near;

	for (unsigned int i = 0; i < digits; i++) {
		place(wiring, &shape, i + 1, 0, near, i * near);
		place(wiring, &shape, i + 1, near, shape.outputs, wiring->outputs - (i + 1) * far);
	}

	return digits;
}

/* Each takes a free element, or that of a point. */
static void add_extras(struct wiring *wiring, unsigned int digits)
{
	const char *const icons[MAX_ICONS] = { "bell", "low-battery", "unit °C", "unit kPa" };
	char extras[MAX_ICONS + 5][NAME_SIZE] = { "1-", "1+", ".1" };
	const unsigned int colon = 1 + roll(digits);

	sprintf(extras[3], "%u:", colon);
	sprintf(extras[4], "%u:", colon);
	for (unsigned int i = 0; i < MAX_ICONS; i++)
		set_name(extras[5 + i], icons[i]);

	for (unsigned int i = 0; i < MAX_ICONS + 5; i++) {
		char *name = wiring->name[roll(wiring->outputs * wiring->mux)];

		if (!*name || strstr(name, "dp"))
			set_name(name, extras[i]);
	}
}

static bool is_outline(const char *name)
{
	return isdigit(*name) && strchr("bcef", name[strspn(name, "0123456789")]) &&
	       !strchr(name, ' ');
}

/* One accident among neighbours, where it is hardest to see, or anywhere */
static void spoil(struct wiring *wiring)
{
	const unsigned int elements = wiring->outputs * wiring->mux, a = roll(elements);
	const unsigned int b = (a + 1 + roll(roll(2) ? 8 : elements - 1)) % elements;
	char *first = wiring->name[a], *second = wiring->name[b], tied[2 * NAME_SIZE];

	if (!is_outline(first) || roll(2)) {
		wiring_swap(wiring, a, b);
	} else if (is_outline(second) && atoi(first) == atoi(second)) {
		sprintf(tied, "%s %s", strcmp(first, second) < 0 ? first : second,
			strcmp(first, second) < 0 ? second : first);
		set_name(first, tied);
		*second = '\0';
	} else {
		*first = '\0';
	}
}

void wiring_invent(struct wiring *wiring, enum layout layout, unsigned int seed)
{
	static const unsigned int rates[] = { 4, 4, 4, 3, 2, 1 };
	unsigned int digits;

	state = seed * LAYOUTS + layout;
	memset(wiring, 0, sizeof(*wiring));
	roll(1);
	wiring->mux = rates[roll(sizeof(rates) / sizeof(*rates))];
	wiring->outputs = roll(8) ? 40 : 80;

	digits = layout == TWO_EDGES ? place_on_two_edges(wiring) :
				       place_lines(wiring, layout >= SHUFFLED);
	add_extras(wiring, digits);
	if (!strchr(wiring->lines, ','))
		set_name(wiring->lines, "-");

	for (unsigned int i = layout == ALMOST ? 1 + roll(4) : 0; i; i--)
		spoil(wiring);

	for (unsigned int i = wiring->outputs - 1; layout == SHUFFLED && i; i--) {
		const unsigned int other = roll(i + 1);

		for (unsigned int backplane = 0; backplane < wiring->mux; backplane++)
			wiring_swap(wiring, i * wiring->mux + backplane,
				    other * wiring->mux + backplane);
	}

	for (unsigned int i = wiring->outputs * wiring->mux - 1; layout == NO_PATTERN && i; i--)
		wiring_swap(wiring, i, roll(i + 1));
}
