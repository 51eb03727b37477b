// SPDX-License-Identifier: GPL-2.0
/*
 * The simulated bus: descriptions, adapters, timing, faults and power.
 */
#include <linux/array_size.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim-test.h"

static struct i2c_adapter *adapter_of(struct kunit *test)
{
	return pcflcd_sim_adapter(sim_of(test));
}

/* Writes @len zeroes: to a PCF8576, a pointer and data. */
static int write_zeroes(struct kunit *test, u16 addr, u16 len)
{
	u8 *zeroes = kunit_kzalloc(test, len, GFP_KERNEL);
	struct i2c_msg msg = { .addr = addr, .len = len, .buf = zeroes };

	KUNIT_ASSERT_NOT_NULL(test, zeroes);
	return i2c_transfer(adapter_of(test), &msg, 1);
}

static int smbus(struct kunit *test, char read_write, u8 command, int size,
		 union i2c_smbus_data *data)
{
	return i2c_smbus_xfer(adapter_of(test), 0x3c, 0, read_write, command, size, data);
}

static bool can(struct kunit *test, u32 functionality)
{
	return i2c_check_functionality(adapter_of(test), functionality);
}

static void bad_descriptions_change_nothing(struct kunit *test)
{
	static const char * const bad[] = {
		"pcf8533@0x38:0", "@0x38:0", "pcf8576", "pcf8576@", "pcf8576@0x38", "pcf8576@0x38:",
		"pcf8576@0x70:0", "pcf8576@0x138:0", "pcf8566@0x38:0", "pcf8577c@0x3b:0",
		"pcf8576@0x38:8", "pcf8576@0x38:3-1", "pcf8576@0x38:x", "pcf8578@0x3c:1",
		"pcf8579@0x3c:16", "pcf8576@0x38:0-2 pcf8576@0x38:2",
		"bu9796@0x3f:0", "bu9796@0x3e:1", "pcf8551@0x39:0", "pca8561@0x38:1",
		"ht16c21@0x39:0", "ht16c22@0x3e:0", "vlcd", "vlcd=", "vlcd=unset",
		"pcf8576@0x38:1 pcf8562@0x38:1", "pcf8578@0x3c:0 pcf8578@0x3c:0",
		"max-write", "max-write=", "max-write=0", "max-write=65536", "clock=0", "clock=1k",
		"nack-errno=-5", "nack-errno=517", "smbus=1", "pcf8576@0x38:0 fast",
		"smbus ignore-nak", "ignore-nak smbus-byte",
	};

	describe(test, "pcf8577c@0x3a:0");
	SEND(test, "74 00 01");

	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++) {
		KUNIT_EXPECT_EQ_MSG(test, pcflcd_sim_describe(sim_of(test), bad[i]), -EINVAL,
				    "%s", bad[i]);
		EXPECT_GLASS(test, 0x3a, 0, "0");
		EXPECT_COUNT(test, bytes, 3);
	}

	KUNIT_EXPECT_PTR_EQ(test, pcflcd_sim_create("fast"), ERR_PTR(-EINVAL));
}

static void every_model_fits_at_once(struct kunit *test)
{
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	struct pcflcd_sim *sim = sim_of(test);

	describe(test, " pcf8576@0x38:0 pcf8576c@0x38:1 pcf8576d@0x38:2 pcf85176@0x38:3\n"
		 "pcf8562@0x38:4\tpcf85162@0x38:5  pcf8576@0x38:7 pcf85134@0x38:6\n"
		 "pcf8576@0x39:0 pcf8576c@0x39:1 pcf8576d@0x39:2 pcf85176@0x39:3\n"
		 "pcf8562@0x39:4 pcf85162@0x39:5 pcf8577c@0x3a:0 pcf8566@0x3e:1 pcf8566@0x3f:0\n"
		 "pcf8534a@0x39:6 bl55077@0x39:7 bu9796@0x3e:0 bl55066@0x3e:2 bl55066@0x3f:1\n"
		 "pcf8578@0x3c:0 pcf8579@0x3c:1 pcf8578@0x3d:0 pcf8579@0x3d:1,14-15\n");

	KUNIT_EXPECT_EQ(test, pcflcd_sim_glass(sim, 0x38, 7, PCFLCD_SIM_FIRST_PHASE, lit), 4);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_glass(sim, 0x3d, 15, PCFLCD_SIM_FIRST_PHASE, lit), 32);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_glass(sim, 0x3e, 6, PCFLCD_SIM_FIRST_PHASE, lit), -ENODEV);
}

