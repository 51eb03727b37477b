// SPDX-License-Identifier: GPL-2.0
/* Turn each cell of a table's grid into the answer that a user of "pcflcd map" would give. */
#include <ctype.h>
#include <err.h>

#include "prompt.h"
#include "table.h"

/* A digit with this many letters after G has 14 or 16 segments. 5V and 5W alone are icons. */
#define MIN_INNER_LETTERS	4

struct reader {
	const struct table *table;
	struct answer_set *answers;
	const struct table_cell **cells;	/* by element; NULL where the table has none */
	u16 elements[MAX_GRID_CELLS];		/* those that have a cell, in rising order */
	unsigned int n_elements;
	struct lettering lettering;
	unsigned int first_digit;		/* the table's number for its first digit: 0 or 1 */
	/* By the table's number of a digit */
	u64 letters[MAX_DIGITS + 1];
	bool exists[MAX_DIGITS + 2];
	/* The cells to list among the assumptions */
	char points[LINE_MAX], tied[LINE_MAX];
};

static __noreturn void refuse_cell(const struct table *table, const struct table_cell *cell,
				   const char *why)
{
	refuse(table, cell->line, "\"%.40s\" %s. Correct the table, or name the cell with %s",
	       cell->text, why, "--cell CELL=ANSWER");
}

static void add_to_list(char list[static LINE_MAX], const char *text)
{
	const size_t length = strlen(list);

	scnprintf(list + length, LINE_MAX - length, "%s%.40s", length ? ", " : "", text);
}

static void place_cells(struct reader *reader)
{
	const struct table *table = reader->table;
	const struct pcflcd_cascade *cascade = reader->answers->cascade;

	for (const struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++) {
		if (pin->output == cascade->n_outputs && pcflcd_last_pin_may_be_vlcd(cascade))
			refuse(table, pin->label->line, "pin \"%.20s\" is on output %u, %s",
			       pin->label->text, pin->output,
			       "whose pin is also VLCD; add vlcd=internal to --chip");
		if (pin->output >= cascade->n_outputs)
			errx(EXIT_FAILURE,
			     "%s:%u: pin \"%.20s\" is on output %u, but the chips have only outputs 0 to %u; see --outputs, or add a chip as in --chip pcf8576,cascade=2",
			     table->name, pin->label->line, pin->label->text, pin->output,
			     cascade->n_outputs - 1);

		for (unsigned int i = 0; i < table->n_coms; i++) {
			const unsigned int element = pin->output * cascade->mux +
						     table->backplanes[i];

			if (reader->cells[element])
				refuse(table, pin->label->line, "pin \"%.20s\" is on output %u, %s",
				       pin->label->text, pin->output, "which another pin has");
			reader->cells[element] = pin->cells[i];
		}
	}

	for (unsigned int element = 0; element < pcflcd_elements(cascade); element++)
		if (reader->cells[element])
			reader->elements[reader->n_elements++] = element;
}

static bool has_14_segments(const struct reader *reader, unsigned int digit)
{
	const u64 inner = reader->letters[digit] & LETTERS_H_TO_Z;

	return reader->exists[digit] &&
	       (hweight32(inner) >= MIN_INNER_LETTERS || inner & reader->lettering.all);
}

/* Find which digits there are, and which letters each has. */
static void survey_digits(struct reader *reader)
{
	u64 inner_letters = 0;
	unsigned int digit;

	for (unsigned int i = 0; i < reader->n_elements; i++) {
		const struct table_cell *cell = reader->cells[reader->elements[i]];
		const u64 letters = cell->answer ? 0 : parse_letters(cell->text, &digit);

		if (letters) {
			reader->letters[digit] |= letters;
			reader->exists[digit] |= !!(letters & ~(LETTERS_H_TO_Z | LETTER_DP));
		}
	}

	reader->first_digit = !reader->exists[0];

	/* --cell can add digits. Convert the digit of each answer to the table's numbering. */
	for (unsigned int i = 0; i < reader->n_elements; i++) {
		const struct table_cell *cell = reader->cells[reader->elements[i]];
		struct answer answer;

		if (cell->answer && !answer_parse(&answer, cell->answer) && is_segment(&answer))
			reader->exists[answer.digit + reader->first_digit] = true;
	}

	for (digit = 0; digit <= MAX_DIGITS; digit++)
		if (has_14_segments(reader, digit))
			inner_letters |= reader->letters[digit];
	choose_lettering(reader->table, &reader->lettering, inner_letters);
}

