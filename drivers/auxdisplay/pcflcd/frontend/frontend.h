/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The front ends. Each implements one kernel interface, such as fbdev or the LED
 * class, by calling the functions of screen.h.
 *
 * Each devm_pcflcd_*_register() function returns 0 or a negative error code. If the
 * glass has nothing for that front end to drive, the function registers nothing
 * and returns 0.
 */

#ifndef _PCFLCD_FRONTEND_H
#define _PCFLCD_FRONTEND_H

#include <linux/errno.h>
#include <linux/kconfig.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "../screen/screen.h"

struct attribute_group;
struct bin_attribute;
struct fb_info;
struct pcflcd_terminal;

/**
 * struct pcflcd_frontends - the parts of a display that the front ends use
 * @dev: the I2C device, whose driver data points to this structure
 * @glass: the layout of the glass, read from the device tree
 * @screen: what the glass should show; the front ends write to it
 * @has_backlight: the display has a backlight that the driver can switch
 * @has_contrast: the chips can set the contrast
 * @fb: the framebuffer, or NULL
 * @terminal: the display's connection to /dev/lcd, or NULL
 */
struct pcflcd_frontends {
	struct device *dev;
	const struct pcflcd_glass *glass;
	struct pcflcd_screen *screen;
	bool has_backlight;
	bool has_contrast;

	struct fb_info *fb;
	struct pcflcd_terminal *terminal;
};

/* The driver core creates the files of sysfs.c and sysfs-lines.c from dev_groups. */
extern const struct attribute_group pcflcd_lines_group;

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
