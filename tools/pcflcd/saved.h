/* SPDX-License-Identifier: GPL-2.0 */
/* The files in which "pcflcd attach --save" keeps a display for its I2C adapter. */
#ifndef PCFLCD_SAVED_H
#define PCFLCD_SAVED_H

#include "util.h"

/* The udev rule and the scripts that uninstall name this folder too. */
#define SAVED_FOLDER	"/etc/pcflcd"

char *saved_path(char *path, unsigned int bus, unsigned int address);
void saved_find(glob_t *files);
bool any_saved(void);
int saved_bus(const char *path);
void saved_require_unique(unsigned int bus);

#endif