/* Return true if all of @text is @word and a number, such as "DOT1", or those two reversed. */
static bool is_numbered(const char *text, const char *word, unsigned int *number)
{
	if (take_number(&text, number))
		return *number <= MAX_DIGITS && !strcasecmp(text, word);

	return !strncasecmp(text, word, strlen(word)) && isalpha(*word) &&
	       parse_number(skip_blanks(text + strlen(word)), number) && *number <= MAX_DIGITS;
}

static unsigned int user_digit(const struct reader *reader, unsigned int digit)
{
	return digit + 1 - reader->first_digit;
}

/* If @cell names segments, write them to @text as in "1b 1c", and return true. */
static bool name_segments(struct reader *reader, const struct table_cell *cell, char *text)
{
	unsigned int digit;
	const u64 letters = parse_letters(cell->text, &digit);
	const struct lettering *lettering;
	size_t length = 0;

	if (!letters && cell->kind == CELL_SEGMENT)
		refuse_cell(reader->table, cell, "holds more than the segments of one digit");
	if (!letters)
		return false;

	lettering = has_14_segments(reader, digit) ? &reader->lettering : NULL;
	if (!lettering && !(letters & ~LETTERS_H_TO_Z))
		return false;
	if (!reader->exists[digit])
		refuse_cell(reader->table, cell, "is the point of a digit that has no segments");

	for (u64 rest = letters; rest; rest &= rest - 1) {
		const char *name = segment_name(lettering, reader->letters[digit],
						BIT_ULL(__ffs64(rest)));

		if (!name && letters == LETTER('P'))
			return false;
		if (!name)
			refuse_cell(reader->table, cell, "has a letter that --letters lacks");
		length += scnprintf(text + length, LINE_MAX - length, "%s%u%s", length ? " " : "",
				    user_digit(reader, digit), name);
	}

	if (letters & (letters - 1))
		add_to_list(reader->tied, cell->text);
	return true;
}

/* If @cell names a point or a colon after a known digit, write that to @text and return true. */
static bool name_mark(struct reader *reader, const struct table_cell *cell, char *text)
{
	const bool number_first = isdigit(*cell->text);
	const char *mark = "dp";
	unsigned int digit;

	if (is_numbered(cell->text, "P", &digit) || is_numbered(cell->text, "DOT", &digit)) {
		if (!reader->exists[digit])
			return false;
		add_to_list(reader->points, cell->text);
	} else if (is_numbered(cell->text, ":", &digit) ||
		   (number_first && is_numbered(cell->text, "COL", &digit))) {
		mark = ":";
	} else if (!is_numbered(cell->text, ".", &digit)) {
		return false;
	}

	if (!reader->exists[digit])
		refuse_cell(reader->table, cell, "follows a digit that has no segments");
	scnprintf(text, LINE_MAX, "%u%s", user_digit(reader, digit), mark);
	return true;
}

static bool is_colon(const char *text)
{
	unsigned int number;

	return !strcasecmp(text, "COL") || !strcasecmp(text, "COLON") || !strcmp(text, ":") ||
	       is_numbered(text, "COL", &number) || is_numbered(text, "COLON", &number);
}

static void ask_for_colon(const struct reader *reader, const struct table_cell *cell, char *text)
{
	struct prompt prompt;
	unsigned int digit;
	const char *reply;

	prompt_open(&prompt);
	do {
		if (prompt.interactive)
			printf("Which digit does the colon \"%s\" follow? The leftmost is 1:",
			       cell->text);
		reply = prompt.interactive ? prompt_read(&prompt) : NULL;
		if (!reply)
			errx(EXIT_FAILURE, "%s:%u: %s; if it follows digit 2, add --cell '%s=2:'",
			     reader->table->name, cell->line,
			     "the table does not say which digit this colon follows", cell->text);
	} while (!take_number(&reply, &digit) || !digit || digit > MAX_DIGITS ||
		 !reader->exists[digit - 1 + reader->first_digit]);

	scnprintf(text, LINE_MAX, "%u:", digit);
	prompt_close(&prompt);
}

