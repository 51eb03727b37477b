// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated PCF8576 and its relatives against their data sheets.
 */
#include <linux/array_size.h>
#include <linux/module.h>

#include "sim-test.h"

/* MODE SET as the last command, with the display enabled */
#define STATIC	"70 49"
#define MUX_2	"70 4A"
#define MUX_3	"70 4B"
#define MUX_4	"70 48"

/* Puts chips of @outputs at 0x38, clears all their RAM, and sends @mode. */
static void start(struct kunit *test, const char *description, unsigned int outputs,
		  const char *mode)
{
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	char select[16];

	describe(test, description);
	for (unsigned int sub = 0; sub < 8; sub++) {
		if (pcflcd_sim_glass(sim_of(test), 0x38, sub, PCFLCD_SIM_FIRST_PHASE, lit) < 0)
			continue;
		scnprintf(select, sizeof(select), "70 E%u 00", sub);
		send_zeroes(test, select, outputs / 2);
	}
	SEND(test, mode);
}

static void bits_fill_the_ram_msb_first(struct kunit *test)
{
	/* Where each bit of a byte goes, as output and backplane */
	static const struct {
		const char *mode;
		unsigned int mux;
		const char *outputs;
		const char *backplanes;
	} orders[] = {
		{ STATIC, 1, "01234567", "00000000" },
		{ MUX_2,  2, "00112233", "01010101" },
		{ MUX_3,  3, "00011122", "01201201" },
		{ MUX_4,  4, "00001111", "01230123" },
	};
	char line[16], list[8];

	for (unsigned int i = 0; i < ARRAY_SIZE(orders); i++) {
		start(test, "pcf8576@0x38:0", 40, orders[i].mode);

		for (unsigned int k = 0; k < 8; k++) {
			/* From output 7, which is aligned in no mode */
			unsigned int pin = 7 + orders[i].outputs[k] - '0';
			unsigned int bp = orders[i].backplanes[k] - '0';

			scnprintf(line, sizeof(line), "70 E0 07 %02X", 0x80 >> k);
			scnprintf(list, sizeof(list), "%u", pin * orders[i].mux + bp);
			SEND(test, line);
			EXPECT_GLASS(test, 0x38, 0, list);
			KUNIT_EXPECT_TRUE(test, pcflcd_sim_is_lit(sim_of(test), 0x38, 0, pin, bp,
								  PCFLCD_SIM_FIRST_PHASE));
		}
	}
}

static void pointer_steps_by_mode(struct kunit *test)
{
	static const char * const steps[][2] = {
		{ STATIC, "0,8,16" }, { MUX_2, "0,8,16" }, { MUX_3, "0,9,18" }, { MUX_4, "0,8,16" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		start(test, "pcf8576c@0x38:0", 40, steps[i][0]);
		SEND(test, "70 E0 00 80 80");
		/* The pointer outlasts the transfer. */
		SEND(test, "70 60 80");
		EXPECT_GLASS(test, 0x38, 0, steps[i][1]);
	}
}

static void a_1_3_stream_misses_every_ninth_element(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, MUX_3);
	SEND(test, "70 E0 00 FF FF");
	EXPECT_GLASS(test, 0x38, 0, "0-7,9-16");
	SEND(test, "70 01 FF FF");
	SEND(test, "70 00 00 00");
	EXPECT_GLASS(test, 0x38, 0, "8,17-19");
}

static void a_full_frame_deselects_a_lone_chip(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, MUX_4);
	SEND_REFUSED(test, "70 00 FF");
	EXPECT_GLASS(test, 0x38, 0, "");
	EXPECT_COUNT(test, nacks, 1);
	SEND(test, "70 E0 00 FF");
	EXPECT_GLASS(test, 0x38, 0, "0-7");
}

static void only_the_selected_chip_acknowledges_data(struct kunit *test)
{
	describe(test, "pcf8576@0x38:4");
	SEND(test, "70 E0 00");
	SEND_REFUSED(test, "70 E0 00 00 00");
	SEND(test, "70 E4 00 00");
	SEND_REFUSED(test, "72 00");
	SEND_REFUSED(test, "71 00");
	EXPECT_LOG(test, "70 E0 00\n70 E0 00 00 NACK\n70 E4 00 00\n72 NACK\n71 NACK\n");
	EXPECT_COUNT(test, nacks, 3);
}

