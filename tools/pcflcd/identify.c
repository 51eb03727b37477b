// SPDX-License-Identifier: GPL-2.0
/*
 * Work out which chips are at an I2C address from the bytes that they acknowledge.
 *
 * All chips at an address acknowledge commands, so only a data byte shows whether a
 * subaddress has a chip. Where families share an address, the tests run in an order
 * that never sends a chip a command that it does not have. Most tests need only SMBus
 * writes of one or two bytes. A test that needs a read or a block write is skipped if
 * the adapter cannot do that.
 *
 * A port expander such as the PCF8574A can have the same addresses. It acknowledges
 * every byte and sets its pins to it. It also answers a read, which among the LCD
 * chips only those in readable_rams[] do.
 */
#include <err.h>
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "identify.h"
#include "util.h"

#define DEVICE_SELECT		0x60
#define LOAD_POINTER		0x00
#define PCF8578_ROW_MODE	0x40	/* blanked and at 1:32, as after power-on */
#define PCF8578_MIXED_MODE	0x50
#define PCF8578_RAM_ACCESS	0x70	/* character mode, bank 0 */
#define PCF8577C_CONTROL(sub)	((sub) << 3)
#define PCF85134_COMMAND	0x00	/* control byte: a command follows */
#define PCF85134_DATA		0x40	/* control byte: data follows */
#define PCF85134_DEVICE_SELECT	0xe0
#define PCF8578_LAST_SUB	15
#define PCF8551_CLOCK		0x01	/* address of the clock register */
#define PCF8551_RAM		0x04	/* address of the first display data register */
#define HT16C21_POINTER		0x80	/* the value follows in a byte of its own */
#define PATTERN			0xa5

/* Retry a read, so that one bus error cannot make a port expander look like a write-only chip. */
#define READ_TRIES		2

/*
 * Three bytes written with the data pointer at 18 reach the end of a PCF8566's RAM, and so
 * advance its subaddress counter. A BU9796 or an HT16C22 just takes them.
 */
#define END_TEST_POINTER	18
#define END_TEST_BYTES		3

/*
 * The families whose RAM can be read, each with the bytes that point to the start of its RAM.
 * To the other families at the same address, these bytes are harmless.
 */
static const struct readable_ram {
	enum family_id family;
	unsigned int length;
	__u8 pointer[2];
} readable_rams[] = {
	{ FAMILY_PCF8551, 1, { PCF8551_RAM } },
	{ FAMILY_HT16C21, 2, { HT16C21_POINTER, 0 } },
	{ FAMILY_HT16C22, 1, { LOAD_POINTER } },
	{ FAMILY_PCF8578, 1, { LOAD_POINTER } },
};