/* Write to @text a name for the icon at @element that no icon with another cell's text has. */
static void name_new_icon(const struct reader *reader, unsigned int element, char *text)
{
	const struct answer_set *answers = reader->answers;
	const char *cell = reader->cells[element]->text;
	const unsigned int mux = answers->cascade->mux;
	char name[MAX_ICON_NAME + 1], prefixed[PATH_MAX];
	struct answer answer;
	const bool usable = !name_icon(name, cell) ||
			    !name_icon(name, make_path(prefixed, "icon %s", cell));

	if (!usable)
		strscpy(name, "icon");
	answer_parse(&answer, name);
	if (usable && answer.kind == ANSWER_ICON && !answers_find_conflict(answers, &answer))
		scnprintf(text, LINE_MAX, "%s", name);
	else
		scnprintf(text, LINE_MAX, "%.20s-%u-%u", name, element / mux, element % mux);
}

/* Write to @text the answer for the cell at @element, which is not empty. */
static void name_cell(struct reader *reader, unsigned int element, char *text)
{
	const struct table_cell *cell = reader->cells[element];

	if (name_segments(reader, cell, text) || name_mark(reader, cell, text))
		return;

	if (is_colon(cell->text))
		ask_for_colon(reader, cell, text);
	else
		name_new_icon(reader, element, text);
}

/* If an earlier cell has the text of the cell at @element, return the last such cell's answer. */
static const struct answer *find_twin(const struct reader *reader, unsigned int element)
{
	const struct answer_set *answers = reader->answers;

	for (unsigned int i = answers->count; i--;)
		if (!strcmp(reader->cells[answers->list[i].element]->text,
			    reader->cells[element]->text))
			return &answers->list[i];

	return NULL;
}

static void add_answer(struct reader *reader, unsigned int element)
{
	const struct table_cell *cell = reader->cells[element];
	const struct answer *twin = find_twin(reader, element), *conflict;
	char text[LINE_MAX] = "";
	struct answer answer;
	const char *error;

	if (twin && twin->kind == ANSWER_ICON && !*twin->unit)
		scnprintf(text, sizeof(text), "%s %u", twin->icon, twin->step + 1);
	else if (twin || cell->answer)
		strscpy(text, twin ? twin->text : cell->answer);
	else if (cell->kind != CELL_EMPTY)
		name_cell(reader, element, text);

	error = answer_parse(&answer, text);
	if (error)
		refuse(reader->table, cell->line, "\"%.40s\": %s", cell->text, error);

	answer.element = element;
	conflict = answers_find_conflict(reader->answers, &answer);
	if (conflict)
		refuse(reader->table, cell->line, "\"%.40s\" names what \"%.40s\" in line %u %s",
		       cell->text, reader->cells[conflict->element]->text,
		       reader->cells[conflict->element]->line, "names too");
	answers_add(reader->answers, &answer);
}

/*
 * @icon is on a pin of a digit that has these @segments, and is number @digit in the table.
 * Refuse the icon if it may be a damaged name of that digit's segment, point or colon.
 */
static void check_icon(const struct reader *reader, const struct answer *icon, unsigned int digit,
		       unsigned int segments)
{
	const struct table_cell *cell = reader->cells[icon->element];
	const unsigned int missing = hweight8(~segments & PCFLCD_SEG_A_TO_G);
	const char *rest = cell->text;
	unsigned int number;
	bool has_number;

	if (icon->kind != ANSWER_ICON || cell->answer)
		return;

	has_number = take_number(&rest, &number) && number == digit;
	if (missing == 1 || missing == 2 || (missing && has_number))
		refuse_cell(reader->table, cell, "may be a segment that this pin's digit lacks");
	if (has_number && (!*rest || *rest == ':'))
		refuse_cell(reader->table, cell, "may be what a spreadsheet has made of 2. or 2:");
}

