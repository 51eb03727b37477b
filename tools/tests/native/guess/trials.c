// SPDX-License-Identifier: GPL-2.0
/*
 * Tests of the guesser, with no dialogue and no display.
 *
 *   trials SEEDS          run the tests, with SEEDS random glasses of each layout
 *   trials LAYOUT SEED    print the wiring of one random glass
 */
#include <stdlib.h>
#include <string.h>

#include "map/pattern.h"
#include "play.h"

static struct wiring wiring;
static struct game game;
static unsigned int failures;

static void report(bool ok, const char *name, const char *variant)
{
	printf("%sok %s%s\n", ok ? "" : "not ", name, variant);
	failures += !ok;
}

/*
 * Set up the wiring. @names lists what the first elements light, separated by commas.
 * Return the number of names.
 */
static unsigned int wire(unsigned int outputs, unsigned int mux, const char *names)
{
	char *copy = strdup(names), *rest = copy;
	unsigned int count = 0;

	wiring = (struct wiring){ .outputs = outputs, .mux = mux };
	while (rest)
		set_name(wiring.name[count++], strsep(&rest, ","));

	free(copy);
	return count;
}

#define DIGIT(n)	#n "a," #n "b," #n "c," #n "d," #n "e," #n "f," #n "g," #n "dp"
#define ROTATED(n)	#n "b," #n "c," #n "d," #n "e," #n "f," #n "g," #n "a," #n "dp"
#define INNER(n)	#n "g2," #n "h," #n "i," #n "j," #n "k," #n "l," #n "m"
#define DIGIT_14(n)	#n "a," #n "b," #n "c," #n "d," #n "e," #n "f," #n "g1," #n "dp," INNER(n)
#define DIGIT_16(n)	#n "a1," #n "b," #n "c," #n "d1," #n "e," #n "f," #n "g1," #n "dp," \
			INNER(n) "," #n "a2," #n "d2"

static const struct {
	const char *name;
	unsigned int outputs;
	unsigned int mux;
	const char *given;	/* the answers for the first elements */
	const char *claimed;	/* the expected guess for the elements that follow */
} patterns[] = {
	{ "a whole digit", 6, 4, DIGIT(1), DIGIT(2) "," DIGIT(3) },
	{ "a digit from the right", 8, 4, DIGIT(2), DIGIT(1) },
	{ "no room for a whole copy", 5, 4, DIGIT(1), DIGIT(2) },
	{ "a point still to come", 24, 1, "1a,1b,1c,1d,1e,1f,1g", "" },
	{ "half a digit, once", 4, 2, "1h,1i", "" },
	{ "half a digit, twice", 3, 2, "1g1,1i 1l,2g1", "2i 2l,3g1,3i 3l" },
	{ "from 9 to 10", 3, 2, "8g1,8a2,9g1", "9a2,10g1,10a2" },
	{ "every other digit", 3, 2, "1a,2a,3a", ",5a" },
	{ "a gap that is not repeated", 6, 2, "1a,1b,2a,2b,bell,,3a", "3b,4a,4b,5a,5b" },
	{ "marks and icons are not copied", 3, 4, "1a,1:,bell,1b,2a", ",,2b,3a,,,3b" },
	{ "a repeated segment that disagrees", 4, 3, "1a,1b,1c,2b,2a,2c", "" },
};

static void try_patterns(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		const unsigned int given = wire(patterns[i].outputs, patterns[i].mux,
						patterns[i].given);
		static struct claim storage[MAX_ELEMENTS];
		static const bool no_segment_guess[MAX_ELEMENTS];
		struct claims claims = { .claim = storage };
		struct pattern pattern;
		char text[400] = "";
		unsigned int at = given;

		game_start(&game, &wiring);
		for (unsigned int element = 0; element < given; element++) {
			struct answer answer;

			answer_parse(&answer, wiring.name[element]);
			answer.element = element;
			answers_add(&game.answers, &answer);
		}

		if (pattern_find(&pattern, &game.answers, given))
			pattern_apply(&claims, &pattern, &game.answers, no_segment_guess,
				      MAX_DIGITS);
		for (unsigned int c = 0; c < claims.count; c++) {
			for (; at < storage[c].answer.element; at++)
				strcat(text, ",");
			strcat(text, storage[c].answer.text);
		}

		report(!strcmp(text, patterns[i].claimed), "pattern: ", patterns[i].name);
		if (strcmp(text, patterns[i].claimed))
			printf("# claimed %s\n", text);
		game_free(&game);
	}
}

