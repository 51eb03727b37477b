// SPDX-License-Identifier: GPL-2.0
/*
 * Send frames in an order that keeps random RAM contents and half-written
 * pictures off the glass, and read the RAM back.
 */

#include <linux/bits.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/minmax.h>

#include "internal.h"

/**
 * devm_pcflcd_wire_create() - set up the bus and the planner, without sending anything
 * @client: I2C client at the display's first address
 * @family: driver of the chip family
 * @cascade: chips of the display
 * @used: bitmap of the elements that the glass uses
 *
 * Return: the new wire, or an ERR_PTR().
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

	ret = devm_pcflcd_plan_init(&client->dev, &wire->plan, family, cascade, used,
				    &wire->bus.port);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_pcflcd_bus_init(&wire->bus, client, family, cascade,
				   pcflcd_plan_min_data(&wire->plan));
	if (ret)
		return ERR_PTR(ret);

	return wire;
}

/* Return what the chips can do by themselves. */
const struct pcflcd_caps *pcflcd_wire_caps(const struct pcflcd_wire *wire)
{
	return &wire->plan.caps;
}

/* Create a debugfs file in @dir for each of the bus's counters. */
void pcflcd_wire_add_counters(struct pcflcd_wire *wire, struct dentry *dir)
{
	debugfs_create_u64("transfers", 0444, dir, &wire->bus.transfers);
	debugfs_create_u64("bytes", 0444, dir, &wire->bus.bytes);
	debugfs_create_u64("errors", 0444, dir, &wire->bus.errors);
	debugfs_create_u64("retries", 0444, dir, &wire->bus.retries);
}

/*
 * Send the whole of @frame, and fill the RAM before any command turns the glass
 * on.
 *
 * If the state of the chips is unknown, reset them and keep the glass off while
 * the RAM is filled. Otherwise, if the chips allow it, send the mode command
 * (which turns the glass on) only after the data: a working chip then does not
 * flicker, and a chip that was reset stays dark until its RAM is filled.
 */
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

/*
 * Send what differs between @old and @new. The RAM may hold several pictures
 * (banks). If @new shows a different bank, write that bank first and switch to
 * it afterwards, so that the glass never shows the bank half written.
 */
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
 * pcflcd_wire_send() - send a frame to the chips
 * @wire: wire of the display
 * @old: frame that was last sent
 * @new: frame to send
 * @sync: on entry, how far the chips can be trusted to hold @old. On return, how far they can
 *	be trusted to hold @new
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

/*
 * Read up to @count bytes of RAM, starting at @offset in the layout of
 * pcflcd_wire_read(). Stop at the chip's last column. Return the number of bytes
 * read, or a negative error code.
 */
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

/*
 * Read the chips' RAM as if it were a file. The file holds the chips in their
 * order on the glass. For each chip it holds the first byte of every column,
 * then the second byte of every column, and so on. Return the number of bytes
 * read, or a negative error code.
 */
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
