// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated PCF8578 and PCF8579 against their data sheets.
 */
#include <linux/module.h>

#include "sim-test.h"

/* Puts @count chips at 0x3c, clears their RAM in mixed mode, and sends @mode. */
static void start(struct kunit *test, const char *description, unsigned int count,
		  const char *mode)
{
	describe(test, description);
	send_zeroes(test, "78 D0 F8 E0 00", 160 * count);
	SEND(test, mode);
}

static void character_access_stays_in_its_bank(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0-1", 2, "78 44");
	SEND(test, "78 F2 E0 26 01 80 02");
	/* Rows 16 and 23 of columns 38 and 39, and row 17 of the next column 0 */
	EXPECT_GLASS(test, 0x3c, 0, "1232,1271");
	EXPECT_GLASS(test, 0x3c, 1, "17");
}

static void half_graphic_access_takes_two_banks(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0-1", 2, "78 44");
	SEND(test, "78 F4 E0 00 01 01 01");
	EXPECT_GLASS(test, 0x3c, 0, "0,8,32");
	SEND(test, "78 F4 27 01 01 01 01");
	EXPECT_GLASS(test, 0x3c, 0, "0,8,32,1248,1256");
	EXPECT_GLASS(test, 0x3c, 1, "0,8");
}

static void full_graphic_access_takes_four_banks(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0", 1, "78 44");
	SEND(test, "78 F8 E0 01 01 02 04");
	/* Another transfer may carry on in the middle of a column. */
	SEND(test, "78 60 08 10");
	EXPECT_GLASS(test, 0x3c, 0, "32,41,50,59,68");
}

static void subaddress_15_runs_on_to_0(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0-15", 16, "78 45");
	SEND(test, "78 F0 EF 27 80 01");
	EXPECT_GLASS(test, 0x3c, 15, "319");
	EXPECT_GLASS(test, 0x3c, 0, "0");
	EXPECT_COUNT(test, garbage, 0);
}

static void mixed_mode_shows_columns_from_the_mux_rate(struct kunit *test)
{
	start(test, "pcf8578@0x3c:0", 1, "78 55");
	SEND(test, "78 F0 E0 07 01 01");
	EXPECT_GLASS(test, 0x3c, 0, "64");

	SEND(test, "78 59");
	EXPECT_GLASS(test, 0x3c, 0, "64-319");
	SEND(test, "78 5A");
	EXPECT_GLASS(test, 0x3c, 0, "256-639");
	SEND(test, "78 5B");
	EXPECT_GLASS(test, 0x3c, 0, "576-959");
	SEND(test, "78 58");
	EXPECT_GLASS(test, 0x3c, 0, "1024-1279");
}

static void row_mode_has_no_ram(struct kunit *test)
{
	describe(test, "pcf8578@0x3d:0");
	SEND_REFUSED(test, "7A 00 FF");
	SEND_REFUSED(test, "7B 00");
	SEND(test, "7A 48");
	EXPECT_GLASS(test, 0x3d, 0, "");
	SEND(test, "7A 44");
	EXPECT_COUNT(test, garbage, 0);
}

static void subaddress_0_is_free_in_row_mode_only(struct kunit *test)
{
	describe(test, "pcf8578@0x3c:0 pcf8579@0x3c:0");
	send_zeroes(test, "78 C5 00 81", 39);
	EXPECT_GLASS(test, 0x3c, 0, "0,7");
	SEND(test, "78 D5 E0 00 00");
	EXPECT_ERROR(test, "two chips");
}

static void status_blanks_lights_and_inverts(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0", 1, "78 45");
	SEND(test, "78 F0 E0 01 01");
	EXPECT_GLASS(test, 0x3c, 0, "8");
	SEND(test, "78 41");
	EXPECT_GLASS(test, 0x3c, 0, "");
	SEND(test, "78 49");
	EXPECT_GLASS(test, 0x3c, 0, "0-319");
	SEND(test, "78 4D");
	EXPECT_GLASS(test, 0x3c, 0, "0-7,9-319");
}

static void the_start_bank_is_on_top(struct kunit *test)
{
	start(test, "pcf8579@0x3c:0", 1, "78 44");
	SEND(test, "78 F8 E0 00 01 02 04 08");
	SEND(test, "78 7E");
	EXPECT_GLASS(test, 0x3c, 0, "2,11,16,25");
	SEND(test, "78 46");
	EXPECT_GLASS(test, 0x3c, 0, "2,11");
	SEND(test, "78 FF 45");
	EXPECT_GLASS(test, 0x3c, 0, "3");
}

static void reading_steps_as_writing_does(struct kunit *test)
{
	static const u8 expected[] = { 0x11, 0x22, 0x33, 0x44, 0x55 };
	u8 commands[] = { 0xf4, 0xe0, 0x27 }, data[sizeof(expected)];
	struct i2c_msg msgs[] = {
		{ .addr = 0x3c, .len = sizeof(commands), .buf = commands },
		{ .addr = 0x3c, .flags = I2C_M_RD, .len = sizeof(data), .buf = data },
	};

	describe(test, "pcf8578@0x3c:0 pcf8579@0x3c:1");
	SEND(test, "78 D0 F0 E0 27 11 33 55");
	SEND(test, "78 F1 E0 27 22 44");
	pcflcd_sim_zero_counters(sim_of(test));

	KUNIT_EXPECT_EQ(test, i2c_transfer(pcflcd_sim_adapter(sim_of(test)), msgs, 2), 2);
	KUNIT_EXPECT_MEMEQ(test, data, expected, sizeof(expected));
	EXPECT_COUNT(test, transfers, 1);
	EXPECT_COUNT(test, longest, 10);

	/* Where no chip is selected, SDA stays high. */
	SEND(test, "78 F0 E2 00");
	SEND(test, "79 00");
	EXPECT_LOG(test, "78 F4 E0 27\n79 11 22 33 44 55\n78 F0 E2 00\n79 FF\n");
}

