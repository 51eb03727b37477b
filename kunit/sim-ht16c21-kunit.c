// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated HT16C21, VK2C21 and HT16C22.
 */
#include <linux/array_size.h>
#include <linux/module.h>

#include "sim-test.h"

#define C21	"ht16c21@0x38:0"
#define C22	"ht16c22@0x3f:0"

/* Leaves element 0 lit, and returns the chip's address. VDD matters only with "powered". */
static u8 start(struct kunit *test, const char *description)
{
	bool c22 = strstarts(description, C22);
	u8 addr = c22 ? 0x3f : 0x38;

	describe(test, description);
	set_rail(test, PCFLCD_SIM_VDD, true);
	send_zeroes(test, c22 ? "7E 00 01" : "70 80 00 01", c22 ? 21 : 9);
	SEND(test, c22 ? "7E 8C" : "70 84 03");
	EXPECT_GLASS(test, addr, 0, "0");
	EXPECT_COUNT(test, garbage, 0);
	return addr;
}

static void messages_set_the_state_and_the_glass(struct kunit *test)
{
	static const struct {
		const char *chips;
		const char *bytes[3];
		const char *state;
		const char *lit;
		const char *error;	/* of the last message */
		bool blinks;
	} runs[] = {
		{ C21 " powered", { "70" }, "enabled=1 mux=4 bias=3", "0" },
		{ C21, { "70" }, "blink=unknown frame_rate=unknown", "0" },
		{ C21, { "70 82 01" }, "mux=4 bias=4", "0" },
		{ C21, { "70 84 02" }, "oscillator=internal", "" },
		{ C21, { "70 84 00" }, "enabled=0", "" },
		{ C21, { "70 86 00" }, "frame_rate=80", "0" },
		{ C21, { "70 86 01" }, "frame_rate=160", "0" },
		{ C21, { "70 88 00" }, "blink=0", "0" },
		{ C21, { "70 88 01" }, "blink=2", "0", .blinks = true },
		{ C21, { "70 88 02" }, "blink=1", "0", .blinks = true },
		{ C21, { "70 88 03" }, "blink=0.5", "0", .blinks = true },
		{ C22, { "7E 9C" }, "frame_rate=160", "0" },
		{ C22, { "7E 8D" }, "enabled=1 mux=4 bias=2", "0" },
		{ C22, { "7E 88" }, "frame_rate=80 oscillator=internal", "" },
		{ C22, { "7E C3" }, "blink=0.5", "0", .blinks = true },

		/* The last byte has the top backplane of the last two outputs. */
		{ C21, { "70 80 09 88" }, "vlcd=unset step=0", "0,75" },
		{ C21, { "70 80 09 88", "70 8A 3A" }, "vlcd=internal step=10", "0,75,79" },
		{ C21 " vlcd=resistor", { "70 80 09 88", "70 8A 0F" }, "vlcd=resistor", "0,75" },
		{ C22 " vlcd=vdd", { "7E 15 88", "7E 40" }, "vlcd=vdd step=0", "0,171" },
		{ C22 " vlcd=internal", { "7E 15 88", "7E 7F" }, "step=15", "0,171,175" },
		{ C21 " vlcd=vdd", { "70 80 09 88", "70 8A 30" }, "step=0", "0,75", "fights" },
		{ C21 " vlcd=resistor", { "70 8A 00" }, "vlcd=vdd", "0", "fights" },
		{ C22, { "7E 15 88", "7E 4F" }, "vlcd=resistor step=15", "0,171", "fights" },

		{ C21, { "70 80 09 01 02" }, "pointer=1", "1,72" },
		{ C21 " no-run-on", { "70 80 09 01 02" }, "pointer=unknown", "1,72", "wraps" },
		{ C22, { "7E 15 01 02" }, "pointer=unknown", "1,168", "wraps" },
		{ C21, { "70 84 01" }, "oscillator=off", "", "oscillator is off" },
		{ C22, { "7E 84" }, "enabled=0", "", "oscillator is off" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		u8 addr = start(test, runs[i].chips);

		for (const char * const *bytes = runs[i].bytes; *bytes; bytes++)
			SEND(test, *bytes);
		if (runs[i].error)
			EXPECT_ERROR(test, runs[i].error);
		expect_state(test, addr, runs[i].state);
		EXPECT_GLASS(test, addr, 0, runs[i].lit);
		EXPECT_OTHER_PHASE(test, addr, 0, runs[i].blinks ? "" : runs[i].lit);
	}
}

static void undefined_bytes_are_acknowledged_errors(struct kunit *test)
{
	static const char * const runs[][3] = {
		{ C21, "70 48", "no such command" },
		{ C21, "70 81", "no such command" },
		{ C21, "70 8C", "no such command" },
		{ C22, "7E 20", "no such command" },
		{ C22, "7E A0", "no such command" },
		{ C22, "7E C4", "no such command" },
		{ C21, "70 82 04", "no known meaning" },
		{ C21, "70 84 07", "no known meaning" },
		{ C21, "70 86 02", "no known meaning" },
		{ C21, "70 88 04", "no known meaning" },
		{ C22, "7E 8E", "no known meaning" },
		{ C21, "70 8A 70", "not established" },
		{ C21, "70 8A 20", "not established" },
		{ C22, "7E 4E", "not established" },
		{ C21, "70 80 0A", "beyond" },
		{ C22, "7E 16", "beyond" },
		{ C21, "70 84", "without its value" },
		{ C21, "70 88 00 84", "second command" },
		{ C22, "7E C0 80", "second command" },
		{ C21, "71 00", "before the pointer" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		describe(test, runs[i][0]);
		SEND(test, runs[i][1]);
		KUNIT_EXPECT_TRUE_MSG(test, claim_error(test, false, runs[i][2]), "%s", runs[i][1]);
	}
}

static void at_1_to_8_a_byte_is_an_output_from_pin_4(struct kunit *test)
{
	start(test, C21);
	SEND(test, "70 82 02");
	EXPECT_COUNT(test, garbage, 1);
	SEND(test, "70 84 02");
	send_zeroes(test, "70 80 00 01 80", 13);
	SEND(test, "70 84 03");
	EXPECT_GLASS(test, 0x38, 0, "32,47");
	EXPECT_COUNT(test, garbage, 1);

	/* The voltage command shows the last output, which is still unwritten. */
	SEND(test, "70 8A 30");
	EXPECT_COUNT(test, garbage, 2);
	SEND(test, "70 80 0F 80 02");
	SEND(test, "70 82 03");
	EXPECT_GLASS(test, 0x38, 0, "33,47,159");
	SEND(test, "70 80 10");
	EXPECT_ERROR(test, "beyond");
}

static void a_pointer_allows_one_read(struct kunit *test)
{
	u8 pointer[] = { 0x80, 0x03 }, byte = 0;
	struct i2c_msg msgs[] = {
		{ .addr = 0x38, .len = sizeof(pointer), .buf = pointer },
		{ .addr = 0x38, .flags = I2C_M_RD, .len = 1, .buf = &byte },
	};

	start(test, C22);
	SEND(test, "7E 00");
	SEND(test, "7F 00 00");
	KUNIT_EXPECT_NOT_NULL(test, strstr(bus_log(test), "7F 01"));
	EXPECT_ERROR(test, "follow a pointer");
	SEND(test, "7E 00");
	SEND(test, "7E C0");
	SEND(test, "7F 00");
	EXPECT_ERROR(test, "follow a pointer");
	pcflcd_sim_fault_byte(sim_of(test), 2);
	SEND_REFUSED(test, "7E 00 00");
	SEND(test, "7F 00");
	EXPECT_ERROR(test, "pointer is unknown");

	start(test, C21 " forgetful");
	SEND(test, "70 80 03 5A");
	KUNIT_EXPECT_EQ(test, i2c_transfer(pcflcd_sim_adapter(sim_of(test)), msgs, 2), 2);
	KUNIT_EXPECT_EQ(test, byte, 0x5a);
	SEND(test, "70 80 03");
	SEND(test, "71 00");
	KUNIT_EXPECT_NOT_NULL(test, strstr(bus_log(test), "70 80 03\n71 5A"));
	EXPECT_COUNT(test, errors, 0);

	/* A repeated START allows a read, but no second command. */
	msgs[1].flags = 0;
	KUNIT_EXPECT_EQ(test, i2c_transfer(pcflcd_sim_adapter(sim_of(test)), msgs, 2), 2);
	EXPECT_ERROR(test, "second command");
}

static void a_brown_out_excuses_the_ram_of_1_to_8(struct kunit *test)
{
	start(test, C21 " no-run-on");
	SEND(test, "70 82 03");
	SEND(test, "70 80 0F");
	pcflcd_sim_fault_reset(sim_of(test));
	expect_state(test, 0x38, "enabled=0 mux=4 bias=3");
	SEND(test, "71 00");
	send_zeroes(test, "70 80 00", 16);
	SEND(test, "70 80 0F 00");
	EXPECT_COUNT(test, errors, 0);

	SEND(test, "70 82 00");
	SEND(test, "70 80 0F");
	EXPECT_ERROR(test, "beyond");
}

static struct kunit_case sim_ht16c21_cases[] = {
	KUNIT_CASE(messages_set_the_state_and_the_glass),
	KUNIT_CASE(undefined_bytes_are_acknowledged_errors),
	KUNIT_CASE(at_1_to_8_a_byte_is_an_output_from_pin_4),
	KUNIT_CASE(a_pointer_allows_one_read),
	KUNIT_CASE(a_brown_out_excuses_the_ram_of_1_to_8),
	{ }
};

static struct kunit_suite sim_ht16c21_suite = {
	.name = "pcflcd-sim-ht16c21",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_ht16c21_cases,
};

kunit_test_suite(sim_ht16c21_suite);

MODULE_DESCRIPTION("Tests of the simulated HT16C21");
MODULE_LICENSE("GPL");
