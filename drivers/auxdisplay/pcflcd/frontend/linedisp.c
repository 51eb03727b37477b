// SPDX-License-Identifier: GPL-2.0
/* Provides a linedisp device for each line of digits, and scrolls messages that are too long. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "frontend.h"
#include "linedisp-faults.h"

/**
 * struct pcflcd_linedisp - the linedisp device of one line of digits
 * @safe: the device; its release frees this structure, and its lock protects
 *	  @message and @scrolling
 * @screen: what the glass should show
 * @y: the number of the line, from 0
 * @scroll_work: scrolls the message by one step
 * @message: the text, which points into line-display's buffer, and the scroll offset
 * @scrolling: the message is too long for the line. The flag is cleared when a scroll step
 *	       finds that another interface, such as /dev/lcd, has overwritten the line.
 */
struct pcflcd_linedisp {
	struct pcflcd_safe_linedisp safe;
	struct pcflcd_screen *screen;
	unsigned int y;
	struct delayed_work scroll_work;
	struct pcflcd_message message;
	bool scrolling;
};

/* Schedule the next scroll step, or cancel it if the message should stand still. */
static void pcflcd_linedisp_schedule_step(struct pcflcd_linedisp *line)
{
	if (line->scrolling && line->safe.core.scroll_rate)
		mod_delayed_work(system_long_wq, &line->scroll_work, line->safe.core.scroll_rate);
	else
		cancel_delayed_work(&line->scroll_work);
}

static void pcflcd_linedisp_step(struct work_struct *work)
{
	struct pcflcd_linedisp *line = container_of(work, struct pcflcd_linedisp, scroll_work.work);

	guard(mutex)(&line->safe.lock);

	if (!line->safe.core.scroll_rate)
		return;

	line->scrolling = pcflcd_screen_step_message(line->screen, line->y, &line->message);
	if (line->scrolling)
		pcflcd_screen_commit_soon(line->screen);
	pcflcd_linedisp_schedule_step(line);
}

static void pcflcd_linedisp_show_message(struct pcflcd_linedisp *line)
{
	const char *bytes = line->safe.core.message;
	size_t len = bytes ? line->safe.core.message_len : 0;

	/* line-display strips a trailing LF, but leaves the CR of a CR LF. */
	if (len && bytes[len - 1] == '\r')
		len--;

	line->message = (struct pcflcd_message) { bytes, len };
	line->scrolling = pcflcd_screen_start_message(line->screen, line->y, &line->message,
						      !line->safe.core.scroll_rate);
	pcflcd_screen_commit_soon(line->screen);
}

/* Show a new message, or apply a new scroll rate. A rate of 0 pauses the scrolling. */
static void pcflcd_linedisp_stored(struct pcflcd_safe_linedisp *safe,
				   enum pcflcd_linedisp_attr which)
{
	struct pcflcd_linedisp *line = container_of(safe, struct pcflcd_linedisp, safe);

	if (which == PCFLCD_LINEDISP_MESSAGE) {
		pcflcd_linedisp_show_message(line);
	} else if (line->scrolling && !safe->core.scroll_rate) {
		pcflcd_screen_pause_message(line->screen, line->y, &line->message);
		pcflcd_screen_commit_soon(line->screen);
	}
	pcflcd_linedisp_schedule_step(line);
}

static void pcflcd_linedisp_release(struct pcflcd_safe_linedisp *safe)
{
	kfree(container_of(safe, struct pcflcd_linedisp, safe));
}

static const struct pcflcd_safe_linedisp_ops pcflcd_linedisp_ops = {
	.stored = pcflcd_linedisp_stored,
	.release = pcflcd_linedisp_release,
};

/* Choose the 14-segment character map if any digit of line @y has more than 7 segments. */
static enum linedisp_map_type pcflcd_linedisp_map_type(const struct pcflcd_glass *glass,
						       unsigned int y)
{
	for (unsigned int x = 0; x < glass->lines[y].length; x++)
		if (pcflcd_digit_at(glass, x, y)->n_segments > 7)
			return LINEDISP_MAP_SEG14;

	return LINEDISP_MAP_SEG7;
}

static struct pcflcd_segment_map pcflcd_linedisp_map(const struct linedisp_map *map)
{
	if (map->type == LINEDISP_MAP_SEG7)
		return (struct pcflcd_segment_map) { .seg7 = &map->map.seg7 };

	return (struct pcflcd_segment_map) { .seg14 = &map->map.seg14 };
}

static void pcflcd_linedisp_unregister(void *data)
{
	struct pcflcd_linedisp *line = data;

	pcflcd_screen_set_map(line->screen, line->y, (struct pcflcd_segment_map) { });
	disable_delayed_work_sync(&line->scroll_work);
	linedisp_unregister(&line->safe.core);
}

static int devm_pcflcd_linedisp_add(struct pcflcd_frontends *front, unsigned int y)
{
	struct pcflcd_linedisp *line = kzalloc(sizeof(*line), GFP_KERNEL);
	int ret;

	if (!line)
		return -ENOMEM;

	line->screen = front->screen;
	line->y = y;
	INIT_DELAYED_WORK(&line->scroll_work, pcflcd_linedisp_step);

	ret = pcflcd_safe_linedisp_register(&line->safe, front->dev, front->glass->lines[y].length,
					    pcflcd_linedisp_map_type(front->glass, y),
					    &pcflcd_linedisp_ops);
	if (ret) {
		kfree(line);
		return ret;
	}

	pcflcd_screen_set_map(line->screen, y, pcflcd_linedisp_map(line->safe.core.map));

	ret = devm_add_action_or_reset(front->dev, pcflcd_linedisp_unregister, line);
	if (ret)
		return ret;

	return pcflcd_safe_linedisp_start(&line->safe);
}

/* Register a linedisp device for each line, if the glass has digits. */
int devm_pcflcd_linedisp_register(struct pcflcd_frontends *front)
{
	int ret;

	if (!front->glass->digits)
		return 0;

	for (unsigned int y = 0; y < front->glass->n_lines; y++) {
		ret = devm_pcflcd_linedisp_add(front, y);
		if (ret)
			return ret;
	}

	return 0;
}

MODULE_IMPORT_NS("LINEDISP");
