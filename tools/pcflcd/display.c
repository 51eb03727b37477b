// SPDX-License-Identifier: GPL-2.0
/* Find the displays in sysfs, and choose the ones that a command works on. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attached.h"
#include "display.h"
#include "dt.h"

const char *sysfs_root(void)
{
	const char *root = getenv("PCFLCD_SYSFS");

	return root ? root : "/sys";
}

/*
 * Return the chip that one of the device's compatible strings names, or NULL. The I2C
 * device's name is not enough, because it comes from the first string only: a device that is
 * compatible with "acme,clone", "nxp,pcf8576" is named "clone".
 */
static const struct chip *find_compatible(const struct display *display)
{
	struct fwnode_handle *node = node_add(NULL, display->name);
	const struct chip *chip;

	dt_load(node, display->node, "compatible");
	chip = chip_match(node);
	node_free(node);

	return chip;
}

/* Return a tree whose root has the display's node as its only child. */
static struct fwnode_handle *load_tree(const struct display *display)
{
	struct fwnode_handle *root;
	char folder[PATH_MAX];

	if (display->attached) {
		const struct blob blob = attached_description(display->name);

		root = node_from_blob(blob.bytes, blob.size);
		free(blob.bytes);
		if (!root || !root->child)
			errx(EXIT_FAILURE, "cannot read the description of %s", display->name);
		return root;
	}

	/* The parser's messages start with the node's name, such as "display@38". */
	root = node_add(NULL, "");
	node_add(root, realpath(display->node, folder) ? basename(folder) : display->name);
	dt_load(root->child, display->node, "*");
	return root;
}

/*
 * Parse the display's node with the driver's own parser. Return 0, or an error with its message
 * in @description. The caller must call description_free() in either case.
 */
int display_parse(struct description *description, const struct display *display)
{
	struct fwnode_handle *root = load_tree(display);
	const struct chip *chip = chip_match(root->child);
	int ret;

	ret = description_read(description, chip ? chip : display->chip, display->address,
			       root->child);
	devm_add_action_or_reset(&description->client.dev, node_free, root);

	return ret;
}

/* As display_parse(), but exit if the parser refuses the node. */
void display_describe(struct description *description, const struct display *display)
{
	if (display_parse(description, display))
		errx(EXIT_FAILURE, "the driver would refuse %s: %s",
		     display->attached ? display->name : display->node,
		     description->client.dev.message);
}

/* Fill in the names and folders of a display at @address on @bus, which need not exist. */
void display_init(struct display *display, unsigned int bus, unsigned int address)
{
	*display = (struct display){ .bus = bus, .address = address };
	snprintf(display->name, sizeof(display->name), "%u-%04x", bus, address);
	make_path(display->dir, "%s/bus/i2c/devices/%s", sysfs_root(), display->name);
	make_path(display->node, "%s/of_node", display->dir);
}

/* As display_init(), for a @name such as "1-0038". Return false if it is no such name. */
bool display_init_by_name(struct display *display, const char *name)
{
	unsigned int bus, address;

	if (sscanf(name, "%u-%x", &bus, &address) != 2)
		return false;

	display_init(display, bus, address);
	return !strcmp(name, display->name);
}

/* Fill in @display from an I2C device's sysfs folder. Return false unless it is an LCD chip. */
static bool display_read(struct display *display, const char *dir)
{
	char chip[32];

	if (!display_init_by_name(display, basename(dir)) ||
	    !read_attribute(dir, "name", chip, sizeof(chip)))
		return false;

	display->bound = file_exists(dir, "driver");
	display->attached = is_attached(display->name);
	display->chip = chip_find(chip);
	if (!display->chip)
		display->chip = find_compatible(display);

	return display->chip;
}

/* Return an array of all displays, with or without a driver. The caller frees it. */
struct display *display_find_all(unsigned int *count)
{
	struct display *displays;
	glob_t devices;

	find_files(&devices, sysfs_root(), "bus/i2c/devices/[0-9]*");
	displays = xcalloc(devices.gl_pathc, sizeof(*displays));

	*count = 0;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (display_read(&displays[*count], devices.gl_pathv[i]))
			++*count;

	globfree(&devices);
	return displays;
}

/* As display_find_all(), but if @name is not NULL, return only that display, or exit. */
struct display *display_find_named(const char *name, unsigned int *count)
{
	struct display *displays = display_find_all(count);

	if (!name)
		return displays;

	for (unsigned int i = 0; i < *count; i++) {
		if (!strcmp(name, displays[i].name)) {
			displays[0] = displays[i];
			*count = 1;
			return displays;
		}
	}

	errx(EXIT_FAILURE, "there is no display %s; see 'pcflcd list'", name);
}

/*
 * Return an array of the displays that have a driver and meet @need. If @name is not
 * NULL, consider only the display of that name. Exit with the reason if no display
 * qualifies. The caller frees the array.
 */
struct display *display_select(const char *name, const struct requirement *need,
			       unsigned int *count)
{
	const struct display *unsuitable = NULL;
	struct display *displays;
	unsigned int total;

	displays = display_find_named(name, &total);

	*count = 0;
	for (unsigned int i = 0; i < total; i++) {
		if (displays[i].bound && need->met(&displays[i]))
			displays[(*count)++] = displays[i];
		else
			unsuitable = &displays[i];
	}
	if (*count)
		return displays;

	if (unsuitable && !unsuitable->bound)
		errx(EXIT_FAILURE, "%s has no driver; 'pcflcd list' says why", unsuitable->name);
	if (unsuitable)
		errx(EXIT_FAILURE, "%s %s", unsuitable->name, need->unmet_message);
	errx(EXIT_FAILURE, "no display found; 'pcflcd list' says why");
}

/* Choose a display as display_select() does, but also exit if more than one qualifies. */
void display_select_one(struct display *display, const char *name,
			const struct requirement *need)
{
	struct display *displays;
	unsigned int count;

	displays = display_select(name, need, &count);
	if (count > 1)
		errx(EXIT_FAILURE, "%u displays are suitable; choose one, such as -d %s or -d %s",
		     count, displays[0].name, displays[1].name);

	*display = displays[0];
	free(displays);
}

/* Return true if a chip of another family can have the display's I2C address. */
bool other_family_fits(const struct display *display)
{
	const struct pcflcd_family *own = display->chip->variant->family;

	return count_chips_at(display->address, NULL) > count_chips_at(display->address, own);
}

/*
 * Make the driver send the chips' whole state now, which leaves "refresh_ms" at 0. Return 0 or a
 * negative error code.
 */
int display_refresh(const struct display *display)
{
	int ret;

	/* The write of 1 sends a refresh at once, provided that the last one is over 1 ms old. */
	try_write_attribute(display->dir, "refresh_ms", "0");
	usleep(2000);
	ret = try_write_attribute(display->dir, "refresh_ms", "1");
	try_write_attribute(display->dir, "refresh_ms", "0");

	return ret;
}
