// SPDX-License-Identifier: GPL-2.0
/* pcflcd scan: find the LCD chips on an I2C bus. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "advice.h"
#include "bus.h"
#include "command.h"
#include "identify.h"
#include "map/tree.h"

#define INDENT		"      "
#define LOOKS_THE_SAME	"Another kind of chip, or an adapter that hides NACKs, looks the same."
/* The address of a PCF8574A whose address pins are all high, as on most boards */
#define USUAL_EXPANDER	0x3f

static const unsigned int candidates[] = { 0x38, 0x39, 0x3a, 0x3c, 0x3d, 0x3e, 0x3f };

static const char *name_at(const struct pcflcd_family *family, unsigned int address)
{
	if (family_id(family) == FAMILY_PCF8576 &&
	    address >= chip_find("pcf8566")->variant->address)
		return "PCF8566";

	return family_name(family);
}

static void print_result(const struct scan_result *result, unsigned int address)
{
	const struct pcflcd_family *family = result->family;
	const unsigned int subaddresses = family_subaddresses(family);
	const unsigned int found = result->subaddresses;
	const bool several = found & (found - 1);

	printf("0x%02x: %s", address, name_at(family, address));
	if (!found)
		fputs(", but no subaddress takes data", stdout);
	else if (subaddresses > 1)
		printf(", subaddress%s", several ? "es" : "");
	for (unsigned int sub = 0; subaddresses > 1 && sub < subaddresses; sub++)
		if (found & BIT(sub))
			printf(" %u", sub);
	putchar('\n');
}

static bool confirmed(const char *question)
{
	char *line = NULL;
	size_t size = 0;
	bool yes = false;

	fprintf(stderr, "%s [y/N] ", question);
	if (getline(&line, &size, stdin) < 0)
		fputc('\n', stderr);
	else
		yes = is_yes(trim(line));

	free(line);
	return yes;
}

/*
 * Warn that the device which answered a read may be a port expander, and return true if the
 * scan may write to it. Ask the user, unless @yes (the option --yes) is set. With @yes, allow
 * the writes only if an LCD chip that answers reads can have this address, and is more likely
 * there than a port expander.
 */
static bool confirm_write_after_read(unsigned int address, bool yes)
{
	const struct pcflcd_family *family = readable_family(address);

	fflush(stdout);
	fprintf(stderr, "Something at 0x%02x answers a read. ", address);
	if (!family)
		fputs("No LCD chip at that address is known to do that.\n", stderr);
	else if (family_id(family) == FAMILY_PCF8578)
		fputs("A PCF8578/79 does that, and so does an OLED.\n", stderr);
	else
		fprintf(stderr, "The %s does that.\n", family_name(family));
	fputs("The device may be a port expander, such as the PCF8574A of a relay board.\n"
	      "A write would then switch its outputs for a moment.\n", stderr);

	return yes ? family && address != USUAL_EXPANDER : confirmed("Write to it?");
}

static void report(struct scan_result result, unsigned int address)
{
	const struct pcflcd_family *family = result.family;

	print_result(&result, address);
	if (result.may_be_pcf8566s) {
		puts(INDENT "Eight PCF8566s, or an adapter that hides NACKs, look the same.");
	} else if (family_subaddresses(family) > 1 && all_subaddresses_ack(&result)) {
		puts(INDENT LOOKS_THE_SAME);
		family = NULL;
	} else if (result.row_mode) {
		puts(INDENT "Subaddress 0 is a PCF8579, so the PCF8578 is wired for row mode.");
	}

	/* The list of possible chips goes to standard error, as scripts read standard output. */
	if (count_chips_at(address, family) > 1 && family_id(result.family) != FAMILY_PCF8578) {
		fflush(stdout);
		fputs(INDENT "It may be a ", stderr);
		print_chips_at(stderr, address, family);
		fputs(".\n", stderr);
	}
}

/* Print what is at @address, and return it. The family is NULL unless it may be an LCD chip. */
static struct scan_result scan_address(int fd, unsigned int address, bool yes)
{
	struct scan_result result = {};
	bool readable;
	__u8 byte;

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address)) {
		if (errno != EBUSY)
			err(EXIT_FAILURE, "cannot use address 0x%02x", address);
		printf("0x%02x: in use by a driver, left alone\n", address);
		return result;
	}

	readable = answers_read(fd, &byte);
	if (readable && !confirm_write_after_read(address, yes)) {
		printf("0x%02x: answers a read, left alone\n", address);
		return result;
	}
	if (readable && is_expander(fd, address, byte)) {
		printf("0x%02x: acts like a port expander, set back to 0x%02x\n", address, byte);
		return result;
	}

	/*
	 * A device that answered the read may still be a write-only LCD chip: no data sheet
	 * rules that out. Test for such chips too if the user has agreed at the prompt, but
	 * not with --yes, where nobody was asked.
	 */
	result = identify_chips(fd, address, readable && yes);
	if (result.family)
		report(result, address);
	else
		printf("0x%02x: %s\n", address, readable ? "another kind of chip" : "nothing");

	return result;
}

/* Print the overlay's parameters for the chips at @subaddresses, which has a bit for each. */
static void print_cascade(unsigned int subaddresses)
{
	const unsigned int first = __ffs(subaddresses), others = subaddresses & ~BIT(first);
	const unsigned int second = others ? __ffs(others) : first + 1;
	unsigned int count = 1;

	/* An overlay's parameters can name two subaddresses. Further chips must follow in a row. */
	while (others & BIT(second + count - 1))
		count++;

	if (first || second != first + 1)
		fprintf(stderr, ",subaddress=%u", first);
	if (second != first + 1)
		fprintf(stderr, ",subaddress2=%u", second);
	if (count > 1)
		fprintf(stderr, ",cascade=%u", count);
}

