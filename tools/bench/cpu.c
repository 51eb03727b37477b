// SPDX-License-Identifier: GPL-2.0
/* The planners' CPU time, and its share of the wire time of the same updates. */

#include <assert.h>
#include <stdio.h>
#include <time.h>

#include "scenes.h"

/* Too many different pictures for a branch predictor to learn, and the best of many rounds. */
#define UPDATES		200
#define ROUNDS		25

static double cpu_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

/* Returns the time that it takes to plan the way through @pictures. */
static double time_round(struct rig *rig, unsigned long *pictures, size_t longs, unsigned int banks)
{
	struct pcflcd_frame old = rig->new, new = rig->new;
	double start = cpu_us();

	rig->bytes = 0;
	for (unsigned int n = 0; n < UPDATES; n++) {
		for (unsigned int bank = 0; bank < banks; bank++) {
			old.banks[bank] = &pictures[(bank * (UPDATES + 1) + n) * longs];
			new.banks[bank] = old.banks[bank] + longs;
		}
		rig->plan.planner->update(&rig->plan, &old, &new);
	}

	return cpu_us() - start;
}

/* One display of a table. If @both_banks, each gets a scene of its own. */
struct panel {
	const char *heading;
	const struct rig_chip *chip;
	unsigned int mux;
	unsigned int chips;
	bool both_banks;
};

static void measure(const struct panel *panel, const struct scene *scene)
{
	struct rig_setup setup = { panel->chip, panel->mux, BIT_ULL(panel->chips) - 1 };
	unsigned int banks = panel->both_banks ? 2 : 1;
	struct rig *rig = rig_open(&setup);
	size_t longs = BITS_TO_LONGS(pcflcd_elements(&rig->cascade));
	unsigned long *pictures = calloc(banks * (UPDATES + 1) * longs, sizeof(long));
	double us = 1e30;

	assert(pictures);
	rig_seed(1);
	for (unsigned int n = 0; n < banks * (UPDATES + 1); n++) {
		scene->draw(rig, n);
		memcpy(&pictures[n * longs], rig->new.banks[0], longs * sizeof(long));
	}

	rig->unplugged = true;
	for (unsigned int round = 0; round < ROUNDS; round++)
		us = min(us, time_round(rig, pictures, longs, banks));
	printf(" | %6.1f %4.2f %%", us / UPDATES, 100 * us / (rig->bytes * BYTE_US));

	free(pictures);
	rig_close(rig);
}

/* Both lists end with an empty entry. */
static void print_table(const char *title, const struct panel *panels,
			const struct scene * const *scenes)
{
	printf("%-19s", title);
	for (const struct panel *panel = panels; panel->chip; panel++)
		printf(" | %13s", panel->heading);

	for (; *scenes; scenes++) {
		printf("\n  %-17s", (*scenes)->name);
		for (const struct panel *panel = panels; panel->chip; panel++)
			measure(panel, *scenes);
	}
	printf("\n");
}

int main(void)
{
	static const struct scene * const matrix_scenes[] = {
		&scene_dot, &scene_counter, &scene_log, &scene_plot, &scene_snow, &scene_random,
		NULL
	};
	static const struct scene * const any_scenes[] = {
		&scene_dot, &scene_snow, &scene_random, NULL
	};
	static const struct panel matrices[] = {
		{ "1280", &rig_pcf8579, 32, 1 },
		{ "2560", &rig_pcf8579, 32, 2 },
		{ "5120", &rig_pcf8579, 32, 4 },
		{ "10240", &rig_pcf8579, 32, 8 },
		{ "20480", &rig_pcf8579, 32, 16 },
		{ "40960", &rig_pcf8579, 32, 32 },
		{ }
	};
	static const struct panel others[] = {
		{ "8576 static", &rig_pcf8576, 1, 16 },
		{ "8576 1:2", &rig_pcf8576, 2, 16 },
		{ "8576 1:3", &rig_pcf8576, 3, 16 },
		{ "8576 1:4", &rig_pcf8576, 4, 16 },
		{ "8577C direct", &rig_pcf8577c, 1, 8 },
		{ "8579 1:8", &rig_pcf8579, 8, 32 },
		{ }
	};
	static const struct panel two_banks[] = {
		{ "1 static", &rig_pcf8576, 1, 1, true },
		{ "8 static", &rig_pcf8576, 1, 8, true },
		{ "16 static", &rig_pcf8576, 1, 16, true },
		{ "1 at 1:2", &rig_pcf8576, 2, 1, true },
		{ "8 at 1:2", &rig_pcf8576, 2, 8, true },
		{ "16 at 1:2", &rig_pcf8576, 2, 16, true },
		{ }
	};

	printf("Planning one update: us of CPU time, and their share of its wire time\n\n");
	print_table("Dots at 1:32", matrices, matrix_scenes);
	print_table("Longest cascade", others, any_scenes);
	print_table("8576, both banks", two_banks, any_scenes);

	return 0;
}
