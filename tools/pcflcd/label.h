/* SPDX-License-Identifier: GPL-2.0 */
/* What stands beside an icon in a picture. */
#ifndef PCFLCD_LABEL_H
#define PCFLCD_LABEL_H

#include <wchar.h>

#include "description.h"

struct label {
	const struct pcflcd_icon *icon;
	char name[48];
	wchar_t unit[PCFLCD_UNIT_CHARS + 1];	/* empty if it has none */
};

/* A label is the name, then a blank and the unit if there is one. */
static inline unsigned int label_length(const struct label *label)
{
	return strlen(label->name) + (*label->unit ? 1 + wcslen(label->unit) : 0);
}

struct label *make_labels(const struct pcflcd_glass *glass);

#endif