static const struct {
	const char *name;
	unsigned int outputs;
	const char *glass;
	enum question_kind kind;
	unsigned int questions;
} costs[] = {
	{ "a right guess", 6, DIGIT(1) "," DIGIT(2) "," DIGIT(3), ASK_DIGITS, 1 },
	{ "single elements before it", 6, DIGIT(1) "," DIGIT(2) "," DIGIT(3), ASK_ELEMENT, 8 },
	{ "a wrong guess", 40, DIGIT(1), ASK_DIGITS, 2 },
	{ "another order", 4, DIGIT(1) "," ROTATED(2), ASK_DIGITS, 2 },
	{ "single elements after it", 4, DIGIT(1) "," ROTATED(2), ASK_ELEMENT, 16 },
	{ "39 unconnected outputs", 40, "bell,1a,1b,1c", ASK_BLANK, 1 },
	{ "a test line", 2, DIGIT(1), ASK_TEST, 1 },
	{ "each icon and bar", 1, "bell,signal 2,unit V,signal 1", ASK_TEST, 3 },
};

static void try_costs(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(costs); i++) {
		wire(costs[i].outputs, 4, costs[i].glass);
		game_start(&game, &wiring);
		report(game_finish(&game) && game.asked[costs[i].kind] == costs[i].questions,
		       "questions for ", costs[i].name);
		game_free(&game);
	}
}

static bool is_mapped(void)
{
	bool right;

	game_start(&game, &wiring);
	right = game_finish(&game);
	game_free(&game);
	return right;
}

/*
 * Check that the glass is mapped correctly with any two of its elements swapped. A single
 * picture would miss about half of the swaps.
 */
static void try_swaps(const char *name, unsigned int outputs, const char *glass)
{
	const unsigned int count = wire(outputs, 4, glass);
	bool ok = true;

	for (unsigned int a = 0; a < count; a++) {
		for (unsigned int b = 0; b < a; b++) {
			wiring_swap(&wiring, a, b);
			ok &= is_mapped();
			wiring_swap(&wiring, a, b);
		}
	}

	report(ok, "any two elements swapped, on ", name);
}

/*
 * Return the most replies that glass with no pattern should need: one for each element,
 * plus a few for failed guesses and for the tests. Four icons take four tests, and the test
 * line shares the first.
 */
static unsigned int usual_max_replies(unsigned int elements)
{
	return elements + umax(elements / 10, 6);
}

static void try_layout(enum layout layout, unsigned int seeds)
{
	unsigned int costly = 0;
	double sum = 0;
	bool ok = true;

	for (unsigned int seed = 1; seed <= seeds; seed++) {
		wiring_invent(&wiring, layout, seed);
		game_start(&game, &wiring);
		if (!game_finish(&game)) {
			printf("# seed %u\n", seed);
			ok = false;
		}
		if (game.n_replies > usual_max_replies(pcflcd_elements(&game.cascade)))
			costly++;
		sum += (double)game.n_replies / pcflcd_elements(&game.cascade);
		game_free(&game);
	}

	report(ok, "random glass: ", layout_names[layout]);
	/*
	 * Allow a few exceptions. A wrong guess can look right by chance, and correcting it takes
	 * extra questions.
	 */
	if (layout == NO_PATTERN)
		report(costly <= seeds / 200, "199 of 200 cost little more: ",
		       layout_names[layout]);
	printf("# %s: %.2f answers an element\n", layout_names[layout], sum / seeds);
}

/*
 * Give a wrong reply to each question first, and undo it. The result and the number of
 * replies must not change.
 */
static bool undoing_is_free(void)
{
	unsigned int plain;
	bool ok;

	game_start(&game, &wiring);
	game_finish(&game);
	plain = game.n_replies;
	game_free(&game);

	game_start(&game, &wiring);
	while (game.guesser.question.kind != ASK_NO_MORE) {
		struct action wrong = game_true_reply(&game);

		if (wrong.kind == ACTION_ANSWER)
			answer_parse(&wrong.answer, "slip");
		else
			wrong.kind = wrong.kind == ACTION_YES ? ACTION_NO : ACTION_YES;

		history_apply(&game.history, &game.guesser, wrong);
		history_undo(&game.history, &game.guesser);
		game_apply(&game, game_true_reply(&game));
	}

	ok = game_finish(&game) && game.n_replies == plain;
	game_free(&game);
	return ok;
}

