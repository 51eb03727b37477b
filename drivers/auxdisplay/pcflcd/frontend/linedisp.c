// SPDX-License-Identifier: GPL-2.0
/*
 * A linedisp device for each line of digits. The kernel's core provides the
 * attributes. Its scrolling counts bytes, not positions, so we do that here.
 */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kobject.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#include "line-display.h"
#include "../internal.h"
#include "../screen/text.h"

/* The core frees its message under the feet of these, if two are used at once. */
static const char * const pcflcd_racy_attrs[] = { "message", "scroll_step_ms" };

/**
 * struct pcflcd_locked_attr - takes the place of one of them
 * @attr: ours
 * @core: the core's
 */
struct pcflcd_locked_attr {
	struct device_attribute attr;
	struct attribute *core;
};

/**
 * struct pcflcd_linedisp - one line
 * @core: the kernel's part, with the device that decides our lifetime
 * @core_lock: lets one of @attrs into the core at a time
 * @attrs: as named above
 * @lcd: the display, whose spinlock protects the fields from @seen on
 * @y: the line
 * @step: scrolls
 * @seen: the core's message at the last update, only to tell a new one by
 * @state: where the device is in its life
 * @message: our copy, which the scrolling can use without @core_lock
 * @len: its size
 * @next: the offset in it from which the next step shows it
 */
struct pcflcd_linedisp {
	struct linedisp core;
	struct mutex core_lock;	/* the core's message */
	struct pcflcd_locked_attr attrs[ARRAY_SIZE(pcflcd_racy_attrs)];
	struct pcflcd *lcd;
	unsigned int y;
	struct delayed_work step;
	const void *seen;
	enum { BANNER, LIVE, LEAVING } state;
	u8 *message;
	size_t len;
	size_t next;
};

static struct pcflcd_linedisp *to_pcflcd_linedisp(struct linedisp *core)
{
	return container_of(core, struct pcflcd_linedisp, core);
}

/* Returns whether the whole message fits, in which case it is now shown. */
static bool pcflcd_linedisp_show_whole(struct pcflcd_linedisp *line, struct pcflcd_bank *bank)
{
	struct pcflcd_cursor cursor = { .y = line->y };
	u32 code;

	for (size_t i = 0; i < line->len && !cursor.cut; ) {
		i += pcflcd_text_decode(&line->message[i], line->len - i, &code);
		pcflcd_text_put(line->lcd, bank, &cursor, code);
	}
	pcflcd_text_erase(line->lcd, bank, cursor.x, line->y);

	return !cursor.cut;
}

/* Fills the line from a message that does not fit, going round its end. */
static void pcflcd_linedisp_show_step(struct pcflcd_linedisp *line, struct pcflcd_bank *bank)
{
	struct pcflcd_cursor cursor = { .y = line->y };
	unsigned int positions = 0;

	for (size_t i = line->next; !cursor.cut; i %= line->len) {
		size_t start = i;
		u32 code;

		i += pcflcd_text_decode(&line->message[i], line->len - i, &code);
		if (pcflcd_text_put(line->lcd, bank, &cursor, code) && ++positions == 2)
			line->next = start;
	}

	line->lcd->lines[line->y].scrolling = bank;
}

static void pcflcd_linedisp_arm(struct pcflcd_linedisp *line)
{
	unsigned int rate = READ_ONCE(line->core.scroll_rate);

	if (rate && line->lcd->lines[line->y].scrolling)
		mod_delayed_work(system_long_wq, &line->step, rate);
	else
		cancel_delayed_work(&line->step);
}

static void pcflcd_linedisp_step(struct work_struct *work)
{
	struct pcflcd_linedisp *line = container_of(work, struct pcflcd_linedisp, step.work);
	struct pcflcd *lcd = line->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		struct pcflcd_bank *bank = lcd->lines[line->y].scrolling;

		/* The core does not tell us when the rate is set to 0. */
		if (bank && READ_ONCE(line->core.scroll_rate)) {
			pcflcd_linedisp_show_step(line, bank);
			pcflcd_linedisp_arm(line);
			pcflcd_flush_soon(lcd);
		}
	}
}

static void pcflcd_linedisp_take_message(struct pcflcd_linedisp *line)
{
	struct pcflcd_bank *bank = pcflcd_draw_bank(line->lcd);
	const char *message = line->core.message;
	size_t len = message ? line->core.message_len : 0;

	/* The core has dropped the LF. */
	if (len && message[len - 1] == '\r')
		len--;

	kfree(line->message);
	line->message = kmemdup(message, len, GFP_ATOMIC);
	line->len = line->message ? len : 0;
	line->next = 0;
	line->lcd->lines[line->y].scrolling = NULL;

	if (!pcflcd_linedisp_show_whole(line, bank))
		pcflcd_linedisp_show_step(line, bank);
	pcflcd_flush_soon(line->lcd);
}

