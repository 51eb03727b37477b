// SPDX-License-Identifier: GPL-2.0
/* Find an overlay's file, compile it if it is a source, and read its nodes. */
#include <err.h>
#include <regex.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "family.h"
#include "load.h"
#include "system.h"
#include "utf8.h"
#include "util.h"

static const char *const extensions[] = { ".dtso", ".dtbo", ".dts", ".dtb" };

/* Return the length of the name or path that starts @description. A path may hold a comma. */
size_t overlay_name_length(const char *description)
{
	const size_t name_length = strcspn(description, ",");

	/* In "pcf8576,boot_text=a.dtso", the extension is part of a parameter's value. */
	for (const char *p = description; *p && (*p != '=' || p < description + name_length); p++)
		for (size_t i = 0; i < ARRAY_SIZE(extensions); i++)
			if (starts_with(p, extensions[i]) && strchr(",", p[strlen(extensions[i])]))
				return p - description + strlen(extensions[i]);

	return name_length;
}

/*
 * Run a program, with @input as its standard input unless that is NULL. Return a temporary
 * file with the program's output. No shell is involved, so a file's name cannot be a command.
 */
static FILE *run(const char *const *argv, FILE *input, const char *name, const char *package)
{
	posix_spawn_file_actions_t actions;
	FILE *output = tmpfile();
	int status;
	pid_t pid;

	if (!output)
		err(EXIT_FAILURE, "cannot make a temporary file");

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
	if (input)
		posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
	errno = posix_spawnp(&pid, argv[0], &actions, NULL, (char *const *)argv, environ);
	if (errno)
		err(EXIT_FAILURE, "%s needs %s, from the package %s", name, argv[0], package);
	posix_spawn_file_actions_destroy(&actions);

	if (waitpid(pid, &status, 0) < 0 || status)
		errx(EXIT_FAILURE, "%s: %s cannot compile this file", name, argv[0]);

	rewind(output);
	return output;
}

/* #include finds pcflcd's own .dtsi files, the running kernel's headers, and what is in $CPATH. */
static FILE *preprocess(const char *path, const char *name)
{
	char build[PATH_MAX], source[PATH_MAX];
	const char *const argv[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-x", "assembler-with-cpp",
		"-I", data_dir(),
		"-idirafter", make_path(build, "/lib/modules/%s/build/include", kernel_release()),
		"-idirafter", make_path(source, "/lib/modules/%s/source/include", kernel_release()),
		path, NULL
	};

	return run(argv, NULL, name, "cpp");
}

static bool needs_preprocessor(const char *name)
{
	size_t size;
	char *text = read_input(open_input(name), name, &size);
	regex_t directive;
	bool found;

	if (starts_with(text, UTF8_BYTE_ORDER_MARK) || strlen(text) != size)
		errx(EXIT_FAILURE, "%s: dtc reads only UTF-8 without a byte-order mark; %s", name,
		     "save the file in that form");

	regcomp(&directive, "^[ \t]*#[ \t]*(include|define|if|ifdef|ifndef)\\>",
		REG_EXTENDED | REG_NEWLINE | REG_NOSUB);
	found = !regexec(&directive, text, 0, NULL, 0);
	regfree(&directive);
	free(text);

	return found;
}

static FILE *compile(const char *name)
{
	char path[PATH_MAX];
	/* The compilers would take a name that starts with - or @ for an option. */
	const char *source = make_path(path, "%s%s", strchr("-@", *name) ? "./" : "", name);
	FILE *input = needs_preprocessor(name) ? preprocess(source, name) : NULL;
	const char *const argv[] = {
		"dtc", "-q", "-I", "dts", "-O", "dtb", "-i", data_dir(), input ? "-" : source, NULL
	};
	FILE *blob = run(argv, input, name, "device-tree-compiler");

	if (input)
		fclose(input);

	return blob;
}

static FILE *open_installed(const char *name)
{
	char ours[PATH_MAX], path[PATH_MAX];

	make_path(ours, "%s/overlays", data_dir());
	if (!access(make_path(path, "%s/%s.dtbo", ours, name), F_OK) ||
	    !access(make_path(path, "%s/%s.dtbo", boot_overlays(), name), F_OK))
		return open_input(path);

	if (file_exists(ours, make_path(path, "pcflcd-%s.dtbo", name)))
		errx(EXIT_FAILURE, "there is no overlay %s; did you mean pcflcd-%s?", name, name);
	if (chip_find(name) && strcmp(chip_overlay(chip_find(name), path), name))
		errx(EXIT_FAILURE, "%s is a chip, not an overlay; use %s", name, path);

	errx(EXIT_FAILURE, "there is no overlay %s in %s or %s; %s", name, ours, boot_overlays(),
	     "a file's name must end in .dtso or .dtbo");
}

/* Return the root node of the overlay that has this name or path. */
struct fwnode_handle *overlay_read(const char *name)
{
	const char *extension = strrchr(name, '.');
	struct fwnode_handle *root;
	FILE *file;
	size_t size;
	char *blob;

	if (!extension || match_string(extensions, ARRAY_SIZE(extensions), extension) < 0)
		file = open_installed(name);
	else if (starts_with(extension, ".dts"))
		file = compile(name);
	else
		file = open_input(name);

	blob = read_input(file, name, &size);
	root = node_from_blob(blob, size);
	if (!root)
		errx(EXIT_FAILURE, "%s is not a compiled overlay, or has over %u %s", name,
		     FDT_MAX_ITEMS, "nodes and properties");

	free(blob);
	return root;
}
