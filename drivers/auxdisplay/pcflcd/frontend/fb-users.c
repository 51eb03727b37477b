// SPDX-License-Identifier: GPL-2.0
/*
 * Counts the users of a framebuffer: its mappings, the console, and reads and
 * writes in progress. The depth cannot change while there is a user.
 *
 * A lock around reads and writes could not replace the count. A change of depth
 * holds the console lock, and would keep holding it while it waited for the page
 * faults of a read or write.
 */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/lockdep.h>
#include <linux/mm.h>
#include <linux/mutex.h>

#include "fb.h"

/* Make changes of depth fail with -EBUSY until the matching pcflcd_fb_drop_user(). */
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

/* The result stays valid: a mapping holds a reference to its file, which holds the fb_info. */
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

/*
 * Count a new mapping in fb->users. Call this after fb_deferred_io_mmap(). Deferred
 * I/O does not tell the driver when a mapping is copied or removed, so wrap the
 * mapping's vm_ops in operations that keep the count.
 */
void pcflcd_fb_add_mapping(struct fb_info *info, struct vm_area_struct *vma)
{
	struct pcflcd_fb *fb = info->par;

	lockdep_assert_held(&info->mm_lock);

	if (!fb->deferred_vm_ops)
		fb->deferred_vm_ops = vma->vm_ops;
	vma->vm_ops = &pcflcd_fb_vm_ops;
	fb->users++;
}
