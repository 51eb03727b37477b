/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of each chip in the simulator's "glass" file, from the data sheets. */
#ifndef PINS_H
#define PINS_H

#include <err.h>
#include <string.h>

static inline unsigned int pins_of(const char *model)
{
	static const struct {
		const char *model;
		unsigned int pins;
	} chips[] = {
		{ "pca8561", 18 }, { "bu9796", 20 }, { "bu91796", 20 }, { "pcf8566", 24 },
		{ "bl55066", 24 }, { "pcf8562", 32 }, { "pcf85162", 32 }, { "pcf8577c", 32 },
		{ "pcf8551", 36 }, { "pca8551", 36 }, { "pcf8576", 40 }, { "pcf8576c", 40 },
		{ "pca8576c", 40 }, { "bl55077", 40 }, { "pcf8576d", 40 }, { "pcf85176", 40 },
		{ "pca85176", 40 }, { "pcf8578", 40 }, { "pcf8579", 40 }, { "pcf85134", 60 },
		{ "pcf8534a", 60 },
		{ }
	};

	for (unsigned int i = 0; chips[i].model; i++)
		if (!strcmp(model, chips[i].model))
			return chips[i].pins;

	errx(1, "pins.h does not know the %s", model);
}

#endif
