// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between framebuffer pixels and the dots of a matrix, which are either on or
 * off. A dot is on if its pixel has at least half brightness.
 */

#include <linux/string.h>

#include "pixels.h"

#define PCFLCD_HALF_BRIGHT	0x80

/*
 * Return whether a colour has at least half brightness. The weights approximate BT.601.
 * DRM uses the same weights for monochrome panels, so a picture looks the same here as
 * on those panels.
 */
static bool pcflcd_is_bright(u8 red, u8 green, u8 blue)
{
	return 3 * red + 6 * green + blue >= 10 * PCFLCD_HALF_BRIGHT;
}

/*
 * Extract the colour channel of @bits bits that starts at bit @shift, and scale it to
 * the range 0 to 255.
 */
static u8 pcflcd_channel(u32 pixel, unsigned int shift, unsigned int bits)
{
	u8 top = (pixel >> shift) << (BITS_PER_BYTE - bits);

	return top | (top >> bits);
}

/* Return the address of the first byte of a pixel, or NULL if it is outside the picture. */
static u8 *pcflcd_pixel_at(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y)
{
	if (x >= pixels->width || y >= pixels->height)
		return NULL;

	return pixels->bytes + y * pcflcd_pitch(pixels) + x * pixels->depth / BITS_PER_BYTE;
}

bool pcflcd_get_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y)
{
	const u8 *pixel = pcflcd_pixel_at(pixels, x, y);
	u32 rgb;

	if (!pixel)
		return false;

	switch (pixels->depth) {
	case 1:
		return *pixel & BIT(x % BITS_PER_BYTE);
	case 8:
		return *pixel >= PCFLCD_HALF_BRIGHT;
	case 16:
		rgb = *(const u16 *)pixel;
		return pcflcd_is_bright(pcflcd_channel(rgb, 11, 5), pcflcd_channel(rgb, 5, 6),
					pcflcd_channel(rgb, 0, 5));
	case 24:
		return pcflcd_is_bright(pixel[2], pixel[1], pixel[0]);
	default:
		rgb = *(const u32 *)pixel;
		return pcflcd_is_bright(rgb >> 16, rgb >> 8, rgb);
	}
}

void pcflcd_put_dot(const struct pcflcd_pixels *pixels, unsigned int x, unsigned int y, bool on)
{
	u8 *pixel = pcflcd_pixel_at(pixels, x, y);
	u8 mask = BIT(x % BITS_PER_BYTE);

	if (!pixel)
		return;

	if (pixels->depth == 1)
		*pixel = (*pixel & ~mask) | (on ? mask : 0);
	else
		memset(pixel, on ? 0xff : 0, pixels->depth / BITS_PER_BYTE);
}

/*
 * Copy a picture, converting its depth if necessary. @to and @from must have the same
 * width and height.
 */
void pcflcd_copy_dots(const struct pcflcd_pixels *to, const struct pcflcd_pixels *from)
{
	if (to->depth == from->depth) {
		memcpy(to->bytes, from->bytes, pcflcd_pixel_bytes(to));
		return;
	}

	for (unsigned int y = 0; y < to->height; y++)
		for (unsigned int x = 0; x < to->width; x++)
			pcflcd_put_dot(to, x, y, pcflcd_get_dot(from, x, y));
}
