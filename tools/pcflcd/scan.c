// SPDX-License-Identifier: GPL-2.0
/*
 * pcflcd scan: finds the chips on a bus. All chips at an address acknowledge
 * commands, so only a data byte tells whether a subaddress has a chip. The
 * transfers are the two simplest of SMBus, which every adapter can do.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "command.h"
#include "display.h"

#define DEVICE_SELECT		0x60
#define LOAD_POINTER		0x00
#define PCF8578_ROW_MODE	0x40	/* blank and 1:32, as at power-on */
#define PCF8578_MIXED_MODE	0x50
#define PCF8578_RAM_ACCESS	0x70	/* character mode, bank 0 */
#define PCF8577C_CONTROL(sub)	((sub) << 3)

struct candidate {
	unsigned int address;
	const char *model;
	const char *chips;
};

static const struct candidate candidates[] = {
	{ 0x38, "pcf8576", "PCF8576 family" },
	{ 0x39, "pcf8576", "PCF8576 family" },
	{ 0x3a, "pcf8577c", "PCF8577C" },
	{ 0x3c, "pcf8578", "PCF8578/79" },
	{ 0x3d, "pcf8578", "PCF8578/79" },
	{ 0x3e, "pcf8566", "PCF8566" },
	{ 0x3f, "pcf8566", "PCF8566" },
};

