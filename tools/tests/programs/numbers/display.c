// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

const char *const align_names[ALIGNS] = { "none", "left", "right" };

/* They stay open, since an open costs more than a write under KASAN. */
static int align_fd, display_fd, text_fd, lcd_fd, message_fds[MAX_LINES], step_fds[MAX_LINES];

static int open_in(int folder, const char *name, int flags)
{
	int fd = openat(folder, name, flags);

	if (fd < 0)
		err(1, "%s", name);
	return fd;
}

static bool try_to_put(int fd, const char *value)
{
	errno = 0;
	return pwrite(fd, value, strlen(value), 0) == (ssize_t)strlen(value);
}

static void put(int fd, const char *value)
{
	if (!try_to_put(fd, value))
		err(1, "writing '%s'", value);
}

/* Any write to sysfs waits for all that came before. */
static void settle(void)
{
	put(display_fd, "on");
}

static int is_linedisp(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "linedisp.", strlen("linedisp."));
}

/* The lines register from the top down. */
static void open_linedisps(int folder, unsigned int lines)
{
	struct dirent **entries;

	if (scandirat(folder, ".", &entries, is_linedisp, versionsort) != (int)lines)
		errx(1, "not one linedisp for each line");
	for (unsigned int line = 0; line < lines; line++) {
		int linedisp = open_in(folder, entries[line]->d_name, O_PATH);

		message_fds[line] = open_in(linedisp, "message", O_WRONLY);
		step_fds[line] = open_in(linedisp, "scroll_step_ms", O_WRONLY);
		set_scroll_step(line, 0);
	}
}

void open_display(const char *device, const struct panel *panel)
{
	int folder = open_in(AT_FDCWD, device, O_PATH);

	align_fd = open_in(folder, "align", O_WRONLY);
	display_fd = open_in(folder, "display", O_WRONLY);
	text_fd = open_in(folder, "text", O_WRONLY);
	put(open_in(folder, "charlcd", O_WRONLY), "1");
	lcd_fd = open_in(AT_FDCWD, "/dev/lcd", O_WRONLY);
	if (!is_matrix(panel->lines))
		open_linedisps(folder, panel->count);
}

void set_align(enum align align)
{
	put(align_fd, align_names[align]);
}

void set_scroll_step(unsigned int line, unsigned int ms)
{
	char value[16];

	sprintf(value, "%u", ms);
	put(step_fds[line], value);
	settle();
}

/* Returns false for EOVERFLOW. */
bool write_text(const char *text)
{
	if (try_to_put(text_fd, text))
		return true;
	if (errno != EOVERFLOW)
		err(1, "writing '%s' to text", text);
	settle();
	return false;
}

/* In two writes, unless @split is 0. */
void write_lcd(const char *bytes, size_t split)
{
	ssize_t rest = strlen(bytes) - split;

	if ((split && write(lcd_fd, bytes, split) != (ssize_t)split) ||
	    write(lcd_fd, bytes + split, rest) != rest)
		err(1, "/dev/lcd");
	settle();
}

void write_message(unsigned int line, const char *text)
{
	put(message_fds[line], text);
	settle();
}
