// SPDX-License-Identifier: GPL-2.0
/*
 * The matrix as a framebuffer. Everything ends in fbdev's deferred work, which
 * fsync() and the last close() wait for.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/refcount.h>
#include <linux/string.h>

#include "fb.h"
#include "frontend.h"

#define PCFLCD_FB_DELAY_MS	10

static bool fbcon;
module_param(fbcon, bool, 0444);
MODULE_PARM_DESC(fbcon, "Let the console bind to a matrix (default: no)");

/**
 * struct pcflcd_fb - lives in the fb_info, which may outlive the device
 * @screen: the display's, whose pixels we hold
 * @lock: protects @unbound
 * @unbound: there is no display to commit to any more
 * @boot_text_may_show: there is one, and nobody has drawn yet
 * @defio: the deferred I/O
 * @no_pixmap: stands in for the 8 KiB that only the console needs
 */
struct pcflcd_fb {
	struct pcflcd_screen *screen;
	struct mutex lock;	/* keeps the display during a commit */
	bool unbound;
	bool boot_text_may_show;
	struct fb_deferred_io defio;
	u8 no_pixmap;
};

static struct pcflcd_screen *to_screen(const struct fb_info *info)
{
	const struct pcflcd_fb *fb = info->par;

	return fb->screen;
}

static void pcflcd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct pcflcd_fb *fb = info->par;

	guard(mutex)(&fb->lock);
	if (!fb->unbound)
		pcflcd_screen_commit(fb->screen);
}

static int pcflcd_fb_open(struct fb_info *info, int user)
{
	/* The console's cursor would keep the bus busy for ever. */
	return user || fbcon ? 0 : -ENODEV;
}

static void pcflcd_fb_begin_drawing(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;

	/* The lock may be held for a whole frame, which no later write should wait for. */
	if (!READ_ONCE(fb->boot_text_may_show))
		return;

	guard(mutex)(&fb->lock);
	if (!fb->unbound)
		pcflcd_screen_drop_boot_text(fb->screen);
	WRITE_ONCE(fb->boot_text_may_show, false);
}

static ssize_t pcflcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *pos)
{
	ssize_t ret;

	pcflcd_fb_begin_drawing(info);
	ret = fb_sys_write(info, buf, count, pos);
	if (ret > 0)
		pcflcd_fb_changed(info);

	return ret;
}

static int pcflcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	if (vma->vm_flags & VM_WRITE)
		pcflcd_fb_begin_drawing(info);

	return fb_deferred_io_mmap(info, vma);
}

/* The console calls this and the next from any context. */
static int pcflcd_fb_blank(int mode, struct fb_info *info)
{
	pcflcd_screen_set_toggle(to_screen(info), PCFLCD_FB_OFF, mode != FB_BLANK_UNBLANK);
	pcflcd_fb_changed(info);

	return 0;
}

static int pcflcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	int ret = pcflcd_screen_set_shown(to_screen(info), var->yoffset / info->var.yres);

	if (!ret)
		pcflcd_fb_changed(info);

	return ret;
}

/* Makes the offset that fbdev reports that of the shown bank. */
void pcflcd_fb_follow_bank(struct pcflcd_frontends *front)
{
	struct fb_info *info = front->fb;

	if (!info)
		return;

	lock_fb_info(info);
	info->var.yoffset = pcflcd_screen_settings(front->screen).shown * info->var.yres;
	unlock_fb_info(info);
}

static void pcflcd_fb_destroy(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;

	fb_deferred_io_cleanup(info);

	/* Deferred I/O may have marked pages that were only read, and unmarks none of those. */
	for (size_t offset = 0; offset < info->fix.smem_len; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;

	pcflcd_screen_put_pixels(fb->screen);
	mutex_destroy(&fb->lock);
	framebuffer_release(info);
}

static const struct fb_ops pcflcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = pcflcd_fb_open,
	.fb_read = fb_sys_read,
	.fb_write = pcflcd_fb_write,
	.fb_mmap = pcflcd_fb_mmap,
	.fb_fillrect = pcflcd_fb_fillrect,
	.fb_copyarea = pcflcd_fb_copyarea,
	.fb_imageblit = pcflcd_fb_imageblit,
	.fb_blank = pcflcd_fb_blank,
	.fb_pan_display = pcflcd_fb_pan_display,
	.fb_destroy = pcflcd_fb_destroy,
};

static void pcflcd_fb_describe(struct fb_info *info, const struct pcflcd_matrix *matrix,
			       unsigned int n_banks)
{
	const struct fb_bitfield one_bit = { .length = 1 };

	info->fbops = &pcflcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = !fbcon;

	strscpy(info->fix.id, KBUILD_MODNAME);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_MONO10;
	info->fix.line_length = matrix->pitch;
	info->fix.smem_len = n_banks * pcflcd_pixel_bytes(matrix);
	info->fix.ypanstep = matrix->height;

	info->var = (struct fb_var_screeninfo) {
		.xres = matrix->width,
		.yres = matrix->height,
		.xres_virtual = matrix->width,
		.yres_virtual = n_banks * matrix->height,
		.bits_per_pixel = 1,
		.red = one_bit,
		.green = one_bit,
		.blue = one_bit,
	};

	/* Steers the console to a font that fits. */
	bitmap_set(info->pixmap.blit_y, 0, min_t(unsigned int, matrix->height, FB_MAX_BLIT_HEIGHT));
}

static void pcflcd_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct pcflcd_fb *fb = info->par;

	scoped_guard(mutex, &fb->lock)
		fb->unbound = true;
	unregister_framebuffer(info);
}

int devm_pcflcd_fb_register(struct pcflcd_frontends *front)
{
	struct pcflcd_fb *fb;
	struct fb_info *info;
	int ret;

	if (!front->glass->matrix.width)
		return 0;

	info = framebuffer_alloc(sizeof(*fb), front->dev);
	if (!info)
		return -ENOMEM;

	pcflcd_fb_describe(info, &front->glass->matrix, pcflcd_screen_banks(front->screen));
	info->screen_buffer = pcflcd_screen_get_pixels(front->screen);
	fb = info->par;
	fb->screen = front->screen;
	fb->boot_text_may_show = front->glass->boot_text;
	mutex_init(&fb->lock);
	fb->defio.delay = msecs_to_jiffies(PCFLCD_FB_DELAY_MS);
	fb->defio.deferred_io = pcflcd_fb_deferred_io;
	info->fbdefio = &fb->defio;
	if (!fbcon)
		info->pixmap.addr = &fb->no_pixmap;

	ret = fb_deferred_io_init(info);
	if (ret) {
		pcflcd_screen_put_pixels(front->screen);
		framebuffer_release(info);
		return ret;
	}

	/* A console that cannot bind is reported as an error, with the framebuffer in place. */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		pcflcd_fb_destroy(info);
		return dev_err_probe(front->dev, ret, "cannot register the framebuffer\n");
	}

	front->fb = info;
	return devm_add_action_or_reset(front->dev, pcflcd_fb_unregister, info);
}