static void elements_that_do_not_exist_are_dark(struct kunit *test)
{
	struct pcflcd_sim *sim = sim_of(test);

	describe(test, "pcf8579@0x3c:0");
	SEND(test, "78 48");
	KUNIT_EXPECT_TRUE(test, pcflcd_sim_is_lit(sim, 0x3c, 0, 39, 31, PCFLCD_SIM_FIRST_PHASE));
	KUNIT_EXPECT_FALSE(test, pcflcd_sim_is_lit(sim, 0x3c, 0, 40, 0, PCFLCD_SIM_FIRST_PHASE));
	KUNIT_EXPECT_FALSE(test, pcflcd_sim_is_lit(sim, 0x3c, 0, 0, 32, PCFLCD_SIM_FIRST_PHASE));
	KUNIT_EXPECT_FALSE(test, pcflcd_sim_is_lit(sim, 0x3c, 64, 0, 0, PCFLCD_SIM_FIRST_PHASE));
}

static void describing_starts_afresh(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	SEND(test, "74 00 01");
	pcflcd_sim_fault_absent(sim_of(test));

	describe(test, "pcf8577c@0x3a:0");
	EXPECT_GLASS(test, 0x3a, 0, "");
	SEND(test, "74 00");
	EXPECT_LOG(test, "74 00\n");
	EXPECT_COUNT(test, bytes, 2);
}

static char *noise(struct kunit *test, const char *description)
{
	char *copy = kunit_kzalloc(test, 512, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, copy);
	describe(test, description);
	SEND(test, "70 48");
	strscpy(copy, glass(test, 0x38, 0, PCFLCD_SIM_FIRST_PHASE), 512);
	return copy;
}

static void the_seed_picks_the_ram_at_power_on(struct kunit *test)
{
	const char *first = noise(test, "pcf8576@0x38:0 seed=1");

	KUNIT_EXPECT_STRNEQ(test, noise(test, "pcf8576@0x38:0 seed=2"), first);
	KUNIT_EXPECT_STREQ(test, noise(test, "pcf8576@0x38:0 seed=1"), first);
}

static void counters_include_address_bytes(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0");
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 5), 1);
	SEND(test, "70");
	SEND(test, " 70  e0 00\n");
	EXPECT_COUNT(test, transfers, 3);
	EXPECT_COUNT(test, bytes, 10);
	EXPECT_COUNT(test, longest, 6);
	EXPECT_LOG(test, "70 00 00 00 00 00\n70\n70 E0 00\n");

	pcflcd_sim_zero_counters(sim_of(test));
	EXPECT_COUNT(test, longest, 0);
	EXPECT_LOG(test, "");
}

static void bad_hex_sends_nothing(struct kunit *test)
{
	static const char * const bad[] = { "", " ", "7", "70 4", "70 48 G0", "7048", "0x70" };

	describe(test, "pcf8576@0x38:0");
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, pcflcd_sim_send(sim_of(test), bad[i]), -EINVAL,
				    "\"%s\"", bad[i]);
	EXPECT_COUNT(test, bytes, 0);
}

static void the_log_keeps_the_latest_whole_lines(struct kunit *test)
{
	char small[5];

	describe(test, "pcf8577c@0x3a:0-7");
	SEND(test, "74 01");
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x3a, 20000), 1);
	SEND(test, "74 02");
	SEND(test, "74 03");
	EXPECT_LOG(test, "74 02\n74 03\n");
	KUNIT_EXPECT_STREQ(test, pcflcd_sim_log(sim_of(test), small, sizeof(small)), "74 0");
}

static void write_limits_are_declared_or_hidden(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0 hidden-max-write=8");
	KUNIT_EXPECT_NULL(test, adapter_of(test)->quirks);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 9), -EINVAL);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 8), 1);
	EXPECT_COUNT(test, bytes, 9);

	describe(test, "pcf8576@0x38:0 max-write=4");
	KUNIT_ASSERT_NOT_NULL(test, adapter_of(test)->quirks);
	KUNIT_EXPECT_EQ(test, adapter_of(test)->quirks->max_write_len, 4);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 5), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 4), 1);

	describe(test, "pcf8576@0x38:0");
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 21), 1);
}

