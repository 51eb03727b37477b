// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing for the console, dot by dot. The sys_*() helpers go wrong on rows that
 * are no whole number of words, and do not clip a font that is larger than the
 * matrix.
 */

#include <linux/bits.h>
#include <linux/fb.h>
#include <linux/math.h>

#include "fb.h"

/* The byte that holds a pixel, or NULL if there is no such pixel. */
static u8 *pcflcd_fb_byte(const struct fb_info *info, u32 x, u32 y)
{
	if (x >= info->var.xres_virtual || y >= info->var.yres_virtual)
		return NULL;

	return (u8 *)info->screen_buffer + y * info->fix.line_length + x / BITS_PER_BYTE;
}

static bool pcflcd_fb_get(const struct fb_info *info, u32 x, u32 y)
{
	const u8 *byte = pcflcd_fb_byte(info, x, y);

	return byte && *byte & BIT(x % BITS_PER_BYTE);
}

static void pcflcd_fb_put(struct fb_info *info, u32 x, u32 y, u32 color)
{
	u8 *byte = pcflcd_fb_byte(info, x, y);

	if (byte)
		*byte = (*byte & ~BIT(x % BITS_PER_BYTE)) | (color & 1) << x % BITS_PER_BYTE;
}

void pcflcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	for (u32 y = rect->dy; y - rect->dy < rect->height; y++)
		for (u32 x = rect->dx; x - rect->dx < rect->width; x++)
			pcflcd_fb_put(info, x, y, rect->color ^
				      (rect->rop == ROP_XOR && pcflcd_fb_get(info, x, y)));

	pcflcd_fb_changed(info);
}

void pcflcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	/* Where the two overlap, read each pixel before it is written. */
	for (u32 row = 0; row < area->height; row++) {
		u32 y = area->dy > area->sy ? area->height - 1 - row : row;

		for (u32 column = 0; column < area->width; column++) {
			u32 x = area->dx > area->sx ? area->width - 1 - column : column;

			pcflcd_fb_put(info, area->dx + x, area->dy + y,
				      pcflcd_fb_get(info, area->sx + x, area->sy + y));
		}
	}

	pcflcd_fb_changed(info);
}

/* A glyph has a bit a pixel, the left one highest; anything else has a byte. */
static u32 pcflcd_fb_color(const struct fb_image *image, u32 x, u32 y)
{
	u8 bits;

	if (image->depth != 1)
		return image->data[y * image->width + x];

	bits = image->data[y * DIV_ROUND_UP(image->width, BITS_PER_BYTE) + x / BITS_PER_BYTE];
	return bits & 0x80 >> x % BITS_PER_BYTE ? image->fg_color : image->bg_color;
}

void pcflcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	for (u32 y = 0; y < image->height; y++)
		for (u32 x = 0; x < image->width; x++)
			pcflcd_fb_put(info, image->dx + x, image->dy + y,
				      pcflcd_fb_color(image, x, y));

	pcflcd_fb_changed(info);
}
