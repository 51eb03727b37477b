// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the planners against the exhaustive search and the chip models.
 * Usage: proof TIMES [CASE], where TIMES multiplies the number of changes.
 */

#include <fnmatch.h>
#include <stdio.h>

#include "cases.h"

/* Each display gets several changes, so that each meets the registers that the last left. */
#define CHANGES_EACH	10
#define SMALL_CHIPS	3

/**
 * struct trial - a batch of seeded changes
 * @name: of the test case
 * @chip: the first chip
 * @mux: backplanes
 * @percent: how much longer than the floor the total may be; at 0, each change is equal
 * @changes: how many
 * @places: the most that a change touches
 * @any_bank: one change may touch several banks
 * @paced: one data byte a transfer
 * @chips: the most chips in a display, if not SMALL_CHIPS
 */
struct trial {
	const char *name;
	const struct rig_chip *chip;
	unsigned int mux;
	unsigned int percent;
	unsigned int changes;
	unsigned int places;
	bool any_bank;
	bool paced;
	unsigned int chips;
};

static const struct trial trials[] = {
	{ "pcf8576_static",		&rig_pcf8576,	 1, 0, 3000, 14 },
	{ "pcf8576_mux2",		&rig_pcf8576,	 2, 0, 3000, 14 },
	{ "pcf8576_mux3",		&rig_pcf8576,	 3, 5, 3000, 14 },
	{ "pcf8576_mux4",		&rig_pcf8576,	 4, 0, 3000, 14 },
	{ "pcf8566_static",		&rig_pcf8566,	 1, 0, 1000, 10 },
	{ "pcf8562_mux2",		&rig_pcf8562,	 2, 0, 1000, 10 },
	{ "pcf8562_mux3",		&rig_pcf8562,	 3, 5, 1000, 10 },
	{ "pcf8577c_direct",		&rig_pcf8577c,	 1, 0, 3000, 12, .any_bank = true },
	{ "pcf8577c_duplex",		&rig_pcf8577c,	 2, 0, 3000, 12 },
	{ "pcf8578_mux8",		&rig_pcf8578,	 8, 5, 2000, 10, .any_bank = true },
	{ "pcf8578_mux16",		&rig_pcf8578,	16, 5, 2000, 10, .any_bank = true },
	{ "pcf8578_mux24",		&rig_pcf8578,	24, 5, 2000, 10 },
	{ "pcf8578_mux32",		&rig_pcf8578,	32, 5, 2000, 10 },
	{ "pcf8579_mux8",		&rig_pcf8579,	 8, 5, 2000, 10 },
	{ "pcf8579_mux16",		&rig_pcf8579,	16, 5, 2000, 10 },
	{ "pcf8579_mux24",		&rig_pcf8579,	24, 5, 2000, 10 },
	{ "pcf8579_mux32",		&rig_pcf8579,	32, 5, 2000, 10 },
	{ "both_banks_static",		&rig_pcf8576,	 1, 0, 2000, 10, .any_bank = true },
	{ "both_banks_mux2",		&rig_pcf8576,	 2, 0, 2000, 10, .any_bank = true },
	{ "paced_static",		&rig_pcf8576,	 1, 0, 2000, 10, .paced = true },
	{ "paced_mux2",			&rig_pcf8576,	 2, 0, 2000, 10, .paced = true },
	{ "paced_mux3",			&rig_pcf8576,	 3, 5, 2000, 10, .paced = true },
	{ "paced_mux4",			&rig_pcf8576,	 4, 0, 2000, 10, .paced = true },
	{ "both_banks_paced_static",	&rig_pcf8576,	 1, 0, 2000, 10, true, true },
	{ "both_banks_paced_mux2",	&rig_pcf8576,	 2, 0, 2000, 10, true, true },
	{ "both_banks_pcf8566",		&rig_pcf8566,	 1, 0, 4000, 10, true, .chips = 5 },
	{ "both_banks_pcf8562",		&rig_pcf8562,	 2, 0, 2000, 10, true },
	{ "both_banks_long_static",	&rig_pcf8576,	 1, 0, 2000, 10, true, .chips = 8 },
	{ "both_banks_long_mux2",	&rig_pcf8576,	 2, 0, 2000, 10, true, .chips = 8 },
};

static unsigned int times;

static struct rig *random_rig(const struct trial *trial, unsigned int seed, unsigned int chips,
			      unsigned int max_len)
{
	struct rig_setup setup = { trial->chip, trial->mux };
	struct rig *rig;

	rig_seed((u64)(trial - trials) << 32 | seed);
	setup.slots = random_slots(trial->chip, trial->mux, chips);
	setup.backwards = !rig_random(4);
	setup.paced = trial->paced;
	setup.max_len = max_len;

	rig = rig_open(&setup);
	for (unsigned int bank = 0; bank < rig->plan.ram_banks; bank++)
		rig_random_picture(rig, rig->new.banks[bank]);
	rig_redraw(rig);

	return rig;
}

