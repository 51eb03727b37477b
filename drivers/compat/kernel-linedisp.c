// SPDX-License-Identifier: GPL-2.0
/* The kernel's own line-display, for a kernel without it, and maybe of another version. */

#include <linux/container_of.h>
#include <linux/module.h>
#include <linux/timer.h>

/* The source names its namespace with quotes or without. */
#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_NS_GPL(symbol, ...)	__EXPORT_SYMBOL(symbol, "GPL", "LINEDISP")

/* Renamed in 6.15 and 6.16. */
#define del_timer_sync		timer_delete_sync
#ifndef from_timer
#define from_timer		timer_container_of
#elif !defined(timer_container_of)
#define timer_container_of	from_timer
#endif

#include "cores/line-display.c"