/* Run one transfer, and return true if it was acknowledged. Exit on any error but a NACK. */
static bool smbus_transfer(int fd, __u8 direction, __u8 command, unsigned int size,
			   union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, size, data };

	if (!ioctl(fd, I2C_SMBUS, &request))
		return true;

	/* Different adapters report a NACK with different error codes. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO && errno != ETIMEDOUT)
		err(EXIT_FAILURE, "an I2C transfer failed");

	return false;
}

static bool adapter_has(int fd, unsigned long function)
{
	unsigned long functions;

	return !ioctl(fd, I2C_FUNCS, &functions) && (functions & function);
}

static bool write_one(int fd, __u8 byte)
{
	return smbus_transfer(fd, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, NULL);
}

static bool write_two(int fd, __u8 first, __u8 second)
{
	union i2c_smbus_data data = { .byte = second };

	return smbus_transfer(fd, I2C_SMBUS_WRITE, first, I2C_SMBUS_BYTE_DATA, &data);
}

/* Write @length bytes. Return false if they get a NACK, or are too many for the adapter. */
static bool write_some(int fd, const __u8 *bytes, unsigned int length)
{
	union i2c_smbus_data data = { .block = { length - 1 } };

	if (length == 1)
		return write_one(fd, bytes[0]);
	if (length == 2)
		return write_two(fd, bytes[0], bytes[1]);

	memcpy(&data.block[1], &bytes[1], length - 1);
	return adapter_has(fd, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) &&
	       smbus_transfer(fd, I2C_SMBUS_WRITE, bytes[0], I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

bool adapter_can_read(int fd)
{
	return adapter_has(fd, I2C_FUNC_SMBUS_READ_BYTE);
}

/* Read one byte, and return true if a chip answered. Return false if the adapter cannot read. */
bool answers_read(int fd, __u8 *byte)
{
	union i2c_smbus_data data = {};
	bool answers = false;

	if (!adapter_can_read(fd))
		return false;

	for (unsigned int try = 0; try < READ_TRIES && !answers; try++)
		answers = smbus_transfer(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);

	*byte = data.byte;
	return answers;
}

/* Return true if the chips of @family can be wired to have @address. */
static bool family_at(unsigned int address, enum family_id family)
{
	return count_chips_at(address, family_find(family));
}

static bool read_ram(int fd, const struct readable_ram *ram, __u8 *byte)
{
	return write_some(fd, ram->pointer, ram->length) && answers_read(fd, byte);
}

/* Write @byte to the start of the RAM, and return true if it reads back. */
static bool ram_keeps(int fd, const struct readable_ram *ram, __u8 byte)
{
	__u8 bytes[] = { ram->pointer[0], ram->pointer[1], 0 }, stored;

	bytes[ram->length] = byte;
	return write_some(fd, bytes, ram->length + 1) && read_ram(fd, ram, &stored) &&
	       stored == byte;
}

/*
 * Write a byte to the RAM and read it back, with the commands of each family that can have
 * @address. Return the family whose commands work, or NULL. Restore the byte afterwards.
 */
static const struct pcflcd_family *find_readable_ram(int fd, unsigned int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(readable_rams); i++) {
		const struct readable_ram *ram = &readable_rams[i];
		bool changed, restored;
		__u8 before;

		if (!family_at(address, ram->family))
			continue;
		if (!read_ram(fd, ram, &before))
			break;

		changed = ram_keeps(fd, ram, before ^ PATTERN);
		restored = ram_keeps(fd, ram, before);
		if (changed && restored)
			return family_find(ram->family);
	}

	return NULL;
}

/*
 * Return true if the chip takes any amount of data, unlike PCF8566s. Write up to the end of a
 * PCF8566's RAM, once for each possible subaddress. PCF8566s move on to the next subaddress
 * each time, so the data gets a NACK unless all eight chips are present. Return false if the
 * adapter cannot do the block writes that this test needs.
 */
static bool takes_all_data(int fd)
{
	static const __u8 zeros[1 + END_TEST_BYTES] = { LOAD_POINTER | END_TEST_POINTER };

	for (unsigned int sub = 0; sub < family_subaddresses(family_find(FAMILY_PCF8576)); sub++)
		if (!write_some(fd, zeros, sizeof(zeros)))
			return false;

	return true;
}

static bool select_chip(int fd, enum family_id family, unsigned int subaddress)
{
	if (family == FAMILY_PCF8577C)
		return write_one(fd, PCF8577C_CONTROL(subaddress));
	if (family == FAMILY_PCF85134)
		return write_two(fd, PCF85134_COMMAND, PCF85134_DEVICE_SELECT | subaddress);
	if (family == FAMILY_PCF8578 && !write_one(fd, PCF8578_RAM_ACCESS))
		return false;

	return write_one(fd, DEVICE_SELECT | subaddress);
}

/* Return true if a chip at @subaddress acknowledges a data byte. The byte is a zero. */
static bool chip_answers(int fd, enum family_id family, unsigned int subaddress)
{
	if (!select_chip(fd, family, subaddress))
		return false;

	if (family == FAMILY_PCF8577C)
		return write_two(fd, PCF8577C_CONTROL(subaddress), 0);
	if (family == FAMILY_PCF85134)
		return write_two(fd, PCF85134_COMMAND, LOAD_POINTER) &&
		       write_two(fd, PCF85134_DATA, 0);

	return write_two(fd, LOAD_POINTER, 0);
}

/* Try each subaddress with the commands of @family. The result is empty if nothing answers. */
static struct scan_result find_chips(int fd, enum family_id family)
{
	struct scan_result result = { .family = family_find(family) };

	if (!select_chip(fd, family, 0))
		return (struct scan_result){};

	for (unsigned int sub = 0; sub < family_subaddresses(result.family); sub++)
		if (chip_answers(fd, family, sub))
			result.subaddresses |= BIT(sub);

	return result;
}

/* Return true if every subaddress took data, as with a device that ACKs any byte at all. */
bool all_subaddresses_ack(const struct scan_result *result)
{
	return result->family &&
	       result->subaddresses == BIT(family_subaddresses(result->family)) - 1;
}

/*
 * Return true if a PCF8578 is present. It takes data only in mixed mode, and always as
 * subaddress 0. So switch to mixed mode for the test, and back to row mode afterwards.
 */
static bool pcf8578_answers(int fd)
{
	bool found = write_one(fd, PCF8578_MIXED_MODE) && chip_answers(fd, FAMILY_PCF8578, 0);

	return write_one(fd, PCF8578_ROW_MODE) && found;
}

/*
 * Find a PCF8578 and its PCF8579s. Search in row mode first: the PCF8578 then takes no
 * data, so a chip that answers at subaddress 0 must be a PCF8579.
 */
static struct scan_result find_dot_matrix(int fd)
{
	struct scan_result result = {};

	if (!select_chip(fd, FAMILY_PCF8578, 0) || !write_one(fd, PCF8578_ROW_MODE))
		return result;

	result = find_chips(fd, FAMILY_PCF8578);
	result.row_mode = result.subaddresses & BIT(0);
	if (!result.row_mode && pcf8578_answers(fd))
		result.subaddresses |= BIT(0);

	return result;
}

static struct scan_result single_chip(const struct pcflcd_family *family, bool may_be_pcf8566s)
{
	return (struct scan_result){
		.family = family,
		.subaddresses = BIT(0),
		.may_be_pcf8566s = may_be_pcf8566s,
	};
}

/* Return the first family whose chips can have @address and answer a read, or NULL. */
const struct pcflcd_family *readable_family(unsigned int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(readable_rams); i++)
		if (family_at(address, readable_rams[i].family))
			return family_find(readable_rams[i].family);

	return NULL;
}