/* Closes a rig, and returns whether all went well on it. */
static bool finish(struct rig *rig, unsigned int seed)
{
	const char *error = rig->error;

	if (error)
		printf("# seed %u, slots %#x: %s\n", seed, rig->setup.slots, error);
	rig_close(rig);

	return !error;
}

static bool is_near_the_floor(const struct trial *trial)
{
	static const struct search_problem strict, lenient = { .pointer_optional = true };
	unsigned long sent = 0, floor = 0, no_pointer = 0, equal = 0, changes = 0;
	unsigned int worst = 0;

	for (unsigned int seed = 0; changes < trial->changes * times; seed++) {
		struct rig *rig = random_rig(trial, seed, trial->chips ?: SMALL_CHIPS, 0);

		for (unsigned int i = 0; i < CHANGES_EACH && !rig->error; i++, changes++) {
			unsigned int fewest;

			random_change(rig, trial->places, trial->any_bank);
			fewest = fewest_bytes(rig, &strict);
			if (trial->chip->family == RIG_PCF8576)
				no_pointer += fewest_bytes(rig, &lenient);
			rig_update(rig);

			sent += rig->bytes;
			floor += fewest;
			equal += rig->bytes == fewest;
			if (rig->bytes < fewest)
				rig->error = "the search missed a shorter way";
			else
				worst = max(worst, rig->bytes - fewest);
		}
		if (!finish(rig, seed))
			return false;
	}

	printf("# %s: %lu changes, %lu bytes, floor %lu (+%.2f %%), equal in %.1f %%, worst +%u",
	       trial->name, changes, sent, floor, 100.0 * (sent - floor) / floor,
	       100.0 * equal / changes, worst);
	if (no_pointer)
		printf("; with the pointer optional %.2f %% lower",
		       100.0 * (floor - no_pointer) / floor);
	printf("\n");

	return sent * 100 <= floor * (100 + trial->percent);
}

static bool shortcuts_lose_nothing(const struct trial *trial)
{
	static const struct search_problem quick, slow = { .no_shortcuts = true };
	bool ok = true;

	for (unsigned int seed = 0; ok && seed < 5 * times; seed++) {
		struct rig *rig = random_rig(trial, seed, 2, 0);

		for (unsigned int i = 0; i < CHANGES_EACH; i++) {
			random_change(rig, 5, trial->any_bank);
			if (fewest_bytes(rig, &quick) != fewest_bytes(rig, &slow))
				rig->error = "a shortcut of the search loses a shorter way";
			rig_update(rig);
		}
		ok = finish(rig, seed);
	}

	return ok;
}

/* Moves the picture up by 8 rows, which at 1:32 rolls it in the RAM. */
static void scroll(struct rig *rig)
{
	unsigned long *picture = rig->new.banks[0];
	unsigned int mux = rig->cascade.mux;

	for (unsigned int bit = 0; bit < pcflcd_elements(&rig->cascade); bit += mux)
		bitmap_write(picture, bitmap_read(picture, bit, mux) >> 8, bit, mux);
}

/* Too large for the search, but the chips still have to end up right. */
static bool large_changes_arrive(const struct trial *trial)
{
	static const unsigned int max_lens[] = { 0, 0, 2, 3, 4, 5, 8, 33, 44 };
	bool ok = true;

	for (unsigned int seed = 0; ok && seed < 4 * ARRAY_SIZE(max_lens) * times; seed++) {
		unsigned int max_len = max_lens[seed % ARRAY_SIZE(max_lens)];
		struct rig *rig = random_rig(trial, seed, 32, max_len);

		rig->flaky = seed % 2;
		for (unsigned int i = 0; i < CHANGES_EACH; i++) {
			if (!rig_random(8))
				scroll(rig);
			random_change(rig, 4 << rig_random(10), true);
			rig_update(rig);
		}
		ok = finish(rig, seed);
	}

	return ok;
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		bool (*holds)(const struct trial *trial);
	} checks[] = {
		{ "floor", is_near_the_floor },
		{ "search", shortcuts_lose_nothing },
		{ "large", large_changes_arrive },
	};
	const char *only = argc > 2 ? argv[2] : "*";
	bool failed = false;

	times = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
	if (!times) {
		fprintf(stderr, "usage: %s TIMES [CASE]\n", argv[0]);
		return 2;
	}

	setlinebuf(stdout);
	for (unsigned int i = 0; i < ARRAY_SIZE(checks); i++) {
		for (unsigned int n = 0; n < ARRAY_SIZE(trials); n++) {
			char name[64];
			bool ok;

			snprintf(name, sizeof(name), "%s_%s", checks[i].name, trials[n].name);
			if (fnmatch(only, name, 0))
				continue;
			ok = checks[i].holds(&trials[n]);
			printf("%s %s\n", ok ? "ok" : "not ok", name);
			failed |= !ok;
		}
	}

	return failed;
}
