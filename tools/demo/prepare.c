// SPDX-License-Identifier: GPL-2.0
/*
 * prepare DESCRIPTION FILE
 *
 * Writes to FILE the source of an overlay that puts the display of DESCRIPTION on the demo's
 * bus, with its parameters applied. Prints the chips that the simulator must have for it.
 */
#include <err.h>

#include "description/load.h"
#include "description/write.h"
#include "family.h"
#include "util.h"

/* These refer to nodes of the real board, which the demo lacks. */
static const char *const board_properties[] = {
	"vdd-supply", "vlcd-supply", "clocks", "backlight", "backlight-gpios", "pinctrl-0",
	"pinctrl-names",
};

static void print_chips(const struct chip *chip, const struct pcflcd_cascade *cascade)
{
	const bool matrix = family_id(chip->variant->family) == FAMILY_PCF8578;
	const unsigned int mixed = chip->variant->mixed_mode;

	/* A PCF8578 drives the rows. In mixed mode it is also the first chip of the cascade. */
	if (matrix)
		printf("pcf8578@%#x:0 ",
		       cascade->addresses[cascade->slots[0] / cascade->subaddresses]);

	for (unsigned int i = 0; i < cascade->n_addresses; i++) {
		unsigned long present = 0;

		for (unsigned int n = mixed; n < cascade->n_chips; n++)
			if (cascade->slots[n] / cascade->subaddresses == i)
				__set_bit(cascade->slots[n] % cascade->subaddresses, &present);
		if (!present)
			continue;

		printf("%s@%#x:", matrix ? "pcf8579" : chip->name, cascade->addresses[i]);
		print_list(stdout, &present, cascade->subaddresses);
	}
}

int main(int argc, char **argv)
{
	struct description description;
	struct overlay overlay;
	struct fwnode_handle *node;
	FILE *out;

	if (argc != 3)
		errx(2, "usage: prepare DESCRIPTION FILE");

	overlay_load(&overlay, argv[1]);
	node = overlay.displays->node;
	if (overlay_probe(&description, overlay.displays))
		errx(EXIT_FAILURE, "%s: %s", overlay.name, description.client.dev.message);
	print_chips(overlay.displays->chip, &description.cascade);

	for (size_t i = 0; i < ARRAY_SIZE(board_properties); i++)
		node_remove(node, board_properties[i]);

	out = replace_begin(argv[2]);
	fputs("/dts-v1/;\n/plugin/;\n\n&i2c1 {\n", out);
	write_node(out, node, 1);
	fputs("};\n", out);
	replace_commit(out, argv[2]);

	description_free(&description);
	overlay_free(&overlay);
	return EXIT_SUCCESS;
}
