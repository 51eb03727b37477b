// SPDX-License-Identifier: GPL-2.0
/* The glass parser and the rules of text, called without a display or a bus. */

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/module.h>

#include "pcflcd/glass/digits.c"
#include "pcflcd/glass/glass.c"
#include "pcflcd/glass/icons.c"
#include "pcflcd/glass/marks.c"
#include "pcflcd/glass/matrix.c"
#include "pcflcd/glass/parser.c"
#include "pcflcd/glass/property.c"
#include "pcflcd/glass/units.c"
#include "pcflcd/text/layout.c"
#include "pcflcd/text/row.c"
#include "pcflcd/text/segments.c"
#include "pcflcd/text/simplify.c"
#include "pcflcd/text/text.c"
#include "rig.h"

#define POSITIONS	5

static unsigned int byte_is_a_digit(unsigned int mux, unsigned int digit, unsigned int segment)
{
	return digit * 8 + segment;
}

static void *allocate(struct kunit *test, size_t n, size_t size)
{
	void *memory = kunit_kcalloc(test, n, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

/* Five digits with points, in lines of three and two. */
static struct pcflcd_glass *two_lines(struct kunit *test)
{
	static const u32 lengths[] = { 3, 2 };
	static const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32_ARRAY("nxp,line-lengths", lengths),
		{ }
	};
	static const struct pcflcd_family family = { .default_element = byte_is_a_digit };
	static const struct pcflcd_cascade cascade = { .mux = 1, .n_outputs = 40 };
	struct pcflcd_glass *glass = allocate(test, 1, sizeof(*glass));
	struct device *dev = kunit_device_register(test, "glass");

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, properties, NULL), 0);
	KUNIT_ASSERT_EQ(test, devm_pcflcd_parse_glass(dev, &family, &cascade, glass), 0);
	KUNIT_ASSERT_EQ(test, glass->n_positions, POSITIONS);

	return glass;
}

/* Each part is allocated by itself, so that KASAN watches its ends. */
static struct pcflcd_text *new_text(struct kunit *test, const struct pcflcd_glass *glass)
{
	const size_t cell = sizeof(struct pcflcd_cell);
	struct pcflcd_text *text = allocate(test, 1, sizeof(*text));

	text->glass = glass;
	text->lines = allocate(test, glass->n_lines, sizeof(*text->lines));
	text->scratch = allocate(test, pcflcd_scratch_cells(glass), cell);
	pcflcd_text_init(text, allocate(test, glass->n_positions, cell),
			 allocate(test, glass->n_lines, sizeof(struct pcflcd_segment_map)));
	pcflcd_text_init_written(text, allocate(test, pcflcd_written_cells(glass), cell));

	return text;
}

static const struct layout {
	const char *name, *written;
	/* What is at the five positions, or NULL if it does not fit */
	const char *codes;
	/* How much of each line is to be redrawn: all of one that was written */
	u16 dirty[2];
	enum pcflcd_align align;
} layouts[] = {
	{ "nothing", "", "     " },
	{ "a point folds", "1.2", "12   ", { 3, 0 } },
	{ "a second point does not", "1..", "1.   ", { 3, 0 } },
	{ "the second line alone", "\n4", "   4 ", { 0, 2 } },
	{ "both lines", "1.2.3.\r\n45.", "12345", { 3, 2 } },
	{ "too long a line", "\n456" },
	{ "too many lines", "\n\n6" },
	{ "blanks at the start count", "   1" },
	{ "those at the end do not", "1   ", "1    ", { 3, 0 } },
	{ "nor in a reading", "1   ", "1    ", { 3, 0 }, PCFLCD_ALIGN_LEFT },
	{ "each line is aligned", "1.2\n3", " 12 3", { 3, 2 }, PCFLCD_ALIGN_RIGHT },
};

KUNIT_ARRAY_PARAM_DESC(layout, layouts, name);