/* An overlay takes the bus i2c_arm by default. Only a path names any other on every system. */
static void print_bus_parameter(unsigned int bus)
{
	char folder[PATH_MAX], link[PATH_MAX], node[PATH_MAX], label[PATH_MAX] = "i2c_arm";

	if (tree_path(node, make_path(link, "%s/of_node", bus_folder(folder, bus))) &&
	    (!tree_label(label, node) || strcmp(label, "i2c_arm")))
		fprintf(stderr, ",i2c-path=%s", node);
}

/*
 * Print the line that gives a driver to the chips that were found at @address. It goes to
 * standard error, as scripts read standard output.
 */
static void print_next_step(const struct scan_result *result, unsigned int bus,
			    unsigned int address)
{
	const struct pcflcd_family *family = result->family;
	const bool has_static_drive = family->mux_rates & BIT(1);
	const enum route route = route_for_bus(bus);
	const struct chip *chip = all_chips;
	char overlay[PATH_MAX];

	while (chip->variant->family != family || !variant_can_be_at(chip->variant, address))
		chip = chip->next;
	if (result->row_mode)
		chip = chip_find("pcf8579");

	fprintf(stderr, "To try 0x%02x%s, %s:\n", address,
		has_static_drive ? " at the safe rate mux=1" : "",
		route == ROUTE_ATTACH ? "run" : "add this to config.txt and reboot");
	print_load_command(stderr, route, bus);
	fputs(chip_overlay(chip, overlay), stderr);
	if (has_static_drive)
		fputs(",mux=1", stderr);
	if (address != chip->variant->address)
		fprintf(stderr, ",addr=%#x", address);
	if (!all_subaddresses_ack(result))
		print_cascade(result->subaddresses);
	if (route == ROUTE_CONFIG_TXT)
		print_bus_parameter(bus);
	fputc('\n', stderr);
}

/*
 * Parse the addresses on the command line. Return a mask in which bit n stands for
 * candidates[n]. If there are no addresses, choose all candidates.
 */
static unsigned int choose_addresses(const char *const *words)
{
	unsigned int chosen = 0;

	for (; *words; words++) {
		char *end;
		unsigned long address = strtoul(*words, &end, 16);
		unsigned int match = 0;

		for (size_t i = 0; i < ARRAY_SIZE(candidates) && !*end; i++) {
			if (address == candidates[i])
				match = BIT(i);
			if (address == candidates[i] << 1)
				errx(EXIT_USAGE, "%s includes the R/W bit; use 0x%02x",
				     *words, candidates[i]);
		}
		if (!match)
			errx(EXIT_USAGE, "an address must be 0x38-0x3a or 0x3c-0x3f, not \"%s\"",
			     *words);
		chosen |= match;
	}

	return chosen ? chosen : BIT(ARRAY_SIZE(candidates)) - 1;
}

static int open_bus(unsigned int bus)
{
	const unsigned long needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	unsigned long functions;
	char path[PATH_MAX];
	int fd;

	require_bus(bus);
	fd = open(make_path(path, "/dev/i2c-%u", bus), O_RDWR);
	if (fd < 0 && errno == ENOENT)
		errx(EXIT_FAILURE, "%s is missing; run 'modprobe i2c-dev'", path);
	if (fd < 0 || ioctl(fd, I2C_FUNCS, &functions))
		err(EXIT_FAILURE, "cannot use %s", path);
	if ((functions & needed) != needed)
		errx(EXIT_FAILURE, "the adapter of bus %u cannot write single bytes", bus);

	return fd;
}

static int scan(const struct arguments *args)
{
	unsigned int bus = parse_bus(args->operands[0]);
	unsigned int chosen = choose_addresses(args->operands + 1);
	struct scan_result results[ARRAY_SIZE(candidates)] = {};
	int fd = open_bus(bus);

	fprintf(stderr, "Warning: this writes to bus %u at", bus);
	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++)
		if (chosen & BIT(i))
			fprintf(stderr, " 0x%02x", candidates[i]);
	fputs(".\nThat may disturb another kind of chip there, such as a PCF8574A or an OLED.\n",
	      stderr);
	if (!adapter_can_read(fd))
		fputs("This adapter cannot read, so a PCF8574A would be mistaken for an LCD chip,\n"
		      "and be left with its outputs low.\n", stderr);
	if (!args->yes && !confirmed("Go on?"))
		errx(EXIT_FAILURE, "nothing was written; --yes skips the question");

	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++)
		if (chosen & BIT(i))
			results[i] = scan_address(fd, candidates[i], args->yes);

	close(fd);

	fflush(stdout);
	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++)
		if (results[i].subaddresses)
			print_next_step(&results[i], bus, candidates[i]);

	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.synopsis = " [--yes] BUS [ADDRESS]...",
	.summary = "Find which addresses and subaddresses answer on an I2C bus",
	.help = "BUS is a number: 1 on a Raspberry Pi's header. The scan writes to 0x38-0x3a and\n"
		"0x3c-0x3f, or to the addresses given. It skips any address that a driver owns.\n"
		"It reads from each address first. A device that answers may be a port expander,\n"
		"so the scan asks you again before it writes to that address.\n\n"
		"  -y, --yes  ask no questions, and skip any address that answers a read, except\n"
		"             0x38, 0x3c and 0x3d, where some LCD chips answer reads too\n",
	.options = "y",
	.min_operands = 1,
	.max_operands = 1 + ARRAY_SIZE(candidates),
	.run = scan,
};
