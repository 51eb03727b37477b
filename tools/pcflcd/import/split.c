// SPDX-License-Identifier: GPL-2.0
/*
 * Split a table's text into rows of cells. Every separator is tried, and the right one is that
 * which leaves the names of segments alone in their cells.
 */
#include <ctype.h>
#include <err.h>

#include "table.h"

/* Only prose is longer than this. */
#define MAX_CELL_LENGTH	255

/* In order of preference. The space stands for any run of blanks. */
static const char separators[] = "|\t;, ";

/* Return @array with room for one item more than @count. Its size doubles when it is full. */
static void *make_room(void *array, unsigned int count, size_t size)
{
	if (!(count & (count - 1)))
		array = reallocarray(array, umax(2 * count, 1), size);
	if (!array)
		errx(EXIT_FAILURE, "out of memory");

	return array;
}

struct row *add_row(struct rows *rows, bool after_blank_line)
{
	rows->list = make_room(rows->list, rows->count, sizeof(*rows->list));
	rows->list[rows->count] = (struct row){ .after_blank_line = after_blank_line };

	return &rows->list[rows->count++];
}

/* Add a cell with this @text, less the blanks, quotes and Markdown's emphasis around it. */
struct table_cell *add_cell(const struct table *table, struct row *row, const char *text,
			    size_t length, unsigned int line)
{
	struct table_cell *cell;

	/* Some spreadsheets put quotes around an empty cell too. */
	if (length == 2 && starts_with(text, "\"\""))
		length = 0;

	while (length) {
		if (isspace(*text)) {
			text++;
			length--;
		} else if (isspace(text[length - 1])) {
			length--;
		} else if (length > 2 && strchr("'\"`*", *text) && text[length - 1] == *text) {
			text++;
			length -= 2;
		} else {
			break;
		}
	}

	length = min_t(size_t, length, MAX_CELL_LENGTH);
	row->cells = make_room(row->cells, row->count, sizeof(*row->cells));
	cell = &row->cells[row->count++];
	*cell = (struct table_cell){ .text = xcalloc(length + 1, 1), .line = line };
	for (size_t i = 0; i < length; i++)
		cell->text[i] = isspace(text[i]) ? ' ' : text[i];
	classify(table, cell);

	return cell;
}

unsigned int count_kind(const struct row *row, enum cell_kind kind)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < row->count; i++)
		count += row->cells[i].kind == kind;

	return count;
}

unsigned int count_pin_numbers(const struct row *row)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < row->count; i++)
		count += !!pin_number(&row->cells[i]);

	return count;
}

/* Return the number of the COM that @row names, or NO_COM if it names none or several. */
int com_of(const struct row *row)
{
	int com = NO_COM;

	for (const struct table_cell *cell = row->cells; cell < row->cells + row->count; cell++) {
		if (cell->kind != CELL_COM)
			continue;
		if (com != NO_COM && com != cell->number)
			return NO_COM;
		com = cell->number;
	}

	return com;
}

static void free_row(struct row *row)
{
	for (unsigned int i = 0; i < row->count; i++)
		free(row->cells[i].text);
	free(row->cells);
}

void free_rows(struct rows *rows)
{
	for (unsigned int i = 0; i < rows->count; i++)
		free_row(&rows->list[i]);
	free(rows->list);
	*rows = (struct rows){};
}

/* If a CSV file's quoted cell starts at @text, return the end of the quotes. Else return @text. */
static const char *skip_quoted(const char *text, const char *ends)
{
	const char *quote = text + strspn(text, " ");

	if (*quote != '"' || *ends == '|')
		return text;

	/* Inside the quotes, "" stands for one quote. */
	for (quote++; (quote = strchr(quote, '"')); quote += 2)
		if (quote[1] != '"')
			return strchr(ends, quote[1 + strspn(quote + 1, " ")]) ? quote + 1 : text;

	return text;
}

