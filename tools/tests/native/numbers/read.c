// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../../programs/pins.h"
#include "display.h"
#include "glyphs.h"
#include "read.h"

/* Adds a line of the "glass" file, and returns the first output of the next chip. */
static unsigned int add_chip(struct picture *picture, const struct panel *panel, char *line,
			     unsigned int output)
{
	unsigned int sub, mux;
	char model[16];
	int used;

	if (sscanf(line, "%15s %*s %u %u %n", model, &sub, &mux, &used) != 3)
		errx(1, "not a line of glass: %s", line);
	for (unsigned int n = 0; n < panel->chip_count; n++)
		if (panel->subaddresses[n] == sub)
			output = n * pins_of(model);
	if (!strcmp(model, "pcf8578"))
		output -= mux;
	if (output + pins_of(model) > MAX_OUTPUTS)
		errx(1, "too many chips for this test");

	for (line += used; isdigit(*line); line += *line == ',') {
		unsigned int first = strtoul(line, &line, 10);
		unsigned int last = *line == '-' ? strtoul(line + 1, &line, 10) : first;

		for (unsigned int n = first; n <= last; n++)
			picture->lit[output + n / mux] |= 1U << n % mux;
	}
	return output + pins_of(model);
}

void take_picture(struct picture *picture, const struct panel *panel)
{
	FILE *file = open_glass();
	unsigned int output = 0;
	static size_t size;
	static char *line;

	memset(picture, 0, sizeof(*picture));
	while (getline(&line, &size, file) > 0)
		output = add_chip(picture, panel, line, output);
	fclose(file);
}

static bool is_lit(const struct picture *picture, struct element element)
{
	return element.output != NO_OUTPUT && picture->lit[element.output] >> element.backplane & 1;
}

static unsigned int count_lit(const struct picture *picture, const struct mark *mark)
{
	unsigned int lit = 0;

	for (unsigned int n = 0; n < mark->count; n++)
		lit += is_lit(picture, mark->elements[n]);
	return lit;
}

static void erase(struct picture *picture, const struct element *elements, unsigned int count)
{
	for (const struct element *element = elements; element < elements + count; element++)
		if (element->output != NO_OUTPUT)
			picture->lit[element->output] &= ~(1U << element->backplane);
}

static void erase_mark(struct picture *picture, const struct mark *mark)
{
	erase(picture, mark->elements, mark->count);
}

__u64 look_at(const struct picture *picture, const struct digit *digit)
{
	__u64 look = 0;

	for (unsigned int n = 0; n < digit->count; n++)
		if (is_lit(picture, digit->segments[n]))
			look |= SEGMENT(n);
	return look;
}

/* Returns 0 if it is dark. */
static char read_mark(const struct picture *picture, const struct mark *mark, char character)
{
	unsigned int lit = count_lit(picture, mark);

	if (!lit)
		return 0;
	return lit == mark->count ? character : ILLEGIBLE;
}

/* @mark is lit, and of @other only what they share. */
static bool stands_alone(const struct picture *picture, const struct mark *mark,
			 const struct mark *other)
{
	struct picture rest = *picture;

	erase_mark(&rest, mark);
	return mark->count && count_lit(picture, mark) == mark->count && !count_lit(&rest, other);
}

static char read_sign(const struct picture *picture, const struct line *line)
{
	if (!count_lit(picture, &line->minus) && !count_lit(picture, &line->plus))
		return 0;
	if (stands_alone(picture, &line->minus, &line->plus))
		return '-';
	return stands_alone(picture, &line->plus, &line->minus) ? '+' : ILLEGIBLE;
}

static void append(struct reading *reading, char character)
{
	reading->text[strlen(reading->text)] = character;
}

/* Units may share elements, so a unit reads only if nothing else of any unit is lit. */
static void read_icons(struct reading *reading, const struct picture *picture,
		       const struct line *line)
{
	const struct icon *end = line->icons + line->icon_count;
	bool any_lit = false;

	for (const struct icon *icon = line->icons; icon < end; icon++) {
		bool alone = true;

		any_lit |= count_lit(picture, &icon->mark);
		for (const struct icon *other = line->icons; alone && other < end; other++)
			alone = stands_alone(picture, &icon->mark, &other->mark);
		if (alone)
			reading->icon = icon;
	}
	if (any_lit && !reading->icon)
		append(reading, ILLEGIBLE);
}

void read_line(struct reading *reading, const struct picture *picture, const struct line *line)
{
	char sign = read_sign(picture, line);
	char leading_point = read_mark(picture, &line->leading_point, '.');
	bool begun = leading_point, dashes = !sign && !leading_point;
	size_t length;

	memset(reading, 0, sizeof(*reading));
	reading->sign_on_mark = sign;
	append(reading, sign);
	append(reading, leading_point);
	length = strlen(reading->text);

	for (unsigned int n = 0; n < line->count; n++) {
		const struct digit *digit = &line->digits[n];
		char character = character_of(digit, look_at(picture, digit));
		char point = read_mark(picture, &digit->point, '.');
		char colon = read_mark(picture, &digit->colon, ':');
		bool marked = point || colon, dark = character == ' ' && !marked;

		reading->digits[n] = character;
		reading->crude_plus |= character == '+' && digit->count == 7;
		dashes &= !marked && character == (look_of(digit, '-') ? '-' : ' ');

		/* A sign that is a mark stands apart by design. A leading point must not. */
		if (dark && !begun)
			continue;
		/* A mark on a blank digit fills that position, and is no gap. */
		if (character != ' ' || dark)
			append(reading, character);
		append(reading, point);
		append(reading, colon);
		if (!dark) {
			reading->loose_mark |= begun && strchr(" .,:", character);
			reading->start = reading->end ? reading->start : n;
			reading->end = n + 1;
			length = strlen(reading->text);
		}
		begun = true;
	}
	memset(reading->text + length, 0, sizeof(reading->text) - length);

	read_icons(reading, picture, line);
	reading->dashes = dashes && !reading->icon && strlen(reading->text) == length;
}

/* Invert each corner that a lit segment touches, so that only the wrong corners are lit. */
static void invert_due_corners(struct picture *picture, const struct digit *digit)
{
	static const char *const touching[] = { "af", "ab", "bcg", "cd", "de", "efg" };

	for (unsigned int n = 0; n < digit->corner_count; n++) {
		const struct element corner = digit->corners[n];
		bool due = false;

		for (const char *name = touching[n]; *name; name++)
			due |= is_lit(picture, digit->segments[*name - 'a']);
		if (due && corner.output != NO_OUTPUT)
			picture->lit[corner.output] ^= 1U << corner.backplane;
	}
}

/* Whether anything is lit that no text can light, or a corner is dark beside a lit segment. */
bool has_strays(const struct picture *picture, const struct panel *panel)
{
	static const struct picture dark;
	struct picture rest = *picture;

	for (const struct line *line = panel->lines; line < panel->lines + panel->count; line++) {
		erase_mark(&rest, &line->minus);
		erase_mark(&rest, &line->plus);
		erase_mark(&rest, &line->leading_point);
		for (unsigned int n = 0; n < line->icon_count; n++)
			erase_mark(&rest, &line->icons[n].mark);
		for (unsigned int n = 0; n < line->count; n++) {
			invert_due_corners(&rest, &line->digits[n]);
			erase(&rest, line->digits[n].segments, line->digits[n].count);
			erase_mark(&rest, &line->digits[n].point);
			erase_mark(&rest, &line->digits[n].colon);
		}
	}
	return memcmp(&rest, &dark, sizeof(dark));
}
