// SPDX-License-Identifier: GPL-2.0
/*
 * Explain why a display, its driver or /dev/lcd is missing. Each problem is one
 * line on standard error, followed by an indented command that fixes it.
 */
#include <err.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "diagnose.h"
#include "saved.h"
#include "system.h"

#define OLDEST_KERNEL	"6.12"
#define DEV_LCD		"/dev/lcd"
#define IN_SOURCE_FOLDER	"    # in pcflcd's source folder"

__printf(1, 2) static void print_fix(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("    ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	va_end(args);
}

/*
 * Print the command that repeats @steps of the installation, such as "add-overlays". Prefer
 * the installed "setup" script to "make install", because someone who installed a package has
 * no source tree.
 */
static void print_setup_fix(const char *steps)
{
	if (installed_data_dir())
		print_fix("sudo %s/setup %s", installed_data_dir(), steps);
	else
		print_fix("sudo make install" IN_SOURCE_FOLDER);
}

/* Explain why the .dtbo @file is missing, although config.txt has "dtoverlay=@overlay". */
static void explain_no_overlay_file(const char *overlay, const char *file)
{
	const struct chip *chip = chip_find(overlay);
	const char *data = installed_data_dir();
	char path[PATH_MAX];

	if (chip && strcmp(overlay, chip->driver->driver.name)) {
		warnx("no display found: %s is a chip, not an overlay. In %s, use this instead:",
		      overlay, boot_config());
		print_fix("dtoverlay=%s", chip_overlay(chip, path));
	} else if (data && access(make_path(path, "%s/overlays/%s.dtbo", data, overlay), F_OK)) {
		warnx("no display found: %s names the overlay %s, which does not exist. %s",
		      boot_config(), overlay, "To list pcflcd's overlays:");
		print_fix("ls %s/overlays", data);
	} else {
		warnx("no display found: there is no %s. Install the overlays, then reboot:", file);
		print_setup_fix("add-overlays");
	}
}

static void explain_no_display(void)
{
	char overlay[NAME_MAX + 1], file[PATH_MAX];
	const char *config = boot_config();
	const bool listed = boot_config_overlay(overlay);

	if (listed)
		overlay[strcspn(overlay, ",: \t")] = '\0';

	if (any_saved()) {
		warnx("no display found, although %s has a saved one. %s", SAVED_FOLDER,
		      "Check that its adapter is plugged in. To try again, and see why it fails:");
		print_fix("sudo pcflcd attach --restore");
	} else if (!config) {
		warnx("no display found: no overlay or device tree node describes one. %s",
		      "To find the chips on bus N, and the command that attaches them:");
		print_fix("sudo modprobe i2c-dev && sudo pcflcd scan N");
	} else if (!listed) {
		warnx("no display found: %s has none of pcflcd's overlays. %s", config,
		      "To add the overlay for a PCF8576:");
		print_fix("echo dtoverlay=pcf8576 | sudo tee -a %s%s && sudo reboot", config,
			  boot_config_is_generated() ? " /etc/default/raspi-firmware-custom" : "");
	} else if (access(make_path(file, "%s/%s.dtbo", boot_overlays(), overlay), F_OK)) {
		explain_no_overlay_file(overlay, file);
	} else {
		warnx("no display found: the overlay %s in %s is not loaded. %s", overlay, config,
		      "If a reboot does not help, check the line's I2C bus, and put the line under [all]");
		print_fix("sudo reboot");
	}
}

/* Report a loaded module that is older than this program, and return true if there is one. */
static bool explain_outdated_modules(void)
{
	if (module_is_outdated("pcflcd_charlcd"))
		warnx("a pcflcd-charlcd from before version " PCFLCD_VERSION
		      " is still loaded, and it cannot be unloaded");
	else if (module_is_outdated("pcflcd"))
		warnx("a driver from before version " PCFLCD_VERSION " is still loaded");
	else
		return false;

	print_fix("sudo reboot");
	return true;
}

static void explain_no_module(const struct display *display, const char *module)
{
	const char *release = kernel_release();
	bool supported = strverscmp(release, OLDEST_KERNEL) >= 0 && !kernel_is_arm64_on_armhf();
	bool dkms = file_exists("/var/lib/dkms", "pcflcd");

	warnx("%s has no driver: the module %s is not built for Linux %s", display->name, module,
	      release);
	if (!dkms)
		print_fix("sudo make install" IN_SOURCE_FOLDER);
	else if (supported && kernel_has_headers())
		print_fix("sudo dkms autoinstall && sudo modprobe %s", module);
	else if (supported && file_exists("/usr/bin", "apt"))
		print_fix("sudo apt install linux-headers-%s && sudo modprobe %s", release, module);
	else
		print_fix("sudo make -sC /usr/src/pcflcd-%s check-kernel    # says what to install",
			  PCFLCD_VERSION);
}

/* If the driver refuses the display's node, say why and return true. This needs no root. */
static bool explain_refused_node(const struct display *display)
{
	struct description description;
	char overlay[NAME_MAX + 1];
	const bool refused = display_parse(&description, display) ||
			     description_add_screen(&description);

	if (refused) {
		warnx("%s has no driver: \"%s\". Correct the overlay, test it, and reboot:",
		      display->name, description.client.dev.message);
		/* A quote in the line would end the shell's quoting early. */
		if (boot_config_overlay(overlay) && !strchr(overlay, '\''))
			print_fix("pcflcd check '%s'", trim(overlay));
		else
			print_fix("pcflcd check FILE.dtso");
	}

	description_free(&description);
	return refused;
}

static void explain_failed_probe(const struct display *display)
{
	char message[512];
	int log;

	if (explain_refused_node(display))
		return;

	log = kernel_log_open(SEEK_SET);
	if (log < 0) {
		warnx("%s has no driver, and only root may read the reason in the kernel's log",
		      display->name);
		print_fix("sudo pcflcd list");
		return;
	}

	kernel_log_last(log, display->name, message, sizeof(message));
	if (*message)
		warnx("%s has no driver: \"%s\". %s", display->name, message,
		      "Fix that ('pcflcd check' finds slips in an overlay), then probe again:");
	else
		warnx("%s has no driver, and the kernel's log does not say why. To probe again:",
		      display->name);
	print_fix("echo %s | sudo tee /sys/bus/i2c/drivers_probe", display->name);
}

static void explain_no_driver(const struct display *display)
{
	const char *module = display->chip->driver->driver.name;
	char drivers[PATH_MAX];

	if (file_exists(make_path(drivers, "%s/bus/i2c/drivers", sysfs_root()), module)) {
		explain_failed_probe(display);
	} else if (module_is_installed(module)) {
		warnx("%s has no driver: the module %s is not loaded", display->name, module);
		print_fix("sudo modprobe %s", module);
	} else {
		explain_no_module(display, module);
	}
}

/* Return true if pcflcd-charlcd has registered the device behind /dev/lcd. */
static bool dev_lcd_is_ours(void)
{
	return attribute_is(sysfs_root(), "module/pcflcd_charlcd/parameters/registered", "1");
}

/*
 * Report a /dev/lcd that is a plain file or has been deleted, and return true if so. The
 * kernel creates the device node only at the moment when the device is registered, and only
 * if no file has that name. So a device that is already registered needs mknod.
 */
static bool explain_bad_dev_lcd(void)
{
	struct stat st;
	bool exists = !stat(DEV_LCD, &st);

	if (exists && S_ISREG(st.st_mode))
		warnx(DEV_LCD " is a plain file: root wrote to it while there was no driver");
	else if (!exists && dev_lcd_is_ours())
		warnx(DEV_LCD " has been removed");
	else
		return false;

	if (dev_lcd_is_ours())
		print_fix("sudo sh -c 'rm -f %s; mknod -m 660 %s c 10 156; chgrp pcflcd %s'",
			  DEV_LCD, DEV_LCD, DEV_LCD);
	else
		print_fix("sudo rm " DEV_LCD);
	return true;
}

/* Explain why /dev/lcd does not lead to @display, which has a driver and can show text. */
static void explain_no_charlcd(const struct display *display)
{
	if (!file_exists(sysfs_root(), "module/pcflcd_charlcd")) {
		warnx("there is no " DEV_LCD ": the loaded driver was built without charlcd");
		if (module_is_installed("pcflcd-charlcd"))
			print_fix("sudo reboot");
		else
			print_fix("sudo make install" IN_SOURCE_FOLDER ", while online");
	} else if (file_exists(sysfs_root(), "class/misc/lcd")) {
		warnx("another driver has " DEV_LCD ". You can still show text through sysfs:");
		print_fix("echo 23.5 > %s/text", display->dir);
	} else {
		warnx("there is no " DEV_LCD ": no display has taken it, %s",
		      "perhaps because of pcflcd.charlcd=0. To give it to this display:");
		print_fix("echo 1 | sudo tee %s/charlcd", display->dir);
	}
}

/* If @path exists but the user may not write to it, say why and return true. */
static bool explain_no_access(const char *path)
{
	struct stat st;

	if (stat(path, &st) || !access(path, W_OK))
		return false;

	if (st.st_gid) {
		warnx("you may not write to %s: %s", path,
		      "you are not in the group pcflcd, or have not logged in since you joined");
		print_fix("sudo usermod -aG pcflcd $USER && newgrp pcflcd");
	} else {
		warnx("you may not write to %s: no udev rule gave it to the group pcflcd", path);
		print_setup_fix("add-group tell-udev");
	}
	return true;
}

/* Report the problems of @displays and /dev/lcd. With a @count of 0, say why none was found. */
void diagnose(const struct display *displays, unsigned int count)
{
	const struct display *text_display = NULL;
	char text[PATH_MAX];
	bool outdated, bad_dev_lcd;

	/*
	 * The new modules cannot load while an outdated module is loaded. In that case, do
	 * not also report a missing driver or /dev/lcd: the old module is the cause.
	 */
	outdated = explain_outdated_modules();
	bad_dev_lcd = explain_bad_dev_lcd();
	if (!count)
		explain_no_display();

	for (unsigned int i = 0; i < count; i++) {
		if (!displays[i].bound && !outdated)
			explain_no_driver(&displays[i]);
		if (!text_display && file_exists(displays[i].dir, "charlcd"))
			text_display = &displays[i];
	}
	if (!text_display)
		return;

	if (!outdated && !dev_lcd_is_ours())
		explain_no_charlcd(text_display);
	if (explain_no_access(make_path(text, "%s/text", text_display->dir)))
		return;
	if (!bad_dev_lcd && dev_lcd_is_ours())
		explain_no_access(DEV_LCD);
}
