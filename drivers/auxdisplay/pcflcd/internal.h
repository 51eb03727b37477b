/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the core share, and the chip drivers do not need. */

#ifndef _PCFLCD_INTERNAL_H
#define _PCFLCD_INTERNAL_H

#include <linux/errno.h>
#include <linux/kconfig.h>
#include <linux/types.h>

#include "core.h"

static inline size_t pcflcd_bank_pixel_bytes(const struct pcflcd *lcd)
{
	return lcd->glass.matrix.pitch * lcd->glass.matrix.height;
}

static inline unsigned int pcflcd_draw_index(const struct pcflcd_settings *settings)
{
	return settings->draw == PCFLCD_DRAW_SHOWN ? settings->shown : settings->draw;
}

/* The bank that takes writes. Needs @lcd->lock. */
static inline struct pcflcd_bank *pcflcd_draw_bank(struct pcflcd *lcd)
{
	return &lcd->banks[pcflcd_draw_index(&lcd->settings)];
}

void pcflcd_put(struct pcflcd *lcd);

int pcflcd_power_get(struct pcflcd *lcd);
int pcflcd_power_on(struct pcflcd *lcd);
void pcflcd_power_off(struct pcflcd *lcd);
void pcflcd_set_backlight(struct pcflcd *lcd, bool on);

ktime_t pcflcd_compose(struct pcflcd *lcd, const struct pcflcd_settings *settings, ktime_t now);

void pcflcd_flush_init(struct pcflcd *lcd);
int pcflcd_start(struct pcflcd *lcd);
void pcflcd_stop(struct pcflcd *lcd, enum pcflcd_state state);
int pcflcd_flush(struct pcflcd *lcd);
int pcflcd_flush_backlight(struct pcflcd *lcd);
void pcflcd_flush_soon(struct pcflcd *lcd);

/* The front ends. Each does nothing for a glass that has no use for it. */
int devm_pcflcd_content_register(struct pcflcd *lcd);

#if IS_ENABLED(CONFIG_PCFLCD_CHARLCD)
int devm_pcflcd_terminal_register(struct pcflcd *lcd);
int pcflcd_terminal_take(struct pcflcd *lcd);
#else
static inline int devm_pcflcd_terminal_register(struct pcflcd *lcd) { return 0; }
static inline int pcflcd_terminal_take(struct pcflcd *lcd) { return -ENODEV; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_LINEDISP)
int devm_pcflcd_linedisp_register(struct pcflcd *lcd);
#else
static inline int devm_pcflcd_linedisp_register(struct pcflcd *lcd) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_LEDS)
int devm_pcflcd_leds_register(struct pcflcd *lcd);
#else
static inline int devm_pcflcd_leds_register(struct pcflcd *lcd) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_GPIO)
int devm_pcflcd_gpio_register(struct pcflcd *lcd);
#else
static inline int devm_pcflcd_gpio_register(struct pcflcd *lcd) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_FB)
int devm_pcflcd_fb_register(struct pcflcd *lcd);
void pcflcd_fb_follow_bank(struct pcflcd *lcd);
#else
static inline int devm_pcflcd_fb_register(struct pcflcd *lcd) { return 0; }
static inline void pcflcd_fb_follow_bank(struct pcflcd *lcd) { }
#endif

#endif /* _PCFLCD_INTERNAL_H */
