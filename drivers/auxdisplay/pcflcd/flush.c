// SPDX-License-Identifier: GPL-2.0
/*
 * Brings the chips in step with the wanted state: now, soon, when a blink or a
 * refresh is due, and again after a failure. There is no queue, only the newest
 * state, so a writer cannot get ahead of the bus.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/dev_printk.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "internal.h"

/* charlcd does not say when a write ends. */
#define PCFLCD_GATHER_MS	10

#define PCFLCD_MIN_BACKOFF_MS	25U
/* Timers this long may be an eighth late, and 2 s is the promise. */
#define PCFLCD_MAX_BACKOFF_MS	1600U

static void pcflcd_note_outcome(struct pcflcd *lcd, int error)
{
	if (error && !lcd->lost && lcd->was_up)
		dev_err(lcd->dev, "display lost (%pe); trying again in the background\n",
			ERR_PTR(error));
	else if (!error && lcd->lost)
		dev_info(lcd->dev, "display is back\n");
	lcd->lost = error;
	lcd->was_up |= !error;

	if (lcd->trust == PCFLCD_IN_STEP) {
		lcd->backoff_ms = 0;
		lcd->retry_at = KTIME_MAX;
		return;
	}

	lcd->backoff_ms = clamp(2 * lcd->backoff_ms, PCFLCD_MIN_BACKOFF_MS, PCFLCD_MAX_BACKOFF_MS);
	lcd->retry_at = ktime_add_ms(ktime_get(), lcd->backoff_ms);
}

static ktime_t pcflcd_refresh_at(const struct pcflcd *lcd, const struct pcflcd_settings *settings)
{
	if (!settings->refresh_ms)
		return KTIME_MAX;

	return ktime_add_ms(lcd->refreshed, settings->refresh_ms);
}

static void pcflcd_tick_at(struct pcflcd *lcd, ktime_t when)
{
	s64 ms;

	if (when == KTIME_MAX) {
		cancel_delayed_work(&lcd->tick);
		return;
	}

	ms = clamp_t(s64, ktime_ms_delta(when, ktime_get()) + 1, 1, INT_MAX);
	mod_delayed_work(system_long_wq, &lcd->tick, msecs_to_jiffies(ms));
}

/* If it is not @urgent, a lost display is left to the next retry. */
static int pcflcd_flush_locked(struct pcflcd *lcd, bool urgent)
{
	struct pcflcd_settings settings;
	ktime_t now = ktime_get(), due;
	bool sends_all;
	int ret;

	lockdep_assert_held(&lcd->bus_lock);

	/* A stopped display gets it all when it starts. */
	if (lcd->state != PCFLCD_RUNNING)
		return lcd->state == PCFLCD_GONE ? -ESHUTDOWN : 0;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		settings = lcd->settings;

	pcflcd_set_backlight(lcd, settings.backlight && !settings.asleep);

	if (lcd->lost && !urgent && ktime_before(now, lcd->retry_at)) {
		pcflcd_tick_at(lcd, lcd->retry_at);
		return 0;
	}

	if (lcd->trust == PCFLCD_IN_STEP && !ktime_before(now, pcflcd_refresh_at(lcd, &settings)))
		lcd->trust = PCFLCD_STALE;
	sends_all = lcd->trust != PCFLCD_IN_STEP;

	due = pcflcd_compose(lcd, &settings, now);
	ret = pcflcd_wire_send(lcd->wire, &lcd->sent, &lcd->next, &lcd->trust);
	swap(lcd->sent, lcd->next);
	if (settings.asleep)
		return ret;

	if (sends_all)
		lcd->refreshed = ktime_get();
	pcflcd_note_outcome(lcd, ret);

	due = min(due, pcflcd_refresh_at(lcd, &settings));
	if (lcd->backlight_error)
		due = min(due, ktime_add_ms(now, PCFLCD_MAX_BACKOFF_MS));
	pcflcd_tick_at(lcd, ret ? lcd->retry_at : min(due, lcd->retry_at));

	return ret;
}

/* Returns when the chips have the wanted state, or with the bus's error. */
int pcflcd_flush(struct pcflcd *lcd)
{
	guard(mutex)(&lcd->bus_lock);

	return pcflcd_flush_locked(lcd, true);
}

/* The same, for a caller that also wants to know of the backlight's error. */
int pcflcd_flush_backlight(struct pcflcd *lcd)
{
	guard(mutex)(&lcd->bus_lock);

	return pcflcd_flush_locked(lcd, true) ?: lcd->backlight_error;
}

/* Safe in any context. */
void pcflcd_flush_soon(struct pcflcd *lcd)
{
	queue_delayed_work(system_long_wq, &lcd->gather, msecs_to_jiffies(PCFLCD_GATHER_MS));
}

static void pcflcd_gather_work(struct work_struct *work)
{
	struct pcflcd *lcd = container_of(work, struct pcflcd, gather.work);

	guard(mutex)(&lcd->bus_lock);
	pcflcd_flush_locked(lcd, false);
}

static void pcflcd_tick_work(struct work_struct *work)
{
	struct pcflcd *lcd = container_of(work, struct pcflcd, tick.work);

	guard(mutex)(&lcd->bus_lock);

	/* Do not show half a write. That flush will set the next tick. */
	if (!delayed_work_pending(&lcd->gather))
		pcflcd_flush_locked(lcd, false);
}

void pcflcd_flush_init(struct pcflcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->gather, pcflcd_gather_work);
	INIT_DELAYED_WORK(&lcd->tick, pcflcd_tick_work);
}

/* Gives chips that have power their whole state, and keeps them in step, even after an error. */
int pcflcd_start(struct pcflcd *lcd)
{
	guard(mutex)(&lcd->bus_lock);

	scoped_guard(spinlock_irqsave, &lcd->lock)
		lcd->settings.asleep = false;
	lcd->state = PCFLCD_RUNNING;
	lcd->trust = PCFLCD_UNKNOWN;

	return pcflcd_flush_locked(lcd, true);
}

/* Blanks the glass and leaves the bus alone, until the next start or for good. */
void pcflcd_stop(struct pcflcd *lcd, enum pcflcd_state state)
{
	scoped_guard(mutex, &lcd->bus_lock) {
		scoped_guard(spinlock_irqsave, &lcd->lock)
			lcd->settings.asleep = true;

		/* This is the last chance, so after a failure try the one command that counts. */
		if (lcd->state == PCFLCD_RUNNING && pcflcd_flush_locked(lcd, true))
			pcflcd_wire_darken(lcd->wire);
		lcd->state = state;
	}

	cancel_delayed_work_sync(&lcd->tick);
	if (state == PCFLCD_GONE)
		disable_delayed_work_sync(&lcd->gather);
}
