// SPDX-License-Identifier: GPL-2.0
/* A failure at every byte of an update, once and for good. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

#include "pcflcd/core.h"
#include "rig.h"

static bool soak;
module_param(soak, bool, 0444);

struct display {
	const char *name;
	struct rig_cascade cascade;
	const char *adapter;
};

static const struct display displays[] = {
	{ "pcf8576 static", { "pcf8576", 1, 3, { 0, 1, 8 } }, "" },
	{ "pcf8576 1:2, short writes", { "pcf8576", 2, 1, { 4 } }, "max-write=3" },
	{ "pcf8576 1:3", { "pcf8576", 3, 2, { 0, 1 } }, "" },
	{ "pcf8576 1:4", { "pcf8576", 4, 2, { 0, 2 } }, "" },
	{ "pcf8577c direct", { "pcf8577c", 1, 3, { 0, 1, 5 } }, "" },
	{ "pcf8577c duplex", { "pcf8577c", 2, 4, { 0, 1, 2, 3 } }, "" },
	{ "pcf8578 1:32", { "pcf8578", 32, 1, { 0 } }, "" },
	{ "pcf8579 1:8", { "pcf8579", 8, 2, { 0, 16 } }, "smbus" },
	{ "pcf85134 static", { "pcf85134", 1, 2, { 1, 8 } }, "" },
	{ "pcf85134 1:4, short writes", { "pcf85134", 4, 1, { 2 } }, "max-write=6" },
	{ "bu9796", { "bu9796", 4, 1, { 0 } }, "" },
	{ "bu9792", { "bu9792", 4, 1, { 0 } }, "max-write=10" },
	{ "ht16c21 1:8", { "ht16c21", 8, 1, { 0 } }, "smbus" },
	{ "ht16c22", { "ht16c22", 4, 1, { 0 } }, "" },
	{ "pcf8551 1:4", { "pcf8551", 4, 1, { 0 } }, "" },
	{ "pca8561 1:2", { "pca8561", 2, 1, { 0 } }, "smbus" },
};

KUNIT_ARRAY_PARAM_DESC(display, displays, name);

/* At 1:3 the last element takes a byte that is never acknowledged, so no failure shows. */
static void invert(struct rig *rig, unsigned long *picture)
{
	bitmap_complement(picture, picture, rig->n_elements);
	if (rig->cascade.mux == 3)
		__clear_bit(rig->n_elements - 1, picture);
}

static void one_failure_at_every_byte(struct kunit *test)
{
	const struct display *display = test->param_value;
	unsigned long *picture = rig_picture(test);
	struct rig *rig = rig_new(test);
	struct rnd_state random;
	unsigned int byte = 0;
	char line[160];

	rig_start(rig, &display->cascade, display->adapter, "");
	prandom_seed_state(&random, 1);
	prandom_bytes_state(&random, picture, bitmap_size(rig->n_elements));
	invert(rig, picture);
	rig_draw(rig, 0, picture);

	for (;; byte++) {
		rig_take_bytes(rig);
		pcflcd_sim_fault_byte(rig->sim, byte);
		invert(rig, picture);
		rig_draw(rig, 0, picture);
		rig_assert_shows(rig, picture);
		if (!pcflcd_sim_counters(rig->sim).faults)
			break;

		/* Let the driver send what it doubts, so that each round starts alike. */
		rig_set(rig, "bank", "0");
		rig_assert_shows(rig, picture);
	}

	KUNIT_EXPECT_GT(test, byte, rig->n_elements / 8);
	KUNIT_EXPECT_EQ_MSG(test, rig_logged(rig, line, sizeof(line)), 0, "%s", line);
}

static void lost_display_gets_its_whole_state(struct kunit *test)
{
	unsigned long *hidden = rig_picture(test), *shown = rig_picture(test);
	const struct display *display = test->param_value;
	struct rig *rig = rig_new(test);
	struct rnd_state random;
	char line[160];

	rig_start(rig, &display->cascade, display->adapter, "");
	prandom_seed_state(&random, 2);
	prandom_bytes_state(&random, hidden, bitmap_size(rig->n_elements));
	rig_draw(rig, 0, hidden);
	rig_set(rig, "bank", "1");

	for (unsigned int round = 0; round < (soak ? 20 : 2); round++) {
		invert(rig, shown);
		pcflcd_sim_fault_absent(rig->sim);
		KUNIT_ASSERT_EQ(test, rig_try_draw(rig, 1, shown), -EREMOTEIO);
		KUNIT_ASSERT_EQ(test, rig_try(rig, "bank", "1"), -EREMOTEIO);
		KUNIT_EXPECT_EQ(test, rig_logged(rig, line, sizeof(line)), 1);
		KUNIT_EXPECT_NOT_NULL(test, strstr(line, "display lost"));

		/* Nobody writes again: the driver has to find it by itself. */
		pcflcd_sim_fault_reset(rig->sim);
		pcflcd_sim_fault_none(rig->sim);
		rig_assert_shows_soon(rig, shown);
		rig_set(rig, "bank", "1");
		KUNIT_EXPECT_EQ(test, rig_logged(rig, line, sizeof(line)), 1);
		KUNIT_EXPECT_NOT_NULL(test, strstr(line, "display is back"));
		rig_assert_clean(rig);
	}

	rig_set(rig, "bank", "0");
	rig_assert_shows(rig, hidden);
}

