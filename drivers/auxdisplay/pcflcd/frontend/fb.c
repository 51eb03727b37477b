// SPDX-License-Identifier: GPL-2.0
/*
 * The dot matrix as a framebuffer device. Every change is sent to the chips from
 * fbdev's deferred I/O work, because fsync() and the last close() wait for that work.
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

/* @user is 0 when the console opens the framebuffer, and 1 when a program does. */
static int pcflcd_fb_open(struct fb_info *info, int user)
{
	if (user)
		return 0;

	/* Refuse the console by default: its blinking cursor would keep the bus busy for ever. */
	if (!fbcon)
		return -ENODEV;

	pcflcd_fb_add_user(info);

	return 0;
}

static int pcflcd_fb_release(struct fb_info *info, int user)
{
	if (!user)
		pcflcd_fb_drop_user(info);

	return 0;
}

static ssize_t pcflcd_fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *pos)
{
	ssize_t ret;

	pcflcd_fb_add_user(info);
	ret = fb_sys_read(info, buf, count, pos);
	pcflcd_fb_drop_user(info);

	return ret;
}

/*
 * Clear the boot text (the start-up text from the device tree) if a program is about to
 * draw over it. That is so if byte @offset is in bank 0, the first of the pictures in the
 * framebuffer. The caller must be counted in fb->users, so that the depth, and with it the
 * size of a bank, cannot change.
 */
static void pcflcd_fb_clear_boot_text(struct fb_info *info, u64 offset)
{
	u32 bank_bytes = info->fix.line_length * info->var.yres;
	struct pcflcd_fb *fb = info->par;

	/*
	 * Test the flag without fb->lock. The lock is held while a whole frame is
	 * sent, and writes should not wait for that once the boot text is gone.
	 */
	if (!READ_ONCE(fb->boot_text_may_show) || offset >= bank_bytes)
		return;

	guard(mutex)(&fb->lock);
	if (!fb->unbound)
		pcflcd_screen_drop_boot_text(fb->screen);
	WRITE_ONCE(fb->boot_text_may_show, false);
	pcflcd_fb_schedule_commit(info);
}

static ssize_t pcflcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *pos)
{
	ssize_t ret;

	pcflcd_fb_add_user(info);
	if (count)
		pcflcd_fb_clear_boot_text(info, *pos);
	ret = fb_sys_write(info, buf, count, pos);
	pcflcd_fb_drop_user(info);
	if (ret > 0)
		pcflcd_fb_schedule_commit(info);

	return ret;
}

static int pcflcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	pcflcd_fb_add_mapping(info, vma);
	if (vma->vm_flags & VM_WRITE)
		pcflcd_fb_clear_boot_text(info, (u64)vma->vm_pgoff << PAGE_SHIFT);

	return 0;
}

/* The console may call this function in atomic context, so it must not sleep. */
static int pcflcd_fb_blank(int mode, struct fb_info *info)
{
	pcflcd_screen_set_toggle(to_screen(info), PCFLCD_FB_OFF, mode != FB_BLANK_UNBLANK);
	pcflcd_fb_schedule_commit(info);

	return 0;
}

/* Show the bank (picture) at var->yoffset. The console may call this in atomic context. */
static int pcflcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	unsigned int bank = var->yoffset / info->var.yres;
	int ret;

	ret = pcflcd_screen_set_shown(to_screen(info), bank);
	if (ret)
		return ret;

	pcflcd_fb_schedule_commit(info);

	return 0;
}

/*
 * Show the stored picture @bank after a write to the sysfs file "bank", and keep fbdev's
 * yoffset in step. Return 0, or -EINVAL if there is no such bank.
 *
 * fb_set_var() ends by panning to the yoffset that was current when it started,
 * which would undo a concurrent change of bank. lock_fb_info() prevents that race.
 */
int pcflcd_fb_show_bank(struct pcflcd_frontends *front, unsigned int bank)
{
	struct fb_info *info = front->fb;
	int ret;

	if (!info)
		return pcflcd_screen_set_shown(front->screen, bank);

	lock_fb_info(info);
	ret = pcflcd_screen_set_shown(front->screen, bank);
	if (!ret) {
		info->var.yoffset = bank * info->var.yres;
		info->var.yres_virtual = max(info->var.yres_virtual, (bank + 1) * info->var.yres);
	}
	unlock_fb_info(info);

	return ret;
}

