// SPDX-License-Identifier: GPL-2.0
/*
 * Turn a display's node into the blob that the module pcflcd-attach takes. The blob has only
 * what the driver reads: no disabled node, and no property that the driver does not know.
 */
#include <err.h>
#include <fnmatch.h>

#include "attach/blob.h"
#include "attach/properties.h"
#include "flatten.h"
#include "util.h"

/* These name or configure other devices. To leave one out in silence could harm the glass. */
static const char *const need_device_tree[] = {
	"*-supply", "clocks", "assigned-clocks", "backlight", "backlight-gpios", "gpio-hog",
	"pinctrl-[0-9]*", "power-domains",
};

/* The two blocks of a blob, as they are being written */
struct writer {
	const char *source;
	FILE *structure;
	FILE *names;
	struct blob name_block;
	unsigned int n_nodes;
	bool refused;
};

static void put_cell(FILE *out, u32 cell)
{
	cell = htobe32(cell);
	fwrite(&cell, sizeof(cell), 1, out);
}

static void put_padded(FILE *out, const void *bytes, size_t length)
{
	fwrite(bytes, 1, length, out);
	for (; length % sizeof(u32); length++)
		fputc('\0', out);
}

/* Return the offset of @name in the block of names, where it is added at its first use. */
static u32 name_offset(struct writer *writer, const char *name)
{
	const struct blob *block = &writer->name_block;
	const size_t size = strlen(name) + 1;
	const char *found;

	fflush(writer->names);
	found = memmem(block->bytes, block->size, name, size);
	if (found)
		return found - block->bytes;

	fwrite(name, 1, size, writer->names);
	return ftell(writer->names) - size;
}

static void put_property(struct writer *writer, const char *node, const struct property *property)
{
	const char *name = property->name, *fault = NULL;
	const bool known = pcflcd_property_type(name) != PCFLCD_PROPERTY_UNKNOWN;

	if (known)
		fault = pcflcd_property_fault(name, property->value, property->length);
	for (size_t i = 0; i < ARRAY_SIZE(need_device_tree); i++)
		if (!fnmatch(need_device_tree[i], name, 0))
			fault = "needs a device tree; remove it, or load the overlay at boot";

	if (fault) {
		warnx("%s: %s: %s %s", writer->source, node, name, fault);
		writer->refused = true;
	} else if (known) {
		put_cell(writer->structure, PCFLCD_BLOB_PROPERTY);
		put_cell(writer->structure, property->length);
		put_cell(writer->structure, name_offset(writer, name));
		put_padded(writer->structure, property->value, property->length);
	}
}

static void put_node(struct writer *writer, const struct fwnode_handle *node, unsigned int depth)
{
	if (++writer->n_nodes > PCFLCD_MAX_NODES)
		errx(EXIT_FAILURE, "%s: an attached display can have at most %u nodes",
		     writer->source, PCFLCD_MAX_NODES);

	put_cell(writer->structure, PCFLCD_BLOB_BEGIN_NODE);
	put_padded(writer->structure, node->name, strlen(node->name) + 1);
	for (const struct property *item = node->properties; item; item = item->next)
		put_property(writer, node->name, item);
	for (struct fwnode_handle *child = NULL; step_to_child(node, &child);)
		if (depth < PCFLCD_MAX_DEPTH)
			put_node(writer, child, depth + 1);
	put_cell(writer->structure, PCFLCD_BLOB_END_NODE);
}

static FILE *open_blob(struct blob *blob)
{
	return open_string(&blob->bytes, &blob->size);
}

/* Put a header before the two blocks, as chapter 5 of the Devicetree Specification has it. */
static struct blob join_blocks(struct blob structure, struct blob names)
{
	enum { HEADER_SIZE = 40, RESERVATIONS_SIZE = 16, START = HEADER_SIZE + RESERVATIONS_SIZE };
	const u32 header[START / sizeof(u32)] = {
		PCFLCD_BLOB_MAGIC,
		START + structure.size + names.size,
		START,			/* where the structure is */
		START + structure.size,	/* where the names are */
		HEADER_SIZE,		/* where the empty list of reserved memory is */
		17, 16,			/* the version, and the oldest that it is compatible with */
		0,			/* the CPU that boots */
		names.size,
		structure.size,
	};
	struct blob blob;
	FILE *out = open_blob(&blob);

	for (size_t i = 0; i < ARRAY_SIZE(header); i++)
		put_cell(out, header[i]);
	fwrite(structure.bytes, 1, structure.size, out);
	fwrite(names.bytes, 1, names.size, out);
	close_string(out);

	return blob;
}

/*
 * Return the blob for @display, whose bytes the caller frees. If the display cannot be attached,
 * exit with messages that start with @source.
 */
struct blob flatten_display(const char *source, const struct overlay_display *display)
{
	const char *first = node_property(display->node, "compatible")->value;
	struct writer writer = { .source = source };
	struct blob structure, blob;

	/* Without a device tree, the kernel matches a driver by the first compatible alone. */
	if (strcmp(without_vendor(first), display->chip->name))
		node_set_string(display->node, "compatible", display->chip->compatible);

	writer.structure = open_blob(&structure);
	writer.names = open_blob(&writer.name_block);
	put_cell(writer.structure, PCFLCD_BLOB_BEGIN_NODE);
	put_padded(writer.structure, "", 1);
	put_node(&writer, display->node, 1);
	put_cell(writer.structure, PCFLCD_BLOB_END_NODE);
	put_cell(writer.structure, PCFLCD_BLOB_END);
	close_string(writer.structure);
	close_string(writer.names);
	if (writer.refused)
		exit(EXIT_FAILURE);

	blob = join_blocks(structure, writer.name_block);
	free(structure.bytes);
	free(writer.name_block.bytes);
	return blob;
}
