// SPDX-License-Identifier: GPL-2.0
/* Three tables of chips are written apart: the drivers', the simulator's and the tests'. */

#include <stdio.h>

#include "chip.h"
#include "description.h"

#define CHIP(name, pins, address, ...)			{ #name, 0x##address, pins },
#define TWIN(name, pins, address, original, ...)	{ #name, 0x##address, pins, #original },

static const struct row {
	const char *name;
	unsigned int address;
	unsigned int pins;
	const char *original;
} rows[] = {
#include "../../../../kunit/chips.h"
};

static void report(const char *name, const char *claim, bool holds)
{
	printf("%sok %s %s\n", holds ? "" : "not ", name, claim);
}

static void check_chip(const char *name, unsigned int address, unsigned int pins)
{
	const struct sim_model *model = sim_find_model(name);
	const struct chip *chip = chip_find(name);

	report(name, "has its address and pins in the driver, and is simulated",
	       chip && chip->variant->address == address && chip->variant->outputs == pins &&
	       model && model->first_addr == address);
}

/* So all that the tests know of the original holds for the twin. */
static void check_twin(const char *name, const char *original)
{
	const struct sim_model *twin = sim_find_model(name), *model = sim_find_model(original);
	const size_t first = offsetof(struct sim_model, family);

	report(name, "is a twin in the driver and in the simulator",
	       chip_find(name)->variant == chip_find(original)->variant &&
	       !memcmp((const char *)twin + first, (const char *)model + first,
		       sizeof(*model) - first));
}

int main(void)
{
	unsigned int driven = 0;

	for (const struct row *row = rows; row < rows + ARRAY_SIZE(rows); row++) {
		check_chip(row->name, row->address, row->pins);
		if (row->original)
			check_twin(row->name, row->original);
	}

	for (const struct chip *chip = all_chips; chip; chip = chip->next)
		driven++;
	report("kunit/chips.h", "lists every chip that has a driver", ARRAY_SIZE(rows) == driven);

	return 0;
}
