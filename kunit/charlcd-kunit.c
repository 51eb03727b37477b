// SPDX-License-Identifier: GPL-2.0
/*
 * What charlcd may hand our operations when writers share a descriptor. The
 * race itself makes the kernel write out of bounds, so this stands in for
 * charlcd, and calls a private copy of the operations on a real display.
 */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/module.h>

#include "pcflcd/core.h"
#include "rig.h"

#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_NS_GPL(...)
#include "pcflcd/frontend/charlcd-faults.c"
#include "pcflcd/frontend/charlcd.c"

/* charlcd's buffer has 25 bytes, and it hands us the part after "[L". */
#define ROOM	23

static void give_back(void *unused)
{
	guard(mutex)(&owner_lock);
	hand_over(NULL);
}

static struct rig *start(struct kunit *test, const char *model, unsigned int mux)
{
	struct rig_cascade cascade = rig_chain(model, mux, 1);
	struct rig *rig = rig_new(test);

	the_lcd = kunit_kzalloc(test, sizeof(*the_lcd), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, the_lcd);
	rig_start(rig, &cascade, "", "");

	scoped_guard(mutex, &owner_lock)
		hand_over(dev_to_pcflcd(&rig->client->dev)->front.terminal);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, give_back, NULL), 0);

	return rig;
}

static const struct escape {
	const char *name;
	char bytes[ROOM + 1];
	int done;
	/* Whether glyph 0 becomes its top left dot */
	bool defines;
} escapes[] = {
	{ "no end at all", "G010zzzzzzzzzzzzzzzzzzz", 0 },
	{ "an end in place of the NUL", "G010zzzzzzzzzzzzzzzzzz;", 0 },
	{ "an end in place of the G", ";010zzzzzzzzzzzzzzzzzzz", 1 },
	{ "an end in place of the glyph", "G;10zzzzzzzzzzzzzzzzzzz", 1 },
	{ "a glyph below 0", "G\20010;zzzzzzzzzzzzzzzzzz", 1 },
	{ "a glyph above 7", "G810;zzzzzzzzzzzzzzzzzz", 1 },
	{ "an early end", "G010;ffffffffffffffffff", 1, true },
	{ "the last end that fits", "G010zzzzzzzzzzzzzzzzz;z", 1, true },
};

KUNIT_ARRAY_PARAM_DESC(escape, escapes, name);

/* KASAN watches the byte after the buffer. */
static void escape_without_a_nul(struct kunit *test)
{
	const struct escape *escape = test->param_value;
	char *buffer = kunit_kmalloc(test, ROOM, GFP_KERNEL);
	struct rig *rig = start(test, "pcf8579", 8);
	unsigned long *picture = rig_picture(test);

	KUNIT_ASSERT_NOT_NULL(test, buffer);
	memcpy(buffer, escape->bytes, ROOM);

	lcd_ops.print(the_lcd, 0);
	KUNIT_EXPECT_EQ(test, lcd_ops.redefine_char(the_lcd, buffer), escape->done);

	__assign_bit(0, picture, escape->defines);
	rig_set(rig, "bank", "0");
	rig_assert_shows(rig, picture);
}

/* Every operation finds charlcd's cursor at @x and @y, whatever the last one left. */
#define AT(x, y, op, ...) do {				\
	the_lcd->addr = (typeof(the_lcd->addr)) { x, y };	\
	lcd_ops.op(the_lcd, ##__VA_ARGS__);		\
} while (0)

static void write_off_the_glass(struct rig *rig, unsigned long x, unsigned long y)
{
	AT(x, y, gotoxy, 0, 0);
	AT(x, y, print, '8');
	AT(x, y, print, 0xc2);
	AT(x, y, print, 0xb0);
	AT(x, y, print, '.');
	AT(x, y, print, ' ');
	AT(x, y, gotoxy, x, y);
	AT(x, y, cursor, CHARLCD_ON);
	rig_set(rig, "bank", "0");
	AT(x, y, shift_cursor, CHARLCD_SHIFT_RIGHT);
	AT(x, y, shift_cursor, CHARLCD_SHIFT_LEFT);
	AT(x, y, cursor, CHARLCD_OFF);
}

static const struct glass {
	const char *model;
	unsigned int mux;
} glasses[] = {
	{ "pcf8576", 4 },
	{ "pcf8579", 16 },
};

KUNIT_ARRAY_PARAM_DESC(glass, glasses, model);

static void wild_cursor(struct kunit *test)
{
	static const unsigned long wild[] = {
		21, INT_MAX, INT_MAX + 1UL, UINT_MAX, LONG_MAX + 1UL, ULONG_MAX,
	};
	const struct glass *glass = test->param_value;
	struct rig *rig = start(test, glass->model, glass->mux);
	char text[8] = "";

	rig_set(rig, "text", "12");
	for (unsigned int i = 0; i < ARRAY_SIZE(wild); i++) {
		write_off_the_glass(rig, wild[i], 0);
		write_off_the_glass(rig, 0, wild[i]);
		write_off_the_glass(rig, wild[i], wild[i]);
	}

	/* A character goes to our own cursor, wherever charlcd's has gone since. */
	AT(2, 0, gotoxy, 2, 0);
	AT(ULONG_MAX, ULONG_MAX, print, '3');
	rig_read(rig, "text", text, sizeof(text) - 1);
	KUNIT_EXPECT_STREQ(test, text, "123\n");
	KUNIT_EXPECT_EQ(test, the_lcd->addr.x, 3);
}

static struct kunit_case charlcd_cases[] = {
	KUNIT_CASE_PARAM(escape_without_a_nul, escape_gen_params),
	KUNIT_CASE_PARAM(wild_cursor, glass_gen_params),
	{ }
};

static struct kunit_suite charlcd_suite = {
	.name = "pcflcd-charlcd",
	.test_cases = charlcd_cases,
};

kunit_test_suite(charlcd_suite);
