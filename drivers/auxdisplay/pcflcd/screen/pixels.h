/* SPDX-License-Identifier: GPL-2.0 */
/* The dots of a matrix, stored as pixels in any of the formats that the framebuffer offers. */

#ifndef _PCFLCD_PIXELS_H
#define _PCFLCD_PIXELS_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

/**
 * struct pcflcd_pixels - a picture as rows of pixels, each row padded to whole bytes
 * @bytes: the pixel data, starting with the top row
 * @width: the number of pixels in a row
 * @height: the number of rows
 * @depth: bits per pixel: 1 for monochrome with the leftmost pixel in bit 0, 8 for grey,
 *	16 for RGB565, 24 for RGB888 or 32 for XRGB8888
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

/* A dot outside the picture reads as off, and a write to such a dot is ignored. */
bool pcflcd_get_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y);
void pcflcd_put_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y, bool on);
void pcflcd_copy_dots(const struct pcflcd_pixels *to, const struct pcflcd_pixels *from);

#endif /* _PCFLCD_PIXELS_H */
