// SPDX-License-Identifier: GPL-2.0
/* Helpers for parsing numbers and words, and for reading and writing small files. */
#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

/*
 * Read the decimal number at *@text into @value, and move *@text past it. Return false if
 * there is no number, or if it exceeds INT_MAX.
 */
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

/* As take_number(), but for "3-7" or "3", which is the range from 3 to 3. */
bool take_range(const char **text, unsigned int *first, unsigned int *last)
{
	if (!take_number(text, first))
		return false;

	*last = *first;
	if (**text != '-')
		return true;

	++*text;
	return take_number(text, last);
}

/* Parse @text into @value, and return true if the whole of @text is a decimal number. */
bool parse_number(const char *text, unsigned int *value)
{
	return take_number(&text, value) && !*text;
}

const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t");
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Cut trailing white space off @text, and return @text. */
char *trim_end(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';

	return text;
}

/* As trim_end(), but return a pointer past any leading spaces and tabs. */
char *trim(char *text)
{
	return text + strspn(trim_end(text), " \t");
}

bool is_yes(const char *line)
{
	return !strcasecmp(line, "y") || !strcasecmp(line, "yes");
}

bool is_no(const char *line)
{
	return !strcasecmp(line, "n") || !strcasecmp(line, "no");
}

/*
 * Open a stream that writes to memory. After close_string(), *@text is all that was written, and
 * the caller frees it. Both functions exit if memory runs out.
 */
FILE *open_string(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		errx(EXIT_FAILURE, "out of memory");

	return stream;
}

void close_string(FILE *stream)
{
	if (ferror(stream) || fclose(stream))
		errx(EXIT_FAILURE, "out of memory");
}

/* Format a path into @path, which must hold PATH_MAX bytes, and return it. Exit if too long. */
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

/* Cut the last component off @path. Return false if there is nothing left. */
bool go_up(char *path)
{
	char *slash = strrchr(path, '/');

	if (slash)
		*slash = '\0';

	return slash && *path;
}

bool file_exists(const char *dir, const char *name)
{
	char path[PATH_MAX];

	return !access(make_path(path, "%s/%s", dir, name), F_OK);
}

/* Return true if the file contains @text. This also works on a binary file. */
bool file_contains(const char *path, const char *text)
{
	FILE *file = fopen(path, "r");
	bool found = false;
	char *line = NULL;
	size_t size = 0;
	ssize_t length;

	if (!file)
		return false;

	while (!found && (length = getline(&line, &size, file)) > 0)
		found = memmem(line, length, text, strlen(text));

	free(line);
	fclose(file);
	return found;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/*
 * Find the files in @dir that match @pattern, sorted by number so that fb2 comes before
 * fb10. The caller frees @found with globfree().
 */
void find_files(glob_t *found, const char *dir, const char *pattern)
{
	char path[PATH_MAX];

	*found = (glob_t){};
	if (!glob(make_path(path, "%s/%s", dir, pattern), GLOB_NOSORT, NULL, found))
		qsort(found->gl_pathv, found->gl_pathc, sizeof(*found->gl_pathv), compare_paths);
}

/* Read a file's first line, without its newline. Return false for an unreadable or empty file. */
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

/* Return the number in a file, or 0 if the file has none or cannot be read. */
unsigned int attribute_number(const char *dir, const char *name)
{
	unsigned int number;
	char text[16];

	if (!read_attribute(dir, name, text, sizeof(text)) || !parse_number(text, &number))
		return 0;

	return number;
}

/* Return true if the first line of a file is the short word @value. */
bool attribute_is(const char *dir, const char *name, const char *value)
{
	char text[32];

	return read_attribute(dir, name, text, sizeof(text)) && !strcmp(text, value);
}

/*
 * Return all @size bytes of a sysfs file with a NUL after them, for the caller to free. Return
 * NULL, with errno set, on failure.
 */
char *read_bytes(const char *dir, const char *name, size_t *size)
{
	char path[PATH_MAX], page[PAGE_SIZE], *bytes;
	const int fd = open(make_path(path, "%s/%s", dir, name), O_RDONLY);
	ssize_t length;
	FILE *copy;
	int error;

	if (fd < 0)
		return NULL;

	copy = open_string(&bytes, size);
	while ((length = read(fd, page, sizeof(page))) > 0)
		fwrite(page, 1, length, copy);
	error = errno;
	close_string(copy);
	close(fd);
	if (!length)
		return bytes;

	free(bytes);
	errno = error;
	return NULL;
}

/* Write @length bytes to a sysfs file. Return 0 or a negative error code. */
int write_bytes(const char *dir, const char *name, const char *bytes, size_t length)
{
	char path[PATH_MAX];
	ssize_t written;
	int fd, ret = 0;

	/* Avoid stdio: it would split a long value, and sysfs takes each write as a whole value. */
	fd = open(make_path(path, "%s/%s", dir, name), O_WRONLY | O_TRUNC);
	if (fd < 0)
		return -errno;

	written = write(fd, bytes, length);
	if (written != length)
		ret = written < 0 ? -errno : -EOVERFLOW;

	close(fd);
	return ret;
}

/* Write @value and a newline to a sysfs file. Return 0 or a negative error code. */
int try_write_attribute(const char *dir, const char *name, const char *value)
{
	char *line __free(kfree) = xcalloc(strlen(value) + 2, 1);

	return write_bytes(dir, name, line, sprintf(line, "%s\n", value));
}

/* As try_write_attribute(), but for a number. */
int try_write_number(const char *dir, const char *name, unsigned int number)
{
	char text[16];

	snprintf(text, sizeof(text), "%u", number);
	return try_write_attribute(dir, name, text);
}

/* As try_write_attribute(), but exit on failure. */
void write_attribute(const char *dir, const char *name, const char *value)
{
	errno = -try_write_attribute(dir, name, value);
	if (errno)
		err(EXIT_FAILURE, "cannot write to %s/%s", dir, name);
}

FILE *open_input(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	return file;
}

/*
 * Read and close @file, which messages call @name. Return its @size bytes with a NUL after them,
 * for the caller to free. Exit on failure, or if the file exceeds MAX_INPUT_SIZE.
 */
char *read_input(FILE *file, const char *name, size_t *size)
{
	char *bytes = xcalloc(MAX_INPUT_SIZE + 1, 1);

	*size = fread(bytes, 1, MAX_INPUT_SIZE + 1, file);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", name);
	if (*size > MAX_INPUT_SIZE)
		errx(EXIT_FAILURE, "%s is larger than the limit of 1 MiB", name);

	fclose(file);
	return bytes;
}

/*
 * Open a temporary file for the new contents of @path. replace_commit() then renames it
 * to @path in one step, so that a crash never leaves a half-written file.
 */
FILE *replace_begin(const char *path)
{
	char temp_path[PATH_MAX];
	FILE *file;

	file = fopen(make_path(temp_path, "%s.part", path), "w");
	if (!file)
		err(EXIT_FAILURE, "cannot write %s", path);

	return file;
}

/* Close a @file from replace_begin(), and rename it to @path. Exit on failure. */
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
