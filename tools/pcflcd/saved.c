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

/* Remove @part from @name. With @to_end, also remove all that follows it. */
static void remove_part(char *name, const char *part, bool to_end)
{
	char *start = strstr(name, part);
	const char *rest = start && !to_end ? start + strlen(part) : "";

	if (start)
		memmove(start, rest, strlen(rest) + 1);
}

/*
 * Store in @place the USB device that has the adapter at @folder, or else the adapter's controller.
 * Remove from the adapter's @name the USB device's bus and port, as in "dln2-i2c-1-1.2:1.0-0".
 */
static void find_place(char *place, char *folder, char *name)
{
	while (go_up(folder)) {
		if (file_exists(folder, "idVendor")) {
			remove_part(name, make_path(place, "%s:", basename(folder)), false);
			usb_place(place, folder);
			return;
		}

		/* The parent of a multiplexer's channel is another adapter. */
		if (!*place && fnmatch("i2c-[0-9]*", basename(folder), 0))
			make_path(place, "%.*s", PART_SIZE, basename(folder));
	}
}

/* Store in @id the start of the names of the files for the adapter of @bus. Return @id. */
static char *adapter_id(char *id, unsigned int bus)
{
	char link[PATH_MAX], folder[PATH_MAX] = "", place[PATH_MAX] = "", mux[PATH_MAX];
	char name[PART_SIZE] = "";

	/* Many names end with what can change: "at bus 001 device 007", "at efa0", "on hidraw3". */
	read_attribute(bus_folder(link, bus), "name", name, sizeof(name));
	remove_part(name, " at ", true);
	remove_part(name, " on hidraw", true);
	if (realpath(link, folder))
		find_place(place, folder, name);

	/* The channel "i2c-1-mux (chan_id 2)" of the multiplexer "1-0070" names their bus twice. */
	if (realpath(make_path(folder, "%s/mux_device", link), mux) && strchr(name, '('))
		make_path(id, "%s%.*s%s", place, PART_SIZE,
			  basename(mux) + strspn(basename(mux), "0123456789"), strchr(name, '('));
	else
		make_path(id, "%s-%s", place, name);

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

/* Find all saved files. The caller frees @files with globfree(). */
void saved_find(glob_t *files)
{
	find_files(files, SAVED_FOLDER, "*@??.dtb");
}

bool any_saved(void)
{
	glob_t files;
	bool found;

	saved_find(&files);
	found = files.gl_pathc;
	globfree(&files);

	return found;
}

/* Return the bus of the adapter for which the file @path was saved, or -1 if it is not there. */
int saved_bus(const char *path)
{
	char id[PATH_MAX], start[PATH_MAX];
	int bus = -1;

	do {
		bus = bus_after(bus);
	} while (bus >= 0 &&
		 !starts_with(basename(path), make_path(start, "%s@", adapter_id(id, bus))));

	return bus;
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
