// SPDX-License-Identifier: GPL-2.0
/* Find the labels and paths by which an overlay can refer to nodes of the running device tree. */
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "dt.h"
#include "tree.h"

/* Store in @folder the sysfs folder of the device tree node @path, and return @folder. */
static char *in_tree(char *folder, const char *path)
{
	return make_path(folder, "%s/firmware/devicetree/base%s", sysfs_root(), path);
}

/*
 * Store in @path the device tree path of the node at the sysfs @folder. Return false if
 * @folder is not a node.
 */
bool tree_path(char *path, const char *folder)
{
	char link[PATH_MAX], root[PATH_MAX], node[PATH_MAX];

	if (!realpath(in_tree(link, ""), root) || !realpath(folder, node) ||
	    strncmp(node, root, strlen(root)))
		return false;

	make_path(path, "%s", node + strlen(root));
	return true;
}

static bool follow_label(char *path, const char *label)
{
	char symbols[PATH_MAX];

	return read_attribute(in_tree(symbols, "/__symbols__"), label, path, PATH_MAX);
}

static void find_labels(glob_t *labels)
{
	char symbols[PATH_MAX];

	find_files(labels, in_tree(symbols, "/__symbols__"), "*");
}

/*
 * Find a label for the node at @path. On entry, @label holds the preferred label. If that does
 * not name the node, store in @label one that does. Return false if the node has no label.
 */
bool tree_label(char *label, const char *path)
{
	char target[PATH_MAX];
	bool found = false;
	glob_t labels;

	if (follow_label(target, label) && !strcmp(target, path))
		return true;

	find_labels(&labels);
	for (size_t i = 0; i < labels.gl_pathc; i++)
		if (follow_label(target, basename(labels.gl_pathv[i])) && !strcmp(target, path))
			found = make_path(label, "%s", basename(labels.gl_pathv[i]));
	globfree(&labels);

	return found;
}

/*
 * Find the node with @phandle, and store its label in @label and its sysfs folder in @folder.
 * Return false if no labelled node has that phandle. Only labelled nodes are searched, because
 * a property in an overlay needs a label to refer to a node outside the overlay.
 */
bool tree_phandle(char *label, char *folder, __u32 phandle)
{
	char target[PATH_MAX];
	bool found = false;
	glob_t labels;

	find_labels(&labels);
	for (size_t i = 0; i < labels.gl_pathc && !found; i++) {
		make_path(label, "%s", basename(labels.gl_pathv[i]));
		found = follow_label(target, label) && *target == '/' &&
			dt_cell(in_tree(folder, target), "phandle", ~phandle) == phandle;
	}
	globfree(&labels);

	return found;
}
