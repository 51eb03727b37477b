// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the planner against the exhaustive search and the chip models.
 * Usage: trials TIMES [CASE], where TIMES multiplies the number of changes.
 */

#include <fnmatch.h>
#include <stdio.h>

#include "cases.h"

/* Each display gets several changes, so that each meets the registers that the last left. */
#define CHANGES_EACH	10
/* As much as the search can take */
#define SMALL_CHIPS	3
#define SMALL_PLACES	10

/**
 * struct trial - a batch of seeded changes
 * @name: of the test case
 * @chip: the first chip
 * @mux: backplanes
 * @changes: how many
 * @any_bank: one change may touch several banks
 * @paced: one data byte a transfer
 */
struct trial {
	const char *name;
	const struct rig_chip *chip;
	unsigned int mux;
	unsigned int changes;
	bool any_bank;
	bool paced;
};

static const struct trial trials[] = {
	{ "pcf8576_static",		&rig_pcf8576,	 1, 2000 },
	{ "pcf8576_mux2",		&rig_pcf8576,	 2, 2000 },
	{ "pcf8576_mux3",		&rig_pcf8576,	 3, 2000 },
	{ "pcf8576_mux4",		&rig_pcf8576,	 4, 2000 },
	{ "pcf8566_static",		&rig_pcf8566,	 1, 1000 },
	{ "pcf8562_mux2",		&rig_pcf8562,	 2, 1000 },
	{ "pcf8562_mux3",		&rig_pcf8562,	 3, 1000 },
	{ "pcf8577c_direct",		&rig_pcf8577c,	 1, 2000, .any_bank = true },
	{ "pcf8577c_duplex",		&rig_pcf8577c,	 2, 2000 },
	{ "pcf8578_mux8",		&rig_pcf8578,	 8, 1000, .any_bank = true },
	{ "pcf8578_mux16",		&rig_pcf8578,	16, 1000, .any_bank = true },
	{ "pcf8578_mux24",		&rig_pcf8578,	24, 1000 },
	{ "pcf8578_mux32",		&rig_pcf8578,	32, 1000 },
	{ "pcf8579_mux8",		&rig_pcf8579,	 8, 1000 },
	{ "pcf8579_mux16",		&rig_pcf8579,	16, 1000 },
	{ "pcf8579_mux24",		&rig_pcf8579,	24, 1000 },
	{ "pcf8579_mux32",		&rig_pcf8579,	32, 1000 },
	{ "both_banks_static",		&rig_pcf8576,	 1, 2000, .any_bank = true },
	{ "both_banks_mux2",		&rig_pcf8576,	 2, 2000, .any_bank = true },
	{ "paced_static",		&rig_pcf8576,	 1, 1000, .paced = true },
	{ "paced_mux2",			&rig_pcf8576,	 2, 1000, .paced = true },
	{ "paced_mux3",			&rig_pcf8576,	 3, 1000, .paced = true },
	{ "paced_mux4",			&rig_pcf8576,	 4, 1000, .paced = true },
};

static unsigned int times;

static struct rig *random_rig(const struct trial *trial, unsigned int seed, unsigned int chips,
			      unsigned int max_len, bool cautious)
{
	struct rig_setup setup = { trial->chip, trial->mux, .cautious = cautious };
	struct rig *rig;

	random_seed((u64)(trial - trials) << 32 | seed);
	setup.slots = random_slots(trial->chip, trial->mux, chips);
	setup.backwards = !random_below(4);
	setup.paced = trial->paced;
	setup.max_len = max_len;

	rig = rig_open(&setup);
	for (unsigned int bank = 0; bank < rig->plan.caps.banks; bank++)
		rig_random_picture(rig, rig->new.banks[bank]);
	rig_redraw(rig);

	return rig;
}

/* Closes a rig, and returns whether all went well on it. */
static bool finish(struct rig *rig, unsigned int seed)
{
	const char *error = rig->chips.error;

	if (error)
		printf("# seed %u, slots %#x: %s\n", seed, rig->setup.slots, error);
	rig_close(rig);

	return !error;
}

static bool is_near_the_floor(const struct trial *trial)
{
	unsigned int percent = trial->mux == 3 || trial->chip->family == RIG_PCF8578 ? 10 : 5;
	unsigned long sent = 0, floor = 0, changes = 0;

	for (unsigned int seed = 0; changes < trial->changes * times; seed++) {
		struct rig *rig = random_rig(trial, seed, SMALL_CHIPS, 0, false);

		for (unsigned int i = 0; i < CHANGES_EACH && !rig->chips.error; i++, changes++) {
			unsigned int fewest;

			random_change(rig, SMALL_PLACES, trial->any_bank);
			fewest = fewest_bytes(rig, false);
			rig_update(rig);

			sent += rig->bytes;
			floor += fewest;
			if (rig->bytes < fewest)
				rig->chips.error = "the search missed a shorter way";
		}
		if (!finish(rig, seed))
			return false;
	}

	printf("# %s: %lu changes, %lu bytes, floor %lu (+%.1f %%)\n", trial->name, changes, sent,
	       floor, 100.0 * (sent - floor) / floor);

	return sent * 100 <= floor * (100 + percent);
}

static bool shortcuts_lose_nothing(const struct trial *trial)
{
	bool ok = true;

	for (unsigned int seed = 0; ok && seed < 5 * times; seed++) {
		struct rig *rig = random_rig(trial, seed, 2, 0, false);

		for (unsigned int i = 0; i < CHANGES_EACH; i++) {
			random_change(rig, 5, trial->any_bank);
			if (fewest_bytes(rig, false) != fewest_bytes(rig, true))
				rig->chips.error = "a shortcut of the search loses a shorter way";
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
	unsigned int mux = rig->cascade->mux;

	for (unsigned int bit = 0; bit < pcflcd_elements(rig->cascade); bit += mux)
		bitmap_write(picture, bitmap_read(picture, bit, mux) >> 8, bit, mux);
}

static bool changes_arrive(const struct trial *trial, bool cautious)
{
	static const unsigned int max_lens[] = { 0, 0, 2, 3, 4, 5, 8, 33, 44 };
	bool ok = true;

	for (unsigned int seed = 0; ok && seed < 4 * ARRAY_SIZE(max_lens) * times; seed++) {
		unsigned int max_len = max_lens[seed % ARRAY_SIZE(max_lens)];
		struct rig *rig;

		/* The probe refuses such an adapter. */
		if (cautious && max_len && max_len < 8)
			continue;

		rig = random_rig(trial, seed, 32, max_len, cautious);
		rig->flaky = seed % 2;
		for (unsigned int i = 0; i < CHANGES_EACH; i++) {
			if (!random_below(8))
				scroll(rig);
			random_change(rig, 4 << random_below(10), true);
			rig_update(rig);
		}
		ok = finish(rig, seed);
	}

	return ok;
}

/* Too large for the search, but the chips still have to end up right. */
static bool large_changes_arrive(const struct trial *trial)
{
	return changes_arrive(trial, false);
}

/* The same on chips that forget their counters at each STOP, and do not run on. */
static bool cautious_changes_arrive(const struct trial *trial)
{
	return changes_arrive(trial, true);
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
		{ "cautious", cautious_changes_arrive },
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
