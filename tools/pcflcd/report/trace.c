// SPDX-License-Identifier: GPL-2.0
/*
 * Record the bytes of one full refresh with the kernel's I2C tracepoints. The driver sends a
 * refresh in the process that asks for it, so a filter on our PID keeps other devices' traffic
 * out. A trace instance of our own leaves any other tracing alone.
 */
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "trace.h"

/* A result is traced only if the transfer failed. */
static const struct {
	const char *name;
	const char *condition;
} events[] = {
	{ "i2c/i2c_write", "" },
	{ "i2c/i2c_result", " && ret < 0" },
	{ "smbus/smbus_write", "" },
	{ "smbus/smbus_result", " && res < 0" },
};

/* Not every system mounts tracefs, but debugfs does so when its folder "tracing" is entered. */
static bool make_instance(char *instance)
{
	static const char *const places[] = { "tracing", "debug/tracing" };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		if (!mkdir(make_path(instance, "%s/kernel/%s/instances/pcflcd-%d", sysfs_root(),
				     places[i], getpid()), 0700))
			return true;

	return false;
}

static bool enable_events(const char *instance, unsigned int bus)
{
	char dir[PATH_MAX], filter[80];

	for (size_t i = 0; i < ARRAY_SIZE(events); i++) {
		make_path(dir, "%s/events/%s", instance, events[i].name);
		snprintf(filter, sizeof(filter), "common_pid == %d && adapter_nr == %u%s", getpid(),
			 bus, events[i].condition);
		if (try_write_attribute(dir, "filter", filter) ||
		    try_write_attribute(dir, "enable", "1"))
			return false;
	}

	return true;
}

/* Print a list of bytes such as "c8,f0" or "c8-f0", less the first @skip. */
static void print_bytes(const char *list, unsigned int skip)
{
	unsigned int byte;
	int length;

	for (; sscanf(list, "%2x%n", &byte, &length) == 1; list += length + 1) {
		if (skip)
			skip--;
		else
			printf(" %02X", byte);
		if (!list[length])
			break;
	}
}

/* Return the hexadecimal number after @key in @line. */
static unsigned int field(const char *line, const char *key)
{
	const char *start = strstr(line, key);

	return start ? strtoul(start + strlen(key), NULL, 16) : 0;
}

/* The line is like "i2c_write: ... addr=0x38 (56) ... buf=c8,f0". */
static void print_i2c_write(const char *line)
{
	const char *bytes = strstr(line, " buf=");

	printf("\n    %02X", field(line, " addr=") << 1);
	if (bytes)
		print_bytes(bytes + strlen(" buf="), 0);
}

/* The line is like "smbus_write: i2c-1 a=038 f=0000 c=c8 I2C_BLOCK_DATA l=2 [01-f0]". */
static void print_smbus_write(const char *line)
{
	const char *bytes = strrchr(line, '[');

	printf("\n    %02X %02X", field(line, " a=") << 1, field(line, " c="));
	/* A block starts with its length, which is not sent. */
	if (bytes)
		print_bytes(bytes + 1, strstr(line, "BLOCK") ? 1 : 0);
}

/* Print the transfers whose events are named @write and @result. Return how many there were. */
static unsigned int print_transfers(const char *instance, const char *write, const char *result,
				    void (*print_write)(const char *line))
{
	unsigned int count = 0;
	size_t size;

	char *trace __free(kfree) = read_bytes(instance, "trace", &size);

	for (char *rest = trace; rest;) {
		const char *line = strsep(&rest, "\n");

		if (strstr(line, write)) {
			print_write(strstr(line, write));
			count++;
		} else if (strstr(line, result)) {
			fputs(" (failed)", stdout);
		}
	}

	return count;
}

static const char *trace_refresh(const struct display *display, const char *instance)
{
	const unsigned int refresh_ms = attribute_number(display->dir, "refresh_ms");
	unsigned int count;

	if (!enable_events(instance, display->bus))
		return "the kernel has no I2C tracepoints";

	/* If the refresh fails, the trace shows where. */
	display_refresh(display);
	try_write_attribute(instance, "tracing_on", "0");
	try_write_number(display->dir, "refresh_ms", refresh_ms);

	/* The usual format cuts an I2C message at 64 bytes, and the other lacks SMBus data. */
	count = print_transfers(instance, "smbus_write:", "smbus_result:", print_smbus_write);
	try_write_attribute(instance, "options/fields", "1");
	count += print_transfers(instance, "i2c_write:", "i2c_result:", print_i2c_write);

	return count ? NULL : "the trace is empty";
}

/*
 * Make the driver send everything again, and print a newline and the bytes for each transfer,
 * from the 8-bit address on. Return NULL, or the reason why nothing was printed.
 */
const char *print_refresh(const struct display *display)
{
	const char *problem = "the kernel has no tracing, or tracefs is not mounted";
	char instance[PATH_MAX];
	sigset_t all, old;

	if (geteuid())
		return "only root may trace the bus";

	/* A signal must not leave the instance behind, or the display refreshing. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &old);
	if (make_instance(instance)) {
		problem = trace_refresh(display, instance);
		rmdir(instance);
	}
	sigprocmask(SIG_SETMASK, &old, NULL);

	return problem;
}