static void smbus_calls_make_the_same_bytes_on_both_adapters(struct kunit *test)
{
	static const char * const adapters[] = { "pcf8579@0x3c:0", "pcf8579@0x3c:0 smbus" };

	for (unsigned int i = 0; i < ARRAY_SIZE(adapters); i++) {
		union i2c_smbus_data block = { .block = { 3, 0x11, 0x22, 0x33 } };
		union i2c_smbus_data word = { .word = 0x5544 }, byte = { .byte = 0x66 };

		describe(test, adapters[i]);
		smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL);
		smbus(test, I2C_SMBUS_WRITE, 0x70, I2C_SMBUS_BYTE, NULL);
		smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &block);
		smbus(test, I2C_SMBUS_WRITE, 3, I2C_SMBUS_WORD_DATA, &word);
		smbus(test, I2C_SMBUS_WRITE, 5, I2C_SMBUS_BYTE_DATA, &byte);
		EXPECT_LOG(test, "78\n78 70\n78 00 11 22 33\n78 03 44 55\n78 05 66\n");

		smbus(test, I2C_SMBUS_READ, 3, I2C_SMBUS_I2C_BLOCK_DATA, &block);
		KUNIT_EXPECT_MEMEQ(test, block.block, "\x03\x44\x55\x66", 4);
		smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_WORD_DATA, &word);
		KUNIT_EXPECT_EQ(test, word.word, 0x2211);
		smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &byte);
		KUNIT_EXPECT_EQ(test, byte.byte, 0x33);
		smbus(test, I2C_SMBUS_READ, 1, I2C_SMBUS_BYTE_DATA, &byte);
		KUNIT_EXPECT_EQ(test, byte.byte, 0x22);
	}
}

static void smbus_adapters_refuse_the_rest(struct kunit *test)
{
	union i2c_smbus_data data = { .block = { I2C_SMBUS_BLOCK_MAX } };

	describe(test, "pcf8579@0x3c:0 smbus");
	KUNIT_EXPECT_FALSE(test, can(test, I2C_FUNC_I2C));
	KUNIT_EXPECT_TRUE(test, can(test, I2C_FUNC_SMBUS_I2C_BLOCK));
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x3c, 1), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data), 0);
	EXPECT_COUNT(test, bytes, 34);

	describe(test, "pcf8579@0x3c:0 smbus max-write=32");
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data),
			-EOPNOTSUPP);

	describe(test, "pcf8579@0x3c:0 smbus-byte");
	KUNIT_EXPECT_FALSE(test, can(test, I2C_FUNC_I2C));
	KUNIT_EXPECT_FALSE(test, can(test, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK));
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data),
			-EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE_DATA, &data), 0);
	EXPECT_COUNT(test, bytes, 3);
}

static void reading_may_be_limited(struct kunit *test)
{
	union i2c_smbus_data data;

	describe(test, "pcf8579@0x3c:0 no-read");
	KUNIT_EXPECT_FALSE(test, can(test, I2C_FUNC_SMBUS_READ_BYTE));
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data), -EOPNOTSUPP);

	describe(test, "pcf8579@0x3c:0 no-combined");
	KUNIT_EXPECT_TRUE(test, i2c_check_quirks(adapter_of(test), I2C_AQ_NO_REP_START));
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE_DATA, &data),
			-EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data), 0);
	EXPECT_COUNT(test, transfers, 1);
}

static void a_nack_is_reported_as_the_adapter_likes(struct kunit *test)
{
	describe(test, "pcf8576@0x38:4 nack-errno=110");
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x39, 3), -110);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 3), -110);

	describe(test, "pcf8576@0x38:4 no-data-nack");
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x39, 3), -EREMOTEIO);
	KUNIT_EXPECT_EQ(test, write_zeroes(test, 0x38, 3), 1);
	EXPECT_LOG(test, "72 NACK\n70 00 00 NACK 00 NACK\n");
}

static void realtime_takes_at_least_the_wire_time(struct kunit *test)
{
	ktime_t start;

	describe(test, "pcf8576@0x38:0 realtime clock=500");
	start = ktime_get();
	SEND(test, "70 00 00 00 00");
	/* 90 us a byte up to the first data byte, then 11.25 periods each */
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), start), 3 * 90 + 2 * 22500);
}

