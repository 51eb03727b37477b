// SPDX-License-Identifier: GPL-2.0
/* What an update costs on the wire, address bytes included. */

#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/module.h>

#include "pcflcd/core.h"
#include "rig.h"

/* Longer than any delay, and than a phase of blinking at 1 Hz. */
#define QUIET_MS	700

#define TEN_ZEROS	" 00 00 00 00 00 00 00 00 00 00"

static struct rig *start(struct kunit *test, const char *model, unsigned int mux,
			 unsigned int chips, const char *description)
{
	struct rig_cascade cascade = rig_chain(model, mux, chips);
	struct rig *rig = rig_new(test);

	rig_start(rig, &cascade, "", description);
	rig_take_bytes(rig);

	return rig;
}

static unsigned long cost(struct rig *rig, const char *attribute, const char *value)
{
	KUNIT_ASSERT_EQ(rig->test, rig_try(rig, attribute, value), 0);

	return rig_take_bytes(rig);
}

static unsigned long draw(struct rig *rig, const unsigned long *picture)
{
	rig_draw(rig, 0, picture);
	rig_assert_shows(rig, picture);

	return rig_take_bytes(rig);
}

static void expect_traffic(struct rig *rig, const char *expected)
{
	char log[160];

	KUNIT_EXPECT_STREQ(rig->test, pcflcd_sim_log(rig->sim, log, sizeof(log)), expected);
	rig_take_bytes(rig);
}

static const struct family {
	const char *model;
	unsigned int setting, digit;
	/* Of a blank glass. It has all settings, and no reset. */
	const char *refresh;
} families[] = {
	{ "pcf8576", 2, 3, "70 F0 E0 00" TEN_ZEROS TEN_ZEROS "\n70 48\n" },
	{ "pcf85134", 3, 5,
	  "70 80 F0 80 E0 80 00 40" TEN_ZEROS TEN_ZEROS TEN_ZEROS "\n70 00 C8\n" },
	{ "bu9796", 2, 3, "7C E8 A2 FC F0 00" TEN_ZEROS "\n7C 48\n" },
	{ "bu9792", 2, 3, "7C E8 A2 FC F0 00" TEN_ZEROS " 00 00 00 00 00 00 00 00\n7C 48\n" },
	{ "ht16c21", 3, 4,
	  "70 86 00\n70 82 00\n70 8A 30\n70 84 03\n70 88 00\n70 80 00" TEN_ZEROS "\n" },
	{ "ht16c22", 2, 3, "7E 70\n7E 8C\n7E C0\n7E 00" TEN_ZEROS TEN_ZEROS " 00 00\n" },
	{ "pcf8551", 3, 12, "70 01 04\n70 03 00\n70 04" TEN_ZEROS TEN_ZEROS "\n70 02 01\n" },
	{ "pca8561", 3, 12, "70 01 04\n70 03 00\n70 04" TEN_ZEROS " 00 00\n70 02 01\n" },
};

KUNIT_ARRAY_PARAM_DESC(family, families, model);

static void first_digit(struct kunit *test)
{
	const struct family *family = test->param_value;
	struct rig *rig = start(test, family->model, 4, 1, "");

	cost(rig, "text", "1");
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "8"), family->digit);
}

static void refresh_has_every_setting(struct kunit *test)
{
	const struct family *family = test->param_value;
	struct rig *rig = start(test, family->model, 4, 1, "");

	/* One is due at once, and then no other for long. */
	dev_to_pcflcd(&rig->client->dev)->last_refresh = -3600 * NSEC_PER_SEC;
	rig_set(rig, "refresh_ms", "60000");
	expect_traffic(rig, family->refresh);
}

static void nothing_new_costs_nothing(struct kunit *test)
{
	const struct family *family = test->param_value;
	struct rig *rig = start(test, family->model, 4, 1, "");

	KUNIT_EXPECT_GT(test, cost(rig, "text", "12.34"), 0);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "12.34"), 0);
	msleep(QUIET_MS);
	KUNIT_EXPECT_EQ(test, rig_take_bytes(rig), 0);

	KUNIT_EXPECT_EQ(test, cost(rig, "blink", "2"), family->setting);
	msleep(QUIET_MS);
	KUNIT_EXPECT_EQ(test, rig_take_bytes(rig), 0);
}

