// SPDX-License-Identifier: GPL-2.0
/*
 * Start from the display's present description, for "pcflcd map --edit".
 *
 * The description is turned into the answers that a user would have given. Answers cannot say
 * everything, so the rest is copied into the new description: an icon's other properties, an
 * icon that shares an element with a mark, the corners of digits, and the node "units".
 */
#include <err.h>

#include "edit.h"
#include "elements.h"
#include "icon.h"

struct old_icon {
	char name[MAX_ICON_NAME + 1];	/* in the answers; empty if the icon has no answers */
};

struct edit {
	const struct description *old;
	struct answer_set described;	/* the answers that @old was turned into */
	struct old_icon *icons;		/* one for each of the old glass's icons */
};

/* Write to @out all that @element lights in digit number @position, such as " 1b 1c". */
static void name_parts(FILE *out, const struct pcflcd_glass *glass, unsigned int position,
		       u16 element)
{
	const struct pcflcd_mark colon = digit_mark(glass, position, MARK_COLON);
	const struct pcflcd_mark minus = digit_mark(glass, position, MARK_MINUS);
	const struct pcflcd_mark plus = digit_mark(glass, position, MARK_PLUS);
	const struct pcflcd_mark point = digit_mark(glass, position, MARK_LEADING_POINT);
	const bool in_minus = has_element(minus.elements, minus.n_elements, element);
	const bool in_plus = has_element(plus.elements, plus.n_elements, element);
	const bool has_upright = minus.n_elements && plus.n_elements > minus.n_elements &&
				 mark_covers(&plus, &minus);
	const struct pcflcd_digit *digit = &glass->digits[position];

	for (enum segment segment = 0; segment < SEG_COUNT; segment++)
		if (segment_element(digit, segment) == element)
			fprintf(out, " %u%s", position + 1,
				answer_segment_name(segment, digit->n_segments));

	if (has_element(colon.elements, colon.n_elements, element))
		fprintf(out, " %u:", position + 1);
	if (has_element(point.elements, point.n_elements, element))
		fprintf(out, " .%u", position + 1);
	if (in_minus)
		fprintf(out, " %u-", position + 1);
	if (in_plus && !(has_upright && in_minus))
		fprintf(out, " %u%c", position + 1, has_upright ? '|' : '+');
}

static void add_answer(struct answer_set *answers, unsigned int element, const char *text)
{
	const unsigned int mux = answers->cascade->mux;
	struct answer answer;
	const char *error = answer_parse(&answer, text);

	answer.element = element;
	if (error || answers_add(answers, &answer))
		errx(EXIT_FAILURE, "map cannot take \"%.40s\" for %u.%u; edit the overlay by hand",
		     text, element / mux, element % mux);
}

static void answer_digit_element(struct answer_set *answers, const struct pcflcd_glass *glass,
				 unsigned int position, u16 element)
{
	char *text __free(kfree) = NULL;
	const struct answer *known;
	size_t size;
	FILE *out;

	if (element == PCFLCD_NO_ELEMENT)
		return;
	known = answers->by_element[element];
	if (known && known->digit == position)
		return;

	out = open_string(&text, &size);
	name_parts(out, glass, position, element);
	close_string(out);
	add_answer(answers, element, skip_blanks(text));
}

/* The marks come first, because the order of a colon's answers is that of its dots. */
static void answer_digit(struct answer_set *answers, const struct pcflcd_glass *glass,
			 unsigned int position)
{
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++) {
		const struct pcflcd_mark mark = digit_mark(glass, position, kind);

		for (unsigned int i = 0; i < mark.n_elements; i++)
			answer_digit_element(answers, glass, position, mark.elements[i]);
	}

	for (enum segment segment = 0; segment < SEG_COUNT; segment++)
		answer_digit_element(answers, glass, position,
				     segment_element(&glass->digits[position], segment));
}

/* Use the name that the drawings show, if an answer can have it. Otherwise use "icon-N". */
static void choose_name(const struct answer_set *answers, char *name,
			const struct pcflcd_icon *icon)
{
	struct answer answer;
	char text[ANSWER_SIZE];

	if (answer_parse(&answer, icon_name(text, sizeof(text), icon)) ||
	    answer.kind != ANSWER_ICON || *answer.unit || answer.step != 1 ||
	    answers_find_conflict(answers, &answer))
		sprintf(name, "icon-%u", icon->elements[0]);
	else
		memcpy(name, answer.icon, sizeof(answer.icon));
}

static void answer_icon(struct answer_set *answers, char *name, const struct pcflcd_icon *icon)
{
	char text[ANSWER_SIZE];

	for (unsigned int i = 0; i < icon->n_elements; i++)
		if (answers->by_element[icon->elements[i]])
			return;

	choose_name(answers, name, icon);
	for (unsigned int i = 0; i < icon->n_elements; i++) {
		snprintf(text, sizeof(text), "%s %u", name, i + 1);
		add_answer(answers, icon->elements[i], icon->n_elements > 1 ? text : name);
	}
}

/* Fill the empty set @answers from @old, which must outlive it. Exit if that is not possible. */
void edit_begin(struct answer_set *answers, const struct description *old)
{
	const struct pcflcd_glass *glass = &old->glass;
	struct edit *edit = xcalloc(1, sizeof(*edit));

	edit->old = old;
	edit->icons = xcalloc(glass->n_icons, sizeof(*edit->icons));
	answers->edit = edit;
	answers->described = &edit->described;

	for (unsigned int i = 0; i < glass->n_positions; i++)
		answer_digit(answers, glass, i);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		answer_icon(answers, edit->icons[i].name, &glass->icons[i]);

	for (unsigned int i = 0; i < glass->n_elements; i++)
		if (!test_bit(i, glass->used))
			add_answer(answers, i, "-");
	answers_copy(&edit->described, answers);
}

