// SPDX-License-Identifier: GPL-2.0
/* What a system has around its displays: boot files, modules and the kernel's log. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "system.h"

/* /dev/kmsg refuses a buffer that is smaller than its next record. */
#define MAX_LOG_RECORD	8192

/* The file may be binary. */
static bool file_contains(const char *path, const char *text)
{
	FILE *file = fopen(path, "r");
	bool found = false;
	char *line = NULL;
	size_t size = 0;
	ssize_t length;

	if (!file)
		return false;

	while (!found && (length = getline(&line, &size, file)) > 0)
		found = memmem(line, length, text, strlen(text));

	free(line);
	fclose(file);
	return found;
}

/* Returns a Raspberry Pi's config.txt, or NULL. */
const char *boot_config(void)
{
	if (file_exists("/boot/firmware", "config.txt"))
		return "/boot/firmware/config.txt";

	return file_exists("/boot", "config.txt") ? "/boot/config.txt" : NULL;
}

/* Debian writes it anew for each kernel, and says in it where the user's lines go. */
bool boot_config_is_generated(void)
{
	return file_contains(boot_config(), "raspi-firmware-custom");
}

/* One from "pcflcd map" may have any name, but has our properties. */
static bool overlay_is_ours(const char *name)
{
	char file[PATH_MAX];

	return chip_find(name) || !strncmp(name, "pcflcd-", strlen("pcflcd-")) ||
	       file_contains(make_path(file, "%s/%s.dtbo", boot_overlays(), name), "nxp,mux-rate");
}

/* Gives the first of our overlays that config.txt names, as in "dtoverlay=pcf8576,mux=4". */
bool boot_config_overlay(char name[static NAME_MAX + 1])
{
	FILE *file = fopen(boot_config(), "r");
	char line[LINE_MAX];
	bool found = false;

	if (!file)
		return false;

	while (!found && fgets(line, sizeof(line), file))
		found = sscanf(line, " dtoverlay=%255[^,: \t\r\n]", name) == 1 &&
			overlay_is_ours(name);

	fclose(file);
	return found;
}

/* Returns the folder from which a Raspberry Pi takes its overlays. */
const char *boot_overlays(void)
{
	if (file_exists("/boot/firmware/current", "overlays"))
		return "/boot/firmware/current/overlays";
	if (file_exists("/boot", "overlays") && !file_exists("/boot/firmware", "overlays"))
		return "/boot/overlays";

	return "/boot/firmware/overlays";
}

/* Returns the folder with the overlays and "setup", or NULL if this program is not installed. */
const char *installed_data_dir(void)
{
	static char data[PATH_MAX];
	char self[PATH_MAX], path[PATH_MAX];

	if (!realpath("/proc/self/exe", self))
		return NULL;

	*strrchr(self, '/') = '\0';
	return realpath(make_path(path, "%s/../share/pcflcd", self), data);
}

const char *kernel_release(void)
{
	static char release[NAME_MAX + 1];

	if (!*release)
		read_attribute("/proc/sys/kernel", "osrelease", release, sizeof(release));

	return release;
}

/* As on the 32-bit Raspberry Pi OS, which has no headers for it. */
bool kernel_is_arm64_on_armhf(void)
{
	char machine[16];

	return read_attribute("/proc/sys/kernel", "arch", machine, sizeof(machine)) &&
	       !strcmp(machine, "aarch64") && file_exists("/lib", "ld-linux-armhf.so.3") &&
	       !file_exists("/lib", "ld-linux-aarch64.so.1");
}

bool kernel_has_headers(void)
{
	char dir[PATH_MAX];

	return file_exists(make_path(dir, "/lib/modules/%s", kernel_release()), "build/Makefile");
}

/*
 * Gives the last thing that was logged of a device, or an empty string. Returns
 * false if the log is not ours to read.
 */
bool kernel_log_last(const char *device, char *message, size_t size)
{
	char record[MAX_LOG_RECORD + 1], prefix[PATH_MAX];
	ssize_t length;
	int fd;

	fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	if (fd < 0)
		return false;

	*message = '\0';
	make_path(prefix, " %s: ", device);
	/* EPIPE: the log has overtaken us. */
	while ((length = read(fd, record, MAX_LOG_RECORD)) > 0 || (length && errno == EPIPE)) {
		const char *text;

		record[length > 0 ? length : 0] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);
		/* The driver core follows the reason with a bare error number. */
		if (text && !(*message && strstr(text, ": probe with driver ")))
			snprintf(message, size, "%s", text + strlen(prefix));
	}

	close(fd);
	return true;
}

/* For the running kernel. @name is that of its file. */
bool module_is_installed(const char *name)
{
	char list[PATH_MAX], file[PATH_MAX];

	return file_contains(make_path(list, "/lib/modules/%s/modules.dep", kernel_release()),
			     make_path(file, "%s.ko", name));
}

/* It is loaded, and older than this program. @name is as sysfs has it. */
bool module_is_outdated(const char *name)
{
	char dir[PATH_MAX], value[32];

	make_path(dir, "%s/module/%s", sysfs_root(), name);
	if (read_attribute(dir, "version", value, sizeof(value)))
		return strverscmp(value, PCFLCD_VERSION) < 0;

	/* 0.1.0 has no version. Nor has a part of the kernel, but that does not taint it. */
	return read_attribute(dir, "taint", value, sizeof(value)) && strchr(value, 'O');
}
