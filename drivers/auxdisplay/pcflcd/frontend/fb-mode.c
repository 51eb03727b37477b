// SPDX-License-Identifier: GPL-2.0
/*
 * The video modes of the framebuffer. The size is always that of the matrix. The
 * depth can be changed, because few programs can draw at one bit per pixel.
 */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/fb.h>
#include <linux/kstrtox.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/mutex.h>

#include "fb.h"

/* Sorted by increasing depth. Each colour is given as { bit offset, number of bits }. */
static const struct pcflcd_fb_format {
	unsigned int depth;
	struct fb_bitfield red, green, blue;
} pcflcd_fb_formats[] = {
	{  1, {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 24, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

/*
 * Return the first format with at least @depth bits per pixel, or NULL if there is
 * none. fbdev expects a driver to round an unsupported depth up.
 */
static const struct pcflcd_fb_format *pcflcd_fb_find_format(unsigned int depth)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(pcflcd_fb_formats); i++)
		if (pcflcd_fb_formats[i].depth >= depth)
			return &pcflcd_fb_formats[i];

	return NULL;
}

static int pcflcd_fb_depth_set(const char *text, const struct kernel_param *param)
{
	const struct pcflcd_fb_format *format;
	unsigned int depth;
	int ret;

	ret = kstrtouint(text, 0, &depth);
	if (ret)
		return ret;

	format = pcflcd_fb_find_format(depth);
	if (!format || format->depth != depth)
		return -EINVAL;

	return param_set_uint(text, param);
}

static const struct kernel_param_ops pcflcd_fb_depth_ops = {
	.set = pcflcd_fb_depth_set,
	.get = param_get_uint,
};

static unsigned int fb_depth = 1;
module_param_cb(fb_depth, &pcflcd_fb_depth_ops, &fb_depth, 0644);
MODULE_PARM_DESC(fb_depth, "Initial bits per pixel of a framebuffer: 1 (default), 8, 16, 24 or 32");

static void pcflcd_fb_fill_format(struct fb_var_screeninfo *var,
				  const struct pcflcd_fb_format *format)
{
	var->bits_per_pixel = format->depth;
	var->grayscale = format->depth == 8;
	var->red = format->red;
	var->green = format->green;
	var->blue = format->blue;
}

static void pcflcd_fb_fill_memory_info(struct fb_info *info)
{
	const struct pcflcd_fb *fb = info->par;

	info->screen_buffer = fb->pixels->bytes;
	info->fix.visual = fb->pixels->depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = pcflcd_pitch(fb->pixels);
	info->fix.smem_len = pcflcd_pixel_bytes(fb->pixels);
}

/* Return the size in bytes that the framebuffer has at the greatest depth. */
size_t pcflcd_fb_max_smem_len(const struct pcflcd_fb *fb)
{
	struct pcflcd_pixels deepest = *fb->pixels;

	deepest.depth = pcflcd_fb_formats[ARRAY_SIZE(pcflcd_fb_formats) - 1].depth;

	return pcflcd_pixel_bytes(&deepest);
}

/*
 * Set the initial mode of a framebuffer that is not registered yet. @height is the height
 * of the matrix. The virtual height covers all banks (whole stored pictures), one below the
 * other. Return 0 or a negative error code.
 */
int pcflcd_fb_init_mode(struct fb_info *info, unsigned int height)
{
	const struct pcflcd_fb_format *format = pcflcd_fb_find_format(READ_ONCE(fb_depth));
	struct pcflcd_fb *fb = info->par;
	int ret;

	ret = pcflcd_screen_set_depth(fb->screen, format->depth);
	if (ret)
		return ret;

	info->var.xres = fb->pixels->width;
	info->var.yres = height;
	info->var.xres_virtual = fb->pixels->width;
	info->var.yres_virtual = fb->pixels->height;
	pcflcd_fb_fill_format(&info->var, format);

	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = height;
	pcflcd_fb_fill_memory_info(info);

	return 0;
}

/* Return whether an mmap(), the console, a read or a write relies on the current depth. */
static bool pcflcd_fb_is_busy(struct fb_info *info)
{
	const struct pcflcd_fb *fb = info->par;

	guard(mutex)(&info->mm_lock);

	return fb->users;
}

/*
 * Round @var to a supported mode. Only the depth and the virtual height are taken from @var.
 * Everything else is overwritten with the current mode, including yoffset, so the same
 * picture stays on the glass. Return 0, -EINVAL if the depth is too great, or -EBUSY if the
 * depth would change while the framebuffer is in use.
 */
int pcflcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct pcflcd_fb_format *format = pcflcd_fb_find_format(var->bits_per_pixel);
	const struct pcflcd_fb *fb = info->par;
	struct fb_var_screeninfo mode = info->var;

	if (!format)
		return -EINVAL;
	if (format->depth != fb->pixels->depth && pcflcd_fb_is_busy(info))
		return -EBUSY;

	pcflcd_fb_fill_format(&mode, format);
	mode.activate = var->activate;

	/*
	 * The virtual height normally covers all banks. Some programs mistake it for the
	 * visible height, so let the user lower it. None of those programs can draw at 1
	 * bit per pixel, so that depth always has the full virtual height.
	 */
	mode.yres_virtual = fb->pixels->height;
	if (format->depth != 1 && var->yres_virtual && var->yres_virtual < mode.yres_virtual) {
		u32 whole_banks = roundup(var->yres_virtual, mode.yres);
		u32 end_of_shown_bank = mode.yoffset + mode.yres;

		mode.yres_virtual = max(whole_banks, end_of_shown_bank);
	}

	*var = mode;

	return 0;
}

/* Convert the pixels to the depth in info->var. Return 0 or a negative error code. */
int pcflcd_fb_set_par(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;
	int ret;

	if (info->var.bits_per_pixel == fb->pixels->depth)
		return 0;

	guard(mutex)(&info->mm_lock);

	/* A mapping, read or write may have started since pcflcd_fb_check_var() ran. */
	if (fb->users)
		return -EBUSY;

	ret = pcflcd_screen_set_depth(fb->screen, info->var.bits_per_pixel);
	if (ret)
		return ret;

	pcflcd_fb_fill_memory_info(info);

	return 0;
}
