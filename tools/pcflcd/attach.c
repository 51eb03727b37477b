// SPDX-License-Identifier: GPL-2.0
/* pcflcd attach: create a display on an I2C bus now, with no device tree and no reboot. */
#include <err.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bus.h"
#include "command.h"
#include "description/flatten.h"
#include "display.h"
#include "saved.h"
#include "slips.h"
#include "system.h"

/* A display that has been checked, and is ready for the kernel */
struct request {
	struct display display;
	struct blob description;
};

/* Load and check a DESCRIPTION for @bus. Exit if it is wrong. */
static void prepare(struct request *request, unsigned int bus, const char *source)
{
	struct description description;
	struct overlay overlay;

	overlay_load(&overlay, source);
	if (overlay.n_displays > 1)
		errx(EXIT_FAILURE, "%s describes %u displays, but attach takes one at a time",
		     overlay.name, overlay.n_displays);
	if (!probe_and_warn(&description, overlay.name, overlay.displays))
		exit(EXIT_FAILURE);

	display_init(&request->display, bus, description.client.addr);
	request->display.chip = overlay.displays->chip;
	description_free(&description);
	request->description = flatten_display(overlay.name, overlay.displays);
	overlay_free(&overlay);
}

/* Return false, with a message, if a device that "attach" did not make has the address. */
static bool address_is_free(const struct display *display)
{
	char name[32];

	if (display->attached || !read_attribute(display->dir, "name", name, sizeof(name)))
		return true;

	if (file_exists(display->node, "."))
		warnx("%s is a %s from the device tree; remove its overlay or node, and reboot",
		      display->name, name);
	else if (!strcmp(name, "dummy"))
		warnx("%s is the second address of another device", display->name);
	else
		warnx("%s is taken by a %s. If it came from new_device, remove it with:\n"
		      "    echo %#x | sudo tee /sys/bus/i2c/devices/i2c-%u/delete_device",
		      display->name, name, display->address, display->bus);
	return false;
}

/* Load the driver first, so that the probe has ended when the device has been created. */
static bool load_driver(const struct display *display)
{
	const char *module = display->chip->driver->driver.name;
	char drivers[PATH_MAX];

	make_path(drivers, "%s/bus/i2c/drivers", sysfs_root());
	if (file_exists(drivers, module) || module_load(module))
		return true;

	warnx("cannot load the module %s for Linux %s. %s", module, kernel_release(),
	      module_is_installed(module) ? "After an upgrade of pcflcd, reboot first" :
					    "Install pcflcd for this kernel");
	return false;
}

/* Create the display. If that or its probe fails, say why, remove it again and return false. */
static bool create(const struct request *request)
{
	const struct display *display = &request->display;
	const int log = kernel_log_open(SEEK_END);
	const bool created = attached_create(display->name, request->description);
	const char *fallback = created ? "no driver took the device" : strerror(errno);
	const bool bound = created && file_exists(display->dir, "driver");
	char message[512];

	kernel_log_last(log, display->name, message, sizeof(message));
	if (bound)
		return true;

	warnx("cannot attach %s: %s", display->name, *message ? message : fallback);
	attached_remove(display->name);
	return false;
}

/* Attach the display in place of any that is attached at its address, and print its name. */
static bool replace(const struct request *request)
{
	const struct display *display = &request->display;
	struct request old = { .display = *display };
	bool done;

	if (!address_is_free(display) || !load_driver(display))
		return false;

	if (display->attached)
		old.description = attached_description(display->name);
	attached_remove(display->name);

	done = create(request);
	if (done)
		puts(display->name);
	else if (display->attached && create(&old))
		warnx("%s has its earlier description again", display->name);

	free(old.description.bytes);
	return done;
}

static bool udev_will_restore(void)
{
	return file_exists("/run/udev", "control") &&
	       (file_exists("/etc/udev/rules.d", "60-pcflcd-attach.rules") ||
		file_exists("/usr/lib/udev/rules.d", "60-pcflcd-attach.rules"));
}

static void save(const struct request *request, const char *path)
{
	FILE *file;

	if (mkdir(SAVED_FOLDER, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make " SAVED_FOLDER);

	file = replace_begin(path);
	fwrite(request->description.bytes, 1, request->description.size, file);
	replace_commit(file, path);

	if (!udev_will_restore())
		warnx("warning: udev is not running, or lacks pcflcd's rule. %s",
		      "To bring the display back, run 'pcflcd attach --restore' at boot");
}

static int attach_one(const struct arguments *args)
{
	const unsigned int bus = parse_bus(args->operands[0]);
	struct request request;
	char path[PATH_MAX];
	bool done;

	prepare(&request, bus, args->operands[1]);
	require_bus(bus);
	if (args->save)
		saved_require_unique(bus);
	saved_path(path, bus, request.display.address);

	attached_begin(true);
	request.display.attached = is_attached(request.display.name);
	done = replace(&request);
	if (done && args->save)
		save(&request, path);
	else if (done && !access(path, F_OK))
		warnx("the saved description will return at the next boot; --save replaces it");

	free(request.description.bytes);
	return done ? EXIT_SUCCESS : EXIT_FAILURE;
}

/*
 * Attach the display that is saved in @path, unless it is there already. This runs in a child
 * process, so that an error, which exits, does not keep the other displays away.
 */
static bool restore_file(const char *path, unsigned int bus)
{
	const pid_t child = fork();
	struct request request;
	int status;

	if (child < 0)
		err(EXIT_FAILURE, "cannot start a process");
	if (child)
		return waitpid(child, &status, 0) == child && !status;

	saved_require_unique(bus);
	prepare(&request, bus, path);
	attached_begin(true);
	exit(is_attached(request.display.name) || replace(&request) ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* Restore the saved displays of the bus @word, or of all buses if that is NULL. */
static int restore(const char *word)
{
	const int only = word ? parse_bus(word) : -1;
	int status = EXIT_SUCCESS;
	glob_t files;

	saved_find(&files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *path = files.gl_pathv[i];
		const int bus = saved_bus(path);

		if (word && bus != only)
			continue;
		if (bus < 0)
			warnx("%s: this adapter is not there. %s", path,
			      "To use another adapter or USB port, save the display again");
		else if (!restore_file(path, bus))
			status = EXIT_FAILURE;
	}

	globfree(&files);
	return status;
}

static int run_attach(const struct arguments *args)
{
	const bool has_description = args->operands[0] && args->operands[1];

	if (args->restore && (has_description || args->save))
		errx(EXIT_USAGE, "--restore takes only a bus");
	if (args->restore)
		return restore(args->operands[0]);
	if (!has_description)
		errx(EXIT_USAGE, "attach needs a bus and a description, as in: %s",
		     "pcflcd attach 1 pcflcd-meter");

	return attach_one(args);
}

const struct command attach_command = {
	.name = "attach",
	.synopsis = " [--save] BUS DESCRIPTION\n"
		    "       pcflcd attach --restore [BUS]",
	.summary = "Create a display on an I2C bus now, without a device tree",
	.help = "Prints the display's name. It replaces a display that was attached at that\n"
		"address. Supplies, clocks and backlights need a device tree, and are refused.\n\n"
		DESCRIPTION_HELP "\n"
		"  -S, --save     bring the display back at boot, and when its adapter is plugged in\n"
		"  -R, --restore  attach the saved displays that are missing; udev runs this\n",
	.options = "RS",
	.max_operands = 2,
	.run = run_attach,
};