static void a_clock_below_125_khz_stretches(struct kunit *test)
{
	static const struct {
		const char *chips;
		const char *bytes;
		unsigned int stretches;
	} runs[] = {
		{ "pcf8576@0x38:0", "70 C0 00 11 22 33", 0 },
		{ "pcf8576@0x38:0 clock=124000", "70 C0 00 11 22 33", 2 },
		{ "pcf8576@0x38:0", "70 D0 00 11 22 33", 2 },
		{ "pcf8576@0x38:0 clock=125000", "70 D0 00 11 22 33", 0 },
		{ "pcf8576@0x38:0", "70 D0 E0 F0 00 11", 0 },
		{ "pcf8566@0x3e:0", "7C D0 00 11 22", 1 },
		{ "pcf8566@0x3f:0", "7E D0 00 11 22", 1 },
		{ "bl55077@0x38:0", "70 D0 00 11 22", 1 },
		{ "pcf8576c@0x38:0", "70 D0 00 11 22", 1 },
		{ "pcf8576d@0x38:0 clock=1536", "70 00 11 22", 0 },
		{ "pcf8579@0x3c:0 clock=2048", "78 00 11 22", 0 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		describe(test, runs[i].chips);
		SEND(test, runs[i].bytes);
		KUNIT_EXPECT_EQ_MSG(test, pcflcd_sim_counters(sim_of(test)).stretches,
				    runs[i].stretches, "%s: %s", runs[i].chips, runs[i].bytes);
		EXPECT_COUNT(test, corrupted, 0);
	}
}

static void time_between_transfers_counts(struct kunit *test)
{
	/* Over 11 s a byte: no busy host is that slow. */
	describe(test, "pcf8576@0x38:0 clock=1");
	SEND(test, "70 00 11");
	SEND(test, "70 02 22");
	EXPECT_COUNT(test, stretches, 1);

	describe(test, "pcf8576@0x38:0 clock=2000");
	SEND(test, "70 00 11");
	fsleep(12 * 500);
	SEND(test, "70 02 22");
	EXPECT_COUNT(test, stretches, 0);
}

static void some_adapters_corrupt_a_stretched_byte(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0 bad-stretch");
	KUNIT_EXPECT_FALSE(test, i2c_check_quirks(adapter_of(test), I2C_AQ_NO_CLK_STRETCH));
	send_zeroes(test, "70 00", 20);
	EXPECT_COUNT(test, corrupted, 0);
	SEND(test, "70 D8 E0 00 00 00");
	EXPECT_GLASS(test, 0x38, 0, "8");

	describe(test, "pcf8576@0x38:0 no-stretch");
	KUNIT_EXPECT_TRUE(test, i2c_check_quirks(adapter_of(test), I2C_AQ_NO_CLK_STRETCH));
	SEND(test, "70 D0 00 00 00");
	EXPECT_COUNT(test, corrupted, 1);
}

static void a_byte_fault_hits_once(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	pcflcd_sim_fault_byte(sim_of(test), 5);
	SEND(test, "74 00");
	SEND_REFUSED(test, "74 00 01 01 01");
	EXPECT_GLASS(test, 0x3a, 0, "0");
	SEND(test, "74 02 01");
	EXPECT_LOG(test, "74 00\n74 00 01 01 NACK\n74 02 01\n");
	EXPECT_COUNT(test, faults, 1);
	EXPECT_COUNT(test, nacks, 0);
}

static void absent_chips_keep_their_picture(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0");
	SEND(test, "74 00 01");
	pcflcd_sim_fault_absent(sim_of(test));
	SEND_REFUSED(test, "74 00 02");
	SEND_REFUSED(test, "74 00 02");
	EXPECT_COUNT(test, faults, 2);
	pcflcd_sim_fault_none(sim_of(test));
	SEND(test, "74 02 01");
	EXPECT_GLASS(test, 0x3a, 0, "0,8");
}

static u64 random_failures(struct kunit *test, unsigned int permille, u32 seed)
{
	u64 failures = 0;

	pcflcd_sim_fault_random(sim_of(test), permille, seed);
	for (unsigned int i = 0; i < 64; i++)
		if (pcflcd_sim_send(sim_of(test), "74"))
			failures |= BIT_ULL(i);

	return failures;
}

static void random_faults_follow_their_seed(struct kunit *test)
{
	u64 first;

	describe(test, "pcf8577c@0x3a:0");
	KUNIT_EXPECT_EQ(test, random_failures(test, 0, 1), 0);
	KUNIT_EXPECT_EQ(test, random_failures(test, 1000, 1), U64_MAX);

	first = random_failures(test, 500, 1);
	KUNIT_EXPECT_GT(test, hweight64(first), 16);
	KUNIT_EXPECT_LT(test, hweight64(first), 48);
	KUNIT_EXPECT_NE(test, random_failures(test, 500, 2), first);
	KUNIT_EXPECT_EQ(test, random_failures(test, 500, 1), first);
}

static void a_brown_out_loses_mode_and_ram(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0");
	send_zeroes(test, "70 00 FF", 19);
	SEND(test, "70 48");
	pcflcd_sim_fault_reset(sim_of(test));
	EXPECT_GLASS(test, 0x38, 0, "");
	SEND(test, "70 48");
	KUNIT_EXPECT_STRNEQ(test, glass(test, 0x38, 0, PCFLCD_SIM_FIRST_PHASE), "0-7");
	EXPECT_COUNT(test, garbage, 1);
}

static void light_up(struct kunit *test, const char *description)
{
	describe(test, description);
	SEND_REFUSED(test, "78 49");
	set_rail(test, PCFLCD_SIM_CLOCK, true);
	set_rail(test, PCFLCD_SIM_VDD, true);
	set_rail(test, PCFLCD_SIM_VLCD, true);
	SEND(test, "78 49");
	EXPECT_GLASS(test, 0x3c, 0, "0-319");
}

static void the_right_power_order_is_no_error(struct kunit *test)
{
	light_up(test, "pcf8579@0x3c:0 powered");
	SEND(test, "78 41");
	set_rail(test, PCFLCD_SIM_VLCD, false);
	set_rail(test, PCFLCD_SIM_VDD, false);
	set_rail(test, PCFLCD_SIM_CLOCK, false);
	EXPECT_COUNT(test, power_errors, 0);
}

static void blank_glass_needs_its_clock_too(struct kunit *test)
{
	light_up(test, "pcf8579@0x3c:0 powered");
	SEND(test, "78 41");
	set_rail(test, PCFLCD_SIM_VLCD, false);
	set_rail(test, PCFLCD_SIM_CLOCK, false);
	EXPECT_POWER_ERROR(test, "clock stopped while VDD");
}

static void a_rail_must_not_go_while_the_display_is_on(struct kunit *test)
{
	light_up(test, "pcf8579@0x3c:0 powered");
	set_rail(test, PCFLCD_SIM_CLOCK, false);
	EXPECT_POWER_ERROR(test, "clock stopped");
	EXPECT_GLASS(test, 0x3c, 0, "");

	light_up(test, "pcf8579@0x3c:0 powered");
	set_rail(test, PCFLCD_SIM_VLCD, false);
	EXPECT_POWER_ERROR(test, "VLCD went");
	EXPECT_GLASS(test, 0x3c, 0, "");
	set_rail(test, PCFLCD_SIM_VDD, false);
	EXPECT_POWER_ERROR(test, "VDD went while");

	/* Without VDD the chip has forgotten its mode. */
	set_rail(test, PCFLCD_SIM_VDD, true);
	set_rail(test, PCFLCD_SIM_VLCD, true);
	EXPECT_GLASS(test, 0x3c, 0, "");
}

static void rails_in_the_wrong_order_are_errors(struct kunit *test)
{
	describe(test, "pcf8576@0x38:0 powered");
	set_rail(test, PCFLCD_SIM_VLCD, true);
	EXPECT_POWER_ERROR(test, "VLCD came before VDD");
	set_rail(test, PCFLCD_SIM_VDD, true);
	EXPECT_POWER_ERROR(test, "VDD came before the clock");
	SEND(test, "70 48");
	EXPECT_POWER_ERROR(test, "without a clock");
	SEND(test, "70 40");
	set_rail(test, PCFLCD_SIM_VDD, false);
	EXPECT_POWER_ERROR(test, "VDD went before VLCD");
}

static void the_pcf8577c_needs_only_vdd(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0 powered");
	set_rail(test, PCFLCD_SIM_VDD, true);
	SEND(test, "74 00 01");
	EXPECT_GLASS(test, 0x3a, 0, "0");
	set_rail(test, PCFLCD_SIM_VDD, false);
	EXPECT_POWER_ERROR(test, "VDD went while");
}

static void traffic_must_wait_for_the_reset(struct kunit *test)
{
	/* A busy host can make any one try too slow to tell. */
	for (unsigned int i = 0; i < 1000; i++) {
		ktime_t start;

		describe(test, "pcf8576@0x38:0 powered");
		set_rail(test, PCFLCD_SIM_CLOCK, true);
		start = ktime_get();
		pcflcd_sim_set_rail(sim_of(test), PCFLCD_SIM_VDD, true);
		SEND(test, "70");
		if (ktime_us_delta(ktime_get(), start) < 1000) {
			EXPECT_POWER_ERROR(test, "within 1 ms");
			return;
		}
		pcflcd_sim_zero_counters(sim_of(test));
	}

	kunit_skip(test, "no transfer could start within 1 ms");
}

static void without_run_on_data_stays_in_its_chip(struct kunit *test)
{
	/* Each run ends on the last element of chip 0; one more byte follows. */
	static const struct {
		const char *chips;
		u8 addr;
		unsigned int size;
		const char *clear[2];
		const char *run;
		const char *more;
		const char *lit;
	} runs[] = {
		{ "pcf8576@0x38:0-1 no-run-on", 0x38, 20, { "70 E0 00", "70 E1 00" },
		  "70 C8 E0 26 01", "80", "0,159" },
		{ "pcf8577c@0x3a:0-1 no-run-on", 0x3a, 4, { "74 00", "74 08" },
		  "74 06 80", "01", "0,31" },
		{ "pcf8577c@0x3a:0-1 no-run-on", 0x3a, 4, { "74 01", "74 09" },
		  "74 47 80", "01", "0,31" },
		{ "pcf8577c@0x3a:0-1 no-run-on", 0x3a, 8, { "74 80", "74 88" },
		  "74 86 00 80", "01", "0,63" },
		{ "pcf8579@0x3c:0-1 no-run-on", 0x3c, 40, { "78 E0 00", "78 E1 00" },
		  "78 C5 E0 27 80", "01", "0,319" },
		{ "pcf8579@0x3c:0-1 no-run-on", 0x3c, 160, { "78 F8 E0 00", "78 E1 00" },
		  "78 C4 E0 27 00 00 00 80", "01", "0,1279" },
	};
	char line[32];

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		describe(test, runs[i].chips);
		send_zeroes(test, runs[i].clear[0], runs[i].size);
		send_zeroes(test, runs[i].clear[1], runs[i].size);
		SEND(test, runs[i].run);
		EXPECT_COUNT(test, errors, 0);

		scnprintf(line, sizeof(line), "%s %s", runs[i].run, runs[i].more);
		SEND(test, line);
		EXPECT_ERROR(test, "run-on");
		EXPECT_GLASS(test, runs[i].addr, 0, runs[i].lit);
		EXPECT_GLASS(test, runs[i].addr, 1, "");
	}
}

