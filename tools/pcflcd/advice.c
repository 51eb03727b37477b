// SPDX-License-Identifier: GPL-2.0
/* Choose the way in which the user of this machine best loads a description. */
#include "advice.h"
#include "bus.h"

bool is_raspberry_pi(void)
{
	char model[PATH_MAX];

	return file_contains(make_path(model, "%s/firmware/devicetree/base/model", sysfs_root()),
			     "Raspberry Pi");
}

/* An overlay cannot reach a USB adapter, even on a Raspberry Pi. */
enum route route_for_bus(unsigned int bus)
{
	char folder[PATH_MAX];

	if (is_raspberry_pi() && file_exists(bus_folder(folder, bus), "of_node"))
		return ROUTE_CONFIG_TXT;

	return ROUTE_ATTACH;
}

/* A display's new description takes the way of its old one. */
enum route route_for_display(const struct display *display)
{
	if (display->attached)
		return ROUTE_ATTACH;
	if (!file_exists(display->node, "."))
		return route_for_bus(display->bus);

	return is_raspberry_pi() ? ROUTE_CONFIG_TXT : ROUTE_DEVICE_TREE;
}

/* Start the line that loads a description on @bus. The caller adds the description. */
void print_load_command(FILE *out, enum route route, unsigned int bus)
{
	if (route == ROUTE_CONFIG_TXT)
		fputs("  dtoverlay=", out);
	else
		fprintf(out, "  sudo pcflcd attach %u ", bus);
}

/* Store in @word, which holds PATH_MAX bytes, @text as one word of a shell command. */
char *shell_word(char *word, const char *text)
{
	size_t length = 0;

	for (; *text && length < PATH_MAX - 2; text++) {
		if (strchr(" \t!\"#$&'()*;<>?[\\]^`{|}~", *text))
			word[length++] = '\\';
		word[length++] = *text;
	}
	word[length] = '\0';

	return word;
}