static void one_digit(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 4, 1, "");

	cost(rig, "text", "1");
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "2"), 3);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "2         7"), 3);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "2         7        1"), 3);
	/* Writing the last digit deselects the chip. */
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "2         7        8"), 4);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "2         7        2"), 4);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "3         7        2"), 4);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "4         7        2"), 3);
}

static void all_digits(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 4, 1, "");

	KUNIT_EXPECT_LE(test, cost(rig, "text", "01234567890123456789"), 23);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "12345678901234567890"), 23);
}

static void sixteen_chips(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 4, 16, "");
	char text[16 * 20 + 1] = { };

	memset(text, '8', sizeof(text) - 1);
	KUNIT_EXPECT_LE(test, cost(rig, "text", text), 326);
	memset(text, '1', sizeof(text) - 1);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", text), 326);
}

static void gap_is_bridged_or_skipped(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 4, 1, "");

	cost(rig, "text", "8");
	rig_set(rig, "text", "1 1");
	expect_traffic(rig, "70 00 60 00 60\n");
	rig_set(rig, "text", "8 1 1 1 1");
	rig_take_bytes(rig);
	rig_set(rig, "text", "1 1 1 1 8");
	expect_traffic(rig, "70 00 60\n70 10 EF\n");
}

/* A new transfer has the address, the pointer and two control bytes. */
static void pcf85134_bridges_a_longer_gap(struct kunit *test)
{
	struct rig *rig = start(test, "pcf85134", 4, 1, "");

	cost(rig, "text", "8");
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "1   1"), 4 + 5);
	KUNIT_EXPECT_EQ(test, cost(rig, "text", "8   1 1"), 2 * (4 + 1));
}

/* The pointer goes no higher than 19, which is 0x13. */
static void bu9792_runs_on_to_its_high_outputs(struct kunit *test)
{
	static const struct {
		const char *elements, *traffic;
	} changes[] = {
		{ "76", "7C 13 80\n" },
		{ "80", "7C 13 08\n" },
		{ "139", "7C 13 00 00 00 00 00 00 00 01\n" },
		/* Data from 19 would go past output 35. */
		{ "143", "7C 12 00 00 00 00 00 00 00 00 01\n" },
		{ "", "7C 12 00 00 00 00 00 00 00 00 00\n" },
		/* A second transfer would pass output 21 again. */
		{ "84,132", "7C 13 00 80 00 00 00 00 00 80\n" },
		{ "0,84", "7C 00 80\n7C 13 00 80 00 00 00 00 00 00\n" },
	};
	struct rig *rig = start(test, "bu9792", 4, 1, "");

	for (unsigned int i = 0; i < ARRAY_SIZE(changes); i++) {
		rig_set(rig, "elements", "%s\n", changes[i].elements);
		expect_traffic(rig, changes[i].traffic);
	}
}

static void pointer_need_not_be_aligned(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 1, 1, "");

	cost(rig, "elements", "0");
	rig_set(rig, "elements", "0,13,20");
	expect_traffic(rig, "70 0D 81\n");
}

static void data_runs_on_across_chips(struct kunit *test)
{
	static const char * const models[] = { "pcf8576", "pcf85176" };

	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++) {
		struct rig *rig = start(test, models[i], 4, 2, "");

		cost(rig, "elements", "0");
		/* The last output of one chip and the first of the next share a byte. */
		rig_set(rig, "elements", "0,156,163");
		expect_traffic(rig, "70 27 81\n");
		rig_stop(rig);
	}
}

