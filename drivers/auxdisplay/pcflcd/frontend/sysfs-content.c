// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes that hold what is on the glass. They are binary: a read of
 * "elements" can be longer than a page, and "text" needs to see the offset.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../internal.h"
#include "../screen/text.h"

static ssize_t text_read(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			 char *buf, loff_t off, size_t count)
{
	char *page __free(kfree) = kmalloc(PAGE_SIZE, GFP_KERNEL);
	struct pcflcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	size_t len = 0;

	if (!page)
		return -ENOMEM;

	scoped_guard(spinlock_irqsave, &lcd->lock)
		len = pcflcd_text_show(lcd, pcflcd_draw_bank(lcd), page);

	return memory_read_from_buffer(buf, count, &off, page, len);
}

/* bash writes one line at a time, so a write that follows a line goes to the next. */
static ssize_t text_write(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			  char *buf, loff_t off, size_t count)
{
	struct pcflcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	int y = 0;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		if (off && off == lcd->text_offset && lcd->text_line < lcd->glass.n_lines)
			y = lcd->text_line;

		y = pcflcd_text_replace(lcd, pcflcd_draw_bank(lcd), y, buf, count);
		if (y >= 0) {
			lcd->text_offset = buf[count - 1] == '\n' ? off + count : 0;
			lcd->text_line = y;
		}
	}

	return y < 0 ? y : pcflcd_flush(lcd) ?: count;
}

static const BIN_ATTR_RW(text, 0);

static ssize_t elements_read(struct file *file, struct kobject *kobj,
			     const struct bin_attribute *attr, char *buf, loff_t off, size_t count)
{
	struct pcflcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int n_elements = pcflcd_elements(&lcd->cascade);

	unsigned long *lit __free(bitmap) = bitmap_zalloc(n_elements, GFP_KERNEL);
	char *list __free(kvfree) = NULL;
	int len;

	if (!lit)
		return -ENOMEM;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		struct pcflcd_bank *bank = pcflcd_draw_bank(lcd);

		pcflcd_paint_digits(lcd, bank);
		bitmap_or(lit, bank->elements, lcd->icons, n_elements);
	}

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
	struct pcflcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	unsigned int n_elements = pcflcd_elements(&lcd->cascade);

	unsigned long *lit __free(bitmap) = bitmap_zalloc(n_elements, GFP_KERNEL);
	size_t len = strcspn(buf, "\n");

	if (!lit)
		return -ENOMEM;

	/* Of a longer write, this is only the first piece. */
	if (len == PAGE_SIZE)
		return -EINVAL;
	/* The parser would stop at a newline or a NUL, and not say so. */
	if (len + (buf[len] == '\n') != count || bitmap_parselist(buf, lit, n_elements))
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &lcd->lock) {
		struct pcflcd_bank *bank = pcflcd_draw_bank(lcd);

		pcflcd_text_forget(lcd, bank);
		bitmap_copy(bank->elements, lit, n_elements);
		for (unsigned int i = 0; i < lcd->glass.n_icons; i++)
			for (unsigned int n = 0; n < lcd->glass.icons[i].n_elements; n++)
				__clear_bit(lcd->glass.icons[i].elements[n], bank->elements);
	}

	return pcflcd_flush(lcd) ?: count;
}

static const BIN_ATTR_RW(elements, 0);

static void pcflcd_remove_bin_file(struct device *dev, void *res)
{
	device_remove_bin_file(dev, *(const struct bin_attribute **)res);
}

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
EXPORT_SYMBOL_NS_GPL(devm_pcflcd_add_bin_file, "PCFLCD");

int devm_pcflcd_content_register(struct pcflcd *lcd)
{
	int ret = 0;

	if (lcd->glass.n_positions)
		ret = devm_pcflcd_add_bin_file(lcd->dev, &bin_attr_text);
	if (!ret && !lcd->glass.matrix.width && !lcd->cascade.expander)
		ret = devm_pcflcd_add_bin_file(lcd->dev, &bin_attr_elements);

	return ret;
}