/* Refuse digits that cannot be what the table means. */
static void check_digits(const struct reader *reader)
{
	const struct answer_set *answers = reader->answers;
	const struct answer *sample[MAX_DIGITS] = {};
	unsigned int segments[MAX_DIGITS] = {}, elements[MAX_DIGITS] = {};
	const unsigned int count = answers_count_digits(answers), mux = answers->cascade->mux;
	bool any_whole = false;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (a->kind != ANSWER_SEGMENTS)
			continue;
		sample[a->digit] = a;
		segments[a->digit] |= a->segments;
		elements[a->digit] += !!(a->segments & GENMASK(SEG_D2, SEG_A));
		any_whole |= elements[a->digit] >= 7 && !(~segments[a->digit] & PCFLCD_SEG_A_TO_G);
	}

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		const unsigned int first = a->element - a->element % mux;

		for (unsigned int i = first; is_segment(a) && i < first + mux; i++)
			if (answers->by_element[i])
				check_icon(reader, answers->by_element[i],
					   a->digit + reader->first_digit, segments[a->digit]);
	}
	if (!any_whole)
		refuse(reader->table, 0, NO_WHOLE_DIGIT);

	for (unsigned int i = 0; i < count; i++) {
		const struct table_cell *cell;

		if (!sample[i])
			continue;

		cell = reader->cells[sample[i]->element];
		if (i && !sample[i - 1])
			refuse_cell(reader->table, cell, "is of a digit after a missing digit");
		if (!cell->answer && hweight8(segments[i] & PCFLCD_SEG_A_TO_G) < 2)
			refuse_cell(reader->table, cell, "is of a digit with only one segment");
	}
}

static void list_assumptions(const struct reader *reader)
{
	const struct answer_set *answers = reader->answers;
	const struct table *table = reader->table;
	char icons[LINE_MAX] = "", bars[LINE_MAX] = "", both[PATH_MAX];

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		const struct table_cell *cell = reader->cells[a->element];

		if (a->kind == ANSWER_ICON && a->step == 2)
			add_to_list(bars, cell->text);
		if (a->kind != ANSWER_ICON || a->step > 1 || cell->answer)
			continue;
		add_to_list(icons, strcasecmp(cell->text, a->icon) ?
			    make_path(both, "%.16s as %s", cell->text, a->icon) : cell->text);
	}

	assume(table, "Digit %u is the leftmost, and a point follows the digit of its number.",
	       reader->first_digit);
	if (*reader->points)
		assume(table, "These are points, and not colons or other dots (--cell): %s",
		       reader->points);
	if (*reader->tied)
		assume(table, "Each of these lights several segments (--cell): %s", reader->tied);
	if (*icons)
		assume(table, "These are icons, and not signs or units (--cell): %s", icons);
	if (*bars)
		assume(table, "These repeat, so each is a bar, lowest output first: %s", bars);
}

/* Exit if a --cell option is malformed, or names no cell of the grid. */
static void check_cell_options(const struct reader *reader)
{
	for (const char *const *option = reader->table->args->cells; *option; option++) {
		const char *end = *option + strlen(*option), *error = NULL;
		struct answer answer;
		bool used = false;

		for (unsigned int i = 0; i < reader->n_elements; i++) {
			const char *text = reader->cells[reader->elements[i]]->answer;

			/* An answer from this option is the tail of the option's own string. */
			if (text && text + strlen(text) == end) {
				used = true;
				error = answer_parse(&answer, text);
			}
		}
		if (!used || error)
			errx(EXIT_USAGE, "--cell %s: %s", *option, used ? error :
			     "this takes CELL=ANSWER, once for a cell, with CELL as the table spells it");
	}
}

/* Add an answer to the empty set @answers for each cell of the grid. */
void add_answers(const struct table *table, struct answer_set *answers)
{
	struct reader *reader = xcalloc(1, sizeof(*reader));

	reader->table = table;
	reader->answers = answers;
	reader->cells = xcalloc(pcflcd_elements(answers->cascade), sizeof(*reader->cells));

	place_cells(reader);
	check_cell_options(reader);
	survey_digits(reader);
	for (unsigned int i = 0; i < reader->n_elements; i++)
		add_answer(reader, reader->elements[i]);
	check_digits(reader);
	list_assumptions(reader);

	free(reader->cells);
	free(reader);
}
