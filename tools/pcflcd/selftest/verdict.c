// SPDX-License-Identifier: GPL-2.0
/* Tell the user what a wrong picture points to, and which command comes next. */
#include <unistd.h>

#include "facts.h"
#include "map/mux.h"
#include "selftest.h"

static const char *const cause_names[] = {
	[CAUSE_WIRING] = "the wiring",
	[CAUSE_DESCRIPTION] = "the description",
	[CAUSE_MUX_RATE] = "the mux rate",
	[CAUSE_OTHER_CHIP] = "another chip",
	[CAUSE_ASSUMPTION] = "an assumption of the driver's",
};

static void print_description_step(const struct selftest *test)
{
	const struct fwnode_handle *node = test->description.client.dev.fwnode;
	const char *name = test->display.name;

	if (test->glass->matrix.width)
		printf("Correct the overlay, as the manual's \"Describing glass\" says.\n"
		       "To try the result without a reboot:\n"
		       "    pcflcd preview FILE.dtso 1234\n");
	else if (node_child(node, "digits") || test->glass->n_icons)
		printf("To find and correct the wrong elements:\n"
		       "    pcflcd map --edit -d %s corrected.dtso\n", name);
	else
		printf("The description has only the default glass. If yours just has fewer\n"
		       "digits, add digits=N to the overlay line. Otherwise, to find out how\n"
		       "yours is wired:\n"
		       "    pcflcd map -d %s\n", name);
}

static void print_mux_step(const struct selftest *test)
{
	puts("Do not find the rate by trying each one, as too high a rate can harm a board.");
	if (family_id(test->cascade->variant->family) == FAMILY_PCF8576 && test->glass->mux > 1) {
		fputs("Start from the safe rate 1:1. ", stdout);
		print_rate_change(&test->display, &test->description, 1);
	}
	printf("To find the rate:\n"
	       "    pcflcd map --find-mux -d %s\n", test->display.name);
}

static void print_chip_step(const struct display *display)
{
	printf("Read the chip's marking, or let the scan look while the driver is unbound:\n"
	       "    echo %s | sudo tee %s/driver/unbind\n"
	       "    sudo modprobe i2c-dev && sudo pcflcd scan %u 0x%02x\n"
	       "    echo %s | sudo tee /sys/bus/i2c/drivers_probe\n",
	       display->name, display->dir, display->bus, display->address, display->name);
}

static void print_next_step(const struct selftest *test, enum cause cause)
{
	const char *name = test->display.name;

	switch (cause) {
	case CAUSE_WIRING:
		printf("The manual's \"Wiring\" has the details. To test again:\n"
		       "    pcflcd selftest -d %s\n", name);
		break;
	case CAUSE_DESCRIPTION:
		print_description_step(test);
		break;
	case CAUSE_MUX_RATE:
		print_mux_step(test);
		break;
	case CAUSE_OTHER_CHIP:
		print_chip_step(&test->display);
		break;
	case CAUSE_ASSUMPTION:
		if (geteuid() && !cautious_is_on())
			printf("As root, the test can try the picture in cautious mode:\n"
			       "    sudo pcflcd selftest -d %s\n", name);
		else
			printf("Please send us what this prints:\n"
			       "    sudo pcflcd report -d %s\n", name);
		break;
	}
}

void print_suspect(struct selftest *test, const struct suspect *suspect, bool likeliest)
{
	const char *start = likeliest ? "This points to" : "It may also be";

	printf("\n%s %s.\n%s\n", start, cause_names[suspect->cause], suspect->text);
	record_line(&test->record, "%s %s.", start, cause_names[suspect->cause]);
	print_next_step(test, suspect->cause);
}
