/* SPDX-License-Identifier: GPL-2.0 */
/* Inspect the parts of the system that a display depends on: boot files, kernel and modules. */
#ifndef PCFLCD_SYSTEM_H
#define PCFLCD_SYSTEM_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

/* On Ubuntu, an overlay survives a kernel update only if this folder has a copy of it. */
#define FLASH_KERNEL_OVERLAYS	"/etc/flash-kernel/dtbs/overlays"

/* /dev/kmsg refuses a buffer that is smaller than its next record. */
#define MAX_LOG_RECORD	8192

struct log_line {
	unsigned long long time_us;
	bool from_kernel;	/* programs can write to the log too */
	const char *text;	/* points into @record */
	char record[MAX_LOG_RECORD + 1];
};

const char *boot_config(void);
bool boot_config_is_generated(void);
bool boot_config_overlay(char description[static NAME_MAX + 1]);
const char *boot_overlays(void);

const char *installed_data_dir(void);
const char *data_dir(void);

const char *kernel_release(void);
bool kernel_is_arm64_on_armhf(void);
bool kernel_has_headers(void);
int kernel_log_open(int whence);
bool kernel_log_read(int log, struct log_line *line);
void kernel_log_last(int log, const char *device, char *message, size_t size);

bool module_load(const char *name);
bool module_is_installed(const char *name);
bool module_is_outdated(const char *name);

#endif
