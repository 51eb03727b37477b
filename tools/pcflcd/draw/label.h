/* SPDX-License-Identifier: GPL-2.0 */
/* The labels that stand for icons in a picture of the glass: a name and any unit, such as "kPa". */
#ifndef PCFLCD_LABEL_H
#define PCFLCD_LABEL_H

#include <wchar.h>

#include "description.h"

struct label {
	const struct pcflcd_icon *icon;
	unsigned int n_steps;	/* the elements of a bar graph, or 0 for a plain icon */
	bool lit;
	char name[48];
	wchar_t unit[PCFLCD_MAX_UNIT_CHARS + 1];	/* unit of measurement, or empty */
};

/* Return the label's length as drawn: the name, then a space and any unit of measurement. */
static inline unsigned int label_length(const struct label *label)
{
	return strlen(label->name) + (*label->unit ? 1 + wcslen(label->unit) : 0);
}

static inline unsigned int count_labels(const struct pcflcd_glass *glass)
{
	return glass->n_icons + glass->n_unit_icons;
}

struct label *make_labels(const struct pcflcd_glass *glass, const bool *lit);

#endif
