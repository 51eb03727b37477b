// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes that other projects send to real glass must light the right elements
 * of the simulated chips. The wirings and the bytes are those projects'.
 */
#include <linux/array_size.h>
#include <linux/module.h>

#include "sim-test.h"

struct element {
	u8 pin;
	u8 backplane;
};

struct picture {
	unsigned int mux;
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
};

static const char * const numerals[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
};

/* Static glass from LXD: g f e d c b a, then the point */
static const struct element lxd_wiring[] = { { 6 }, { 5 }, { 4 }, { 3 }, { 2 }, { 1 }, { 0 } };

static void light(struct picture *picture, unsigned int pin, unsigned int backplane)
{
	__set_bit(pin * picture->mux + backplane, picture->lit);
}

/* @wiring holds the segments a to g, counting from the pin @first. */
static void light_digit(struct picture *picture, const struct element *wiring, unsigned int first,
			const char *segments)
{
	for (; *segments; segments++)
		light(picture, first + wiring[*segments - 'a'].pin,
		      wiring[*segments - 'a'].backplane);
}

/* @names are the segments on one pin, by backplane. */
static void light_named(struct picture *picture, unsigned int pin, const char *names,
			const char *segments)
{
	for (unsigned int bp = 0; names[bp]; bp++)
		if (strchr(segments, names[bp]))
			light(picture, pin, bp);
}

static void expect_picture(struct kunit *test, unsigned int addr, unsigned int sub,
			   const struct picture *picture)
{
	char list[512];

	scnprintf(list, sizeof(list), "%*pbl", PCFLCD_SIM_MAX_ELEMENTS, picture->lit);
	EXPECT_GLASS(test, addr, sub, list);
	EXPECT_COUNT(test, nacks, 0);
}

/* molnarkares/zephyr_pcf8576 and petrkr/SegLCDLib */
static void meter_shows_1234_and_123456(struct kunit *test)
{
	static const struct element small[] = {
		{ 1, 3 }, { 1, 2 }, { 1, 1 }, { 0, 0 }, { 0, 1 }, { 0, 3 }, { 0, 2 },
	}, large[] = {
		{ 0, 0 }, { 0, 1 }, { 0, 2 }, { 1, 3 }, { 1, 2 }, { 1, 0 }, { 1, 1 },
	};
	static const u8 large_pins[] = { 23, 21, 19, 15, 13, 11 };
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < 4; i++)
		light_digit(&picture, small, 2 * i, numerals[i + 1]);
	for (unsigned int i = 0; i < ARRAY_SIZE(large_pins); i++)
		light_digit(&picture, large, large_pins[i], numerals[i + 1]);

	describe(test, "pcf8576@0x38:0");
	SEND(test, "70 48");
	send_zeroes(test, "70 80 60 06 E3 A7 36 00 0A FA D6 C0 0E 5C 76", 8);
	expect_picture(test, 0x38, 0, &picture);
}

/* TobiasKaiser/PCF8576_ATtiny_Test */
static void vim878_shows_anything(struct kunit *test)
{
	static const struct {
		const char *segments;	/* by backplane, in the glass maker's letters */
		u8 pins[8];
	} wiring[] = {
		{ "DEF'", { 39, 37, 35, 33, 23, 21, 19, 17 } },
		{ "LKJI", { 38, 36, 34, 24, 22, 20, 18, 16 } },
		{ ".CBA", { 1, 3, 5, 7, 9, 11, 13, 15 } },
		{ "MNGH", { 0, 2, 4, 6, 8, 10, 12, 14 } },
	};
	static const char * const letters[] = {
		"ABCEFGK", "BCEFHL", "HJM", "AIM", "BCEFGK", "ADIM", "BCEFHL", "ACDEFK",
	};
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(letters); i++)
		for (unsigned int row = 0; row < ARRAY_SIZE(wiring); row++)
			light_named(&picture, wiring[row].pins[i], wiring[row].segments,
				    letters[i]);

	describe(test, "pcf8576@0x38:0");
	SEND(test, "70 48");
	SEND(test, "70 E0 00 27 16 90 81 26 81 16 05 4E 86 18 46 10 00 00 00 00 20 86 46");
	expect_picture(test, 0x38, 0, &picture);
}