static void chips_forget_at_a_stop_only(struct kunit *test)
{
	union i2c_smbus_data data;
	u8 commands[] = { 0xf0, 0xe0, 0x04 }, byte = 0;
	struct i2c_msg msgs[] = {
		{ .addr = 0x3c, .len = sizeof(commands), .buf = commands },
		{ .addr = 0x3c, .flags = I2C_M_RD, .len = 1, .buf = &byte },
	};

	describe(test, "pcf8579@0x3c:0 forgetful");
	SEND(test, "78 F0 E0 04 5A");
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter_of(test), msgs, 2), 2);
	KUNIT_EXPECT_EQ(test, byte, 0x5a);
	EXPECT_COUNT(test, errors, 0);

	SEND(test, "78 F0 E0 04");
	KUNIT_EXPECT_EQ(test, smbus(test, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data), 0);
	KUNIT_EXPECT_NE(test, data.byte, 0x5a);
	EXPECT_ERROR(test, "forgotten");

	/* The values from power-on last until the first STOP, whoever it is for. */
	describe(test, "pcf8576@0x38:0-1 pcf8577c@0x3a:0 forgetful");
	SEND(test, "70 00 00");
	pcflcd_sim_fault_reset(sim_of(test));
	SEND(test, "74 41 01");
	EXPECT_GLASS(test, 0x3a, 0, "0");
	SEND(test, "70 00 00");
	EXPECT_ERROR(test, "forgotten");
}

