/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display, as core.c, flush.c and power.c see it. Data goes one way:
 *
 *	frontend/ -> screen/ -> a frame -> the family (chip.h) -> wire/
 *
 * glass/ reads the description for all of them, and text/ lays characters out for
 * the screen. flush.c says when a frame goes.
 */

#ifndef _PCFLCD_CORE_H
#define _PCFLCD_CORE_H

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/lockdep_types.h>
#include <linux/mutex_types.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "chip.h"
#include "frontend/frontend.h"
#include "glass/glass.h"
#include "screen/screen.h"
#include "wire/wire.h"

struct backlight_device;
struct clk;
struct gpio_desc;
struct regulator;

/**
 * struct pcflcd_supply - an optional supply
 * @property: names it
 * @regulator: NULL if the chips are simply wired to power
 * @enabled: by us; others may keep it on as well
 */
struct pcflcd_supply {
	const char *property;
	struct regulator *regulator;
	bool enabled;
};

enum pcflcd_state {
	PCFLCD_STOPPED,
	PCFLCD_RUNNING,
	PCFLCD_GONE,
};

/**
 * struct pcflcd - one display
 * @dev: the I2C device
 * @cascade: its chips
 * @glass: its glass
 * @front: its front ends
 * @screen: what they want it to show
 * @sink: how the screen asks for a flush
 * @vdd: the logic's supply
 * @vlcd: the glass's supply
 * @clk: optional clock
 * @clk_enabled: we have enabled it; like the supplies, under the device lock
 * @backlight_gpio: optional
 * @backlight: optional, in its place
 * @delayed_flush: flushes a moment after a change, so that it takes along the next ones
 * @timed_flush: flushes when a blink, a refresh or a retry is due
 * @bus_lock_key: the class of an expander's @bus_lock
 * @bus_lock: protects the rest, and so the bus; taken before the screen's locks
 * @wire: the way to the chips
 * @state: whether it may be used
 * @backlight_on: what the backlight was last set to
 * @backlight_error: how that went; after an error the line may be at either level
 * @sent: the last frame that went out
 * @next: the one being composed
 * @sync: in @sent
 * @ever_worked: a flush has worked; until then a failure is the probe's to report
 * @lost: the last flush failed
 * @backoff_ms: the pause before the next retry
 * @retry_at: its end
 * @refreshed: when everything was last sent
 */
struct pcflcd {
	struct device *dev;
	struct pcflcd_cascade cascade;
	struct pcflcd_glass glass;
	struct pcflcd_frontends front;
	struct pcflcd_screen *screen;
	struct pcflcd_sink sink;
	struct pcflcd_supply vdd;
	struct pcflcd_supply vlcd;
	struct clk *clk;
	bool clk_enabled;
	struct gpio_desc *backlight_gpio;
	struct backlight_device *backlight;
	struct delayed_work delayed_flush;
	struct delayed_work timed_flush;
	struct lock_class_key bus_lock_key;

	struct mutex bus_lock;	/* the chips, and all that we know of them */
	struct pcflcd_wire *wire;
	enum pcflcd_state state;
	bool backlight_on;
	int backlight_error;
	struct pcflcd_frame sent;
	struct pcflcd_frame next;
	enum pcflcd_sync sync;
	bool ever_worked;
	bool lost;
	unsigned int backoff_ms;
	ktime_t retry_at;
	ktime_t refreshed;
};

static inline struct pcflcd *dev_to_pcflcd(const struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct pcflcd, front);
}

static inline bool pcflcd_has_backlight(const struct pcflcd *lcd)
{
	return lcd->backlight_gpio || lcd->backlight;
}

/* power.c */
int pcflcd_power_get(struct pcflcd *lcd);
int pcflcd_power_on(struct pcflcd *lcd);
void pcflcd_power_off(struct pcflcd *lcd);
void pcflcd_set_backlight(struct pcflcd *lcd, bool on);

/* flush.c */
int devm_pcflcd_flush_init(struct pcflcd *lcd);
int pcflcd_start(struct pcflcd *lcd);
void pcflcd_stop(struct pcflcd *lcd, enum pcflcd_state state, bool keep_picture);

#endif /* _PCFLCD_CORE_H */