/* vogelchr/pcf8566-linux-i2c */
static void pcf8566_board_shows_hello(struct kunit *test)
{
	static const struct element digits[][7] = {
		{ { 19, 0 }, { 21, 0 }, { 21, 1 }, { 19, 2 }, { 22, 1 }, { 22, 0 }, { 19, 1 } },
		{ { 15, 0 }, { 18, 0 }, { 18, 1 }, { 15, 2 }, { 16, 1 }, { 16, 0 }, { 15, 1 } },
		{ { 12, 0 }, { 10, 0 }, { 10, 1 }, { 12, 2 }, { 13, 1 }, { 13, 0 }, { 12, 1 } },
		{ { 9, 0 }, { 7, 0 }, { 7, 1 }, { 9, 2 }, { 14, 1 }, { 14, 0 }, { 9, 1 } },
		{ { 6, 0 }, { 1, 0 }, { 1, 1 }, { 6, 2 }, { 4, 1 }, { 4, 0 }, { 6, 1 } },
	};
	static const char * const letters[] = { "bcefg", "adefg", "def", "def", "abcdef" };
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(letters); i++)
		light_digit(&picture, digits[i], 0, letters[i]);

	describe(test, "pcf8566@0x3e:0");
	SEND(test, "7C 48");
	SEND(test, "7C E0 00 0C 00 C0 A0 02 00 2C CE C0 04 0C C0");
	expect_picture(test, 0x3e, 0, &picture);
}

/* barisdinc/ASELSAN_4822 */
static void aselsan_shows_a_in_the_second_place(struct kunit *test)
{
	/* a to f, then the left and the right half of g */
	static const struct element wiring[] = {
		{ 1, 2 }, { 2, 2 }, { 2, 1 }, { 0, 3 }, { 4, 1 }, { 4, 2 }, { 0, 2 }, { 3, 1 },
	};
	struct picture picture = { .mux = 4 };

	light_digit(&picture, wiring, 5, "abcefgh");

	describe(test, "pcf8576@0x38:4");
	send_zeroes(test, "70 E4 00", 20);
	SEND(test, "70 D8");
	SEND(test, "70 E4 05 22 64 60");
	expect_picture(test, 0x38, 4, &picture);
}

/* jeskko/moppe */
static void nokia_head_draws_an_s(struct kunit *test)
{
	static const char * const rows[] = {
		"     ",
		" ####",
		"#    ",
		"#    ",
		" ### ",
		"    #",
		"    #",
		"#### ",
	};
	struct picture picture = { .mux = 24 };

	for (unsigned int y = 0; y < ARRAY_SIZE(rows); y++)
		for (unsigned int x = 0; rows[y][x]; x++)
			if (rows[y][x] == '#')
				light(&picture, 24 + x, y);

	describe(test, "pcf8578@0x3c:0 pcf8579@0x3c:1-3");
	send_zeroes(test, "78 D3 F8 E0 00", 4 * 160);
	SEND(test, "78 D7 7C");
	SEND(test, "78 F0 E0 18 8C 92 92 92 62");
	expect_picture(test, 0x3c, 0, &picture);
	for (unsigned int sub = 1; sub <= 3; sub++)
		EXPECT_GLASS(test, 0x3c, sub, "");
}

static void mt_10t11_shows_0123456789(struct kunit *test)
{
	/* The data sheet's example digit at 1:2 */
	static const struct element wiring[] = {
		{ 0, 0 }, { 0, 1 }, { 2, 1 }, { 3, 0 }, { 2, 0 }, { 1, 0 }, { 1, 1 },
	};
	struct picture picture = { .mux = 2 };

	for (unsigned int i = 0; i < 10; i++)
		light_digit(&picture, wiring, 4 * i, numerals[i]);

	describe(test, "pcf8576@0x38:0");
	SEND(test, "70 CE E0 F8 F0 00 EE 44 DA D6 74 B6 BE C4 FE F6");
	expect_picture(test, 0x38, 0, &picture);
}

/* Captured by karosium.com; the data bytes are ours. */
static void ascom_eurit_starts_at_column_8(struct kunit *test)
{
	struct picture picture = { .mux = 8 };

	light(&picture, 8, 0);
	light(&picture, 9, 7);

	describe(test, "pcf8578@0x3c:0");
	SEND(test, "78 55");
	send_zeroes(test, "78 E0 88 70 01 80", 30);
	expect_picture(test, 0x3c, 0, &picture);
}

