// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when to flush, that is, to compose a frame from the screen and send it.
 *
 * A flush happens at once or after a short delay when a front end commits a change.
 * A timer also flushes for software blinking, for the periodic refresh, and to retry
 * after a failure. Frames are not queued. Each flush sends the newest state, so a
 * fast writer cannot build up a backlog on a slow bus.
 */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "core.h"

/* charlcd does not signal the end of a write, so wait this long for the rest of the text. */
#define PCFLCD_FLUSH_DELAY_MS	10

#define PCFLCD_MIN_BACKOFF_MS	25U
/* This keeps retries under 2 s apart, even though the timer may fire 12.5% late. */
#define PCFLCD_MAX_BACKOFF_MS	1600U

/*
 * Log when the chips stop answering or answer again, and set the time of the
 * next retry. A frame that got through only after a transfer was repeated needs
 * a retry too, because the chips may have been reset.
 */
static void pcflcd_record_result(struct pcflcd *lcd, int error)
{
	if (error) {
		if (!lcd->lost && lcd->ever_worked)
			dev_err(lcd->dev, "display lost (%pe); trying again in the background\n",
				ERR_PTR(error));
	} else {
		if (lcd->lost)
			dev_info(lcd->dev, "display is back\n");
		lcd->ever_worked = true;
	}
	lcd->lost = error;

	if (lcd->sync == PCFLCD_SYNC_OK) {
		lcd->backoff_ms = 0;
		lcd->retry_at = KTIME_MAX;
		return;
	}

	lcd->backoff_ms = clamp(2 * lcd->backoff_ms, PCFLCD_MIN_BACKOFF_MS, PCFLCD_MAX_BACKOFF_MS);
	lcd->retry_at = ktime_add_ms(ktime_get(), lcd->backoff_ms);
}

static ktime_t pcflcd_next_refresh(const struct pcflcd *lcd, const struct pcflcd_settings *settings)
{
	if (!settings->refresh_ms)
		return KTIME_MAX;

	return ktime_add_ms(lcd->last_refresh, settings->refresh_ms);
}

/* Set the timer to flush at @when, or cancel the timer if @when is KTIME_MAX. */
static void pcflcd_schedule_flush(struct pcflcd *lcd, ktime_t when)
{
	s64 ms;

	if (when == KTIME_MAX) {
		cancel_delayed_work(&lcd->timed_flush);
		return;
	}

	ms = clamp_t(s64, ktime_ms_delta(when, ktime_get()) + 1, 1, INT_MAX);
	mod_delayed_work(system_long_wq, &lcd->timed_flush, msecs_to_jiffies(ms));
}

/*
 * Compose a frame and send it. Return 0 or the error of the I2C adapter. Set
 * @next_flush to the time when software blinking next changes the frame, or to KTIME_MAX.
 */
static int pcflcd_send_frame(struct pcflcd *lcd, const struct pcflcd_settings *settings,
			     ktime_t *next_flush)
{
	bool sends_all = lcd->sync != PCFLCD_SYNC_OK;
	int ret;

	*next_flush = pcflcd_screen_compose(lcd->screen, settings, ktime_get(), &lcd->next);
	ret = pcflcd_wire_send(lcd->wire, &lcd->sent, &lcd->next, &lcd->sync);
	swap(lcd->sent, lcd->next);
	if (sends_all)
		lcd->last_refresh = ktime_get();

	return ret;
}

/*
 * Send the current state to the backlight and the chips, and set the timer for
 * the next update. If the last frame failed and its retry is not yet due, send
 * nothing to the chips and return 0, unless @ignore_backoff is set.
 */
static int pcflcd_flush_locked(struct pcflcd *lcd, bool ignore_backoff)
{
	struct pcflcd_settings settings = pcflcd_screen_get_settings(lcd->screen);
	ktime_t now = ktime_get(), next_flush;
	int ret;

	lockdep_assert_held(&lcd->bus_lock);

	/* Succeed while stopped, because pcflcd_start() will send the whole state. */
	if (lcd->state != PCFLCD_RUNNING)
		return lcd->state == PCFLCD_GONE ? -ESHUTDOWN : 0;

	pcflcd_set_backlight(lcd, settings.on[PCFLCD_BACKLIGHT]);

	if (lcd->lost && !ignore_backoff && ktime_before(now, lcd->retry_at)) {
		pcflcd_schedule_flush(lcd, lcd->retry_at);
		return 0;
	}

	if (lcd->sync == PCFLCD_SYNC_OK && !ktime_before(now, pcflcd_next_refresh(lcd, &settings)))
		lcd->sync = PCFLCD_SYNC_REFRESH;

	ret = pcflcd_send_frame(lcd, &settings, &next_flush);
	pcflcd_record_result(lcd, ret);

	next_flush = min(next_flush, pcflcd_next_refresh(lcd, &settings));
	/* Retry a backlight that could not be switched, even if the chips need nothing. */
	if (lcd->backlight_error)
		next_flush = min(next_flush, ktime_add_ms(now, PCFLCD_MAX_BACKOFF_MS));
	pcflcd_schedule_flush(lcd, ret ? lcd->retry_at : min(next_flush, lcd->retry_at));

	return ret;
}

/* Send the changes at once. If @backlight is set, also return any error of the backlight. */
static int pcflcd_commit(struct pcflcd_sink *sink, bool backlight)
{
	struct pcflcd *lcd = container_of(sink, struct pcflcd, sink);
	int ret;

	guard(mutex)(&lcd->bus_lock);

	ret = pcflcd_flush_locked(lcd, true);
	if (ret)
		return ret;

	return backlight ? lcd->backlight_error : 0;
}

