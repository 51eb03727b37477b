/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of one display, shared by core.c, flush.c and power.c.
 *
 * Data flows in one direction:
 *
 *	frontend/ -> screen/ -> a frame -> the family (chip.h) -> wire/
 *
 * The front ends (sysfs, /dev/lcd, fbdev and others) write to the screen, a
 * structure that holds what the glass should show. A flush composes a frame from
 * the screen and passes it to the wire, which sends it in the family's encoding.
 * flush.c decides when to flush. glass/ parses the device tree node for all
 * these parts, and text/ lays out characters for the screen.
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
 * struct pcflcd_supply - an optional power supply of the chips
 * @property: name of the supply's device tree property, for messages
 * @regulator: the regulator, or NULL if the chips are wired directly to power
 * @enabled: this driver has enabled the regulator. Other consumers may keep the
 *	regulator on while this is false.
 */
struct pcflcd_supply {
	const char *property;
	struct regulator *regulator;
	bool enabled;
};

/**
 * enum pcflcd_state - whether a display may use the bus
 * @PCFLCD_STOPPED: the display is suspended or not yet started. A flush (a request to update
 *	the chips) succeeds without sending anything. The changes are sent at the next start.
 * @PCFLCD_RUNNING: a flush sends the changes to the chips
 * @PCFLCD_GONE: the display was unbound or shut down, or got no power at resume. A flush
 *	fails with -ESHUTDOWN.
 */
enum pcflcd_state {
	PCFLCD_STOPPED,
	PCFLCD_RUNNING,
	PCFLCD_GONE,
};

/**
 * struct pcflcd - one display
 * @dev: the I2C device
 * @cascade: the chips, and how they drive the glass
 * @glass: the digits, icons and matrix on the glass
 * @front: the state of the front ends (sysfs, /dev/lcd and so on); the driver data of @dev
 * @screen: what the glass should show, as the front ends have set it
 * @sink: the callbacks through which @screen asks for a flush, which sends a frame
 * @vdd: the supply of the chips' logic
 * @vlcd: the supply of the LCD voltage
 * @clk: the chips' external clock, or NULL
 * @clk_enabled: this driver has enabled @clk. The device lock protects this flag, @vdd
 *	and @vlcd.
 * @backlight_gpio: the GPIO line that switches the backlight, or NULL
 * @backlight: the backlight device that is used instead of @backlight_gpio, or NULL
 * @delayed_flush: flushes shortly after a change, so that a burst of changes is sent together
 * @timed_flush: flushes when a blink phase ends, or a refresh or a retry is due
 * @bus_lock_key: the lockdep class of @bus_lock if the chips are used as a GPIO expander
 * @bus_lock: protects all members below it, and so serialises access to the chips. Take
 *	it before any lock of @screen.
 * @wire: sends frames to the chips, and caches their RAM and registers
 * @state: whether a flush may use the bus
 * @backlight_on: the state that was last requested of the backlight
 * @backlight_error: the result of the last request to the backlight. After an error the
 *	backlight may be on or off.
 * @sent: the frame that was last passed to @wire
 * @next: the buffer in which the next frame is composed
 * @sync: how far the chips can be trusted to hold @sent
 * @ever_worked: at least one flush has succeeded. Until then, a failed flush logs nothing,
 *	because the probe reports the failure.
 * @lost: the last attempt to send a frame failed
 * @backoff_ms: the delay before the next retry, or 0 if no retry is needed
 * @retry_at: when the next retry is due, or KTIME_MAX
 * @last_refresh: when all of the RAM and all settings were last sent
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

	struct mutex bus_lock;	/* protects the chips and all members below */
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
	ktime_t last_refresh;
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
