// SPDX-License-Identifier: GPL-2.0
/*
 * Read the device tree from sysfs. A node that does not exist is treated as a node
 * with no properties, so a display without a device tree gets every default.
 * These functions exit if a value is malformed or too long for the caller's buffer.
 */
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "dt.h"

static __noreturn void dt_reject(const char *node, const char *property)
{
	errx(EXIT_FAILURE, "%s: cannot use the value of %s", node, property);
}

/* Read a property into @bytes. Return its length, or 0 if it is absent. */
static size_t dt_bytes(const char *node, const char *property, void *bytes, size_t size)
{
	char path[PATH_MAX];
	size_t length;
	FILE *file;

	file = fopen(make_path(path, "%s/%s", node, property), "rb");
	if (!file && errno == ENOENT)
		return 0;
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	length = fread(bytes, 1, size, file);
	if (getc(file) != EOF || ferror(file))
		dt_reject(node, property);

	fclose(file);
	return length;
}

/* Return the value of a one-cell property, or @fallback if the property is absent. */
__u32 dt_cell(const char *node, const char *property, __u32 fallback)
{
	__u32 cell;
	const size_t length = dt_bytes(node, property, &cell, sizeof(cell));

	if (length % sizeof(cell))
		dt_reject(node, property);

	return length ? be32toh(cell) : fallback;
}

static void load_property(struct fwnode_handle *node, const char *folder, const char *name,
			  size_t size)
{
	char *value = xcalloc(size, 1);

	node_set(node, name, value, dt_bytes(folder, name, value, size));
	free(value);
}

/* Copy into @node the properties and child nodes in @folder whose names match the glob @pattern. */
void dt_load(struct fwnode_handle *node, const char *folder, const char *pattern)
{
	glob_t files;

	find_files(&files, folder, pattern);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *path = files.gl_pathv[i];
		struct stat st;

		if (stat(path, &st))
			err(EXIT_FAILURE, "cannot read %s", path);

		if (S_ISDIR(st.st_mode))
			dt_load(node_add(node, basename(path)), path, "*");
		else
			load_property(node, folder, basename(path), st.st_size);
	}
	globfree(&files);
}
