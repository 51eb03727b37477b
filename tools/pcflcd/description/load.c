// SPDX-License-Identifier: GPL-2.0
/*
 * Merge an overlay's fragments, and find the displays in the result. The board's device tree is
 * not needed for that: whatever a fragment's target is, it is taken to exist.
 */
#include <err.h>

#include "load.h"
#include "nearest.h"
#include "util.h"

#define MAX_I2C_ADDRESS	0x7f

/* Return the child of that name, and add it first if @parent has none. */
static struct fwnode_handle *get_child(struct fwnode_handle *parent, const char *name)
{
	struct fwnode_handle *child = node_child(parent, name);

	return child ? child : node_add(parent, name);
}

/* Move the properties and children of @from into @to, where they replace those of their name. */
static void merge(struct fwnode_handle *to, struct fwnode_handle *from)
{
	struct fwnode_handle *child;

	for (const struct property *item = from->properties; item; item = item->next)
		if (strcmp(item->name, "phandle") || !node_property(to, "phandle"))
			node_set(to, item->name, item->value, item->length);

	while ((child = from->child)) {
		from->child = child->sibling;
		merge(get_child(to, child->name), child);
		node_free(child);
	}
}

/* Return the label, alias or path by which @fragment names a node of the board's device tree. */
static const char *target_name(const struct overlay *overlay, const struct fwnode_handle *fragment)
{
	const struct fwnode_handle *fixups = node_child(overlay->root, "__fixups__");
	const char *name = fragment->name;
	char use[PATH_MAX];

	if (!fwnode_property_read_string(fragment, "target-path", &name) || !fixups)
		return name;

	/* For each label that the overlay does not define, __fixups__ lists where it is used. */
	make_path(use, "/%s:target:0", fragment->name);
	for (const struct property *label = fixups->properties; label; label = label->next)
		if (memmem(label->value, label->length, use, strlen(use) + 1))
			return label->name;

	return name;
}

/* Like the firmware, merge first the fragments whose target is inside the overlay itself. */
static void merge_fragments(const struct overlay *overlay)
{
	struct fwnode_handle *fragment, *content;

	for (fragment = overlay->root->child; fragment; fragment = fragment->sibling) {
		struct fwnode_handle *target;
		u32 phandle;

		content = node_child(fragment, "__overlay__");
		if (!content || fwnode_property_read_u32(fragment, "target", &phandle))
			continue;

		target = node_with_phandle(overlay->root, phandle);
		if (!target)
			continue;
		if (target == overlay->root || node_with_phandle(fragment, phandle))
			errx(EXIT_FAILURE, "%s: %s is its own target", overlay->name,
			     fragment->name);

		merge(target, content);
		node_rename(content, "__dormant__");
	}

	for (fragment = overlay->root->child; fragment; fragment = fragment->sibling) {
		content = node_child(fragment, "__overlay__");
		if (content)
			merge(get_child(overlay->targets, target_name(overlay, fragment)), content);
	}
}

/* A compatible that is this near to that of a chip is probably a typing error. */
static void warn_of_near_chip(const struct overlay *overlay, const struct fwnode_handle *node)
{
	struct nearest nearest = {};

	if (fwnode_property_read_string(node, "compatible", &nearest.typed))
		return;

	for (const struct chip *chip = all_chips; chip; chip = chip->next)
		if (chip->compatible)
			nearest_consider(&nearest, chip->compatible);
	if (nearest.distance <= 2)
		warnx("%s: %s: no pcflcd driver has the compatible \"%s\"; the nearest is \"%s\"",
		      overlay->name, node->name, nearest.typed, nearest.name);
}

/* Return the chip that sysfs will name: a twin of @matched, if the first compatible is one. */
static const struct chip *named_chip(const struct fwnode_handle *node, const struct chip *matched)
{
	const char *first = node_property(node, "compatible")->value;
	const struct chip *twin = chip_find(without_vendor(first));

	return twin && twin->variant == matched->variant ? twin : matched;
}

/* Add each enabled display below @parent to the overlay's list. */
static void find_displays(struct overlay *overlay, const struct fwnode_handle *parent,
			  const char *target)
{
	for (struct fwnode_handle *node = NULL; step_to_child(parent, &node);) {
		const struct chip *chip = chip_match(node);

		if (chip) {
			overlay->displays[overlay->n_displays++] =
				(struct overlay_display){ node, named_chip(node, chip), target };
		} else if (!fwnode_name_eq(node, "fragment")) {
			warn_of_near_chip(overlay, node);
			find_displays(overlay, node, target);
		}
	}
}

/* Fill in @overlay from a DESCRIPTION. The caller frees it with overlay_free(). */
void overlay_load(struct overlay *overlay, const char *description)
{
	char *parameters, *assignment;

	*overlay = (struct overlay){
		.name = xstrdup(description),
		.targets = node_add(NULL, ""),
		.displays = xcalloc(FDT_MAX_ITEMS, sizeof(*overlay->displays)),
	};
	parameters = overlay->name + overlay_name_length(description);
	if (*parameters)
		*parameters++ = '\0';

	overlay->root = overlay_read(overlay->name);
	while ((assignment = strsep(&parameters, ",")))
		if (*assignment)
			overlay_set_parameter(overlay, assignment);

	merge_fragments(overlay);
	for (struct fwnode_handle *node = overlay->targets->child; node; node = node->sibling)
		find_displays(overlay, node, node->name);
	/* A board's whole device tree has its displays outside any fragment. */
	find_displays(overlay, overlay->root, "/");

	if (!overlay->n_displays)
		errx(EXIT_FAILURE, "%s adds no display: %s", overlay->name,
		     "no enabled node has the compatible of a pcflcd chip");
}

void overlay_free(struct overlay *overlay)
{
	free(overlay->displays);
	node_free(overlay->targets);
	node_free(overlay->root);
	free(overlay->name);
}

/*
 * Run the driver's parser on a display. Return 0, or an error with its message in @description.
 * The caller must call description_free() in either case.
 */
int overlay_parse(struct description *description, const struct overlay_display *display)
{
	u32 address = 0;

	/* The kernel's I2C core checks this before the driver sees the node. */
	fwnode_property_read_u32(display->node, "reg", &address);
	if (!address || address > MAX_I2C_ADDRESS) {
		*description = (struct description){};
		return dev_err_probe(&description->client.dev, -EINVAL,
				     "%pfwP: reg must be the chip's 7-bit I2C address, such as <%#x>\n",
				     display->node, display->chip->variant->address);
	}

	return description_read(description, display->chip, address, display->node);
}

/* As overlay_parse(), but go on to the last check of the probe that needs no chips. */
int overlay_probe(struct description *description, const struct overlay_display *display)
{
	int ret = overlay_parse(description, display);

	if (ret)
		return ret;

	return description_add_screen(description);
}
