// SPDX-License-Identifier: GPL-2.0
/*
 * Several threads write while the bus fails and the chips brown out. Each has
 * its own part of the glass, so that what was written last is known. When the
 * faults end nobody writes any more, and the glass has to come right.
 */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/seq_buf.h>
#include <linux/workqueue.h>

#include "rig.h"

static bool soak;
module_param(soak, bool, 0444);

/* The matrix or the digits have the outputs below, and a bar those from here on. */
#define BAR_OUTPUT	24
#define BAR_LENGTH	4

struct display {
	const char *name;
	struct rig_cascade cascade;
	const char *glass;
};

#define MATRIX	"matrix{ width=24 }"
#define DIGITS	"digits{ d{ reg=0 segments=0,0,1,0,2,0,3,0,4,0,5,0,6,0,7,0 nxp,repeat=3 " \
		"nxp,stride=8 } }"

static const struct display displays[] = {
	{ "digits on a pcf8576", { "pcf8576", 2, 2, { 0, 9 } }, DIGITS },
	{ "matrix on a pcf8576", { "pcf8576", 4, 2, { 0, 1 } }, MATRIX },
	{ "digits on a pcf8577c", { "pcf8577c", 1, 2, { 0, 1 } }, DIGITS },
	{ "matrix on a pcf8578", { "pcf8578", 32, 2, { 0, 1 } }, MATRIX },
};

KUNIT_ARRAY_PARAM_DESC(display, displays, name);

struct writer {
	struct work_struct work;
	struct crowd *crowd;
	struct rnd_state random;
	void (*operate)(struct writer *writer, bool last);
};

struct crowd {
	struct rig *rig;
	unsigned long *wanted;
	unsigned int operations;
	atomic_t running;
	/* Writes that failed with anything but the bus's error. */
	atomic_t refused;
	struct writer writers[4];
};

static void put(struct writer *writer, const char *attribute, const char *value)
{
	int ret = rig_try(writer->crowd->rig, attribute, value);

	if (ret && ret != -EREMOTEIO)
		atomic_inc(&writer->crowd->refused);
}

static void want(struct writer *writer, unsigned int output, unsigned int backplane, bool on)
{
	struct crowd *crowd = writer->crowd;

	assign_bit(output * crowd->rig->cascade.mux + backplane, crowd->wanted, on);
}

static void paint(struct writer *writer, bool last)
{
	struct fb_info *info = rig_fb(writer->crowd->rig);
	struct fb_fillrect line = {
		.dx = rig_below(&writer->random, BAR_OUTPUT - 8),
		.dy = rig_below(&writer->random, info->var.yres),
		.width = 1 + rig_below(&writer->random, 8),
		.height = 1,
		.color = rig_below(&writer->random, 2),
	};

	info->fbops->fb_fillrect(info, &line);
	for (unsigned int x = line.dx; x < line.dx + line.width; x++)
		want(writer, x, line.dy, line.color);
	if (!rig_below(&writer->random, 4))
		flush_delayed_work(&info->deferred_work);
}

static void print(struct writer *writer, bool last)
{
	unsigned int lit = rig_below(&writer->random, BAR_OUTPUT);
	char value[16];

	if (!last && rig_below(&writer->random, 2)) {
		snprintf(value, sizeof(value), "%u.%u", lit, lit % 10);
		put(writer, "text", value);
		return;
	}

	snprintf(value, sizeof(value), "%u", lit * writer->crowd->rig->cascade.mux);
	put(writer, "elements", value);
	for (unsigned int output = 0; output < BAR_OUTPUT; output++)
		want(writer, output, 0, output == lit);
}

static void set_bar(struct writer *writer, bool last)
{
	unsigned int level = rig_below(&writer->random, BAR_LENGTH + 1);
	char attribute[48], value[] = { '0' + level, 0 };

	snprintf(attribute, sizeof(attribute), "leds/%s::bar/brightness",
		 dev_name(&writer->crowd->rig->client->dev));
	put(writer, attribute, value);
	for (unsigned int i = 0; i < BAR_LENGTH; i++)
		want(writer, BAR_OUTPUT + i, 0, i < level);
}

/* The first value of each is the one to end with. */
struct setting {
	const char *attribute;
	const char *values[4];
};

