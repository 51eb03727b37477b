/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the description of an attached display may hold. The pcflcd command shares this code,
 * so that it can refuse a description before it changes anything.
 */

#ifndef _PCFLCD_ATTACH_PROPERTIES_H
#define _PCFLCD_ATTACH_PROPERTIES_H

#include <linux/types.h>

/* The display, its "digits", and a digit */
#define PCFLCD_MAX_DEPTH	3
#define PCFLCD_MAX_NODES	2048

enum pcflcd_property_type {
	PCFLCD_PROPERTY_UNKNOWN,
	PCFLCD_PROPERTY_FLAG,
	PCFLCD_PROPERTY_NUMBERS,
	PCFLCD_PROPERTY_STRINGS,
};

enum pcflcd_property_type pcflcd_property_type(const char *name);
const char *pcflcd_property_fault(const char *name, const char *value, size_t length);

#endif /* _PCFLCD_ATTACH_PROPERTIES_H */
