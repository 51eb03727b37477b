/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for parsing numbers and words, and for reading and writing small files. */
#ifndef PCFLCD_UTIL_H
#define PCFLCD_UTIL_H

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The limit for a table or an overlay */
#define MAX_INPUT_SIZE	(1024 * 1024)

bool take_number(const char **text, unsigned int *value);
bool take_range(const char **text, unsigned int *first, unsigned int *last);
bool parse_number(const char *text, unsigned int *value);
const char *skip_blanks(const char *text);
bool starts_with(const char *text, const char *start);
char *trim_end(char *text);
char *trim(char *text);
bool is_yes(const char *line);
bool is_no(const char *line);
FILE *open_string(char **text, size_t *size);
void close_string(FILE *stream);

__printf(2, 3) char *make_path(char *path, const char *format, ...);
bool go_up(char *path);
bool file_exists(const char *dir, const char *name);
bool file_contains(const char *path, const char *text);
void find_files(glob_t *found, const char *dir, const char *pattern);
bool read_attribute(const char *dir, const char *name, char *value, size_t size);
unsigned int attribute_number(const char *dir, const char *name);
bool attribute_is(const char *dir, const char *name, const char *value);
char *read_bytes(const char *dir, const char *name, size_t *size);
int write_bytes(const char *dir, const char *name, const char *bytes, size_t length);
int try_write_attribute(const char *dir, const char *name, const char *value);
int try_write_number(const char *dir, const char *name, unsigned int number);
void write_attribute(const char *dir, const char *name, const char *value);

FILE *open_input(const char *path);
char *read_input(FILE *file, const char *name, size_t *size);

FILE *replace_begin(const char *path);
void replace_commit(FILE *file, const char *path);

#endif