static void chips_may_store_data_without_an_acknowledge(struct kunit *test)
{
	describe(test, "pcf8577c@0x3a:0 pcf8576@0x38:0 pcf8579@0x3c:0 no-data-ack");
	SEND_REFUSED(test, "74 00 01 01");
	EXPECT_GLASS(test, 0x3a, 0, "0");
	SEND_REFUSED(test, "70 E0 00 11 22");
	SEND_REFUSED(test, "78 E0 00 33 44");
	SEND(test, "78 00");
	SEND(test, "79 00");
	EXPECT_LOG(test, "74 00 01 NACK\n70 E0 00 11 NACK\n78 E0 00 33 NACK\n78 00\n79 33\n");
	EXPECT_COUNT(test, nacks, 3);
}

static void nacks_are_ignored_on_request(struct kunit *test)
{
	static const struct {
		const char *chips;
		u8 addr;
		u8 bytes[4];
		int fault;
		unsigned int ignored;
		unsigned int overruns;
		const char *log;
	} runs[] = {
		{ "pcf8576@0x38:0 ignore-nak", 0x38, { 0xe0, 0x00, 0x11, 0x22 }, -1, 0, 0,
		  "70 E0 00 11 22\n" },
		{ "pcf8576@0x38:0 ignore-nak", 0x38, { 0xe1, 0x00, 0x11, 0x22 }, -1, 2, 0,
		  "70 E1 00 11 NACK 22 NACK\n" },
		{ "pcf8576@0x38:0 ignore-nak", 0x39, { 0xe0, 0x00, 0x11, 0x22 }, -1, 5, 0,
		  "72 NACK E0 NACK 00 NACK 11 NACK 22 NACK\n" },
		{ "pcf8576@0x38:0 ignore-nak", 0x38, { 0xc3, 0xe0, 0x27, 0x20 }, -1, 1, 1,
		  "70 C3 E0 27 20 NACK\n" },
		{ "pcf8576@0x38:0 ignore-nak", 0x38, { 0xe0, 0x00, 0x11, 0x22 }, 3, 1, 0,
		  "70 E0 00 11 NACK 22\n" },
		{ "pcf8576@0x38:0 ignore-nak no-data-ack", 0x38, { 0xe0, 0x00, 0x11, 0x22 }, -1,
		  2, 0, "70 E0 00 11 NACK 22 NACK\n" },
	};
	u8 bytes[4];
	struct i2c_msg msg = { .flags = I2C_M_IGNORE_NAK, .len = sizeof(bytes), .buf = bytes };

	for (unsigned int i = 0; i < ARRAY_SIZE(runs); i++) {
		describe(test, runs[i].chips);
		if (runs[i].fault >= 0)
			pcflcd_sim_fault_byte(sim_of(test), runs[i].fault);
		msg.addr = runs[i].addr;
		memcpy(bytes, runs[i].bytes, sizeof(bytes));
		KUNIT_EXPECT_EQ(test, i2c_transfer(adapter_of(test), &msg, 1), 1);
		EXPECT_LOG(test, runs[i].log);
		EXPECT_COUNT(test, ignored, runs[i].ignored);
		EXPECT_COUNT(test, overruns, runs[i].overruns);
		EXPECT_COUNT(test, faults, runs[i].fault >= 0);
		EXPECT_COUNT(test, nacks, 0);
	}
}

