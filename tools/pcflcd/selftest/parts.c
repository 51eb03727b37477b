// SPDX-License-Identifier: GPL-2.0
/*
 * The pictures that test the description: is each part of the glass where the description says?
 *
 * One picture for each element would take too long. So a series numbers its parts, and picture n
 * lights the parts whose number has bit n set. For any two parts, some picture then lights one
 * without the other, and so exposes a swap. With the segments a to g as 1 to 7, three pictures
 * are enough: "aceg", "bcfg" and "defg".
 */
#include "selftest.h"

/* A picture uses at most this many digits, so that its elements fit into one write to sysfs. */
#define DIGITS_PER_BATCH	64U
/* "All off" clears this many neighbouring outputs at a time, in this many passes. */
#define OUTPUTS_PER_PIECE	3
#define CLEARING_PASSES		5
/* A bar shows at most this many different levels. */
#define MAX_BAR_LEVELS		4U

static unsigned int one_picture(const struct selftest *test)
{
	return 1;
}

static void clear_picture(struct selftest *test)
{
	memset(test->lit, false, test->glass->n_elements * sizeof(*test->lit));
}

static void add_elements(bool *lit, const u16 *elements, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (elements[i] != PCFLCD_NO_ELEMENT)
			lit[elements[i]] = true;
}

/*
 * Fill one chip at a time. Chips that cannot run on would otherwise leave a part of the glass
 * dark, which looks like a bad contact. Such chips fail at the next picture, "All off", instead.
 * The setting display=test also lights any digits beside a matrix.
 */
static void show_all_on(struct selftest *test, unsigned int n)
{
	const struct pcflcd_cascade *cascade = test->cascade;

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++) {
		const int end = cascade->pin0[cascade->slots[chip]] + cascade->variant->outputs;

		for (unsigned int i = 0; i < test->glass->n_elements; i++)
			test->lit[i] = i / cascade->mux < end;
		light(test);
	}
	set(test, "display", "test");
}

/*
 * Clear the glass piece by piece. The driver sends small changes with few commands, so this
 * picture also tests that the chips keep their registers from one transfer to the next.
 */
void show_all_off(struct selftest *test, unsigned int n)
{
	const unsigned int piece = OUTPUTS_PER_PIECE * test->glass->mux;

	light_all(test, true);
	set(test, "display", "on");

	for (unsigned int pass = 0; pass < CLEARING_PASSES; pass++) {
		for (unsigned int i = 0; i < test->glass->n_elements; i++)
			test->lit[i] = i / piece % CLEARING_PASSES > pass;
		light(test);
	}
}

/* Return how many digits can show any chosen segments. Beside a matrix, digits take only text. */
static unsigned int count_digits(const struct pcflcd_glass *glass)
{
	return glass->digits && !glass->matrix.width ? glass->n_positions : 0;
}

static unsigned int count_batches(const struct pcflcd_glass *glass)
{
	return DIV_ROUND_UP(count_digits(glass), DIGITS_PER_BATCH);
}

static unsigned int count_place_pictures(const struct selftest *test)
{
	const unsigned int digits = min(count_digits(test->glass), DIGITS_PER_BATCH);

	return digits ? count_batches(test->glass) * fls(digits - 1) : 0;
}

/* Light whole digits, so that the order of their segments does not matter. */
static void show_places(struct selftest *test, unsigned int n)
{
	const struct pcflcd_glass *glass = test->glass;
	const unsigned int batch = n % count_batches(glass), bit = n / count_batches(glass);

	clear_picture(test);
	for (unsigned int i = 0; i < glass->n_positions; i++) {
		const struct pcflcd_digit *digit = &glass->digits[i];

		if (i / DIGITS_PER_BATCH != batch || !(i & BIT(bit)))
			continue;
		add_elements(test->lit, digit->segments, digit->n_segments);
		add_elements(test->lit, digit->corners, digit->n_corners);
		add_elements(test->lit, digit->point.elements, digit->point.n_elements);
	}
	light(test);
}