static void data_runs_on_to_the_next_chip(struct kunit *test)
{
	static const char * const pairs[] = {
		"pcf8576@0x38:0-1", "pcf85176@0x38:0-1", "pcf8576c@0x38:0-1", "bl55077@0x38:0-1",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pairs); i++) {
		start(test, pairs[i], 40, MUX_4);
		SEND(test, "70 E0 26 01 80");
		EXPECT_GLASS(test, 0x38, 0, "159");
		EXPECT_GLASS(test, 0x38, 1, "0");
	}

	start(test, "pcf8576d@0x38:2-3", 40, STATIC);
	SEND(test, "70 E2 25 FF 80");
	EXPECT_GLASS(test, 0x38, 2, "37-39");
	EXPECT_GLASS(test, 0x38, 3, "0-5");

	describe(test, "pcf8566@0x3e:0-1");
	send_zeroes(test, "7C 00", 24);
	SEND(test, "7C C8 E0 17 18");
	EXPECT_GLASS(test, 0x3e, 0, "95");
	EXPECT_GLASS(test, 0x3e, 1, "0");
}

static void the_next_chip_acknowledges_a_split_byte(struct kunit *test)
{
	start(test, "pcf8576@0x38:1", 40, MUX_4);
	SEND(test, "70 E0 27 FF");
	EXPECT_GLASS(test, 0x38, 1, "0-3");

	SEND_REFUSED(test, "70 E1 27 FF");
	EXPECT_GLASS(test, 0x38, 1, "0-3,156-159");
	EXPECT_COUNT(test, nacks, 1);
	EXPECT_COUNT(test, overruns, 0);
}

static void the_last_element_at_1_3_needs_an_overrun(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, MUX_3);
	SEND(test, "70 E0 25 FF");
	EXPECT_GLASS(test, 0x38, 0, "111-118");
	SEND_REFUSED(test, "70 E0 27 20");
	EXPECT_GLASS(test, 0x38, 0, "111-116,119");
	EXPECT_COUNT(test, overruns, 1);
	EXPECT_COUNT(test, nacks, 0);

	/* Past a chip that is not there, it is no overrun. */
	SEND_REFUSED(test, "70 E3 27 20");
	EXPECT_COUNT(test, nacks, 1);
}

static void an_overrun_after_subaddress_7_goes_either_way(struct kunit *test)
{
	start(test, "pcf8576@0x38:0,7 seed=2", 40, MUX_3);
	SEND(test, "70 E7 27 FF");
	EXPECT_GLASS(test, 0x38, 7, "117-119");
	EXPECT_GLASS(test, 0x38, 0, "0-4");

	start(test, "pcf8576@0x38:0,7 seed=3", 40, MUX_3);
	SEND_REFUSED(test, "70 E7 27 FF");
	EXPECT_GLASS(test, 0x38, 7, "117-119");
	EXPECT_GLASS(test, 0x38, 0, "");
	EXPECT_COUNT(test, overruns, 1);
}

static void other_data_past_subaddress_7_is_an_error(struct kunit *test)
{
	start(test, "pcf8576@0x38:0,7", 40, MUX_4);
	SEND(test, "70 00 00");
	EXPECT_ERROR(test, "run-on");
	SEND(test, "70 E7 27 00");
	EXPECT_ERROR(test, "run-on");
	SEND(test, "70 E0 00 00");
}

