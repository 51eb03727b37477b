// SPDX-License-Identifier: GPL-2.0
/* Stands in for the I2C core and for core.c, as far as reading a description takes. */

#include "description.h"
#include "pcflcd/screen/screen.h"

struct chip *all_chips;

const char *without_vendor(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	return comma ? comma + 1 : compatible;
}

void i2c_add_driver(const struct i2c_driver *driver)
{
	struct chip **end = &all_chips;

	for (const struct i2c_device_id *id = driver->id_table; id->name; id++) {
		struct chip *chip = xcalloc(1, sizeof(*chip));

		chip->name = id->name;
		chip->driver = driver;
		chip->variant = (const struct pcflcd_variant *)id->driver_data;
		for (const struct of_device_id *of = driver->driver.of_match_table; of->compatible;
		     of++)
			if (!strcmp(without_vendor(of->compatible), id->name))
				chip->compatible = of->compatible;

		while (*end)
			end = &(*end)->next;
		*end = chip;
	}
}

const struct chip *chip_find(const char *name)
{
	const struct chip *chip = all_chips;

	while (chip && strcmp(chip->name, name))
		chip = chip->next;

	return chip;
}

/* As the kernel matches: the first compatible that a driver has, or else the first as an ID. */
const struct chip *chip_match(const struct fwnode_handle *node)
{
	int count = fwnode_property_string_array_count(node, "compatible");
	const char *first;

	if (count <= 0)
		return NULL;

	first = node_property(node, "compatible")->value;
	for (const char *string = first; count--; string += strlen(string) + 1)
		for (const struct chip *chip = all_chips; chip; chip = chip->next)
			if (chip->compatible && !strcasecmp(chip->compatible, string))
				return chip;

	return chip_find(without_vendor(first));
}

/* The families' drivers point to these three. */
const struct attribute_group *pcflcd_groups[1];

void pcflcd_shutdown(struct i2c_client *client)
{
}

int pcflcd_probe(struct i2c_client *client)
{
	struct description *description = container_of(client, struct description, client);
	struct pcflcd_cascade *cascade = &description->cascade;
	const struct pcflcd_family *family = cascade->variant->family;
	int ret;

	ret = pcflcd_parse_cascade(&client->dev, client->addr, family, cascade);
	if (ret)
		return ret;

	return devm_pcflcd_parse_glass(&client->dev, family, cascade, &description->glass);
}

/*
 * Runs the chip's probe on @node, which may be NULL and must outlive the description.
 * Returns 0 or an error. The description has to be freed in either case.
 */
int description_read(struct description *description, const struct chip *chip, u16 address,
		     struct fwnode_handle *node)
{
	*description = (struct description) {
		.client = { .dev.fwnode = node, .addr = address },
		.cascade.variant = chip->variant,
	};

	return chip->driver->probe(&description->client);
}

/* Gives the glass a screen, as the probe does next. That fails if the boot text does not fit. */
int description_add_screen(struct description *description)
{
	static const struct pcflcd_caps caps = { .banks = 1, .statuses = BIT(PCFLCD_STATUS_ON) };
	struct device *dev = &description->client.dev;

	description->screen = devm_pcflcd_screen_create(dev, &description->glass, &caps, NULL);
	if (!description->screen)
		return dev_err_probe(dev, -ENOMEM, "out of memory\n");

	return pcflcd_screen_init_text(dev, description->screen);
}

void description_free(struct description *description)
{
	devres_release_all(&description->client.dev);
}
