/* SPDX-License-Identifier: GPL-2.0 */
/* Write properties and nodes as device tree source. */
#ifndef PCFLCD_WRITE_H
#define PCFLCD_WRITE_H

#include <stdio.h>

void write_string(FILE *out, const char *string);
void write_cells(FILE *out, const char *property, const u32 *cells, unsigned int count,
		 unsigned int depth);
void write_property(FILE *out, const struct property *property, unsigned int depth);
const struct property *next_property(const struct fwnode_handle *node, const char *name);
void write_node(FILE *out, const struct fwnode_handle *node, unsigned int depth);

#endif
