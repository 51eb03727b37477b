// SPDX-License-Identifier: GPL-2.0
/* Inspect the parts of the system that a display depends on: boot files, kernel and modules. */
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <syslog.h>
#include <unistd.h>

#include "display.h"
#include "system.h"

/* Return the path of a Raspberry Pi's config.txt, or NULL if there is none. */
const char *boot_config(void)
{
	if (file_exists("/boot/firmware", "config.txt"))
		return "/boot/firmware/config.txt";

	return file_exists("/boot", "config.txt") ? "/boot/config.txt" : NULL;
}

/*
 * Return true if config.txt is rewritten at each kernel update, as on Debian. A comment in
 * the file then says that the user's lines belong in /etc/default/raspi-firmware-custom.
 */
bool boot_config_is_generated(void)
{
	return file_contains(boot_config(), "raspi-firmware-custom");
}

/*
 * Return true if @name is an overlay for pcflcd. Ours are named after a chip or "pcflcd-*".
 * But one from "pcflcd map" can have any name, so also look for the property nxp,mux-rate.
 */
static bool overlay_is_ours(const char *name)
{
	char file[PATH_MAX];

	return chip_find(name) || !strncmp(name, "pcflcd-", strlen("pcflcd-")) ||
	       file_contains(make_path(file, "%s/%s.dtbo", boot_overlays(), name), "nxp,mux-rate");
}

/*
 * Store in @description what follows "dtoverlay=" in the first line of config.txt that loads a
 * pcflcd overlay, such as "pcf8576,mux=4". Return false if there is no such line.
 */
bool boot_config_overlay(char description[static NAME_MAX + 1])
{
	FILE *file = boot_config() ? fopen(boot_config(), "r") : NULL;
	char line[LINE_MAX], name[NAME_MAX + 1];
	bool found = false;

	if (!file)
		return false;

	while (!found && fgets(line, sizeof(line), file))
		found = sscanf(line, " dtoverlay=%255[^\r\n]", description) == 1 &&
			sscanf(description, "%255[^,: \t]", name) == 1 && overlay_is_ours(name);

	fclose(file);
	return found;
}

/* Return the folder from which a Raspberry Pi takes its overlays. */
const char *boot_overlays(void)
{
	if (file_exists("/boot/firmware/current", "overlays"))
		return "/boot/firmware/current/overlays";
	if (file_exists("/boot", "overlays") && !file_exists("/boot/firmware", "overlays"))
		return "/boot/overlays";

	return "/boot/firmware/overlays";
}

/* Store in @folder the path that is @relative to this program's folder. Return it, or NULL. */
static const char *find_near_program(char *folder, const char *relative)
{
	char self[PATH_MAX], path[PATH_MAX];

	if (!realpath("/proc/self/exe", self))
		return NULL;

	*strrchr(self, '/') = '\0';
	return realpath(make_path(path, "%s/%s", self, relative), folder);
}

/* Return the folder with our overlays and the "setup" script, or NULL if they are not installed. */
const char *installed_data_dir(void)
{
	static char folder[PATH_MAX];

	return find_near_program(folder, "../share/pcflcd");
}

/* Return the folder that has our "overlays", also for a program that runs in the source tree. */
const char *data_dir(void)
{
	static char folder[PATH_MAX];

	if (installed_data_dir())
		return installed_data_dir();

	return find_near_program(folder, "../../dt-bindings") ? folder : "/usr/share/pcflcd";
}

const char *kernel_release(void)
{
	static char release[NAME_MAX + 1];

	if (!*release)
		read_attribute("/proc/sys/kernel", "osrelease", release, sizeof(release));

	return release;
}

/*
 * Return true if a 64-bit kernel runs a 32-bit user space. The 32-bit Raspberry Pi OS does
 * this, and has no headers with which to build modules for that kernel.
 */
bool kernel_is_arm64_on_armhf(void)
{
	return attribute_is("/proc/sys/kernel", "arch", "aarch64") &&
	       file_exists("/lib", "ld-linux-armhf.so.3") &&
	       !file_exists("/lib", "ld-linux-aarch64.so.1");
}

bool kernel_has_headers(void)
{
	char dir[PATH_MAX];

	return file_exists(make_path(dir, "/lib/modules/%s", kernel_release()), "build/Makefile");
}

/*
 * Open the kernel's log at its start (SEEK_SET) or its end (SEEK_END). Return the descriptor, or
 * -1 on failure: reading the log may need root.
 */
int kernel_log_open(int whence)
{
	const int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	if (log >= 0)
		lseek(log, 0, whence);

	return log;
}

/* Read the next record of @log, such as "3,402,5140900,-;text". Return false at the end. */
bool kernel_log_read(int log, struct log_line *line)
{
	unsigned int priority;
	ssize_t length;
	int start = 0;

	/* EPIPE means that unread records were overwritten. The next read works again. */
	do {
		length = read(log, line->record, MAX_LOG_RECORD);
	} while (length < 0 && errno == EPIPE);
	if (length <= 0)
		return false;

	line->record[length] = '\0';
	line->record[strcspn(line->record, "\n")] = '\0';
	if (sscanf(line->record, "%u,%*u,%llu%*[^;];%n", &priority, &line->time_us, &start) != 2)
		return false;

	line->from_kernel = LOG_FAC(priority) == LOG_KERN;
	line->text = line->record + start;
	return true;
}

/*
 * Read the rest of @log, and close it. Store the last message about @device in @message, or an
 * empty string if there is none. The driver core's generic "probe ... failed" is stored only if
 * it is the first message.
 */
void kernel_log_last(int log, const char *device, char *message, size_t size)
{
	char prefix[PATH_MAX];
	struct log_line line;

	*message = '\0';
	make_path(prefix, " %s: ", device);
	while (kernel_log_read(log, &line)) {
		const char *text = strstr(line.text, prefix);

		/* Prefer the driver's reason to the "probe with driver ... failed" after it. */
		if (text && !(*message && strstr(text, ": probe with driver ")))
			snprintf(message, size, "%s", text + strlen(prefix));
	}

	close(log);
}

/* Load a module with the modprobe that the kernel itself uses, because udev sets no PATH. */
bool module_load(const char *name)
{
	char modprobe[PATH_MAX];
	const char *const argv[] = { modprobe, "-q", name, NULL };
	int status;
	pid_t pid;

	return read_attribute("/proc/sys/kernel", "modprobe", modprobe, sizeof(modprobe)) &&
	       !posix_spawn(&pid, modprobe, NULL, NULL, (char *const *)argv, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}

/* Return true if the module file @name.ko is installed for the running kernel. */
bool module_is_installed(const char *name)
{
	char list[PATH_MAX], file[PATH_MAX];

	return file_contains(make_path(list, "/lib/modules/%s/modules.dep", kernel_release()),
			     make_path(file, "%s.ko", name));
}

/*
 * Return true if the module is loaded and is older than this program. @name is the name
 * in /sys/module, with underscores for dashes.
 */
bool module_is_outdated(const char *name)
{
	char dir[PATH_MAX], value[32];

	make_path(dir, "%s/module/%s", sysfs_root(), name);
	if (read_attribute(dir, "version", value, sizeof(value)))
		return strverscmp(value, PCFLCD_VERSION) < 0;

	/*
	 * A module with no version file is either from pcflcd 0.1.0, or was built as part of
	 * the kernel. The out-of-tree taint flag, "O", shows that it is from 0.1.0.
	 */
	return read_attribute(dir, "taint", value, sizeof(value)) && strchr(value, 'O');
}
