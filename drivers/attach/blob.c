// SPDX-License-Identifier: GPL-2.0
/* Reads a device tree blob, and trusts none of its offsets and lengths. */

#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "blob.h"

/* The first cells of a blob's header */
enum pcflcd_blob_header {
	PCFLCD_HEADER_MAGIC,
	PCFLCD_HEADER_SIZE,
	PCFLCD_HEADER_STRUCTURE,
	PCFLCD_HEADER_STRINGS,
	PCFLCD_HEADER_CELLS
};

/* Return the next @length bytes and skip their padding. Return NULL at the end of the blob. */
static const char *pcflcd_blob_take(struct pcflcd_blob *blob, size_t length)
{
	size_t offset = blob->offset;

	if (offset > blob->size || length > blob->size - offset)
		return NULL;

	blob->offset += roundup(length, sizeof(u32));
	return blob->bytes + offset;
}

static bool pcflcd_blob_take_cell(struct pcflcd_blob *blob, u32 *cell)
{
	const char *bytes = pcflcd_blob_take(blob, sizeof(*cell));

	if (bytes)
		*cell = get_unaligned_be32(bytes);

	return bytes;
}

/* Return the name at @offset, or NULL if it is too long or does not end inside the blob. */
static const char *pcflcd_blob_name_at(const struct pcflcd_blob *blob, u64 offset)
{
	const char *name;

	if (offset >= blob->size)
		return NULL;

	name = blob->bytes + offset;
	return memchr(name, '\0', umin(blob->size - offset, NAME_MAX + 1)) ? name : NULL;
}

/* Read the header and enter the root node. Return false if @bytes is not a blob. */
bool pcflcd_blob_open(struct pcflcd_blob *blob, const void *bytes, size_t size)
{
	u32 header[PCFLCD_HEADER_CELLS];
	struct pcflcd_blob_item root;

	*blob = (struct pcflcd_blob){ .bytes = bytes, .size = size };
	for (unsigned int i = 0; i < PCFLCD_HEADER_CELLS; i++)
		if (!pcflcd_blob_take_cell(blob, &header[i]))
			return false;

	blob->offset = header[PCFLCD_HEADER_STRUCTURE];
	blob->strings = header[PCFLCD_HEADER_STRINGS];

	return header[PCFLCD_HEADER_MAGIC] == PCFLCD_BLOB_MAGIC &&
	       pcflcd_blob_next(blob, &root) == PCFLCD_BLOB_BEGIN_NODE;
}

/* Read into @item the next property, or the start or end of a node. Return which it is. */
enum pcflcd_blob_token pcflcd_blob_next(struct pcflcd_blob *blob, struct pcflcd_blob_item *item)
{
	u32 token, name_offset;

	do {
		if (!pcflcd_blob_take_cell(blob, &token))
			return PCFLCD_BLOB_DAMAGED;
	} while (token == PCFLCD_BLOB_NOP);

	switch (token) {
	case PCFLCD_BLOB_BEGIN_NODE:
		item->name = pcflcd_blob_name_at(blob, blob->offset);
		if (!item->name || !pcflcd_blob_take(blob, strlen(item->name) + 1))
			return PCFLCD_BLOB_DAMAGED;
		return token;
	case PCFLCD_BLOB_PROPERTY:
		if (!pcflcd_blob_take_cell(blob, &item->length) ||
		    !pcflcd_blob_take_cell(blob, &name_offset))
			return PCFLCD_BLOB_DAMAGED;

		item->name = pcflcd_blob_name_at(blob, (u64)blob->strings + name_offset);
		item->value = pcflcd_blob_take(blob, item->length);
		return item->name && item->value ? token : PCFLCD_BLOB_DAMAGED;
	case PCFLCD_BLOB_END_NODE:
		return token;
	default:
		return PCFLCD_BLOB_DAMAGED;
	}
}
