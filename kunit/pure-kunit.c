// SPDX-License-Identifier: GPL-2.0
/* The glass parser and the rules of text, called without a display or a bus. */

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/module.h>

#include "pcflcd/glass/digits.c"
#include "pcflcd/glass/glass.c"
#include "pcflcd/glass/icons.c"
#include "pcflcd/glass/matrix.c"
#include "pcflcd/glass/parser.c"
#include "pcflcd/glass/property.c"
#include "pcflcd/screen/text.c"

static unsigned int byte_is_a_digit(unsigned int mux, unsigned int digit, unsigned int segment)
{
	return digit * 8 + segment;
}

/* Five digits with points, in lines of three and two. */
static struct pcflcd_text *two_lines(struct kunit *test)
{
	static const u32 lengths[] = { 3, 2 };
	static const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32_ARRAY("nxp,line-lengths", lengths),
		{ }
	};
	static const struct pcflcd_family family = { .default_element = byte_is_a_digit };
	static const struct pcflcd_cascade cascade = { .mux = 1, .n_outputs = 40 };
	struct device *dev = kunit_device_register(test, "glass");
	struct {
		struct pcflcd_glass glass;
		struct pcflcd_text text;
		struct pcflcd_cell cells[5];
	} *all = kunit_kzalloc(test, sizeof(*all), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, all);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, properties, NULL), 0);
	KUNIT_ASSERT_EQ(test, devm_pcflcd_parse_glass(dev, &family, &cascade, &all->glass), 0);
	KUNIT_ASSERT_EQ(test, all->glass.n_positions, ARRAY_SIZE(all->cells));
	pcflcd_text_init(&all->text, &all->glass, all->cells);

	return &all->text;
}

static const struct layout {
	const char *name, *written;
	/* What is at the five positions, or NULL if it does not fit; and which were written. */
	const char *codes;
	unsigned int first, end;
} layouts[] = {
	{ "nothing", "", "     ", 0, 0 },
	{ "a point folds", "1.2", "12   ", 0, 2 },
	{ "a second point does not", "1..", "1.   ", 0, 2 },
	{ "the second line alone", "\n4", "   4 ", 3, 4 },
	{ "both lines", "1.2.3.\r\n45.", "12345", 0, 5 },
	{ "too long a line", "\n456" },
	{ "too many lines", "\n\n6" },
};

KUNIT_ARRAY_PARAM_DESC(layout, layouts, name);

static void text_takes_positions(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	struct pcflcd_text *text = two_lines(test);
	size_t len = strlen(layout->written);
	struct pcflcd_span touched;

	KUNIT_ASSERT_EQ(test, pcflcd_text_fits(text->glass, 0, layout->written, len),
			!!layout->codes);
	if (!layout->codes)
		return;

	pcflcd_text_write(text, 0, layout->written, len);
	for (unsigned int i = 0; layout->codes[i]; i++)
		KUNIT_EXPECT_EQ(test, text->cells[i].code, layout->codes[i]);

	touched = pcflcd_text_take_touched(text);
	KUNIT_EXPECT_EQ(test, touched.first, layout->first);
	KUNIT_EXPECT_EQ(test, touched.end, layout->end);
}

static struct kunit_case pure_cases[] = {
	KUNIT_CASE_PARAM(text_takes_positions, layout_gen_params),
	{ }
};

static struct kunit_suite pure_suite = {
	.name = "pcflcd-pure",
	.test_cases = pure_cases,
};

kunit_test_suite(pure_suite);

MODULE_DESCRIPTION("The glass parser and the text layout of pcflcd, by themselves");
MODULE_LICENSE("GPL");