/* Called for a new message or rate. The core allocates a message before it frees the last. */
static void pcflcd_linedisp_update(struct linedisp *core)
{
	struct pcflcd_linedisp *line = to_pcflcd_linedisp(core);

	scoped_guard(spinlock_irqsave, &line->lcd->lock) {
		if (line->state == LIVE) {
			if (!core->message || core->message != line->seen)
				pcflcd_linedisp_take_message(line);
			pcflcd_linedisp_arm(line);
		} else if (line->state == BANNER) {
			/* It is not shown, so it should not read back either. */
			if (core->message)
				core->message[0] = '\0';
			line->state = LIVE;
		}
		line->seen = core->message;
	}
}

static int pcflcd_linedisp_map_type(struct linedisp *core)
{
	const struct pcflcd_linedisp *line = to_pcflcd_linedisp(core);
	const struct pcflcd_glass *glass = &line->lcd->glass;
	const struct pcflcd_line *span = &glass->lines[line->y];

	for (unsigned int i = span->first; i < span->first + span->length; i++)
		if (glass->digits[i].n_segments > 7)
			return LINEDISP_MAP_SEG14;

	return LINEDISP_MAP_SEG7;
}

static const struct linedisp_ops pcflcd_linedisp_ops = {
	.get_map_type = pcflcd_linedisp_map_type,
	.update = pcflcd_linedisp_update,
};

static ssize_t pcflcd_locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pcflcd_linedisp *line = container_of(dev, struct pcflcd_linedisp, core.dev);
	struct attribute *core = container_of(attr, struct pcflcd_locked_attr, attr)->core;

	guard(mutex)(&line->core_lock);
	return get_ktype(&dev->kobj)->sysfs_ops->show(&dev->kobj, core, buf);
}

static ssize_t pcflcd_locked_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct pcflcd_linedisp *line = container_of(dev, struct pcflcd_linedisp, core.dev);
	struct attribute *core = container_of(attr, struct pcflcd_locked_attr, attr)->core;

	guard(mutex)(&line->core_lock);
	return get_ktype(&dev->kobj)->sysfs_ops->store(&dev->kobj, core, buf, count);
}

static int pcflcd_linedisp_lock_attrs(struct pcflcd_linedisp *line)
{
	struct device *dev = &line->core.dev;
	int ret = 0;

	for (struct attribute * const *core = dev->type->groups[0]->attrs; !ret && *core; core++) {
		int i = match_string(pcflcd_racy_attrs, ARRAY_SIZE(line->attrs), (*core)->name);
		struct pcflcd_locked_attr *locked;

		if (i < 0)
			continue;

		locked = &line->attrs[i];
		locked->core = *core;
		locked->attr.attr.name = (*core)->name;
		locked->attr.attr.mode = (*core)->mode;
		locked->attr.show = pcflcd_locked_show;
		locked->attr.store = pcflcd_locked_store;
		sysfs_attr_init(&locked->attr.attr);

		sysfs_remove_file(&dev->kobj, *core);
		ret = device_create_file(dev, &locked->attr);
	}

	return ret;
}

/* The core's release frees what the device points to, but not what it lies in. */
static void pcflcd_linedisp_release(struct device *dev)
{
	struct pcflcd_linedisp *line = container_of(dev, struct pcflcd_linedisp, core.dev);

	dev->type->release(dev);
	mutex_destroy(&line->core_lock);
	kfree(line->message);
	kfree(line);
}

static void pcflcd_linedisp_unregister(void *data)
{
	struct pcflcd_linedisp *line = data;
	struct pcflcd *lcd = line->lcd;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		line->state = LEAVING;
		lcd->lines[line->y] = (struct pcflcd_line_state) { };
	}

	disable_delayed_work_sync(&line->step);
	linedisp_unregister(&line->core);
}

static int devm_pcflcd_linedisp_add(struct pcflcd *lcd, unsigned int y)
{
	struct pcflcd_linedisp *line = kzalloc(sizeof(*line), GFP_KERNEL);
	int ret;

	if (!line)
		return -ENOMEM;

	line->lcd = lcd;
	line->y = y;
	mutex_init(&line->core_lock);
	INIT_DELAYED_WORK(&line->step, pcflcd_linedisp_step);

	ret = linedisp_register(&line->core, lcd->dev, lcd->glass.lines[y].length,
				&pcflcd_linedisp_ops);
	if (ret) {
		kfree(line);
		return ret;
	}

	line->core.dev.release = pcflcd_linedisp_release;
	timer_shutdown_sync(&line->core.timer);

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->lines[y].map = line->core.map;

	return devm_add_action_or_reset(lcd->dev, pcflcd_linedisp_unregister, line) ?:
	       pcflcd_linedisp_lock_attrs(line);
}

int devm_pcflcd_linedisp_register(struct pcflcd *lcd)
{
	int ret = 0;

	for (unsigned int y = 0; !ret && lcd->glass.digits && y < lcd->glass.n_lines; y++)
		ret = devm_pcflcd_linedisp_add(lcd, y);

	return ret;
}

MODULE_IMPORT_NS("LINEDISP");
