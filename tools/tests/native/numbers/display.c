// SPDX-License-Identifier: GPL-2.0

#include <err.h>

#include "../display/display.h"
#include "display.h"

const char *const align_names[ALIGNS] = { "none", "left", "right" };

static struct display *display;

static int try_to_put(const char *file, const char *value)
{
	int ret = display_write(display, file, value, strlen(value));

	if (display->chips.error)
		errx(1, "writing '%s' to %s: %s", value, file, display->chips.error);
	return ret;
}

static void put(const char *file, const char *value)
{
	if (try_to_put(file, value))
		errx(1, "writing '%s' to %s failed", value, file);
}

static void put_linedisp(unsigned int line, const char *attribute, const char *value)
{
	char file[64];

	sprintf(file, "linedisp.%u/%s", line, attribute);
	put(file, value);
}

/* Leaves the display's node in @folder, and stops all scrolling. */
void open_display(const char *blob, const char *bench, const char *folder)
{
	static struct fwnode_handle *root;

	root = read_blob(blob);
	display = open_bench(root, bench);
	unpack_node(display->description.client.dev.fwnode, folder);
	for (unsigned int line = 0; line < MAX_LINES; line++)
		set_scrolling(line, false);
}

FILE *open_glass(void)
{
	FILE *file = fmemopen(NULL, 1 << 16, "w+");

	print_chips(file, &display->chips, print_glass);
	rewind(file);
	return file;
}

void set_align(enum align align)
{
	put("align", align_names[align]);
}

void set_scrolling(unsigned int line, bool on)
{
	put_linedisp(line, "scroll_step_ms", on ? "500" : "0");
}

/* Returns false for EOVERFLOW. */
bool write_text(const char *text)
{
	int ret = try_to_put("text", text);

	if (ret && ret != -EOVERFLOW)
		errx(1, "writing '%s' to text: %s", text, strerror(-ret));
	return !ret;
}

void write_lcd(const char *bytes)
{
	put("lcd", bytes);
}

void write_message(unsigned int line, const char *text)
{
	put_linedisp(line, "message", text);
}
