// SPDX-License-Identifier: GPL-2.0
/*
 * Find the COMs and the pins in one block of a table, in which a COM is a column and a pin is
 * a row:
 *
 *   PIN  COM1 COM2   PIN  COM1 COM2      This block has two parts, side by side. Each has a
 *   1    1A   1B     5    2A   2B        column of labels, and a column for each COM.
 */
#include "nearest.h"
#include "table.h"

/* Each column is kept as a struct row, whose cells go from the top of the block down. */
struct part {
	const struct row *first;	/* the first column, which may hold labels */
	const struct row *coms;		/* the first COM */
	const struct row *coms_end;
	const struct row *end;
};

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
	const bool may_be_outputs = has_heading(column, "SEG") || has_heading(column, "SEG #") ||
				    has_heading(column, "Output");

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
		if (may_be_outputs)
			pin->may_be_output = cell;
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

/* Return how many characters @text differs by from the label of @com, such as COM2. */
static unsigned int distance_to_com(const char *text, int com)
{
	struct nearest nearest = { text };
	char label[16];

	snprintf(label, sizeof(label), "COM%d", com);
	nearest_consider(&nearest, label);

	return nearest.distance;
}

/*
 * Return true if row @y is the heading, or the pin of a COM. Refuse the row if it only looks
 * like such a pin, because a COM's pin that is taken for a segment pin moves all the others.
 */
static bool is_com_pin(const struct table *table, const struct part *part, unsigned int y)
{
	const struct table_cell *icon = NULL;
	unsigned int icons = 0, number;
	bool named = false;
	int com = NO_COM;

	if (find_kind(part, y, CELL_SEGMENT))
		return false;

	for (const struct row *column = part->first; column < part->end; column++) {
		named |= column->cells[y].kind == CELL_COM;
		if (column->com != NO_COM && column->cells[y].kind == CELL_OTHER) {
			icon = &column->cells[y];
			com = column->com;
			icons++;
		}
	}

	if (icon && find_kind(part, y, CELL_COM))
		refuse(table, icon->line, "\"%.40s\" is on the pin of a COM", icon->text);
	if (named || icons != 1 || icon->answer || !strncasecmp(icon->text, "COL", 3))
		return named;
	if (!strcasecmp(icon->text, "COM") || find_label(icon->text, backplane_words, &number))
		return true;
	if (distance_to_com(icon->text, com) <= (*icon->text == 'C' && strlen(icon->text) == 2) + 1)
		refuse(table, icon->line, "\"%.40s\" may be the pin of COM%d; write that, or %s",
		       icon->text, com, "name the cell with --cell");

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

	assume(table, "\"%.20s\" in line %u belongs to another table.", pin->label->text,
	       pin->label->line);
	return false;
}

static void add_pin(struct table *table, const struct part *part, unsigned int y, struct pin *pin)
{
	const unsigned int line = pin->label->line;
	u64 coms = 0;

	for (const struct row *column = part->coms; column < part->coms_end; column++)
		coms |= BIT_ULL(column->com);
	for (const struct row *column = part->coms; column < part->coms_end; column++)
		pin->cells[hweight32(coms & (BIT_ULL(column->com) - 1))] = &column->cells[y];

	if (table->n_pins && coms != table->coms)
		refuse(table, line, "pin \"%.20s\" has other COMs than the pins before it",
		       pin->label->text);
	if ((table->n_pins + 1) * (part->coms_end - part->coms) > MAX_GRID_CELLS)
		refuse(table, line, "a table can have at most %u elements", MAX_GRID_CELLS);

	table->coms = coms;
	table->n_coms = part->coms_end - part->coms;
	table->pins[table->n_pins++] = *pin;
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

		if (is_com_pin(table, part, y)) {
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
			assume(table, "\"%.30s\" in line %u is a heading or a remark.",
			       element->text, element->line);
			if (below_pin || (below_heading && !is_series(part, y)))
				unlabelled = element;
		}
	}
}

/*
 * @column stands next to the COM @com, and numbers no pins. Refuse it if it is a COM whose label
 * is mistyped or repeated.
 */
static void check_neighbour(const struct table *table, const struct row *column,
			    const struct row *com)
{
	for (unsigned int y = 0; y < com->count; y++) {
		const struct table_cell *cell = &column->cells[y];

		if (com->cells[y].kind == CELL_COM && strlen(cell->text) == strlen("COM1") &&
		    distance_to_com(cell->text, com->com) <= 2)
			refuse(table, cell->line, "\"%s\" next to \"%.20s\" may be a mistyped COM",
			       cell->text, com->cells[y].text);
	}
}

static void read_part(struct table *table, const struct part *part)
{
	struct pin *pins = xcalloc(part->coms->count, sizeof(*pins));

	for (const struct row *column = part->first; column < part->end; column++)
		if (column < part->coms || column >= part->coms_end)
			read_labels(table, part, column, pins);

	add_pins(table, part, pins);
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

/* Add to @table the pins of the block that has the columns from @first to @end. */
void find_pins(struct table *table, const struct row *first, const struct row *end)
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

		if (part.coms > first && !find_sample(&part, part.coms - 1))
			check_neighbour(table, part.coms - 1, part.coms);
		if (part.coms_end < end && !find_sample(&part, part.coms_end))
			check_neighbour(table, part.coms_end, part.coms_end - 1);
		read_part(table, &part);
	}
}