/* Captured by miet-riscv-workgroup/de10-nano-bus-spider */
static void olimex_bytes_are_all_acknowledged(struct kunit *test)
{
	static const struct element lit[] = {
		{ 24, 1 }, { 26, 0 }, { 26, 1 }, { 26, 3 }, { 27, 1 }, { 27, 2 },
	};
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(lit); i++)
		light(&picture, lit[i].pin, lit[i].backplane);

	describe(test, "pcf8576@0x38:0");
	send_zeroes(test, "70 00", 20);
	SEND(test, "70 C8 F0 E0 18 40 D6");
	expect_picture(test, 0x38, 0, &picture);
}

/* The digits count from the right. The last byte is the three commas. */
static void lxd_h4198_shows_4321(struct kunit *test)
{
	struct picture picture = { .mux = 1 };

	for (unsigned int i = 0; i < 4; i++)
		light_digit(&picture, lxd_wiring, 8 * i, numerals[i + 1]);
	for (unsigned int pin = 37; pin < 40; pin++)
		light(&picture, pin, 0);

	describe(test, "pcf85176@0x38:0");
	SEND(test, "70 49");
	SEND(test, "70 E0 00 0C B6 9E CC 07");
	expect_picture(test, 0x38, 0, &picture);
}

/* The top line is subaddress 1. Eight bytes are four bits too many for it. */
static void lxd_h4235_shows_123456(struct kunit *test)
{
	struct picture picture = { .mux = 1 };

	for (unsigned int i = 0; i < 6; i++)
		light_digit(&picture, lxd_wiring, 8 * i, numerals[i + 1]);

	describe(test, "pcf85134@0x39:0-1");
	SEND(test, "72 80 C9 80 F8 00 F0");
	SEND_REFUSED(test, "72 80 E1 80 00 40 0C B6 9E CC DA FA 00 00");
	EXPECT_COUNT(test, nacks, 1);
	EXPECT_ERROR(test, "runs over");
	expect_picture(test, 0x39, 1, &picture);
}

/* joeycastillo/OSO_CircuitPython_LCD, which relies on the chip's own reset */
static void featherwing_shows_12345(struct kunit *test)
{
	static const struct element wiring[] = {
		{ 0, 0 }, { 1, 0 }, { 1, 1 }, { 1, 3 }, { 0, 3 }, { 0, 1 }, { 1, 2 },
	};
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 1; i <= 5; i++)
		light_digit(&picture, wiring, 2 * i, numerals[i]);

	describe(test, "bu9796@0x3e:0");
	SEND(test, "7C 3C");
	SEND(test, "7C 48");
	SEND(test, "7C 00 00 0C 9B 8F 4E C7");
	/* Ours: the outputs that this glass does not use */
	send_zeroes(test, "7C 0C", 4);
	forgive_errors(test, "software reset");
	expect_picture(test, 0x3e, 0, &picture);
}

/*
 * pvvx/ATC_MiThermometer, on the LYWSD03MMC B1.9. That has a larger relative of
 * the BU9796: its outputs 20 to 23 are 0 to 3 here, where the pointer wraps.
 */
static void xiaomi_shows_23_4_and_45(struct kunit *test)
{
	static const struct element wiring[] = {
		{ 1, 0 }, { 0, 0 }, { 0, 2 }, { 1, 3 }, { 1, 2 }, { 1, 1 }, { 0, 1 },
	};
	static const u8 pins[] = { 22, 20, 14, 6, 4 }, digits[] = { 2, 3, 4, 4, 5 };
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(pins); i++)
		light_digit(&picture, wiring, pins[i] % 20, numerals[digits[i]]);
	light(&picture, 20 % 20, 3);

	describe(test, "bu9796@0x3e:0");
	send_zeroes(test, "7C EA A4 AC BC F0 FC C8 00", 18);
	SEND(test, "7C 04 6D E4 00 00 00 E4 00 00 F9 CB");
	forgive_errors(test, "without a STOP");
	expect_picture(test, 0x3e, 0, &picture);
}

