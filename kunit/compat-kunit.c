// SPDX-License-Identifier: GPL-2.0
/* Holds our declarations of the kernel's cores against the real headers. */

#include <kunit/test.h>
#include <linux/module.h>

#include "charlcd.h"
#include "line-display.h"

#include "compat-facts.h"

static void declarations_match(struct kunit *test)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(compat_facts); i++)
		KUNIT_EXPECT_EQ_MSG(test, compat_facts[i].value, compat_real_fact(i)->value, "%s",
				    compat_facts[i].name);
}

static struct kunit_case compat_cases[] = {
	KUNIT_CASE(declarations_match),
	{ }
};

static struct kunit_suite compat_suite = {
	.name = "pcflcd-compat",
	.test_cases = compat_cases,
};

kunit_test_suite(compat_suite);

MODULE_DESCRIPTION("Check of pcflcd's declarations of charlcd and line-display");
MODULE_LICENSE("GPL");
