// SPDX-License-Identifier: GPL-2.0
/* Every family on adapters that have limits, or cannot take a stretched clock. */

#include <linux/module.h>

#include "rig.h"

struct adapter {
	const char *words;
	/* With the address byte. */
	unsigned int longest;
};

static const struct adapter adapters[] = {
	{ "seed=1", 256 },
	{ "max-write=2", 3 },
	{ "max-write=3", 4 },
	{ "max-write=4", 5 },
	{ "max-write=5", 6 },
	{ "max-write=16", 17 },
	{ "hidden-max-write=61", 62 },
	{ "hidden-max-write=10", 11 },
	{ "hidden-max-write=9", 10 },
	{ "smbus", 34 },
	{ "smbus max-write=12", 13 },
	{ "smbus-byte", 3 },
	{ "no-data-nack", 256 },
	{ "no-combined", 256 },
	{ "ignore-nak", 256 },
	{ "nack-errno=5", 256 },
	{ "nack-errno=6", 256 },
	{ "nack-errno=110", 256 },
};

KUNIT_ARRAY_PARAM_DESC(adapter, adapters, words);

static void draw_some(struct rig *rig, unsigned long *picture, unsigned int steps)
{
	struct rnd_state random;

	prandom_seed_state(&random, rig->n_elements);
	bitmap_fill(picture, rig->n_elements);
	while (steps--) {
		rig_draw(rig, 0, picture);
		rig_assert_shows(rig, picture);
		if (steps)
			rig_scribble(rig, &random, picture);
	}
}

/* At 1:24 the picture lies in the RAM as it is: bank by bank, bit 0 on top. */
static void expect_ram(struct rig *rig, const unsigned long *picture)
{
	u8 ram[3 * 160];

	KUNIT_ASSERT_EQ(rig->test, rig_read(rig, "ram", ram, sizeof(ram)), sizeof(ram));
	for (unsigned int x = 0; x < rig->n_outputs; x++)
		for (unsigned int bank = 0; bank < 3; bank++)
			KUNIT_ASSERT_EQ(rig->test, ram[x / 40 * 160 + bank * 40 + x % 40],
					bitmap_read(picture, x * 24 + bank * 8, 8));
}

/* Five registers a backplane, with output 0 in bit 0. */
static void expect_registers(struct rig *rig, const unsigned long *picture)
{
	u8 ram[32];

	KUNIT_ASSERT_EQ(rig->test, rig_read(rig, "ram", ram, sizeof(ram)), 20);
	for (unsigned int x = 0; x < 36; x++)
		for (unsigned int backplane = 0; backplane < 4; backplane++)
			KUNIT_ASSERT_EQ(rig->test, ram[backplane * 5 + x / 8] >> x % 8 & 1,
					test_bit(x * 4 + backplane, picture));
}

static void pictures_arrive(struct kunit *test)
{
	/* Each has the length of the shortest write that it needs, with the address byte. */
	const struct {
		struct rig_cascade cascade;
		unsigned int needs;
	} displays[] = {
		{ rig_chain("pcf8576", 2, 2), 3 }, { rig_chain("pcf8576", 3, 5), 3 },
		{ rig_chain("pcf8577c", 1, 8), 3 }, { rig_chain("pcf8578", 32, 2), 3 },
		{ rig_chain("pcf8579", 24, 3), 3 }, { rig_chain("bu9796", 4, 1), 3 },
		{ rig_chain("pcf8551", 4, 1), 3 }, { rig_chain("pcf85134", 3, 2), 5 },
		{ rig_chain("bu9792", 4, 1), 11 }, { rig_chain("ht16c21", 8, 1), 4 },
		{ rig_chain("ht16c22", 4, 1), 3 },
	};
	const struct adapter *adapter = test->param_value;
	unsigned long *picture = rig_picture(test);
	struct rig *rig = rig_new(test);
	char line[160];

	for (unsigned int i = 0; i < ARRAY_SIZE(displays); i++) {
		const struct rig_cascade *cascade = &displays[i].cascade;

		if (adapter->longest < displays[i].needs)
			continue;

		rig_start(rig, cascade, adapter->words, "");
		/* The limits are on writes, and the probe may read. */
		rig_take_bytes(rig);
		draw_some(rig, picture, 6);
		KUNIT_EXPECT_LE(test, pcflcd_sim_counters(rig->sim).longest, adapter->longest);
		if (cascade->mux == 24)
			expect_ram(rig, picture);
		if (!strcmp(cascade->model, "pcf8551"))
			expect_registers(rig, picture);
		rig_assert_clean(rig);
		KUNIT_EXPECT_EQ_MSG(test, rig_logged(rig, line, sizeof(line)), 0, "%s", line);
	}
}

