// SPDX-License-Identifier: GPL-2.0
/* Which pin of which chip each output of a display is. */
#include "cascade.h"
#include "dt.h"

void cascade_read(struct cascade *cascade, const struct display *display)
{
	const struct model *model = display->model;
	const struct family *family = model->family;
	__u32 addresses[2] = { display->address };
	const char *node = display->node;
	unsigned int address_count, listed;
	__u32 slots[MAX_CHIPS] = {};

	address_count = dt_cells(node, "reg", addresses, ARRAY_SIZE(addresses)) ?: 1;
	listed = dt_cells(node, "nxp,subaddresses", slots, ARRAY_SIZE(slots)) ?: 1;

	*cascade = (struct cascade){
		.model = model,
		.mux = dt_cell(node, "nxp,mux-rate", family->default_mux),
		.chip_count = dt_cell(node, "nxp,cascade", listed),
	};
	if (!cascade->mux || cascade->mux > family->max_mux)
		dt_reject(node, "nxp,mux-rate");
	if (!cascade->chip_count || cascade->chip_count > MAX_CHIPS)
		dt_reject(node, "nxp,cascade");

	for (unsigned int i = 0; i < cascade->chip_count; i++) {
		struct chip *chip = &cascade->chips[i];

		if (i >= listed)
			slots[i] = slots[i - 1] + 1;
		if (slots[i] >= address_count * family->subaddresses)
			dt_reject(node, i < listed ? "nxp,subaddresses" : "nxp,cascade");

		chip->address = addresses[slots[i] / family->subaddresses];
		chip->subaddress = slots[i] % family->subaddresses;
		chip->first_pin = !i && model->first_chip_drives_rows ? cascade->mux : 0;
		chip->first_output = cascade->outputs;
		cascade->outputs += model->pins - chip->first_pin;
	}
	cascade->elements = cascade->outputs * cascade->mux;
}

unsigned int cascade_element(const struct cascade *cascade, unsigned int output,
			     unsigned int backplane)
{
	if (output >= cascade->outputs || backplane >= cascade->mux)
		return NO_ELEMENT;

	return output * cascade->mux + backplane;
}
