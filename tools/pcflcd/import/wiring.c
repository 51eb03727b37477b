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

		if (!take_range(&p, &first, &last) || !strchr(",", *p))
			errx(EXIT_USAGE, "%s takes a list such as 0-7,19-12, not \"%s\"", option,
			     list);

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
	for (unsigned int i = 0; i < table->n_coms; i++)
		if (pin->cells[i]->kind != CELL_EMPTY)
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

/*
 * Take each output from the pin's own cell. Drop an unconnected pin that has no output.
 *
 * @first_pin is the number of the chip's pin for output 0. If that is 4, the name SEG6 means
 * output 2. But if the table starts at SEG1, or below @first_pin, its lowest name means output 0.
 */
static void read_outputs(struct table *table, unsigned int first_pin)
{
	unsigned int lowest_name = UINT_MAX, count = 0, name_of_output0;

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

	name_of_output0 = lowest_name == 1 ? 1 : umin(lowest_name, first_pin);
	for (struct pin *pin = table->pins; pin < table->pins + count; pin++)
		if (find_label(pin->wired_to->text, output_words, &pin->output))
			pin->output -= name_of_output0;
	assume(table, "The pins' names give the outputs: \"%.20s\" is output %u (--outputs).",
	       table->pins->wired_to->text, table->pins->output);
}

/* Refuse to count the outputs off if the file names outputs that the grid has not taken up. */
static void check_no_names_are_left(const struct table *table)
{
	const struct row *end = table->rows.list + table->rows.count;
	static const char *const words[] = { "SEG", NULL };
	unsigned int number, icons = 0, names = 0;

	for (const struct pin *pin = table->pins; pin < table->pins + table->n_pins; pin++)
		for (unsigned int i = 0; i < table->n_coms; i++)
			icons += !!find_label(pin->cells[i]->text, words, &number);

	for (const struct row *row = table->rows.list; row < end; row++)
		for (const struct table_cell *c = row->cells; c < row->cells + row->count; c++)
			if (find_label(c->text, words, &number) &&
			    ++names == icons + MIN_OUTPUT_NAMES)
				refuse(table, c->line, "\"%.20s\" names an output, but %s", c->text,
				       "belongs to no pin of the grid; list the outputs with --outputs");
}

/* Refuse to count the outputs off if the pins' own numbers speak against that. */
static void check_pin_numbers(const struct table *table)
{
	const struct table_cell *first = table->pins->may_be_output;
	const unsigned int start = first && atoi(pin_number(first)) == 1;

	for (unsigned int i = 0; i < table->n_pins; i++) {
		const struct table_cell *label = table->pins[i].label;
		const struct table_cell *output = table->pins[i].may_be_output;

		for (unsigned int other = 0; other < i; other++)
			if (!strcmp(table->pins[other].label->text, label->text))
				refuse(table, label->line, "there are two pins \"%.20s\"",
				       label->text);
		if (output && atoi(pin_number(output)) != start + i)
			refuse(table, output->line, "\"%.20s\" may be an output; %s", output->text,
			       "give --outputs its heading, or else a list");
	}
}

/* Say that the pins are on outputs 0, 1, 2 and so on, and list them so that a gap shows. */
static void list_pins(const struct table *table)
{
	unsigned int numbers[MAX_GRID_CELLS], start = 0;
	char list[LINE_MAX];
	size_t length = 0;

	for (unsigned int i = 0; i < table->n_pins; i++)
		numbers[i] = atoi(pin_number(table->pins[i].label));

	for (unsigned int i = 1; i <= table->n_pins; i++) {
		if (i < table->n_pins && abs_diff(numbers[i], numbers[start]) == i - start &&
		    abs_diff(numbers[i], numbers[i - 1]) == 1)
			continue;
		length += scnprintf(list + length, sizeof(list) - length,
				    i - start > 1 ? ",%u-%u" : ",%u", numbers[start],
				    numbers[i - 1]);
		start = i;
	}

	assume(table, "Pins %s are on outputs 0-%u (--outputs).", list + 1, table->n_pins - 1);
}

