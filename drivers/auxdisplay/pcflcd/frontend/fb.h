/* SPDX-License-Identifier: GPL-2.0 */
/* Between the parts of the framebuffer. */

#ifndef _PCFLCD_FB_H
#define _PCFLCD_FB_H

#include <linux/fb.h>
#include <linux/mm_types.h>
#include <linux/mutex_types.h>
#include <linux/workqueue.h>

#include "../screen/screen.h"

/**
 * struct pcflcd_fb - lives in the fb_info, which may outlive the device
 * @screen: the display's
 * @pixels: the screen's, which we hold
 * @lock: protects @unbound
 * @unbound: there is no display to commit to any more
 * @boot_text_may_show: there is one, and nobody has drawn in its bank yet
 * @dummy_pixmap: stands in for the 8 KiB that only the console needs
 * @users: all that rely on the depth; this and the next need &fb_info.mm_lock
 * @deferred_vm_ops: those of deferred I/O, from the first mapping on
 * @defio: the deferred I/O
 */
struct pcflcd_fb {
	struct pcflcd_screen *screen;
	const struct pcflcd_pixels *pixels;
	struct mutex lock;	/* keeps the display during a commit */
	bool unbound;
	bool boot_text_may_show;
	u8 dummy_pixmap;
	unsigned int users;
	const struct vm_operations_struct *deferred_vm_ops;
	struct fb_deferred_io defio;
};

/* Safe in any context. */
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