/* Recorded from the Qingping CGDK2 by pvvx/pvvx.github.io; the wiring is ATC_MiThermometer's. */
static void cgdk2_shows_24_4_and_three_humidities(struct kunit *test)
{
	/* Each element of a digit is lit with any of these segments, as the corners join them. */
	static const char * const lit_with[] = {
		"a", "ab", "b", "bcg", "c", "cd", "d", "de", "e", "efg", "f", "fa", "g",
	};
	/* These two tables hold 10 x output + backplane. */
	static const u8 wiring[][ARRAY_SIZE(lit_with)] = {
		{ 70, 120, 80, 81, 82, 83, 72, 73, 63, 62, 61, 60, 71 },
		{ 100, 121, 110, 111, 112, 113, 102, 103, 93, 92, 91, 90, 101 },
		{ 21, 10, 11, 12, 13, 122, 23, 33, 32, 31, 30, 20, 22 },
		{ 140, 190, 150, 151, 152, 153, 142, 143, 133, 132, 131, 130, 141 },
		{ 170, 191, 180, 181, 182, 183, 172, 173, 163, 162, 161, 160, 171 },
		{ 210, 0, 220, 221, 222, 223, 212, 213, 203, 202, 201, 200, 211 },
	}, marks[] = { 123, 193, 192, 1, 3, 40, 41, 42, 50, 51, 52 };
	static const char * const frames[][2] = {
		{ "7C E8 00 DF AC EE BF DE 4F FA FF 00 FF EF 70", "244315" },
		{ "7C E8 00 DF AC EE BF DE 4F FA FF 00 FF E4 F0", "244314" },
		{ "7C E8 00 DF AC EE BF DE 4F FA FF 00 FF BF D0", "244312" },
	};

	describe(test, "bu9792@0x3e:0");
	/* This transfer is ours, and gives the STOP that the reset needs. */
	SEND(test, "7C");
	SEND(test, "7C EA BE F0 FC");

	for (unsigned int i = 0; i < ARRAY_SIZE(frames); i++) {
		struct picture picture = { .mux = 4 };

		for (unsigned int k = 0; k < ARRAY_SIZE(marks); k++)
			light(&picture, marks[k] / 10, marks[k] % 10);
		for (unsigned int n = 0; n < ARRAY_SIZE(wiring); n++)
			for (unsigned int k = 0; k < ARRAY_SIZE(lit_with); k++)
				if (strpbrk(numerals[frames[i][1][n] - '0'], lit_with[k]))
					light(&picture, wiring[n][k] / 10, wiring[n][k] % 10);

		send_zeroes(test, frames[i][0], 6);
		if (!i)
			SEND(test, "7C C8");
		expect_picture(test, 0x3e, 0, &picture);
	}
	EXPECT_COUNT(test, garbage, 0);
}

/* NXP's PCA8561AHN-ARD, in the VIM-878's letters. It relies on the chip's own reset. */
static void pca8561_shield_shows_test(struct kunit *test)
{
	static const char * const wiring[] = { "'FED", "IJKL", "ABC.", "HGNM" };
	static const char * const letters[] = { "AIM", "ADEFGK", "ACDFGK", "AIM" };
	struct picture picture = { .mux = 4 };

	for (unsigned int pin = 0; pin < 16; pin++)
		light_named(&picture, pin, wiring[pin % 4], letters[pin / 4]);

	describe(test, "pca8561@0x38:0");
	SEND(test, "70 02 01");
	SEND(test, "70 04 46 64 00 90 09 00 30 06 00 18 81 00");
	forgive_errors(test, "software reset");
	expect_picture(test, 0x38, 0, &picture);
}

/* Course code of NAIT, which relies on it too */
static void nait_board_shows_cnt(struct kunit *test)
{
	static const char * const wiring[] = { "DEF'", "LKJI", "MNGH", ".CBA" };
	static const char * const letters[] = { "", "", "ADEF", "BCEFHL", "AIM", "", "", "" };
	static const u8 pins[] = { 0, 1, 16, 17 };
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(letters); i++)
		for (unsigned int row = 0; row < ARRAY_SIZE(wiring); row++)
			light_named(&picture, 2 * i + pins[row], wiring[row], letters[i]);

	describe(test, "pcf8551@0x38:0");
	SEND(test, "70 04 90 00 00 01 00 50 00 80 00 00 50 00 80 00 00 00 02 60 02 00");
	SEND(test, "70 02 01");
	forgive_errors(test, "software reset");
	expect_picture(test, 0x38, 0, &picture);
}

