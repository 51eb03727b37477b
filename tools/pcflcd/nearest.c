// SPDX-License-Identifier: GPL-2.0
/* Find the known name that is nearest to a mistyped one. */
#include <ctype.h>

#include "description.h"
#include "nearest.h"

/* Return the Levenshtein distance, ignoring case, and anything after NAME_MAX characters of @b. */
static unsigned int edit_distance(const char *a, const char *b)
{
	const size_t length = strnlen(b, NAME_MAX);
	unsigned int row[NAME_MAX + 1];

	for (size_t j = 0; j <= length; j++)
		row[j] = j;

	for (; *a; a++) {
		unsigned int diagonal = row[0]++;

		for (size_t j = 1; j <= length; j++) {
			const unsigned int replace = diagonal + (tolower(*a) != tolower(b[j - 1]));

			diagonal = row[j];
			row[j] = umin(replace, 1 + umin(row[j], row[j - 1]));
		}
	}

	return row[length];
}

void nearest_consider(struct nearest *nearest, const char *name)
{
	/* It is easy to forget a vendor's prefix, as in "unit" for "nxp,unit". */
	const unsigned int distance = umin(edit_distance(name, nearest->typed),
					   edit_distance(without_vendor(name), nearest->typed));

	if (!nearest->name || distance < nearest->distance) {
		nearest->name = name;
		nearest->distance = distance;
	}
}
