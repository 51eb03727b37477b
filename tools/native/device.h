/* SPDX-License-Identifier: GPL-2.0 */
/* The driver model: devices that own memory and keep a message, and I2C drivers. */

#ifndef NATIVE_DEVICE_H
#define NATIVE_DEVICE_H

#define I2C_MAX_STANDARD_MODE_FREQ	100000
#define I2C_MAX_FAST_MODE_FREQ		400000

#define kernel_ulong_t		uintptr_t
#define MODULE_AUTHOR(...)
#define MODULE_DESCRIPTION(...)
#define MODULE_DEVICE_TABLE(...)
#define MODULE_IMPORT_NS(...)
#define MODULE_LICENSE(...)
#define pm_sleep_ptr(...)	NULL

/* Every family that is linked registers itself before main(). */
#define module_i2c_driver(driver)					\
	__attribute((constructor)) static void add_this_driver(void)	\
	{								\
		i2c_add_driver(&(driver));				\
	}

/**
 * struct device - one device
 * @fwnode: its description, or NULL
 * @resources: what devres_release_all() frees, newest first
 * @message: the last one of dev_err_probe(), without its newline
 */
struct device {
	struct fwnode_handle *fwnode;
	struct devres *resources;
	char message[512];
};

#define dev_fwnode(dev)				((dev)->fwnode)
#define device_property_present(dev, name)	fwnode_property_present(dev_fwnode(dev), name)
#define device_get_child_node_count(dev)	fwnode_get_child_node_count(dev_fwnode(dev))
/* The second argument names the variable that this declares. */
#define device_for_each_child_node_scoped(dev, ...) \
	for (struct fwnode_handle *__VA_ARGS__ = NULL; \
	     step_to_child(dev_fwnode(dev), &(__VA_ARGS__));)

#define devm_kzalloc(dev, size, flags)		devm_kcalloc(dev, 1, size, flags)
#define devm_bitmap_zalloc(dev, n, flags)	\
	devm_kcalloc(dev, BITS_TO_LONGS(n), sizeof(long), flags)

void *devm_kcalloc(struct device *dev, size_t n, size_t size, int flags);
int devm_add_action_or_reset(struct device *dev, void (*release)(void *), void *data);
void devres_release_all(struct device *dev);
int dev_err_probe(struct device *dev, int error, const char *format, ...);

struct i2c_client {
	struct device dev;
	u16 addr;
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

void i2c_add_driver(const struct i2c_driver *driver);

#endif
