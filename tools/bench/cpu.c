// SPDX-License-Identifier: GPL-2.0
/* The CPU time of a whole update, from the write to the last transfer. */

#include <stdio.h>
#include <time.h>

#include "display.h"

/* Too many different pictures for a branch predictor to learn, and the best of many rounds. */
#define UPDATES		1000
#define ROUNDS		7

struct panel {
	const char *heading;
	struct rig_setup setup;
};

static double cpu_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

static void update(struct display *display, const struct content *content, enum pcflcd_scope scope)
{
	display_write(display, content);
	pcflcd_plan_update(&display->rig->plan, &display->rig->new, scope);
}

static double time_round(struct display *display, const struct content *contents)
{
	double start;

	update(display, &contents[0], PCFLCD_SEND_ALL);
	display->rig->bytes = 0;

	start = cpu_us();
	for (unsigned int n = 1; n <= UPDATES; n++)
		update(display, &contents[n], PCFLCD_SEND_CHANGES);

	return cpu_us() - start;
}

static void measure(const struct rig_setup *setup, const struct scene *scene)
{
	struct display *display = display_open(setup);
	static struct content contents[UPDATES + 1];
	double us = 1e30;

	rig_seed(1);
	for (unsigned int n = 0; n <= UPDATES; n++)
		contents[n] = display_content(display, scene, n);

	display->rig->unplugged = true;
	for (unsigned int round = 0; round < ROUNDS; round++)
		us = min(us, time_round(display, contents));
	printf(" | %6.1f %4.1f %%", us / UPDATES, 100 * us / (display->rig->bytes * BYTE_US));

	for (unsigned int n = 0; n <= UPDATES; n++)
		free(contents[n].bytes);
	display_close(display);
}

/* Both lists end with an empty entry. */
static void print_table(const char *title, const struct panel *panels, const struct scene *scenes)
{
	printf("%-19s", title);
	for (const struct panel *panel = panels; panel->heading; panel++)
		printf(" | %13s", panel->heading);

	for (; scenes->name; scenes++) {
		printf("\n  %-17s", scenes->name);
		for (const struct panel *panel = panels; panel->heading; panel++)
			measure(&panel->setup, scenes);
	}
	printf("\n");
}

int main(void)
{
	static const struct panel matrices[] = {
		{ "160 x 32", { &rig_pcf8579, 32, 0xf } },
		{ "320 x 32", { &rig_pcf8579, 32, 0xff } },
		{ "640 x 32", { &rig_pcf8579, 32, 0xffff } },
		{ "1280 x 32", { &rig_pcf8579, 32, 0xffffffff } },
		{ }
	};
	static const struct panel digits[] = {
		{ "20 at 1:4", { &rig_pcf8576, 4, 0x1 } },
		{ "320 at 1:4", { &rig_pcf8576, 4, 0xffff } },
		{ "213 at 1:3", { &rig_pcf8576, 3, 0xffff } },
		{ "80 static", { &rig_pcf8576, 1, 0xffff } },
		{ "32 on 8577C", { &rig_pcf8577c, 1, 0xff } },
		{ }
	};

	printf("One whole update: us of CPU time, and their share of its wire time\n\n");
	print_table("Dots", matrices, matrix_scenes);
	print_table("Digits", digits, digit_scenes);

	return 0;
}
