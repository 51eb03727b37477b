// SPDX-License-Identifier: GPL-2.0
/*
 * Pictures that leave no doubt about guessed segments.
 *
 * A picture still looks right when two elements are swapped that are both lit, or both
 * dark. Elements that were alike in every picture so far form a class, and a guess is
 * proved once it is alone in its class and has been lit in a test. Each picture halves
 * the classes as well as readable characters can, so n guesses take about log2(n) of them.
 */
#include <stdlib.h>

#include "proof.h"

enum stroke {
	A1 = BIT(SEG_A), A2 = BIT(SEG_A2), D1 = BIT(SEG_D), D2 = BIT(SEG_D2),
	G1 = BIT(SEG_G1), G2 = BIT(SEG_G2), A = A1 | A2, D = D1 | D2, G = G1 | G2,
	B = BIT(SEG_B), C = BIT(SEG_C), E = BIT(SEG_E), F = BIT(SEG_F), H = BIT(SEG_H),
	I = BIT(SEG_I), J = BIT(SEG_J), K = BIT(SEG_K), L = BIT(SEG_L), M = BIT(SEG_M),
	POINT = BIT(SEG_POINT),
};

#define NUMERALS	10

/* For any two segments of a style, one of its glyphs has just one of them. */
static const struct glyph {
	unsigned int strokes;
	unsigned int style;
} glyphs[] = {
	{ B | C, 7 },				/* 1 */
	{ A | B | D | E | G, 7 },		/* 2 */
	{ A | B | C | D | G, 7 },		/* 3 */
	{ B | C | F | G, 7 },			/* 4 */
	{ A | C | D | F | G, 7 },		/* 5 */
	{ A | C | D | E | F | G, 7 },		/* 6 */
	{ A | B | C, 7 },			/* 7 */
	{ A | B | C | D | E | F | G, 7 },	/* 8 */
	{ A | B | C | D | F | G, 7 },		/* 9 */
	{ A | B | C | D | E | F, 7 },		/* 0 */
	{ A | B | C | E | F | G, 7 },		/* A */
	{ C | D | E | F | G, 7 },		/* b */
	{ A | D | E | F, 7 },			/* C */
	{ D | E | G, 7 },			/* c */
	{ B | C | D | E | G, 7 },		/* d */
	{ A | D | E | F | G, 7 },		/* E */
	{ A | E | F | G, 7 },			/* F */
	{ B | C | E | F | G, 7 },		/* H */
	{ C | E | F | G, 7 },			/* h */
	{ B | C | D | E, 7 },			/* J */
	{ D | E | F, 7 },			/* L */
	{ C | E | G, 7 },			/* n */
	{ C | D | E | G, 7 },			/* o */
	{ A | B | E | F | G, 7 },		/* P */
	{ E | G, 7 },				/* r */
	{ D | E | F | G, 7 },			/* t */
	{ B | C | D | E | F, 7 },		/* U */
	{ C | D | E, 7 },			/* u */
	{ B | C | D | F | G, 7 },		/* y */
	{ A | B | F | G, 7 },			/* ° */
	{ A | B | C | D | G2 | I | L, 14 },	/* B */
	{ A | B | C | D | I | L, 14 },		/* D */
	{ A | C | D | E | F | G2, 14 },		/* G */
	{ A | D | I | L, 14 },			/* I */
	{ E | F | G1 | J | M, 14 },		/* K */
	{ B | C | E | F | H | J, 14 },		/* M */
	{ B | C | E | F | H | M, 14 },		/* N */
	{ A | B | E | F | G | M, 14 },		/* R */
	{ A | I | L, 14 },			/* T */
	{ E | F | J | K, 14 },			/* V */
	{ B | C | E | F | K | M, 14 },		/* W */
	{ H | J | K | M, 14 },			/* X */
	{ H | J | L, 14 },			/* Y */
	{ A | D | J | K, 14 },			/* Z */
	{ G | H | I | J | K | L | M, 14 },	/* * */
	{ G | I | L, 14 },			/* + */
	{ A2 | D2 | I | L, 16 },		/* [ */
	{ A1 | D1 | I | L, 16 },		/* ] */
	{ A1 | F | G1 | I, 16 },		/* a narrow ° */
	{ D1 | E | G1 | L, 16 },		/* a narrow o */
};

void proof_init(struct proof *proof, const struct survey *survey)
{
	proof->survey = survey;
	proof->class = xcalloc(pcflcd_elements(survey->cascade), sizeof(*proof->class));
	proof->tested = xcalloc(pcflcd_elements(survey->cascade), sizeof(*proof->tested));
}

/* Pictures that held a wrong claim prove nothing. */
void proof_restart(struct proof *proof)
{
	for (unsigned int i = 0; i < pcflcd_elements(proof->survey->cascade); i++) {
		proof->class[i] = 0;
		proof->tested[i] &= proof->survey->known[i] &&
				    proof->survey->known[i]->kind != ANSWER_SEGMENTS;
	}
}

void proof_free(struct proof *proof)
{
	free(proof->class);
	free(proof->tested);
}

/* A class, and how the picture in the making divides it */
struct tally {
	int size;
	int lit;
};

/* A class that no test has lit has one more member, which stays dark: the empty glass. */
static void join_class(const struct proof *proof, struct tally *tallies, unsigned int element)
{
	struct tally *tally = &tallies[proof->class[element]];

	tally->size += !tally->size && !proof->tested[element] ? 2 : 1;
}

/* The caller frees them. */
static struct tally *count_classes(const struct proof *proof)
{
	const struct survey *survey = proof->survey;
	struct tally *tallies = xcalloc(pcflcd_elements(survey->cascade) + 1, sizeof(*tallies));

