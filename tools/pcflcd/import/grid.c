// SPDX-License-Identifier: GPL-2.0
/*
 * Find the COMs and the pins in a table's rows. A block is a run of rows with equally many
 * cells. If the COMs go down, each block is turned on its side first, so that in the rest of
 * this file a COM is a column and a pin is a row:
 *
 *   PIN  COM1 COM2   PIN  COM1 COM2      This block has two parts, side by side. Each has a
 *   1    1A   1B     5    2A   2B        column of labels, and a column for each COM.
 */
#include "table.h"

/* Each column is kept as a struct row, whose cells go from the top of the block down. */
struct part {
	const struct row *first;	/* the first column, which may hold labels */
	const struct row *coms;		/* the first COM */
	const struct row *coms_end;
	const struct row *end;
};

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
static unsigned int count_headed(const struct table *table, const struct row *row, bool down)
{
	const unsigned int pins = count_pin_numbers(row), coms = count_kind(row, CELL_COM);

	if (down)
		return com_of(row) == NO_COM ? pins : 0;
	if (count_kind(row, CELL_SEGMENT))
		return 0;

	/* A heading such as COM1/COM2/COM3/COM4 is one cell. */
	for (unsigned int i = 0; table->list_order_length && i < row->count; i++)
		if (row->cells[i].kind == CELL_OTHER && !strncasecmp(row->cells[i].text, "COM", 3))
			return umax(coms, 1);

	/* A row with one COM and a number is that COM's own pin. */
	return com_of(row) == NO_COM || !pins ? coms : 0;
}

/* Return true if @row holds elements. */
static bool is_body(const struct table *table, const struct row *row, bool down)
{
	if (down)
		return com_of(row) != NO_COM;

	return !count_headed(table, row, down) &&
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
	const unsigned int wanted = count_headed(table, heading, down);
	const int cells = max((int)(wanted + row->count - heading->count), 0);

	if (down)
		refuse(table, row->cells->line, "row %s%d has %d cell%s for %u pins",
		       table->com_words ? *table->com_words : "COM", com_of(row), cells,
		       str_plural(cells), wanted);

	refuse(table, row->cells->line, "this row has %d cell%s for the COMs of line %u", cells,
	       str_plural(cells), heading->cells->line);
}

/* Refuse a row that has more or fewer cells than its heading: no one can tell which they are. */
static void check_lengths(const struct table *table, bool down)
{
	const struct row *heading = NULL, *end = table->rows.list + table->rows.count;
	/* The pins' numbers stand either above all rows of COMs, or below all of them. */
	bool above = !down, below = false;

	for (const struct row *row = table->rows.list; row < end; row++) {
		if (row->after_blank_line && !count_kind(row, CELL_SEGMENT))
			heading = NULL;
		if (count_headed(table, row, down))
			heading = row;
		if (!is_body(table, row, down))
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
			const struct table_cell *cell = down ? &rows[x].cells[y] : &rows[y].cells[x];

			add_cell(table, column, cell->text, strlen(cell->text), cell->line);
		}

		column->com = com_of(column);
		if (list_length(column))
			unfold_lists(table, column);
		else if (count_kind(column, CELL_EMPTY) < height)
			swap(*column, *add_row(&table->columns, false));
		free_rows(&one);
	}
}

/* Return the first cell of @kind that the COMs of @part have in row @y, or NULL. */
static const struct table_cell *find_kind(const struct part *part, unsigned int y,
					  enum cell_kind kind)
{
	for (const struct row *column = part->coms; column < part->coms_end; column++)
		if (column->cells[y].kind == kind)
			return &column->cells[y];

	return NULL;
}

/* Return a cell of row @y that names an element. Return NULL for none, or if a COM is named. */
static const struct table_cell *find_element(const struct part *part, unsigned int y)
{
	const struct table_cell *segment = find_kind(part, y, CELL_SEGMENT);

	if (find_kind(part, y, CELL_COM))
		return NULL;

	return segment ? segment : find_kind(part, y, CELL_OTHER);
}

