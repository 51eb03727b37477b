// SPDX-License-Identifier: GPL-2.0
/*
 * All chips at an address acknowledge commands, so only a data byte tells
 * whether a subaddress has a chip. Where families share an address, the tests
 * are in an order that gives no chip a command that it lacks. Most need only
 * the two simplest writes of SMBus; the others are left out if the adapter is unable.
 *
 * A port expander at these addresses acknowledges all that, and sets its pins to
 * each byte. It answers a read, as only two of our families do.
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
#define PCF8578_ROW_MODE	0x40	/* blank and 1:32, as at power-on */
#define PCF8578_MIXED_MODE	0x50
#define PCF8578_RAM_ACCESS	0x70	/* character mode, bank 0 */
#define PCF8577C_CONTROL(sub)	((sub) << 3)
#define PCF85134_COMMAND	0x00	/* control bytes */
#define PCF85134_DATA		0x40
#define PCF85134_DEVICE_SELECT	0xe0
#define PCF8578_LAST_SUB	15
#define PCF8551_CLOCK		0x01	/* registers */
#define PCF8551_RAM		0x04
#define PATTERN			0xa5

/* One fault on the bus must not make an expander pass for a chip that cannot be read. */
#define READ_TRIES		2

/* Three bytes from here reach the end of a PCF8566, and go round in a BU9796. */
#define BU9796_TEST_POINTER	18
#define BU9796_TEST_BYTES	3

static bool smbus_transfer(int fd, __u8 direction, __u8 command, unsigned int size,
			   union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, size, data };

	if (!ioctl(fd, I2C_SMBUS, &request))
		return true;

	/* Adapters do not agree on the code for a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO && errno != ETIMEDOUT)
		err(EXIT_FAILURE, "the transfer failed");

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

/* Whether the RAM that the command @pointer leads to gives back what is written. */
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

/* It takes data for ever, whereas PCF8566s soon hand on to a subaddress with no chip. */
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

bool all_subaddresses_ack(const struct scan_result *result)
{
	return result->family &&
	       result->subaddresses == BIT(family_subaddresses(result->family)) - 1;
}

/* It has RAM only in mixed mode, and is always subaddress 0. */
static bool pcf8578_answers(int fd)
{
	bool found = write_one(fd, PCF8578_MIXED_MODE) && chip_answers(fd, FAMILY_PCF8578, 0);

	return write_one(fd, PCF8578_ROW_MODE) && found;
}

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

static bool family_at(unsigned int address, enum family_id family)
{
	return count_chips_at(address, family_find(family));
}

/* The family at @address whose chips can be read, or NULL. */
const struct pcflcd_family *readable_family(unsigned int address)
{
	if (family_at(address, FAMILY_PCF8578))
		return family_find(FAMILY_PCF8578);
	if (family_at(address, FAMILY_PCF8551))
		return family_find(FAMILY_PCF8551);

	return NULL;
}

/*
 * Sends a command that is harmless to our chips, and reads. An expander gives the
 * command back, less the pins that its board pulls down. A PCF8551 gives its clock
 * register, and a matrix with no chip selected gives all ones. An expander is then
 * set back to @pins, which is what it read as before.
 */
bool is_expander(int fd, unsigned int address, __u8 pins)
{
	const bool matrix = family_at(address, FAMILY_PCF8578);
	const __u8 command = matrix ? DEVICE_SELECT | PCF8578_LAST_SUB : PCF8551_CLOCK;
	__u8 echo;

	if (!write_then_read(fd, command, &echo) || (echo & ~command))
		return false;

	/* With fewer bits set, it may still be a chip of ours. */
	if (echo != command && ram_reads_back(fd, matrix ? LOAD_POINTER : PCF8551_RAM))
		return false;

	if (!write_one(fd, pins))
		errx(EXIT_FAILURE, "cannot set the port expander at 0x%02x back to 0x%02x", address,
		     pins);

	return true;
}

/* With @only_readable, sends nothing that is meant for a chip that cannot be read. */
struct scan_result identify_chips(int fd, unsigned int address, bool only_readable)
{
	struct scan_result as_pcf8576, as_pcf85134;

	if (family_at(address, FAMILY_PCF8578))
		return find_dot_matrix(fd);
	/* To the other chips at its address, a register's number is a harmless command. */
	if (family_at(address, FAMILY_PCF8551) && ram_reads_back(fd, PCF8551_RAM))
		return single_chip(FAMILY_PCF8551);
	if (only_readable)
		return (struct scan_result){};

	if (family_at(address, FAMILY_PCF8577C))
		return find_chips(fd, FAMILY_PCF8577C);
	if (family_at(address, FAMILY_BU9796) && bu9796_answers(fd))
		return single_chip(FAMILY_BU9796);

	/* A PCF85134 sees only control bytes and commands in this, and acknowledges them all. */
	as_pcf8576 = find_chips(fd, FAMILY_PCF8576);
	if (!all_subaddresses_ack(&as_pcf8576) || !family_at(address, FAMILY_PCF85134))
		return as_pcf8576;

	as_pcf85134 = find_chips(fd, FAMILY_PCF85134);
	return all_subaddresses_ack(&as_pcf85134) ? as_pcf8576 : as_pcf85134;
}
