// SPDX-License-Identifier: GPL-2.0
/* Say which of the chip's outputs each pin of a table is on, and which backplane each COM. */
#include <ctype.h>
#include <err.h>

#include "table.h"

/* This many names such as SEG3 cannot all be icons or remarks. */
#define MIN_OUTPUT_NAMES	4

/* Parse the @list of @option, such as "0-7,19-12", into exactly @count @numbers. */
static void parse_list(const char *option, const char *list, unsigned int *numbers,
		       unsigned int count, const char *what)
{
	u64 listed = 0;

	for (const char *p = list;; p = skip_blanks(p + 1)) {
		unsigned int first, last;
		bool valid = take_number(&p, &first);

		last = first;
		if (valid && *p == '-') {
			p++;
			valid = take_number(&p, &last);
		}
		if (!valid || !strchr(",", *p))
			errx(EXIT_USAGE, "%s takes a list such as 0-7,19-12, not \"%s\"", option, list);

		for (unsigned int i = 0; i <= abs_diff(first, last) && listed + i < count; i++)
			numbers[listed + i] = first < last ? first + i : first - i;
		listed += abs_diff(first, last) + 1ULL;
		if (!*p)
			break;
	}

	if (listed != count)
		errx(EXIT_FAILURE, "%s lists %llu numbers, but the table has %u %s", option, listed,
		     count, what);
}

bool outputs_name_a_heading(const struct arguments *args)
{
	return args->outputs && args->outputs[strspn(args->outputs, "0123456789,- ")];
}

static bool is_connected(const struct table *table, const struct pin *pin)
{
	for_each_com(com, table)
		if (pin->cells[com]->kind != CELL_EMPTY)
			return true;

	return false;
}

/* Read a number such as 26 or 0x1a, with nothing after it. */
static bool parse_plain_output(const char *text, unsigned int *output)
{
	int length = 0;

	if (strncasecmp(text, "0x", 2))
		return parse_number(text, output);

	return sscanf(text + 2, "%4x%n", output, &length) == 1 && !text[2 + length];
}

/* Take each output from the pin's own cell. Drop an unconnected pin that has no output. */
static void read_outputs(struct table *table)
{
	unsigned int lowest_name = UINT_MAX, count = 0;

	for (struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++) {
		const char *text = pin->wired_to ? pin->wired_to->text : "";

		if (find_label(text, output_words, &pin->output)) {
			lowest_name = umin(lowest_name, pin->output);
		} else if (!parse_plain_output(text, &pin->output)) {
			if (is_connected(table, pin))
				refuse(table, pin->label->line, "pin \"%.20s\" has no output %s",
				       pin->label->text, "such as SEG3, 3 or 0x03; see --outputs");
			continue;
		}
		table->pins[count++] = *pin;
	}
	table->n_pins = count;

	if (lowest_name == UINT_MAX)
		return;

	for (unsigned int i = 0; i < count; i++)
		table->pins[i].output -= lowest_name == 1;
	assume(table, "The pins' names give the chip's outputs: \"%.20s\" is output %u (--outputs).",
	       table->pins->wired_to->text, table->pins->output);
}

/* Refuse to count the outputs off if the file names outputs that the grid has not taken up. */
static void check_no_names_are_left(const struct table *table)
{
	const struct row *end = table->rows.list + table->rows.count;
	static const char *const words[] = { "SEG", NULL };
	unsigned int number, icons = 0, names = 0;

	for (const struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++)
		for_each_com(com, table)
			icons += !!find_label(pin->cells[com]->text, words, &number);

	for (const struct row *row = table->rows.list; row < end; row++)
		for (const struct table_cell *c = row->cells; c < row->cells + row->count; c++)
			if (find_label(c->text, words, &number) &&
			    ++names == icons + MIN_OUTPUT_NAMES)
				refuse(table, c->line, "\"%.20s\" names an output, but %s", c->text,
				       "belongs to no pin of the grid; list the outputs with --outputs");
}

/* Set the output of each pin. */
void assign_outputs(struct table *table)
{
	const char *option = table->args->outputs;
	const struct pin *last = &table->pins[table->n_pins - 1];
	unsigned int outputs[MAX_GRID_CELLS];
	bool named = false;

	for (unsigned int i = 0; i < table->n_pins; i++) {
		named |= !!table->pins[i].wired_to;
		outputs[i] = i;
	}
	if (named) {
		read_outputs(table);
		return;
	}

	if (outputs_name_a_heading(table->args))
		errx(EXIT_FAILURE, "--outputs: no row or column has the heading \"%s\"", option);
	if (option) {
		parse_list("--outputs", option, outputs, table->n_pins, "segment pins");
	} else {
		check_no_names_are_left(table);
		assume(table, "The segment pins, from \"%.20s\" to \"%.20s\", are on outputs 0 to %u %s",
		       table->pins->label->text, last->label->text, table->n_pins - 1,
		       "in this order (--outputs).");
	}

	for (unsigned int i = 0; i < table->n_pins; i++)
		table->pins[i].output = outputs[i];
}

/* Take the backplanes from labels such as "COM1, wired to BP0". Return false if one is missing. */
static bool read_backplanes(const struct table *table, unsigned int *backplanes)
{
	unsigned int count = 0, lowest = UINT_MAX;

	for_each_com(com, table) {
		if (!table->backplane_labels[com])
			return false;
		find_label(table->backplane_labels[com]->text, backplane_words, &backplanes[count]);
		lowest = umin(lowest, backplanes[count++]);
	}

	while (count--)
		backplanes[count] -= lowest == 1;

	return true;
}

/* Set the backplane of each COM. Return the number of backplanes that the chip must drive. */
unsigned int assign_backplanes(struct table *table)
{
	const unsigned int lowest = __ffs64(table->coms);
	unsigned int backplanes[MAX_COMS + 1], count = 0, needed = 0;
	char list[LINE_MAX];
	size_t length = 0;
	u64 taken = 0;

	for_each_com(com, table)
		count++;

	if (table->args->backplanes) {
		parse_list("--backplanes", table->args->backplanes, backplanes, count, "COMs");
	} else if (!read_backplanes(table, backplanes)) {
		if (lowest > 1 || table->coms >> lowest != BIT_ULL(count) - 1)
			refuse(table, table->pins->label->line, "COM%u is missing; %s",
			       lowest > 1 ? 1 : lowest + __ffs64(~(table->coms >> lowest)),
			       "if the glass really lacks it, give --backplanes");
		for (unsigned int i = 0; i < count; i++)
			backplanes[i] = i;
	}

	count = 0;
	for_each_com(com, table) {
		const unsigned int backplane = backplanes[count++];

		if (backplane >= MAX_COMS || taken & BIT_ULL(backplane))
			errx(EXIT_FAILURE, "backplane %u %s; see --backplanes", backplane,
			     backplane >= MAX_COMS ? "does not exist" : "has two COMs");
		taken |= BIT_ULL(backplane);
		table->backplanes[com] = backplane;
		needed = umax(needed, backplane + 1);
		length += scnprintf(list + length, sizeof(list) - length, ", %u", backplane);
	}

	if (!table->args->backplanes && count > 1)
		assume(table, "The %u COMs, lowest first, are on backplanes %s (--backplanes).", count,
		       list + strlen(", "));

	return needed;
}