/* If @column numbers at least half of the rows that have elements, return one of its numbers. */
static const struct table_cell *find_sample(const struct part *part, const struct row *column)
{
	const struct table_cell *any = NULL, *best = NULL;
	unsigned int rows = 0, numbered = 0;

	for (unsigned int y = 0; y < column->count; y++) {
		const struct table_cell *element = find_element(part, y);

		rows += !!element;
		if (!pin_number(&column->cells[y]))
			continue;

		any = &column->cells[y];
		numbered += !!element;
		if (element && (!best || element->kind == CELL_SEGMENT))
			best = any;
	}

	if (2 * numbered < rows)
		return NULL;

	return best ? best : any;
}

/* Return true if two numbered labels are of one series: SEG1 and SEG20, but not "4 digits". */
static bool are_alike(const struct table_cell *a, const struct table_cell *b)
{
	const size_t prefix = pin_number(a) - a->text;

	return pin_number(b) == b->text + prefix && !strncasecmp(a->text, b->text, prefix) &&
	       !a->text[prefix + strspn(a->text + prefix, "0123456789")] ==
	       !b->text[prefix + strspn(b->text + prefix, "0123456789")];
}

static bool has_heading(const struct row *column, const char *heading)
{
	for (unsigned int y = 0; y < column->count; y++)
		if (!strcasecmp(column->cells[y].text, heading))
			return true;

	return false;
}

/* Take from @column, which is no COM, the labels and outputs of the @pins that it has. */
static void read_labels(const struct table *table, const struct part *part,
			const struct row *column, struct pin *pins)
{
	const struct table_cell *sample = find_sample(part, column);
	const char *heading = table->args->outputs;
	const bool chosen = outputs_name_a_heading(table->args) && has_heading(column, heading);

	for (unsigned int y = 0; y < column->count; y++) {
		const struct table_cell *cell = &column->cells[y];
		struct pin *pin = &pins[y];
		unsigned int output, other;

		if (chosen)
			pin->wired_to = cell;
		if (!sample || !pin_number(cell) ||
		    !(find_kind(part, y, CELL_SEGMENT) || are_alike(cell, sample)))
			continue;

		if (!pin->label)
			pin->label = cell;
		if (heading || !find_label(cell->text, output_words, &output))
			continue;
		if (pin->wired_to && find_label(pin->wired_to->text, output_words, &other) &&
		    other != output)
			refuse(table, cell->line, "one pin is both \"%.20s\" and \"%.20s\"; %s",
			       pin->wired_to->text, cell->text,
			       "give --outputs the heading of the chip's outputs");
		pin->wired_to = cell;
	}
}

/* Return true if row @y is the heading, or the pin of a COM. */
static bool is_com_pin(const struct part *part, unsigned int y)
{
	for (const struct row *column = part->first; column < part->end; column++)
		if (column->cells[y].kind == CELL_COM && !find_element(part, y))
			return true;

	return false;
}

/*
 * Return whether @part, which starts with @pin, belongs to the grid that has been read so far.
 * Another table, such as one of the board's wiring, can have COMs and numbers too.
 */
static bool continues_grid(const struct table *table, const struct part *part,
			   const struct pin *pin)
{
	if (!table->n_pins || are_alike(pin->label, table->pins->label))
		return true;

	for (const struct row *column = part->coms; column < part->coms_end; column++)
		if (count_kind(column, CELL_SEGMENT))
			refuse(table, pin->label->line, "pin \"%.20s\" is not numbered like %s %u",
			       pin->label->text, "the pin in line", table->pins->label->line);

	return false;
}

static void add_pin(struct table *table, const struct part *part, unsigned int y, struct pin *pin)
{
	const unsigned int line = pin->label->line;
	u64 coms = 0;

	for (const struct row *column = part->coms; column < part->coms_end; column++) {
		coms |= BIT_ULL(column->com);
		pin->cells[column->com] = &column->cells[y];
		column->cells[y].placed = true;
	}

	if (table->n_pins && coms != table->coms)
		refuse(table, line, "pin \"%.20s\" has other COMs than the pins before it",
		       pin->label->text);
	if ((table->n_pins + 1) * (part->coms_end - part->coms) > MAX_GRID_CELLS)
		refuse(table, line, "a table can have at most %u elements", MAX_GRID_CELLS);

	table->coms = coms;
	table->pins[table->n_pins++] = *pin;
}

/* Note which backplane each COM is on, if the table says so, as in "COM1, wired to BP0". */
static void read_backplanes(struct table *table, const struct part *part)
{
	unsigned int number;

	for (const struct row *column = part->coms; column < part->coms_end; column++)
		for (const struct table_cell *c = column->cells; c < column->cells + column->count; c++)
			if (!c->placed && find_label(c->text, backplane_words, &number))
				table->backplane_labels[column->com] = c;
}

