// SPDX-License-Identifier: GPL-2.0

#include <err.h>

#include "../display/display.h"
#include "display.h"
#include "write/fit.h"

const char *const align_names[ALIGNS] = { "none", "left", "right" };

static struct display *display;
/* The tool has its own copy of the description, on which it tries what fits. */
static struct description trials;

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
	struct fwnode_handle *node;

	root = read_blob(blob);
	display = open_bench(root, bench);
	node = display->description.client.dev.fwnode;
	if (description_read(&trials, chip_match(node), display->description.client.addr, node) ||
	    description_add_screen(&trials))
		errx(1, "%s", trials.client.dev.message);
	unpack_node(node, folder);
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
static bool put_if_it_fits(const char *file, const char *text)
{
	int ret = try_to_put(file, text);

	if (ret && ret != -EOVERFLOW)
		errx(1, "writing '%s' to %s: %s", text, file, strerror(-ret));
	return !ret;
}

bool write_text(const char *text)
{
	return put_if_it_fits("text", text);
}

bool write_line(unsigned int line, const char *text)
{
	char file[16];

	sprintf(file, "line%u", line);
	return put_if_it_fits(file, text);
}

bool write_fitted(unsigned int line, const char *text)
{
	struct fitting fitting;
	enum fit_result result;

	pcflcd_screen_set_align(trials.screen, pcflcd_screen_get_align(display->screen));
	fitting_init(&fitting, &trials, line, 1, false);
	result = fitting_set_text(&fitting, text);
	if (!write_line(line, line_text(fitting.lines)))
		errx(1, "the tool's '%s' for '%s' does not fit", fitting.lines->text, text);
	fitting_free(&fitting);
	return result == FIT_OK;
}

void write_lcd(const char *bytes)
{
	put("lcd", bytes);
}

void write_message(unsigned int line, const char *text)
{
	put_linedisp(line, "message", text);
}
