// SPDX-License-Identifier: GPL-2.0
/*
 * user WIRING GLASS [SUBADDRESS...]: answers the questions of "pcflcd map" on standard input, from
 * what the simulator's file GLASS says is lit. The chips lie under the glass in the order given,
 * or else in the file's. It never reads an element's number from a question.
 * All else that it is told, and at last the number of its answers, go to standard error.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../../programs/pins.h"
#include "wiring.h"

#define PICTURE		"Is just this lit: "

static struct wiring wiring;
static char **subaddresses;

static unsigned int place_of(unsigned int subaddress, unsigned int in_file)
{
	for (unsigned int i = 0; subaddresses[i]; i++)
		if (strtoul(subaddresses[i], NULL, 10) == subaddress)
			return i;

	return in_file;
}

/* In static drive, all backplanes carry one signal. */
static void light(bool *lit, unsigned int first_output, unsigned int mux, unsigned int element)
{
	for (unsigned int backplane = 0; backplane < wiring.mux; backplane++)
		if (mux == 1 || backplane == element % mux)
			lit[(first_output + element / mux) * wiring.mux + backplane] = true;
}

static void look_at(char *sight, const char *path)
{
	static char list[SIGHT_SIZE];
	FILE *file = fopen(path, "r");
	bool lit[MAX_ELEMENTS] = {};
	unsigned int sub, mux, chip = 0;
	char model[16];

	if (!file)
		err(1, "%s", path);

	while (fscanf(file, "%15s %*s %u %u %s", model, &sub, &mux, list) == 4) {
		const unsigned int first_output = place_of(sub, chip++) * pins_of(model);

		for (char *rest = list; rest;) {
			unsigned int first, last;
			const int bounds = sscanf(strsep(&rest, ","), "%u-%u", &first, &last);

			if (bounds == 1)
				last = first;
			for (unsigned int i = first; bounds > 0 && i <= last; i++)
				light(lit, first_output, mux, i);
		}
	}

	fclose(file);
	look(sight, &wiring, lit);
}

/* Returns whether @line was a question. */
static bool answer(char *line, const char *glass)
{
	static char sight[SIGHT_SIZE];
	char *picture = strstr(line, PICTURE), *end = strstr(line, "?\n");

	if (!end)
		return false;

	*end = '\0';
	look_at(sight, glass);
	if (picture)
		puts(same_sight(sight, picture + strlen(PICTURE)) ? "y" : "n");
	else if (strstr(line, "Is the glass blank"))
		puts(*sight ? "n" : "y");
	else if (strstr(line, "How many"))
		printf("%u\n", count_things(sight));
	else
		puts(sight);

	fflush(stdout);
	return true;
}

int main(int argc, char **argv)
{
	unsigned int answers = 0;
	char *line = NULL;
	size_t size = 0;

	if (argc < 3)
		return 2;

	subaddresses = argv + 3;
	wiring_read(&wiring, argv[1]);
	while (getline(&line, &size, stdin) > 0) {
		if (answer(line, argv[2]))
			answers++;
		else
			fputs(line, stderr);
	}

	fprintf(stderr, "%u answers\n", answers);
	free(line);
	return 0;
}