/*
 * Return true if the device that answered a read is a port expander, such as a PCF8574A. In
 * that case, restore its outputs to @pins, the value that was read before any write.
 *
 * The test sends a command that is harmless to the LCD chips, and reads one byte. A port
 * expander returns the command, with zeros for any pins that its board pulls low. A PCF8551
 * returns its clock register, and an HT16C21 or HT16C22 a byte of its RAM. PCF8578/79s return
 * 0xff if the command has selected a subaddress with no chip.
 */
bool is_expander(int fd, unsigned int address, __u8 pins)
{
	const bool matrix = family_at(address, FAMILY_PCF8578);
	const __u8 command = matrix ? DEVICE_SELECT | PCF8578_LAST_SUB : PCF8551_CLOCK;
	__u8 echo;

	if (!write_one(fd, command) || !answers_read(fd, &echo) || (echo & ~command))
		return false;

	/*
	 * The byte lacks some of the command's bits, so it may also come from an LCD chip:
	 * blank RAM reads as 0. But only an LCD chip has RAM that can be read back.
	 */
	if (echo != command && find_readable_ram(fd, address))
		return false;

	if (!write_one(fd, pins))
		errx(EXIT_FAILURE, "cannot set the port expander at 0x%02x back to 0x%02x", address,
		     pins);

	return true;
}

/*
 * Return the family and the subaddresses of the chips at @address. With @only_readable,
 * test only for the families that answer a read, and send nothing meant for the others.
 */
struct scan_result identify_chips(int fd, unsigned int address, bool only_readable)
{
	struct scan_result as_pcf8576, as_pcf85134;
	const struct pcflcd_family *readable;

	if (family_at(address, FAMILY_PCF8578))
		return find_dot_matrix(fd);

	readable = find_readable_ram(fd, address);
	if (readable)
		return single_chip(readable, false);
	if (only_readable)
		return (struct scan_result){};

	if (family_at(address, FAMILY_PCF8577C))
		return find_chips(fd, FAMILY_PCF8577C);
	if (family_at(address, FAMILY_BU9796) && takes_all_data(fd))
		return single_chip(family_find(FAMILY_BU9796), true);
	/* To an HT16C22, a device select is a voltage command, which may not suit the board. */
	if (family_at(address, FAMILY_HT16C22) && !adapter_can_read(fd) && takes_all_data(fd))
		return single_chip(family_find(FAMILY_HT16C22), true);

	/*
	 * A PCF85134 takes the bytes of the PCF8576 test as control bytes and commands, and
	 * acknowledges them all. So if all subaddresses answer, try the PCF85134 test too.
	 */
	as_pcf8576 = find_chips(fd, FAMILY_PCF8576);
	if (!all_subaddresses_ack(&as_pcf8576) || !family_at(address, FAMILY_PCF85134))
		return as_pcf8576;

	as_pcf85134 = find_chips(fd, FAMILY_PCF85134);
	return all_subaddresses_ack(&as_pcf85134) ? as_pcf8576 : as_pcf85134;
}
