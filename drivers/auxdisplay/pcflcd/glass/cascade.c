// SPDX-License-Identifier: GPL-2.0
/*
 * Parses the properties that describe a display's chips: their addresses and
 * subaddresses, the mux rate, the bias and the options.
 *
 * Each chip has a slot, which is its subaddress counted through both I2C addresses.
 * With 8 subaddresses at each address, slot 9 is subaddress 1 of the second address.
 * The entries of nxp,subaddresses are slots.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "glass.h"
#include "property.h"

#define PCFLCD_MAX_I2C_ADDRESS	0x7f
/* The bit of the I2C address that the SA0 pin selects */
#define PCFLCD_SA0		BIT(0)

/* Print the numbers of the bits that are set in @rates, as in "1, 2, 3 or 4". */
static void pcflcd_format_rates(char *buf, size_t size, u64 rates)
{
	const char *separator = "";
	int len = 0;

	while (rates) {
		unsigned int rate = __ffs64(rates);

		rates &= ~BIT_ULL(rate);
		if (len)
			separator = rates ? ", " : " or ";
		len += scnprintf(buf + len, size - len, "%s%u", separator, rate);
	}
}

static int pcflcd_parse_mux(struct pcflcd_node node, const struct pcflcd_family *family,
			    struct pcflcd_cascade *cascade)
{
	u64 rates = family->mux_rates;
	u32 mux = family->default_mux;
	char supported[32];
	int ret;

	ret = pcflcd_read_u32(node, "nxp,mux-rate", 0, U32_MAX, &mux);
	if (ret)
		return ret;

	if (mux < BITS_PER_TYPE(rates) && (rates & BIT_ULL(mux))) {
		cascade->mux = mux;
		return 0;
	}

	pcflcd_format_rates(supported, sizeof(supported), rates);

	return pcflcd_refuse(node, "nxp,mux-rate is %u, but this chip supports only %s", mux,
			     supported);
}

static int pcflcd_parse_vlcd(struct pcflcd_node node, struct pcflcd_cascade *cascade)
{
	/* These are the values of enum pcflcd_vlcd, from PCFLCD_VLCD_INTERNAL on. */
	static const char * const names[] = { "internal", "resistor", "vdd" };
	const char *name = NULL;
	int ret;

	ret = pcflcd_read_string(node, "holtek,vlcd", &name);
	if (ret || !name)
		return ret;

	ret = match_string(names, ARRAY_SIZE(names), name);
	if (ret < 0)
		return pcflcd_refuse(node,
				     "holtek,vlcd is \"%s\", but must be \"internal\", \"resistor\" or \"vdd\"",
				     name);

	cascade->vlcd = PCFLCD_VLCD_INTERNAL + ret;
	return 0;
}

/* Parse the mux rate, the bias and the options. Refuse any option that the chips lack. */
static int pcflcd_parse_drive(struct pcflcd_node node, const struct pcflcd_family *family,
			      struct pcflcd_cascade *cascade)
{
	const char *why = "is not supported for this chip; remove it";
	u32 bias = family->min_bias ? 3 : 0;
	int ret;

	ret = pcflcd_parse_mux(node, family, cascade);
	if (ret)
		return ret;

	if (family->min_bias)
		ret = pcflcd_read_u32(node, "nxp,bias", family->min_bias, family->max_bias, &bias);
	else
		ret = pcflcd_forbid(node, "nxp,bias", why);
	if (ret)
		return ret;

	if (family->has_vlcd_pin)
		ret = pcflcd_parse_vlcd(node, cascade);
	else
		ret = pcflcd_forbid(node, "holtek,vlcd", why);
	if (ret)
		return ret;

	if (family->no_clock) {
		ret = pcflcd_forbid(node, "clocks",
				    "is not supported for this chip; remove it, and tie any OSCIN pin to VSS");
		if (ret)
			return ret;
	}

	if (!family->can_pace) {
		ret = pcflcd_forbid(node, "nxp,avoid-clock-stretch", why);
		if (ret)
			return ret;
	}

	if (!cascade->variant->has_power_saving) {
		ret = pcflcd_forbid(node, "nxp,power-saving", why);
		if (ret)
			return ret;
	}

	if (!family->can_expand)
		ret = pcflcd_forbid(node, "gpio-controller", why);
	else if (cascade->mux != 1)
		ret = pcflcd_forbid(node, "gpio-controller", "works only if nxp,mux-rate is 1");
	if (ret)
		return ret;

	cascade->bias = bias;
	cascade->power_saving = device_property_present(node.dev, "nxp,power-saving");
	cascade->always_pace = device_property_present(node.dev, "nxp,avoid-clock-stretch");
	cascade->expander = device_property_present(node.dev, "gpio-controller");

	return 0;
}

/*
 * Fill in the I2C addresses. The I2C core has already taken @first from reg, so only a
 * second entry needs checking. The two addresses may differ only in the SA0 bit.
 */
static int pcflcd_parse_addresses(struct pcflcd_node node, u16 first, unsigned int max_addresses,
				  struct pcflcd_cascade *cascade)
{
	unsigned int second = first ^ PCFLCD_SA0;
	unsigned int count;

	u32 *reg __free(kfree) = pcflcd_read_array(node, "reg", 1, max_addresses, &count);

	if (IS_ERR(reg))
		return PTR_ERR(reg);

	cascade->addresses[0] = first;
	cascade->n_addresses = max(count, 1U);
	if (count < 2)
		return 0;