static void pcflcd_commit_soon(struct pcflcd_sink *sink)
{
	struct pcflcd *lcd = container_of(sink, struct pcflcd, sink);

	queue_delayed_work(system_long_wq, &lcd->delayed_flush,
			   msecs_to_jiffies(PCFLCD_FLUSH_DELAY_MS));
}

static void pcflcd_delayed_flush_work(struct work_struct *work)
{
	struct pcflcd *lcd = container_of(work, struct pcflcd, delayed_flush.work);

	guard(mutex)(&lcd->bus_lock);
	pcflcd_flush_locked(lcd, false);
}

static void pcflcd_timed_flush_work(struct work_struct *work)
{
	struct pcflcd *lcd = container_of(work, struct pcflcd, timed_flush.work);

	guard(mutex)(&lcd->bus_lock);

	/*
	 * While delayed_flush is pending, user space may be in the middle of a write,
	 * and half a text must not be shown. delayed_flush will set this timer again.
	 */
	if (!delayed_work_pending(&lcd->delayed_flush))
		pcflcd_flush_locked(lcd, false);
}

static void pcflcd_unregister_key_action(void *key)
{
	lockdep_unregister_key(key);
}

/*
 * If the device is a PCF8577C that is used as a GPIO expander, give its bus_lock
 * a lockdep class of its own. One of its GPIO lines may switch the backlight or
 * the I2C mux of another pcflcd device. The expander's bus_lock is then taken
 * while the other device's bus_lock is held, which lockdep would report as
 * recursion if both locks had the same class.
 */
static int devm_pcflcd_set_lock_class(struct pcflcd *lcd)
{
	if (!lcd->cascade.expander)
		return 0;

	lockdep_register_key(&lcd->bus_lock_key);
	lockdep_set_class(&lcd->bus_lock, &lcd->bus_lock_key);

	return devm_add_action_or_reset(lcd->dev, pcflcd_unregister_key_action, &lcd->bus_lock_key);
}

/*
 * Allocate the frames lcd->sent and lcd->next, and set up the lock, the work
 * items and the callbacks in lcd->sink. lcd->wire must already exist. Nothing is
 * sent until pcflcd_start().
 */
int devm_pcflcd_flush_init(struct pcflcd *lcd)
{
	unsigned int banks = pcflcd_wire_caps(lcd->wire)->banks;
	size_t longs = BITS_TO_LONGS(lcd->glass.n_elements);
	unsigned long *bits = devm_kcalloc(lcd->dev, 2 * banks * longs, sizeof(*bits), GFP_KERNEL);
	int ret;

	if (!bits)
		return -ENOMEM;

	for (unsigned int i = 0; i < banks; i++) {
		lcd->sent.banks[i] = bits + i * longs;
		lcd->next.banks[i] = bits + (banks + i) * longs;
	}

	lcd->sink.commit = pcflcd_commit;
	lcd->sink.commit_soon = pcflcd_commit_soon;
	INIT_DELAYED_WORK(&lcd->delayed_flush, pcflcd_delayed_flush_work);
	INIT_DELAYED_WORK(&lcd->timed_flush, pcflcd_timed_flush_work);

	ret = devm_mutex_init(lcd->dev, &lcd->bus_lock);
	if (ret)
		return ret;

	return devm_pcflcd_set_lock_class(lcd);
}

/*
 * Send the whole state to the chips, which must have power, and allow further
 * updates. Return the result of sending. After an error the display is still
 * started, and is retried in the background.
 */
int pcflcd_start(struct pcflcd *lcd)
{
	guard(mutex)(&lcd->bus_lock);

	lcd->state = PCFLCD_RUNNING;
	lcd->sync = PCFLCD_SYNC_UNKNOWN;

	return pcflcd_flush_locked(lcd, true);
}

/*
 * Send the last frame before the display stops. Unless @keep_picture is set,
 * turn off the backlight and blank the glass.
 */
static void pcflcd_send_final_frame(struct pcflcd *lcd, bool keep_picture)
{
	struct pcflcd_settings settings = pcflcd_screen_get_settings(lcd->screen);
	ktime_t next_flush;

	/*
	 * Software blinking must not leave the glass dark. The picture stays visible
	 * until blink_start, so move that time far ahead. Hide the blinking cursor too.
	 */
	settings.blink_start = ktime_add_ms(ktime_get(), INT_MAX);
	settings.on[PCFLCD_CURSOR_BLOCK] = false;

	/* Do not blank a PCF8577C that is used as a GPIO expander. Other devices rely on it. */
	if (!keep_picture && !lcd->cascade.expander)
		settings.status = PCFLCD_STATUS_OFF;
	pcflcd_set_backlight(lcd, keep_picture && settings.on[PCFLCD_BACKLIGHT]);

	/*
	 * No retry will follow, so if the frame fails, at least try to turn the glass
	 * off, even with @keep_picture. The call does nothing on a PCF8577C, which has
	 * no such command, so GPIO lines keep their levels.
	 */
	if (pcflcd_send_frame(lcd, &settings, &next_flush))
		pcflcd_wire_display_off(lcd->wire);
}

/*
 * Stop using the bus until the next pcflcd_start(), and enter @state, which is
 * PCFLCD_STOPPED or PCFLCD_GONE. A running display first gets a final frame, which
 * blanks the glass or, with @keep_picture, shows the newest picture.
 */
void pcflcd_stop(struct pcflcd *lcd, enum pcflcd_state state, bool keep_picture)
{
	scoped_guard(mutex, &lcd->bus_lock) {
		if (lcd->state == PCFLCD_RUNNING)
			pcflcd_send_final_frame(lcd, keep_picture);
		lcd->state = state;
	}

	cancel_delayed_work_sync(&lcd->timed_flush);
	if (state == PCFLCD_GONE)
		disable_delayed_work_sync(&lcd->delayed_flush);
}
