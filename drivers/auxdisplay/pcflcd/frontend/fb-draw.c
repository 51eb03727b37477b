// SPDX-License-Identifier: GPL-2.0
/*
 * The drawing operations that the framebuffer console uses. They work dot by dot,
 * because sys_fillrect() and its companions mishandle rows that are not a whole
 * number of words, and do not clip a font that is larger than the matrix.
 */

#include <linux/bits.h>
#include <linux/fb.h>
#include <linux/math.h>

#include "fb.h"

/*
 * The colour of plain text in the console's palette. It is also the first colour
 * with about half brightness, so this index and all higher ones turn a dot on.
 */
#define PCFLCD_FB_LIGHT_GREY	7

static bool pcflcd_fb_get_dot(const struct fb_info *info, u32 x, u32 y)
{
	const struct pcflcd_fb *fb = info->par;

	return pcflcd_get_dot(fb->pixels, x, y);
}

static void pcflcd_fb_put_dot(struct fb_info *info, u32 x, u32 y, bool on)
{
	const struct pcflcd_fb *fb = info->par;

	pcflcd_put_dot(fb->pixels, x, y, on);
}

static bool pcflcd_fb_color_is_on(const struct fb_info *info, u32 color)
{
	if (info->var.bits_per_pixel == 1)
		return color & 1;

	return color >= PCFLCD_FB_LIGHT_GREY;
}

/* Fill a rectangle with one colour, or XOR the colour into the rectangle. */
void pcflcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	bool on = pcflcd_fb_color_is_on(info, rect->color);

	for (u32 y = rect->dy; y - rect->dy < rect->height; y++) {
		for (u32 x = rect->dx; x - rect->dx < rect->width; x++) {
			bool invert = rect->rop == ROP_XOR && pcflcd_fb_get_dot(info, x, y);

			pcflcd_fb_put_dot(info, x, y, on ^ invert);
		}
	}

	pcflcd_fb_schedule_commit(info);
}

/*
 * Copy a rectangle. The source and the destination may overlap, so go in the
 * direction that reads each pixel before it is overwritten.
 */
void pcflcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	for (u32 row = 0; row < area->height; row++) {
		u32 y = area->dy > area->sy ? area->height - 1 - row : row;

		for (u32 column = 0; column < area->width; column++) {
			u32 x = area->dx > area->sx ? area->width - 1 - column : column;

			pcflcd_fb_put_dot(info, area->dx + x, area->dy + y,
					  pcflcd_fb_get_dot(info, area->sx + x, area->sy + y));
		}
	}

	pcflcd_fb_schedule_commit(info);
}

/* Return a pixel of a 1-bit image. Rows are padded to whole bytes, and bit 7 is leftmost. */
static bool pcflcd_fb_image_bit(const struct fb_image *image, u32 x, u32 y)
{
	u32 pitch = DIV_ROUND_UP(image->width, BITS_PER_BYTE);
	u8 byte = image->data[y * pitch + x / BITS_PER_BYTE];
	u8 mask = 0x80 >> (x % BITS_PER_BYTE);

	return byte & mask;
}

/*
 * Return whether pixel (@x, @y) of @image turns its dot on. Text comes as a 1-bit
 * image. Any other image has one byte, a palette index, for each pixel.
 */
static bool pcflcd_fb_image_dot(const struct fb_info *info, const struct fb_image *image, u32 x,
				u32 y)
{
	bool background_on;

	if (image->depth != 1)
		return pcflcd_fb_color_is_on(info, image->data[y * image->width + x]);

	background_on = pcflcd_fb_color_is_on(info, image->bg_color);

	/*
	 * Draw text as the opposite of its background, whatever its colour. Judged by
	 * brightness alone, red text on black would be invisible.
	 */
	if (pcflcd_fb_image_bit(image, x, y) && image->fg_color != image->bg_color)
		return !background_on;

	return background_on;
}

/* Draw an image, such as the console's text. Pixels outside the framebuffer are dropped. */
void pcflcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	for (u32 y = 0; y < image->height; y++)
		for (u32 x = 0; x < image->width; x++)
			pcflcd_fb_put_dot(info, image->dx + x, image->dy + y,
					  pcflcd_fb_image_dot(info, image, x, y));

	pcflcd_fb_schedule_commit(info);
}
