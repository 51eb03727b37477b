// SPDX-License-Identifier: GPL-2.0
/*
 * Counts all that rely on the depth of a framebuffer: mappings, the console, and
 * reads and writes in progress. Those cannot hold a lock instead. A change of depth
 * would wait for it with the console locked, for as long as their page faults take.
 */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/lockdep.h>
#include <linux/mm.h>
#include <linux/mutex.h>

#include "fb.h"

void pcflcd_fb_add_user(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;

	guard(mutex)(&info->mm_lock);
	fb->users++;
}

void pcflcd_fb_drop_user(struct fb_info *info)
{
	struct pcflcd_fb *fb = info->par;

	guard(mutex)(&info->mm_lock);
	fb->users--;
}

/* A mapping holds its file, and that the fb_info. */
static struct fb_info *vma_to_info(const struct vm_area_struct *vma)
{
	return vma->vm_file->private_data;
}

static const struct vm_operations_struct *to_deferred_ops(const struct vm_area_struct *vma)
{
	const struct pcflcd_fb *fb = vma_to_info(vma)->par;

	return fb->deferred_vm_ops;
}

static void pcflcd_fb_vm_open(struct vm_area_struct *vma)
{
	pcflcd_fb_add_user(vma_to_info(vma));
	if (to_deferred_ops(vma)->open)
		to_deferred_ops(vma)->open(vma);
}

static void pcflcd_fb_vm_close(struct vm_area_struct *vma)
{
	if (to_deferred_ops(vma)->close)
		to_deferred_ops(vma)->close(vma);
	pcflcd_fb_drop_user(vma_to_info(vma));
}

static vm_fault_t pcflcd_fb_vm_fault(struct vm_fault *vmf)
{
	return to_deferred_ops(vmf->vma)->fault(vmf);
}

static vm_fault_t pcflcd_fb_vm_page_mkwrite(struct vm_fault *vmf)
{
	return to_deferred_ops(vmf->vma)->page_mkwrite(vmf);
}

static const struct vm_operations_struct pcflcd_fb_vm_ops = {
	.open = pcflcd_fb_vm_open,
	.close = pcflcd_fb_vm_close,
	.fault = pcflcd_fb_vm_fault,
	.page_mkwrite = pcflcd_fb_vm_page_mkwrite,
};

/* For a mapping that deferred I/O has set up, and whose end it would not tell us of. */
void pcflcd_fb_add_mapping(struct fb_info *info, struct vm_area_struct *vma)
{
	struct pcflcd_fb *fb = info->par;

	lockdep_assert_held(&info->mm_lock);

	if (!fb->deferred_vm_ops)
		fb->deferred_vm_ops = vma->vm_ops;
	vma->vm_ops = &pcflcd_fb_vm_ops;
	fb->users++;
}