static unsigned int count_segment_pictures(const struct selftest *test)
{
	unsigned int segments = 0;

	for (unsigned int i = 0; i < count_digits(test->glass); i++) {
		const struct pcflcd_digit *digit = &test->glass->digits[i];

		segments = umax(segments, digit->n_segments + digit->n_corners);
	}

	return count_batches(test->glass) * fls(segments);
}

/* Light the same segments in every digit. Any corners are numbered after the segments. */
static void show_segments(struct selftest *test, unsigned int n)
{
	const struct pcflcd_glass *glass = test->glass;
	const unsigned int batch = n % count_batches(glass), bit = n / count_batches(glass);

	clear_picture(test);
	for (unsigned int i = 0; i < glass->n_positions; i++) {
		const struct pcflcd_digit *digit = &glass->digits[i];
		unsigned int number = 0;

		if (i / DIGITS_PER_BATCH != batch)
			continue;
		for (unsigned int segment = 0; segment < digit->n_segments; segment++)
			if (++number & BIT(bit))
				add_elements(test->lit, &digit->segments[segment], 1);
		for (unsigned int corner = 0; corner < digit->n_corners; corner++)
			if (++number & BIT(bit))
				add_elements(test->lit, &digit->corners[corner], 1);
	}
	light(test);
}

static bool is_in_picture(unsigned int number, unsigned int n)
{
	return n < fls(number) && (number & BIT(n));
}

/*
 * Number the marks and the plain icons, and add to @lit those that belong in picture @n. Return
 * the highest number. All points after digits have the number 1, as their places are tested with
 * the digits.
 */
static unsigned int add_marks(bool *lit, const struct pcflcd_glass *glass, unsigned int n)
{
	unsigned int number = 0;

	for (unsigned int i = 0; i < count_digits(glass); i++) {
		const struct pcflcd_mark *point = &glass->digits[i].point;

		if (point->n_elements)
			number = 1;
		if (is_in_picture(1, n))
			add_elements(lit, point->elements, point->n_elements);
	}

	for (unsigned int i = 0; i < count_digits(glass); i++) {
		for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++) {
			const struct pcflcd_mark mark = digit_mark(glass, i, kind);

			if (mark.n_elements && is_in_picture(++number, n))
				add_elements(lit, mark.elements, mark.n_elements);
		}
	}

	for (unsigned int i = 0; i < glass->n_icons; i++)
		if (glass->icons[i].n_elements == 1 && is_in_picture(++number, n))
			add_elements(lit, glass->icons[i].elements, 1);

	return number;
}

/* Units share elements and cannot be read together, so each of them needs a picture. */
static unsigned int count_units(const struct pcflcd_glass *glass)
{
	return count_digits(glass) ? glass->n_unit_icons : 0;
}

static unsigned int count_mark_pictures(const struct selftest *test)
{
	const struct pcflcd_glass *glass = test->glass;

	bool *unused __free(kfree) = xcalloc(glass->n_elements, sizeof(*unused));
	unsigned int count = umax(fls(add_marks(unused, glass, 0)), count_units(glass));

	for (unsigned int i = 0; i < glass->n_icons; i++)
		count = umax(count, umin(glass->icons[i].n_elements, MAX_BAR_LEVELS));

	return count;
}

static void show_marks(struct selftest *test, unsigned int n)
{
	const unsigned int count = count_mark_pictures(test);
	const struct pcflcd_glass *glass = test->glass;
	unsigned int level = n;

	clear_picture(test);
	add_marks(test->lit, glass, n);
	if (n < count_units(glass))
		add_elements(test->lit, glass->unit_icons[n].elements,
			     glass->unit_icons[n].n_elements);

	/* In four pictures, a first bar of four steps has the levels 1 2 3 4, a second 2 3 4 1. */
	for (unsigned int i = 0; i < glass->n_icons; i++) {
		const struct pcflcd_icon *bar = &glass->icons[i];

		if (bar->n_elements == 1)
			continue;
		add_elements(test->lit, bar->elements,
			     DIV_ROUND_UP(bar->n_elements * (level % count + 1), count));
		level++;
	}
	light(test);
}

