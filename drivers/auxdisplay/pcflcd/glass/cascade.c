// SPDX-License-Identifier: GPL-2.0
/* Reads which chips there are, and how they drive the glass. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>

#include "../internal.h"
#include "property.h"

#define PCFLCD_MAX_I2C_ADDRESS	0x7f
/* The one bit of the address that a pin sets */
#define PCFLCD_SA0		BIT(0)

static int pcflcd_parse_mux(struct pcflcd *lcd, struct pcflcd_node node)
{
	u64 rates = lcd->family->mux_rates;
	u32 mux = lcd->family->default_mux;
	char allowed[32];
	int len = 0, ret;

	ret = pcflcd_read_u32(node, "nxp,mux-rate", 0, U32_MAX, &mux);
	if (ret)
		return ret;

	if (mux < BITS_PER_TYPE(rates) && rates & BIT_ULL(mux)) {
		lcd->cascade.mux = mux;
		return 0;
	}

	for (; rates; rates &= rates - 1)
		len += scnprintf(allowed + len, sizeof(allowed) - len, "%s%u", len ? ", " : "",
				 (unsigned int)__ffs64(rates));

	return pcflcd_refuse(node, "nxp,mux-rate is %u; allowed are %s", mux, allowed);
}

static int pcflcd_parse_drive(struct pcflcd *lcd, struct pcflcd_node node)
{
	struct pcflcd_cascade *cascade = &lcd->cascade;
	const char *why = "on this chip";
	u32 bias = 3;
	int ret;

	ret = pcflcd_parse_mux(lcd, node);
	if (ret)
		return ret;

	if (lcd->family->has_bias)
		ret = pcflcd_read_u32(node, "nxp,bias", 2, 3, &bias);
	else
		ret = pcflcd_forbid(node, "nxp,bias", why) ?:
		      pcflcd_forbid(node, "nxp,avoid-clock-stretch", why);
	if (!ret && !cascade->variant->has_power_saving)
		ret = pcflcd_forbid(node, "nxp,power-saving", why);
	if (!ret && !lcd->family->can_expand)
		ret = pcflcd_forbid(node, "gpio-controller", why);
	if (!ret && cascade->mux != 1)
		ret = pcflcd_forbid(node, "gpio-controller", "unless nxp,mux-rate is 1");

	cascade->half_bias = bias == 2;
	cascade->power_saving = device_property_present(lcd->dev, "nxp,power-saving");
	cascade->expander = device_property_present(lcd->dev, "gpio-controller");

	return ret;
}

static int pcflcd_parse_addresses(struct pcflcd *lcd, struct pcflcd_node node)
{
	struct i2c_client *client = to_i2c_client(lcd->dev), *second;
	unsigned int count;

	u32 *reg __free(kfree) = pcflcd_read_cells(node, "reg", 1, lcd->family->max_addresses,
						   &count);

	if (IS_ERR(reg))
		return PTR_ERR(reg);

	lcd->bus.clients[0] = client;
	lcd->cascade.n_addresses = count ?: 1;
	if (count < 2)
		return 0;

	if (!reg[1] || reg[1] > PCFLCD_MAX_I2C_ADDRESS || reg[1] == client->addr)
		return pcflcd_refuse(node, "reg has %#x second; allowed is another 7-bit address",
				     reg[1]);
	if (reg[1] != (client->addr ^ PCFLCD_SA0))
		return pcflcd_refuse(node,
				     "reg has %#x and %#x; allowed are one chip's 7-bit addresses, which differ only in bit 0: for two kinds of chip, use two nodes",
				     client->addr, reg[1]);

	second = devm_i2c_new_dummy_device(lcd->dev, client->adapter, reg[1]);
	if (IS_ERR(second))
		return dev_err_probe(lcd->dev, PTR_ERR(second), "reg: cannot claim address %#x\n",
				     reg[1]);

	lcd->bus.clients[1] = second;
	return 0;
}

static int pcflcd_parse_chips(struct pcflcd_cascade *cascade, struct pcflcd_node node)
{
	unsigned int n_slots = cascade->n_addresses * cascade->subaddresses;
	unsigned int listed;

	u32 *slots __free(kfree) = pcflcd_read_cells(node, "nxp,subaddresses", 1, n_slots, &listed);
	u32 n_chips = listed ?: 1, next = 0;
	int ret;

	if (IS_ERR(slots))
		return PTR_ERR(slots);

	ret = pcflcd_read_u32(node, "nxp,cascade", n_chips, n_slots, &n_chips);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < n_chips; i++) {
		const char *source = i < listed ? "nxp,subaddresses has"
						: "nxp,cascade runs on past nxp,subaddresses to";
		u32 slot = i < listed ? slots[i] : next;

		if (slot >= n_slots)
			return pcflcd_refuse(node, "%s %u; allowed is 0 to %u", source, slot,
					     n_slots - 1);
		if (cascade->present & BIT(slot))
			return pcflcd_refuse(node, "%s %u twice; allowed is each subaddress once",
					     source, slot);
		if (!i && cascade->variant->mixed && slot % cascade->subaddresses)
			return pcflcd_refuse(node, "%s %u first; allowed is 0, the PCF8578's",
					     source, slot);

		pcflcd_cascade_add(cascade, slot);
		next = slot + 1;
	}

	return 0;
}

int pcflcd_parse_cascade(struct pcflcd *lcd, const struct pcflcd_variant *variant)
{
	struct pcflcd_node node = { lcd->dev, dev_fwnode(lcd->dev) };
	int ret;

	lcd->cascade.variant = variant;
	ret = pcflcd_parse_drive(lcd, node) ?: pcflcd_parse_addresses(lcd, node);
	if (ret)
		return ret;

	lcd->cascade.subaddresses = lcd->family->subaddresses(lcd->cascade.mux);
	return pcflcd_parse_chips(&lcd->cascade, node);
}
