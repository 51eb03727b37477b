// SPDX-License-Identifier: GPL-2.0
/* The labels that stand for icons in a picture of the glass: a name and any unit, such as "kPa". */
#include "digit.h"
#include "icon.h"
#include "label.h"
#include "utf8.h"

/* Of several spellings, the first stands for the unit. */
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

static unsigned int count_lit(const struct pcflcd_icon *icon, const bool *lit)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < icon->n_elements; i++)
		count += lit[icon->elements[i]];

	return count;
}

/*
 * Return true if the viewer reads @unit, a child of "units". All its elements must be lit, and
 * must not be just a part of another lit unit: "kWh" also lights the elements of "kW".
 */
static bool unit_shows(const struct pcflcd_glass *glass, const struct pcflcd_icon *unit,
		       const bool *lit)
{
	for (unsigned int i = 0; i < glass->n_unit_icons; i++) {
		const struct pcflcd_icon *other = &glass->unit_icons[i];

		if (count_lit(other, lit) == other->n_elements && icon_covers(other, unit) &&
		    !icon_covers(unit, other))
			return false;
	}

	return count_lit(unit, lit) == unit->n_elements;
}

/* With the whole glass lit, as in a preview without text, every unit is drawn lit, even kW. */
static bool all_is_lit(const struct pcflcd_glass *glass, const bool *lit)
{
	unsigned int element;

	for_each_set_bit(element, glass->used, glass->n_elements)
		if (!lit[element])
			return false;

	return true;
}

/*
 * Return an array of count_labels() labels, which the caller frees. It is sorted by
 * name, because sysfs does not keep the order of the nodes in the device tree source.
 */
struct label *make_labels(const struct pcflcd_glass *glass, const bool *lit)
{
	struct label *labels = xcalloc(count_labels(glass), sizeof(*labels));
	const bool all = all_is_lit(glass, lit);

	for (unsigned int i = 0; i < count_labels(glass); i++) {
		struct label *label = &labels[i];

		if (i < glass->n_icons) {
			label->icon = &glass->icons[i];
			label->n_steps = label->icon->n_elements > 1 ? label->icon->n_elements : 0;
			label->lit = count_lit(label->icon, lit);
		} else {
			label->icon = &glass->unit_icons[i - glass->n_icons];
			label->lit = all || unit_shows(glass, label->icon, lit);
		}
		icon_name(label->name, sizeof(label->name), label->icon);
		read_unit(label, label->icon->node);
	}
	qsort(labels, count_labels(glass), sizeof(*labels), compare_labels);

	return labels;
}
