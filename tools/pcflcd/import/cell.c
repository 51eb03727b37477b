// SPDX-License-Identifier: GPL-2.0
/* Recognise the names in a table's cells: COMs, pin numbers and segments. */
#include <ctype.h>

#include "table.h"
#include "utf8.h"

#define MAX_PIN_NUMBER	1280

static const char *const com_words[] = { "COM", "COMMON", "COMMUN", NULL };
const char *const backplane_words[] = { "BP", "BACKPLANE", NULL };
const char *const output_words[] = { "SEG", "SEGMENT", "S", NULL };

/*
 * Find one of the @words with a number after it, such as "COM2" or "seg_2", in @text. Store the
 * number and return what follows it, or return NULL.
 */
const char *find_label(const char *text, const char *const *words, unsigned int *number)
{
	for (const char *start = text; *start; start++) {
		const bool inside_word = start > text && isalnum(start[-1]);

		for (const char *const *word = words; *word; word++) {
			const char *rest;

			/* LCDSEG5 is a label, but BARS5 is not. */
			if (strncasecmp(start, *word, strlen(*word)) ||
			    (inside_word && strlen(*word) < strlen("SEG")))
				continue;
			rest = start + strlen(*word);
			rest += *rest && strchr(" _-.#[", *rest);
			if (take_number(&rest, number) && !isalpha(*rest))
				return rest;
		}
	}

	return NULL;
}

/* A table that has no COM1 may have a BP1 instead. Static glass has just a "COM". */
void choose_com_words(struct table *table, const char *text)
{
	unsigned int number;

	if (find_label(text, com_words, &number))
		table->com_words = com_words;
	else if (find_label(text, backplane_words, &number))
		table->com_words = backplane_words;
}

static bool names_one_com(const struct table *table, const char *text, unsigned int *com)
{
	unsigned int other;

	*com = 0;
	if (!table->com_words)
		return !strcasecmp(text, "COM") || !strcasecmp(text, "BP");

	text = find_label(text, table->com_words, com);
	return text && *com <= MAX_COMS && !find_label(text, table->com_words, &other);
}

/* If @cell can label a pin, as "5", "Pin 5" and "SEG3" can, return where its number starts. */
const char *pin_number(const struct table_cell *cell)
{
	const char *start = cell->text + strcspn(cell->text, "0123456789"), *end = start;
	unsigned int number;

	if (cell->kind != CELL_OTHER || !take_number(&end, &number) || number > MAX_PIN_NUMBER)
		return NULL;

	return start;
}

static bool has_words_after(const char *text)
{
	for (; *text; text++)
		if (*text == ' ' && isalpha(text[1]))
			return true;

	return false;
}

/* Return true if @b is in the series of the pin number @a: SEG1 and SEG20, not 3 and "4 digits". */
bool are_alike(const struct table_cell *a, const struct table_cell *b)
{
	const size_t prefix = pin_number(a) - a->text;

	return pin_number(b) && pin_number(b) - b->text == prefix &&
	       !strncasecmp(a->text, b->text, prefix) &&
	       has_words_after(a->text + prefix) == has_words_after(b->text + prefix);
}

/* Take one segment's letter, such as "K" or "g2", and return its mask. Return 0 for no letter. */
u64 take_letter(const char **text)
{
	const char letter = toupper(**text);

	if (!isupper(letter))
		return 0;

	++*text;
	if (strchr("ADG", letter) && (**text == '1' || **text == '2'))
		return HALF(letter, *(*text)++ - '0');

	return LETTER(letter);
}

/* Take a word such as "1A", "1G2", "DP1" or "1ADEG". Return its letters, or 0 for another word. */
static u64 take_word(const char **text, unsigned int *digit)
{
	u64 letters = 0, letter;

	if (!strncasecmp(*text, "DP", 2)) {
		*text += 2;
		*text += **text == ' ' || **text == '_';
		letters = take_number(text, digit) ? LETTER_DP : 0;
	} else if (!take_number(text, digit)) {
		return 0;
	} else if (!strncasecmp(*text, "DP", 2)) {
		*text += 2;
		letters = LETTER_DP;
	} else {
		while ((letter = take_letter(text))) {
			/* Only segments a to g can be listed in one word, and each of them once. */
			if (letters && (letters & letter || (letters | letter) & ~LETTERS_A_TO_G))
				return 0;
			letters |= letter;
		}
	}

	return *digit <= MAX_DIGITS && !isalnum(**text) ? letters : 0;
}

/*
 * If all of @text names segments of one digit, as "1A", "1B/1C" and "1B,C" do, store the
 * digit's number and return the letters. Otherwise return 0.
 */
u64 parse_letters(const char *text, unsigned int *digit)
{
	u64 letters = take_word(&text, digit);

	while (letters && *text) {
		unsigned int other = *digit;
		u64 more;

		text += strspn(text, " /,+&");
		if (isalpha(*text) && !isalnum(text[1]))
			more = take_letter(&text);
		else
			more = take_word(&text, &other);
		letters = more && other == *digit ? letters | more : 0;
	}

	return letters;
}

/* Count the words of @cell that name a segment a to g or a point, and note the first one. */
static bool find_segments(struct table_cell *cell)
{
	for (const char *start = cell->text; *start; start++) {
		const char *text = start;
		unsigned int digit;
		u64 letters;

		if (start > cell->text && isalnum(start[-1]))
			continue;

		letters = take_word(&text, &digit);
		if (letters & ~LETTERS_H_TO_Z && !cell->segments++) {
			cell->letters = letters;
			cell->number = digit;
		}
	}

	return cell->segments;
}

static bool is_empty(const char *text)
{
	/* The case matters, because nA is a unit. */
	static const char *const words[] = {
		"na", "NA", "n/a", "N/A", "nc", "NC", "N/C", "N.C.", "&nbsp;"
	};
	const char *rest = text;

	while (*rest)
		if (!wcschr(L"-_/\\—–", utf8_take(&rest)))
			return match_string(words, ARRAY_SIZE(words), text) >= 0;

	return true;
}

/* Return the ANSWER of the option --cell CELL=ANSWER whose CELL is @text, or NULL. */
static const char *find_answer(const struct table *table, const char *text)
{
	for (const char *const *option = table->args->cells; *text && *option; option++)
		if (starts_with(*option, text) && (*option)[strlen(text)] == '=')
			return *option + strlen(text) + 1;

	return NULL;
}

/* Set the kind of @cell from its text, and the members that belong to that kind. */
void classify(const struct table *table, struct table_cell *cell)
{
	struct answer answer;

	cell->answer = find_answer(table, cell->text);
	if (cell->answer) {
		answer_parse(&answer, cell->answer);
		cell->kind = answer.kind == ANSWER_SEGMENTS ? CELL_SEGMENT : CELL_OTHER;
	} else if (is_empty(cell->text)) {
		cell->kind = CELL_EMPTY;
	} else if (find_segments(cell)) {
		cell->kind = CELL_SEGMENT;
	} else if (names_one_com(table, cell->text, &cell->number)) {
		cell->kind = CELL_COM;
	} else {
		cell->kind = CELL_OTHER;
	}
}