static unsigned int count_dot_pictures(const struct selftest *test)
{
	return test->glass->matrix.width ? 1 : 0;
}

/* The frame shows the size of the matrix, and a row or column out of order breaks a diagonal. */
static void show_dots(struct selftest *test, unsigned int n)
{
	const struct pcflcd_matrix *matrix = &test->glass->matrix;
	const unsigned int period = min(matrix->width, matrix->height) + 1;

	clear_picture(test);
	for (unsigned int y = 0; y < matrix->height; y++)
		for (unsigned int x = 0; x < matrix->width; x++)
			test->lit[pcflcd_dot_element(matrix, test->glass->mux, x, y)] =
				!x || !y || x == matrix->width - 1 || y == matrix->height - 1 ||
				x % period == y % period;
	light(test);
}

static unsigned int count_text_pictures(const struct selftest *test)
{
	return test->glass->n_positions ? 1 : 0;
}

/* Write 1234567890123... to the draw bank. A partial digit stays blank. */
static void write_numerals(struct selftest *test)
{
	const struct pcflcd_glass *glass = test->glass;

	char *text __free(kfree) = xcalloc(glass->n_positions + glass->n_lines, 1);
	char *end = text;

	for (unsigned int y = 0; y < glass->n_lines; y++) {
		if (y)
			*end++ = '\n';
		for (unsigned int x = 0; x < glass->lines[y].length; x++) {
			const struct pcflcd_digit *digit = pcflcd_digit_at(glass, x, y);
			const unsigned int number = glass->lines[y].first + x + 1;

			*end++ = digit && digit->partial ? ' ' : '0' + number % 10;
		}
	}

	set(test, "text", text);
}

/* Show a picture that is easy to check, and in which a shifted part stands out. */
void show_sample(struct selftest *test)
{
	if (test->glass->n_positions)
		write_numerals(test);
	else if (test->glass->matrix.width)
		show_dots(test, 0);
	else
		show_marks(test, 0);
}

/* As show_sample(), but first clear whatever the sample would leave lit. */
void show_sample_alone(struct selftest *test, unsigned int n)
{
	light_all(test, false);
	show_sample(test);
}

const struct series part_series[] = {
	{
		.name = "All on",
		.count = one_picture,
		.show = show_all_on,
		.question = "Whatever the drawing has, is every part of your glass lit?",
		.investigate = investigate_all_on,
	}, {
		.name = "All off",
		.count = one_picture,
		.show = show_all_off,
		.question = QUESTION_BLANK,
		.investigate = investigate_all_off,
	}, {
		.name = "The digits' places",
		.count = count_place_pictures,
		.show = show_places,
		.suspect = { CAUSE_DESCRIPTION,
			     "The digits are in another order, or on other outputs." },
		.investigate = investigate_part,
	}, {
		.name = "The segments",
		.count = count_segment_pictures,
		.show = show_segments,
		.suspect = { CAUSE_DESCRIPTION,
			     "The digits are in their places, but some segments are swapped." },
		.investigate = investigate_part,
	}, {
		.name = "The marks and icons",
		.count = count_mark_pictures,
		.show = show_marks,
		.suspect = { CAUSE_DESCRIPTION,
			     "A point, colon, sign or icon is on another element." },
		.investigate = investigate_part,
	}, {
		.name = "The dots",
		.count = count_dot_pictures,
		.show = show_dots,
		.suspect = { CAUSE_DESCRIPTION,
			     "The matrix has another size, or its rows or columns another order." },
		.investigate = investigate_part,
	}, {
		.name = "Text",
		.count = count_text_pictures,
		.show = show_sample_alone,
		.suspect = { CAUSE_DESCRIPTION,
			     "A digit has swapped segments, or a matrix is turned or mirrored." },
		.investigate = investigate_part,
	},
	{ }
};