static void change(struct writer *writer, const struct setting *settings, unsigned int count,
		   bool last)
{
	const struct setting *setting = &settings[rig_below(&writer->random, count)];

	put(writer, setting->attribute, setting->values[rig_below(&writer->random, 4)]);
	for (unsigned int i = 0; last && i < count; i++)
		put(writer, settings[i].attribute, settings[i].values[0]);
}

static void change_look(struct writer *writer, bool last)
{
	static const struct setting settings[] = {
		{ "display", { "on", "off", "inverse", "test" } },
		{ "bank", { "0", "1", "0", "1" } },
	};

	change(writer, settings, ARRAY_SIZE(settings), last);
}

static void change_timers(struct writer *writer, bool last)
{
	static const struct setting settings[] = {
		{ "blink", { "0", "2", "10", "7.5" } },
		{ "blink_mode", { "display", "bank", "display", "bank" } },
		{ "refresh_ms", { "0", "0", "20", "500" } },
	};

	change(writer, settings, ARRAY_SIZE(settings), last);
}

static void write_all(struct work_struct *work)
{
	struct writer *writer = container_of(work, struct writer, work);

	for (unsigned int left = writer->crowd->operations; left--; ) {
		writer->operate(writer, !left);
		fsleep(1000);
	}
	atomic_dec(&writer->crowd->running);
}

/* A chip cannot report a brown-out, so this one lasts until the driver has run into it. */
static void brown_out(struct crowd *crowd)
{
	struct pcflcd_sim *sim = crowd->rig->sim;
	unsigned long faults;

	pcflcd_sim_fault_absent(sim);
	faults = pcflcd_sim_counters(sim).faults;
	while (atomic_read(&crowd->running) && pcflcd_sim_counters(sim).faults == faults)
		fsleep(1000);
	if (pcflcd_sim_counters(sim).faults != faults)
		pcflcd_sim_fault_reset(sim);
}

static void glass_ends_up_right(struct kunit *test)
{
	struct crowd *crowd = kunit_kzalloc(test, sizeof(*crowd), GFP_KERNEL);
	const struct display *display = test->param_value;
	struct rig *rig = rig_new(test);
	struct rnd_state random;
	char glass[192];

	KUNIT_ASSERT_NOT_NULL(test, crowd);
	snprintf(glass, sizeof(glass), "%s leds{ l{ reg=24,0,25,0,26,0,27,0 function=bar } }",
		 display->glass);
	rig_start(rig, &display->cascade, "", glass);
	rig_set(rig, "draw_bank", "0");

	crowd->rig = rig;
	crowd->wanted = rig_picture(test);
	crowd->operations = (soak ? 10000 : 400) / ARRAY_SIZE(crowd->writers);
	crowd->writers[0].operate = rig_fb(rig) ? paint : print;
	crowd->writers[1].operate = set_bar;
	crowd->writers[2].operate = change_look;
	crowd->writers[3].operate = change_timers;
	atomic_set(&crowd->running, ARRAY_SIZE(crowd->writers));

	pcflcd_sim_fault_random(rig->sim, 20, 0);
	for (unsigned int i = 0; i < ARRAY_SIZE(crowd->writers); i++) {
		crowd->writers[i].crowd = crowd;
		prandom_seed_state(&crowd->writers[i].random, i);
		INIT_WORK(&crowd->writers[i].work, write_all);
		queue_work(system_unbound_wq, &crowd->writers[i].work);
	}

	prandom_seed_state(&random, display - displays);
	for (u32 seed = 1; atomic_read(&crowd->running); seed++) {
		fsleep(30000);
		if (rig_below(&random, 4))
			pcflcd_sim_fault_random(rig->sim, rig_below(&random, 30), seed);
		else
			brown_out(crowd);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(crowd->writers); i++)
		flush_work(&crowd->writers[i].work);

	pcflcd_sim_fault_none(rig->sim);
	KUNIT_EXPECT_GT(test, pcflcd_sim_counters(rig->sim).faults, 0);
	KUNIT_EXPECT_EQ(test, atomic_read(&crowd->refused), 0);
	rig_assert_shows_soon(rig, crowd->wanted);
}

static struct kunit_case threads_cases[] = {
	KUNIT_CASE_PARAM_ATTR(glass_ends_up_right, display_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite threads_suite = {
	.name = "pcflcd-threads",
	.test_cases = threads_cases,
};

kunit_test_suite(threads_suite);

MODULE_DESCRIPTION("The pcflcd drivers under several writers and random faults");
MODULE_LICENSE("GPL");
