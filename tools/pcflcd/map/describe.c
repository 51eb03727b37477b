// SPDX-License-Identifier: GPL-2.0
/* The glass that answers describe, and whether the driver would take it. */
#include <err.h>
#include <string.h>

#include "describe.h"

unsigned int lines_total(const struct lines *lines)
{
	unsigned int total = 0;

	for (unsigned int i = 0; i < lines->count; i++)
		total += lines->lengths[i];

	return total;
}

bool starts_line(const struct lines *lines, unsigned int digit)
{
	unsigned int first = 0;

	for (unsigned int i = 0; i < lines->count && first < digit; i++)
		first += lines->lengths[i];

	return first == digit;
}

bool has_leading_mark(const struct digit *digit)
{
	return digit->marks[MARK_MINUS].count || digit->marks[MARK_PLUS].count ||
	       digit->marks[MARK_LEADING_POINT].count;
}

static void add_to_mark(struct mark *mark, unsigned int element)
{
	for (unsigned int i = 0; i < mark->count; i++)
		if (mark->element[i] == element)
			return;

	if (mark->count < MAX_MARK_SIZE)
		mark->element[mark->count++] = element;
}

static void add_segments(struct glass *glass, const struct answer *answer)
{
	struct digit *digit = &glass->digits[answer->digit];

	while (glass->digit_count <= answer->digit)
		digit_init(&glass->digits[glass->digit_count++], 0);

	digit->segments = umax(digit->segments, answer->style);
	for (enum segment i = 0; i < SEG_COUNT; i++)
		if (answer->segments & BIT(i))
			digit->element[i] = answer->element;
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++)
		if (answer->segments & ANSWER_MARK(kind))
			add_to_mark(&digit->marks[kind], answer->element);
}

/* Needs the digit's minus. */
static void add_upright(struct glass *glass, const struct answer *answer)
{
	struct mark *marks = glass->digits[answer->digit].marks;

	for (unsigned int i = 0; i < marks[MARK_MINUS].count; i++)
		add_to_mark(&marks[MARK_PLUS], marks[MARK_MINUS].element[i]);
	add_to_mark(&marks[MARK_PLUS], answer->element);
}

static void add_step(struct glass *glass, const struct answer *answer)
{
	struct icon *icon = glass->icons;

	while (icon->element && (strcmp(icon->name, answer->icon) || icon->line != answer->line))
		icon++;

	if (!icon->element) {
		snprintf(icon->name, sizeof(icon->name), "%s", answer->icon);
		wcscpy(icon->unit, answer->unit);
		icon->line = answer->line;
		icon->element = xcalloc(MAX_STEPS, sizeof(*icon->element));
		glass->icon_count++;
	}
	icon->element[icon->steps++] = answer->element;
}

/* Two lines may have the same unit, but two LEDs not the same name. */
static void tell_apart(const struct glass *glass, struct icon *icon)
{
	const size_t length = strlen(icon->name);

	for (const struct icon *other = glass->icons; other < glass->icons + glass->icon_count;
	     other++)
		if (other->line < icon->line && !strcmp(other->name, icon->name))
			snprintf(icon->name + length, sizeof(icon->name) - length, "-%u",
				 icon->line + 1);
}

/* A digit that no answer names has 0 segments. The glass has no lines before set_lines(). */
void describe(struct glass *glass, const struct survey *survey)
{
	const struct answer *answer, *end = survey->answers + survey->count;

	*glass = (struct glass){
		.cascade = *survey->cascade,
		.digits = xcalloc(MAX_DIGITS, sizeof(*glass->digits)),
		.icons = xcalloc(survey->count, sizeof(*glass->icons)),
	};

	for (answer = survey->answers; answer < end; answer++)
		if (answer->kind == ANSWER_SEGMENTS)
			add_segments(glass, answer);

	for (answer = survey->answers; answer < end; answer++)
		if (answer->segments & ANSWER_UPRIGHT)
			add_upright(glass, answer);

	for (unsigned int step = 1; step <= MAX_STEPS; step++)
		for (answer = survey->answers; answer < end; answer++)
			if (answer->kind == ANSWER_ICON && answer->step == step)
				add_step(glass, answer);

	for (unsigned int i = 0; i < glass->icon_count; i++)
		tell_apart(glass, &glass->icons[i]);
}

void set_lines(struct glass *glass, const struct lines *lines)
{
	glass->line_count = lines->count;
	glass->line_lengths = xcalloc(lines->count, sizeof(*glass->line_lengths));
	memcpy(glass->line_lengths, lines->lengths, lines->count * sizeof(*glass->line_lengths));
}

/* A digit's number that is far too high is a slip. */
static void warn_of_gap(const struct survey *survey, unsigned int digits, unsigned int missing)
{
	const struct answer *highest = survey->answers;
	const unsigned int mux = survey->cascade->mux;

	while (highest->kind != ANSWER_SEGMENTS || highest->digit != digits - 1)
		highest++;

	warnx("the answers go up to digit %u, but none names digit %u; %u.%u is \"%s\"", digits,
	      missing + 1, highest->element / mux, highest->element % mux, highest->text);
}

static bool check_digits(const struct survey *survey, const struct glass *glass,
			 const struct lines *lines)
{
	for (unsigned int i = 0; i < glass->digit_count; i++) {
		if (!glass->digits[i].segments) {
			warn_of_gap(survey, glass->digit_count, i);
			return false;
		}
		if (has_leading_mark(&glass->digits[i]) && !starts_line(lines, i)) {
			warnx("a sign or leading point needs digit %u to start a line; see --lines",
			      i + 1);
			return false;
		}
	}

	if (lines->count && lines_total(lines) != glass->digit_count) {
		warnx("--lines adds up to %u digits, but the answers name %u", lines_total(lines),
		      glass->digit_count);
		return false;
	}

	return true;
}

static bool check_units(const struct glass *glass, const struct lines *lines)
{
	const unsigned int line_count = lines->count ?: !!glass->digit_count;

	for (const struct icon *icon = glass->icons; icon < glass->icons + glass->icon_count;
	     icon++) {
		if (*icon->unit && icon->line >= line_count) {
			warnx("the unit \"%s\" needs digits in line %u; see --lines", icon->name,
			      icon->line + 1);
			return false;
		}
	}

	return true;
}

/* Says why, if the answers do not make a glass that the driver would take. */
bool check_description(const struct survey *survey, const struct lines *lines)
{
	struct glass glass;
	bool whole = false;

	describe(&glass, survey);
	if (!glass.digit_count && !glass.icon_count)
		warnx("nothing was lit, so there is no glass to describe; check VLCD and the bias");
	else
		whole = check_digits(survey, &glass, lines) && check_units(&glass, lines);

	glass_free(&glass);
	return whole;
}