static void last_element_at_1_3_overruns_only_when_needed(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 3, 1, "");

	rig_set(rig, "elements", "0-118");
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).overruns, 0);
	rig_set(rig, "elements", "0-119");
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).overruns, 1);
	KUNIT_EXPECT_TRUE(test,
			  pcflcd_sim_is_lit(rig->sim, 0x38, 0, 39, 2, PCFLCD_SIM_FIRST_PHASE));
	rig_assert_clean(rig);
}

/* Only g changes in the first digit, but a run from there would skip a segment of each other. */
static void digits_at_1_3_take_one_pass(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 3, 1, "");

	cost(rig, "text", "0123456789012");
	KUNIT_EXPECT_LE(test, cost(rig, "text", "8234567890123"), 3 + 13);
}

static void overrun_is_ignored_where_the_adapter_can(struct kunit *test)
{
	struct rig_cascade cascade = rig_chain("pcf8576", 3, 1);
	struct rig *rig = rig_new(test);

	rig_start(rig, &cascade, "ignore-nak", "");
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).overruns, 1);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).ignored, 1);

	/* Nothing else is: an absent display still shows. */
	pcflcd_sim_fault_absent(rig->sim);
	KUNIT_EXPECT_EQ(test, rig_try(rig, "elements", "119"), -EREMOTEIO);
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).ignored, 1);

	/* After a loss the chip may hold anything there. */
	pcflcd_sim_fault_none(rig->sim);
	rig_set(rig, "elements", "119");
	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).overruns, 2);
}

static const struct refresh {
	const char *name, *glass, *lit;
	bool overruns;
} refreshes[] = {
	{ "the default digits end before it", "", "0-118", false },
	{ "lit by number", "", "119", true },
	{ "an icon beside it", "leds{ l{ reg=39,1 } }", "0", false },
	{ "an icon on it", "leds{ l{ reg=39,2 } }", "0", true },
};

KUNIT_ARRAY_PARAM_DESC(refresh, refreshes, name);

static void refresh_overruns_only_for_an_element_in_use(struct kunit *test)
{
	const struct refresh *refresh = test->param_value;
	struct rig *rig = start(test, "pcf8576", 3, 1, refresh->glass);

	cost(rig, "elements", refresh->lit);
	fsleep(2000);
	rig_set(rig, "refresh_ms", "1");
	rig_set(rig, "refresh_ms", "0");

	KUNIT_EXPECT_EQ(test, pcflcd_sim_counters(rig->sim).overruns > 0, refresh->overruns);
	KUNIT_EXPECT_GE(test, rig_take_bytes(rig), 120 / 8);
}

static void x_is_loaded_with_all_data(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 8, 1, "");
	unsigned long *picture = rig_picture(test);

	__set_bit(0, picture);
	draw(rig, picture);
	__set_bit(8, picture);
	rig_draw(rig, 0, picture);
	expect_traffic(rig, "78 01 01\n");
}

static void commands_ride_with_data(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 2, 1, "");

	cost(rig, "text", "8");
	cost(rig, "draw_bank", "1");
	rig_set(rig, "text", "1");
	expect_traffic(rig, "70 FA 00 44\n");
}

/* Lights a dot of bank 1 behind the driver's back, so that one update has both banks. */
static void add_to_bank_1(struct rig *rig, unsigned long *picture, unsigned int x)
{
	struct fb_info *info = rig_fb(rig);

	__set_bit(x, picture);
	info->screen_buffer[info->fix.line_length + x / 8] |= BIT(x % 8);
}

static void banks_switch_where_no_select_is_needed(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8576", 1, 2, "matrix{ }");
	unsigned long *shown = rig_picture(test), *hidden = rig_picture(test);

	__set_bit(0, shown);
	draw(rig, shown);

	/* Bank 1's byte runs on into the second chip, between the two of bank 0. */
	__set_bit(10, shown);
	__set_bit(60, shown);
	add_to_bank_1(rig, hidden, 39);
	add_to_bank_1(rig, hidden, 40);
	KUNIT_EXPECT_EQ(test, draw(rig, shown), 3 + 4 + 4);

	/* Bank 0's byte is placed so that it selects the chip of bank 1's. */
	__set_bit(35, shown);
	add_to_bank_1(rig, hidden, 60);
	KUNIT_EXPECT_EQ(test, draw(rig, shown), 4 + 4);

	rig_set(rig, "bank", "1");
	rig_assert_shows(rig, hidden);
}