static void some_relatives_do_not_run_on(struct kunit *test)
{
	static const struct {
		const char *chips;
		unsigned int outputs;
		const char *last_byte;
	} relatives[] = {
		{ "pcf8562@0x38:0-1", 32, "70 E0 1E 00" },
		{ "pcf85162@0x38:0-1", 32, "70 E0 1E 00" },
		{ "pcf8576@0x38:0-1 no-run-on", 40, "70 E0 26 00" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(relatives); i++) {
		start(test, relatives[i].chips, relatives[i].outputs, MUX_4);
		SEND(test, relatives[i].last_byte);
		SEND(test, "70 00 00");
		EXPECT_ERROR(test, "run-on");
		SEND(test, relatives[i].last_byte);
		SEND(test, "70 61 00");
		EXPECT_ERROR(test, "pointer is unknown");
		SEND(test, "70 E1 00 00");
	}
}

static void banks_are_written_and_shown_apart(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, STATIC);
	SEND(test, "70 E0 00 80");
	SEND(test, "70 FA 00 40");
	EXPECT_GLASS(test, 0x38, 0, "0");
	SEND(test, "70 79");
	EXPECT_GLASS(test, 0x38, 0, "1");
	/* The second bank is RAM row 2. */
	SEND(test, MUX_4);
	EXPECT_GLASS(test, 0x38, 0, "0,6");

	start(test, "pcf8576@0x38:0", 40, MUX_2);
	SEND(test, "70 FB E0 00 90");
	EXPECT_GLASS(test, 0x38, 0, "0,3");
	SEND(test, MUX_4);
	EXPECT_GLASS(test, 0x38, 0, "2,7");
}

static void bank_select_has_no_effect_at_1_4(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, MUX_4);
	SEND(test, "70 FB E0 00 80");
	EXPECT_GLASS(test, 0x38, 0, "0");
	SEND(test, MUX_2);
	EXPECT_GLASS(test, 0x38, 0, "0");
}

static void blinking_blanks_or_alternates(struct kunit *test)
{
	start(test, "pcf8576@0x38:0", 40, STATIC);
	SEND(test, "70 E0 00 80");
	SEND(test, "70 FA 00 40");
	SEND(test, "70 74");
	EXPECT_OTHER_PHASE(test, 0x38, 0, "0");
	SEND(test, "70 72");
	EXPECT_GLASS(test, 0x38, 0, "0");
	EXPECT_OTHER_PHASE(test, 0x38, 0, "");
	SEND(test, "70 75");
	EXPECT_GLASS(test, 0x38, 0, "0");
	EXPECT_OTHER_PHASE(test, 0x38, 0, "1");
	SEND(test, MUX_4);
	EXPECT_OTHER_PHASE(test, 0x38, 0, "");
}

static void each_address_has_its_own_mode(struct kunit *test)
{
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	struct pcflcd_sim *sim = sim_of(test);

	describe(test, "pcf8576@0x38:0 pcf8576@0x39:0");
	SEND(test, MUX_2);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_glass(sim, 0x38, 0, PCFLCD_SIM_FIRST_PHASE, lit), 2);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_glass(sim, 0x39, 0, PCFLCD_SIM_FIRST_PHASE, lit), 4);
	EXPECT_GLASS(test, 0x39, 0, "");
}

static void unwritten_ram_is_garbage(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0-1");
	send_zeroes(test, "70 00", 20);
	SEND(test, MUX_4);
	EXPECT_COUNT(test, garbage, 1);
	EXPECT_GLASS(test, 0x38, 0, "");
	KUNIT_EXPECT_STRNEQ(test, glass(test, 0x38, 1, PCFLCD_SIM_FIRST_PHASE), "");
	SEND(test, "70 40");
	EXPECT_GLASS(test, 0x38, 1, "");

	describe(test, "pcf8576@0x38:0");
	send_zeroes(test, "70 C1 00", 5);
	SEND(test, STATIC);
	EXPECT_COUNT(test, garbage, 0);
	SEND(test, "70 75");
	EXPECT_COUNT(test, garbage, 1);
	SEND(test, "70 F0 79");
	EXPECT_COUNT(test, garbage, 2);
}

