// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the pictures that prove guessed segments, and track which guesses are proved.
 *
 * One confirmed picture is no proof: it still looks right if two lit elements are swapped,
 * or two dark ones. A "7" lights a, b and c, so it looks the same if the guess has a and b
 * the wrong way round. A following "1" lights b without a, and exposes the swap.
 *
 * An element's signature says in which of the confirmed pictures the element was lit.
 * Guessed segments with the same signature are called peers, and could still be swapped
 * with each other. A guess is proved when it has no peers left and a test has lit it. The
 * steps repeat until all guesses are proved:
 *
 * 1. proof_choose_picture() picks a readable character for each digit, so that the picture
 *    lights as nearly as possible half of each set of peers.
 *
 * 2. If the user confirms the picture, proof_record() splits each set of peers into lit and
 *    dark.
 *
 * 3. proof_first_unproved_digit() says whether another picture is needed.
 *
 * Each picture roughly halves the sets, so n guessed segments need about log2(n) pictures.
 */
#include <stdlib.h>

#include "proof.h"

enum glyph_segment {
	A1 = BIT(SEG_A), A2 = BIT(SEG_A2), D1 = BIT(SEG_D), D2 = BIT(SEG_D2),
	G1 = BIT(SEG_G1), G2 = BIT(SEG_G2), A = A1 | A2, D = D1 | D2, G = G1 | G2,
	B = BIT(SEG_B), C = BIT(SEG_C), E = BIT(SEG_E), F = BIT(SEG_F), H = BIT(SEG_H),
	I = BIT(SEG_I), J = BIT(SEG_J), K = BIT(SEG_K), L = BIT(SEG_L), M = BIT(SEG_M),
	POINT = BIT(SEG_POINT),
};

/* The first entries of glyphs[] are the numerals, from 1 to 9 and then 0. */
#define NUMERALS	10

/*
 * The characters that the tool shows to check guessed wiring: first those for 7 segments, then
 * those that need 14 or 16. For any two segments of a digit, some character lights one without
 * the other, so any two swapped segments can be detected.
 */
static const struct glyph {
	unsigned int segments;
	unsigned int digit_type;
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

/* In this file, a segment from the display's description counts as a guessed segment too. */
static bool needs_proof(const struct answer_set *answers, const struct answer *answer)
{
	return is_segment(answer) && is_doubtful(answers, answer);
}

void proof_init(struct proof *proof, const struct answer_set *answers)
{
	proof->answers = answers;
	proof->signature = xcalloc(pcflcd_elements(answers->cascade), sizeof(*proof->signature));
	proof->tested = xcalloc(pcflcd_elements(answers->cascade), sizeof(*proof->tested));
}

/*
 * Start the checking of guessed segments again: forget which yes/no questions lit each element,
 * and which segments have passed a test. This is needed when the answer for a segment is
 * withdrawn, because the earlier questions may have relied on that wrong answer.
 */
void proof_restart(struct proof *proof)
{
	for (unsigned int i = 0; i < pcflcd_elements(proof->answers->cascade); i++) {
		const struct answer *answer = proof->answers->by_element[i];

		proof->signature[i] = 0;
		if (!answer || answer->kind == ANSWER_SEGMENTS)
			proof->tested[i] = false;
	}
}

void proof_free(struct proof *proof)
{
	free(proof->signature);
	free(proof->tested);
}

/*
 * Peers are guessed segments that have been lit in exactly the same yes/no questions, so the
 * user would not have noticed if they were swapped. @size counts one set of peers, and @lit
 * counts those of them that the next question lights.
 */
struct peer_count {
	int size;
	int lit;
};

/*
 * Add the guessed segment @element to the count of its peers. Peers are guessed segments that
 * have been lit in exactly the same yes/no questions (they have the same signature), so they
 * could be swapped unnoticed. Questions go on until every count is down to 1.
 *
 * Each guessed segment must also be lit in a test, a question that comes after the guess was
 * accepted. To enforce that, the count for untested segments starts one too high, as if they
 * had one more peer that is never lit.
 */
static void add_to_peers(const struct proof *proof, struct peer_count *peers, unsigned int element)
{
	struct peer_count *peer = &peers[proof->signature[element]];

	if (!peer->size && !proof->tested[element])
		peer->size++;

	peer->size++;
}

/*
 * Count the guessed segments that have each signature, that is, that have been lit in exactly
 * the same yes/no questions. Return the counts indexed by signature. The caller frees the
 * array.
 */
static struct peer_count *count_peers(const struct proof *proof)
{
	const struct answer_set *answers = proof->answers;
	struct peer_count *peers = xcalloc(pcflcd_elements(answers->cascade) + 1, sizeof(*peers));

	for (unsigned int i = 0; i < answers->count; i++)
		if (needs_proof(answers, &answers->list[i]))
			add_to_peers(proof, peers, answers->list[i].element);

	return peers;
}

/*
 * The tool guesses the wiring of some segments, and checks its guesses by showing pictures for
 * the user to confirm. Return the lowest digit that has a segment still to be checked, or
 * MAX_DIGITS if there is none. A segment is still to be checked if it could have changed places
 * with another guessed segment without changing any confirmed picture. count_peers() also makes
 * the count exceed 1 for a segment that has not been lit since it was guessed.
 */
unsigned int proof_first_unproved_digit(const struct proof *proof)
{
	const struct answer_set *answers = proof->answers;
	struct peer_count *peers = count_peers(proof);
	unsigned int digit = MAX_DIGITS;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++)
		if (needs_proof(answers, a) && peers[proof->signature[a->element]].size > 1)
			digit = umin(digit, a->digit);

	free(peers);
	return digit;
}

