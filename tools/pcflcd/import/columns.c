// SPDX-License-Identifier: GPL-2.0
/*
 * Make cells of a table that has only blanks between them. If the words of a paragraph stand in
 * columns, each column is a cell, which may be empty. Otherwise each word is a cell, and blocks.c
 * refuses a row that has too few.
 */
#include <ctype.h>

#include "table.h"
#include "utf8.h"

#define BLANKS		" \t|"
#define TAB_WIDTH	8
/* Lines that do not form columns can have very many, so larger paragraphs are left as words. */
#define MAX_ALIGNED	(4 * MAX_GRID_CELLS)

/* Return the length of the word at @text. 'low bat' and "COM 1" are one word each. */
static size_t word_length(const char *text)
{
	const char quote[] = { *text, '\n', '\0' };
	const char *end = text + strcspn(text, BLANKS "\n"), *number = end + 1;
	const char *closing = strchr("'\"", *text) ? strpbrk(text + 1, quote) : NULL;
	unsigned int value;

	if (closing && closing > end && *closing == *text && !isblank(text[1]))
		return closing + 1 - text;

	/* In the heading "SEG 1 2 3", the 1 is a cell of its own. */
	if ((!strncasecmp(text, "COM ", 4) || !strncasecmp(text, "SEG ", 4)) &&
	    take_number(&number, &value) && strchr(BLANKS "\n", *number)) {
		const char *next = number + strspn(number, BLANKS);

		if (!take_number(&next, &value) || !strchr(BLANKS "\n", *next))
			return number - text;
	}

	return end - text;
}

void split_at_blanks(const struct table *table, struct rows *rows, const char *text)
{
	bool after_blank_line = false;

	for (unsigned int line = 1; *text; line++, text += !!*text) {
		struct row *row = add_row(rows, after_blank_line);

		for (unsigned int x = 0; *text && *text != '\n';) {
			struct table_cell *word;
			const char *end;

			if (strchr(BLANKS, *text)) {
				x = *text++ == '\t' ? roundup(x + 1, TAB_WIDTH) : x + 1;
				continue;
			}

			end = text + word_length(text);
			word = add_cell(table, row, text, end - text, line);
			word->x = x;
			word->padded = starts_with(end, "  ");
			while (text < end)
				x += is_wide(utf8_take(&text)) ? 2 : 1;
			word->width = x - word->x;
		}
		after_blank_line = !row->count;
	}
}

static const struct table_cell *last_word(const struct row *row)
{
	return &row->cells[row->count - 1];
}

/* Return true if @row may be a line of the table, and not the prose above or below it. */
static bool is_tabular(const struct row *row)
{
	return count_kind(row, CELL_SEGMENT) || count_kind(row, CELL_COM) ||
	       has_list_heading(row) || pin_number(row->cells) ||
	       pin_number(last_word(row)) || 2 * count_pin_numbers(row) >= row->count;
}

/*
 * Return the number of the table's column for each position on the screen. A new column starts
 * after each position at which all of the rows are blank. The caller frees the array.
 */
static unsigned int *find_columns(const struct row *first, const struct row *end,
				  unsigned int *count)
{
	unsigned int width = 0, *column_at;
	bool inside = false;

	for (const struct row *row = first; row < end; row++)
		width = umax(width, last_word(row)->x + last_word(row)->width);

	column_at = xcalloc(width, sizeof(*column_at));
	for (const struct row *row = first; row < end; row++)
		for (unsigned int i = 0; i < row->count; i++)
			memset32(&column_at[row->cells[i].x], true, row->cells[i].width);

	*count = 0;
	for (unsigned int x = 0; x < width; x++) {
		*count += column_at[x] && !inside;
		inside = column_at[x];
		column_at[x] = *count - 1;
	}

	return column_at;
}

/* Return true if two words that cannot be parts of one cell stand in the same column. */
static bool is_crowded(const struct row *row, const unsigned int *column_at)
{
	for (const struct table_cell *b = row->cells + 1; b < row->cells + row->count; b++) {
		const struct table_cell *a = b - 1;

		if (column_at[a->x] == column_at[b->x] &&
		    (a->kind == CELL_SEGMENT || b->kind == CELL_SEGMENT ||
		     (a->kind == b->kind && a->kind != CELL_OTHER) ||
		     (pin_number(a) && pin_number(b))))
			return true;
	}

	return false;
}

/* Return true if all rows that have pins or elements have as many words. */
static bool is_even(const struct row *first, const struct row *end)
{
	unsigned int count = 0;

	for (const struct row *row = first; row < end; row++) {
		if (!count_kind(row, CELL_SEGMENT) && !count_pin_numbers(row) &&
		    com_of(row) == NO_COM)
			continue;
		if (count && count != row->count)
			return false;
		count = row->count;
	}

	return true;
}

