// SPDX-License-Identifier: GPL-2.0
/*
 * Turn the answers into a description of the glass. This file builds a device tree node in
 * memory and passes it to the driver's own parser, so the tool accepts only glass that the
 * driver accepts.
 */
#include <err.h>

#include "command.h"
#include "describe.h"
#include "edit.h"
#include "elements.h"
#include "utf8.h"

/* The answer bits that only the first digit of a line can have: the signs and the leading point */
#define LEADING_MARKS	(ANSWER_ANY_MARK & ~ANSWER_MARK(MARK_COLON))

/* Fill in the zeroed @lines from the value of --lines. Exit if that is malformed. */
void parse_lines(struct lines *lines, const char *option)
{
	for (const char *p = option; lines->count < MAX_DIGITS; p++) {
		unsigned int *length = &lines->lengths[lines->count++];

		if (!take_number(&p, length) || !*length || *length > MAX_DIGITS)
			break;
		if (!*p)
			return;
		if (*p != ',')
			break;
	}

	errx(EXIT_USAGE, "--lines takes the number of digits in each line, such as 4,6, not \"%s\"",
	     option);
}

unsigned int lines_total(const struct lines *lines)
{
	unsigned int total = 0;

	for (unsigned int i = 0; i < lines->count; i++)
		total += lines->lengths[i];

	return total;
}

static bool starts_line(const struct lines *lines, unsigned int digit)
{
	unsigned int first = 0;

	for (unsigned int i = 0; i < lines->count && first < digit; i++)
		first += lines->lengths[i];

	return first == digit;
}

static void add_to_mark(struct pcflcd_mark *mark, unsigned int element)
{
	for (unsigned int i = 0; i < mark->n_elements; i++)
		if (mark->elements[i] == element)
			return;

	if (mark->n_elements < PCFLCD_MAX_MARK_ELEMENTS)
		mark->elements[mark->n_elements++] = element;
}

/*
 * Find the elements that drive any of the @segments of @digit, and append them to the list in
 * @mark. Return whether there is any such element.
 */
static bool collect_elements(struct pcflcd_mark *mark, const struct answer_set *answers,
			     unsigned int digit, unsigned int segments)
{
	bool found = false;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (a->kind == ANSWER_SEGMENTS && a->digit == digit && (a->segments & segments)) {
			add_to_mark(mark, a->element);
			found = true;
		}
	}

	return found;
}

static bool is_named(const struct answer_set *answers, unsigned int digit, unsigned int segments)
{
	return collect_elements(&(struct pcflcd_mark){}, answers, digit, segments);
}

/*
 * Return how many segments @digit has: 7, 14 or 16. If no answer names @digit, return the
 * highest count among the other digits.
 */
static unsigned int count_segments(const struct answer_set *answers, unsigned int digit)
{
	unsigned int own = 0, most = 0;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (a->kind != ANSWER_SEGMENTS)
			continue;
		most = umax(most, a->digit_type);
		if (a->digit == digit)
			own = umax(own, a->digit_type);
	}

	return own ? own : most;
}

/* Fill in the @node of one digit. Its "segments" property lists the segments, then the point. */
static void add_digit(struct fwnode_handle *node, const struct answer_set *answers, u32 digit)
{
	const unsigned int count = count_segments(answers, digit), mux = answers->cascade->mux;
	u16 elements[SEG_COUNT];

	node_set_cells(node, "reg", &digit, 1);
	for (unsigned int i = 0; i <= count; i++) {
		struct pcflcd_mark found = { .elements = { PCFLCD_NO_ELEMENT } };

		collect_elements(&found, answers, digit, BIT(i < count ? i : SEG_POINT));
		elements[i] = found.elements[0];
	}
	set_elements(node, "segments", elements, count + 1, mux);

	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++) {
		struct pcflcd_mark mark = {};

		collect_elements(&mark, answers, digit, ANSWER_MARK(kind));
		if (kind == MARK_PLUS && is_named(answers, digit, ANSWER_UPRIGHT)) {
			collect_elements(&mark, answers, digit, ANSWER_MARK(MARK_MINUS));
			collect_elements(&mark, answers, digit, ANSWER_UPRIGHT);
		}
		set_elements(node, mark_property(kind), mark.elements, mark.n_elements, mux);
	}
}