/*
 * A signature is a number shared by the elements that have been lit in exactly the same yes/no
 * questions. Each confirmed question doubles these numbers, so renumber them without gaps to
 * keep them from exceeding the number of elements. Signature 0 (never lit) stays 0.
 */
static void renumber_signatures(struct proof *proof)
{
	const unsigned int elements = pcflcd_elements(proof->answers->cascade);
	unsigned int *renumbered = xcalloc(2 * (elements + 1), sizeof(*renumbered));
	unsigned int n_signatures = 0;

	for (unsigned int i = 0; i < elements; i++) {
		const unsigned int old = proof->signature[i];

		if (old && !renumbered[old])
			renumbered[old] = ++n_signatures;
		proof->signature[i] = renumbered[old];
	}

	free(renumbered);
}

/*
 * Record that the user said yes to a question about the elements in @claims. Each element's
 * signature (its history of being lit) gains one bit, which is set if this question lit the
 * element. A lit element that already had an answer now counts as tested.
 */
void proof_record(struct proof *proof, const struct claim *claims, unsigned int count)
{
	for (unsigned int i = 0; i < pcflcd_elements(proof->answers->cascade); i++)
		proof->signature[i] *= 2;
	for (unsigned int i = 0; i < count; i++) {
		const unsigned int element = claims[i].answer.element;

		if (!claims[i].lit)
			continue;

		proof->signature[element]++;
		if (proof->answers->by_element[element])
			proof->tested[element] = true;
	}

	renumber_signatures(proof);
}

/* One digit of the next yes/no question, while the character to show on it is being chosen */
struct shown_digit {
	const struct proof *proof;
	struct peer_count *peers;
	struct claim *claim;		/* the digit's elements, and whether each is lit */
	unsigned int count;		/* the number of those elements */
	unsigned int digit_type;	/* 7, 14 or 16 segments */
	bool is_new_guess;		/* the user has yet to confirm the digit's wiring */
	unsigned int segments;		/* the character that is chosen so far */
};

/*
 * @peer counts guessed segments that no question has told apart yet. Return the number of pairs
 * of them that the next question tells apart, by lighting one and not the other.
 */
static int separated_pairs(const struct peer_count *peer)
{
	return peer->lit * (peer->size - peer->lit);
}

/*
 * Return whether a character made of @segments lights the element of @answer. Colons, signs and
 * leading points are always lit. If the element drives several segments of its digit, only
 * the segment with the lowest bit is looked at.
 */
static bool is_lit_by(const struct answer *answer, unsigned int segments)
{
	const unsigned int first_segment = answer->segments & -answer->segments;

	return (answer->segments & ANSWER_ANY_MARK) || (segments & first_segment);
}

/*
 * Make @digit show the character @segments in the next yes/no question. A question tells two
 * guessed segments apart if it lights one and not the other. Return how many more pairs it
 * tells apart for the first time than it did with the previous character. The result is
 * negative if the new character is worse.
 */
static int set_glyph(struct shown_digit *digit, unsigned int segments)
{
	int gain = 0;

	digit->segments = segments;
	for (struct claim *claim = digit->claim; claim < digit->claim + digit->count; claim++) {
		const unsigned int signature = digit->proof->signature[claim->answer.element];
		struct peer_count *peer = &digit->peers[signature];
		const bool lit = is_lit_by(&claim->answer, segments);

		if (needs_proof(digit->proof->answers, &claim->answer)) {
			gain -= separated_pairs(peer);
			peer->lit += lit - claim->lit;
			gain += separated_pairs(peer);
		}
		claim->lit = lit;
	}

	return gain;
}

