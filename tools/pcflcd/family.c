// SPDX-License-Identifier: GPL-2.0
/* Look up the drivers' chip families, and the chips that can have a given I2C address. */
#include <err.h>

#include "family.h"
#include "util.h"

/* The drivers list only chips, so each family is looked up through one of its chips. */
static const struct {
	const char *chip;
	const char *name;
} families[] = {
	[FAMILY_PCF8576] = { "pcf8576", "PCF8576 family" },
	[FAMILY_PCF85134] = { "pcf85134", "PCF85134 family" },
	[FAMILY_PCF8551] = { "pcf8551", "PCF8551 family" },
	[FAMILY_BU9796] = { "bu9796", "BU9796 family" },
	[FAMILY_HT16C21] = { "ht16c21", "HT16C21 family" },
	[FAMILY_HT16C22] = { "ht16c22", "HT16C22" },
	[FAMILY_PCF8577C] = { "pcf8577c", "PCF8577C" },
	[FAMILY_PCF8578] = { "pcf8578", "PCF8578/79" },
};

const struct pcflcd_family *family_find(enum family_id id)
{
	return chip_find(families[id].chip)->variant->family;
}

enum family_id family_id(const struct pcflcd_family *family)
{
	for (enum family_id id = 0; id < ARRAY_SIZE(families); id++)
		if (family_find(id) == family)
			return id;

	errx(EXIT_FAILURE, "a driver has a chip family that this tool does not list");
}

const char *family_name(const struct pcflcd_family *family)
{
	return families[family_id(family)].name;
}

/* Return how many subaddresses the family has at one I2C address, at its power-on mux rate. */
unsigned int family_subaddresses(const struct pcflcd_family *family)
{
	return family->subaddresses ? family->subaddresses(family->default_mux) : 1;
}

/* Return the family's lowest mux rate that has this many @backplanes, or 0 if there is none. */
unsigned int family_lowest_mux(const struct pcflcd_family *family, unsigned int backplanes)
{
	for (unsigned int mux = backplanes; mux < BITS_PER_TYPE(family->mux_rates); mux++)
		if (family->mux_rates & BIT_ULL(mux))
			return mux;

	return 0;
}

/*
 * Store in @description, which holds PATH_MAX bytes, the overlay and the parameter that select
 * @chip, such as "pcf8576,pcf8566". Return @description.
 */
char *chip_overlay(const struct chip *chip, char *description)
{
	const char *overlay = chip->driver->driver.name;
	const bool matrix = family_id(chip->variant->family) == FAMILY_PCF8578;

	if (!strcmp(chip->name, overlay))
		return make_path(description, "%s", overlay);

	return make_path(description, "%s,%s", overlay, matrix ? "row_mode" : chip->name);
}

bool variant_can_be_at(const struct pcflcd_variant *variant, unsigned int address)
{
	return address >= variant->address &&
	       address < variant->address + variant->family->max_addresses;
}

static bool chip_can_be_at(const struct chip *chip, unsigned int address,
			   const struct pcflcd_family *family)
{
	return (!family || chip->variant->family == family) &&
	       variant_can_be_at(chip->variant, address);
}

/* Return how many types of chip can have @address. Unless @family is NULL, count only its chips. */
unsigned int count_chips_at(unsigned int address, const struct pcflcd_family *family)
{
	unsigned int count = 0;

	for (const struct chip *chip = all_chips; chip; chip = chip->next)
		count += chip_can_be_at(chip, address, family);

	return count;
}

/*
 * Print the names of the chips that can have @address, as "a, b or c". If @family is
 * not NULL, print only the chips of that family.
 */
void print_chips_at(FILE *out, unsigned int address, const struct pcflcd_family *family)
{
	unsigned int left = count_chips_at(address, family);

	for (enum family_id id = 0; id < ARRAY_SIZE(families); id++) {
		for (const struct chip *chip = all_chips; chip; chip = chip->next) {
			if (family_id(chip->variant->family) != id ||
			    !chip_can_be_at(chip, address, family))
				continue;

			fputs(chip->name, out);
			if (--left)
				fputs(left > 1 ? ", " : " or ", out);
		}
	}
}