	if (!reg[1] || reg[1] > PCFLCD_MAX_I2C_ADDRESS || reg[1] == first)
		return pcflcd_refuse(node,
				     "reg has %#x as its second address, but that must be the 7-bit address %#x",
				     reg[1], second);
	if (reg[1] != second)
		return pcflcd_refuse(node,
				     "reg has %#x and %#x, but these 7-bit addresses may differ only in bit 0; for two kinds of chip, use two nodes",
				     first, reg[1]);

	cascade->addresses[1] = reg[1];
	return 0;
}

/*
 * Add a chip at @slot, which is a free subaddress, counted through both I2C
 * addresses. Its outputs are numbered after those of the earlier chips. A pin is
 * not an output if it drives a backplane, as on a PCF8578 in mixed mode, or if it
 * may be VLCD.
 */
static void pcflcd_cascade_add(struct pcflcd_cascade *cascade, unsigned int slot)
{
	const struct pcflcd_family *family = cascade->variant->family;
	unsigned int backplane_pins = 0;

	if (family->backplane_pins && !cascade->present)
		backplane_pins = family->backplane_pins(cascade);

	cascade->pin0[slot] = cascade->n_outputs - backplane_pins;
	cascade->n_outputs += cascade->variant->outputs - backplane_pins;
	if (pcflcd_last_pin_may_be_vlcd(cascade))
		cascade->n_outputs--;
	cascade->present |= BIT(slot);
	cascade->slots[cascade->n_chips++] = slot;
}

/* Check an entry of nxp,subaddresses against the chips that have been added so far. */
static int pcflcd_check_listed_slot(struct pcflcd_node node, const struct pcflcd_cascade *cascade,
				    u32 slot, unsigned int n_slots)
{
	if (slot >= n_slots)
		return pcflcd_refuse(node,
				     "nxp,subaddresses has %u, but the highest subaddress is %u",
				     slot, n_slots - 1);
	if (cascade->present & BIT(slot))
		return pcflcd_refuse(node,
				     "nxp,subaddresses has %u twice, but each chip needs its own subaddress",
				     slot);
	if (cascade->variant->mixed_mode && !cascade->present && slot % cascade->subaddresses)
		return pcflcd_refuse(node,
				     "nxp,subaddresses starts with %u, but the first chip is the PCF8578, which must have subaddress 0",
				     slot);

	return 0;
}

/* Check the subaddress that a chip gets by default, because nxp,subaddresses does not list it. */
static int pcflcd_check_unlisted_slot(struct pcflcd_node node, const struct pcflcd_cascade *cascade,
				      u32 slot, unsigned int n_slots)
{
	if (slot >= n_slots)
		return pcflcd_refuse(node,
				     "nxp,cascade adds a chip at subaddress %u, but the highest subaddress is %u; list every chip in nxp,subaddresses",
				     slot, n_slots - 1);
	if (cascade->present & BIT(slot))
		return pcflcd_refuse(node,
				     "nxp,cascade adds a chip at subaddress %u, which another chip has; list every chip in nxp,subaddresses",
				     slot);

	return 0;
}

/*
 * Add the chips that nxp,subaddresses lists. nxp,cascade is the total number of
 * chips. If the list is shorter, each further chip takes the subaddress after
 * the previous chip's. For example, nxp,cascade = <3> with the list <4> gives
 * chips at 4, 5 and 6. Without a list, the first chip is at 0.
 */
static int pcflcd_parse_chips(struct pcflcd_node node, struct pcflcd_cascade *cascade)
{
	unsigned int n_slots = cascade->n_addresses * cascade->subaddresses;
	unsigned int n_listed;

	u32 *slots __free(kfree) = pcflcd_read_array(node, "nxp,subaddresses", 1, n_slots,
						     &n_listed);
	u32 n_chips = max(n_listed, 1U), next = 0;
	int ret;

	if (IS_ERR(slots))
		return PTR_ERR(slots);

	ret = pcflcd_read_u32(node, "nxp,cascade", n_chips, n_slots, &n_chips);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < n_chips; i++) {
		u32 slot = i < n_listed ? slots[i] : next;

		if (i < n_listed)
			ret = pcflcd_check_listed_slot(node, cascade, slot, n_slots);
		else
			ret = pcflcd_check_unlisted_slot(node, cascade, slot, n_slots);
		if (ret)
			return ret;

		pcflcd_cascade_add(cascade, slot);
		next = slot + 1;
	}

	return 0;
}

/**
 * pcflcd_parse_cascade() - parse the description of a display's chips
 * @dev: the display
 * @address: the I2C address of the display's client
 * @family: the family of the chips
 * @cascade: receives the result. On entry its variant must be set, and it must have
 *	no chips yet.
 *
 * Return: 0, -ENOMEM, or -EINVAL after logging the first mistake in the description.
 */
int pcflcd_parse_cascade(struct device *dev, u16 address, const struct pcflcd_family *family,
			 struct pcflcd_cascade *cascade)
{
	struct pcflcd_node node = { dev, dev_fwnode(dev) };
	int ret;

	ret = pcflcd_parse_drive(node, family, cascade);
	if (ret)
		return ret;

	ret = pcflcd_parse_addresses(node, address, family->max_addresses, cascade);
	if (ret)
		return ret;

	cascade->subaddresses = family->subaddresses ? family->subaddresses(cascade->mux) : 1;
	return pcflcd_parse_chips(node, cascade);
}
