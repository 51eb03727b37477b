/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of each chip in the simulator's "glass" file, from the data sheets. */
#ifndef PINS_H
#define PINS_H

#include <err.h>
#include <string.h>

#define CHIP(name, pins, ...)	{ #name, pins },
#define TWIN			CHIP

static inline unsigned int pins_of(const char *model)
{
	static const struct {
		const char *model;
		unsigned int pins;
	} chips[] = {
#include "../../../kunit/chips.h"
		{ }
	};

	for (unsigned int i = 0; chips[i].model; i++)
		if (!strcmp(model, chips[i].model))
			return chips[i].pins;

	errx(1, "kunit/chips.h does not know the %s", model);
}

#endif
