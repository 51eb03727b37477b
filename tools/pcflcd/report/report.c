// SPDX-License-Identifier: GPL-2.0
/*
 * pcflcd report: print what a bug report needs.
 *
 * The report is meant to be made public, so it has no host name, user name or serial number.
 * That rules out /proc/version, the paths of saved displays, and any text for the glass.
 */
#include <err.h>
#include <fnmatch.h>
#include <unistd.h>

#include "bus.h"
#include "command.h"
#include "description/write.h"
#include "dt.h"
#include "facts.h"
#include "selftest/record.h"
#include "system.h"
#include "trace.h"

/* The start of a line that gives one fact about the system */
#define SYSTEM_FACT	"%-14s "
#define MAX_LOG_LINES	40
#define LEFT_OUT	"(left out)"

static void print_distribution(void)
{
	char name[128];
	size_t size;

	char *release __free(kfree) = read_bytes("/etc", "os-release", &size);
	const char *line = release ? strstr(release, "PRETTY_NAME=") : NULL;

	if (line && sscanf(line, "PRETTY_NAME=\"%127[^\"\n]", name) == 1)
		printf(SYSTEM_FACT "%s\n", "distribution", name);
}

static void print_board(void)
{
	char vendor[128] = "", model[128] = "unknown";

	if (!read_attribute(sysfs_root(), "firmware/devicetree/base/model", model, sizeof(model))) {
		read_attribute(sysfs_root(), "class/dmi/id/sys_vendor", vendor, sizeof(vendor));
		read_attribute(sysfs_root(), "class/dmi/id/product_name", model, sizeof(model));
	}
	printf(SYSTEM_FACT "%s%s%s\n", "board", vendor, *vendor ? " " : "", model);
}

/* Print " NAME=VALUE" if @dir has the file @name. */
static void print_file(const char *dir, const char *name)
{
	char value[64];

	if (read_attribute(dir, name, value, sizeof(value)))
		printf(" %s=%s", name, value);
}

static void print_modules(void)
{
	glob_t modules, parameters;

	find_files(&modules, sysfs_root(), "module/pcflcd*");
	if (!modules.gl_pathc)
		printf(SYSTEM_FACT "%s\n", "modules", "none is loaded");

	for (size_t i = 0; i < modules.gl_pathc; i++) {
		char dir[PATH_MAX];

		printf(SYSTEM_FACT "%s", "module", basename(modules.gl_pathv[i]));
		print_file(modules.gl_pathv[i], "version");
		find_files(&parameters, make_path(dir, "%s/parameters", modules.gl_pathv[i]), "*");
		for (size_t j = 0; j < parameters.gl_pathc; j++)
			print_file(dir, basename(parameters.gl_pathv[j]));
		globfree(&parameters);
		putchar('\n');
	}
	globfree(&modules);
}

static void print_overlay_line(void)
{
	char line[NAME_MAX + 1], *text;

	if (!boot_config_overlay(line))
		return;

	text = strstr(line, "boot_text=");
	if (text)
		*text = '\0';
	printf(SYSTEM_FACT "dtoverlay=%s%s\n", "config.txt", line,
	       text ? "boot_text=" LEFT_OUT : "");
}

static void print_system(void)
{
	char machine[32] = "";

	read_attribute("/proc/sys/kernel", "arch", machine, sizeof(machine));
	printf(SYSTEM_FACT "%s\n", "pcflcd", PCFLCD_VERSION);
	printf(SYSTEM_FACT "%s %s\n", "kernel", kernel_release(), machine);
	print_distribution();
	print_board();
	print_modules();
	print_overlay_line();
}

/* Overwrite in @name the serial number of the USB device at @folder, if that is such a device. */
static void hide_serial(char *name, const char *folder)
{
	char serial[128], *found;

	if (!read_attribute(folder, "serial", serial, sizeof(serial)) || !*serial)
		return;

	found = strstr(name, serial);
	if (found)
		memset(found, '*', strlen(serial));
}

/* If @folder is an adapter whose node states a speed, store that in @speed and return true. */
static bool read_speed(char *speed, const char *folder)
{
	char node[PATH_MAX];

	if (fnmatch("i2c-[0-9]*", basename(folder), 0))
		return false;

	make_path(node, "%s/of_node", folder);
	if (file_exists(node, "i2c-gpio,delay-us"))
		return make_path(speed, "i2c-gpio,delay-us is %u",
				 dt_cell(node, "i2c-gpio,delay-us", 0));

	return file_exists(node, "clock-frequency") &&
	       make_path(speed, "%u Hz", dt_cell(node, "clock-frequency", 0));
}

