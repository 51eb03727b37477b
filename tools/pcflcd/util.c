// SPDX-License-Identifier: GPL-2.0
/* Numbers, words and small files. */
#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

/* Reads the decimal number at *text, and moves *text past it. */
bool take_number(const char **text, unsigned int *value)
{
	const char *p = *text;
	unsigned long long number = 0;

	if (!isdigit((unsigned char)*p))
		return false;

	for (; isdigit((unsigned char)*p); p++) {
		number = number * 10 + (*p - '0');
		if (number > INT_MAX)
			return false;
	}

	*text = p;
	*value = number;
	return true;
}

bool parse_number(const char *text, unsigned int *value)
{
	return take_number(&text, value) && !*text;
}

const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t");
}

char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';

	return text + strspn(text, " \t");
}

bool is_yes(const char *line)
{
	return !strcasecmp(line, "y") || !strcasecmp(line, "yes");
}

bool is_no(const char *line)
{
	return !strcasecmp(line, "n") || !strcasecmp(line, "no");
}

char *make_path(char *path, const char *format, ...)
{
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(path, PATH_MAX, format, args);
	va_end(args);
	if (length < 0 || length >= PATH_MAX)
		errx(EXIT_FAILURE, "%.40s...: the path is too long", path);

	return path;
}

bool file_exists(const char *dir, const char *name)
{
	char path[PATH_MAX];

	return !access(make_path(path, "%s/%s", dir, name), F_OK);
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* Sorts as people count, fb2 before fb10. The caller calls globfree(). */
void find_files(glob_t *found, const char *dir, const char *pattern)
{
	char path[PATH_MAX];

	*found = (glob_t){};
	if (!glob(make_path(path, "%s/%s", dir, pattern), GLOB_NOSORT, NULL, found))
		qsort(found->gl_pathv, found->gl_pathc, sizeof(*found->gl_pathv), compare_paths);
}

/* Gives the first line of a file, or false if there is none. */
bool read_attribute(const char *dir, const char *name, char *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file;
	bool found;

	file = fopen(make_path(path, "%s/%s", dir, name), "r");
	if (!file)
		return false;

	found = fgets(value, size, file);
	fclose(file);
	if (found)
		value[strcspn(value, "\n")] = '\0';

	return found;
}

void write_attribute(const char *dir, const char *name, const char *value)
{
	char path[PATH_MAX], *line = xcalloc(strlen(value) + 2, 1);
	const int length = sprintf(line, "%s\n", value);
	int fd;

	/* sysfs takes each write for a whole value, and stdio would split a long one. */
	fd = open(make_path(path, "%s/%s", dir, name), O_WRONLY | O_TRUNC);
	if (fd < 0 || write(fd, line, length) != length || close(fd))
		err(EXIT_FAILURE, "cannot write to %s", path);
	free(line);
}

/* This pair replaces a file in one step, so a crash never leaves half of it. */
FILE *replace_begin(const char *path)
{
	char temp_path[PATH_MAX];
	FILE *file;

	file = fopen(make_path(temp_path, "%s.part", path), "w");
	if (!file)
		err(EXIT_FAILURE, "cannot write %s", path);

	return file;
}

void replace_commit(FILE *file, const char *path)
{
	char temp_path[PATH_MAX];

	make_path(temp_path, "%s.part", path);
	if (fflush(file) || ferror(file) || fclose(file) || rename(temp_path, path)) {
		warn("cannot write %s", path);
		unlink(temp_path);
		exit(EXIT_FAILURE);
	}
}
