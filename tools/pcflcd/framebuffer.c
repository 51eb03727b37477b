// SPDX-License-Identifier: GPL-2.0
/* Draw on a display's matrix, and read it, through its framebuffer device, /dev/fbN. */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "framebuffer.h"

static bool find_device(const struct display *display, char *path)
{
	glob_t found;
	bool present;

	find_files(&found, display->dir, "graphics/fb*");
	present = found.gl_pathc;
	if (present)
		make_path(path, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	return present;
}

bool framebuffer_present(const struct display *display)
{
	char path[PATH_MAX];

	return find_device(display, path);
}

/* Open the display's framebuffer and read its geometry into @fb. Exit on failure. */
void framebuffer_open(struct framebuffer *fb, const struct display *display)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;

	if (!find_device(display, fb->path))
		errx(EXIT_FAILURE, "%s has no framebuffer", display->name);

	fb->fd = open(fb->path, O_RDWR);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_FSCREENINFO, &fix) ||
	    ioctl(fb->fd, FBIOGET_VSCREENINFO, &var))
		err(EXIT_FAILURE, "cannot use %s", fb->path);
	if ((var.bits_per_pixel != 1 && var.bits_per_pixel % 8) ||
	    fix.line_length < DIV_ROUND_UP(var.xres * var.bits_per_pixel, 8))
		errx(EXIT_FAILURE, "%s has an unsupported pixel format", fb->path);

	fb->display = display;
	fb->width = var.xres;
	fb->height = var.yres;
	fb->depth = var.bits_per_pixel;
	fb->line_length = fix.line_length;
	fb->first_line = var.yoffset;
}

/*
 * Return 0 if the picture has reached the chips, or else the bus's error. fsync() on a
 * framebuffer cannot report a bus error, but a write to one of the display's sysfs files does.
 * So write to "bank", which selects the framebuffer page to show. Naming the page that is
 * already shown changes nothing.
 */
static int get_bus_error(const struct framebuffer *fb)
{
	const int ret = try_write_number(fb->display->dir, "bank", fb->first_line / fb->height);

	/* Skip the check for a user who may write to the framebuffer but not to sysfs. */
	return ret == -EACCES || ret == -EROFS ? 0 : ret;
}

/* Set all bits of pixel @x in @row, which turns the dot on at every depth. */
static void set_pixel(const struct framebuffer *fb, __u8 *row, unsigned int x)
{
	for (unsigned int bit = x * fb->depth; bit < (x + 1) * fb->depth; bit++)
		row[bit / 8] |= BIT(bit % 8);
}

/*
 * Draw a picture on the framebuffer page that is being shown, and wait until the picture has
 * been sent to the chips. @dots says for each dot, row by row, whether it is on. Return 0 or
 * the bus's error, and exit on any other failure.
 */
int framebuffer_draw(const struct framebuffer *fb, const bool *dots)
{
	const size_t size = fb->height * fb->line_length;

	__u8 *bytes __free(kfree) = xcalloc(size, 1);
	ssize_t written;

	for (unsigned int y = 0; y < fb->height; y++)
		for (unsigned int x = 0; x < fb->width; x++)
			if (dots[y * fb->width + x])
				set_pixel(fb, &bytes[y * fb->line_length], x);

	written = pwrite(fb->fd, bytes, size, (off_t)fb->first_line * fb->line_length);
	if (written < 0 || fsync(fb->fd))
		err(EXIT_FAILURE, "cannot write to %s", fb->path);
	if ((size_t)written != size)
		errx(EXIT_FAILURE, "%s took only a part of the picture", fb->path);

	return get_bus_error(fb);
}

/* Return the pixels of the page for @bank, whose bytes the caller frees. Exit on failure. */
struct pcflcd_pixels framebuffer_read(const struct framebuffer *fb, unsigned int bank)
{
	struct pcflcd_pixels pixels = { NULL, fb->width, fb->height, fb->depth };
	const ssize_t size = pcflcd_pixel_bytes(&pixels);

	pixels.bytes = xcalloc(size, 1);
	if (pread(fb->fd, pixels.bytes, size, (off_t)bank * size) != size)
		err(EXIT_FAILURE, "cannot read %s", fb->path);

	return pixels;
}

void framebuffer_close(struct framebuffer *fb)
{
	close(fb->fd);
}