static void text_takes_positions(struct kunit *test)
{
	struct pcflcd_text *text = new_text(test, two_lines(test));
	const struct layout *layout = test->param_value;
	size_t len = strlen(layout->written);

	text->align = layout->align;
	KUNIT_ASSERT_EQ(test, pcflcd_text_fits(text, 0, layout->written, len), !!layout->codes);
	if (!layout->codes)
		return;

	pcflcd_text_write(text, 0, layout->written, len);
	for (unsigned int i = 0; i < POSITIONS; i++)
		KUNIT_EXPECT_EQ(test, text->lines[0].shown.cells[i].code, layout->codes[i]);

	for (unsigned int y = 0; y < ARRAY_SIZE(layout->dirty); y++) {
		KUNIT_EXPECT_EQ(test, text->lines[y].shown.dirty.first, 0);
		KUNIT_EXPECT_EQ(test, text->lines[y].shown.dirty.end, layout->dirty[y]);
	}
}

/* Gives the first line other marks, and digits that lack a segment or a point. */
static void vary(struct pcflcd_glass *glass, struct rnd_state *random)
{
	struct pcflcd_line *line = glass->lines;

	line->minus.n_elements = rig_below(random, 2);
	line->plus.n_elements = rig_below(random, 2);
	line->leading_point.n_elements = rig_below(random, 2);

	for (unsigned int x = 0; x < line->length; x++) {
		struct pcflcd_digit *digit = &glass->digits[x];
		unsigned int lacking = rig_below(random, 16);

		for (unsigned int i = 0; i < digit->n_segments; i++)
			digit->segments[i] = i == lacking ? PCFLCD_NO_ELEMENT : i;
		digit->partial = pcflcd_is_partial(digit);
		digit->point.n_elements = rig_below(random, 2);
		digit->colon.n_elements = rig_below(random, 2);
	}
}

static bool rows_are_equal(const struct pcflcd_row *a, const struct pcflcd_row *b)
{
	for (unsigned int x = 0; x < a->length; x++)
		if (memcmp(&a->cells[x], &b->cells[x], offsetof(struct pcflcd_cell, column)))
			return false;

	return a->sign == b->sign && a->point == b->point;
}

/* /dev/lcd gets a byte at a time, over older text, and must come to the same. */
static void typing_gives_what_writing_does(struct kunit *test)
{
	static const char * const words[] = {
		"1", "7", "8", " ", ".", ",", ":", "-", "+", "e",
		"°", "−", "\xe9", "\xef\xbb\xbf",
	};
	struct pcflcd_glass *glass = two_lines(test);
	struct pcflcd_text *written = new_text(test, glass), *typed = new_text(test, glass);
	struct pcflcd_cell *saved = allocate(test, pcflcd_saved_cells(glass), sizeof(*saved));
	unsigned int rounds = 20000, fitted = 0;
	struct rnd_state random;

	prandom_seed_state(&random, 1);
	for (unsigned int round = 0; round < rounds; round++) {
		struct pcflcd_input input = { .saved = saved };
		char line[32] = "";

		vary(glass, &random);
		written->align = rig_below(&random, PCFLCD_ALIGNS);
		typed->align = written->align;
		for (unsigned int n = rig_below(&random, 7); n--; )
			strcat(line, words[rig_below(&random, ARRAY_SIZE(words))]);

		for (const char *byte = line; *byte; byte++)
			pcflcd_text_put_byte(typed, &input, *byte);
		pcflcd_text_erase_from(typed, &input, input.cursor.x);

		if (!pcflcd_text_write_line(written, 0, line, strlen(line)))
			continue;

		KUNIT_ASSERT_TRUE_MSG(test,
				      rows_are_equal(&written->lines->shown, &typed->lines->shown),
				      "\"%s\" in round %u", line, round);
		fitted++;
	}

	KUNIT_EXPECT_GT(test, fitted, rounds / 3);
}

static struct kunit_case pure_cases[] = {
	KUNIT_CASE_PARAM(text_takes_positions, layout_gen_params),
	KUNIT_CASE(typing_gives_what_writing_does),
	{ }
};

static struct kunit_suite pure_suite = {
	.name = "pcflcd-pure",
	.test_cases = pure_cases,
};

kunit_test_suite(pure_suite);

MODULE_DESCRIPTION("The glass parser and the text layout of pcflcd, by themselves");
MODULE_LICENSE("GPL");
