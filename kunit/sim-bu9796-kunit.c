// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated BU9796 and BU9792 against their data sheets.
 */
#include <linux/array_size.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim-test.h"

#define ON	"7C 48"
#define OFF	"7C 40"

/* Leaves element 0 lit. The rails matter only with "powered". */
static void start(struct kunit *test, const char *description)
{
	describe(test, description);
	set_rail(test, PCFLCD_SIM_CLOCK, true);
	set_rail(test, PCFLCD_SIM_VDD, true);
	set_rail(test, PCFLCD_SIM_VLCD, true);
	SEND(test, "7C");
	send_zeroes(test, "7C EA 00 80", strstr(description, "bu9792") ? 17 : 9);
	SEND(test, ON);
	EXPECT_GLASS(test, 0x3e, 0, "0");
	EXPECT_COUNT(test, garbage, 0);
}

static void nibbles_fill_outputs_and_wrap(struct kunit *test)
{
	static const struct {
		const char *chips;
		bool wraps;
	} runs[] = {
		{ "bu9796@0x3e:0", true },
		{ "bu9796@0x3e:0 no-run-on", false },
		{ "bu91796@0x3e:0", false },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		start(test, runs[i].chips);
		SEND(test, "7C 07 84 21");
		EXPECT_GLASS(test, 0x3e, 0, "0,28,33,38,43");
		SEND(test, "7C 13 16");
		EXPECT_GLASS(test, 0x3e, 0, "1-2,28,33,38,43,79");
		if (!runs[i].wraps)
			EXPECT_ERROR(test, "wraps");
	}
}

static void the_bu9792_runs_on_from_output_19_to_35(struct kunit *test)
{
	start(test, "bu9792@0x3e:0");
	SEND(test, "7C 13 16 00 00 00 00 00 00 00");
	EXPECT_GLASS(test, 0x3e, 0, "0,79,81-82");
	EXPECT_COUNT(test, errors, 0);
	SEND(test, "7C 48 14");
	EXPECT_ERROR(test, "wraps");
	EXPECT_GLASS(test, 0x3e, 0, "1,79,81-82,143");

	SEND(test, "7C 14");
	EXPECT_ERROR(test, "above 19");
	expect_state(test, 0x3e, "pointer=0");
	SEND(test, "7C EC 01");
	EXPECT_ERROR(test, "bit 5");
	expect_state(test, 0x3e, "pointer=33");
}

/* One seed of each pair sets the bit, which a driver cannot know. */
static void a_brown_out_spoils_bit_5_of_the_bu9792s_pointer(struct kunit *test)
{
	static const char * const chips[] = { "bu9792@0x3e:0 seed=0", "bu9792@0x3e:0 seed=1" };
	unsigned int spoiled = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++) {
		start(test, chips[i]);
		pcflcd_sim_fault_reset(sim_of(test));
		SEND(test, "7C C0 00 00 00 00");
		spoiled += !!strstr(state(test, 0x3e), "pointer=2 ");
		SEND(test, "7C E8 01");
		expect_state(test, 0x3e, "pointer=1");
	}

	KUNIT_EXPECT_EQ(test, spoiled, 1);
}

static void commands_set_registers(struct kunit *test)
{
	static const struct {
		const char *bytes;
		const char *state;
		const char *lit[2];
	} runs[] = {
		{ "7C 40", "enabled=0", { "", "" } },
		{ "7C 5F", "enabled=1 mux=4 bias=2", { "0", "0" } },
		{ "7C 13", "pointer=19", { "0", "0" } },
		{ "7C EC 01", "pointer=1", { "0", "0" } },
		{ "7C 2C", "frame_rate=71 inversion=frame drive=save1", { "0", "0" } },
		{ "7C 31", "frame_rate=64 inversion=line drive=save2", { "0", "0" } },
		{ "7C 3B", "frame_rate=53 inversion=line drive=high", { "0", "0" } },
		{ "7C 71", "blink=0.5", { "0", "" } },
		{ "7C 72", "blink=1", { "0", "" } },
		{ "7C 73", "blink=2", { "0", "" } },
		{ "7C 74", "blink=0", { "0", "0" } },
		{ "7C 7E", "status=all-on", { "0-79", "0-79" } },
		{ "7C 7D", "status=blank", { "", "" } },
		{ "7C 7F", "status=blank", { "", "" } },
		{ "7C FE 7C", "status=normal", { "0", "0" } },
		{ "7C FE 40", "status=all-on", { "", "" } },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		start(test, "bu9796@0x3e:0");
		SEND(test, runs[i].bytes);
		expect_state(test, 0x3e, runs[i].state);
		EXPECT_GLASS(test, 0x3e, 0, runs[i].lit[0]);
		EXPECT_OTHER_PHASE(test, 0x3e, 0, runs[i].lit[1]);
	}
}