/* Sends @command and, for I2C_SMBUS_BYTE_DATA, a zero after it. */
static bool acknowledged(int fd, __u8 command, unsigned int size)
{
	union i2c_smbus_data data = {};
	struct i2c_smbus_ioctl_data request = {
		.read_write = I2C_SMBUS_WRITE,
		.command = command,
		.size = size,
		.data = &data,
	};

	if (!ioctl(fd, I2C_SMBUS, &request))
		return true;

	/* Adapters do not agree on the code for a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO && errno != ETIMEDOUT)
		err(EXIT_FAILURE, "the transfer failed");

	return false;
}

static bool select_chip(int fd, enum family_id family, unsigned int subaddress)
{
	if (family == FAMILY_PCF8577C)
		return acknowledged(fd, PCF8577C_CONTROL(subaddress), I2C_SMBUS_BYTE);

	if (family == FAMILY_PCF8578 && !acknowledged(fd, PCF8578_RAM_ACCESS, I2C_SMBUS_BYTE))
		return false;

	return acknowledged(fd, DEVICE_SELECT | subaddress, I2C_SMBUS_BYTE);
}

static bool chip_answers(int fd, enum family_id family, unsigned int subaddress)
{
	__u8 command = family == FAMILY_PCF8577C ? PCF8577C_CONTROL(subaddress) : LOAD_POINTER;

	return select_chip(fd, family, subaddress) &&
	       acknowledged(fd, command, I2C_SMBUS_BYTE_DATA);
}

/* It has RAM only in mixed mode, and is always subaddress 0. */
static bool pcf8578_answers(int fd)
{
	bool found = acknowledged(fd, PCF8578_MIXED_MODE, I2C_SMBUS_BYTE) &&
		     chip_answers(fd, FAMILY_PCF8578, 0);

	return acknowledged(fd, PCF8578_ROW_MODE, I2C_SMBUS_BYTE) && found;
}

static void scan_address(int fd, const struct candidate *candidate)
{
	const struct family *family = model_find(candidate->model)->family;
	bool dot_matrix = family->id == FAMILY_PCF8578, row_mode;
	unsigned int found = 0;

	if (ioctl(fd, I2C_SLAVE, (unsigned long)candidate->address)) {
		if (errno != EBUSY)
			err(EXIT_FAILURE, "cannot use address 0x%02x", candidate->address);
		printf("0x%02x: in use by a driver, left alone\n", candidate->address);
		return;
	}

	if (!select_chip(fd, family->id, 0) ||
	    (dot_matrix && !acknowledged(fd, PCF8578_ROW_MODE, I2C_SMBUS_BYTE))) {
		printf("0x%02x: nothing\n", candidate->address);
		return;
	}

	for (unsigned int sub = 0; sub < family->subaddresses; sub++)
		if (chip_answers(fd, family->id, sub))
			found |= BIT(sub);

	row_mode = dot_matrix && found & BIT(0);
	if (dot_matrix && !row_mode && pcf8578_answers(fd))
		found |= BIT(0);

	printf("0x%02x: %s, ", candidate->address, candidate->chips);
	if (!found) {
		puts("but no subaddress takes data");
		return;
	}

	printf("subaddress%s", found & (found - 1) ? "es" : "");
	for (unsigned int sub = 0; sub < family->subaddresses; sub++)
		if (found & BIT(sub))
			printf(" %u", sub);
	putchar('\n');

	if (found == BIT(family->subaddresses) - 1)
		puts("      Another kind of chip, or an adapter that hides NACKs, looks the same.");
	else if (row_mode)
		puts("      Subaddress 0 is a PCF8579, so the PCF8578 is wired for row mode.");
}

/* Gives a bit for each candidate that is named, or for all if none is. */
static unsigned int choose_addresses(char *const *words)
{
	unsigned int chosen = 0;

	for (; *words; words++) {
		char *end;
		unsigned long address = strtoul(*words, &end, 16);
		unsigned int match = 0;

		for (size_t i = 0; i < ARRAY_SIZE(candidates) && !*end; i++) {
			if (address == candidates[i].address)
				match = BIT(i);
			if (address == candidates[i].address << 1)
				errx(EXIT_USAGE, "%s includes the R/W bit; use 0x%02x",
				     *words, candidates[i].address);
		}
		if (!match)
			errx(EXIT_USAGE, "%s: these chips are at 0x38-0x3a and 0x3c-0x3f", *words);
		chosen |= match;
	}

	return chosen ?: BIT(ARRAY_SIZE(candidates)) - 1;
}

static unsigned int parse_bus(const char *word)
{
	const char *number = word;
	unsigned int bus;

	if (!strncmp(number, "/dev/", 5))
		number += 5;
	if (!strncmp(number, "i2c-", 4))
		number += 4;
	if (!parse_number(number, &bus))
		errx(EXIT_USAGE, "a bus is a number, such as 1 for /dev/i2c-1, not \"%s\"", word);

	return bus;
}

static int open_bus(unsigned int bus)
{
	const unsigned long needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	unsigned long functions;
	char path[PATH_MAX];
	int fd;

	if (!file_exists(sysfs_root(), make_path(path, "bus/i2c/devices/i2c-%u", bus)))
		errx(EXIT_FAILURE, "there is no I2C bus %u; see /sys/bus/i2c/devices", bus);

	fd = open(make_path(path, "/dev/i2c-%u", bus), O_RDWR);
	if (fd < 0 && errno == ENOENT)
		errx(EXIT_FAILURE, "%s is missing; run 'modprobe i2c-dev'", path);
	if (fd < 0 || ioctl(fd, I2C_FUNCS, &functions))
		err(EXIT_FAILURE, "cannot use %s", path);
	if ((functions & needed) != needed)
		errx(EXIT_FAILURE, "the adapter of bus %u cannot write single bytes", bus);

	return fd;
}

static bool confirmed(void)
{
	char line[16];

	fputs("Go on? [y/N] ", stderr);
	if (!fgets(line, sizeof(line), stdin)) {
		fputc('\n', stderr);
		return false;
	}

	return is_yes(trim(line));
}

static int scan(const struct arguments *args)
{
	unsigned int bus = parse_bus(args->operands[0]);
	unsigned int chosen = choose_addresses(args->operands + 1);
	int fd = open_bus(bus);

	fprintf(stderr, "Warning: this writes to bus %u at", bus);
	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++)
		if (chosen & BIT(i))
			fprintf(stderr, " 0x%02x", candidates[i].address);
	fputs(".\nAnother kind of chip there (a PCF8574A, an OLED) may be upset.\n", stderr);
	if (!args->yes && !confirmed())
		errx(EXIT_FAILURE, "nothing was written; --yes skips the question");

	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++)
		if (chosen & BIT(i))
			scan_address(fd, &candidates[i]);

	close(fd);
	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.synopsis = " [--yes] BUS [ADDRESS]...",
	.summary = "Find which addresses and subaddresses answer on an I2C bus",
	.help = "BUS is a number: 1 on a Raspberry Pi's header. The scan writes to 0x38-0x3a and\n"
		"0x3c-0x3f, or to the addresses given, but never to one that a driver owns.\n\n"
		"  -y, --yes  do not ask first\n",
	.options = "y",
	.min_operands = 1,
	.max_operands = 1 + ARRAY_SIZE(candidates),
	.run = scan,
};
