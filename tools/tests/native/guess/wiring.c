// SPDX-License-Identifier: GPL-2.0
/*
 * A glass as it really is, and what someone sees on it. Its file has "OUTPUTS MUX LINES",
 * then "OUTPUT.BACKPLANE NAME" for each element that is connected. A sight is the names
 * of all that shows, with "; " between them.
 */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "wiring.h"

void set_name(char name[static NAME_SIZE], const char *text)
{
	snprintf(name, NAME_SIZE, "%.*s", NAME_SIZE - 1, text);
}

void wiring_read(struct wiring *wiring, const char *path)
{
	FILE *file = fopen(path, "r");
	unsigned int output, backplane;
	char name[NAME_SIZE];

	memset(wiring, 0, sizeof(*wiring));
	if (!file || fscanf(file, "%u %u %47s", &wiring->outputs, &wiring->mux, wiring->lines) != 3)
		errx(1, "cannot read %s", path);

	while (fscanf(file, "%u.%u %47[^\n]", &output, &backplane, name) == 3)
		set_name(wiring->name[output * wiring->mux + backplane], name);
	fclose(file);
}

void wiring_print(const struct wiring *wiring)
{
	printf("%u %u %s\n", wiring->outputs, wiring->mux, wiring->lines);
	for (unsigned int i = 0; i < wiring->outputs * wiring->mux; i++)
		if (*wiring->name[i])
			printf("%u.%u %s\n", i / wiring->mux, i % wiring->mux, wiring->name[i]);
}

void wiring_swap(struct wiring *wiring, unsigned int a, unsigned int b)
{
	char name[NAME_SIZE];

	memcpy(name, wiring->name[a], NAME_SIZE);
	memmove(wiring->name[a], wiring->name[b], NAME_SIZE);
	memcpy(wiring->name[b], name, NAME_SIZE);
}

void sight_add(char *sight, const char *name)
{
	if (*name)
		sprintf(strchr(sight, '\0'), "%s%s", *sight ? "; " : "", name);
}

void look(char *sight, const struct wiring *wiring, const bool *lit)
{
	*sight = '\0';
	for (unsigned int i = 0; i < wiring->outputs * wiring->mux; i++)
		if (lit[i])
			sight_add(sight, wiring->name[i]);
}

static int compare(const void *a, const void *b)
{
	return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The eye does not see which segments share an element. */
static size_t list_things(char **things, char *sight)
{
	size_t count = 0;

	for (char *name; (name = strsep(&sight, ";"));) {
		name += *name == ' ';
		while (name && *name)
			things[count++] = strsep(&name, isalpha((unsigned char)*name) ? "" : " ");
	}

	qsort(things, count, sizeof(*things), compare);
	return count;
}

unsigned int count_things(const char *sight)
{
	static char *things[2 * MAX_ELEMENTS];
	char *copy = strdup(sight);
	const size_t count = list_things(things, copy);

	free(copy);
	return count;
}

bool same_sight(const char *a, const char *b)
{
	static char *things[2][2 * MAX_ELEMENTS];
	char *copies[2] = { strdup(a), strdup(b) };
	const size_t count = list_things(things[0], copies[0]);
	bool same = count == list_things(things[1], copies[1]);

	for (size_t i = 0; same && i < count; i++)
		same = !strcmp(things[0][i], things[1][i]);

	free(copies[0]);
	free(copies[1]);
	return same;
}
