// SPDX-License-Identifier: GPL-2.0
/* Writes to the display as users do, and looks at the simulated glass. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/namei.h>
#include <linux/slab.h>

#include "pcflcd/core.h"
#include "rig.h"

#define RIG_PATIENCE_MS	60000
#define RIG_POLL_MS	20

/* Kernel threads may have no file system of their own, so take the loader's. */
static struct path sysfs;

static int __init rig_init(void)
{
	return kern_path("/sys", LOOKUP_DIRECTORY, &sysfs);
}
module_init(rig_init);

static void __exit rig_exit(void)
{
	path_put(&sysfs);
}
module_exit(rig_exit);

static ssize_t rig_access(struct rig *rig, const char *attribute, const char *value, void *buf,
			  size_t size)
{
	struct file *file;
	char path[128];
	loff_t pos = 0;
	ssize_t ret;

	snprintf(path, sizeof(path), "bus/i2c/devices/%s/%s", dev_name(&rig->client->dev),
		 attribute);
	file = file_open_root(&sysfs, path, value ? O_WRONLY : O_RDONLY, 0);
	if (IS_ERR(file))
		return PTR_ERR(file);

	ret = value ? kernel_write(file, value, size, &pos) : kernel_read(file, buf, size, &pos);
	filp_close(file, NULL);

	return ret;
}

int rig_try(struct rig *rig, const char *attribute, const char *value)
{
	ssize_t ret = rig_access(rig, attribute, value, NULL, strlen(value));

	return ret < 0 ? ret : 0;
}
EXPORT_SYMBOL_GPL(rig_try);

ssize_t rig_read(struct rig *rig, const char *attribute, void *buf, size_t size)
{
	return rig_access(rig, attribute, NULL, buf, size);
}
EXPORT_SYMBOL_GPL(rig_read);

void rig_set(struct rig *rig, const char *attribute, const char *fmt, ...)
{
	char value[256];
	va_list args;

	va_start(args, fmt);
	vsnprintf(value, sizeof(value), fmt, args);
	va_end(args);

	KUNIT_ASSERT_EQ_MSG(rig->test, rig_try(rig, attribute, value), 0, "%s=%s", attribute,
			    value);
}
EXPORT_SYMBOL_GPL(rig_set);

/* The kernel cannot write to /dev/fb0, so this is the one look inside the driver. */
struct fb_info *rig_fb(struct rig *rig)
{
	return dev_to_pcflcd(&rig->client->dev)->front.fb;
}
EXPORT_SYMBOL_GPL(rig_fb);

/* Replaces a bank: through a matrix over all outputs, else through "elements". */
int rig_try_draw(struct rig *rig, unsigned int bank, const unsigned long *picture)
{
	struct fb_info *info = rig_fb(rig);
	unsigned int element, mux = rig->cascade.mux;

	char *list __free(kfree) = NULL;
	char number[2] = { '0' + bank };
	int ret;

	if (info) {
		u8 *pixels = info->screen_buffer + bank * mux * info->fix.line_length;

		memset(pixels, 0, mux * info->fix.line_length);
		for_each_set_bit(element, picture, rig->n_elements)
			pixels[element % mux * info->fix.line_length + element / mux / 8] |=
				BIT(element / mux % 8);

		/* Any write to an attribute waits for the chips. */
		return rig_try(rig, "draw_bank", number);
	}

	list = kasprintf(GFP_KERNEL, "%*pbl\n", rig->n_elements, picture);
	if (!list)
		return -ENOMEM;

	ret = rig_try(rig, "draw_bank", number);
	if (ret)
		return ret;

	return rig_try(rig, "elements", list);
}
EXPORT_SYMBOL_GPL(rig_try_draw);

void rig_draw(struct rig *rig, unsigned int bank, const unsigned long *picture)
{
	KUNIT_ASSERT_EQ(rig->test, rig_try_draw(rig, bank, picture), 0);
}
EXPORT_SYMBOL_GPL(rig_draw);

unsigned long *rig_picture(struct kunit *test)
{
	unsigned long *picture = kunit_kzalloc(test, bitmap_size(RIG_MAX_ELEMENTS), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, picture);
	return picture;
}
EXPORT_SYMBOL_GPL(rig_picture);

