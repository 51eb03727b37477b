// SPDX-License-Identifier: GPL-2.0
/* Translate a maker's letters for the segments of a digit into the names that "map" takes. */
#include <err.h>

#include "prompt.h"
#include "table.h"

#define LETTERS_OF_14	8

/* What a lettering lists, in this order. Only 16 segments have the last two. */
static const char *const our_names[MAX_LETTERS] = {
	"g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2"
};

/* Two letterings of Varitronix, that of ST and Texas Instruments, and our own */
static const char *const known_letterings[] = { "GKHIJNML", "GKHIJLMN", "GMHJKQPN", "G1G2HIJKLM" };

static const char legend[] =
	"  ---a---\n"
	" |\\  |  /|\n"
	" f h i j b\n"
	" |  \\|/  |\n"
	"  -g1 g2-\n"
	" |  /|\\  |\n"
	" e k l m c\n"
	" |/  |  \\|\n"
	"  ---d---\n";

/* Fill in @lettering from @text. Return false unless it has 8 or 10 different letters. */
static bool parse_lettering(struct lettering *lettering, const char *text)
{
	*lettering = (struct lettering){};

	for (; *text && lettering->count < MAX_LETTERS; text += strspn(text, " ,")) {
		const u64 letter = take_letter(&text);

		if (!letter || letter & (lettering->all | LETTERS_A_TO_F))
			return false;
		lettering->letters[lettering->count++] = letter;
		lettering->all |= letter;
	}

	return !*text && (lettering->count == LETTERS_OF_14 || lettering->count == MAX_LETTERS);
}

static void ask_for_lettering(struct lettering *lettering)
{
	struct prompt prompt;
	const char *reply;

	prompt_open(&prompt);
	if (prompt.interactive)
		printf("Makers differ in their letters for 14 segments. Ours are:\n%s", legend);

	do {
		if (prompt.interactive)
			printf("What does the data sheet call g1 g2 h i j k l m, as in GKHIJNML?");
		reply = prompt.interactive ? prompt_read(&prompt) : NULL;
		if (!reply)
			errx(EXIT_FAILURE, "makers differ in their letters for 14 segments. %s",
			     "Give the data sheet's letters for g1 g2 h i j k l m, as in --letters GKHIJNML");
	} while (!parse_lettering(lettering, reply));

	prompt_close(&prompt);
}

/* Fill in @lettering. @used has the letters of all digits that have more than 7 segments. */
void choose_lettering(const struct table *table, struct lettering *lettering, u64 used)
{
	const char *option = table->args->letters, *fitting = NULL;
	unsigned int count = 0;

	*lettering = (struct lettering){};
	if (option && !parse_lettering(lettering, option))
		errx(EXIT_USAGE,
		     "--letters takes 8 or 10 different letters after F, for g1 g2 h i j k l m (and a2 d2), not \"%s\"",
		     option);
	if (option || !used)
		return;

	/* A P that is no segment is a point. */
	used = (used & (LETTERS_H_TO_Z | LETTER('G') | HALF('G', 1) | HALF('G', 2))) | LETTER('P');
	for (size_t i = 0; i < ARRAY_SIZE(known_letterings); i++) {
		parse_lettering(lettering, known_letterings[i]);
		if ((lettering->all | LETTER('P')) == used) {
			fitting = known_letterings[i];
			count++;
		}
	}

	if (count != 1) {
		ask_for_lettering(lettering);
		return;
	}

	parse_lettering(lettering, fitting);
	assume(table, "The letters %s stand for g1 g2 h i j k l m (--letters).", fitting);
}

/*
 * Return map's name for the segment with the mask @letter, or NULL if it has none. Its digit has
 * the letters @digit_letters. @lettering is NULL for a digit of 7 segments.
 */
const char *segment_name(const struct lettering *lettering, u64 digit_letters, u64 letter)
{
	static const struct {
		u64 letter;
		const char *name;
	} common[] = {
		{ LETTER('A'), "a" }, { LETTER('B'), "b" }, { LETTER('C'), "c" },
		{ LETTER('D'), "d" }, { LETTER('E'), "e" }, { LETTER('F'), "f" },
		{ LETTER('G'), "g" }, { LETTER_DP, "dp" },
		{ HALF('A', 1), "a1" }, { HALF('D', 1), "d1" }, { HALF('G', 1), "g1" },
		{ HALF('A', 2), "a2" }, { HALF('D', 2), "d2" }, { HALF('G', 2), "g2" },
	};

	for (unsigned int i = 0; lettering && i < lettering->count; i++)
		if (lettering->letters[i] == letter)
			return our_names[i];

	/* On a digit that has letters for the right halves, A and D are only the left halves. */
	if (lettering && digit_letters & lettering->letters[LETTERS_OF_14] &&
	    letter & (LETTER('A') | LETTER('D')))
		return letter == LETTER('A') ? "a1" : "d1";

	for (size_t i = 0; i < ARRAY_SIZE(common); i++)
		if (common[i].letter == letter)
			return common[i].name;

	return NULL;
}