static void undefined_commands_are_errors(struct kunit *test)
{
	static const char * const without_lp[] = {
		"pcf8576d@0x38:0", "pcf85176@0x38:0", "pcf8562@0x38:0", "pcf85162@0x38:0",
	};

	describe(test, "pcf8576@0x38:0 pcf8576c@0x38:1 pcf8562@0x39:0 pcf8566@0x3e:0");
	SEND(test, "70 68");
	EXPECT_ERROR(test, "no such command");
	SEND(test, "70 7C");
	EXPECT_ERROR(test, "no such command");
	SEND(test, "70 28");
	EXPECT_ERROR(test, "beyond");
	SEND(test, "72 20");
	EXPECT_ERROR(test, "pcf8562 at 0x39");
	SEND(test, "7C 18");
	EXPECT_ERROR(test, "beyond");
	SEND(test, "70 50");
	SEND(test, "7C 50");

	for (unsigned int i = 0; i < ARRAY_SIZE(without_lp); i++) {
		describe(test, without_lp[i]);
		SEND(test, "70 50");
		EXPECT_ERROR(test, "LP bit");
	}
}

static void an_early_end_loses_the_pointer(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0");
	pcflcd_sim_fault_byte(sim_of(test), 3);
	SEND_REFUSED(test, "70 00 11 22");
	SEND(test, "70 60 22");
	EXPECT_ERROR(test, "pointer is unknown");
	SEND(test, "70 02 22");

	/* A chip that never heard its address keeps it. */
	pcflcd_sim_fault_byte(sim_of(test), 0);
	SEND_REFUSED(test, "70 60 33");
	SEND(test, "70 60 33");
}

static void the_seed_steers_an_overrun_without_run_on(struct kunit *test)
{
	static const struct {
		const char *chips;
		unsigned int outputs;
		unsigned int sub;
		bool acknowledged;
		const char *own;
		const char *next;
	} runs[] = {
		{ "pcf8562@0x38:0-1 seed=2", 32, 0, true, "93-95", "0,3-4" },
		{ "pcf8562@0x38:0-1 seed=3", 32, 0, false, "0,3-4,93-95", "" },
		{ "pcf8562@0x38:0 seed=2", 32, 0, false, "93-95" },
		{ "pcf8562@0x38:0 seed=3", 32, 0, true, "0,3-4,93-95" },
		{ "pcf85162@0x38:0,7 seed=2", 32, 7, true, "93-95", "0,3-4" },
		{ "pcf85162@0x38:0,7 seed=3", 32, 7, false, "0,3-4,93-95", "" },
		{ "pcf85176@0x38:0-1 seed=2", 40, 0, true, "117-119", "0,3-4" },
		{ "pcf85176@0x38:0-1 seed=3", 40, 0, true, "117-119", "0,3-4" },
		{ "bl55077@0x38:0-1 seed=2", 40, 0, true, "117-119", "0,3-4" },
		{ "bl55077@0x38:0-1 seed=3", 40, 0, false, "0,3-4,117-119", "" },
		{ "pcf8576@0x38:0-1 no-run-on seed=2", 40, 0, true, "117-119", "0,3-4" },
		{ "pcf8576@0x38:0-1 no-run-on seed=3", 40, 0, false, "0,3-4,117-119", "" },
		{ "pcf85176@0x38:0 no-run-on seed=3", 40, 0, true, "0,3-4,117-119" },
	};
	char line[16];

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		start(test, runs[i].chips, runs[i].outputs, MUX_3);
		scnprintf(line, sizeof(line), "70 E%u %02X F3", runs[i].sub, runs[i].outputs - 1);
		KUNIT_EXPECT_EQ_MSG(test, pcflcd_sim_send(sim_of(test), line),
				    runs[i].acknowledged ? 0 : -EREMOTEIO, "%s", runs[i].chips);
		EXPECT_GLASS(test, 0x38, runs[i].sub, runs[i].own);
		if (runs[i].next)
			EXPECT_GLASS(test, 0x38, (runs[i].sub + 1) % 8, runs[i].next);
		EXPECT_COUNT(test, overruns, !runs[i].acknowledged);
		EXPECT_COUNT(test, nacks, 0);
	}
}