/*
 * Return whether the chosen character lights enough of @digit. If the digit's wiring is a new
 * guess, the character must include the point and light at least half of the guessed elements,
 * because the user's yes says little about elements that stay dark.
 */
static bool lights_enough(const struct shown_digit *digit)
{
	unsigned int lit = 0;

	for (unsigned int i = 0; i < digit->count; i++)
		lit += digit->claim[i].lit;

	return !digit->is_new_guess || ((digit->segments & POINT) && 2 * lit >= digit->count);
}

/*
 * Count the pairs of elements within @digit that the chosen character is the first to tell
 * apart: it lights only one of the two, and earlier questions lit both or neither. Elements
 * that the user named count as well as guessed ones, because the user may have mixed up two
 * names.
 */
static int count_own_pairs(const struct shown_digit *digit)
{
	const unsigned int *signature = digit->proof->signature;
	int pairs = 0;

	for (const struct claim *a = digit->claim; a < digit->claim + digit->count; a++)
		for (const struct claim *b = digit->claim; b < a; b++)
			pairs += a->lit != b->lit &&
				 signature[a->answer.element] == signature[b->answer.element];

	return pairs;
}

/*
 * Switch @digit to the character @segments if the next question then tells more pairs of
 * guessed segments apart, by lighting one and not the other. On a tie, let count_own_pairs()
 * decide. The character must also pass lights_enough(). Return whether @digit was switched.
 */
static bool try_glyph(struct shown_digit *digit, unsigned int segments)
{
	const unsigned int before = digit->segments;
	const int own_pairs_before = count_own_pairs(digit);
	int gain = set_glyph(digit, segments);

	if (!gain)
		gain = count_own_pairs(digit) - own_pairs_before;
	if (gain > 0 && lights_enough(digit))
		return true;

	set_glyph(digit, before);
	return false;
}

/*
 * Try each character on @digit, without and with the point, and keep the one that is best at
 * exposing swapped segments. Return whether the digit's character changed.
 */
static bool improve_glyph(struct shown_digit *digit)
{
	bool improved = false;

	for (size_t i = 0; i < ARRAY_SIZE(glyphs); i++) {
		if (glyphs[i].digit_type > digit->digit_type)
			break;

		improved |= try_glyph(digit, glyphs[i].segments);
		improved |= try_glyph(digit, glyphs[i].segments | POINT);
	}

	return improved;
}

/*
 * @claims lists the elements of the next yes/no question. Fill @digits with one entry for each
 * digit among them, switch the digits' elements off, and return the number of entries. Also
 * count newly guessed segments in @peers, because count_peers() has counted only the guesses
 * that the user has already accepted.
 */
static unsigned int split_into_digits(struct shown_digit *digits, const struct proof *proof,
				      struct peer_count *peers, struct claims *claims)
{
	struct shown_digit *digit = NULL;

	for (struct claim *claim = claims->claim; claim < claims->claim + claims->count; claim++) {
		const struct answer *answer = &claim->answer;

		if (answer->kind != ANSWER_SEGMENTS)
			continue;

		if (!digit || digit->claim->answer.digit != answer->digit) {
			digit = digit ? digit + 1 : digits;
			*digit = (struct shown_digit){ .proof = proof, .peers = peers };
			digit->claim = claim;
		}
		digit->count++;
		digit->digit_type = umax(digit->digit_type, answer->digit_type);
		claim->lit = false;

		if (!proof->answers->by_element[answer->element]) {
			digit->is_new_guess = true;
			add_to_peers(proof, peers, answer->element);
		}
	}

	return digit ? digit - digits + 1 : 0;
}

/*
 * @claims lists the elements of the next yes/no question. Choose a character for each digit
 * among them, and switch the digit's elements on or off to match. Start from "1.2.3." and so
 * on. If there is guessed wiring to check, change one digit at a time to a character that is
 * better at exposing swapped segments, until no digit can be improved. Icons and unconnected
 * elements are left as they are.
 */
void proof_choose_picture(const struct proof *proof, struct claims *claims)
{
	struct peer_count *peers = count_peers(proof);
	struct shown_digit digits[MAX_SHOWN_DIGITS];
	const unsigned int count = split_into_digits(digits, proof, peers, claims);
	bool improved = proof_first_unproved_digit(proof) < MAX_DIGITS;

	for (struct shown_digit *digit = digits; digit < digits + count; digit++) {
		set_glyph(digit, glyphs[digit->claim->answer.digit % NUMERALS].segments | POINT);
		if (!lights_enough(digit))
			set_glyph(digit, ~0U);
		improved |= digit->is_new_guess;
	}

	while (improved) {
		improved = false;
		for (unsigned int i = 0; i < count; i++)
			improved |= improve_glyph(&digits[i]);
	}

	free(peers);
}