/* The speed of a multiplexer's channel is that of an adapter above it. */
static void print_adapter(unsigned int bus)
{
	char link[PATH_MAX], folder[PATH_MAX], name[64] = "", speed[PATH_MAX] = "not stated";
	bool has_speed = false;

	read_attribute(bus_folder(link, bus), "name", name, sizeof(name));
	for (bool more = realpath(link, folder); more; more = go_up(folder)) {
		hide_serial(name, folder);
		has_speed = has_speed || read_speed(speed, folder);
	}

	printf(FACT "%s\n" FACT "%s\n", "adapter", name, "bus speed", speed);
}

static void print_settings(const struct display *display)
{
	static const char *const settings[] = {
		"display", "align", "blink", "blink_mode", "bank", "draw_bank", "refresh_ms",
		"contrast",
	};

	printf("  %-12s", "settings");
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		print_file(display->dir, settings[i]);
	putchar('\n');
}

static void print_description(const struct display *display)
{
	struct description description;
	struct fwnode_handle *node;

	display_parse(&description, display);
	node = description.client.dev.fwnode;
	if (node_property(node, "nxp,boot-text"))
		node_set_string(node, "nxp,boot-text", LEFT_OUT);

	printf(FACT "%s\n", "description", display->attached ? "attached" :
	       file_exists(display->node, ".") ? "from the device tree" : "none");
	write_node(stdout, node, 1);
	description_free(&description);
}

static void print_selftest(const struct display *display)
{
	char *text __free(kfree) = record_load(display);
	char *rest = text ? trim_end(text) : NULL;

	printf(FACT "%s\n", "selftest", text ? strsep(&rest, "\n") : "not run");
	while (rest)
		printf("    %s\n", strsep(&rest, "\n"));
}

static void print_display(const struct display *display)
{
	const char *problem;

	printf("\n%s: %s%s\n", display->name, display->chip->name,
	       display->bound ? "" : ", no driver");
	print_adapter(display->bus);
	print_facts(display);
	if (display->bound)
		print_settings(display);
	print_description(display);
	print_selftest(display);
	if (!display->bound)
		return;

	fputs("  refresh", stdout);
	problem = print_refresh(display);
	if (problem)
		printf("      %s", problem);
	putchar('\n');
}

/* Our lines start with the name of a module, or name one of the displays. */
static bool is_our_line(const char *text, const struct display *displays, unsigned int count)
{
	char word[32];

	if (sscanf(text, "%31[^: ]", word) == 1 && (starts_with(word, "pcflcd") || chip_find(word)))
		return true;

	for (unsigned int i = 0; i < count; i++) {
		char name[sizeof(displays[i].name) + 2];

		snprintf(name, sizeof(name), " %s:", displays[i].name);
		if (strstr(text, name))
			return true;
	}

	return false;
}

/* Print the last of our lines. */
static void print_log(const struct display *displays, unsigned int count)
{
	const int log = kernel_log_open(SEEK_SET);
	char *lines[MAX_LOG_LINES] = {};
	struct log_line line;
	unsigned int found = 0;

	while (kernel_log_read(log, &line)) {
		char **slot = &lines[found % MAX_LOG_LINES];

		if (!line.from_kernel || !is_our_line(line.text, displays, count))
			continue;

		free(*slot);
		if (asprintf(slot, "[%llu.%06llu] %s", line.time_us / USEC_PER_SEC,
			     line.time_us % USEC_PER_SEC, line.text) < 0)
			errx(EXIT_FAILURE, "out of memory");
		found++;
	}

	if (log < 0)
		printf("\n" SYSTEM_FACT "%s\n", "log", "only root may read it");
	else
		printf("\n" SYSTEM_FACT "%u line%s\n", "log", found, str_plural(found));
	for (unsigned int i = found - umin(found, MAX_LOG_LINES); i < found; i++) {
		printf("  %s\n", lines[i % MAX_LOG_LINES]);
		free(lines[i % MAX_LOG_LINES]);
	}
	close(log);
}

static int report(const struct arguments *args)
{
	unsigned int count;

	struct display *displays __free(kfree) = display_find_named(args->display, &count);

	/* The fence makes one block of it in Markdown, which bug trackers use. */
	puts("```");
	print_system();
	if (!count)
		puts("\nThere is no display.");
	for (unsigned int i = 0; i < count; i++)
		print_display(&displays[i]);
	print_log(displays, count);
	puts("```");

	return EXIT_SUCCESS;
}

const struct command report_command = {
	.name = "report",
	.synopsis = " [-d DISPLAY]",
	.summary = "Print what a bug report needs",
	.help = "Prints the versions, the board, each display's description and counters, the\n"
		"answers of its last selftest, and the driver's lines of the kernel's log. For\n"
		"root, it adds the bytes of one full refresh. It prints no host name, user name\n"
		"or serial number.\n\n"
		"  -d, --display DISPLAY  report only this display, such as 1-0038\n",
	.options = "d",
	.run = report,
};