/* Return true if row @y numbers the COMs in another way, as "17 18 19 20" or "BP0 BP1" does. */
static bool is_series(const struct part *part, unsigned int y)
{
	for (const struct row *column = part->coms; column < part->coms_end; column++)
		if (!pin_number(&column->cells[y]) ||
		    !are_alike(&column->cells[y], &part->coms->cells[y]))
			return false;

	return true;
}

/* Add the rows that have a label in @pins to the table's pins. */
static void add_pins(struct table *table, const struct part *part, struct pin *pins)
{
	const struct table_cell *unlabelled = NULL;
	bool below_heading = false, below_pin = false;

	for (unsigned int y = 0; y < part->coms->count; y++) {
		const struct table_cell *element = find_element(part, y);

		if (is_com_pin(part, y)) {
			below_heading = true;
		} else if (pins[y].label) {
			if (!below_pin && !continues_grid(table, part, &pins[y]))
				return;
			/* If that was a pin after all, this pin would get the wrong output. */
			if (unlabelled)
				refuse(table, unlabelled->line, "\"%.40s\" has no pin number",
				       unlabelled->text);
			add_pin(table, part, y, &pins[y]);
			below_pin = true;
		} else if (element && element->kind != CELL_SEGMENT) {
			assume(table, "\"%.30s\" in line %u is no element, as it has no pin number.",
			       element->text, element->line);
			if (below_pin || (below_heading && !is_series(part, y)))
				unlabelled = element;
		}
	}
}

static void read_part(struct table *table, const struct part *part)
{
	struct pin *pins = xcalloc(part->coms->count, sizeof(*pins));

	for (const struct row *column = part->first; column < part->end; column++)
		if (column < part->coms || column >= part->coms_end)
			read_labels(table, part, column, pins);

	add_pins(table, part, pins);
	read_backplanes(table, part);
	free(pins);
}

/* Find the next run of columns that name different COMs, from @start. Return false for none. */
static bool find_coms(struct part *part, const struct row *start, const struct row *end)
{
	u64 seen = 0;

	while (start < end && start->com == NO_COM)
		start++;

	part->coms = start;
	for (part->coms_end = start; part->coms_end < end; part->coms_end++) {
		const int com = part->coms_end->com;

		if (com == NO_COM || seen & BIT_ULL(com))
			break;
		seen |= BIT_ULL(com);
	}

	return seen;
}

/* Read the block that has the columns from @first to @end. */
static void read_block(struct table *table, const struct row *first, const struct row *end)
{
	struct part part, next = { .first = first };
	bool more = find_coms(&next, first, end);
	/* Each part is taken to have as many columns before its COMs as the first part has. */
	const size_t lead = next.coms - first;

	while (more) {
		part = next;
		more = find_coms(&next, part.coms_end, end);
		part.end = more ? max(next.coms - lead, part.coms_end) : end;
		next.first = part.end;
		read_part(table, &part);
	}
}

/* Refuse a segment that the grid lacks, and that the file names somewhere else. */
static void check_nothing_is_lost(const struct table *table)
{
	const struct row *end = table->rows.list + table->rows.count;
	u64 placed[MAX_DIGITS + 1] = {};

	for (const struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++)
		for_each_com(com, table)
			if (pin->cells[com]->kind == CELL_SEGMENT)
				placed[pin->cells[com]->number] |= pin->cells[com]->letters;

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
void find_grid(struct table *table)
{
	const struct row *first = table->rows.list, *end = first + table->rows.count;
	const bool down = coms_go_down(&table->rows);

	check_lengths(table, down);
	table->pins = xcalloc(MAX_GRID_CELLS, sizeof(*table->pins));

	for (const struct row *row = first + 1; row <= end; row++) {
		const unsigned int before = table->columns.count;

		if (row < end && row->count == first->count &&
		    (!row->after_blank_line || is_body(table, row, down)))
			continue;

		add_columns(table, first, row - first, down);
		if (table->columns.count > before)
			read_block(table, table->columns.list + before,
				   table->columns.list + table->columns.count);
		first = row;
	}

	check_nothing_is_lost(table);
	if (!table->n_pins)
		refuse(table, 0, NO_WHOLE_DIGIT);
}