static void pcflcd_fb_destroy(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;

	fb_deferred_io_cleanup(info);

	/*
	 * Deferred I/O may set page->mapping on any page fault, but clears it only
	 * for pages that were written. Clear it for all pages before they are freed.
	 */
	for (unsigned int i = 0; i < pcflcd_screen_pixel_pages(fb->screen); i++)
		vmalloc_to_page(info->screen_buffer + i * PAGE_SIZE)->mapping = NULL;

	pcflcd_screen_put_pixels(fb->screen);
	mutex_destroy(&fb->lock);
	framebuffer_release(info);
}

#define PCFLCD_FB_COMMON_OPS				\
	.owner = THIS_MODULE,				\
	.fb_open = pcflcd_fb_open,			\
	.fb_release = pcflcd_fb_release,		\
	.fb_read = pcflcd_fb_read,			\
	.fb_write = pcflcd_fb_write,			\
	.fb_mmap = pcflcd_fb_mmap,			\
	.fb_fillrect = pcflcd_fb_fillrect,		\
	.fb_copyarea = pcflcd_fb_copyarea,		\
	.fb_imageblit = pcflcd_fb_imageblit,		\
	.fb_blank = pcflcd_fb_blank,			\
	.fb_pan_display = pcflcd_fb_pan_display,	\
	.fb_destroy = pcflcd_fb_destroy

static const struct fb_ops pcflcd_fb_ops = {
	PCFLCD_FB_COMMON_OPS,
	.fb_check_var = pcflcd_fb_check_var,
	.fb_set_par = pcflcd_fb_set_par,
};

/*
 * If a driver has fb_check_var(), fb_set_var() refuses every mode that is less than
 * 8 pixels wide or high, even the current mode. A matrix that small therefore gets
 * operations without fb_check_var(), and its mode is fixed.
 */
#define PCFLCD_FB_MIN_SIZE	8

static const struct fb_ops pcflcd_fb_fixed_ops = {
	PCFLCD_FB_COMMON_OPS,
};

static void pcflcd_fb_init_info(struct fb_info *info, const struct pcflcd_matrix *matrix)
{
	bool small = min(matrix->width, matrix->height) < PCFLCD_FB_MIN_SIZE;
	struct pcflcd_fb *fb = info->par;

	info->fbops = small ? &pcflcd_fb_fixed_ops : &pcflcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = !fbcon;
	strscpy(info->fix.id, KBUILD_MODNAME);

	/* Make the console prefer a font that is no taller than the matrix. */
	bitmap_set(info->pixmap.blit_y, 0, min_t(unsigned int, matrix->height, FB_MAX_BLIT_HEIGHT));
	if (!fbcon)
		info->pixmap.addr = &fb->dummy_pixmap;
}

static int pcflcd_fb_init_deferred_io(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;
	u32 len = info->fix.smem_len;
	int ret;

	fb->defio.delay = msecs_to_jiffies(PCFLCD_FB_DELAY_MS);
	fb->defio.deferred_io = pcflcd_fb_deferred_io;
	info->fbdefio = &fb->defio;

	/*
	 * fb_deferred_io_init() sizes its array of pages from smem_len, and the array
	 * never grows. So let it see the size that the greatest depth needs.
	 */
	info->fix.smem_len = pcflcd_fb_max_smem_len(fb);
	ret = fb_deferred_io_init(info);
	info->fix.smem_len = len;

	return ret;
}

static void pcflcd_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct pcflcd_fb *fb = info->par;

	scoped_guard(mutex, &fb->lock)
		fb->unbound = true;
	unregister_framebuffer(info);
}

/* Register a framebuffer, if the glass has a matrix. */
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

	fb = info->par;
	fb->screen = front->screen;
	fb->pixels = pcflcd_screen_get_pixels(front->screen);
	fb->boot_text_may_show = front->glass->boot_text;
	mutex_init(&fb->lock);
	pcflcd_fb_init_info(info, &front->glass->matrix);

	ret = pcflcd_fb_init_mode(info, front->glass->matrix.height);
	if (ret)
		goto err_release;

	ret = pcflcd_fb_init_deferred_io(info);
	if (ret)
		goto err_release;

	/*
	 * register_framebuffer() also returns an error if only the console failed to
	 * bind. The framebuffer is then registered and info->count is set, so carry on.
	 */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		pcflcd_fb_destroy(info);
		return dev_err_probe(front->dev, ret, "cannot register the framebuffer\n");
	}

	front->fb = info;
	return devm_add_action_or_reset(front->dev, pcflcd_fb_unregister, info);

err_release:
	pcflcd_screen_put_pixels(front->screen);
	framebuffer_release(info);
	return ret;
}
