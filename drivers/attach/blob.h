/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads a device tree blob, item by item. The format is in chapter 5 of the Devicetree
 * Specification. libfdt is no option: the kernel does not export it, and the pcflcd command,
 * which shares this code, has to build with the C library alone.
 */

#ifndef _PCFLCD_ATTACH_BLOB_H
#define _PCFLCD_ATTACH_BLOB_H

#include <linux/types.h>

#define PCFLCD_BLOB_MAGIC	0xd00dfeed

enum pcflcd_blob_token {
	PCFLCD_BLOB_DAMAGED = 0,
	PCFLCD_BLOB_BEGIN_NODE = 1,
	PCFLCD_BLOB_END_NODE = 2,
	PCFLCD_BLOB_PROPERTY = 3,
	PCFLCD_BLOB_NOP = 4,
	PCFLCD_BLOB_END = 9,
};

struct pcflcd_blob {
	const char *bytes;
	size_t size;
	size_t offset;		/* of the next item */
	size_t strings;		/* the offset of the properties' names */
};

/* A node, of which only the name is set, or a property. The pointers lead into the blob. */
struct pcflcd_blob_item {
	const char *name;
	const char *value;
	u32 length;
};

bool pcflcd_blob_open(struct pcflcd_blob *blob, const void *bytes, size_t size);
enum pcflcd_blob_token pcflcd_blob_next(struct pcflcd_blob *blob, struct pcflcd_blob_item *item);

#endif /* _PCFLCD_ATTACH_BLOB_H */
