/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Out of tree, a module that is loaded may be older than the one that is
 * installed. This gives each a version in sysfs, by which "pcflcd list" tells.
 */

#ifndef _PCFLCD_COMPAT_VERSION_H
#define _PCFLCD_COMPAT_VERSION_H

#include <linux/module.h>
#include <linux/stringify.h>

/* Each module has this once. */
#undef MODULE_DESCRIPTION
#define MODULE_DESCRIPTION(text)						\
static const char pcflcd_version[] __used __section(".modinfo") __aligned(1) =	\
	"version=" __stringify(PCFLCD_VERSION);					\
MODULE_INFO(description, text)

#endif /* _PCFLCD_COMPAT_VERSION_H */