/* The front of the Mekotronics R58X-Pro, from armbian/linux-rockchip */
static void r58x_pro_shows_123456(struct kunit *test)
{
	static const struct element wiring[] = {
		{ 1, 3 }, { 0, 2 }, { 0, 0 }, { 1, 0 }, { 1, 1 }, { 1, 2 }, { 0, 1 },
	};
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < 6; i++)
		light_digit(&picture, wiring, 16 - 2 * i, numerals[i + 1]);

	describe(test, "vk2c21@0x38:0 vlcd=resistor");
	SEND(test, "70 82 00");
	SEND(test, "70 84 03");
	SEND(test, "70 86 00");
	SEND(test, "70 88 00");
	SEND(test, "70 8A 0F");
	SEND(test, "70 80 00 00 00 00 F3 D3 47 97 B6 05 00");
	expect_picture(test, 0x38, 0, &picture);
}

/* lshw/wifi_disp, whose second digit uses the output that shares its pin with VLCD */
static void wifi_disp_shows_12345(struct kunit *test)
{
	/* The table holds 10 x RAM byte + bit, for the segments a to g. */
	static const u8 wiring[][7] = {
		{ 51, 53, 52, 20, 22, 21, 23 }, { 95, 97, 96, 64, 66, 65, 67 },
		{ 61, 63, 62, 90, 92, 91, 93 }, { 25, 27, 26, 54, 56, 55, 57 },
		{ 11, 13, 12, 14, 16, 15, 17 },
	};
	struct picture picture = { .mux = 4 };

	for (unsigned int i = 0; i < ARRAY_SIZE(wiring); i++) {
		for (const char *segment = numerals[i + 1]; *segment; segment++) {
			u8 byte = wiring[i][*segment - 'a'] / 10;
			u8 bit = wiring[i][*segment - 'a'] % 10;

			light(&picture, 2 * byte + bit / 4, bit % 4);
		}
	}

	describe(test, "ht16c21@0x38:0");
	SEND(test, "70 84 03");
	SEND(test, "70 8A 31");
	SEND(test, "70 82 00");
	SEND(test, "70 80 00 00 B6 C0 00 00 AC DE 00 00 A9");
	expect_picture(test, 0x38, 0, &picture);
}

/* saper-2/ht16c22-cbs106-avrgcc */
static void cbs106_shows_2(struct kunit *test)
{
	static const struct element wiring[] = {
		{ 1, 2 }, { 0, 0 }, { 0, 1 }, { 1, 1 }, { 2, 1 }, { 2, 0 }, { 1, 0 },
	};
	struct picture picture = { .mux = 4 };

	light_digit(&picture, wiring, 29, numerals[2]);

	describe(test, "ht16c22@0x3f:0");
	SEND(test, "7E 77");
	SEND(test, "7E 8C");
	send_zeroes(test, "7E 00", 22);
	SEND(test, "7E 0E 10 27");
	expect_picture(test, 0x3f, 0, &picture);
}

static struct kunit_case sim_panels_cases[] = {
	KUNIT_CASE(meter_shows_1234_and_123456),
	KUNIT_CASE(vim878_shows_anything),
	KUNIT_CASE(pcf8566_board_shows_hello),
	KUNIT_CASE(aselsan_shows_a_in_the_second_place),
	KUNIT_CASE(nokia_head_draws_an_s),
	KUNIT_CASE(mt_10t11_shows_0123456789),
	KUNIT_CASE(ascom_eurit_starts_at_column_8),
	KUNIT_CASE(olimex_bytes_are_all_acknowledged),
	KUNIT_CASE(lxd_h4198_shows_4321),
	KUNIT_CASE(lxd_h4235_shows_123456),
	KUNIT_CASE(featherwing_shows_12345),
	KUNIT_CASE(xiaomi_shows_23_4_and_45),
	KUNIT_CASE(cgdk2_shows_24_4_and_three_humidities),
	KUNIT_CASE(pca8561_shield_shows_test),
	KUNIT_CASE(nait_board_shows_cnt),
	KUNIT_CASE(r58x_pro_shows_123456),
	KUNIT_CASE(wifi_disp_shows_12345),
	KUNIT_CASE(cbs106_shows_2),
	{ }
};

static struct kunit_suite sim_panels_suite = {
	.name = "pcflcd-sim-panels",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = sim_panels_cases,
};

kunit_test_suite(sim_panels_suite);

MODULE_DESCRIPTION("Real traffic on the simulated LCD drivers");
MODULE_LICENSE("GPL");
