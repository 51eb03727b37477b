// SPDX-License-Identifier: GPL-2.0
/* The chips that the drivers know. */
#include <string.h>

#include "model.h"
#include "util.h"

static const struct family pcf8576 = {
	.id = FAMILY_PCF8576, .driver = "pcf8576",
	.subaddresses = 8, .default_mux = 4, .max_mux = 4,
};

static const struct family pcf8577c = {
	.id = FAMILY_PCF8577C, .driver = "pcf8577c",
	.subaddresses = 8, .default_mux = 1, .max_mux = 2,
};

static const struct family pcf8578 = {
	.id = FAMILY_PCF8578, .driver = "pcf8578",
	.subaddresses = 16, .default_mux = 32, .max_mux = 32,
};

static const struct model models[] = {
	{ .name = "pcf8562", .family = &pcf8576, .pins = 32 },
	{ .name = "pcf8566", .family = &pcf8576, .pins = 24 },
	{ .name = "pcf8576", .family = &pcf8576, .pins = 40 },
	{ .name = "pcf8576c", .family = &pcf8576, .pins = 40 },
	{ .name = "pcf8576d", .family = &pcf8576, .pins = 40 },
	{ .name = "pcf85162", .family = &pcf8576, .pins = 32 },
	{ .name = "pcf85176", .family = &pcf8576, .pins = 40 },
	{ .name = "pcf8577c", .family = &pcf8577c, .pins = 32 },
	{ .name = "pcf8578", .family = &pcf8578, .pins = 40, .first_chip_drives_rows = true },
	{ .name = "pcf8579", .family = &pcf8578, .pins = 40 },
};

const struct model *model_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];

	return NULL;
}
