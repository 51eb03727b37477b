// SPDX-License-Identifier: GPL-2.0
/* Make and remove displays through the configfs folder of the module pcflcd-attach. */
#include <err.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attached.h"
#include "display.h"
#include "system.h"

/* Store in @path the path of the @file of the display @name. Both may be empty. Return @path. */
static char *in_configfs(char *path, const char *name, const char *file)
{
	return make_path(path, "%s/kernel/config/pcflcd/%s/%s", sysfs_root(), name, file);
}

/* A display's folder outlives its adapter, so the folder alone proves nothing. */
bool is_attached(const char *name)
{
	char folder[PATH_MAX];

	return attribute_is(in_configfs(folder, name, ""), "live", "1");
}

/* Return the description of an attached display. The caller frees its bytes. */
struct blob attached_description(const char *name)
{
	struct blob description;
	char path[PATH_MAX];

	in_configfs(path, name, "description");
	description.bytes = read_input(open_input(path), path, &description.size);

	return description;
}

static void load_attach_module(const char *folder)
{
	char mount_point[PATH_MAX];

	if (!module_load("pcflcd-attach") && !file_exists(sysfs_root(), "module/pcflcd_attach"))
		errx(EXIT_FAILURE, "cannot load the module pcflcd-attach for Linux %s. %s",
		     kernel_release(),
		     module_is_installed("pcflcd-attach") ? "dmesg may say why" :
		     "Install pcflcd again; the kernel needs CONFIG_CONFIGFS_FS");

	/* systemd mounts configfs, but not at once, and other systems leave that to us. */
	make_path(mount_point, "%s/kernel/config", sysfs_root());
	if (access(folder, F_OK) && mount("configfs", mount_point, "configfs", 0, NULL) &&
	    errno != EBUSY)
		err(EXIT_FAILURE, "cannot mount configfs on %s", mount_point);
}

/*
 * Prepare to create or remove displays, and keep other pcflcd commands from doing so until this
 * one exits. If @load is set, first load the module. Exit on failure.
 */
void attached_begin(bool load)
{
	char folder[PATH_MAX];
	int fd;

	if (geteuid())
		errx(EXIT_FAILURE, "only root may attach or detach a display; use sudo");

	if (access(in_configfs(folder, "", ""), F_OK)) {
		if (!load)
			return;
		load_attach_module(folder);
	}

	fd = open(folder, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", folder);

	/* A small kernel may have no file locks. Two commands at once can then only fail. */
	flock(fd, LOCK_EX);
}

static bool write_file(const char *name, const char *file, const void *bytes, size_t size)
{
	char path[PATH_MAX];
	const int fd = open(in_configfs(path, name, file), O_WRONLY);
	const bool written = fd >= 0 && write(fd, bytes, size) == size;

	if (fd >= 0)
		close(fd);

	return written;
}

/* Create the I2C device, which the driver then probes. Return false, with errno set, on failure. */
bool attached_create(const char *name, struct blob description)
{
	char folder[PATH_MAX];

	return !mkdir(in_configfs(folder, name, ""), 0755) &&
	       write_file(name, "description", description.bytes, description.size) &&
	       write_file(name, "live", "1", 1);
}

/* Remove the display's folder, and with it the I2C device. Return false if there is no folder. */
bool attached_remove(const char *name)
{
	char folder[PATH_MAX];

	if (!rmdir(in_configfs(folder, name, "")))
		return true;
	if (errno != ENOENT)
		err(EXIT_FAILURE, "cannot remove %s", folder);

	return false;
}
