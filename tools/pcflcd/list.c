// SPDX-License-Identifier: GPL-2.0
/* pcflcd list: list the displays and their interfaces, and explain anything that is missing. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "diagnose.h"
#include "facts.h"
#include "saved.h"

static void print_interface(const char *kind, const char *dir, const char *name)
{
	printf(FACT "%s/%s\n", kind, dir, name);
}

/*
 * Print a line for each entry in the display's sysfs folder that matches @pattern. Print the
 * path in @dir by which the user opens the entry: "graphics/fb0" becomes "/dev/fb0".
 */
static void print_children(const struct display *display, const char *kind, const char *pattern,
			   const char *dir)
{
	glob_t children;

	find_files(&children, display->dir, pattern);
	for (size_t i = 0; i < children.gl_pathc; i++)
		print_interface(kind, dir, basename(children.gl_pathv[i]));
	globfree(&children);
}

/*
 * If chips of other families can have the display's I2C address, list all chips that can have
 * it. The probe may have failed because the overlay names a chip of the wrong family.
 */
static void print_other_chips(const struct display *display)
{
	if (!other_family_fits(display))
		return;

	printf(FACT "0x%02x may be a ", "address", display->address);
	print_chips_at(stdout, display->address, NULL);
	putchar('\n');
}

static void print_display(const struct display *display)
{
	char value[32], leds[PATH_MAX], saved[PATH_MAX];

	printf("%s: %s", display->name, display->chip->name);
	if (!display->bound)
		printf(", no driver");
	else if (read_attribute(display->dir, "geometry", value, sizeof(value)))
		printf(", %s characters", value);
	printf("\n" FACT "%s\n", "sysfs", display->dir);
	if (display->attached && !access(saved_path(saved, display->bus, display->address), F_OK))
		printf(FACT "saved in %s\n", "attached", saved);
	else if (display->attached)
		printf(FACT "not saved\n", "attached");
	if (!display->bound)
		print_other_chips(display);
	print_facts(display);

	if (attribute_is(display->dir, "charlcd", "1"))
		print_interface("charlcd", "/dev", "lcd");
	print_children(display, "linedisp", "linedisp.*", display->dir);
	print_children(display, "framebuffer", "graphics/fb*", "/dev");
	print_children(display, "gpio", "gpiochip*", "/dev");
	print_children(display, "icon", "leds/*", make_path(leds, "%s/class/leds", sysfs_root()));
}

static int list(const struct arguments *args)
{
	struct display *displays;
	unsigned int count;

	displays = display_find_named(args->display, &count);
	for (unsigned int i = 0; i < count; i++) {
		if (i)
			putchar('\n');
		print_display(&displays[i]);
	}

	fflush(stdout);
	diagnose(displays, count);
	free(displays);

	return count ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command list_command = {
	.name = "list",
	.synopsis = " [-d DISPLAY]",
	.summary = "List the displays, their chips and files, and explain what is missing",
	.help = "  -d, --display DISPLAY  list only this display, such as 1-0038\n",
	.options = "d",
	.run = list,
};