static void split_at(const struct table *table, struct rows *rows, const char *text, char separator)
{
	const char ends[] = { separator, '\n', '\0' };
	bool after_blank_line = false;

	for (unsigned int line = 1; *text; line++) {
		struct row *row = add_row(rows, after_blank_line);
		const char *end;

		do {
			end = skip_quoted(text, ends);
			end += strcspn(end, ends);
			add_cell(table, row, text, end - text, line);
			/* A quoted cell can span lines. */
			for (; text < end; text++)
				line += *text == '\n';
			text += !!*text;
		} while (*end == separator);

		after_blank_line = row->count == 1 && !*row->cells->text;
	}
}

/* Return false for a rule, and for a line of prose such as "Tested on a Pi 4B". */
static bool is_needed(const struct row *row)
{
	const struct table_cell *cell = row->cells;

	if (row->count == 1 && strchr(cell->text, ' '))
		return cell->segments > 2;
	if (row->count == 1)
		return cell->kind == CELL_SEGMENT || pin_number(cell);

	for (unsigned int i = 0; i < row->count; i++)
		for (const char *p = row->cells[i].text; *p; p++)
			if (isalnum(*p))
				return true;

	return false;
}

static void drop_rules_and_prose(struct rows *rows)
{
	bool after_blank_line = false;
	unsigned int kept = 0;

	for (struct row *row = rows->list; row < rows->list + rows->count; row++) {
		row->after_blank_line |= after_blank_line;
		after_blank_line = !is_needed(row) && row->after_blank_line;
		if (is_needed(row))
			rows->list[kept++] = *row;
		else
			free_row(row);
	}
	rows->count = kept;
}

static void split(struct table *table, const char *text, char separator)
{
	free_rows(&table->rows);
	if (separator == ' ')
		split_at_blanks(table, &table->rows, text);
	else
		split_at(table, &table->rows, text, separator);
	drop_rules_and_prose(&table->rows);
}

/* Count the cells that hold a segment, or a list such as 1A/1B, and no separator. */
static unsigned int count_clean_segments(const struct rows *rows)
{
	unsigned int count = 0;

	for (const struct row *row = rows->list; row < rows->list + rows->count; row++)
		for (const struct table_cell *c = row->cells; c < row->cells + row->count; c++)
			count += row->count > 1 && c->kind == CELL_SEGMENT &&
				 (!strpbrk(c->text, separators) || strstr(c->text, " / "));

	return count;
}

/* Return the separator of the table, or NUL if it has no segments. */
static char choose_separator(struct table *table, const char *text)
{
	unsigned int counts[sizeof(separators) - 1], most = 0;

	for (size_t i = 0; separators[i]; i++) {
		split(table, text, separators[i]);
		counts[i] = count_clean_segments(&table->rows);
		most = umax(most, counts[i]);
	}

	/* Blanks find four segments in the one cell "1A / 1B / 1C / 1D", so a quarter is enough. */
	for (size_t i = 0; separators[i]; i++)
		if (counts[i] && 4 * counts[i] >= most)
			return separators[i];

	return '\0';
}

/* Return true if rows that follow each other and have segments differ in their number of cells. */
static bool is_ragged(const struct rows *rows)
{
	for (const struct row *row = rows->list + 1; row < rows->list + rows->count; row++)
		if (row->count != row[-1].count && !row->after_blank_line &&
		    (count_kind(row, CELL_SEGMENT) || count_kind(row, CELL_COM)) &&
		    (count_kind(row - 1, CELL_SEGMENT) || count_kind(row - 1, CELL_COM) ||
		     pin_number(&row[-1].cells[row[-1].count - 1])))
			return true;

	return false;
}

void split_table(struct table *table, const char *text)
{
	char separator;

	choose_com_words(table, text);
	table->has_falling_coms = has_falling_series(table, text);
	separator = choose_separator(table, text);
	if (!separator)
		refuse(table, 0, NO_WHOLE_DIGIT);

	split(table, text, separator);
	if (separator == ' ') {
		align_words(table, &table->rows);
	} else if (separator == '\t' && is_ragged(&table->rows)) {
		/* The tabs may only line the columns up, with two of them after a short cell. */
		split(table, text, ' ');
		align_words(table, &table->rows);
		if (is_ragged(&table->rows))
			split(table, text, separator);
	}
}
