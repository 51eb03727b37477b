// SPDX-License-Identifier: GPL-2.0
/* Sends a frame so that nothing half-made shows, and reads the RAM back. */

#include <linux/bits.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/minmax.h>

#include "internal.h"

/**
 * devm_pcflcd_wire_create() - prepare the way to the chips, without sending anything
 * @client: at the first address
 * @family: their driver
 * @cascade: the chips
 * @used: the elements that the glass has
 *
 * Return: the wire, or an error.
 */
struct pcflcd_wire *devm_pcflcd_wire_create(struct i2c_client *client,
					    const struct pcflcd_family *family,
					    const struct pcflcd_cascade *cascade,
					    const unsigned long *used)
{
	struct pcflcd_wire *wire = devm_kzalloc(&client->dev, sizeof(*wire), GFP_KERNEL);
	int ret;

	if (!wire)
		return ERR_PTR(-ENOMEM);

	ret = devm_pcflcd_bus_init(&wire->bus, client, family, cascade);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_pcflcd_plan_init(&client->dev, &wire->plan, family, cascade, used,
				    &wire->bus.port);
	if (ret)
		return ERR_PTR(ret);

	return wire;
}

const struct pcflcd_caps *pcflcd_wire_caps(const struct pcflcd_wire *wire)
{
	return &wire->plan.caps;
}

void pcflcd_wire_add_counters(struct pcflcd_wire *wire, struct dentry *dir)
{
	debugfs_create_u64("transfers", 0444, dir, &wire->bus.transfers);
	debugfs_create_u64("bytes", 0444, dir, &wire->bus.bytes);
	debugfs_create_u64("errors", 0444, dir, &wire->bus.errors);
	debugfs_create_u64("retries", 0444, dir, &wire->bus.retries);
}

/* Fills the RAM before a command shows it. */
static int pcflcd_send_all(struct pcflcd_plan *plan, const struct pcflcd_frame *frame,
			   enum pcflcd_sync sync)
{
	enum pcflcd_scope scope = sync == PCFLCD_SYNC_REFRESH ? PCFLCD_SEND_REFRESH :
								PCFLCD_SEND_ALL;
	struct pcflcd_frame interim = *frame;
	int ret;

	if (sync == PCFLCD_SYNC_UNKNOWN) {
		interim.status = PCFLCD_STATUS_OFF;
		for (unsigned int i = 0; i < plan->cascade->n_addresses; i++) {
			ret = pcflcd_link_reset(&plan->groups[i].link);
			if (ret)
				return ret;
		}
	} else if (frame->status != PCFLCD_STATUS_OFF &&
		   (plan->caps.statuses & BIT(PCFLCD_STATUS_KEEP))) {
		interim.status = PCFLCD_STATUS_KEEP;
	}

	ret = pcflcd_plan_update(plan, &interim, scope);
	if (ret)
		return ret;

	return pcflcd_plan_update(plan, frame, PCFLCD_SEND_CHANGES);
}

/* Finishes a bank before it turns to it. */
static int pcflcd_send_changes(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			       const struct pcflcd_frame *new)
{
	struct pcflcd_frame interim = *old;
	int ret;

	if (new->shown != old->shown) {
		interim.banks[new->shown] = new->banks[new->shown];
		ret = pcflcd_plan_update(plan, &interim, PCFLCD_SEND_CHANGES);
		if (ret)
			return ret;
	}

	return pcflcd_plan_update(plan, new, PCFLCD_SEND_CHANGES);
}

/**
 * pcflcd_wire_send() - give the chips a frame
 * @wire: the way to them
 * @old: the frame that was last sent
 * @new: the one to send
 * @sync: in @old; becomes that in @new
 *
 * Return: 0 or the adapter's error.
 */
int pcflcd_wire_send(struct pcflcd_wire *wire, const struct pcflcd_frame *old,
		     const struct pcflcd_frame *new, enum pcflcd_sync *sync)
{
	int ret;

	pcflcd_bus_begin(&wire->bus);
	if (*sync == PCFLCD_SYNC_OK)
		ret = pcflcd_send_changes(&wire->plan, old, new);
	else
		ret = pcflcd_send_all(&wire->plan, new, *sync);

	if (ret)
		*sync = PCFLCD_SYNC_UNKNOWN;
	else
		*sync = wire->bus.had_error ? PCFLCD_SYNC_SUSPECT : PCFLCD_SYNC_OK;

	return ret;
}

/* Reads up to the end of a stripe. Returns how much. */
static int pcflcd_read_some(struct pcflcd_wire *wire, u8 *buf, unsigned int offset, size_t count)
{
	struct pcflcd_plan *plan = &wire->plan;
	const struct pcflcd_cascade *cascade = plan->cascade;
	unsigned int chip_bytes = pcflcd_chip_bytes(wire);
	unsigned int stripe = (offset % chip_bytes) / plan->ram.columns;
	unsigned int column = offset % plan->ram.columns;
	unsigned int slot = cascade->slots[offset / chip_bytes];
	struct pcflcd_link *link = &plan->groups[slot / cascade->subaddresses].link;
	struct pcflcd_registers wanted = link->known;

	plan->family->set_pointer(cascade, slot % cascade->subaddresses, column,
				  plan->ram.modes[0][stripe], &wanted);
	pcflcd_bus_begin(&wire->bus);

	return pcflcd_link_read(link, &wanted, buf,
				min_t(size_t, count, plan->ram.columns - column));
}

/* Reads the RAM as a file: the chips in glass order, each stripe by stripe. */
ssize_t pcflcd_wire_read(struct pcflcd_wire *wire, u8 *buf, loff_t offset, size_t count)
{
	size_t size = wire->plan.cascade->n_chips * pcflcd_chip_bytes(wire);
	size_t done = 0;

	if (offset >= size)
		return 0;
	count = min_t(size_t, count, size - offset);

	while (done < count) {
		int ret = pcflcd_read_some(wire, buf + done, offset + done, count - done);

		if (ret < 0)
			return ret;
		done += ret;
	}

	return done;
}