/* Say yes to every guess of digits without looking. The tests must still find the right wiring. */
static bool careless_yes_is_corrected(void)
{
	bool ok;

	game_start(&game, &wiring);
	while (game.guesser.question.kind != ASK_TEST)
		game_apply(&game, game.guesser.question.kind == ASK_DIGITS ?
				 (struct action){ .kind = ACTION_YES } : game_true_reply(&game));

	ok = game_finish(&game);
	game_free(&game);
	return ok;
}

static void try_seeds(const char *name, bool (*trial)(void), unsigned int seeds)
{
	bool ok = true;

	for (unsigned int seed = 1; seed <= seeds; seed++) {
		wiring_invent(&wiring, ALMOST, seed);
		if (!trial()) {
			printf("# seed %u\n", seed);
			ok = false;
		}
	}

	report(ok, name, "");
}

#define CLOCK	DIGIT(1) ",2a,2b,2c,2d,2e,2f,2g,2:," DIGIT(3) "," DIGIT(4) ",,,,,,,,,,,,,bell"

/*
 * Map CLOCK for a user who answers from the wrong wiring @seen until the tests begin.
 * Return the number of replies, or 0 if the result is wrong.
 */
static unsigned int map_with_mistake(const struct wiring *seen)
{
	bool right;

	game_start(&game, seen);
	while (game.guesser.question.kind != ASK_TEST)
		game_apply(&game, game_true_reply(&game));

	wire(40, 4, CLOCK);
	game.wiring = &wiring;
	right = game_finish(&game);
	game_free(&game);
	return right ? game.n_replies : 0;
}

static void try_mistakes(void)
{
	static struct wiring seen;
	const unsigned int count = wire(40, 4, CLOCK);
	bool ok = true;

	for (unsigned int a = 0; a < 8; a++) {
		for (unsigned int b = 0; b < a; b++) {
			seen = wiring;
			wiring_swap(&seen, a, b);
			ok &= !!map_with_mistake(&seen);
		}
	}
	report(ok, "the tests find ", "two names swapped in the first digit");

	ok = true;
	for (unsigned int i = 0; i < count; i++) {
		seen = wiring;
		set_name(seen.name[i], "");
		ok &= !!map_with_mistake(&seen);
	}
	report(ok, "the tests find ", "any element that was overlooked");

	seen = wiring;
	set_name(seen.name[15], "2dp");
	report(map_with_mistake(&seen), "the tests find ", "a colon that was taken for a point");

	for (unsigned int i = 0; i < 160; i++)
		sprintf(seen.name[i], "%u%s", i / 8 + 1, wiring.name[i % 8] + 1);
	report(map_with_mistake(&seen) - 1 < 80, "the tests soon find ", "16 digits too many");
}

/* Map more digits than fit in one picture. */
static void try_cascade(void)
{
	static const char *const names[] = { "a", "b", "c", "d", "e", "f", "g", "dp" };

	wire(MAX_ELEMENTS / 4, 4, "");
	for (unsigned int i = 0; i < MAX_ELEMENTS; i++)
		sprintf(wiring.name[i], "%u%s", i / 8 + 1, names[i % 8]);
	wiring_swap(&wiring, 300, 300 + 8 * MAX_SHOWN_DIGITS);

	report(is_mapped() && game.n_replies < MAX_ELEMENTS / 8, "160 digits", "");
}

int main(int argc, char **argv)
{
	unsigned int seeds;

	for (enum layout layout = 0; argc == 3 && layout < LAYOUTS; layout++) {
		if (!strcmp(argv[1], layout_names[layout])) {
			wiring_invent(&wiring, layout, atoi(argv[2]));
			wiring_print(&wiring);
			return 0;
		}
	}
	if (argc != 2 || !parse_number(argv[1], &seeds))
		return 2;

	try_patterns();
	try_costs();
	try_swaps("7 segments", 8, DIGIT(1) "," DIGIT(2) "," DIGIT(3) "," DIGIT(4));
	try_swaps("14 segments", 12, DIGIT_14(3) ",," DIGIT_14(2) ",," DIGIT_14(1) ",");
	try_swaps("16 segments", 15, DIGIT_16(1) ",,,," DIGIT_16(2) ",,,," DIGIT_16(3) ",");
	for (enum layout layout = 0; layout < LAYOUTS; layout++)
		try_layout(layout, seeds);
	try_seeds("undo leaves no trace", undoing_is_free, seeds / 25);
	try_seeds("the tests correct a careless yes", careless_yes_is_corrected, seeds / 5);
	try_mistakes();
	try_cascade();

	return !!failures;
}
