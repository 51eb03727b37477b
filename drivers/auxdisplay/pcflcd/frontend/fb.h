/* SPDX-License-Identifier: GPL-2.0 */
/* Between the framebuffer and its drawing operations. */

#ifndef _PCFLCD_FB_H
#define _PCFLCD_FB_H

#include <linux/fb.h>
#include <linux/workqueue.h>

/* Safe in any context. */
static inline void pcflcd_fb_changed(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

void pcflcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void pcflcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void pcflcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif /* _PCFLCD_FB_H */
