// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for the front ends: turns a write to one of their files into calls of
 * the screen. The suite "agreement" holds the result against a real kernel's.
 */

#include <ctype.h>
#include <err.h>

#include "display.h"

/* Reads a list such as "0-3,7" into a zeroed bitmap. */
bool parse_list(const char *text, unsigned long *bitmap, unsigned int size)
{
	while (isdigit(*text)) {
		char *end;
		unsigned long first = strtoul(text, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : first;

		if (first > last || last >= size)
			return false;
		bitmap_set(bitmap, first, last - first + 1);
		text = end + (*end == ',');
	}

	return !*text || *text == '\n';
}

static void move_cursor(struct display *display, unsigned int column, unsigned int line)
{
	display->column = column;
	display->line = line;
	display->column_before_cr = 0;
	pcflcd_screen_move_cursor(display->screen, column, line);
}

/* Returns the length of the escape at @bytes. All other escapes are for tests in a kernel. */
static size_t type_escape(struct display *display, const char *bytes)
{
	unsigned int line;
	int len = 0;

	if (!strncmp(bytes, "\e[Lk", strlen("\e[Lk"))) {
		pcflcd_screen_erase_from(display->screen, display->column);
		return strlen("\e[Lk");
	}

	if (sscanf(bytes, "\e[Lx0y%u;%n", &line, &len) != 1 || !len)
		errx(EXIT_FAILURE, "only the kernel's charlcd knows the byte %#x here", *bytes);
	move_cursor(display, 0, line);
	return len;
}

/* Returns how many of the bytes it took. */
static size_t type(struct display *display, const char *bytes)
{
	unsigned int end = max(display->column, display->column_before_cr);
	struct pcflcd_screen *screen = display->screen;

	switch (*bytes) {
	case '\e':
	case '\b':
	case '\t':
		return type_escape(display, bytes);
	case '\f':
		pcflcd_screen_clear_text(screen);
		move_cursor(display, 0, 0);
		break;
	case '\n':
		pcflcd_screen_erase_from(screen, end);
		move_cursor(display, 0, (display->line + 1) % display->description.glass.n_lines);
		break;
	case '\r':
		move_cursor(display, 0, display->line);
		display->column_before_cr = end;
		break;
	default:
		display->column = pcflcd_screen_put_byte(screen, *bytes);
		display->column_before_cr = 0;
	}

	return 1;
}

/* Time stands still, so a message scrolls by one step whenever its rate is set. */
static int write_linedisp(struct display *display, unsigned int y, const char *file,
			  const char *bytes, size_t len)
{
	struct linedisp *line = &display->linedisps[y];
	struct pcflcd_screen *screen = display->screen;

	if (!strcmp(file, "message")) {
		len -= len && bytes[len - 1] == '\n';
		len -= len && bytes[len - 1] == '\r';
		line->message = (struct pcflcd_message) { memcpy(line->bytes, bytes, len), len };
		pcflcd_screen_start_message(screen, y, &line->message, line->held);
	} else if (!strcmp(file, "scroll_step_ms")) {
		line->held = !atoi(bytes);
		if (line->held)
			pcflcd_screen_pause_message(screen, y, &line->message);
		else
			pcflcd_screen_step_message(screen, y, &line->message);
	} else if (!strcmp(file, "map_seg14") && len == sizeof(line->map)) {
		memcpy(&line->map, bytes, len);
		pcflcd_screen_set_map(screen, y,
				      (struct pcflcd_segment_map) { .seg14 = &line->map });
	} else {
		return -ENOENT;
	}

	return 0;
}

static int write_brightness(struct display *display, const char *function, unsigned int level)
{
	const struct pcflcd_glass *glass = &display->description.glass;

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		const char *name;

		if (!fwnode_property_read_string(glass->icons[i].node, "function", &name) &&
		    !strcmp(name, function)) {
			pcflcd_screen_set_icon(display->screen, i, level);
			return 0;
		}
	}

	return -ENOENT;
}

static int write_elements(struct display *display, const char *list)
{
	unsigned int size = display->description.glass.n_elements;

	unsigned long *lit __free(bitmap) = bitmap_zalloc(size, GFP_KERNEL);

	if (!parse_list(list, lit, size))
		return -EINVAL;

	pcflcd_screen_replace_elements(display->screen, lit);
	return 0;
}

static int write_setting(struct display *display, const char *file, const char *bytes)
{
	static const char *const statuses[] = { "on", "off", "inverse", "test" };
	struct pcflcd_screen *screen = display->screen;
	char word[16];
	int align, status;

	snprintf(word, sizeof(word), "%.*s", (int)strcspn(bytes, "\n"), bytes);
	align = match_string(pcflcd_align_names, PCFLCD_ALIGNS, word);
	status = match_string(statuses, ARRAY_SIZE(statuses), word);

	if (!strcmp(file, "align") && align >= 0) {
		if (align != pcflcd_screen_get_align(screen))
			move_cursor(display, 0, 0);
		return pcflcd_screen_set_align(screen, align);
	}
	if (!strcmp(file, "display") && status >= 0) {
		pcflcd_screen_set_status(screen, status);
		return 0;
	}
	if (!strcmp(file, "bank"))
		return pcflcd_screen_set_shown(screen, atoi(word));
	if (!strcmp(file, "draw_bank"))
		return pcflcd_screen_set_draw(screen,
					      isdigit(*word) ? atoi(word) : PCFLCD_DRAW_SHOWN);

	return -ENOENT;
}

/*
 * @file is an attribute of the display, "lcd", "linedisp.LINE/ATTRIBUTE" or "led.FUNCTION".
 * A NUL follows the bytes. Returns 0 or an error.
 */
int display_write(struct display *display, const char *file, const char *bytes, size_t len)
{
	unsigned int line;
	char name[64];
	int ret = 0;

	if (len > PAGE_SIZE)
		return -EINVAL;

	if (!strcmp(file, "text"))
		ret = min(pcflcd_screen_replace_text(display->screen, 0, bytes, len), 0);
	else if (sscanf(file, "line%u", &line) == 1 && line < display->description.glass.n_lines)
		ret = pcflcd_screen_replace_line(display->screen, line, bytes, len);
	else if (!strcmp(file, "lcd"))
		for (size_t i = 0; i < len;)
			i += type(display, &bytes[i]);
	else if (!strcmp(file, "elements"))
		ret = write_elements(display, bytes);
	else if (sscanf(file, "linedisp.%u/%63s", &line, name) == 2 && line < MAX_LINEDISPS)
		ret = write_linedisp(display, line, name, bytes, len);
	else if (sscanf(file, "led.%63s", name) == 1)
		ret = write_brightness(display, name, atoi(bytes));
	else
		ret = write_setting(display, file, bytes);

	display_send(display);
	return ret;
}
