// SPDX-License-Identifier: GPL-2.0
/* Unfold cells such as 1A/1B/1C/1D, which list the elements of one pin for all its COMs. */
#include <ctype.h>

#include "table.h"

/* Take the next number of a series such as "COM3/COM2" or "COM3-0", from after the last one. */
static bool take_next_com(const char **text, unsigned int *com)
{
	const char *rest = skip_blanks(*text);
	const size_t signs = *rest && strchr("/-~", *rest) ? 1 : strspn(rest, ".");

	rest = skip_blanks(rest + signs);
	rest += strspn(rest, "COMBPcombp");
	if (!signs || !take_number(&rest, com) || isalpha(*rest) || *com > MAX_COMS)
		return false;

	*text = rest;
	return true;
}

/* Note the longest series of COMs in @text, such as the heading COM3/COM2/COM1/COM0. */
void find_list_order(struct table *table, const char *text)
{
	unsigned int order[MAX_LISTED] = {};

	while (table->com_words && (text = find_label(text, table->com_words, order))) {
		unsigned int count = 1;

		while (count < MAX_LISTED && take_next_com(&text, &order[count]))
			count++;
		if (count > umax(table->list_order_length, 1) && order[0] <= MAX_COMS) {
			memcpy(table->list_order, order, sizeof(order));
			table->list_order_length = count;
		}
	}
}

/* Return the COM of item @index in a list of @length. */
static unsigned int com_in_list(const struct table *table, unsigned int index, unsigned int length)
{
	const unsigned int *order = table->list_order;

	if (table->list_order_length == length)
		return order[index];

	return table->list_order_length && order[0] > order[1] ? length - index : index + 1;
}

static unsigned int count_parts(const struct table_cell *cell)
{
	unsigned int count = 1;

	for (const char *p = cell->text; *p; p++)
		count += *p == '/';

	return count;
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
		const bool is_heading = cell->kind == CELL_OTHER && !strncasecmp(cell->text, "COM", 3);

		if ((cell->kind == CELL_SEGMENT || is_heading) && count_parts(cell) > 1) {
			length = umax(length, count_parts(cell));
			lists++;
		}
	}

	return 2 * lists > count_kind(row, CELL_SEGMENT) && length <= MAX_LISTED ? length : 0;
}

/* Add to the table's columns one column for each item of the lists in @column. */
void unfold_lists(struct table *table, const struct row *column)
{
	const unsigned int length = list_length(column);

	if (!table->has_lists)
		assume(table, "A list such as 1A/1B/1C/1D starts with COM%u (--backplanes).",
		       com_in_list(table, 0, length));
	table->has_lists = true;

	for (unsigned int i = 0; i < length; i++) {
		struct row *items = add_row(&table->columns, false);

		items->com = com_in_list(table, i, length);
		for (unsigned int y = 0; y < column->count; y++) {
			const struct table_cell *list = &column->cells[y];
			const char *text = list->text;

			/* A heading, a COM's own pin and an empty cell are not lists. */
			if (list->kind == CELL_EMPTY || (count_parts(list) == 1 &&
							 (!y || list->kind == CELL_COM))) {
				add_cell(table, items, text, strlen(text), list->line);
				continue;
			}
			if (count_parts(list) != length)
				refuse(table, list->line, "\"%.40s\" has %u names for %u COMs", text,
				       count_parts(list), length);

			for (unsigned int skipped = 0; skipped < i; skipped++)
				text = strchr(text, '/') + 1;
			add_cell(table, items, text, strcspn(text, "/"), list->line);
		}
	}
}
