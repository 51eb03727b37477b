// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files "text" and "elements", which hold the contents of the bank (stored
 * picture) that is selected for writing. They are binary attributes, because a read of
 * "elements" can be longer than a page, and a write to "text" depends on the file offset.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kernfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "frontend.h"

static ssize_t text_read(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			 char *buf, loff_t off, size_t count)
{
	char *page __free(kfree) = kmalloc(PAGE_SIZE, GFP_KERNEL);
	struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));
	size_t len;

	if (!page)
		return -ENOMEM;

	len = pcflcd_screen_read_text(front->screen, page);

	return memory_read_from_buffer(buf, count, &off, page, len);
}

/*
 * Return the address of a pointer-sized value that is private to one open file.
 *
 * A sysfs attribute has no open() or release() in which to manage such state, but
 * sysfs leaves kernfs_open_file.priv unused. That member starts as NULL. It needs
 * no lock, because kernfs serialises the writes to an open file.
 */
static void **pcflcd_open_file_priv(const struct file *file)
{
	const struct seq_file *seq = file->private_data;
	struct kernfs_open_file *open_file = seq->private;

	return &open_file->priv;
}

/*
 * Replace the text, normally from the top line of the glass. As an exception, continue on the
 * next line if the previous write to this open file ended with a newline, the file offset is
 * not 0, and the glass has another line. This makes printf 'a\nb\n' fill two lines, although
 * bash calls write() once for each.
 */
static ssize_t text_write(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			  char *buf, loff_t off, size_t count)
{
	struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));
	void **next_line = pcflcd_open_file_priv(file);
	int y = off ? (uintptr_t)*next_line : 0;
	int ret;

	y = pcflcd_screen_replace_text(front->screen, y, buf, count);
	if (y < 0)
		return y;

	if (buf[count - 1] != '\n' || y >= front->glass->n_lines)
		y = 0;
	*next_line = (void *)(uintptr_t)y;

	ret = pcflcd_screen_commit(front->screen);
	if (ret)
		return ret;

	return count;
}

static const BIN_ATTR_RW(text, 0);

static ssize_t elements_read(struct file *file, struct kobject *kobj,
			     const struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int n_elements = front->glass->n_elements;

	unsigned long *lit __free(bitmap) = bitmap_zalloc(n_elements, GFP_KERNEL);
	char *list __free(kvfree) = NULL;
	int len;

	if (!lit)
		return -ENOMEM;

	pcflcd_screen_read_elements(front->screen, lit);

	len = snprintf(NULL, 0, "%*pbl\n", n_elements, lit);
	list = kvmalloc(len + 1, GFP_KERNEL);
	if (!list)
		return -ENOMEM;
	snprintf(list, len + 1, "%*pbl\n", n_elements, lit);

	return memory_read_from_buffer(buf, count, &off, list, len);
}

static ssize_t elements_write(struct file *file, struct kobject *kobj,
			      const struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int n_elements = front->glass->n_elements;

	unsigned long *lit __free(bitmap) = bitmap_zalloc(n_elements, GFP_KERNEL);
	size_t len = strcspn(buf, "\n");
	bool has_newline = buf[len] == '\n';
	int ret;

	if (!lit)
		return -ENOMEM;

	/* sysfs cuts a write at one page, so a full page without a newline may be incomplete. */
	if (len == PAGE_SIZE)
		return -EINVAL;
	/* bitmap_parselist() would silently ignore anything after a newline or a NUL. */
	if (len + has_newline != count)
		return -EINVAL;
	if (bitmap_parselist(buf, lit, n_elements))
		return -EINVAL;

	pcflcd_screen_replace_elements(front->screen, lit);

	ret = pcflcd_screen_commit(front->screen);
	if (ret)
		return ret;

	return count;
}

static const BIN_ATTR_RW(elements, 0);

static void pcflcd_remove_bin_file(struct device *dev, void *res)
{
	device_remove_bin_file(dev, *(const struct bin_attribute **)res);
}

/* Create a binary sysfs file that is removed when @dev is unbound. Return 0 or an error code. */
int devm_pcflcd_add_bin_file(struct device *dev, const struct bin_attribute *attr)
{
	const struct bin_attribute **res;
	int ret;

	res = devres_alloc(pcflcd_remove_bin_file, sizeof(*res), GFP_KERNEL);
	if (!res)
		return -ENOMEM;

	ret = device_create_bin_file(dev, attr);
	if (ret) {
		devres_free(res);
		return ret;
	}

	*res = attr;
	devres_add(dev, res);
	return 0;
}

/*
 * Create the sysfs file "text" if the glass can show text. Create "elements" unless the
 * glass has a matrix or the chip is used as a GPIO expander.
 */
int devm_pcflcd_content_register(struct pcflcd_frontends *front)
{
	int ret;

	if (front->glass->n_positions) {
		ret = devm_pcflcd_add_bin_file(front->dev, &bin_attr_text);
		if (ret)
			return ret;
	}

	if (front->glass->matrix.width || front->glass->expander)
		return 0;

	return devm_pcflcd_add_bin_file(front->dev, &bin_attr_elements);
}