static void a_reset_keeps_only_the_ram(struct kunit *test)
{
	start(test, "bu9796@0x3e:0");
	SEND(test, "7C BD CC E9 F1 FE 85 6A");
	expect_state(test, 0x3e, "enabled=0 mux=4 bias=3 pointer=0 blink=0 frame_rate=80");
	expect_state(test, 0x3e, "inversion=line drive=normal oscillator=internal status=normal");
	SEND(test, ON);
	EXPECT_GLASS(test, 0x3e, 0, "0");
	EXPECT_COUNT(test, garbage, 0);
}

static void use_needs_a_stop_and_then_a_reset(struct kunit *test)
{
	/* Two transfers; the second uses the chip once. */
	static const struct {
		const char *first;
		const char *second;
		bool right;
	} runs[] = {
		{ "7C", "7C EA 48", true },
		{ "7C 6A", "7C EA 00 00", true },
		{ "7C 40", "7C EA 48", true },
		{ "74", "7C EA 48", true },
		{ NULL, "7C EA 48", false },
		{ NULL, "7C EA EA 00 00", false },
		{ "7C 6A", "7C 48", false },
		{ "7C", "7C E8 00 00", false },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		describe(test, "bu9796@0x3e:0 pcf8577c@0x3a:0");
		if (runs[i].first)
			SEND(test, runs[i].first);
		SEND(test, runs[i].second);
		expect_state(test, 0x3e, runs[i].right ? "reset=done" : "reset=due");
		if (!runs[i].right)
			EXPECT_ERROR(test, "software reset");
	}

	/* A STOP while the chip has no power is not seen. */
	describe(test, "bu9796@0x3e:0 powered");
	SEND_REFUSED(test, "7C");
	set_rail(test, PCFLCD_SIM_VDD, true);
	SEND(test, "7C EA 48");
	EXPECT_ERROR(test, "software reset");
}

static void undefined_bytes_are_errors(struct kunit *test)
{
	static const char * const runs[][2] = {
		{ "7C 60", "no such command" },
		{ "7C 67", "no such command" },
		{ "7C 78", "no such command" },
		{ "7C 7B", "no such command" },
		{ "7C 6B", "external clock" },
		{ "7C 85 14", "beyond" },
	};

	start(test, "bu9796@0x3e:0");
	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		SEND(test, runs[i][0]);
		KUNIT_EXPECT_TRUE_MSG(test, claim_error(test, false, runs[i][1]), "%s", runs[i][0]);
	}
	expect_state(test, 0x3e, "pointer=0");
	SEND_REFUSED(test, "7D 00");
}

static void the_pointer_can_be_lost(struct kunit *test)
{
	start(test, "bu9796@0x3e:0");
	SEND(test, "7C 04");
	SEND(test, "7C 48 80");
	EXPECT_GLASS(test, 0x3e, 0, "0,16");
	pcflcd_sim_fault_byte(sim_of(test), 2);
	SEND_REFUSED(test, "7C 04 00");
	SEND(test, "7C 48 00");
	EXPECT_ERROR(test, "pointer is unknown");

	start(test, "bu9796@0x3e:0 forgetful");
	SEND(test, "7C 04");
	SEND(test, "7C");
	SEND(test, "7C 48 80");
	EXPECT_ERROR(test, "pointer is forgotten");
	EXPECT_GLASS(test, 0x3e, 0, "0,20");
}

static void unwritten_ram_on_show_is_garbage(struct kunit *test)
{
	describe(test, "bu9796@0x3e:0");
	SEND(test, "7C");
	send_zeroes(test, "7C EA 00", 9);
	SEND(test, "7C FD 48");
	EXPECT_COUNT(test, garbage, 0);
	SEND(test, "7C 7C");
	EXPECT_COUNT(test, garbage, 1);
	SEND(test, OFF);
	SEND(test, ON);
	EXPECT_COUNT(test, garbage, 2);
}

