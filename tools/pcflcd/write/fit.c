// SPDX-License-Identifier: GPL-2.0
/* Make text fit the lines of a glass: round its number, wrap it, scroll it, or give dashes. */
#include <ctype.h>

#include "fit.h"
#include "pcflcd/text/segments.h"
#include "round.h"
#include "utf8.h"
#include "util.h"

/* The screen of @description is used for trials. It must have the display's alignment. */
void fitting_init(struct fitting *fitting, const struct description *description,
		  unsigned int first, unsigned int n_lines, bool may_scroll)
{
	*fitting = (struct fitting){
		.lines = xcalloc(n_lines, sizeof(*fitting->lines)),
		.n_lines = n_lines,
		.may_scroll = may_scroll,
	};
	for (unsigned int i = 0; i < n_lines; i++)
		fitting->lines[i] = (struct fitted_line){ description, first + i };
}

static void fitting_clear(struct fitting *fitting)
{
	for (unsigned int i = 0; i < fitting->n_lines; i++)
		line_clear(&fitting->lines[i]);
}

void fitting_free(struct fitting *fitting)
{
	fitting_clear(fitting);
	free(fitting->lines);
	*fitting = (struct fitting){};
}

/* Give a dash to each position that can show one. A half digit cannot, and gets a blank. */
static void fill_with_dashes(struct fitted_line *line)
{
	const struct pcflcd_glass *glass = &line->description->glass;
	const struct pcflcd_line *glass_line = &glass->lines[line->y];
	const struct pcflcd_segment_map default_map = {};
	size_t count = 0;

	char *dashes __free(kfree) = xcalloc(glass_line->length + 1, 1);

	for (unsigned int x = 0; x < glass_line->length; x++) {
		const struct pcflcd_digit *digit = pcflcd_digit_at(glass, x, line->y);
		const bool can_show = !digit || pcflcd_digit_can_show(digit, &default_map, '-');

		dashes[count++] = can_show ? '-' : ' ';
	}

	/* A dash at the start goes to the line's minus sign, unless the text is aligned right. */
	if (*dashes == '-' && glass_line->minus.n_elements && !line_is_aligned_right(line))
		memmove(dashes + 1, dashes, count++);

	while (!line_try(line, dashes, count))
		count--;
}

/* Show dashes in the first line, and nothing in the others. */
void fitting_set_dashes(struct fitting *fitting)
{
	fitting_clear(fitting);
	fill_with_dashes(fitting->lines);
}

static bool try_rounding(struct fitted_line *line, const struct decimal *number)
{
	const unsigned int length = line->description->glass.lines[line->y].length;

	for (int places = umin(decimal_places(number), length); places >= 0; places--) {
		char *rounded __free(kfree) = decimal_round(number, places);

		if (rounded && line_try(line, rounded, strlen(rounded)))
			return true;
	}

	return false;
}

static size_t word_length(const char *text)
{
	return strcspn(text, " \t");
}

static bool has_at_most_two_words(const char *text)
{
	const char *unit = skip_blanks(text + word_length(text));

	return !unit[word_length(unit)];
}

/* Drop the blanks at the start, and those after the sign of a reading such as "-   12.5 g". */
static char *drop_padding(char *text)
{
	char *number;

	text = trim(text);
	if (*text != '-' && *text != '+')
		return text;

	number = trim(text + 1);
	if (!isdigit(*number) || !has_at_most_two_words(number))
		return text;

	number[-1] = *text;
	return number - 1;
}

/* Return true if the word that ends at @end and the next word may be one number. */
static bool is_inside_number(const char *end)
{
	const size_t numerals = count_numerals(skip_blanks(end));

	if (end[-1] == '-' || end[-1] == '+')
		return numerals;

	return isdigit(end[-1]) && numerals == THOUSANDS_GROUP;
}

/* Return the end of the next word. "- 5" and "1 234 567" each count as one word. */
static const char *skip_word(const char *text)
{
	do {
		text = skip_blanks(text);
		text += word_length(text);
	} while (is_inside_number(text));

	return text;
}

