// SPDX-License-Identifier: GPL-2.0
/*
 * Creates and removes the I2C client.
 *
 * An adapter can go at any time, as on USB. The I2C core then unregisters the adapter's clients
 * and tells nobody, and it waits until every reference to the adapter is dropped. So this file
 * keeps no pointer to the adapter or to the client. It puts the client on the adapter's list of
 * clients from user space, as the file "new_device" does. Whoever takes the client off that list,
 * under the list's lock, unregisters it.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "attach.h"

/* Name the client as the I2C core names one from a device tree: "nxp,pcf8576" gives "pcf8576". */
static int pcflcd_client_name(struct pcflcd_attachment *attachment, struct i2c_board_info *info)
{
	const char *compatible = "", *comma;

	fwnode_property_read_string(attachment->display, "compatible", &compatible);
	comma = strchr(compatible, ',');
	if (strscpy(info->type, comma ? comma + 1 : compatible) > 0)
		return 0;

	pcflcd_attach_err(attachment, "compatible must name the chip, such as \"nxp,pcf8576\"");
	return -EINVAL;
}

/* Unlike i2c_get_adapter(), this finds an adapter until all its clients are gone. */
static struct device *pcflcd_find_adapter(const struct pcflcd_attachment *attachment)
{
	char name[16];

	snprintf(name, sizeof(name), "i2c-%d", attachment->bus);

	return bus_find_device_by_name(&i2c_bus_type, NULL, name);
}

static int pcflcd_client_add(struct i2c_adapter *adapter, const struct i2c_board_info *info)
{
	struct i2c_adapter *still_there;
	struct i2c_client *client;

	guard(mutex)(&adapter->userspace_clients_lock);

	/*
	 * Some adapters, such as a multiplexer's, go without their controller's lock. Kernels that
	 * protect "new_device" from that withdraw the bus number before they empty the list.
	 */
	still_there = i2c_get_adapter(adapter->nr);
	i2c_put_adapter(still_there);
	if (!still_there)
		return -ENODEV;

	client = i2c_new_client_device(adapter, info);
	if (IS_ERR(client))
		return PTR_ERR(client);

	list_add_tail(&client->detected, &adapter->userspace_clients);
	return 0;
}

/*
 * A client that is added while i2c_del_adapter() runs may be left behind, and that function then
 * waits for it forever. So hold the lock of the adapter's controller, under which the controller's
 * driver adds and deletes the adapter. This also waits until that driver's probe has ended.
 */
static int pcflcd_client_add_safely(const struct pcflcd_attachment *attachment,
				    const struct i2c_board_info *info)
{
	struct device *dev = pcflcd_find_adapter(attachment);
	struct device *controller = get_device(dev ? dev->parent : NULL);
	struct i2c_adapter *adapter;
	int ret = -ENODEV;

	/* Whoever has the controller's lock now may be waiting for this reference. */
	put_device(dev);
	if (controller)
		device_lock(controller);

	adapter = i2c_get_adapter(attachment->bus);
	if (adapter && adapter->dev.parent == controller)
		ret = pcflcd_client_add(adapter, info);
	i2c_put_adapter(adapter);

	if (controller)
		device_unlock(controller);
	put_device(controller);

	return ret;
}

/* A failed probe is no error here, because the driver may well be loaded later. */
int pcflcd_client_create(struct pcflcd_attachment *attachment)
{
	struct i2c_board_info info = {
		.addr = attachment->address,
		.swnode = to_software_node(attachment->display),
	};
	int ret;

	ret = pcflcd_client_name(attachment, &info);
	if (ret)
		return ret;

	ret = pcflcd_client_add_safely(attachment, &info);
	if (ret)
		pcflcd_attach_err(attachment, "cannot add the device to I2C bus %d (%pe)",
				  attachment->bus, ERR_PTR(ret));

	return ret;
}

bool pcflcd_client_exists(const struct pcflcd_attachment *attachment)
{
	struct i2c_client *client = i2c_find_device_by_fwnode(attachment->display);

	if (client)
		put_device(&client->dev);

	return client;
}

/* When this returns, the client is gone, even if someone else has begun to remove it. */
void pcflcd_client_remove(const struct pcflcd_attachment *attachment)
{
	struct i2c_adapter *adapter;
	struct i2c_client *client;
	struct device *dev;

	dev = attachment->display ? pcflcd_find_adapter(attachment) : NULL;
	if (!dev)
		return;

	adapter = to_i2c_adapter(dev);
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (device_match_fwnode(&client->dev, attachment->display)) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	put_device(dev);
}
