// SPDX-License-Identifier: GPL-2.0
/*
 * Divide a table's rows into blocks for grid.c, and make sure that no row or segment is lost on
 * the way. A block is a run of rows with equally many cells. If the COMs go down, each block is
 * turned on its side, so that afterwards a COM is always a column and a pin is a row.
 */
#include "table.h"

/*
 * Return true if many segments stand in rows that belong to one COM, or that are full of lists.
 * It need not be most of them, because a map of the RAM may name every segment again.
 */
static bool coms_go_down(const struct rows *rows)
{
	unsigned int in_com_rows = 0, total = 0;

	for (const struct row *row = rows->list; row < rows->list + rows->count; row++) {
		const unsigned int segments = count_kind(row, CELL_SEGMENT);

		total += segments;
		if (list_length(row) ? is_row_of_lists(row) : com_of(row) != NO_COM)
			in_com_rows += segments;
	}

	return 3 * in_com_rows > total;
}

/* If @row is a heading, return how many pins it lists (if the COMs go @down), or how many COMs. */
static unsigned int count_headed(const struct row *row, bool down)
{
	const unsigned int pins = count_pin_numbers(row), coms = count_kind(row, CELL_COM);

	if (down)
		return com_of(row) == NO_COM ? pins : 0;
	if (count_kind(row, CELL_SEGMENT))
		return 0;

	if (has_list_heading(row))
		return 1;

	/* A row with one COM and a number is that COM's own pin. */
	return com_of(row) == NO_COM || !pins ? coms : 0;
}

/* Return true if @row holds elements. */
static bool is_body(const struct row *row, bool down)
{
	if (down)
		return com_of(row) != NO_COM;

	return !count_headed(row, down) &&
	       (count_kind(row, CELL_SEGMENT) || count_pin_numbers(row));
}

/* If @row starts a run of COMs, return the row after the run if that has as many cells. */
static const struct row *find_footer(const struct table *table, const struct row *row)
{
	const struct row *footer = row, *end = table->rows.list + table->rows.count;

	if (row > table->rows.list && com_of(row - 1) != NO_COM)
		return NULL;

	while (footer < end && com_of(footer) != NO_COM)
		footer++;

	return footer < end && footer->count == row->count ? footer : NULL;
}

static __noreturn void refuse_length(const struct table *table, const struct row *row,
				     const struct row *heading, bool down)
{
	const unsigned int wanted = count_headed(heading, down);
	const int cells = max((int)(wanted + row->count - heading->count), 0);

	if (down)
		refuse(table, row->cells->line, "row %s%d has %d cell%s for %u pins",
		       table->com_words ? *table->com_words : "COM", com_of(row), cells,
		       str_plural(cells), wanted);

	refuse(table, row->cells->line, "this row has %d cell%s for the COMs of line %u", cells,
	       str_plural(cells), heading->cells->line);
}

static const struct table_cell *first_filled(const struct row *row)
{
	const struct table_cell *cell = row->cells;

	while (cell < row->cells + row->count - 1 && cell->kind == CELL_EMPTY)
		cell++;

	return cell;
}

/* Return true if @row, which follows a blank line, goes on with the rows above that line. */
static bool resumes_table(const struct row *row)
{
	const struct table_cell *label = first_filled(row), *above = first_filled(row - 1);

	return (label->kind == CELL_COM && above->kind == CELL_COM) ||
	       (pin_number(label) && are_alike(label, above));
}

/* Refuse a row that has more or fewer cells than its heading: no one can tell which they are. */
static void check_lengths(const struct table *table, bool down)
{
	const struct row *heading = NULL, *end = table->rows.list + table->rows.count;
	/* The pins' numbers stand either above all rows of COMs, or below all of them. */
	bool above = !down, below = false;

	for (const struct row *row = table->rows.list; row < end; row++) {
		if (heading && row->after_blank_line && !resumes_table(row))
			heading = NULL;
		if (count_headed(row, down))
			heading = row;
		if (!is_body(row, down))
			continue;

		if (heading && row->count == heading->count) {
			above |= !below;
		} else if (!above && find_footer(table, row)) {
			heading = find_footer(table, row);
			below = true;
		} else if (heading) {
			refuse_length(table, row, heading, down);
		}
	}
}

/* Add the columns of the block of @count @rows to the table, except for those that are empty. */
static void add_columns(struct table *table, const struct row *rows, unsigned int count, bool down)
{
	const unsigned int width = down ? count : rows->count, height = down ? rows->count : count;

	for (unsigned int x = 0; x < width; x++) {
		struct rows one = {};
		struct row *column = add_row(&one, false);

		for (unsigned int y = 0; y < height; y++) {
			const struct table_cell *cell = &rows[down ? x : y].cells[down ? y : x];

			add_cell(table, column, cell->text, strlen(cell->text), cell->line);
		}

		column->com = com_of(column);
		if (list_length(column))
			unfold_lists(table, column, down || !count_pin_numbers(rows));
		else if (count_kind(column, CELL_EMPTY) < height)
			swap(*column, *add_row(&table->columns, false));
		free_rows(&one);
	}
}

/* Refuse a segment that the grid lacks, and that the file names somewhere else. */
static void check_nothing_is_lost(const struct table *table)
{
	const struct row *end = table->rows.list + table->rows.count;
	u64 placed[MAX_DIGITS + 1] = {};

	for (const struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++)
		for (unsigned int i = 0; i < table->n_coms; i++)
			if (pin->cells[i]->kind == CELL_SEGMENT)
				placed[pin->cells[i]->number] |= pin->cells[i]->letters;

	/* There is no digit 0 to lose if 0A is an address in hexadecimal. */
	if (!placed[0])
		placed[0] = ~0ULL;

	for (const struct row *row = table->rows.list; row < end; row++)
		for (const struct table_cell *c = row->cells; c < row->cells + row->count; c++)
			if (c->kind == CELL_SEGMENT && c->letters & ~placed[c->number])
				refuse(table, c->line, "\"%.40s\" has no place: %s", c->text,
				       "it needs a pin number and a label such as COM1, one in its row and one in its column");
}

/* Fill in the COMs and the pins of @table. */
void read_blocks(struct table *table)
{
	const struct row *first = table->rows.list, *end = first + table->rows.count;
	const bool down = coms_go_down(&table->rows);

	check_lengths(table, down);
	table->pins = xcalloc(MAX_GRID_CELLS, sizeof(*table->pins));

	for (const struct row *row = first + 1; row <= end; row++) {
		const unsigned int before = table->columns.count;

		if (row < end && row->count == first->count &&
		    (!row->after_blank_line || is_body(row, down)))
			continue;

		add_columns(table, first, row - first, down);
		if (table->columns.count > before)
			find_pins(table, table->columns.list + before,
				  table->columns.list + table->columns.count);
		first = row;
	}

	check_nothing_is_lost(table);
	if (!table->n_pins)
		refuse(table, 0, NO_WHOLE_DIGIT);
}
