// SPDX-License-Identifier: GPL-2.0
/* Unfold cells such as 1A/1B/1C/1D, which list the elements of one pin for all its COMs. */
#include <ctype.h>

#include "table.h"

/* A list has the elements of at most this many COMs. */
#define MAX_LISTED	4

/* Take the next number of a series such as "COM3/COM2", "COM3 COM2" or "COM3-0". */
static bool take_next_com(const char **text, unsigned int *com)
{
	const char *rest = skip_blanks(*text);
	const size_t signs = *rest && strchr("/,-~", *rest) ? 1 : strspn(rest, ".");
	size_t letters;

	rest = skip_blanks(rest + signs);
	letters = strspn(rest, "COMBPcombp");
	rest += letters;
	if (!(signs || letters) || !take_number(&rest, com) || isalpha(*rest) || *com > MAX_COMS)
		return false;

	*text = rest;
	return true;
}

/* Take the next series of COMs in *@text, and return how many it has. Return 0 at the end. */
static unsigned int take_series(const struct table *table, const char **text,
				unsigned int coms[static MAX_LISTED])
{
	unsigned int count = 1;

	*text = table->com_words ? find_label(*text, table->com_words, coms) : NULL;
	if (!*text)
		return 0;

	while (coms[0] <= MAX_COMS && count < MAX_LISTED && take_next_com(text, &coms[count]))
		count++;

	return count;
}

bool has_falling_series(const struct table *table, const char *text)
{
	unsigned int coms[MAX_LISTED], count;

	while ((count = take_series(table, &text, coms)))
		if (count > 1 && coms[0] > coms[1])
			return true;

	return false;
}

/* Store in @coms the COM of each of the @length items in the lists of @column. */
static void find_order(const struct table *table, const struct row *column, unsigned int length,
		       unsigned int coms[static MAX_LISTED])
{
	unsigned int count = 0;
	bool falling;

	for (unsigned int y = 0; y < column->count && count < 2; y++) {
		const char *text = column->cells[y].text;

		count = take_series(table, &text, coms);
	}
	if (count == length)
		return;
	if (count < 2 && table->has_falling_coms)
		refuse(table, column->cells->line, "%s, such as COM4/COM3/COM2/COM1",
		       "this column needs a heading that gives the order of its lists");

	falling = count > 1 && coms[0] > coms[1];
	for (unsigned int i = 0; i < length; i++)
		coms[i] = falling ? length - i : i + 1;
}

static unsigned int count_parts(const struct table_cell *cell)
{
	unsigned int count = 1;

	for (const char *p = cell->text; *p; p++)
		count += *p == '/';

	return count;
}

static bool is_list_heading(const struct table_cell *cell)
{
	return cell->kind == CELL_OTHER && !strncasecmp(cell->text, "COM", 3) &&
	       count_parts(cell) > 1;
}

/* Return true if @row has a cell such as COM1/COM2/COM3/COM4. */
bool has_list_heading(const struct row *row)
{
	for (unsigned int i = 0; i < row->count; i++)
		if (is_list_heading(&row->cells[i]))
			return true;

	return false;
}

/* Return true if most cells of @row are lists. Then @row is no pin, but holds all of them. */
bool is_row_of_lists(const struct row *row)
{
	unsigned int lists = 0;

	for (unsigned int i = 0; i < row->count; i++)
		lists += count_parts(&row->cells[i]) > 1;

	return 2 * lists > row->count + 1;
}

/* If most segments of @row stand in lists such as 1A/1B/1C/1D, return the length of a list. */
unsigned int list_length(const struct row *row)
{
	unsigned int lists = 0, length = 0;

	for (const struct table_cell *cell = row->cells; cell < row->cells + row->count; cell++) {
		if ((cell->kind == CELL_SEGMENT && count_parts(cell) > 1) ||
		    is_list_heading(cell)) {
			length = umax(length, count_parts(cell));
			lists++;
		}
	}

	return 2 * lists > count_kind(row, CELL_SEGMENT) && length <= MAX_LISTED ? length : 0;
}

/* Add to @items item number @index of @list, which has @length items. */
static void add_item(const struct table *table, struct row *items, const struct table_cell *list,
		     unsigned int index, unsigned int length)
{
	const char *text = list->text;

	if (count_parts(list) != length)
		refuse(table, list->line, "\"%.40s\" has %u name%s for %u COMs", text,
		       count_parts(list), str_plural(count_parts(list)), length);

	while (index--)
		text = strchr(text, '/') + 1;
	add_cell(table, items, text, strcspn(text, "/"), list->line);
}

/*
 * Add to the table's columns one column for each item of the lists in @column. If @has_heading is
 * set, the first cell of @column is a heading whatever it says.
 */
void unfold_lists(struct table *table, const struct row *column, bool has_heading)
{
	const unsigned int length = list_length(column);
	unsigned int coms[MAX_LISTED], number;

	find_order(table, column, length, coms);
	if (!table->has_lists)
		assume(table, "A list such as 1A/1B/1C/1D starts with COM%u (--backplanes).",
		       coms[0]);
	table->has_lists = true;

	for (unsigned int i = 0; i < length; i++) {
		struct row *items = add_row(&table->columns, false);

		items->com = coms[i];
		for (unsigned int y = 0; y < column->count; y++) {
			const struct table_cell *cell = &column->cells[y];
			const bool names_com = table->com_words &&
					       find_label(cell->text, table->com_words, &number);

			/* A heading, or a COM's own pin, becomes a label in each new column. */
			if (cell->kind == CELL_EMPTY)
				add_cell(table, items, "", 0, cell->line);
			else if (cell->kind != CELL_SEGMENT && (names_com || (!y && has_heading)))
				add_cell(table, items, "", 0, cell->line)->kind = CELL_COM;
			else
				add_item(table, items, cell, i, length);
		}
	}
}
