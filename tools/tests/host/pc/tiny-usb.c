// SPDX-License-Identifier: GPL-2.0
/*
 * tiny-usb GADGETFS-FILE I2C-DEV [SERIAL]: while it runs, this is a USB adapter for the kernel's
 * driver i2c-tiny-usb. It passes each I2C message on to another bus.
 */
#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/usb/ch9.h>
#include <linux/usb/gadgetfs.h>
#include <sched.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* The adapter's requests. Those from REQUEST_MESSAGE up differ only in START and STOP. */
enum { REQUEST_FUNCTIONS = 1, REQUEST_DELAY, REQUEST_STATUS, REQUEST_MESSAGE };
enum { STATUS_ACK = 1, STATUS_NACK };

static int usb, i2c;

static void put(const void *bytes, size_t size, size_t wanted)
{
	if (write(usb, bytes, size < wanted ? size : wanted) < 0)
		warn("write");
}

static void describe(bool has_serial)
{
	const struct usb_config_descriptor config = {
		USB_DT_CONFIG_SIZE, USB_DT_CONFIG,
		htole16(USB_DT_CONFIG_SIZE + USB_DT_INTERFACE_SIZE),
		.bNumInterfaces = 1, .bConfigurationValue = 1, .bmAttributes = USB_CONFIG_ATT_ONE,
	};
	const struct usb_interface_descriptor interface = {
		USB_DT_INTERFACE_SIZE, USB_DT_INTERFACE, .bInterfaceClass = USB_CLASS_VENDOR_SPEC,
	};
	const struct usb_device_descriptor device = {
		USB_DT_DEVICE_SIZE, USB_DT_DEVICE, htole16(0x200), USB_CLASS_VENDOR_SPEC,
		.idVendor = htole16(0x0403), .idProduct = htole16(0xc631),
		.iSerialNumber = has_serial, .bNumConfigurations = 1,
	};
	/* gadgetfs takes a zero tag, a configuration for each of two speeds, and the device. */
	char all[64] = {}, *end = all + sizeof(__u32);

	for (int speed = 0; speed < 2; speed++) {
		end = mempcpy(end, &config, USB_DT_CONFIG_SIZE);
		end = mempcpy(end, &interface, USB_DT_INTERFACE_SIZE);
	}
	end = mempcpy(end, &device, USB_DT_DEVICE_SIZE);
	put(all, end - all, sizeof(all));
}

/* String 0 is the list of languages, which has only American English. */
static void put_string(const struct usb_ctrlrequest *request, const char *serial)
{
	__u8 string[128] = { 4, USB_DT_STRING, 0x09, 0x04 };

	if (le16toh(request->wValue) & 0xff) {
		for (string[0] = 2; *serial && string[0] < sizeof(string); string[0] += 2) {
			string[string[0]] = *serial++;
			string[string[0] + 1] = 0;
		}
	}
	put(string, string[0], le16toh(request->wLength));
}

static void serve(const struct usb_ctrlrequest *request, const char *serial)
{
	static __u8 status, bytes[4096];
	const __le32 functions = htole32(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL);
	const bool to_host = request->bRequestType & USB_DIR_IN;
	const bool standard = (request->bRequestType & USB_TYPE_MASK) == USB_TYPE_STANDARD;
	struct i2c_msg message = {
		le16toh(request->wIndex), to_host ? I2C_M_RD : 0, le16toh(request->wLength), bytes
	};

	/* The read also acknowledges a request that has no data. */
	if (!to_host && read(usb, bytes, message.len) < 0)
		warn("read");

	if (standard && to_host) {
		put_string(request, serial);
	} else if (!standard && request->bRequest == REQUEST_FUNCTIONS) {
		put(&functions, sizeof(functions), message.len);
	} else if (!standard && request->bRequest == REQUEST_STATUS) {
		put(&status, sizeof(status), message.len);
	} else if (!standard && request->bRequest >= REQUEST_MESSAGE) {
		struct i2c_rdwr_ioctl_data transfer = { &message, 1 };

		status = ioctl(i2c, I2C_RDWR, &transfer) < 0 ? STATUS_NACK : STATUS_ACK;
		if (to_host)
			put(bytes, message.len, message.len);
	}
}

int main(int argc, char **argv)
{
	struct usb_gadgetfs_event event;

	if (argc < 3)
		errx(2, "usage: tiny-usb GADGETFS-FILE I2C-DEV [SERIAL]");

	usb = open(argv[1], O_RDWR);
	i2c = open(argv[2], O_RDWR);
	if (usb < 0 || i2c < 0)
		err(1, "open");

	/*
	 * gadgetfs drops the data of a request when the next one comes. On the guest's one core,
	 * this priority lets us read the data before the driver can send another request.
	 */
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }))
		err(1, "sched_setscheduler");

	describe(argc > 3);
	while (read(usb, &event, sizeof(event)) == sizeof(event))
		if (event.type == GADGETFS_SETUP)
			serve(&event.u.setup, argc > 3 ? argv[3] : "");

	err(1, "read");
}