void edit_print_hints(const struct edit *edit)
{
	const struct pcflcd_glass *glass = &edit->old->glass;
	bool has_bar = false, has_corners = false;

	for (unsigned int i = 0; i < glass->n_positions; i++)
		has_corners |= glass->digits[i].n_corners;
	for (unsigned int i = 0; i < glass->n_icons; i++)
		has_bar |= glass->icons[i].n_elements > 1;

	fputs("If you know a part that is wrong, type \"redo\" and its name, as in \"redo 2c\".\n",
	      stderr);
	if (has_bar)
		fputs("A step of a bar lights with the steps before it, so name the highest.\n",
		      stderr);
	if (has_corners)
		fputs("The corners are copied as they are. Correct them by hand afterwards.\n",
		      stderr);
	if (glass->n_unit_icons)
		fputs("The node \"units\" is copied as it is. Correct it by hand afterwards.\n",
		      stderr);
}

void edit_end(struct answer_set *answers)
{
	answers_free(&answers->edit->described);
	free(answers->edit->icons);
	free(answers->edit);
}

/* If @answer is like "unit kPa", and an old icon shows that unit, make it name that icon. */
void edit_recognise_unit(const struct edit *edit, struct answer *answer)
{
	const struct pcflcd_glass *glass = &edit->old->glass;

	if (!*answer->unit || answer->line >= glass->n_lines)
		return;

	for (const struct pcflcd_unit *unit = glass->lines[answer->line].units; unit;
	     unit = unit->next) {
		if (memcmp(unit->codes, answer->unit, sizeof(unit->codes)))
			continue;

		for (unsigned int i = 0; i < glass->n_icons; i++)
			if (unit->icon == &glass->icons[i] && *edit->icons[i].name)
				answer_parse(answer, edit->icons[i].name);
	}
}

/* Copy all properties except "reg". */
static void copy_properties(struct fwnode_handle *to, const struct fwnode_handle *from)
{
	for (const struct property *item = from->properties; item; item = item->next)
		if (strcmp(item->name, "reg"))
			node_set(to, item->name, item->value, item->length);
}

static struct fwnode_handle *find_led(const struct fwnode_handle *leds, const char *name)
{
	const char *function;

	for (struct fwnode_handle *led = leds->child; led; led = led->sibling)
		if (!fwnode_property_read_string(led, "function", &function) &&
		    !strcmp(function, name))
			return led;

	return NULL;
}

/* Return the element that now lights what @element lit in the old description. */
static unsigned int follow(const struct answer_set *answers, unsigned int element)
{
	const struct answer *was = answers->described->by_element[element];
	const struct answer *is = answers->by_element[element];

	if (!was || (is && answer_overlaps(was, is)))
		return element;

	/* A colon may have two answers, of which the corrected one is the newer. */
	for (unsigned int i = answers->count; i--;)
		if (answer_overlaps(was, &answers->list[i]))
			return answers->list[i].element;

	return element;
}

/* Add a node for an icon that has no answers, because it is a mark too. It moves with the mark. */
static struct fwnode_handle *add_shared_icon(struct fwnode_handle *leds,
					     const struct answer_set *answers,
					     const struct pcflcd_icon *icon)
{
	struct fwnode_handle *led = node_add(leds, "led");
	u16 elements[PCFLCD_MAX_BAR_ELEMENTS];

	for (unsigned int i = 0; i < icon->n_elements; i++)
		elements[i] = follow(answers, icon->elements[i]);
	set_elements(led, "reg", elements, icon->n_elements, answers->cascade->mux);

	return led;
}

/* Give each child of the node @digits the corners that its position has in @glass. */
static void copy_corners(struct fwnode_handle *digits, const struct pcflcd_glass *glass)
{
	struct fwnode_handle *node = digits ? digits->child : NULL;

	for (unsigned int i = 0; node && i < glass->n_positions; i++, node = node->sibling)
		set_elements(node, "corners", glass->digits[i].corners, glass->digits[i].n_corners,
			     glass->mux);
}

/* Add to the node @display, which was made from @answers, what answers cannot say. */
void edit_carry_over(const struct answer_set *answers, struct fwnode_handle *display)
{
	const struct old_icon *icons = answers->edit->icons;
	const struct pcflcd_glass *glass = &answers->edit->old->glass;
	struct fwnode_handle **found __free(kfree) = xcalloc(glass->n_icons, sizeof(*found));
	struct fwnode_handle *leds = node_child(display, "leds");
	struct fwnode_handle *units = glass->n_unit_icons ? node_add(display, "units") : NULL;

	copy_corners(node_child(display, "digits"), glass);

	/* Find all nodes first, because copying an icon's properties changes its "function". */
	for (unsigned int i = 0; i < glass->n_icons; i++)
		found[i] = *icons[i].name ? find_led(leds, icons[i].name) :
					    add_shared_icon(leds, answers, &glass->icons[i]);

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		if (!found[i])
			continue;
		node_remove(found[i], "function");
		copy_properties(found[i], glass->icons[i].node);
	}

	for (unsigned int i = 0; i < glass->n_unit_icons; i++) {
		const struct fwnode_handle *unit = glass->unit_icons[i].node;

		copy_properties(node_add(units, unit->name), unit);
	}
}