/* Return true if spaces keep the place of an empty cell in the middle of @row. */
static bool has_gap(const struct row *row, const unsigned int *column_at)
{
	/* The heading of the COMs has no empty cells, but may have a title of several words. */
	if (count_kind(row, CELL_COM) && com_of(row) == NO_COM)
		return false;

	for (const struct table_cell *b = row->cells + 1; b < row->cells + row->count; b++) {
		const struct table_cell *a = b - 1;

		/* A gap after one of the words of a title proves nothing. */
		if (a->padded && column_at[b->x] > column_at[a->x] + 1 &&
		    (a->kind != CELL_OTHER || pin_number(a) || b->kind == CELL_SEGMENT))
			return true;
	}

	return false;
}

/* Add one cell to @to that holds @count words of @from, starting with number @first. */
static void join_words(const struct table *table, struct row *to, const struct row *from,
		       unsigned int first, unsigned int count)
{
	char text[LINE_MAX];
	size_t length = 0;

	for (unsigned int i = first; i < first + count; i++)
		length += scnprintf(text + length, sizeof(text) - length, " %s",
				    from->cells[i].text);
	add_cell(table, to, text, length, from->cells->line);
}

static void copy_as_columns(const struct table *table, struct row *to, const struct row *from,
			    const unsigned int *column_at, unsigned int columns)
{
	for (unsigned int column = 0, next = 0; column < columns; column++) {
		const unsigned int first = next;

		while (next < from->count && column_at[from->cells[next].x] == column)
			next++;
		join_words(table, to, from, first, next - first);
	}
}

/* Make a cell of each word from number @first to @end. Without @with_coms, skip names of COMs. */
static void copy_words(const struct table *table, struct row *to, const struct row *from,
		       unsigned int first, unsigned int end, bool with_coms)
{
	for (unsigned int i = first; i < end; i++)
		if (with_coms || from->cells[i].kind != CELL_COM)
			join_words(table, to, from, i, 1);
}

/*
 * The COMs go down, and the rows' titles differ in their number of words. Make one cell of each
 * title, such as "10 - COM1" or "LCD pin", and put it first.
 */
static void copy_with_title(const struct table *table, struct row *to, const struct row *from)
{
	const unsigned int last = from->count - 1;
	unsigned int title = 0;

	if (com_of(from) == NO_COM) {
		while (title <= last && from->cells[title].kind != CELL_EMPTY &&
		       !pin_number(&from->cells[title]))
			title++;
		join_words(table, to, from, 0, title);
		copy_words(table, to, from, title, from->count, false);
		return;
	}

	while (from->cells[title].kind != CELL_COM)
		title++;
	if (title == last) {
		join_words(table, to, from, last, 1);
		copy_words(table, to, from, 0, last, true);
	} else {
		join_words(table, to, from, 0, title + 1);
		copy_words(table, to, from, title + 1, from->count, true);
	}
}

/*
 * A row with fewer words may have lost cells, and line up with some columns by chance. Such a row
 * is trusted only once *@gap_seen shows that this table keeps the places of its empty cells.
 */
static void copy_paragraph(const struct table *table, struct rows *to, const struct row *first,
			   const struct row *end, bool *gap_seen)
{
	const bool after_blank_line = first->after_blank_line;
	unsigned int columns, *column_at;
	bool aligned, down = false, ragged = false;

	while (first < end && !is_tabular(first))
		first++;
	while (first < end && !is_tabular(end - 1))
		end--;

	column_at = find_columns(first, end, &columns);
	aligned = (u64)columns * (end - first) <= MAX_ALIGNED;
	for (const struct row *row = first; row < end; row++) {
		aligned &= !is_crowded(row, column_at);
		down |= com_of(row) != NO_COM && count_kind(row, CELL_SEGMENT) > 1 &&
			!list_length(row);
		ragged |= row->count != first->count;
	}
	for (const struct row *row = first; aligned && row < end; row++)
		*gap_seen |= has_gap(row, column_at);
	aligned &= *gap_seen || is_even(first, end);

	for (const struct row *row = first; row < end; row++) {
		struct row *copy = add_row(to, row == first && after_blank_line);

		if (aligned)
			copy_as_columns(table, copy, row, column_at, columns);
		else if (down && ragged)
			copy_with_title(table, copy, row);
		else
			copy_words(table, copy, row, 0, row->count, true);
	}
	free(column_at);
}

/* Replace @rows, which have one word in each cell, with rows of the table's cells. */
void align_words(const struct table *table, struct rows *rows)
{
	const struct row *first = rows->list, *end = rows->list + rows->count;
	struct rows cells = {};
	bool gap_seen = false;

	for (const struct row *row = first + 1; row <= end; row++) {
		if (row == end || row->after_blank_line) {
			copy_paragraph(table, &cells, first, row, &gap_seen);
			first = row;
		}
	}

	free_rows(rows);
	*rows = cells;
}
