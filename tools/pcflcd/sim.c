// SPDX-License-Identifier: GPL-2.0
/* Read which elements the simulated chips light from the simulator's debugfs files. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "sim.h"

/*
 * Store the debugfs folder of the display's simulator in @dir, or return false if there
 * is none. Try each ancestor of the device in sysfs, because an I2C multiplexer may sit
 * between the display and the simulated adapter.
 */
static bool find_simulator(const struct display *display, char *dir)
{
	char device[PATH_MAX], *slash;

	if (!realpath(display->dir, device))
		return false;

	while ((slash = strrchr(device, '/'))) {
		make_path(dir, "%s/kernel/debug/pcflcd-sim%s", sysfs_root(), slash);
		if (file_exists(dir, "glass"))
			return true;
		*slash = '\0';
	}

	return false;
}

bool sim_present(const struct display *display)
{
	char dir[PATH_MAX];

	return find_simulator(display, dir);
}

/*
 * Set the flags in @lit for one chip, whose address and subaddress have the index @slot.
 * @list is a list such as "0-3,17", or "-" if nothing is lit. Each number is pin * @mux +
 * backplane, where @mux is the rate that the chip is running at, which may differ from the
 * device tree's. Return false for a malformed list.
 */
static bool parse_lit_list(bool *lit, const struct pcflcd_cascade *cascade, unsigned int slot,
			   unsigned int mux, const char *list)
{
	const unsigned int pins = cascade->variant->outputs;
	unsigned int first, last;

	if (!strcmp(list, "-"))
		return true;

	for (;; list++) {
		if (!take_range(&list, &first, &last))
			return false;

		for (unsigned int i = first; i <= last && i / mux < pins; i++) {
			/* A pin that is a backplane or VLCD lies outside the display's outputs. */
			const int output = cascade->pin0[slot] + (int)(i / mux);
			const unsigned int backplane = i % mux;

			if (output >= 0 && output < (int)cascade->n_outputs &&
			    backplane < cascade->mux)
				lit[output * cascade->mux + backplane] = true;
		}

		if (*list != ',')
			return !*list;
	}
}

/*
 * Parse one chip's line, such as "pcf8576 0x38 0 4 0-3,17": type, address, subaddress, mux
 * rate and lit elements. Ignore a chip outside @cascade. Return false for a malformed line.
 */
static bool parse_line(bool *lit, const struct pcflcd_cascade *cascade, const char *line)
{
	unsigned int address, subaddress, mux;
	int list;

	if (sscanf(line, "%*s %x %u %u %n", &address, &subaddress, &mux, &list) != 3 || !mux)
		return false;

	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		const unsigned int slot = cascade->slots[i];

		if (cascade->addresses[slot / cascade->subaddresses] == address &&
		    slot % cascade->subaddresses == subaddress)
			return parse_lit_list(lit, cascade, slot, mux, line + list);
	}

	return true;
}

/*
 * Return an array with a flag for each element of the cascade, true if it is lit. Blinking
 * chips alternate between two pictures, and @blink_phase selects the second. The caller frees
 * the array.
 */
bool *sim_read(const struct display *display, const struct pcflcd_cascade *cascade,
	       bool blink_phase)
{
	bool *lit = xcalloc(pcflcd_elements(cascade), sizeof(*lit));
	char dir[PATH_MAX], path[PATH_MAX], *line = NULL;
	size_t size = 0;
	FILE *file;

	if (!find_simulator(display, dir))
		errx(EXIT_FAILURE, "the simulator behind %s has gone", display->name);

	file = fopen(make_path(path, "%s/%s", dir, blink_phase ? "glass_blink" : "glass"), "r");
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	while (getline(&line, &size, file) > 0)
		if (!parse_line(lit, cascade, trim(line)))
			errx(EXIT_FAILURE, "%s: cannot understand \"%.60s\"", path, line);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);

	free(line);
	fclose(file);
	return lit;
}
