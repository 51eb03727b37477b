/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the driver model for a family's file to compile, and to be probed by the rig. */

#ifndef NATIVE_DRIVER_H
#define NATIVE_DRIVER_H

#define I2C_MAX_STANDARD_MODE_FREQ	100000
#define I2C_MAX_FAST_MODE_FREQ		400000

#define kernel_ulong_t		uintptr_t
#define MODULE_AUTHOR(...)
#define MODULE_DESCRIPTION(...)
#define MODULE_DEVICE_TABLE(...)
#define MODULE_IMPORT_NS(...)
#define MODULE_LICENSE(...)
#define pm_sleep_ptr(ops)	NULL
#define kobj_to_dev(kobj)	NULL
#define module_i2c_driver(name)	const struct i2c_driver *const native_##name = &(name)
#define BIN_ATTR_ADMIN_RO(name, ...) \
	struct bin_attribute bin_attr_##name = { name##_read }

struct file;
struct kobject;

/* It can own one allocation. */
struct device {
	void *memory;
};

static inline void *devm_kcalloc(struct device *dev, size_t n, size_t size, int flags)
{
	dev->memory = calloc(n, size);

	return dev->memory;
}

struct bin_attribute {
	ssize_t (*read)(struct file *file, struct kobject *kobj, const struct bin_attribute *attr,
			char *buf, loff_t off, size_t count);
};

struct i2c_client {
	struct device dev;
};

struct i2c_device_id {
	const char *name;
	kernel_ulong_t driver_data;
};

struct of_device_id {
	const char *compatible;
	const void *data;
};

struct i2c_driver {
	struct {
		const char *name;
		const struct of_device_id *of_match_table;
		const void *dev_groups;
		const void *pm;
	} driver;
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	const struct i2c_device_id *id_table;
};

#endif
