// SPDX-License-Identifier: GPL-2.0
/* Finds a bench of lib/bench.dtsi in a blob, and sets its display up. */

#include <err.h>
#include <sys/stat.h>

#include "display.h"

#define MAX_BLOB_SIZE	(4 << 20)

struct fwnode_handle *read_blob(const char *path)
{
	void *blob __free(kfree) = xcalloc(MAX_BLOB_SIZE, 1);
	FILE *file = fopen(path, "r");
	struct fwnode_handle *root;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	root = node_from_blob(blob, fread(blob, 1, MAX_BLOB_SIZE, file));
	if (!root)
		errx(EXIT_FAILURE, "%s is not a device tree blob", path);

	fclose(file);
	return root;
}

struct fwnode_handle *find_child(const struct fwnode_handle *node, const char *name)
{
	struct fwnode_handle *child = node_child(node, name);

	if (!child)
		errx(EXIT_FAILURE, "there is no node %s", name);

	return child;
}

/* Takes the words MODEL@ADDRESS:SUBADDRESSES and vlcd=WIRING, and passes over other options. */
static void add_chips(struct chips *chips, const char *words)
{
	char word[64], model[16], list[32];
	int vlcd = SIM_VLCD_INTERNAL;
	unsigned int address;

	for (int len; sscanf(words, "%63s%n", word, &len) == 1; words += len) {
		unsigned long present = 0;

		if (sscanf(word, "%15[^@]@%x:%31s", model, &address, list) == 3 &&
		    parse_list(list, &present, SIM_MAX_SUBS))
			chips_add(chips, model, address, present);
		else if (sscanf(word, "vlcd=%31s", list) == 1)
			vlcd = match_string(sim_vlcd_words, SIM_VLCD_UNSET, list);
		if (vlcd < 0)
			errx(EXIT_FAILURE, "there is no wiring %s", word);
	}

	for (unsigned int i = 0; i < chips->count; i++)
		chips->cascades[i].vlcd = vlcd;
}

struct display *open_bench(const struct fwnode_handle *root, const char *name)
{
	struct display *display = xcalloc(1, sizeof(*display));
	struct fwnode_handle *bench, *node;
	char node_name[64];
	const char *chips;
	u32 address;
	int ret;

	snprintf(node_name, sizeof(node_name), "bench_%s", name);
	bench = find_child(root, node_name);
	node = find_child(bench, "i2c-bus")->child;
	if (fwnode_property_read_string(bench, "linux,chips", &chips) || !chip_match(node) ||
	    fwnode_property_read_u32(node, "reg", &address))
		errx(EXIT_FAILURE, "the bench %s has no chips, or no display", name);

	add_chips(&display->chips, chips);
	ret = display_probe(display, chip_match(node), address, node);
	if (ret)
		errx(EXIT_FAILURE, "the probe of %s fails: %s: %s", name, strerror(-ret),
		     display->description.client.dev.message);

	return display;
}

/* Makes a folder of a node, as sysfs shows it. */
void unpack_node(const struct fwnode_handle *node, const char *folder)
{
	char path[PATH_MAX];

	if (mkdir(folder, 0777))
		err(EXIT_FAILURE, "%s", folder);

	for (const struct property *item = node->properties; item; item = item->next) {
		FILE *file;

		snprintf(path, sizeof(path), "%s/%s", folder, item->name);
		file = fopen(path, "w");
		if (!file || fwrite(item->value, 1, item->length, file) != item->length ||
		    fclose(file))
			err(EXIT_FAILURE, "%s", path);
	}

	for (const struct fwnode_handle *child = node->child; child; child = child->sibling) {
		snprintf(path, sizeof(path), "%s/%s", folder, child->name);
		unpack_node(child, path);
	}
}