	for (unsigned int i = 0; i < survey->count; i++)
		if (is_guessed_segment(&survey->answers[i]))
			join_class(proof, tallies, survey->answers[i].element);

	return tallies;
}

/* The first digit with a guess that is not proved, or MAX_DIGITS */
unsigned int proof_open_digit(const struct proof *proof)
{
	const struct survey *survey = proof->survey;
	struct tally *tallies = count_classes(proof);
	unsigned int digit = MAX_DIGITS;

	for (const struct answer *a = survey->answers; a < survey->answers + survey->count; a++)
		if (is_guessed_segment(a) && tallies[proof->class[a->element]].size > 1)
			digit = umin(digit, a->digit);

	free(tallies);
	return digit;
}

/* Takes note that the glass showed what @claims said it would. */
void proof_record(struct proof *proof, const struct claim *claims, unsigned int count)
{
	const unsigned int elements = pcflcd_elements(proof->survey->cascade);
	unsigned int *renamed = xcalloc(2 * (elements + 1), sizeof(*renamed)), classes = 0;

	for (unsigned int i = 0; i < elements; i++)
		proof->class[i] *= 2;
	for (unsigned int i = 0; i < count; i++) {
		const unsigned int element = claims[i].answer.element;

		proof->class[element] += claims[i].lit;
		proof->tested[element] |= claims[i].lit && proof->survey->known[element];
	}

	for (unsigned int *class = proof->class; class < proof->class + elements; class++) {
		if (*class && !renamed[*class])
			renamed[*class] = ++classes;
		*class = renamed[*class];
	}

	free(renamed);
}

/* One digit of the picture in the making */
struct place {
	const struct proof *proof;
	struct tally *tallies;
	struct claim *claim;
	unsigned int count;
	unsigned int style;
	bool untried;		/* no picture has shown it yet */
	unsigned int strokes;
};

/* Returns by how much the number of pairs that this picture tells apart has grown. */
static int draw(struct place *place, unsigned int strokes)
{
	int gain = 0;

	place->strokes = strokes;
	for (struct claim *claim = place->claim; claim < place->claim + place->count; claim++) {
		struct tally *tally = &place->tallies[place->proof->class[claim->answer.element]];
		const unsigned int segments = claim->answer.segments;
		/* Of segments that are tied, the first decides. */
		const bool lit = segments & ANSWER_ANY_MARK || strokes & segments & -segments;

		if (is_guessed_segment(&claim->answer)) {
			gain -= tally->lit * (tally->size - tally->lit);
			tally->lit += lit - claim->lit;
			gain += tally->lit * (tally->size - tally->lit);
		}
		claim->lit = lit;
	}

	return gain;
}

/* A first picture has to show enough of each group that a yes is worth something. */
static bool shows_enough(const struct place *place)
{
	unsigned int lit = 0;

	for (unsigned int i = 0; i < place->count; i++)
		lit += place->claim[i].lit;

	return !place->untried || (place->strokes & POINT && 2 * lit >= place->count);
}

/* The digit's pairs that no picture before this has told apart. A user may have swapped them. */
static int own_pairs(const struct place *place)
{
	const unsigned int *class = place->proof->class;
	int pairs = 0;

	for (const struct claim *a = place->claim; a < place->claim + place->count; a++)
		for (const struct claim *b = place->claim; b < a; b++)
			pairs += a->lit != b->lit &&
				 class[a->answer.element] == class[b->answer.element];

	return pairs;
}

/* Returns whether another glyph has told more guesses apart, or as many and more of its own. */
static bool improve(struct place *place)
{
	bool improved = false;

	for (size_t i = 0; i < 2 * ARRAY_SIZE(glyphs) && glyphs[i / 2].style <= place->style; i++) {
		const unsigned int before = place->strokes;
		const int pairs = own_pairs(place);
		const int gain = draw(place, glyphs[i / 2].strokes | (i % 2 ? POINT : 0));

		if ((gain ?: own_pairs(place) - pairs) > 0 && shows_enough(place))
			improved = true;
		else
			draw(place, before);
	}

	return improved;
}

static unsigned int find_places(struct place *places, const struct proof *proof,
				struct tally *tallies, struct claims *claims)
{
	struct place *place = NULL;

	for (struct claim *claim = claims->claim; claim < claims->claim + claims->count; claim++) {
		const struct answer *answer = &claim->answer;

		if (answer->kind != ANSWER_SEGMENTS)
			continue;

		if (!place || place->claim->answer.digit != answer->digit) {
			place = place ? place + 1 : places;
			*place = (struct place){ .proof = proof, .tallies = tallies };
			place->claim = claim;
		}
		place->count++;
		place->style = umax(place->style, answer->style);
		claim->lit = false;

		if (!proof->survey->known[answer->element]) {
			place->untried = true;
			join_class(proof, tallies, answer->element);
		}
	}

	return place ? place - places + 1 : 0;
}

/*
 * Chooses which of the digits' claims to light. Where nothing is left to prove,
 * that is 1.2.3. and so on, with all marks. Other claims stay as they are.
 */
void proof_compose(const struct proof *proof, struct claims *claims)
{
	struct tally *tallies = count_classes(proof);
	struct place places[MAX_SHOWN_DIGITS];
	const unsigned int count = find_places(places, proof, tallies, claims);
	bool improved = proof_open_digit(proof) < MAX_DIGITS;

	for (struct place *place = places; place < places + count; place++) {
		draw(place, glyphs[place->claim->answer.digit % NUMERALS].strokes | POINT);
		if (!shows_enough(place))
			draw(place, ~0U);
		improved |= place->untried;
	}

	while (improved) {
		improved = false;
		for (unsigned int i = 0; i < count; i++)
			improved |= improve(&places[i]);
	}

	free(tallies);
}
