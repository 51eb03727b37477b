// SPDX-License-Identifier: GPL-2.0
/* Read a table's file as plain lines, and tell the user about the table. */
#include <err.h>

#include "table.h"
#include "utf8.h"

#define BOX_UPRIGHTS	L"│┃║┆┇┊┋╎╏¦｜"
#define BOX_FIRST	0x2500
#define BOX_LAST	0x257f

/* Exit with the reason why the table cannot be read. A @line of 0 stands for the whole file. */
void refuse(const struct table *table, unsigned int line, const char *format, ...)
{
	char reason[LINE_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(reason, sizeof(reason), format, args);
	va_end(args);

	if (line)
		warnx("%s:%u: %s", table->name, line, reason);
	else
		warnx("%s: %s", table->name, reason);
	fputs("A CSV file like this one always works. Write - where nothing is connected:\n\n"
	      "PIN,1,2,3,4\n"
	      "COM1,1F,1A,2F,2A\n"
	      "COM2,1G,1B,2G,2B\n"
	      "COM3,1E,1C,2E,2C\n"
	      "COM4,1D,DP1,2D,-\n", stderr);
	exit(EXIT_FAILURE);
}

/* Add a line to the assumptions, which are printed once the whole table has been read. */
void assume(const struct table *table, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("  - ", table->assumptions);
	vfprintf(table->assumptions, format, args);
	fputc('\n', table->assumptions);
	va_end(args);
}

/* Return the ASCII character that does the same job in a table as @code, or else @code. */
static u32 simplify(u32 code)
{
	if (code == '\t' || code == '\n')
		return code;
	if (code == '\r')
		return '\n';
	if (is_control(code) || is_unusual_blank(code))
		return ' ';
	if (wcschr(BOX_UPRIGHTS, code))
		return '|';

	return code >= BOX_FIRST && code <= BOX_LAST ? '-' : code;
}

/* Overwrite the marks of a comment at both ends of @line with blanks, so that no cell moves. */
static void blank_comment_marks(char *line, size_t length)
{
	char *start = line + strspn(line, " \t"), *end = line + length;
	const size_t marks = strspn(start, "/*#");
	const bool starred = *start == '*';

	/* The program below a table often defines names such as COM1. */
	if (starts_with(start, "#define"))
		memset(line, ' ', length);
	if (starts_with(start, "//") || strchr(" \t\n|", start[marks]))
		memset(start, ' ', marks);

	while (end > start && strchr(" \t", end[-1]))
		end--;
	if (end - start >= 2 &&
	    (starts_with(end - 2, "*/") || (starred && starts_with(end - 2, " *"))))
		memset(end - 2, ' ', 2);
}

/* Return the text of the table's file, with \n as its only line ending. The caller frees it. */
char *read_text(const struct table *table)
{
	FILE *file = strcmp(table->name, "-") ? open_input(table->name) : stdin;
	unsigned int line = 1;
	size_t size;
	char *text = read_input(file, table->name, &size), *to = text;
	const char *from = text;

	if (starts_with(from, UTF8_BYTE_ORDER_MARK))
		from += strlen(UTF8_BYTE_ORDER_MARK);

	while (from < text + size) {
		u32 code = 0;
		const int length = utf8_to_utf32(from, UTF8_MAX, &code);

		if (!code)
			errx(EXIT_FAILURE, "%s:%u: this is not UTF-8 text; save the file as %s",
			     table->name, line, "UTF-8, in a spreadsheet as \"CSV UTF-8\"");

		from += starts_with(from, "\r\n") ? 2 : length;
		code = simplify(code);
		line += code == '\n';
		to += utf32_to_utf8(code, to, UTF8_MAX);
	}
	*to = '\0';

	for (char *start = text; *start; start += *start == '\n') {
		const size_t length = strcspn(start, "\n");

		blank_comment_marks(start, length);
		start += length;
	}

	return text;
}
