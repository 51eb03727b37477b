// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated PCF8577C against its data sheet.
 */
#include <linux/module.h>

#include "sim-test.h"

static void power_on_clears_both_banks(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	SEND(test, "74 80");
	EXPECT_GLASS(test, 0x3a, 0, "");
	EXPECT_COUNT(test, garbage, 0);
}

static void direct_mode_steps_through_one_bank(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	SEND(test, "74 00 01 02 04 80");
	EXPECT_GLASS(test, 0x3a, 0, "0,9,18,31");

	/* The data sheet's example: bit 0 of register 7 is S25 in bank B. */
	SEND(test, "74 07 01");
	EXPECT_GLASS(test, 0x3a, 0, "0,9,18,31");
	SEND(test, "74 40");
	EXPECT_GLASS(test, 0x3a, 0, "24");
}

static void duplex_mode_puts_odd_bytes_on_bp2(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	/* The data sheet's example: bit 7 of register 5 is S24/BP2. */
	SEND(test, "74 85 80");
	EXPECT_GLASS(test, 0x3a, 0, "47");

	/* BANK is ignored. */
	SEND(test, "74 C0 01 02 01");
	EXPECT_GLASS(test, 0x3a, 0, "0,3,16,47");
}

static void the_last_of_eight_runs_on_to_the_first(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0-7");
	SEND(test, "74 1E 80 01");
	EXPECT_GLASS(test, 0x3a, 3, "31");
	EXPECT_GLASS(test, 0x3a, 4, "0");

	SEND(test, "74 3E 80 01");
	EXPECT_GLASS(test, 0x3a, 7, "31");
	EXPECT_GLASS(test, 0x3a, 0, "0");
}

static void the_last_of_four_runs_on_in_duplex_mode(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0-3");
	SEND(test, "74 9F 80 01");
	EXPECT_GLASS(test, 0x3a, 3, "63");
	EXPECT_GLASS(test, 0x3a, 0, "0");

	/* V5 is not compared. */
	SEND(test, "74 BF 80 02");
	EXPECT_GLASS(test, 0x3a, 0, "2");
}

static void only_the_selected_chip_acknowledges_data(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:5");
	SEND(test, "74 00");
	SEND_REFUSED(test, "74 08 FF");
	SEND_REFUSED(test, "74 2E 01 FF");
	SEND_REFUSED(test, "75 00");
	EXPECT_GLASS(test, 0x3a, 5, "24");
	EXPECT_COUNT(test, nacks, 3);
}

static void duplex_mode_needs_the_pin_a2(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:4");
	SEND(test, "74 80");
	EXPECT_ERROR(test, "A2");
}

static void data_past_the_end_of_bank_b_is_an_error(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0-7");
	SEND(test, "74 77 80 01 00 00 80");
	SEND(test, "74 41 02");
	EXPECT_GLASS(test, 0x3a, 6, "31");
	EXPECT_GLASS(test, 0x3a, 7, "0,31");
	EXPECT_GLASS(test, 0x3a, 0, "1");
	EXPECT_COUNT(test, errors, 0);

	SEND(test, "74 7F 80 01");
	EXPECT_ERROR(test, "bank B");
	/* The register picks the bank that is loaded; BANK, the one on show. */
	SEND(test, "74 3F 80 01");
	EXPECT_ERROR(test, "bank B");
	SEND(test, "74 7E 80 01");
}

static struct kunit_case sim_pcf8577c_cases[] = {
	KUNIT_CASE(power_on_clears_both_banks),
	KUNIT_CASE(direct_mode_steps_through_one_bank),
	KUNIT_CASE(duplex_mode_puts_odd_bytes_on_bp2),
	KUNIT_CASE(the_last_of_eight_runs_on_to_the_first),
	KUNIT_CASE(the_last_of_four_runs_on_in_duplex_mode),
	KUNIT_CASE(only_the_selected_chip_acknowledges_data),
	KUNIT_CASE(duplex_mode_needs_the_pin_a2),
	KUNIT_CASE(data_past_the_end_of_bank_b_is_an_error),
	{ }
};

static struct kunit_suite sim_pcf8577c_suite = {
	.name = "pcflcd-sim-pcf8577c",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_pcf8577c_cases,
};

kunit_test_suite(sim_pcf8577c_suite);

MODULE_DESCRIPTION("Tests of the simulated PCF8577C");
MODULE_LICENSE("GPL");
