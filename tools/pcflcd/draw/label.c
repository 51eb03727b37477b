// SPDX-License-Identifier: GPL-2.0
/* The labels that stand for icons in a picture of the glass: a name and any unit, such as "kPa". */
#include "label.h"
#include "utf8.h"

/*
 * Name the icon as the LED class would, but without the device and colour parts: use
 * "label", or else "function" with any "function-enumerator", or else the node's name.
 */
static void read_name(struct label *label, const struct fwnode_handle *node)
{
	const char *name = node->name;
	bool has_label, has_function;
	u32 number;

	has_label = !fwnode_property_read_string(node, "label", &name);
	has_function = !has_label && !fwnode_property_read_string(node, "function", &name);

	if (has_function && !fwnode_property_read_u32(node, "function-enumerator", &number))
		scnprintf(label->name, sizeof(label->name), "%s-%u", name, number);
	else
		scnprintf(label->name, sizeof(label->name), "%s", name);
}

static void read_unit(struct label *label, const struct fwnode_handle *node)
{
	const char *unit = "";

	fwnode_property_read_string(node, "nxp,unit", &unit);
	for (unsigned int i = 0; *unit && i < PCFLCD_MAX_UNIT_CHARS; i++) {
		wchar_t character = utf8_take(&unit);

		label->unit[i] = is_control(character) ? '?' : character;
	}
}

static int compare_labels(const void *a, const void *b)
{
	const struct label *first = a, *second = b;

	return strverscmp(first->name, second->name);
}

/*
 * Return an array with a label for each icon, which the caller frees. It is sorted by
 * name, because sysfs does not keep the order of the nodes in the device tree source.
 */
struct label *make_labels(const struct pcflcd_glass *glass)
{
	struct label *labels = xcalloc(glass->n_icons, sizeof(*labels));

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		labels[i].icon = &glass->icons[i];
		read_name(&labels[i], glass->icons[i].node);
		read_unit(&labels[i], glass->icons[i].node);
	}
	qsort(labels, glass->n_icons, sizeof(*labels), compare_labels);

	return labels;
}
