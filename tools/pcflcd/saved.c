// SPDX-License-Identifier: GPL-2.0
/*
 * The files in which "pcflcd attach --save" keeps a display for its I2C adapter.
 *
 * A bus number changes from boot to boot, so a file is named after what does not change: where
 * the adapter is, the adapter's name, and the display's address. For example:
 *
 *   usb-10c4:ea90-00A1B2C3-CP2112_SMBus_Bridge@38.dtb     a USB adapter with a serial number
 *   usb-0403:c631-0000:00:14.0-2.1-i2c-tiny-usb@38.dtb    one without, at port 2.1 of that host
 *   1c2b000.i2c-mv64xxx_i2c_adapter@3c.dtb                a controller on the board
 *
 * Users keep these files, so the name of an adapter must be the same in every later version.
 */
#include <ctype.h>
#include <err.h>
#include <fnmatch.h>

#include "bus.h"
#include "saved.h"

/* Each part of a name is cut to this size, so that the whole fits NAME_MAX. */
#define PART_SIZE	64

/* Cut the last component off @path. Return false if there is nothing left. */
static bool go_up(char *path)
{
	char *slash = strrchr(path, '/');

	if (slash)
		*slash = '\0';

	return slash && *path;
}

/* Store in @place what identifies the USB device at @folder, which this function changes. */
static void usb_place(char *place, char *folder)
{
	char vendor[8] = "", product[8] = "", serial[PART_SIZE], port[PART_SIZE] = "";

	read_attribute(folder, "idVendor", vendor, sizeof(vendor));
	read_attribute(folder, "idProduct", product, sizeof(product));
	if (read_attribute(folder, "serial", serial, sizeof(serial)) && *serial) {
		make_path(place, "usb-%s:%s-%s", vendor, product, serial);
		return;
	}

	/* The number of a USB bus can change too, so name the host controller above the hubs. */
	read_attribute(folder, "devpath", port, sizeof(port));
	while (file_exists(folder, "idVendor"))
		go_up(folder);
	make_path(place, "usb-%s:%s-%.*s-%s", vendor, product, PART_SIZE, basename(folder), port);
}

/* Store in @place the USB device that has the adapter, or else the adapter's nearest parent. */
static void find_place(char *place, unsigned int bus)
{
	char link[PATH_MAX], folder[PATH_MAX];

	*place = '\0';
	if (!realpath(bus_folder(link, bus), folder))
		return;

	while (go_up(folder)) {
		const char *name = basename(folder);

		if (file_exists(folder, "idVendor")) {
			usb_place(place, folder);
			return;
		}

		/* Skip the I2C devices above a multiplexer, whose names have bus numbers. */
		if (!*place && fnmatch("i2c-[0-9]*", name, 0) && fnmatch("[0-9]*-00??", name, 0))
			make_path(place, "%.*s", PART_SIZE, name);
	}
}

/* Store in @id the start of the names of the files for the adapter of @bus. Return @id. */
static char *adapter_id(char *id, unsigned int bus)
{
	/* The drivers of USB adapters end the name with a number that each plugging changes. */
	static const char *const endings[] = { " at bus ", " on hidraw" };
	char folder[PATH_MAX], place[PATH_MAX], name[PART_SIZE] = "";
	const char *channel;

	find_place(place, bus);
	read_attribute(bus_folder(folder, bus), "name", name, sizeof(name));
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (strstr(name, endings[i]))
			*strstr(name, endings[i]) = '\0';

	/* A multiplexer's channel is called "i2c-1-mux (chan_id 0)", after the bus above it. */
	channel = strstr(name, "mux (chan_id");
	make_path(id, "%s-%s", place, channel ? channel : name);

	/* A USB device chooses its own serial number, which must not become a path or a pattern. */
	for (char *p = id; *p; p++)
		if (!isalnum(*p) && !strchr(".:-", *p))
			*p = '_';

	return id;
}

/* Store in @path the file for the display at @address on @bus, whether or not it exists. */
char *saved_path(char *path, unsigned int bus, unsigned int address)
{
	char id[PATH_MAX];

	return make_path(path, SAVED_FOLDER "/%s@%02x.dtb", adapter_id(id, bus), address);
}

/* Find the files for the adapter of @bus. The caller frees @files with globfree(). */
void saved_find(glob_t *files, unsigned int bus)
{
	char id[PATH_MAX], pattern[PATH_MAX];

	find_files(files, SAVED_FOLDER, make_path(pattern, "%s@??.dtb", adapter_id(id, bus)));
}

bool any_saved(void)
{
	glob_t files;
	bool found;

	find_files(&files, SAVED_FOLDER, "*.dtb");
	found = files.gl_pathc;
	globfree(&files);

	return found;
}

/* Exit if the files for @bus would also be those of another bus, which may have other chips. */
void saved_require_unique(unsigned int bus)
{
	char id[PATH_MAX], other_id[PATH_MAX];

	adapter_id(id, bus);
	for (int other = bus_after(-1); other >= 0; other = bus_after(other))
		if (other != bus && !strcmp(id, adapter_id(other_id, other)))
			errx(EXIT_FAILURE, "buses %u and %d are both %s, so a saved display %s",
			     bus, other, id, "could come back on the wrong one");
}