static void without_run_on_a_split_byte_stays_in_its_chip(struct kunit *test)
{
	static const char * const pairs[] = {
		"pcf8576@0x38:0-1 no-run-on", "bl55077@0x38:0-1 seed=1",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pairs); i++) {
		start(test, pairs[i], 40, MUX_4);
		SEND_REFUSED(test, "70 E0 27 18");
		EXPECT_ERROR(test, "run-on");
		EXPECT_GLASS(test, 0x38, 0, "0,159");
		EXPECT_GLASS(test, 0x38, 1, "");
		SEND(test, "70 61 00");
		EXPECT_ERROR(test, "pointer is unknown");
	}
}

static void forgetful_chips_misplace_data(struct kunit *test)
{
	/* Each is meant for output 4 of chip 0, in the first bank. */
	static const struct {
		const char *mode;
		const char *bytes;
		const char *error;
		const char *lit[2];
	} runs[] = {
		{ STATIC, "70 F8 E0 04 80", NULL, { "4", "" } },
		{ STATIC, "70 F8 60 80", "pointer is forgotten", { "5", "" } },
		{ STATIC, "70 F8 04 80", "subaddress is forgotten", { "", "4" } },
		{ STATIC, "70 E0 04 80", "bank is forgotten", { "", "" } },
		{ MUX_2, "70 E0 04 80", "bank is forgotten", { "", "" } },
		{ MUX_3, "70 E0 04 80", NULL, { "12", "" } },
		{ MUX_4, "70 E0 04 80", NULL, { "16", "" } },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		start(test, "pcf8576@0x38:0-1 forgetful", 40, runs[i].mode);
		SEND(test, "70 F8 E0 04");
		/* A second STOP brings nothing back. */
		SEND(test, "70");
		SEND(test, runs[i].bytes);
		if (runs[i].error)
			EXPECT_ERROR(test, runs[i].error);
		EXPECT_GLASS(test, 0x38, 0, runs[i].lit[0]);
		EXPECT_GLASS(test, 0x38, 1, runs[i].lit[1]);
	}

	/* The output bank and the blinker stay. */
	start(test, "pcf8576@0x38:0 forgetful", 40, STATIC);
	SEND(test, "70 FB F1 E0 00 80");
	EXPECT_GLASS(test, 0x38, 0, "0");
	EXPECT_OTHER_PHASE(test, 0x38, 0, "");
}

static struct kunit_case sim_pcf8576_cases[] = {
	KUNIT_CASE(bits_fill_the_ram_msb_first),
	KUNIT_CASE(pointer_steps_by_mode),
	KUNIT_CASE(a_1_3_stream_misses_every_ninth_element),
	KUNIT_CASE(a_full_frame_deselects_a_lone_chip),
	KUNIT_CASE(only_the_selected_chip_acknowledges_data),
	KUNIT_CASE(data_runs_on_to_the_next_chip),
	KUNIT_CASE(the_next_chip_acknowledges_a_split_byte),
	KUNIT_CASE(the_last_element_at_1_3_needs_an_overrun),
	KUNIT_CASE(an_overrun_after_subaddress_7_goes_either_way),
	KUNIT_CASE(other_data_past_subaddress_7_is_an_error),
	KUNIT_CASE(some_relatives_do_not_run_on),
	KUNIT_CASE(banks_are_written_and_shown_apart),
	KUNIT_CASE(bank_select_has_no_effect_at_1_4),
	KUNIT_CASE(blinking_blanks_or_alternates),
	KUNIT_CASE(each_address_has_its_own_mode),
	KUNIT_CASE(unwritten_ram_is_garbage),
	KUNIT_CASE(undefined_commands_are_errors),
	KUNIT_CASE(an_early_end_loses_the_pointer),
	KUNIT_CASE(the_seed_steers_an_overrun_without_run_on),
	KUNIT_CASE(without_run_on_a_split_byte_stays_in_its_chip),
	KUNIT_CASE(forgetful_chips_misplace_data),
	{ }
};

static struct kunit_suite sim_pcf8576_suite = {
	.name = "pcflcd-sim-pcf8576",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_pcf8576_cases,
};

kunit_test_suite(sim_pcf8576_suite);

MODULE_DESCRIPTION("Tests of the simulated PCF8576");
MODULE_LICENSE("GPL");
