/* SPDX-License-Identifier: GPL-2.0 */
/* Declarations that the source files of the framebuffer front end share. */

#ifndef _PCFLCD_FB_H
#define _PCFLCD_FB_H

#include <linux/fb.h>
#include <linux/mm_types.h>
#include <linux/mutex_types.h>
#include <linux/workqueue.h>

#include "../screen/screen.h"

/**
 * struct pcflcd_fb - the driver's data in &fb_info.par
 * @screen: what the glass should show
 * @pixels: the pixels of all banks (whole pictures); we hold a reference to them
 * @lock: protects @unbound; holding it keeps the display from being unbound
 * @unbound: the I2C device has been unbound, so nothing can be sent to the chips
 * @boot_text_may_show: the device tree gives a start-up text, and no program has drawn in
 *			bank 0 through the framebuffer yet
 * @dummy_pixmap: &fb_info.pixmap points here if the console may not bind, so that
 *		  fbdev does not allocate an 8 KiB buffer that only the console uses
 * @users: the number of mappings, consoles, reads and writes that rely on the
 *	   current depth; protected by &fb_info.mm_lock
 * @deferred_vm_ops: deferred I/O's own vm_ops, saved at the first mmap() under
 *		     &fb_info.mm_lock
 * @defio: the delay and the callback for deferred I/O
 *
 * An open file keeps the fb_info, and so this structure, after the device is unbound.
 */
struct pcflcd_fb {
	struct pcflcd_screen *screen;
	const struct pcflcd_pixels *pixels;
	struct mutex lock;	/* protects unbound */
	bool unbound;
	bool boot_text_may_show;
	u8 dummy_pixmap;
	unsigned int users;
	const struct vm_operations_struct *deferred_vm_ops;
	struct fb_deferred_io defio;
};

/* Schedule the deferred work that sends the changes to the chips. Safe in any context. */
static inline void pcflcd_fb_schedule_commit(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

/* fb-draw.c */
void pcflcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void pcflcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void pcflcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* fb-mode.c */
size_t pcflcd_fb_max_smem_len(const struct pcflcd_fb *fb);
int pcflcd_fb_init_mode(struct fb_info *info, unsigned int height);
int pcflcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int pcflcd_fb_set_par(struct fb_info *info);

/* fb-users.c */
void pcflcd_fb_add_user(struct fb_info *info);
void pcflcd_fb_drop_user(struct fb_info *info);
void pcflcd_fb_add_mapping(struct fb_info *info, struct vm_area_struct *vma);

#endif /* _PCFLCD_FB_H */
