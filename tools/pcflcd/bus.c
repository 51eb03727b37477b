// SPDX-License-Identifier: GPL-2.0
/* Find the I2C buses in sysfs. */
#include <err.h>

#include "bus.h"
#include "command.h"
#include "display.h"

/* Store in @path the sysfs folder of the adapter of @bus. Return @path. */
char *bus_folder(char *path, unsigned int bus)
{
	return make_path(path, "%s/bus/i2c/devices/i2c-%u", sysfs_root(), bus);
}

/* Return the lowest bus number above @previous, or -1 if there is none. */
int bus_after(int previous)
{
	unsigned int bus;
	int next = -1;
	glob_t buses;

	find_files(&buses, sysfs_root(), "bus/i2c/devices/i2c-*");
	for (size_t i = 0; i < buses.gl_pathc && next < 0; i++)
		if (parse_number(strrchr(buses.gl_pathv[i], '-') + 1, &bus) && (int)bus > previous)
			next = bus;
	globfree(&buses);

	return next;
}

/* Return the number in "1", "i2c-1" or "/dev/i2c-1". Exit if @word is anything else. */
unsigned int parse_bus(const char *word)
{
	const char *number = word;
	unsigned int bus;

	if (!strncmp(number, "/dev/", 5))
		number += 5;
	if (!strncmp(number, "i2c-", 4))
		number += 4;
	if (!parse_number(number, &bus))
		errx(EXIT_USAGE, "a bus is a number, such as 1 for /dev/i2c-1, not \"%s\"", word);

	return bus;
}

void require_bus(unsigned int bus)
{
	char folder[PATH_MAX];

	if (!file_exists(bus_folder(folder, bus), "."))
		errx(EXIT_FAILURE, "there is no I2C bus %u; see /sys/bus/i2c/devices", bus);
}
