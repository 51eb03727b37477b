// SPDX-License-Identifier: GPL-2.0
/*
 * tiny-usb GADGETFS-FILE I2C-DEV [SERIAL]: while it runs, this is a USB adapter for the kernel's
 * driver i2c-tiny-usb. It passes each I2C message on to another bus.
 */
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

/* A USB control request. The guest is little-endian, as USB is. */
struct request {
	__u8 type, code;
	__u16 value, index, length;
};

static int usb, i2c;

static void put(const void *bytes, size_t size, size_t wanted)
{
	if (write(usb, bytes, size < wanted ? size : wanted) < 0)
		warn("write");
}

static void describe(bool has_serial)
{
	/* gadgetfs takes a zero tag, a configuration for each of two speeds, and the device. */
	const __u8 descriptors[] = {
		0, 0, 0, 0,
		9, USB_DT_CONFIG, 18, 0, 1, 1, 0, USB_CONFIG_ATT_ONE, 0,
		9, USB_DT_INTERFACE, 0, 0, 0, USB_CLASS_VENDOR_SPEC, 0, 0, 0,
		9, USB_DT_CONFIG, 18, 0, 1, 1, 0, USB_CONFIG_ATT_ONE, 0,
		9, USB_DT_INTERFACE, 0, 0, 0, USB_CLASS_VENDOR_SPEC, 0, 0, 0,
		18, USB_DT_DEVICE, 0x00, 0x02, USB_CLASS_VENDOR_SPEC, 0, 0, 64,
		0x03, 0x04, 0x31, 0xc6,		/* the IDs 0403:c631 */
		0, 0, 0, 0, has_serial, 1,
	};

	put(descriptors, sizeof(descriptors), sizeof(descriptors));
}

/* String 0 is the list of languages, which has only American English. */
static void put_string(const struct request *request, const char *serial)
{
	__u8 string[128] = { 4, USB_DT_STRING, 0x09, 0x04 };

	if (request->value & 0xff) {
		for (string[0] = 2; *serial && string[0] < sizeof(string); string[0] += 2) {
			string[string[0]] = *serial++;
			string[string[0] + 1] = 0;
		}
	}
	put(string, string[0], request->length);
}

static void serve(const struct request *request, const char *serial)
{
	static __u8 status, bytes[4096];
	const __u32 functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	const bool to_host = request->type & USB_DIR_IN;
	struct i2c_msg message = { request->index, to_host ? I2C_M_RD : 0, request->length, bytes };

	/* The read also acknowledges a request that has no data. */
	if (!to_host && read(usb, bytes, request->length) < 0)
		warn("read");

	if ((request->type & USB_TYPE_MASK) == USB_TYPE_STANDARD) {
		if (to_host)
			put_string(request, serial);
	} else if (request->code == REQUEST_FUNCTIONS) {
		put(&functions, sizeof(functions), request->length);
	} else if (request->code == REQUEST_STATUS) {
		put(&status, sizeof(status), request->length);
	} else if (request->code >= REQUEST_MESSAGE) {
		struct i2c_rdwr_ioctl_data transfer = { &message, 1 };

		status = ioctl(i2c, I2C_RDWR, &transfer) < 0 ? STATUS_NACK : STATUS_ACK;
		if (to_host)
			put(bytes, request->length, request->length);
	}
}

int main(int argc, char **argv)
{
	struct usb_gadgetfs_event event;
	struct request request;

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
	while (read(usb, &event, sizeof(event)) == sizeof(event)) {
		memcpy(&request, &event.u.setup, sizeof(request));
		if (event.type == GADGETFS_SETUP)
			serve(&request, argc > 3 ? argv[3] : "");
	}

	err(1, "read");
}
