// SPDX-License-Identifier: GPL-2.0
/* The LED trigger "pcflcd-test", which toggles from a timer with interrupts off. */

#include <linux/jiffies.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/timer.h>

#define STEP_MS	40

static struct led_trigger trigger = { .name = "pcflcd-test" };
static struct timer_list timer;

static void toggle(struct timer_list *timer)
{
	static bool on;

	on = !on;
	led_trigger_event(&trigger, on ? LED_FULL : LED_OFF);
	mod_timer(timer, jiffies + msecs_to_jiffies(STEP_MS));
}

static int __init test_trigger_init(void)
{
	int ret;

	ret = led_trigger_register(&trigger);
	if (ret)
		return ret;

	timer_setup(&timer, toggle, TIMER_IRQSAFE);
	mod_timer(&timer, jiffies);
	return 0;
}
module_init(test_trigger_init);

static void __exit test_trigger_exit(void)
{
	timer_shutdown_sync(&timer);
	led_trigger_unregister(&trigger);
}
module_exit(test_trigger_exit);

MODULE_DESCRIPTION("LED trigger in atomic context, for the pcflcd tests");
MODULE_LICENSE("GPL");
