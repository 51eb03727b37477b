/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The front ends: each makes one of the kernel's interfaces into calls of the
 * screen. Each does nothing for a glass that has no use for it.
 */

#ifndef _PCFLCD_FRONTEND_H
#define _PCFLCD_FRONTEND_H

#include <linux/errno.h>
#include <linux/kconfig.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "../screen/screen.h"

struct bin_attribute;
struct fb_info;
struct pcflcd_terminal;

/**
 * struct pcflcd_frontends - a display, as they see it; the device's driver data
 * @dev: the I2C device
 * @glass: its description
 * @screen: what they write to
 * @has_backlight: there is one to switch
 * @fb: the framebuffer, or NULL
 * @terminal: the way in for /dev/lcd, or NULL
 */
struct pcflcd_frontends {
	struct device *dev;
	const struct pcflcd_glass *glass;
	struct pcflcd_screen *screen;
	bool has_backlight;

	struct fb_info *fb;
	struct pcflcd_terminal *terminal;
};

/* The settings in sysfs.c need no call: they are the drivers' dev_groups. */
int devm_pcflcd_content_register(struct pcflcd_frontends *front);
int devm_pcflcd_add_bin_file(struct device *dev, const struct bin_attribute *attr);

#if IS_ENABLED(CONFIG_PCFLCD_CHARLCD)
int devm_pcflcd_terminal_register(struct pcflcd_frontends *front);
int pcflcd_terminal_take(struct pcflcd_frontends *front);
bool pcflcd_terminal_is_owner(const struct pcflcd_frontends *front);
void pcflcd_terminal_home(struct pcflcd_frontends *front);
#else
static inline int devm_pcflcd_terminal_register(struct pcflcd_frontends *front) { return 0; }
static inline int pcflcd_terminal_take(struct pcflcd_frontends *front) { return -ENODEV; }
static inline bool pcflcd_terminal_is_owner(const struct pcflcd_frontends *front) { return false; }
static inline void pcflcd_terminal_home(struct pcflcd_frontends *front) { }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_LINEDISP)
int devm_pcflcd_linedisp_register(struct pcflcd_frontends *front);
#else
static inline int devm_pcflcd_linedisp_register(struct pcflcd_frontends *front) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_LEDS)
int devm_pcflcd_leds_register(struct pcflcd_frontends *front);
#else
static inline int devm_pcflcd_leds_register(struct pcflcd_frontends *front) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_GPIO)
int devm_pcflcd_gpio_register(struct pcflcd_frontends *front);
#else
static inline int devm_pcflcd_gpio_register(struct pcflcd_frontends *front) { return 0; }
#endif

#if IS_ENABLED(CONFIG_PCFLCD_FB)
int devm_pcflcd_fb_register(struct pcflcd_frontends *front);
int pcflcd_fb_show_bank(struct pcflcd_frontends *front, unsigned int bank);
#else
static inline int devm_pcflcd_fb_register(struct pcflcd_frontends *front) { return 0; }

static inline int pcflcd_fb_show_bank(struct pcflcd_frontends *front, unsigned int bank)
{
	return pcflcd_screen_set_shown(front->screen, bank);
}
#endif

#endif /* _PCFLCD_FRONTEND_H */