static void ignoring_holds_for_one_message(struct kunit *test)
{
	u8 bytes[] = { 0x00, 0x01, 0x01 }, byte = 0;
	struct i2c_msg msgs[] = {
		{ .addr = 0x3a, .flags = I2C_M_IGNORE_NAK, .len = 3, .buf = bytes },
		{ .addr = 0x3c, .flags = I2C_M_IGNORE_NAK | I2C_M_RD, .len = 1, .buf = &byte },
		{ .addr = 0x3a, .len = 3, .buf = bytes },
	};

	describe(test, "pcf8577c@0x3a:0 ignore-nak no-data-ack");
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter_of(test), msgs, 3), -EREMOTEIO);
	EXPECT_LOG(test, "74 00 01 NACK 01 NACK\n79 NACK FF\n74 00 01 NACK\n");
	EXPECT_GLASS(test, 0x3a, 0, "0,8");
	EXPECT_COUNT(test, ignored, 3);
	EXPECT_COUNT(test, nacks, 1);
}

static void ignoring_must_be_offered(struct kunit *test)
{
	static const char * const adapters[] = { "pcf8576@0x38:0", "pcf8576@0x38:0 smbus" };
	struct i2c_msg msgs[] = { { .addr = 0x38 }, { .addr = 0x38, .flags = I2C_M_IGNORE_NAK } };

	for (unsigned int i = 0; i < ARRAY_SIZE(adapters); i++) {
		describe(test, adapters[i]);
		KUNIT_EXPECT_FALSE(test, can(test, I2C_FUNC_PROTOCOL_MANGLING));
		KUNIT_EXPECT_EQ(test, i2c_transfer(adapter_of(test), msgs, 2), -EOPNOTSUPP);
		EXPECT_COUNT(test, bytes, 0);
		EXPECT_ERROR(test, "I2C_M_IGNORE_NAK");
	}

	describe(test, "pcf8576@0x38:0 ignore-nak");
	KUNIT_EXPECT_TRUE(test, can(test, I2C_FUNC_PROTOCOL_MANGLING));
	msgs[0].flags = I2C_M_STOP;
	KUNIT_EXPECT_EQ(test, i2c_transfer(adapter_of(test), msgs, 2), -EOPNOTSUPP);
}

