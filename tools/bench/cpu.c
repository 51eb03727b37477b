// SPDX-License-Identifier: GPL-2.0
/* The CPU time of a whole update, from the write to the last transfer. */

#include <assert.h>
#include <stdio.h>
#include <time.h>

#include "display.h"

/* Too many different pictures for a branch predictor to learn, and the best of many rounds. */
#define UPDATES		1000
#define ROUNDS		7
#define TYPED_DIGITS	200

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

	random_seed(1);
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

/* Repeats @pattern to the length that fills the digits if each point is folded. */
static double time_typing(struct pcflcd_screen *screen, const char *pattern)
{
	double us = 1e30;

	for (unsigned int round = 0; round < ROUNDS; round++) {
		double start = cpu_us();

		pcflcd_screen_clear_text(screen);
		pcflcd_screen_move_cursor(screen, 0, 0);
		for (unsigned int i = 0; i < TYPED_DIGITS * 6 / 5; i++)
			pcflcd_screen_put_byte(screen, pattern[i % strlen(pattern)]);
		us = min(us, cpu_us() - start);
	}

	return us;
}

/* With an alignment, /dev/lcd lays out its whole line after every byte. */
static void print_typing(void)
{
	static const char *const patterns[] = { "12.34 ", "12:34 ", "12 34 ", "1.,", "1+", ":" };
	struct display *display = display_open(&(struct rig_setup) { &rig_pcf8576, 4, 0x3ff });
	double plain = 0;

	assert(display->glass->n_positions == TYPED_DIGITS);
	pcflcd_screen_set_align(display->screen, PCFLCD_ALIGN_RIGHT);

	printf("\nA line to /dev/lcd, align right, %u digits, no colons: us, and times the first\n",
	       TYPED_DIGITS);
	for (unsigned int i = 0; i < ARRAY_SIZE(patterns); i++) {
		double us = time_typing(display->screen, patterns[i]);

		if (!i)
			plain = us;
		printf("  %-17s | %6.0f %4.1f\n", patterns[i], us, us / plain);
	}
	display_close(display);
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
	print_typing();

	return 0;
}