static void bank_switch(struct kunit *test)
{
	static const struct {
		const char *model;
		unsigned int mux, chips, bytes;
	} displays[] = {
		{ "pcf8576", 1, 1, 2 }, { "pcf8576", 2, 16, 4 }, { "pcf8577c", 1, 8, 2 },
		{ "pcf8578", 8, 2, 2 }, { "pcf8579", 16, 17, 4 }, { "pcf85134", 2, 9, 6 },
	};
	unsigned long *picture = rig_picture(test);
	struct rig *rig = rig_new(test);

	bitmap_set(picture, 3, 25);
	for (unsigned int i = 0; i < ARRAY_SIZE(displays); i++) {
		struct rig_cascade cascade = rig_chain(displays[i].model, displays[i].mux,
						       displays[i].chips);

		rig_start(rig, &cascade, "", "");
		rig_draw(rig, 1, picture);
		rig_take_bytes(rig);
		KUNIT_EXPECT_EQ(test, cost(rig, "bank", "1"), displays[i].bytes);
		rig_assert_shows(rig, picture);
	}
}

/* In bank B it is not known where the last register of subaddress 7 leads. */
static void pcf8577c_does_not_run_round(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8577c", 1, 8, "");

	cost(rig, "draw_bank", "1");
	rig_set(rig, "elements", "0,255");
	expect_traffic(rig, "74 01 01\n74 3F 80\n");
}

/* Even where two would be shorter, if the first went to the chip that was written last. */
static void expander_sets_lines_in_one_transfer(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8577c", 1, 2, "gpio-controller");
	struct gpio_device *device = gpio_device_find_by_label(dev_name(&rig->client->dev));
	unsigned long *lines = rig_picture(test);
	struct gpio_chip *chip;

	KUNIT_ASSERT_NOT_NULL(test, device);
	chip = gpio_device_get_chip(device);
	chip->set(chip, 32, 1);
	rig_take_bytes(rig);

	__set_bit(0, lines);
	__set_bit(40, lines);
	chip->set_multiple(chip, lines, lines);
	expect_traffic(rig, "74 00 01 00 00 00 01 01\n");
	gpio_device_put(device);
}

static void one_dot(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 4, "");
	unsigned long *picture = rig_picture(test);
	struct rnd_state random;

	prandom_seed_state(&random, 1);
	for (unsigned int i = 0; i < 50; i++) {
		__change_bit(rig_below(&random, rig->n_elements), picture);
		KUNIT_EXPECT_LE(test, draw(rig, picture), 5);
	}
}

static void frame_and_scrolling(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 4, "");
	unsigned long *picture = rig_picture(test);
	struct rnd_state random;

	prandom_seed_state(&random, 2);
	for (unsigned int i = 0; i < 3; i++) {
		prandom_bytes_state(&random, picture, 160 * 4);
		KUNIT_EXPECT_LE(test, draw(rig, picture), 650);
	}

	/* Up five times, so that it goes round the RAM, and down again. */
	for (unsigned int i = 0; i < 7; i++) {
		for (unsigned int x = 0; x < 160; x++) {
			u32 rows = bitmap_read(picture, x * 32, 32);
			u32 fresh = rig_below(&random, 256);

			rows = i < 5 ? rows >> 8 | fresh << 24 : rows << 8 | fresh;
			bitmap_write(picture, rows, x * 32, 32);
		}
		KUNIT_EXPECT_LE(test, draw(rig, picture), 170);
	}
}

/* Each line differs from the last in every fourth column: few bytes, but many transfers. */
static void similar_lines_scroll_too(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 4, "");
	unsigned long *picture = rig_picture(test);
	unsigned long bytes;

	for (unsigned int top = 0; top < 2; top++) {
		for (unsigned int x = 0; x < 160; x++)
			for (unsigned int line = 0; line < 4; line++)
				bitmap_write(picture, x % 4 < top + line, x * 32 + line * 8, 8);
		bytes = draw(rig, picture);
	}

	KUNIT_EXPECT_LE(test, bytes, 170);
}

