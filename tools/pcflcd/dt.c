// SPDX-License-Identifier: GPL-2.0
/*
 * The device tree as sysfs shows it. A node that does not exist has no
 * properties, so a display without a device tree gets every default.
 */
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "dt.h"

__noreturn void dt_reject(const char *node, const char *property)
{
	errx(EXIT_FAILURE, "%s: cannot use the value of %s", node, property);
}

/* Returns the property's length, or 0 if it is absent. */
size_t dt_bytes(const char *node, const char *property, void *bytes, size_t size)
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

unsigned int dt_cells(const char *node, const char *property, __u32 *cells, unsigned int max)
{
	size_t length = dt_bytes(node, property, cells, max * sizeof(*cells));
	unsigned int count = length / sizeof(*cells);

	if (length % sizeof(*cells))
		dt_reject(node, property);

	for (unsigned int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

__u32 dt_cell(const char *node, const char *property, __u32 fallback)
{
	__u32 cell;

	return dt_cells(node, property, &cell, 1) ? cell : fallback;
}

/* Returns false, with @string empty, if the property is absent. */
bool dt_string(const char *node, const char *property, char *string, size_t size)
{
	size_t length = dt_bytes(node, property, string, size);

	if (!length)
		*string = '\0';
	else if (string[length - 1])
		dt_reject(node, property);

	return length;
}

bool dt_available(const char *node)
{
	char status[16];
	struct stat st;

	if (stat(node, &st) || !S_ISDIR(st.st_mode))
		return false;

	return !read_attribute(node, "status", status, sizeof(status)) ||
	       !strcmp(status, "okay") || !strcmp(status, "ok");
}

bool dt_child(const char *node, const char *name, char *child)
{
	return dt_available(make_path(child, "%s/%s", node, name));
}
