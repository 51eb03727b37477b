// SPDX-License-Identifier: GPL-2.0
/*
 * Note all that a display shows and all its settings, and put them back later, even if the driver
 * has probed again meanwhile. Files are written back in the opposite order to that in which they
 * were read, and only if they have changed.
 */
#include <err.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "icon.h"
#include "lighting.h"
#include "snapshot.h"

/* How long to wait, in steps of POLL_MS, for a message to move or for udev */
#define POLL_MS		20
#define MAX_POLLS	150

struct saved_file {
	struct saved_file *next;
	char *dir;
	char *name;
	char *bytes;
	size_t size;
};

/* Return the new entry, or NULL if the file is missing or read-only. */
static struct saved_file *keep(struct snapshot *snapshot, const char *dir, const char *name)
{
	struct saved_file file = { .next = snapshot->files };
	char path[PATH_MAX];
	struct stat st;

	if (stat(make_path(path, "%s/%s", dir, name), &st) || !(st.st_mode & 0200))
		return NULL;

	file.bytes = read_bytes(dir, name, &file.size);
	if (!file.bytes)
		return NULL;

	file.dir = xstrdup(dir);
	file.name = xstrdup(name);
	snapshot->files = xcalloc(1, sizeof(file));
	*snapshot->files = file;
	return snapshot->files;
}

static void keep_matching(struct snapshot *snapshot, const char *dir, const char *pattern)
{
	glob_t files;

	find_files(&files, dir, pattern);
	for (size_t i = 0; i < files.gl_pathc; i++)
		keep(snapshot, dir, files.gl_pathv[i] + strlen(dir) + 1);
	globfree(&files);
}

/* A linedisp keeps its message after other text has replaced it, so only movement is proof. */
static bool is_scrolling(const struct display *display, const char *linedisp, unsigned int y)
{
	char message[PAGE_SIZE] = "", before[PAGE_SIZE] = "", now[PAGE_SIZE] = "", line[16];

	snprintf(line, sizeof(line), "line%u", y);
	read_attribute(linedisp, "message", message, sizeof(message));
	read_attribute(display->dir, line, before, sizeof(before));
	if (strlen(message) <= strlen(before) || !attribute_number(linedisp, "scroll_step_ms"))
		return false;

	for (unsigned int i = 0; i < MAX_POLLS; i++) {
		usleep(POLL_MS * 1000);
		if (read_attribute(display->dir, line, now, sizeof(now)) && strcmp(now, before))
			return true;
	}

	return false;
}

/* Keep each scrolling message and then remove it, so that the text holds still while it is read. */
static void keep_scrolling_messages(struct snapshot *snapshot)
{
	glob_t lines;

	find_files(&lines, snapshot->display->dir, "linedisp.*");
	for (size_t y = 0; y < lines.gl_pathc; y++)
		if (is_scrolling(snapshot->display, lines.gl_pathv[y], y) &&
		    keep(snapshot, lines.gl_pathv[y], "message"))
			try_write_attribute(lines.gl_pathv[y], "message", "");
	globfree(&lines);
}

/*
 * Keep an LED's trigger with its own files, such as delay_on. Keep the brightness only if there is
 * no trigger, because a write of 0 would remove the trigger.
 */
static void keep_led(struct snapshot *snapshot, const char *led)
{
	static const char *const not_of_trigger[] = { "brightness", "trigger", "uevent" };
	struct saved_file *trigger;
	char path[PATH_MAX];
	glob_t files;

	if (!file_exists(led, "trigger") ||
	    file_contains(make_path(path, "%s/trigger", led), "[none]"))
		keep(snapshot, led, "brightness");

	find_files(&files, led, "*");
	for (size_t i = 0; i < files.gl_pathc; i++)
		if (match_string(not_of_trigger, ARRAY_SIZE(not_of_trigger),
				 basename(files.gl_pathv[i])) < 0)
			keep(snapshot, led, basename(files.gl_pathv[i]));
	globfree(&files);

	/* The file lists all triggers, as in "none [timer] heartbeat", but takes only one. */
	trigger = keep(snapshot, led, "trigger");
	if (trigger && strchr(trigger->bytes, '[')) {
		const char *name = strchr(trigger->bytes, '[') + 1;

		trigger->size = strcspn(name, "]");
		memmove(trigger->bytes, name, trigger->size);
	}
}

static void keep_leds(struct snapshot *snapshot, const struct pcflcd_glass *glass)
{
	char led[PATH_MAX];

	for (unsigned int i = 0; i < glass->n_icons; i++)
		keep_led(snapshot, icon_led(led, snapshot->display, &glass->icons[i]));
}

