/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the drivers know. */
#ifndef PCFLCD_MODEL_H
#define PCFLCD_MODEL_H

#include <stdbool.h>

enum family_id {
	FAMILY_PCF8576,
	FAMILY_PCF8577C,
	FAMILY_PCF8578,
};

struct family {
	enum family_id id;
	const char *driver;		/* and its module */
	unsigned int subaddresses;	/* at one I2C address */
	unsigned int default_mux;
	unsigned int max_mux;
};

struct model {
	const char *name;
	const struct family *family;
	unsigned int pins;
	bool first_chip_drives_rows;
};

const struct model *model_find(const char *name);

#endif
