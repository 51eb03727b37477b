// SPDX-License-Identifier: GPL-2.0
/* How the driver runs a display's chips: the facts that "list" and "report" both print. */
#include <unistd.h>

#include "facts.h"

/* Store in @dir the folder of the driver's module parameters. Return @dir. */
char *parameters_folder(char *dir)
{
	return make_path(dir, "%s/module/pcflcd/parameters", sysfs_root());
}

/* Return the module parameter as it is now. A display keeps the value from its own probe. */
bool cautious_is_on(void)
{
	char dir[PATH_MAX];

	return attribute_is(parameters_folder(dir), "cautious", "Y");
}

/* Store in @dir the display's folder in debugfs. Return @dir. */
char *counters_folder(char *dir, const struct display *display)
{
	return make_path(dir, "%s/kernel/debug/pcflcd/%s", sysfs_root(), display->name);
}

/* Print the subaddresses in the order of the chips' outputs. */
static void print_subaddresses(const struct pcflcd_cascade *cascade)
{
	printf(FACT, cascade->n_chips > 1 ? "subaddresses" : "subaddress");
	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		const unsigned int slot = cascade->slots[i];

		printf("%s%u", i ? ", " : "", slot % cascade->subaddresses);
		if (cascade->n_addresses > 1)
			printf(" at 0x%02x", cascade->addresses[slot / cascade->subaddresses]);
	}
	putchar('\n');
}

static void print_cascade(const struct pcflcd_cascade *cascade)
{
	const struct pcflcd_family *family = cascade->variant->family;

	printf(FACT "1:%u", "mux rate", cascade->mux);
	if (cascade->bias && cascade->mux > 1)
		printf(", bias 1/%u", cascade->bias);
	putchar('\n');

	if (family->subaddresses)
		print_subaddresses(cascade);
}

static void print_counters(const struct display *display)
{
	static const char *const names[] = { "transfers", "bytes", "errors", "retries" };
	char dir[PATH_MAX];

	printf(FACT, "counters");
	if (access(counters_folder(dir, display), F_OK)) {
		puts(errno == EACCES ? "only root may read them" : "unknown without debugfs");
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		char value[32] = "unknown";

		read_attribute(dir, names[i], value, sizeof(value));
		printf("%s%s %s", i ? ", " : "", names[i], value);
	}
	putchar('\n');
}

void print_facts(const struct display *display)
{
	struct description description;
	char dir[PATH_MAX];

	if (!display_parse(&description, display))
		print_cascade(&description.cascade);
	description_free(&description);

	if (file_exists(parameters_folder(dir), "cautious"))
		printf(FACT "%s\n", "cautious", cautious_is_on() ? "on" : "off");
	if (display->bound)
		print_counters(display);
}
