/* SPDX-License-Identifier: GPL-2.0 */
/* Find the known name that is nearest to a mistyped one. */
#ifndef PCFLCD_NEAREST_H
#define PCFLCD_NEAREST_H

/* Set @typed, and pass each known name to nearest_consider(). */
struct nearest {
	const char *typed;
	const char *name;	/* the best name so far, or NULL */
	unsigned int distance;	/* the number of characters to change in @typed to get @name */
};

void nearest_consider(struct nearest *nearest, const char *name);

#endif