/* Set the output of each pin, for the chips in @cascade. */
void assign_outputs(struct table *table, const struct pcflcd_cascade *cascade)
{
	const char *option = table->args->outputs;
	unsigned int outputs[MAX_GRID_CELLS];
	bool named = false;

	for (unsigned int i = 0; i < table->n_pins; i++) {
		named |= !!table->pins[i].wired_to;
		outputs[i] = i;
	}
	if (named) {
		read_outputs(table, -cascade->pin0[cascade->slots[0]]);
		return;
	}

	if (outputs_name_a_heading(table->args))
		errx(EXIT_FAILURE, "--outputs: no row or column has the heading \"%s\"", option);
	if (option) {
		parse_list("--outputs", option, outputs, table->n_pins, "segment pins");
	} else {
		check_no_names_are_left(table);
		check_pin_numbers(table);
		list_pins(table);
	}

	for (unsigned int i = 0; i < table->n_pins; i++)
		table->pins[i].output = outputs[i];
}

/* For each of @rows that names one COM and one backplane, store the backplane in @by_com. */
static u64 find_backplanes(const struct rows *rows, unsigned int *by_com)
{
	u64 found = 0;

	for (const struct row *row = rows->list; row < rows->list + rows->count; row++) {
		const int com = com_of(row);
		unsigned int count = 0, backplane = 0, number;

		for (unsigned int i = 0; com != NO_COM && i < row->count; i++) {
			if (find_label(row->cells[i].text, backplane_words, &number)) {
				count += !count || number != backplane;
				backplane = number;
			}
		}
		if (count == 1) {
			by_com[com] = backplane;
			found |= BIT_ULL(com);
		}
	}

	return found;
}

/* Take the backplanes from labels such as "COM1, wired to BP0". Return false if one is missing. */
static bool read_backplanes(struct table *table)
{
	unsigned int by_com[MAX_COMS + 1], count = 0, lowest = UINT_MAX;
	u64 found = find_backplanes(&table->rows, by_com);

	found |= find_backplanes(&table->columns, by_com);
	if (table->coms & ~found)
		return false;

	for (u64 rest = table->coms; rest; rest &= rest - 1) {
		table->backplanes[count] = by_com[__ffs64(rest)];
		lowest = umin(lowest, table->backplanes[count++]);
	}
	while (count--)
		table->backplanes[count] -= lowest == 1;

	return true;
}

/* Put the COMs on backplanes 0, 1, 2 and so on, provided that no COM has been lost. */
static void count_backplanes(struct table *table)
{
	const unsigned int first = !(table->coms & BIT(0));
	const unsigned int missing = first + __ffs64(~(table->coms >> first));

	if (missing != first + table->n_coms)
		refuse(table, table->pins->label->line, "COM%u is missing; %s", missing,
		       "if the glass really lacks it, give --backplanes");

	for (unsigned int i = 0; i < table->n_coms; i++)
		table->backplanes[i] = i;
}

/* Set the backplane of each COM. Return the number of backplanes that the chip must drive. */
unsigned int assign_backplanes(struct table *table)
{
	const char *option = table->args->backplanes;
	char list[LINE_MAX];
	size_t length = 0;
	u32 taken = 0;

	if (option)
		parse_list("--backplanes", option, table->backplanes, table->n_coms, "COMs");
	else if (!read_backplanes(table))
		count_backplanes(table);

	for (unsigned int i = 0; i < table->n_coms; i++) {
		const unsigned int backplane = table->backplanes[i];

		if (backplane >= MAX_COMS || taken & BIT(backplane))
			errx(EXIT_FAILURE, "backplane %u %s; see --backplanes", backplane,
			     backplane >= MAX_COMS ? "does not exist" : "has two COMs");
		taken |= BIT(backplane);
		length += scnprintf(list + length, sizeof(list) - length, ",%u", backplane);
	}

	if (!option && table->n_coms > 1)
		assume(table, "The COMs, lowest first, are on backplanes %s (--backplanes).",
		       list + 1);

	return fls(taken);
}
