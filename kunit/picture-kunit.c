// SPDX-License-Identifier: GPL-2.0
/* Random pictures on random cascades: the glass is right after every step. */

#include <linux/module.h>

#include "rig.h"

static bool soak;
module_param(soak, bool, 0444);

struct mode {
	const char *model;
	unsigned int mux;
	const char *description;
};

static const struct mode modes[] = {
	{ "pcf8576", 1, "" },
	{ "pcf8576", 2, "nxp,bias=2" },
	{ "pcf8576", 3, "" },
	{ "pcf8576", 4, "" },
	{ "pcf8576c", 3, "nxp,bias=2 nxp,power-saving" },
	{ "pcf8566", 1, "" },
	{ "pcf8566", 3, "" },
	{ "pcf8576d", 2, "" },
	{ "pcf85176", 4, "" },
	{ "pcf8562", 1, "" },
	{ "pcf85162", 3, "" },
	{ "pcf8577c", 1, "" },
	{ "pcf8577c", 2, "" },
	{ "pcf8578", 8, "" },
	{ "pcf8578", 16, "" },
	{ "pcf8578", 24, "" },
	{ "pcf8578", 32, "" },
	{ "pcf8579", 8, "" },
	{ "pcf8579", 16, "" },
	{ "pcf8579", 24, "" },
	{ "pcf8579", 32, "" },
	{ "pcf85176", 3, "" },
	{ "bl55077", 3, "nxp,power-saving" },
	{ "pcf85134", 1, "" },
	{ "pcf85134", 3, "" },
	{ "pcf85134", 4, "" },
	{ "pcf8534a", 2, "nxp,bias=2" },
	{ "bu9796", 4, "" },
	{ "bu91796", 4, "nxp,bias=2" },
	{ "pcf8551", 1, "" },
	{ "pcf8551", 4, "" },
	{ "pca8551", 3, "" },
	{ "pca8561", 2, "nxp,bias=2" },
	{ "pca8561", 4, "" },
	{ "bu9792", 4, "" },
	{ "ht16c21", 4, "" },
	{ "ht16c21", 8, "nxp,bias=4" },
	{ "ht16c22", 4, "nxp,bias=2" },
};

static void name_mode(const struct mode *mode, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s 1:%u %s", mode->model, mode->mux,
		 mode->description);
}

KUNIT_ARRAY_PARAM(mode, modes, name_mode);

/* One chip first and all of them next, then any few in any order, with gaps. */
static struct rig_cascade random_cascade(const struct mode *mode, unsigned int round,
					 struct rnd_state *random)
{
	struct rig_model model = rig_model(mode->model, mode->mux);
	unsigned int n_slots = model.subaddresses * model.addresses;
	struct rig_cascade cascade = rig_chain(mode->model, mode->mux, n_slots);
	unsigned int among = min(n_slots, round % 2 ? 6 : n_slots);

	if (round < 2) {
		cascade.n_chips = round ? n_slots : 1;
		return cascade;
	}

	cascade.n_chips = min(2 + rig_below(random, 4), n_slots);
	/* The first stays at the first address, and a PCF8578 at subaddress 0. */
	if (strcmp(mode->model, "pcf8578"))
		swap(cascade.slots[0], cascade.slots[round % min(among, model.subaddresses)]);
	for (unsigned int i = 1; i < cascade.n_chips; i++) {
		unsigned int other = i + rig_below(random, among - i);

		swap(cascade.slots[i], cascade.slots[other]);
	}

	return cascade;
}

static void play(struct rig *rig, struct rnd_state *random, unsigned long **banks,
		 unsigned long *expected, unsigned int steps)
{
	static const char * const looks[] = { "off", "test", "inverse", "on", "on", "on" };
	unsigned int n_banks = rig->cascade.mux == 8 && rig_fb(rig) ? 4 : 2, shown = 0;
	const char *look = "on";

	for (unsigned int bank = 0; bank < n_banks; bank++)
		bitmap_zero(banks[bank], RIG_MAX_ELEMENTS);
	rig_assert_shows(rig, banks[0]);

	while (steps--) {
		unsigned int choice = rig_below(random, 10);
		unsigned int bank = choice < 4 ? rig_below(random, n_banks) : shown;

		if (choice == 0) {
			look = looks[rig_below(random, ARRAY_SIZE(looks))];
			rig_set(rig, "display", "%s", look);
		} else if (choice == 1) {
			shown = bank;
			rig_set(rig, "bank", "%u", shown);
		} else {
			rig_scribble(rig, random, banks[bank]);
			rig_draw(rig, bank, banks[bank]);
		}

		bitmap_copy(expected, banks[shown], rig->n_elements);
		if (!strcmp(look, "off") || !strcmp(look, "test"))
			bitmap_zero(expected, rig->n_elements);
		if (!strcmp(look, "inverse") || !strcmp(look, "test"))
			bitmap_complement(expected, expected, rig->n_elements);

		rig_assert_shows(rig, expected);
		KUNIT_ASSERT_LE(rig->test, pcflcd_sim_counters(rig->sim).longest, 256);
		rig_take_bytes(rig);
	}
}

static void glass_follows_random_pictures(struct kunit *test)
{
	const struct mode *mode = test->param_value;
	unsigned long *expected = rig_picture(test), *banks[4];
	struct rig *rig = rig_new(test);
	struct rnd_state random;

	prandom_seed_state(&random, mode - modes);
	for (unsigned int bank = 0; bank < ARRAY_SIZE(banks); bank++)
		banks[bank] = rig_picture(test);

	for (unsigned int round = 0; round < (soak ? 40 : 4); round++) {
		struct rig_cascade cascade = random_cascade(mode, round, &random);
		/* A longer list of elements than this might not fit in a page. */
		bool matrix = cascade.n_chips * mode->mux * rig_model(mode->model, 0).pins > 800;
		char description[64], adapter[16];

		snprintf(description, sizeof(description), "%s %s", mode->description,
			 matrix ? "matrix{ }" : "");
		snprintf(adapter, sizeof(adapter), "seed=%u", round / 2);
		rig_start(rig, &cascade, adapter, description);
		play(rig, &random, banks, expected, round == 1 && mode->mux > 4 ? 6 : 25);
	}
}

static struct kunit_case picture_cases[] = {
	KUNIT_CASE_PARAM_ATTR(glass_follows_random_pictures, mode_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite picture_suite = {
	.name = "pcflcd-picture",
	.test_cases = picture_cases,
};

kunit_test_suite(picture_suite);

MODULE_DESCRIPTION("Random pictures on the pcflcd drivers");
MODULE_LICENSE("GPL");
