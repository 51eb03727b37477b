// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs attributes that hold a display's settings, such as "blink" and "bank".
 * Documentation/ABI/testing/sysfs-bus-i2c-devices-pcflcd describes them.
 */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "frontend.h"

/* In this file, MHZ and mhz mean millihertz. */
#define PCFLCD_MHZ_PER_HZ	1000
#define PCFLCD_MIN_BLINK_MHZ	100
#define PCFLCD_MAX_BLINK_MHZ	10000

static const char * const pcflcd_status_names[] = {
	[PCFLCD_STATUS_ON] = "on",
	[PCFLCD_STATUS_OFF] = "off",
	[PCFLCD_STATUS_INVERSE] = "inverse",
	[PCFLCD_STATUS_TEST] = "test",
};

static const char * const pcflcd_blink_modes[] = { "display", "bank" };

static struct pcflcd_screen *to_screen(struct device *dev)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(dev);

	return front->screen;
}

static struct pcflcd_settings pcflcd_settings(struct device *dev)
{
	return pcflcd_screen_get_settings(to_screen(dev));
}

/* Send the change to the chips and wait. Return @count, or the error from the bus. */
static ssize_t pcflcd_finish_store(struct device *dev, size_t count)
{
	int ret;

	ret = pcflcd_screen_commit(to_screen(dev));
	if (ret)
		return ret;

	return count;
}

/*
 * Parse a decimal number that is less than @limit. Return the number, or -EINVAL for
 * any bad input, including an overflow for which kstrtouint() returns -ERANGE.
 */
static int pcflcd_parse_below(const char *buf, unsigned int limit)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value >= limit)
		return -EINVAL;

	return value;
}

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%ux%u\n", front->glass->n_columns, front->glass->n_lines);
}
static DEVICE_ATTR_RO(geometry);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int mhz = pcflcd_settings(dev).blink_mhz;
	unsigned int fraction = mhz % PCFLCD_MHZ_PER_HZ;
	int digits = 3;

	if (!fraction)
		return sysfs_emit(buf, "%u\n", mhz / PCFLCD_MHZ_PER_HZ);

	/* Drop trailing zeros, so that 500 mHz reads "0.5". */
	for (; fraction % 10 == 0; fraction /= 10)
		digits--;

	return sysfs_emit(buf, "%u.%0*u\n", mhz / PCFLCD_MHZ_PER_HZ, digits, fraction);
}

/*
 * Parse a blink rate in hertz, such as "2", "0.5" or ".25". Return the rate in
 * millihertz, rounded down, or 0 for "0" and "off". Return -EINVAL if the text is
 * malformed or the rate is out of range.
 */
static int pcflcd_parse_rate(const char *buf)
{
	unsigned int mhz = 0, place = PCFLCD_MHZ_PER_HZ;
	unsigned int mhz_rounded_up;
	bool truncated = false;

	if (sysfs_streq(buf, "off"))
		return 0;

	if (!isdigit(*buf) && *buf != '.')
		return -EINVAL;

	/* Read the whole hertz. Checking the limit at each digit prevents an overflow. */
	for (; isdigit(*buf); buf++) {
		mhz = mhz * 10 + (*buf - '0') * PCFLCD_MHZ_PER_HZ;
		if (mhz > PCFLCD_MAX_BLINK_MHZ)
			return -EINVAL;
	}

	if (*buf == '.') {
		buf++;
		if (!isdigit(*buf))
			return -EINVAL;

		/* The first three decimals are worth 100, 10 and 1 mHz. Later ones add nothing. */
		for (; isdigit(*buf); buf++) {
			place /= 10;
			mhz += (*buf - '0') * place;
			if (!place && *buf != '0')
				truncated = true;
		}
	}

	/* Only a newline may follow the number. */
	if (!sysfs_streq(buf, ""))
		return -EINVAL;

	/* The limits apply to the number as written: "0.0001" is not 0, and "10.0001" is not 10. */
	mhz_rounded_up = mhz + truncated;
	if (!mhz_rounded_up)
		return 0;
	if (mhz < PCFLCD_MIN_BLINK_MHZ || mhz_rounded_up > PCFLCD_MAX_BLINK_MHZ)
		return -EINVAL;

	return mhz;
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	int mhz = pcflcd_parse_rate(buf);

	if (mhz < 0)
		return mhz;

	pcflcd_screen_set_blink(to_screen(dev), mhz);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(blink);

static ssize_t blink_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool banks = pcflcd_settings(dev).on[PCFLCD_BLINK_BANKS];

	return sysfs_emit(buf, "%s\n", pcflcd_blink_modes[banks]);
}

static ssize_t blink_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	int mode = sysfs_match_string(pcflcd_blink_modes, buf);

	if (mode < 0)
		return mode;

	pcflcd_screen_set_toggle(to_screen(dev), PCFLCD_BLINK_BANKS, mode);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(blink_mode);

static ssize_t bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", pcflcd_settings(dev).shown);
}

static ssize_t bank_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	int bank = pcflcd_parse_below(buf, pcflcd_screen_banks(to_screen(dev)));

	if (bank < 0)
		return bank;

	pcflcd_fb_show_bank(dev_get_drvdata(dev), bank);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(bank);