static struct kunit_case sim_cases[] = {
	KUNIT_CASE(bad_descriptions_change_nothing),
	KUNIT_CASE(every_model_fits_at_once),
	KUNIT_CASE(elements_that_do_not_exist_are_dark),
	KUNIT_CASE(describing_starts_afresh),
	KUNIT_CASE(the_seed_picks_the_ram_at_power_on),
	KUNIT_CASE(counters_include_address_bytes),
	KUNIT_CASE(bad_hex_sends_nothing),
	KUNIT_CASE(the_log_keeps_the_latest_whole_lines),
	KUNIT_CASE(write_limits_are_declared_or_hidden),
	KUNIT_CASE(smbus_calls_make_the_same_bytes_on_both_adapters),
	KUNIT_CASE(smbus_adapters_refuse_the_rest),
	KUNIT_CASE(reading_may_be_limited),
	KUNIT_CASE(a_nack_is_reported_as_the_adapter_likes),
	KUNIT_CASE(realtime_takes_at_least_the_wire_time),
	KUNIT_CASE(a_clock_below_125_khz_stretches),
	KUNIT_CASE(time_between_transfers_counts),
	KUNIT_CASE(some_adapters_corrupt_a_stretched_byte),
	KUNIT_CASE(a_byte_fault_hits_once),
	KUNIT_CASE(absent_chips_keep_their_picture),
	KUNIT_CASE(random_faults_follow_their_seed),
	KUNIT_CASE(a_brown_out_loses_mode_and_ram),
	KUNIT_CASE(the_right_power_order_is_no_error),
	KUNIT_CASE(blank_glass_needs_its_clock_too),
	KUNIT_CASE(a_rail_must_not_go_while_the_display_is_on),
	KUNIT_CASE(rails_in_the_wrong_order_are_errors),
	KUNIT_CASE(the_pcf8577c_needs_only_vdd),
	KUNIT_CASE(traffic_must_wait_for_the_reset),
	KUNIT_CASE(without_run_on_data_stays_in_its_chip),
	KUNIT_CASE(chips_forget_at_a_stop_only),
	KUNIT_CASE(chips_may_store_data_without_an_acknowledge),
	KUNIT_CASE(nacks_are_ignored_on_request),
	KUNIT_CASE(ignoring_holds_for_one_message),
	KUNIT_CASE(ignoring_must_be_offered),
	{ }
};

static struct kunit_suite sim_suite = {
	.name = "pcflcd-sim",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_cases,
};

kunit_test_suite(sim_suite);

MODULE_DESCRIPTION("Tests of the simulated I2C bus");
MODULE_LICENSE("GPL");