/* Changes a picture in one of the ways that make a planner choose differently. */
void rig_scribble(struct rig *rig, struct rnd_state *random, unsigned long *picture)
{
	unsigned int size = rig->n_elements, mux = rig->cascade.mux;
	unsigned int chip = rig->model.pins * mux, from = rig_below(random, size);

	switch (rig_below(random, 6)) {
	case 0:
		prandom_bytes_state(random, picture, bitmap_size(size));
		break;
	case 1:		/* far apart */
		for (unsigned int n = 1 + rig_below(random, 12); n--; )
			__change_bit(rig_below(random, size), picture);
		break;
	case 2:		/* close together */
		for (unsigned int n = 1 + rig_below(random, 24); n--; )
			__change_bit((from + rig_below(random, 14 * mux)) % size, picture);
		break;
	case 3:		/* where chips end */
		for (int end = size; end > 0; end -= chip)
			if (rig_below(random, 2))
				__change_bit((end - 3 + rig_below(random, 5)) % size, picture);
		break;
	case 4:		/* along one backplane */
		for (unsigned int n = rig_below(random, 100); n--; )
			__change_bit((from + n * mux) % size, picture);
		break;
	case 5:		/* scrolled, where there are 8 rows to scroll by */
		for (unsigned int i = 0; i < size; i += mux)
			bitmap_write(picture, (u64)bitmap_read(picture, i, mux) >> 8 |
				     (u64)rig_below(random, 256) << mux >> 8, i, mux);
		break;
	}
}
EXPORT_SYMBOL_GPL(rig_scribble);

/* The first output on which the glass differs from a picture, or -1. */
int rig_first_wrong(struct rig *rig, const unsigned long *picture, enum pcflcd_sim_phase phase)
{
	const struct rig_cascade *cascade = &rig->cascade;
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	unsigned int mux = cascade->mux, output = 0;

	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		unsigned int pin = i ? 0 : rig->first_pin;
		unsigned int slot = cascade->slots[i], per_address = rig->model.subaddresses;

		if (pcflcd_sim_glass(rig->sim, rig->model.address + slot / per_address,
				     slot % per_address, phase, lit) != mux)
			return output;

		for (; pin < rig->model.pins; pin++, output++)
			if (bitmap_read(lit, pin * mux, mux) !=
			    bitmap_read(picture, output * mux, mux))
				return output;
	}

	return -1;
}
EXPORT_SYMBOL_GPL(rig_first_wrong);

static const char *rig_traffic(struct rig *rig)
{
	char *log = kunit_kzalloc(rig->test, SZ_512, GFP_KERNEL);

	return log ? pcflcd_sim_log(rig->sim, log, SZ_512) : "";
}

void rig_assert_shows(struct rig *rig, const unsigned long *picture)
{
	int wrong = rig_first_wrong(rig, picture, PCFLCD_SIM_FIRST_PHASE);

	if (wrong >= 0)
		KUNIT_FAIL_AND_ABORT(rig->test,
				     "output %d is wrong on %s 1:%u, chips %*ph, after\n%s",
				     wrong, rig->cascade.model, rig->cascade.mux,
				     rig->cascade.n_chips, rig->cascade.slots, rig_traffic(rig));
}
EXPORT_SYMBOL_GPL(rig_assert_shows);

void rig_assert_shows_soon(struct rig *rig, const unsigned long *picture)
{
	for (unsigned int ms = 0; ms < RIG_PATIENCE_MS; ms += RIG_POLL_MS) {
		if (rig_first_wrong(rig, picture, PCFLCD_SIM_FIRST_PHASE) < 0)
			return;
		msleep(RIG_POLL_MS);
	}

	rig_assert_shows(rig, picture);
}
EXPORT_SYMBOL_GPL(rig_assert_shows_soon);

/* Nothing happened that a data sheet forbids, or that a user would see. */
void rig_assert_clean(struct rig *rig)
{
	struct pcflcd_sim_counters counters = pcflcd_sim_counters(rig->sim);
	char error[160];

	if (counters.nacks || counters.errors || counters.garbage || counters.corrupted)
		KUNIT_FAIL_AND_ABORT(rig->test,
				     "%lu NACKs, %lu errors (%s), %lu garbage, %lu corrupted after\n%s",
				     counters.nacks, counters.errors,
				     pcflcd_sim_last_error(rig->sim, error, sizeof(error)),
				     counters.garbage, counters.corrupted, rig_traffic(rig));
}
EXPORT_SYMBOL_GPL(rig_assert_clean);

/* The bytes on the wire since the last call, all of them clean. */
unsigned long rig_take_bytes(struct rig *rig)
{
	unsigned long bytes = pcflcd_sim_counters(rig->sim).bytes;

	rig_assert_clean(rig);
	pcflcd_sim_zero_counters(rig->sim);

	return bytes;
}
EXPORT_SYMBOL_GPL(rig_take_bytes);
