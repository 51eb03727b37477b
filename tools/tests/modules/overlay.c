// SPDX-License-Identifier: GPL-2.0
/* Keeps a device tree overlay applied for as long as it is loaded. */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

static char *path;
module_param(path, charp, 0444);
MODULE_PARM_DESC(path, "The .dtbo file");

static int changeset;

static int __init test_overlay_init(void)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_FIRMWARE);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &changeset, NULL);
	vfree(blob);
	/* A failure may leave part of it applied. */
	if (ret)
		of_overlay_remove(&changeset);
	return ret;
}
module_init(test_overlay_init);

static void __exit test_overlay_exit(void)
{
	WARN_ON(of_overlay_remove(&changeset));
}
module_exit(test_overlay_exit);

MODULE_DESCRIPTION("Run-time overlay for the pcflcd tests");
MODULE_LICENSE("GPL");