static void a_brown_out_leaves_noise_in_every_register(struct kunit *test)
{
	static const char * const chips[] = { "bu9796@0x3e:0 seed=0", "bu9796@0x3e:0 seed=1" };
	static const char * const settings[] = {
		"enabled=1", "bias=3", "blink=0 ", "frame_rate=80", "inversion=line",
		"drive=normal", "oscillator=internal", "status=normal",
	};
	unsigned long spoiled = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++) {
		bool was_on;

		start(test, chips[i]);
		pcflcd_sim_fault_reset(sim_of(test));
		was_on = strstr(state(test, 0x3e), "enabled=1");
		for (unsigned int k = 0; k < ARRAY_SIZE(settings); k++)
			if (!strstr(state(test, 0x3e), settings[k]))
				spoiled |= BIT(k);

		/* Rohm's refresh, which has no reset, in two parts */
		SEND(test, "7C E8 A2 F0 FD");
		SEND(test, "7C 7C");
		send_zeroes(test, "7C C8 00 40", 9);
		EXPECT_GLASS(test, 0x3e, 0, "1");
		EXPECT_COUNT(test, garbage, !was_on);
		expect_state(test, 0x3e, "reset=excused");
	}

	KUNIT_EXPECT_EQ(test, spoiled, BIT(ARRAY_SIZE(settings)) - 1);
}

static void a_command_picks_the_clock(struct kunit *test)
{
	start(test, "bu9796@0x3e:0 powered");
	set_rail(test, PCFLCD_SIM_CLOCK, false);
	EXPECT_GLASS(test, 0x3e, 0, "0");

	start(test, "bu9796@0x3e:0");
	SEND(test, "7C 69");
	EXPECT_POWER_ERROR(test, "without a clock");
	EXPECT_GLASS(test, 0x3e, 0, "");

	start(test, "bu9796@0x3e:0 powered clock=32768");
	SEND(test, "7C 69");
	EXPECT_GLASS(test, 0x3e, 0, "0");
	set_rail(test, PCFLCD_SIM_CLOCK, false);
	EXPECT_POWER_ERROR(test, "clock stopped");
}

static void a_supply_must_outlast_the_last_frame(struct kunit *test)
{
	/* Over eight minutes a frame: no busy host is that slow. */
	start(test, "bu9796@0x3e:0 powered clock=1");
	SEND(test, "7C E9 40");
	EXPECT_GLASS(test, 0x3e, 0, "");
	fsleep(30000);
	set_rail(test, PCFLCD_SIM_VLCD, false);
	EXPECT_POWER_ERROR(test, "within a frame");
	set_rail(test, PCFLCD_SIM_VDD, false);
	EXPECT_POWER_ERROR(test, "within a frame");

	start(test, "bu9796@0x3e:0 powered");
	SEND(test, OFF);
	fsleep(USEC_PER_SEC / 56 + 1);
	/* A display that is off has no frame to finish. */
	SEND(test, OFF);
	set_rail(test, PCFLCD_SIM_VLCD, false);
	set_rail(test, PCFLCD_SIM_VDD, false);
	EXPECT_COUNT(test, power_errors, 0);
}

static void the_last_frame_is_the_slowest_oscillators(struct kunit *test)
{
	/* 26.8 ms, where 53 Hz would be 18.9. A busy host can be too slow to tell. */
	for (unsigned int i = 0; i < 100; i++) {
		ktime_t begin;

		start(test, "bu9796@0x3e:0 powered");
		begin = ktime_get();
		SEND(test, "7C BA 40");
		usleep_range(20000, 20100);
		set_rail(test, PCFLCD_SIM_VLCD, false);
		if (ktime_ms_delta(ktime_get(), begin) < 26) {
			EXPECT_POWER_ERROR(test, "within a frame");
			return;
		}
		pcflcd_sim_zero_counters(sim_of(test));
	}

	kunit_skip(test, "no supply could be cut within 26 ms");
}

static struct kunit_case sim_bu9796_cases[] = {
	KUNIT_CASE(nibbles_fill_outputs_and_wrap),
	KUNIT_CASE(the_bu9792_runs_on_from_output_19_to_35),
	KUNIT_CASE(a_brown_out_spoils_bit_5_of_the_bu9792s_pointer),
	KUNIT_CASE(commands_set_registers),
	KUNIT_CASE(a_reset_keeps_only_the_ram),
	KUNIT_CASE(use_needs_a_stop_and_then_a_reset),
	KUNIT_CASE(undefined_bytes_are_errors),
	KUNIT_CASE(the_pointer_can_be_lost),
	KUNIT_CASE(unwritten_ram_on_show_is_garbage),
	KUNIT_CASE(a_brown_out_leaves_noise_in_every_register),
	KUNIT_CASE(a_command_picks_the_clock),
	KUNIT_CASE(a_supply_must_outlast_the_last_frame),
	KUNIT_CASE(the_last_frame_is_the_slowest_oscillators),
	{ }
};

static struct kunit_suite sim_bu9796_suite = {
	.name = "pcflcd-sim-bu9796",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_bu9796_cases,
};

kunit_test_suite(sim_bu9796_suite);

MODULE_DESCRIPTION("Tests of the simulated BU9796");
MODULE_LICENSE("GPL");