/* Wrap @text into at most @room lines. Return how many it takes, or 0 if it does not fit. */
static unsigned int try_wrapping(struct fitted_line *lines, unsigned int room, const char *text)
{
	unsigned int used = 0;

	while (*text && used < room) {
		const char *end = text;

		while (*end && line_try(&lines[used], text, skip_word(end) - text))
			end = skip_word(end);
		if (end == text)
			break;

		text = skip_blanks(end);
		used++;
	}

	while (*text && used)
		line_clear(&lines[--used]);

	return used;
}

/*
 * Fit @text, which has no newline, into @line and at most @room - 1 lines after it. Return the
 * number of lines that it takes. Set @result only if the line gets dashes.
 */
static unsigned int fit_paragraph(struct fitted_line *line, unsigned int room, bool may_scroll,
				  char *text, enum fit_result *result)
{
	struct decimal number;
	enum number_kind kind;
	unsigned int used;
	bool is_reading;

	if (line_try(line, text, strlen(text)))
		return 1;

	text = drop_padding(text);
	if (line_try(line, text, strlen(text)))
		return 1;

	/*
	 * Round a reading, such as "-21.549 kPa", at once. Prefer to keep the number whole in
	 * longer text, such as "104.6 RTL Berlin".
	 */
	kind = decimal_find(&number, text);
	is_reading = kind == NUMBER_DECIMAL && number.sign == text && has_at_most_two_words(text);
	if (is_reading && try_rounding(line, &number))
		return 1;

	if (may_scroll) {
		line_start_scrolling(line, text);
		return 1;
	}

	used = try_wrapping(line, room, text);
	if (used)
		return used;

	if (kind == NUMBER_DECIMAL && !is_reading && try_rounding(line, &number))
		return 1;

	*result = kind == NUMBER_AMBIGUOUS ? FIT_AMBIGUOUS_COMMA : FIT_TOO_LONG;
	fill_with_dashes(line);
	return 1;
}

/* Replace the text of all lines. A newline in @text starts the next line. */
enum fit_result fitting_set_text(struct fitting *fitting, const char *text)
{
	char *copy __free(kfree) = xstrdup(text);
	enum fit_result result = FIT_OK;
	struct fitted_line *line = fitting->lines;
	int spare_lines = fitting->n_lines - 1;
	char *rest = trim_end(copy);

	if (starts_with(rest, UTF8_BYTE_ORDER_MARK))
		rest += strlen(UTF8_BYTE_ORDER_MARK);

	for (const char *byte = rest; *byte; byte++)
		spare_lines -= *byte == '\n';
	if (spare_lines < 0) {
		fitting_set_dashes(fitting);
		return FIT_TOO_LONG;
	}

	fitting_clear(fitting);
	while (rest) {
		const unsigned int used = fit_paragraph(line, 1 + spare_lines, fitting->may_scroll,
							trim_end(strsep(&rest, "\n")), &result);

		line += used;
		spare_lines -= used - 1;
	}

	return result;
}

/* Return the text of all lines, with a newline between them, for the caller to free. */
char *fitting_join(const struct fitting *fitting)
{
	unsigned int n_lines = fitting->n_lines;
	size_t size = n_lines;
	char *text, *end;

	while (n_lines > 1 && !fitting->lines[n_lines - 1].text)
		n_lines--;
	for (unsigned int i = 0; i < n_lines; i++)
		size += strlen(line_text(&fitting->lines[i]));

	text = xcalloc(size, 1);
	end = text;
	for (unsigned int i = 0; i < n_lines; i++)
		end += sprintf(end, "%s%s", i ? "\n" : "", line_text(&fitting->lines[i]));

	return text;
}

bool fitting_scrolls(const struct fitting *fitting)
{
	for (unsigned int i = 0; i < fitting->n_lines; i++)
		if (fitting->lines[i].loop)
			return true;

	return false;
}

/* Move each line that scrolls by one step. Unless @repeat is set, a line stops after its pass. */
void fitting_scroll(struct fitting *fitting, bool repeat)
{
	for (unsigned int i = 0; i < fitting->n_lines; i++)
		line_scroll(&fitting->lines[i], repeat);
}

/* Blank each line that scrolls, and keep the other lines. */
void fitting_clear_scrolling(struct fitting *fitting)
{
	for (unsigned int i = 0; i < fitting->n_lines; i++)
		if (fitting->lines[i].loop)
			line_clear(&fitting->lines[i]);
}
