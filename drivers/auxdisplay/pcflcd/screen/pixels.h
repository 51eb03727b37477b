/* SPDX-License-Identifier: GPL-2.0 */
/* Dots in memory, in each of the formats that fbdev's users may choose. */

#ifndef _PCFLCD_PIXELS_H
#define _PCFLCD_PIXELS_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

/**
 * struct pcflcd_pixels - rows of pixels, each row padded to whole bytes
 * @bytes: the top row
 * @width: pixels in a row
 * @height: rows
 * @depth: bits a pixel: 1 with the left one in bit 0, 8 for grey, 16 for RGB565,
 *	   24 for RGB888 or 32 for XRGB8888
 */
struct pcflcd_pixels {
	u8 *bytes;
	unsigned int width;
	unsigned int height;
	unsigned int depth;
};

static inline size_t pcflcd_pitch(const struct pcflcd_pixels *pixels)
{
	return DIV_ROUND_UP(pixels->width * pixels->depth, BITS_PER_BYTE);
}

static inline size_t pcflcd_pixel_bytes(const struct pcflcd_pixels *pixels)
{
	return pcflcd_pitch(pixels) * pixels->height;
}

/* A dot outside the pixels is off, and stays so. */
bool pcflcd_get_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y);
void pcflcd_put_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y, bool on);
void pcflcd_copy_dots(const struct pcflcd_pixels *to, const struct pcflcd_pixels *from);

#endif /* _PCFLCD_PIXELS_H */
