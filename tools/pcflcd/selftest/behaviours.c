// SPDX-License-Identifier: GPL-2.0
/*
 * The pictures that test the chips: one for each behaviour that the driver relies on.
 *
 * The driver sends whatever takes the fewest bytes. So each picture here is reached by changes
 * for which the behaviour in question is the cheapest way.
 */
#include "selftest.h"

/* A column of a PCF8578 has four bytes of eight backplanes each. */
#define BYTES_PER_COLUMN	4
/* Upright lines this many outputs apart get a transfer each. */
#define LINE_SPACING		4

static unsigned int count_run_on(const struct selftest *test)
{
	return test->cascade->variant->runs_on && test->cascade->n_chips > 1;
}

/* Nearly every byte changes, so the data goes from chip to chip without a break. */
static void show_run_on(struct selftest *test, unsigned int n)
{
	light_all(test, true);
	show_sample(test);
}

static unsigned int count_last_element(const struct selftest *test)
{
	return hweight32(test->ram.modes[0][0]) == 3;
}

/*
 * The byte for a chip's last element has two extra bits, which must not spoil a first output.
 * That would go unseen if all first outputs were alike, so light those of every second chip.
 */
static void show_last_element(struct selftest *test, unsigned int n)
{
	const unsigned int mux = test->glass->mux;
	const unsigned int per_chip = test->cascade->variant->outputs * mux;

	for (unsigned int i = 0; i < test->glass->n_elements; i++)
		test->lit[i] = i % (2 * per_chip) < mux;
	light(test);

	for (unsigned int end = per_chip; end <= test->glass->n_elements; end += per_chip)
		test->lit[end - 1] = true;
	light(test);
}

static unsigned int count_banks(const struct selftest *test)
{
	return test->caps.banks > 1;
}

/* Chips that ignored their banks would show the picture that was written last: all on. */
static void show_banks(struct selftest *test, unsigned int n)
{
	set(test, "draw_bank", "1");
	show_sample_alone(test, n);
	set(test, "draw_bank", "shown");
	light_all(test, true);
	set(test, "bank", "1");
}

static unsigned int count_blinker(const struct selftest *test)
{
	return test->caps.has_blinker;
}

/* The code for 2 Hz on a PCF8576 means 0.5 Hz on a BU9796, which tells the two apart. */
static void show_blinker(struct selftest *test, unsigned int n)
{
	show_sample_alone(test, n);
	set(test, "blink_mode", "display");
	set(test, "blink", "2");
}

/* Light short upright lines, which fill byte @first of their columns and the byte after it. */
static void add_lines(struct selftest *test, unsigned int first)
{
	const unsigned int mux = test->glass->mux, step = BYTES_PER_COLUMN * LINE_SPACING;

	for (unsigned int x = first * LINE_SPACING; x < test->cascade->n_outputs; x += step)
		for (unsigned int i = 0; i < 2 * BITS_PER_BYTE; i++)
			test->lit[x * mux + (first * BITS_PER_BYTE + i) % mux] = true;
	light(test);
}

/* At 1:8, a picture has only one byte in each column. */
static unsigned int count_half_graphic(const struct selftest *test)
{
	return test->ram.modes[1][0] && test->glass->mux > BITS_PER_BYTE;
}

/*
 * Half-graphic access writes the first two bytes of a column. Scrolling can put any rows into
 * those bytes, so draw lines at each of the four heights.
 */
static void show_half_graphic(struct selftest *test, unsigned int n)
{
	light_all(test, false);
	for (unsigned int byte = 0; byte < BYTES_PER_COLUMN; byte++)
		add_lines(test, byte);
}

static unsigned int count_full_graphic(const struct selftest *test)
{
	return test->ram.modes[2][0] ? 1 : 0;
}

/* A refresh writes all four bytes of each column, at every mux rate. */
static void show_full_graphic(struct selftest *test, unsigned int n)
{
	show_sample_alone(test, n);
	refresh(test);
}

static unsigned int count_start_bank(const struct selftest *test)
{
	return test->ram.has_start_bank;
}

static void light_byte(struct selftest *test, unsigned int byte)
{
	for (unsigned int i = 0; i < test->glass->n_elements; i++)
		test->lit[i] = i % test->glass->mux / BITS_PER_BYTE == byte;
	light(test);
}

/* Move a band by eight rows, for which the driver sends no data. */
static void show_start_bank(struct selftest *test, unsigned int n)
{
	light_all(test, false);
	light_byte(test, 0);
	light_byte(test, 1);
}

static unsigned int count_read_back(const struct selftest *test)
{
	return file_exists(test->display.dir, "ram");
}

static bool judge_read_back(struct selftest *test)
{
	static const char *const results[] = {
		[READ_BACK_IMPOSSIBLE] =
			"Not tested: the adapter cannot read, or you may not read \"ram\".",
		[READ_BACK_RIGHT] = "The chips' RAM reads back as this picture.",
		[READ_BACK_WRONG] = "The chips' RAM does not read back as this picture.",
	};
	const enum read_back result = read_back(test);

	puts(results[result]);
	record_line(&test->record, "  %s", results[result]);
	return result != READ_BACK_WRONG;
}

const struct series behaviour_series[] = {
	{
		.name = "Running on into the next chip",
		.count = count_run_on,
		.show = show_run_on,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects data to run on from one chip into the next." },
		.not_if_cautious = true,
	}, {
		.name = "The last element at 1:3",
		.count = count_last_element,
		.show = show_last_element,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver writes a chip's last element with a byte that goes past\n"
			     "the chip's end, and expects that byte to spoil nothing else." },
	}, {
		.name = "Banks",
		.count = count_banks,
		.show = show_banks,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects the chips to hold a second picture." },
	}, {
		.name = "The blinker",
		.count = count_blinker,
		.show = show_blinker,
		.question = "Does the glass blink quickly, about twice a second?",
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects the chips to blink by themselves." },
		.investigate = investigate_blinker,
	}, {
		.name = "Half-graphic access",
		.count = count_half_graphic,
		.show = show_half_graphic,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects half-graphic access to fill 16 rows a column." },
		.not_if_cautious = true,
	}, {
		.name = "Full-graphic access",
		.count = count_full_graphic,
		.show = show_full_graphic,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects full-graphic access to fill 32 rows a column." },
		.not_if_cautious = true,
	}, {
		.name = "Scrolling by start bank",
		.count = count_start_bank,
		.show = show_start_bank,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects the start bank to move the picture by 8 rows." },
		.not_if_cautious = true,
	}, {
		.name = "Read-back",
		.count = count_read_back,
		.show = show_sample_alone,
		.judge = judge_read_back,
		.suspect = { CAUSE_ASSUMPTION,
			     "The driver expects to read the RAM as the data sheet says. The glass\n"
			     "works without that: only the file \"ram\" is wrong." },
	},
	{ }
};
