// SPDX-License-Identifier: GPL-2.0
/*
 * Makes nodes of a device tree blob. The format is in chapter 5 of the Devicetree
 * Specification. This file does without libfdt, because the pcflcd command has to build
 * on systems that have only a C compiler and the C library.
 */

#define FDT_MAGIC	0xd00dfeed

/* The indices of the cells in a blob's header */
enum header_cell {
	HEADER_MAGIC = 0,
	HEADER_STRUCTURE = 2,
	HEADER_STRINGS = 3,
};

enum token {
	TOKEN_BEGIN_NODE = 1,
	TOKEN_END_NODE = 2,
	TOKEN_PROPERTY = 3,
	TOKEN_NOP = 4,
};

struct reader {
	const char *blob;
	size_t size;
	size_t offset;		/* of the next byte to read */
	size_t strings;		/* the offset of the properties' names */
	unsigned int items;	/* the nodes and properties that have been read */
};

/* Return the next @length bytes and skip their padding. Return NULL at the end of the blob. */
static const void *take(struct reader *reader, size_t length)
{
	const size_t offset = reader->offset;

	if (offset > reader->size || length > reader->size - offset)
		return NULL;

	reader->offset += roundup(length, sizeof(u32));
	return reader->blob + offset;
}

static bool take_cell(struct reader *reader, u32 *cell)
{
	const void *bytes = take(reader, sizeof(*cell));

	if (bytes)
		*cell = get_unaligned_be32(bytes);

	return bytes;
}

/* Return the name at @offset, or NULL if it is too long or does not end inside the blob. */
static const char *name_at(const struct reader *reader, u64 offset)
{
	const char *name;

	if (offset >= reader->size)
		return NULL;

	name = reader->blob + offset;
	return memchr(name, '\0', umin(reader->size - offset, NAME_MAX + 1)) ? name : NULL;
}

static bool read_property(struct reader *reader, struct fwnode_handle *node)
{
	u32 length, name_offset;
	const void *value;
	const char *name;

	if (!take_cell(reader, &length) || !take_cell(reader, &name_offset))
		return false;

	name = name_at(reader, (u64)reader->strings + name_offset);
	value = take(reader, length);
	if (name && value)
		node_set(node, name, value, length);

	return name && value;
}

/* Read the properties and children of @node, up to the token that ends the node. */
static bool read_contents(struct reader *reader, struct fwnode_handle *node, unsigned int depth)
{
	u32 token;

	while (depth < FDT_MAX_DEPTH && take_cell(reader, &token)) {
		const char *name;

		if (token == TOKEN_END_NODE)
			return true;
		if (token == TOKEN_NOP)
			continue;
		if (++reader->items > FDT_MAX_ITEMS)
			return false;

		if (token == TOKEN_PROPERTY && read_property(reader, node))
			continue;

		name = name_at(reader, reader->offset);
		if (token != TOKEN_BEGIN_NODE || !name || !take(reader, strlen(name) + 1) ||
		    !read_contents(reader, node_add(node, name), depth + 1))
			return false;
	}

	return false;
}

struct fwnode_handle *node_from_blob(const void *blob, size_t size)
{
	struct reader reader = { .blob = blob, .size = size };
	u32 header[HEADER_STRINGS + 1], token, empty_name;
	struct fwnode_handle *root;

	for (size_t i = 0; i < ARRAY_SIZE(header); i++)
		if (!take_cell(&reader, &header[i]))
			return NULL;

	reader.offset = header[HEADER_STRUCTURE];
	reader.strings = header[HEADER_STRINGS];
	if (header[HEADER_MAGIC] != FDT_MAGIC || !take_cell(&reader, &token) ||
	    token != TOKEN_BEGIN_NODE || !take_cell(&reader, &empty_name))
		return NULL;

	root = node_add(NULL, "");
	if (read_contents(&reader, root, 0))
		return root;

	node_free(root);
	return NULL;
}