/* A brown-out so short that the retry gets through. */
static void reset_behind_one_failure_heals(struct kunit *test)
{
	const struct display *display = test->param_value;
	unsigned long *picture = rig_picture(test);
	struct rig *rig = rig_new(test);

	rig_start(rig, &display->cascade, display->adapter, "");
	invert(rig, picture);
	rig_draw(rig, 0, picture);

	pcflcd_sim_fault_reset(rig->sim);
	pcflcd_sim_fault_byte(rig->sim, 0);
	__change_bit(0, picture);
	rig_draw(rig, 0, picture);
	rig_assert_shows_soon(rig, picture);
}

/* At 1:3 the last element takes a byte whose NACK is expected. */
static void overrun_does_not_hide_an_absent_display(struct kunit *test)
{
	static const struct rig_cascade cascade = { "pcf8576", 3, 1, { 0 } };
	struct rig *rig = rig_new(test);

	rig_start(rig, &cascade, "", "");
	/* This leaves the chip selected, so that no command is due. */
	rig_set(rig, "elements", "0");

	pcflcd_sim_fault_absent(rig->sim);
	KUNIT_EXPECT_EQ(test, rig_try(rig, "elements", "0,119"), -EREMOTEIO);
}

/* A digit in the last two outputs turns from 3 to 4, and its last element with it. */
static void only_the_last_element_depends_on_the_overrun(struct kunit *test)
{
	static const struct rig_cascade cascade = { "pcf8576", 3, 1, { 0 } };
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	struct rig *rig = rig_new(test);
	unsigned int byte = 0;

	rig_start(rig, &cascade, "", "");

	do {
		rig_set(rig, "elements", "114-117");
		rig_take_bytes(rig);
		pcflcd_sim_fault_byte(rig->sim, byte);
		rig_set(rig, "elements", "115-116,118-119");

		pcflcd_sim_glass(rig->sim, 0x38, 0, PCFLCD_SIM_FIRST_PHASE, lit);
		KUNIT_EXPECT_EQ_MSG(test, bitmap_read(lit, 114, 5), BIT(1) | BIT(2) | BIT(4),
				    "after a fault at byte %u", byte);
		byte++;
	} while (pcflcd_sim_counters(rig->sim).faults);

	KUNIT_EXPECT_GT(test, byte, 4);
}

/* Asks the driver for its pause, as a busy host would spoil a measurement. */
static void retries_are_at_most_two_seconds_apart(struct kunit *test)
{
	static const struct rig_cascade cascade = { "pcf8576", 4, 1, { 0 } };
	struct rig *rig = rig_new(test);
	const struct pcflcd *lcd;

	rig_start(rig, &cascade, "", "");
	lcd = dev_to_pcflcd(&rig->client->dev);

	pcflcd_sim_fault_absent(rig->sim);
	for (unsigned int failures = 0; failures < 20; failures++)
		KUNIT_ASSERT_EQ(test, rig_try(rig, "text", "1"), -EREMOTEIO);

	/* The timer wheel may add an eighth. */
	KUNIT_EXPECT_LE(test, READ_ONCE(lcd->backoff_ms) * 9 / 8, 2000);
	KUNIT_EXPECT_GE(test, READ_ONCE(lcd->backoff_ms), 1000);
}

static struct kunit_case fault_cases[] = {
	KUNIT_CASE_PARAM_ATTR(one_failure_at_every_byte, display_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE_PARAM(lost_display_gets_its_whole_state, display_gen_params),
	KUNIT_CASE_PARAM(reset_behind_one_failure_heals, display_gen_params),
	KUNIT_CASE(overrun_does_not_hide_an_absent_display),
	KUNIT_CASE(only_the_last_element_depends_on_the_overrun),
	KUNIT_CASE(retries_are_at_most_two_seconds_apart),
	{ }
};

static struct kunit_suite fault_suite = {
	.name = "pcflcd-fault",
	.test_cases = fault_cases,
};

kunit_test_suite(fault_suite);

MODULE_DESCRIPTION("The pcflcd drivers on a bus that fails");
MODULE_LICENSE("GPL");
