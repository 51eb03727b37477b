/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the driver model for a family's file to compile, and to show the rig its chips. */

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
#define dev_err_probe(dev, error, ...)	((void)(dev), (error))
#define device_property_present(...)	false
#define pm_sleep_ptr(...)	NULL
#define module_i2c_driver(name)	const struct i2c_driver *const native_##name = &(name)

struct devres {
	struct devres *next;
	void (*release)(void *data);
	void *data;
};

struct device {
	struct devres *resources;
};

static inline int devm_add_action_or_reset(struct device *dev, void (*release)(void *), void *data)
{
	struct devres *resource = malloc(sizeof(*resource));

	if (!resource) {
		release(data);
		return -ENOMEM;
	}

	*resource = (struct devres) { dev->resources, release, data };
	dev->resources = resource;
	return 0;
}

static inline void *devm_kcalloc(struct device *dev, size_t n, size_t size, int flags)
{
	void *memory = calloc(n, size);

	return devm_add_action_or_reset(dev, free, memory) ? NULL : memory;
}

static inline void devres_release_all(struct device *dev)
{
	for (struct devres *resource; (resource = dev->resources); free(resource)) {
		dev->resources = resource->next;
		resource->release(resource->data);
	}
}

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

extern const struct i2c_driver *const native_pcf8576_driver, *const native_pcf8577c_driver;
extern const struct i2c_driver *const native_pcf8578_driver;

#endif