static const struct complaint {
	const char *chips, *model, *words;
	bool binds;
} complaints[] = {
	{ "pcf8576@0x38:0 max-write=1", "pcf8576", "adapter", false },
	{ "pcf85134@0x38:0 max-write=3", "pcf85134", "adapter", false },
	{ "bu9792@0x3e:0 max-write=9", "bu9792", "its data (10 bytes)", false },
	{ "pcf8578@0x3c:0 no-read", "pcf8578", "read-back", true },
	{ "pcf8551@0x38:0 no-read", "pcf8551", "read-back", true },
	{ "pcf8576@0x38:0", "pca8561", "the chip is a PCF8576", true },
};

KUNIT_ARRAY_PARAM_DESC(complaint, complaints, chips);

/* Writes that are too short fail it. A failed read-back only warns. */
static void probe_complains_once(struct kunit *test)
{
	const struct complaint *complaint = test->param_value;
	struct rig *rig = rig_new(test);
	char line[200];

	KUNIT_EXPECT_EQ(test, rig_probe(rig, complaint->chips, complaint->model, ""),
			complaint->binds);
	KUNIT_EXPECT_EQ(test, rig_logged(rig, line, sizeof(line)), 1);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(line, complaint->words), "%s", line);
}

static struct pcflcd_sim_counters run_slow(struct kunit *test, const char *adapter,
					   const char *description)
{
	struct rig_cascade cascade = rig_chain("pcf8576", 4, 4);
	struct rig *rig = rig_new(test);

	rig_start(rig, &cascade, adapter, description);
	draw_some(rig, rig_picture(test), 4);
	rig_assert_clean(rig);

	return pcflcd_sim_counters(rig->sim);
}

static void good_adapter_lets_the_chip_stretch(struct kunit *test)
{
	struct pcflcd_sim_counters counters = run_slow(test, "", "nxp,power-saving");

	KUNIT_EXPECT_GT(test, counters.stretches, 0);
	KUNIT_EXPECT_GE(test, counters.longest, 40);
	KUNIT_EXPECT_LE(test, counters.longest, 45);
}

static void declared_quirk_is_paced(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, run_slow(test, "no-stretch", "nxp,power-saving").stretches, 0);
}

static void property_paces(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, run_slow(test, "bad-stretch clock=21000",
				       "nxp,avoid-clock-stretch").stretches, 0);
}

/* On 3.3 V the chip's own oscillator may be too slow, and nothing tells the driver. */
static void unknown_clock_is_paced(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, run_slow(test, "no-stretch clock=60000", "").stretches, 0);
}

/* The reason for pacing: where nothing tells the driver to, the data is corrupted. */
static void without_pacing_data_is_corrupted(struct kunit *test)
{
	struct rig *rig = rig_new(test);

	rig_probe(rig, "pcf8576@0x38:0 bad-stretch", "pcf8576", "nxp,power-saving");
	KUNIT_EXPECT_GT(test, pcflcd_sim_counters(rig->sim).corrupted, 0);
}

static struct kunit_case adapter_cases[] = {
	KUNIT_CASE_PARAM_ATTR(pictures_arrive, adapter_gen_params, { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE_PARAM(probe_complains_once, complaint_gen_params),
	KUNIT_CASE(good_adapter_lets_the_chip_stretch),
	KUNIT_CASE(declared_quirk_is_paced),
	KUNIT_CASE(property_paces),
	KUNIT_CASE(unknown_clock_is_paced),
	KUNIT_CASE(without_pacing_data_is_corrupted),
	{ }
};

static struct kunit_suite adapter_suite = {
	.name = "pcflcd-adapter",
	.test_cases = adapter_cases,
};

kunit_test_suite(adapter_suite);

MODULE_DESCRIPTION("The pcflcd drivers on limited adapters");
MODULE_LICENSE("GPL");