/*
 * Add the "digits" node and nxp,line-lengths, and return the number of lines. The driver allows
 * a sign or leading point only on the first digit of a line, so a digit that has one starts a
 * new line even if @lines does not say so.
 */
static unsigned int add_digits(struct fwnode_handle *display, const struct answer_set *answers,
			       const struct lines *lines)
{
	const unsigned int count = answers_count_digits(answers);
	struct fwnode_handle *digits;
	struct lines found = {};

	if (!count)
		return 0;

	digits = node_add(display, "digits");
	for (unsigned int i = 0; i < count; i++) {
		add_digit(node_add(digits, "digit"), answers, i);
		if (starts_line(lines, i) || is_named(answers, i, LEADING_MARKS))
			found.count++;
		found.lengths[found.count - 1]++;
	}
	node_set_cells(display, "nxp,line-lengths", found.lengths, found.count);

	return found.count;
}

static bool has_same_name(const struct answer *a, const struct answer *b)
{
	return a->kind == ANSWER_ICON && b->kind == ANSWER_ICON && !strcmp(a->icon, b->icon);
}

/*
 * @step is the answer for one step of a bar graph, such as "signal 2". Fill @elements with the
 * elements of all steps of that bar, lowest step first, and return how many there are. An
 * ordinary icon counts as a bar with one step.
 */
static unsigned int find_steps(u16 *elements, const struct answer_set *answers,
			       const struct answer *step)
{
	const struct answer *steps[PCFLCD_MAX_BAR_ELEMENTS + 1] = {};
	unsigned int count = 0;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++)
		if (has_same_name(a, step) && a->line == step->line)
			steps[a->step] = a;

	for (unsigned int i = 1; i <= PCFLCD_MAX_BAR_ELEMENTS; i++)
		if (steps[i])
			elements[count++] = steps[i]->element;

	return count;
}

/*
 * Name the icon's LED. Two lines of digits may each have an icon for the same unit of
 * measurement, but LED names must be unique. The icon of the later line therefore gets its line
 * number appended: "percent" and "percent-2".
 */
static void set_function(struct fwnode_handle *node, const struct answer_set *answers,
			 const struct answer *icon)
{
	char numbered[MAX_ICON_NAME + sizeof("-4294967295")];
	const char *name = icon->icon;

	snprintf(numbered, sizeof(numbered), "%s-%u", icon->icon, icon->line + 1);
	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++)
		if (has_same_name(a, icon) && a->line < icon->line)
			name = numbered;

	node_set_string(node, "function", name);
}

static void set_unit(struct fwnode_handle *node, const struct answer *icon)
{
	char text[PCFLCD_MAX_UNIT_CHARS * UTF8_MAX + 1] = "", *end = text;

	for (const wchar_t *p = icon->unit; *p; p++)
		end += utf32_to_utf8(*p, end, UTF8_MAX);

	node_set_string(node, "nxp,unit", text);
	node_set_cells(node, "nxp,line", &icon->line, 1);
}

/*
 * Add one LED node for each icon or bar graph. A bar's node is added when the loop reaches the
 * bar's lowest step. @lines is the number of lines of digits found so far. An icon for a unit
 * of measurement on a later line becomes an ordinary icon, because the driver would refuse its
 * nxp,line.
 */