static void unwritten_ram_on_show_is_garbage(struct kunit *test)
{
	describe(test, "pcf8578@0x3c:0 pcf8579@0x3c:1");
	/* Not the scratch columns, and not the last of the PCF8579 */
	send_zeroes(test, "78 D1 08", 32 + 39);
	SEND(test, "78 59");
	EXPECT_COUNT(test, garbage, 0);
	SEND(test, "78 55");
	EXPECT_COUNT(test, garbage, 1);
	SEND(test, "78 7D");
	EXPECT_COUNT(test, garbage, 3);
}

static void what_is_not_established_is_an_error(struct kunit *test)
{
	start(test, "pcf8578@0x3c:0 pcf8579@0x3c:1", 2, "78 54");
	SEND(test, "78 F5 E0 00 00");
	EXPECT_ERROR(test, "middle of a column");
	SEND(test, "78 FA 00 00");
	EXPECT_ERROR(test, "middle of a column");
	SEND(test, "78 F6 00 00");
	EXPECT_ERROR(test, "bank other than 0");
	SEND(test, "78 60 00");
	EXPECT_ERROR(test, "bank other than 0");
	SEND(test, "78 F8 00 00");
	SEND(test, "78 05 00");
	EXPECT_ERROR(test, "middle of a column");
	SEND(test, "78 28");
	EXPECT_ERROR(test, "beyond");
	SEND(test, "78 F0 80");
	EXPECT_ERROR(test, "continuation");
	SEND(test, "78 D6 7F");
	EXPECT_ERROR(test, "wraps");
	SEND(test, "78 D7 7E");
	EXPECT_ERROR(test, "wraps");

	SEND_REFUSED(test, "78 E5 00 00");
	SEND(test, "78 60 00");
	EXPECT_ERROR(test, "X is unknown");
}

static void without_run_on_each_chip_is_addressed_anew(struct kunit *test)
{
	describe(test, "pcf8579@0x3c:0-1 no-run-on");
	SEND(test, "78 E0 27 00");
	SEND(test, "78 00 00");
	EXPECT_ERROR(test, "run-on");
	SEND(test, "78 E0 27 00");
	SEND(test, "78 61 00");
	EXPECT_ERROR(test, "X is unknown");
	SEND(test, "78 E1 27");
	SEND(test, "79 00 00");
	EXPECT_ERROR(test, "run-on");
}

static void forgetful_chips_misplace_data(struct kunit *test)
{
	/* Each is meant for the top of columns 4 and 5 of chip 0. */
	static const struct {
		const char *bytes;
		const char *error;
		const char *lit[2];
	} runs[] = {
		{ "78 F0 E0 04 01 01", NULL, { "128,160", "" } },
		{ "78 F0 60 01 01", "X is forgotten", { "160,192", "" } },
		{ "78 F0 04 01 01", "subaddress is forgotten", { "", "128,160" } },
		{ "78 E0 04 01 02", "access mode are forgotten", { "136,161", "" } },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		const char *error = runs[i].error ? runs[i].error : "";

		start(test, "pcf8579@0x3c:0-1 forgetful", 2, "78 44");
		SEND(test, "78 F0 E0 04");
		/* A second STOP brings nothing back. */
		SEND(test, "78");
		SEND(test, runs[i].bytes);
		EXPECT_COUNT(test, errors, runs[i].error ? 2 : 0);
		KUNIT_EXPECT_NOT_NULL(test, strstr(last_error(test), error));
		pcflcd_sim_zero_counters(sim_of(test));
		EXPECT_GLASS(test, 0x3c, 0, runs[i].lit[0]);
		EXPECT_GLASS(test, 0x3c, 1, runs[i].lit[1]);
	}

	/* The start bank stays. */
	start(test, "pcf8579@0x3c:0 forgetful", 1, "78 FD 45");
	SEND(test, "78 F1 E0 00 01");
	EXPECT_GLASS(test, 0x3c, 0, "0");
}

static struct kunit_case sim_pcf8578_cases[] = {
	KUNIT_CASE(character_access_stays_in_its_bank),
	KUNIT_CASE(half_graphic_access_takes_two_banks),
	KUNIT_CASE(full_graphic_access_takes_four_banks),
	KUNIT_CASE(subaddress_15_runs_on_to_0),
	KUNIT_CASE(mixed_mode_shows_columns_from_the_mux_rate),
	KUNIT_CASE(row_mode_has_no_ram),
	KUNIT_CASE(subaddress_0_is_free_in_row_mode_only),
	KUNIT_CASE(status_blanks_lights_and_inverts),
	KUNIT_CASE(the_start_bank_is_on_top),
	KUNIT_CASE(reading_steps_as_writing_does),
	KUNIT_CASE(unwritten_ram_on_show_is_garbage),
	KUNIT_CASE(what_is_not_established_is_an_error),
	KUNIT_CASE(without_run_on_each_chip_is_addressed_anew),
	KUNIT_CASE(forgetful_chips_misplace_data),
	{ }
};

static struct kunit_suite sim_pcf8578_suite = {
	.name = "pcflcd-sim-pcf8578",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_pcf8578_cases,
};

kunit_test_suite(sim_pcf8578_suite);

MODULE_DESCRIPTION("Tests of the simulated PCF8578 and PCF8579");
MODULE_LICENSE("GPL");
