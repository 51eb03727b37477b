/* SPDX-License-Identifier: GPL-2.0 */
/* Look up the drivers' chip families, and the chips that can have a given I2C address. */
#ifndef PCFLCD_FAMILY_H
#define PCFLCD_FAMILY_H

#include <stdio.h>

#include "description.h"

/* Lists of possible chips, such as the one that "pcflcd scan" prints, follow this order. */
enum family_id {
	FAMILY_PCF8576,
	FAMILY_PCF85134,
	FAMILY_PCF8551,
	FAMILY_BU9796,
	FAMILY_HT16C21,
	FAMILY_HT16C22,
	FAMILY_PCF8577C,
	FAMILY_PCF8578,
};

const struct pcflcd_family *family_find(enum family_id id);
enum family_id family_id(const struct pcflcd_family *family);
const char *family_name(const struct pcflcd_family *family);
unsigned int family_subaddresses(const struct pcflcd_family *family);
unsigned int family_lowest_mux(const struct pcflcd_family *family, unsigned int backplanes);
bool variant_can_be_at(const struct pcflcd_variant *variant, unsigned int address);
char *chip_overlay(const struct chip *chip, char *description);
unsigned int count_chips_at(unsigned int address, const struct pcflcd_family *family);
void print_chips_at(FILE *out, unsigned int address, const struct pcflcd_family *family);

#endif