static void add_icons(struct fwnode_handle *leds, const struct answer_set *answers,
		      unsigned int lines)
{
	const struct answer *end = answers->list + answers->count;
	u16 elements[PCFLCD_MAX_BAR_ELEMENTS];

	for (unsigned int step = 1; step <= PCFLCD_MAX_BAR_ELEMENTS; step++) {
		for (const struct answer *a = answers->list; a < end; a++) {
			struct fwnode_handle *node;
			unsigned int count;

			if (a->kind != ANSWER_ICON || a->step != step)
				continue;
			count = find_steps(elements, answers, a);
			if (elements[0] != a->element)
				continue;

			node = node_add(leds, "led");
			set_elements(node, "reg", elements, count, answers->cascade->mux);
			set_function(node, answers, a);
			if (*a->unit && a->line < lines)
				set_unit(node, a);
		}
	}
}

/*
 * Build @description from the answers, which may be incomplete: a digit that no answer
 * names gets no elements. Return false if the driver would refuse the glass. The caller
 * must call description_free() in either case.
 */
bool describe(struct description *description, const struct answer_set *answers,
	      const struct lines *lines)
{
	struct fwnode_handle *node = node_add(NULL, "display");
	const unsigned int line_count = add_digits(node, answers, lines);
	struct device *dev = &description->client.dev;

	add_icons(node_add(node, "leds"), answers, line_count);
	if (answers->edit)
		edit_carry_over(answers, node);

	*description = (struct description){
		.client.dev.fwnode = node,
		.cascade = *answers->cascade,
	};
	devm_add_action_or_reset(dev, node_free, node);

	return !devm_pcflcd_parse_glass(dev, answers->cascade->variant->family,
					&description->cascade, &description->glass);
}

/*
 * Report that no answer names the digit @missing. The likely cause is a typing error such
 * as digit 33 for digit 3, so also quote an answer that names the highest digit.
 */
static void warn_of_gap(const struct answer_set *answers, unsigned int digits, unsigned int missing)
{
	const struct answer *highest = answers->list;
	const unsigned int mux = answers->cascade->mux;

	while (highest->kind != ANSWER_SEGMENTS || highest->digit != digits - 1)
		highest++;

	warnx("the answers go up to digit %u, but none names digit %u; is %u.%u really \"%s\"?",
	      digits, missing + 1, highest->element / mux, highest->element % mux, highest->text);
}

static bool check_digits(const struct answer_set *answers, const struct lines *lines)
{
	const unsigned int count = answers_count_digits(answers);

	for (unsigned int i = 0; i < count; i++) {
		if (!is_named(answers, i, ~0U)) {
			warn_of_gap(answers, count, i);
			return false;
		}
		if (is_named(answers, i, LEADING_MARKS) && !starts_line(lines, i)) {
			warnx("digit %u has a sign or leading point, so it must start a line; %s",
			      i + 1, "see --lines");
			return false;
		}
	}

	if (lines->count && lines_total(lines) != count) {
		warnx("--lines adds up to %u digits, but the answers name %u", lines_total(lines),
		      count);
		return false;
	}

	return true;
}

static bool check_units(const struct answer_set *answers, unsigned int lines)
{
	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (a->kind == ANSWER_ICON && *a->unit && a->line >= lines) {
			warnx("the unit \"%s\" is for line %u, which has no digits; see --lines",
			      a->icon, a->line + 1);
			return false;
		}
	}

	return true;
}

/*
 * Return whether the answers describe a complete glass that the driver accepts. If they do
 * not, print the reason.
 */
bool check_description(const struct answer_set *answers, const struct lines *lines)
{
	struct description description;
	const struct pcflcd_glass *glass = &description.glass;
	bool complete = false;

	if (!describe(&description, answers, lines))
		warnx("the driver would refuse this glass: %s", description.client.dev.message);
	else if (!glass->n_positions && !glass->n_icons)
		warnx("nothing was lit, so there is no glass to describe; check VLCD and the bias");
	else
		complete = check_digits(answers, lines) && check_units(answers, glass->n_lines);

	description_free(&description);
	return complete;
}
