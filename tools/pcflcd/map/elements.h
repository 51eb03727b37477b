/* SPDX-License-Identifier: GPL-2.0 */
/* Store a list of elements in a device tree node. */
#ifndef PCFLCD_ELEMENTS_H
#define PCFLCD_ELEMENTS_H

#include "description.h"

/* Set @property to one <output backplane> pair for each element, unless @count is 0. */
static inline void set_elements(struct fwnode_handle *node, const char *property,
				const u16 *elements, unsigned int count, unsigned int mux)
{
	u32 pairs[2 * PCFLCD_MAX_BAR_ELEMENTS];

	for (unsigned int i = 0; i < count; i++) {
		const bool missing = elements[i] == PCFLCD_NO_ELEMENT;

		pairs[2 * i] = missing ? PCFLCD_MISSING_OUTPUT : elements[i] / mux;
		pairs[2 * i + 1] = missing ? 0 : elements[i] % mux;
	}
	if (count)
		node_set_cells(node, property, pairs, 2 * count);
}

#endif