static void text_scrolls_by_start_bank(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 1, "");

	cost(rig, "text", "first\nsecond\nthird\nfourth");
	KUNIT_EXPECT_LE(test, cost(rig, "text", "second\nthird\nfourth\nfifth"), 40 + 5);
}

static void largest_frame(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 32, "");
	unsigned long *picture = rig_picture(test);

	KUNIT_ASSERT_EQ(test, rig->n_elements, 40960);
	bitmap_fill(picture, rig->n_elements);
	KUNIT_EXPECT_LE(test, draw(rig, picture), 5200);
}

static void fast_writer_builds_no_queue(struct kunit *test)
{
	struct rig *rig = start(test, "pcf8579", 32, 4, "");
	struct fb_fillrect all = { .width = 160, .height = 32 };
	unsigned long *picture = rig_picture(test);
	struct fb_info *info = rig_fb(rig);

	/* The slowest bus of all: one that another device holds. */
	i2c_lock_bus(rig->client->adapter, I2C_LOCK_SEGMENT);
	for (unsigned int frame = 0; frame < 40; frame++) {
		all.color = frame % 2;
		info->fbops->fb_fillrect(info, &all);
		fsleep(5000);
	}
	i2c_unlock_bus(rig->client->adapter, I2C_LOCK_SEGMENT);
	flush_delayed_work(&info->deferred_work);

	bitmap_fill(picture, rig->n_elements);
	rig_assert_shows(rig, picture);
	/* The frame that was waiting for the bus, and the newest. */
	KUNIT_EXPECT_LE(test, rig_take_bytes(rig), 2 * 650);
}

static struct kunit_case bytes_cases[] = {
	KUNIT_CASE_PARAM(first_digit, family_gen_params),
	KUNIT_CASE_PARAM(refresh_has_every_setting, family_gen_params),
	KUNIT_CASE_PARAM_ATTR(nothing_new_costs_nothing, family_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE(one_digit),
	KUNIT_CASE(all_digits),
	KUNIT_CASE(sixteen_chips),
	KUNIT_CASE(gap_is_bridged_or_skipped),
	KUNIT_CASE(pcf85134_bridges_a_longer_gap),
	KUNIT_CASE(bu9792_runs_on_to_its_high_outputs),
	KUNIT_CASE(pointer_need_not_be_aligned),
	KUNIT_CASE(data_runs_on_across_chips),
	KUNIT_CASE(last_element_at_1_3_overruns_only_when_needed),
	KUNIT_CASE(digits_at_1_3_take_one_pass),
	KUNIT_CASE(overrun_is_ignored_where_the_adapter_can),
	KUNIT_CASE_PARAM(refresh_overruns_only_for_an_element_in_use, refresh_gen_params),
	KUNIT_CASE(x_is_loaded_with_all_data),
	KUNIT_CASE(commands_ride_with_data),
	KUNIT_CASE(banks_switch_where_no_select_is_needed),
	KUNIT_CASE(bank_switch),
	KUNIT_CASE(pcf8577c_does_not_run_round),
	KUNIT_CASE(expander_sets_lines_in_one_transfer),
	KUNIT_CASE(one_dot),
	KUNIT_CASE(frame_and_scrolling),
	KUNIT_CASE(similar_lines_scroll_too),
	KUNIT_CASE(text_scrolls_by_start_bank),
	KUNIT_CASE(largest_frame),
	KUNIT_CASE(fast_writer_builds_no_queue),
	{ }
};

static struct kunit_suite bytes_suite = {
	.name = "pcflcd-bytes",
	.test_cases = bytes_cases,
};

kunit_test_suite(bytes_suite);

MODULE_DESCRIPTION("Byte counts of the pcflcd drivers");
MODULE_LICENSE("GPL");
