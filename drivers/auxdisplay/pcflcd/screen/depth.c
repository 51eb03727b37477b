// SPDX-License-Identifier: GPL-2.0
/*
 * Changes the depth (bits per pixel) of the pixels of a matrix. The pixel memory only ever
 * grows, and it keeps its existing pages when it does. The reason is fbdev's deferred I/O,
 * which remembers every page that was written through a mapping and cannot be reset while
 * the device is open.
 */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/pfn.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "internal.h"

/*
 * Return a new mapping of @n_pages pages, or NULL if there is not enough memory. The
 * first @n_old pages are those of @old, and the rest are new and zeroed. Each mapping
 * holds its own references to the pages, so both @old and the result must be freed with
 * vfree().
 */
static u8 *pcflcd_map_more_pages(const u8 *old, unsigned int n_old, unsigned int n_pages)
{
	struct page **pages = kvcalloc(n_pages, sizeof(*pages), GFP_KERNEL);
	unsigned int count;
	u8 *all;

	if (!pages)
		return NULL;

	for (count = 0; count < n_old; count++) {
		pages[count] = vmalloc_to_page(old + count * PAGE_SIZE);
		get_page(pages[count]);
	}

	for (; count < n_pages; count++) {
		pages[count] = alloc_page(GFP_KERNEL | __GFP_ZERO);
		if (!pages[count])
			goto err_put_pages;
	}

	all = vmap(pages, n_pages, VM_MAP | VM_MAP_PUT_PAGES, PAGE_KERNEL);
	if (all)
		return all;

err_put_pages:
	while (count--)
		put_page(pages[count]);
	kvfree(pages);

	return NULL;
}

static int pcflcd_grow_pixels(struct pcflcd_screen *screen, size_t size)
{
	u8 *bytes;

	if (PFN_UP(size) <= screen->n_pages)
		return 0;

	bytes = pcflcd_map_more_pages(screen->pixels.bytes, screen->n_pages, PFN_UP(size));
	if (!bytes)
		return -ENOMEM;

	vfree(screen->pixels.bytes);
	screen->pixels.bytes = bytes;
	screen->n_pages = PFN_UP(size);

	return 0;
}

/*
 * Convert the pixels of all banks (stored pictures) to @depth bits per pixel. Each dot
 * stays on or off. The pixels may move to another address, so the caller must ensure that
 * fbdev is not using them. Return 0 or -ENOMEM.
 */
int pcflcd_screen_set_depth(struct pcflcd_screen *screen, unsigned int depth)
{
	struct pcflcd_pixels dots, wanted;
	int ret;

	guard(mutex)(&screen->content_lock);

	if (depth == screen->pixels.depth)
		return 0;

	wanted = screen->pixels;
	wanted.depth = depth;
	dots = screen->pixels;
	dots.depth = 1;

	u8 *bytes __free(kvfree) = kvzalloc(pcflcd_pixel_bytes(&dots), GFP_KERNEL);

	if (!bytes)
		return -ENOMEM;

	ret = pcflcd_grow_pixels(screen, pcflcd_pixel_bytes(&wanted));
	if (ret)
		return ret;

	dots.bytes = bytes;
	pcflcd_copy_dots(&dots, &screen->pixels);
	memset(screen->pixels.bytes, 0, screen->n_pages * PAGE_SIZE);
	screen->pixels.depth = depth;
	pcflcd_copy_dots(&screen->pixels, &dots);

	return 0;
}
