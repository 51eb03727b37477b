/* SPDX-License-Identifier: GPL-2.0 */
/* Make and remove displays through the configfs folder of the module pcflcd-attach. */
#ifndef PCFLCD_ATTACHED_H
#define PCFLCD_ATTACHED_H

#include <stdbool.h>
#include <stddef.h>

/* A description as the module takes it: a device tree whose root has the display as its child */
struct blob {
	char *bytes;
	size_t size;
};

/* In these functions @name is the display's name, such as "1-0038". */
bool is_attached(const char *name);
struct blob attached_description(const char *name);

void attached_begin(bool load);
bool attached_create(const char *name, struct blob description);
bool attached_remove(const char *name);

#endif