static ssize_t draw_bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int bank = pcflcd_settings(dev).draw;

	if (bank == PCFLCD_DRAW_SHOWN)
		return sysfs_emit(buf, "shown\n");

	return sysfs_emit(buf, "%d\n", bank);
}

static ssize_t draw_bank_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	int bank = pcflcd_parse_below(buf, pcflcd_screen_banks(to_screen(dev)));

	if (sysfs_streq(buf, "shown"))
		bank = PCFLCD_DRAW_SHOWN;
	else if (bank < 0)
		return bank;

	pcflcd_screen_set_draw(to_screen(dev), bank);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(draw_bank);

static ssize_t bank_count_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", pcflcd_screen_banks(to_screen(dev)));
}
static DEVICE_ATTR_RO(bank_count);

static ssize_t display_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", pcflcd_status_names[pcflcd_settings(dev).status]);
}

static ssize_t display_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int status = sysfs_match_string(pcflcd_status_names, buf);

	if (status < 0)
		return status;

	pcflcd_screen_set_status(to_screen(dev), status);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(display);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", pcflcd_align_names[pcflcd_screen_get_align(to_screen(dev))]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	int align = sysfs_match_string(pcflcd_align_names, buf);
	int ret;

	if (align < 0)
		return align;

	if (align != pcflcd_screen_get_align(to_screen(dev))) {
		ret = pcflcd_screen_set_align(to_screen(dev), align);
		if (ret)
			return ret;

		/*
		 * With "none", the cursor of /dev/lcd counts digits or character cells.
		 * With "left" or "right", it counts characters as they were written. The
		 * old column may therefore mean another place, so reset the cursor.
		 */
		pcflcd_terminal_home(dev_get_drvdata(dev));
	}

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(align);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", pcflcd_settings(dev).on[PCFLCD_BACKLIGHT]);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	int on = pcflcd_parse_below(buf, 2);
	int ret;

	if (on < 0)
		return on;

	pcflcd_screen_set_toggle(to_screen(dev), PCFLCD_BACKLIGHT, on);

	ret = pcflcd_screen_commit_backlight(to_screen(dev));
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", pcflcd_settings(dev).contrast);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int contrast = pcflcd_parse_below(buf, PCFLCD_MAX_CONTRAST + 1);

	if (contrast < 0)
		return contrast;

	pcflcd_screen_set_contrast(to_screen(dev), contrast);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t charlcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", pcflcd_terminal_is_owner(dev_get_drvdata(dev)));
}

static ssize_t charlcd_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int ret;

	if (pcflcd_parse_below(buf, 2) != 1)
		return -EINVAL;

	ret = pcflcd_terminal_take(dev_get_drvdata(dev));
	if (ret)
		return ret;

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(charlcd);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", pcflcd_settings(dev).refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	int ms = pcflcd_parse_below(buf, INT_MAX + 1U);

	if (ms < 0)
		return ms;

	pcflcd_screen_set_refresh(to_screen(dev), ms);

	return pcflcd_finish_store(dev, count);
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *pcflcd_attrs[] = {
	&dev_attr_align.attr,
	&dev_attr_backlight.attr,
	&dev_attr_bank.attr,
	&dev_attr_bank_count.attr,
	&dev_attr_blink.attr,
	&dev_attr_blink_mode.attr,
	&dev_attr_charlcd.attr,
	&dev_attr_contrast.attr,
	&dev_attr_display.attr,
	&dev_attr_draw_bank.attr,
	&dev_attr_geometry.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

/*
 * A PCF8577C that is used as a GPIO expander has only "bank", "bank_count", "draw_bank" and
 * "refresh_ms". "align" and "charlcd" need a glass that can show text, "backlight"
 * needs a backlight, and "contrast" needs chips that can set it.
 */
static umode_t pcflcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct pcflcd_frontends *front = dev_get_drvdata(kobj_to_dev(kobj));
	bool visible = !front->glass->expander;

	if (attr == &dev_attr_bank.attr || attr == &dev_attr_bank_count.attr ||
	    attr == &dev_attr_draw_bank.attr || attr == &dev_attr_refresh_ms.attr)
		visible = true;
	else if (attr == &dev_attr_align.attr || attr == &dev_attr_charlcd.attr)
		visible = front->glass->n_positions;
	else if (attr == &dev_attr_backlight.attr)
		visible = visible && front->has_backlight;
	else if (attr == &dev_attr_contrast.attr)
		visible = front->has_contrast;

	return visible ? attr->mode : 0;
}

static const struct attribute_group pcflcd_group = {
	.attrs = pcflcd_attrs,
	.is_visible = pcflcd_attr_is_visible,
};

/**
 * DOC: pcflcd_groups
 *
 * pcflcd_groups is the NULL-terminated list of sysfs attribute groups that hold a
 * display's settings and lines. The driver of each chip family sets &device_driver.dev_groups
 * to it. The attributes rely on the driver data that pcflcd_probe() sets.
 */
const struct attribute_group *pcflcd_groups[] = { &pcflcd_group, &pcflcd_lines_group, NULL };
EXPORT_SYMBOL_NS_GPL(pcflcd_groups, "PCFLCD");