/*
 * A write to "elements" empties "text", so "text" comes after it. If the text then lights other
 * elements than before, as a line that was cut may, "elements" has the last word.
 */
static void keep_bank(struct snapshot *snapshot, unsigned int bank)
{
	const char *dir = snapshot->display->dir;

	try_write_number(dir, "draw_bank", bank);
	keep(snapshot, dir, "elements");
	keep(snapshot, dir, "text");
	keep(snapshot, dir, "elements");
	keep(snapshot, dir, "draw_bank");
}

static void keep_framebuffer(struct snapshot *snapshot, unsigned int n_banks)
{
	struct framebuffer fb;

	framebuffer_open(&fb, snapshot->display);
	if (ioctl(fb.fd, FBIOGET_VSCREENINFO, &snapshot->mode))
		err(EXIT_FAILURE, "cannot use %s", fb.path);
	for (unsigned int bank = 0; bank < n_banks; bank++)
		snapshot->pages[bank] = framebuffer_read(&fb, bank).bytes;
	snapshot->n_pages = n_banks;
	framebuffer_close(&fb);
}

/* This stops messages and icons and changes the draw bank, which snapshot_restore() undoes. */
void snapshot_take(struct snapshot *snapshot, const struct display *display,
		   const struct pcflcd_glass *glass)
{
	static const char *const settings[] = {
		"refresh_ms", "display", "blink", "blink_mode", "bank", "draw_bank", "backlight",
		"contrast", "charlcd",
	};
	const char *dir = display->dir;
	const unsigned int n_banks = umin(attribute_number(dir, "bank_count"), PCFLCD_MAX_BANKS);

	*snapshot = (struct snapshot){ .display = display };
	if (glass->matrix.width)
		keep_framebuffer(snapshot, n_banks);
	keep_scrolling_messages(snapshot);
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		keep(snapshot, dir, settings[i]);

	/*
	 * The file "elements" includes the icons, so they must be off while it is read, and again
	 * while it is restored. The second keep_leds() notes them as off, and is restored first.
	 */
	keep_leds(snapshot, glass);
	lighting_clear_icons(display, glass);
	for (unsigned int bank = 0; bank < n_banks; bank++)
		keep_bank(snapshot, bank);
	keep_leds(snapshot, glass);

	keep(snapshot, dir, "align");
	keep_matching(snapshot, dir, "linedisp.*/map_seg*");
	keep_matching(snapshot, dir, "linedisp.*/scroll_step_ms");
}

/*
 * A trigger's files are new, and belong to root until udev has seen them. Other errors do not
 * matter: after a bus error, the driver keeps the value and sends it later.
 */
static void restore_file(const struct saved_file *file)
{
	size_t size;

	char *now __free(kfree) = read_bytes(file->dir, file->name, &size);

	if (now && size == file->size && !memcmp(now, file->bytes, size))
		return;

	for (unsigned int i = 0; i < MAX_POLLS; i++) {
		if (write_bytes(file->dir, file->name, file->bytes, file->size) != -EACCES)
			return;
		usleep(POLL_MS * 1000);
	}
	warnx("cannot put %s/%s back: you may not write to it", file->dir, file->name);
}

static void restore_framebuffer(struct snapshot *snapshot)
{
	const struct fb_var_screeninfo *mode = &snapshot->mode;
	const ssize_t size = DIV_ROUND_UP(mode->xres * mode->bits_per_pixel, 8) * mode->yres;
	struct framebuffer fb;
	bool restored;

	framebuffer_open(&fb, snapshot->display);
	restored = fb.depth == mode->bits_per_pixel ||
		   !ioctl(fb.fd, FBIOPUT_VSCREENINFO, &snapshot->mode);
	for (unsigned int bank = 0; bank < snapshot->n_pages; bank++) {
		restored = restored && write(fb.fd, snapshot->pages[bank], size) == size;
		free(snapshot->pages[bank]);
	}

	if (!restored || fsync(fb.fd))
		warn("cannot put the picture back on %s", fb.path);
	framebuffer_close(&fb);
}

void snapshot_restore(struct snapshot *snapshot)
{
	while (snapshot->files) {
		struct saved_file *file = snapshot->files;

		restore_file(file);
		snapshot->files = file->next;
		free(file->dir);
		free(file->name);
		free(file->bytes);
		free(file);
	}

	/* The pixels come last, because a write to "text" clears the matrix. */
	if (snapshot->n_pages)
		restore_framebuffer(snapshot);
}
