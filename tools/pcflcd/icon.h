/* SPDX-License-Identifier: GPL-2.0 */
/* The name of an icon, and its LED in sysfs. */
#ifndef PCFLCD_ICON_H
#define PCFLCD_ICON_H

#include "display.h"

char *icon_name(char *name, size_t size, const struct pcflcd_icon *icon);
char *icon_led(char *dir, const struct display *display, const struct pcflcd_icon *icon);

#endif
