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
 * chips only the PCF8551 and PCF8578 families do.
 */
#include <err.h>
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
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
#define PATTERN			0xa5

/* Retry a read, so that one bus error cannot make a port expander look like a write-only chip. */
#define READ_TRIES		2

/*
 * Three bytes written with the data pointer at 18 reach the end of the RAM. A PCF8566 then
 * advances its subaddress counter, whereas a BU9796 wraps to the start of its own RAM.
 */
#define BU9796_TEST_POINTER	18
#define BU9796_TEST_BYTES	3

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

static bool write_then_read(int fd, __u8 command, __u8 *byte)
{
	return write_one(fd, command) && answers_read(fd, byte);
}

/*
 * Return true if a byte written to the RAM can be read back. @pointer is the command
 * that selects the byte. Restore the byte's old value afterwards.
 */
static bool ram_reads_back(int fd, __u8 pointer)
{
	__u8 before, after;
	bool found;

	if (!write_then_read(fd, pointer, &before))
		return false;

	found = write_two(fd, pointer, before ^ PATTERN) && write_then_read(fd, pointer, &after) &&
		after == (before ^ PATTERN);

	return write_two(fd, pointer, before) && found;
}

/*
 * Return true if the chip is a BU9796 rather than PCF8566s. Write up to the end of the RAM,
 * once for each possible subaddress. A BU9796 acknowledges all of the data. PCF8566s move on
 * to the next subaddress each time, so the data gets a NACK unless all eight chips are
 * present. Return false if the adapter cannot do the block writes that this test needs.
 */
static bool bu9796_answers(int fd)
{
	union i2c_smbus_data zeros = { .block = { BU9796_TEST_BYTES } };

	if (!adapter_has(fd, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return false;

	for (unsigned int sub = 0; sub < family_subaddresses(family_find(FAMILY_PCF8576)); sub++)
		if (!smbus_transfer(fd, I2C_SMBUS_WRITE, LOAD_POINTER | BU9796_TEST_POINTER,
				    I2C_SMBUS_I2C_BLOCK_DATA, &zeros))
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

static struct scan_result single_chip(enum family_id family)
{
	return (struct scan_result){ .family = family_find(family), .subaddresses = BIT(0) };
}

/* Return true if the chips of @family can be wired to have @address. */
static bool family_at(unsigned int address, enum family_id family)
{
	return count_chips_at(address, family_find(family));
}

/* Return the family whose chips can have @address and answer a read, or NULL if none does. */
const struct pcflcd_family *readable_family(unsigned int address)
{
	if (family_at(address, FAMILY_PCF8578))
		return family_find(FAMILY_PCF8578);
	if (family_at(address, FAMILY_PCF8551))
		return family_find(FAMILY_PCF8551);

	return NULL;
}

/*
 * Return true if the device that answered a read is a port expander, such as a PCF8574A. In
 * that case, restore its outputs to @pins, the value that was read before any write.
 *
 * The test sends a command that is harmless to the LCD chips, and reads one byte. A port
 * expander returns the command, with zeros for any pins that its board pulls low. A PCF8551
 * returns its clock register. PCF8578/79s return 0xff if the command has selected a
 * subaddress with no chip.
 */
bool is_expander(int fd, unsigned int address, __u8 pins)
{
	const bool matrix = family_at(address, FAMILY_PCF8578);
	const __u8 command = matrix ? DEVICE_SELECT | PCF8578_LAST_SUB : PCF8551_CLOCK;
	__u8 echo;

	if (!write_then_read(fd, command, &echo) || (echo & ~command))
		return false;

	/*
	 * The byte lacks some of the command's bits, so it may also come from an LCD chip:
	 * blank RAM reads as 0. But only an LCD chip has RAM that can be read back.
	 */
	if (echo != command && ram_reads_back(fd, matrix ? LOAD_POINTER : PCF8551_RAM))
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

	if (family_at(address, FAMILY_PCF8578))
		return find_dot_matrix(fd);
	/* Try the PCF8551 first: to other families, its RAM address is a harmless command. */
	if (family_at(address, FAMILY_PCF8551) && ram_reads_back(fd, PCF8551_RAM))
		return single_chip(FAMILY_PCF8551);
	if (only_readable)
		return (struct scan_result){};

	if (family_at(address, FAMILY_PCF8577C))
		return find_chips(fd, FAMILY_PCF8577C);
	if (family_at(address, FAMILY_BU9796) && bu9796_answers(fd))
		return single_chip(FAMILY_BU9796);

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
