// SPDX-License-Identifier: GPL-2.0
/*
 * Writes numbers to a display, and reads them off the simulator's glass.
 *
 *   numbers BLOB BENCH SEED ROUNDS TALLY-FILE
 *
 * It leaves the bench's node in the current folder. A round is two numbers for
 * each interface and alignment. The outcomes are added to the tally, as lines of
 * "INTERFACE ALIGNMENT OUTCOME COUNT".
 */

#include <err.h>
#include <string.h>

#include "display.h"
#include "glyphs.h"
#include "trial.h"

#define MAX_PRINTED	6
#define ROUNDS_A_TURN	8

static const char *const outcome_names[OUTCOMES] = {
	"whole", "cut", "rounded", "dashes", "clipped", "refused", "scrolls", "wrong",
};

/* Cases that are known to be easy to get wrong */
static const char *const hard_numbers[] = {
	"23.5", "0.5", "-1.999", "21.50", "-12.34", "123456", "1.234e5", "1,234,567", "-12.5°C",
	".08", "1,234.5", "1.234,5", "12€", "47Ω", "21℃", "–5°C", "--.-°C", "1234h °C",
	"21.549999°C", "1968.999862", "-10.55", "-0.0004", "9.99996", "-99.95",
	"21,5499", "12,345",
};

static struct bench bench;
static unsigned int counts[INTERFACES][ALIGNS][OUTCOMES], interfaces;

static void learn_font(void)
{
	set_align(ALIGN_NONE);
	for (const char *character = ALPHABET; *character; character++) {
		char text[MAX_TEXT] = { *character };

		to_utf8(text);
		if (!write_text(text))
			errx(1, "no room for '%c'", *character);
		take_picture(&bench.picture, &bench.panel);
		learn_cell(*character, look_at(&bench.picture, bench.panel.lines[0].digits));
	}
}

static void try(enum interface interface, const struct number *number)
{
	struct trial trial = { .interface = interface, .number = number };

	run_trial(&trial, &bench);
	counts[interface][number->align][trial.verdict.outcome]++;
	if (trial.verdict.outcome != WRONG)
		return;
	if (!bench.faults)
		print_panel(&bench.panel);
	if (bench.faults++ < MAX_PRINTED)
		print_trial(&trial, &bench);
}

static const struct line *any_line(void)
{
	return &bench.panel.lines[below(bench.panel.count)];
}

static void start_turn(enum align align)
{
	set_align(align);
	take_picture(&bench.picture, &bench.panel);
}

/* The interface changes least often, so that none finds its number there already. */
static void try_hard_numbers(enum align align)
{
	struct number number;

	start_turn(align);
	for (enum interface interface = 0; interface < interfaces; interface++) {
		for (unsigned int n = 0; n < ARRAY_SIZE(hard_numbers); n++) {
			read_number(&number, any_line(), align, hard_numbers[n]);
			try(interface, &number);
		}
	}
}

/* In any order, so that each interface writes over what each has left. */
static void try_random_numbers(enum align align, unsigned int rounds)
{
	struct number number;

	start_turn(align);
	for (unsigned int round = 0; round < 2 * rounds; round++) {
		unsigned int first = below(interfaces);

		for (unsigned int n = 0; n < interfaces; n++) {
			if (round % 2)
				make_number(&number, any_line(), align);
			else
				make_fitting_number(&number, any_line(), align);
			try((first + n) % interfaces, &number);
		}
	}
}

/* Returns false if too few readings were whole for the rest to prove anything. */
static bool add_to_tally(FILE *tally, enum interface interface, enum align align)
{
	const unsigned int *count = counts[interface][align];
	unsigned int all = 0;

	for (enum outcome outcome = 0; outcome < OUTCOMES; outcome++) {
		fprintf(tally, "%s %s %s %u\n", interface_names[interface], align_names[align],
			outcome_names[outcome], count[outcome]);
		all += count[outcome];
	}
	if (4 * count[WHOLE] > all)
		return true;
	printf("# %s, align %s: only %u of %u were whole\n", interface_names[interface],
	       align_names[align], count[WHOLE], all);
	return false;
}

int main(int argc, char **argv)
{
	bool enough = true;
	FILE *tally;

	if (argc != 6)
		errx(2, "usage: numbers BLOB BENCH SEED ROUNDS TALLY-FILE");
	setlinebuf(stdout);
	srandom(strtoul(argv[3], NULL, 10));
	tally = fopen(argv[5], "a");
	if (!tally)
		err(1, "%s", argv[5]);

	open_display(argv[1], argv[2], argv[2]);
	load_panel(&bench.panel, argv[2]);
	/* A matrix has no linedisp. */
	interfaces = is_matrix(bench.panel.lines) ? VIA_MESSAGE : INTERFACES;
	if (is_matrix(bench.panel.lines))
		learn_font();

	for (enum align align = 0; align < ALIGNS; align++)
		try_hard_numbers(align);
	for (int left = atoi(argv[4]); left > 0; left -= ROUNDS_A_TURN)
		for (enum align align = 0; align < ALIGNS; align++)
			try_random_numbers(align, left < ROUNDS_A_TURN ? left : ROUNDS_A_TURN);

	for (enum interface interface = 0; interface < interfaces; interface++)
		for (enum align align = 0; align < ALIGNS; align++)
			enough &= add_to_tally(tally, interface, align);
	if (bench.faults)
		printf("# %u wrong in all\n", bench.faults);
	return fclose(tally) || bench.faults || !enough;
}
