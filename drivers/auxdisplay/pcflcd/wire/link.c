// SPDX-License-Identifier: GPL-2.0
/*
 * Build the transfers for the chips at one I2C address.
 *
 * A transfer consists of commands followed by data. The chips keep their
 * registers between transfers, so a command is sent only if it changes a
 * register. The exception is the data pointer, which is sent before all data.
 * After a failed transfer, every register counts as unknown.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "link.h"

/* This bit of a command says that the next byte is another command, and not data. */
#define PCFLCD_CONTINUE		BIT(7)

/* Forget what the chips' registers hold, so that every command is sent again. */
void pcflcd_link_invalidate(struct pcflcd_link *link)
{
	for (unsigned int kind = 0; kind < PCFLCD_COMMANDS; kind++)
		link->known.command[kind] = PCFLCD_UNSET;
}

/*
 * Return the commands of @wanted that must be sent, as a mask of enum
 * pcflcd_command. A command must be sent if it changes a register, or if it is
 * in the mask @forced.
 */
static unsigned long pcflcd_needed_commands(const struct pcflcd_link *link,
					    const struct pcflcd_registers *wanted,
					    unsigned long forced)
{
	unsigned long kinds = 0;

	for (unsigned int kind = 0; kind < PCFLCD_COMMANDS; kind++) {
		if (wanted->command[kind] == PCFLCD_UNSET)
			continue;
		if (wanted->command[kind] != link->known.command[kind] || (forced & BIT(kind)))
			kinds |= BIT(kind);
	}

	return kinds;
}

/* Return the mask of the commands that start every transfer of data, even if unchanged. */
static unsigned long pcflcd_forced_with_data(const struct pcflcd_family *family, bool cautious)
{
	return BIT(PCFLCD_POINTER) | (cautious ? family->commands_before_data : 0);
}

static unsigned long pcflcd_needed_with_data(const struct pcflcd_link *link,
					     const struct pcflcd_registers *wanted)
{
	return pcflcd_needed_commands(link, wanted,
				      pcflcd_forced_with_data(link->family, link->cautious));
}

/* Encode the commands in the mask @kinds into @bytes, and return their length. */
static unsigned int pcflcd_encode_commands(const struct pcflcd_family *family,
					   const struct pcflcd_registers *wanted,
					   unsigned long kinds, u8 *bytes)
{
	unsigned int len = 0, kind;

	if (family->header)
		return family->header(wanted, kinds, bytes);

	for_each_set_bit(kind, &kinds, PCFLCD_COMMANDS)
		bytes[len++] = wanted->command[kind] | (kind < __fls(kinds) ? PCFLCD_CONTINUE : 0);

	return len;
}

/* Put the commands in the mask @kinds at the start of the port's buffer. Return their length. */
static unsigned int pcflcd_put_header(const struct pcflcd_link *link,
				      const struct pcflcd_registers *wanted, unsigned long kinds)
{
	return pcflcd_encode_commands(link->family, wanted, kinds, link->port->bytes);
}

/* Return the length of the commands that must precede data in the same transfer. */
unsigned int pcflcd_link_header_len(const struct pcflcd_family *family, bool cautious)
{
	static const struct pcflcd_registers any;
	unsigned long kinds = pcflcd_forced_with_data(family, cautious);
	u8 bytes[PCFLCD_MAX_LEN];

	return pcflcd_encode_commands(family, &any, kinds, bytes);
}

/*
 * Send one transfer: the commands in the mask @kinds, then @count bytes of
 * @data. Return 0, PCFLCD_RETRY or a negative error code.
 */
static int pcflcd_transmit(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			   unsigned long kinds, const u8 *data, unsigned int count, bool overruns)
{
	unsigned int len = pcflcd_put_header(link, wanted, kinds), kind;
	struct pcflcd_transfer transfer = {
		.address = link->address,
		.len = len + count,
		.has_data = count,
		.overruns = overruns,
		.resets = kinds & BIT(PCFLCD_RESET),
	};
	int ret;

	if (count)
		memcpy(&link->port->bytes[len], data, count);
	for_each_set_bit(kind, &kinds, PCFLCD_COMMANDS)
		link->known.command[kind] = wanted->command[kind];

	ret = link->port->send(link->port, &transfer);
	if (ret)
		pcflcd_link_invalidate(link);

	return ret;
}

/*
 * Send each command of @wanted that changes a register, except for the data
 * pointer. The commands are split over several transfers if they do not fit
 * into one. Return 0 or a negative error code.
 */
int pcflcd_link_send_commands(struct pcflcd_link *link, const struct pcflcd_registers *wanted)
{
	unsigned long kinds;

	while ((kinds = pcflcd_needed_commands(link, wanted, 0) & ~BIT(PCFLCD_POINTER))) {
		int ret;

		while (pcflcd_put_header(link, wanted, kinds) > link->port->max_len)
			kinds &= ~BIT(__fls(kinds));

		ret = pcflcd_transmit(link, wanted, kinds, NULL, 0, false);
		if (ret < 0)
			return ret;
	}

	return 0;
}

static int pcflcd_send_reset(struct pcflcd_link *link)
{
	struct pcflcd_registers wanted;
	int ret;

	pcflcd_link_invalidate(link);
	wanted = link->known;
	wanted.command[PCFLCD_RESET] = link->family->reset;

	ret = pcflcd_link_send_commands(link, &wanted);
	pcflcd_link_invalidate(link);

	return ret;
}

/*
 * Reset the chips, if their family needs a software reset. Return 0 or a
 * negative error code.
 *
 * The reset is sent twice. After power-on a chip may need to see a STOP before
 * it accepts a command, and the only way to send a STOP is to end a transfer.
 */
int pcflcd_link_reset(struct pcflcd_link *link)
{
	int ret;

	if (!link->family->reset)
		return 0;

	ret = pcflcd_send_reset(link);
	if (ret)
		return ret;

	return pcflcd_send_reset(link);
}

/* Return how many data bytes fit into a transfer after the commands that must precede them. */
static unsigned int pcflcd_room(const struct pcflcd_link *link,
				const struct pcflcd_registers *wanted)
{
	unsigned int len = pcflcd_put_header(link, wanted, pcflcd_needed_with_data(link, wanted));

	return len < link->port->max_len ? link->port->max_len - len : 0;
}

/*
 * Return how many data bytes the next transfer can hold, or a negative error
 * code. If the commands would leave room for fewer than @min_bytes, send the
 * commands first, in transfers of their own. If the chips need a pause after
 * each data byte (port->paced), return only @min_bytes.
 */
int pcflcd_link_make_room(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			  unsigned int min_bytes)
{
	unsigned int room = pcflcd_room(link, wanted);

	if (room < min_bytes) {
		int ret = pcflcd_link_send_commands(link, wanted);

		if (ret)
			return ret;
		room = pcflcd_room(link, wanted);
	}
	if (room < min_bytes)
		return -EOPNOTSUPP;

	return link->port->paced ? min_bytes : room;
}

/*
 * Try once to send @count bytes of @data, which must fit into the room that
 * pcflcd_link_make_room() reported. Return 0, PCFLCD_RETRY or a negative error
 * code. After PCFLCD_RETRY there may be less room, so the caller must ask for
 * the room again.
 */
int pcflcd_link_try_data(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			 const u8 *data, unsigned int count)
{
	return pcflcd_transmit(link, wanted, pcflcd_needed_with_data(link, wanted), data, count,
			       false);
}

/*
 * Send one data byte, with retries. Return 0 or a negative error code.
 *
 * @overruns says that part of the byte goes past the end of a chip's RAM. The chip may
 * not acknowledge such a byte, so a NACK of its transfer is not an error. The commands
 * are then sent first, in a transfer of their own, where a NACK does count as an error.
 */
int pcflcd_link_send_byte(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 byte,
			  bool overruns)
{
	int ret;

	/*
	 * Force at least one command to be sent first, so that an absent display causes
	 * an error.
	 */
	if (overruns)
		link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	do {
		ret = overruns ? pcflcd_link_send_commands(link, wanted) :
				 pcflcd_link_make_room(link, wanted, 1);
		if (ret >= 0)
			ret = pcflcd_transmit(link, wanted, pcflcd_needed_with_data(link, wanted),
					      &byte, 1, overruns);
	} while (ret == PCFLCD_RETRY);

	/* A byte that goes past the end of a chip may advance the subaddress counter. */
	if (overruns)
		link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	return ret;
}

/*
 * Read up to @len bytes of RAM, from the chip and the address that the commands
 * in @wanted select. Return the number of bytes read, or a negative error code.
 */
int pcflcd_link_read(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 *buf,
		     unsigned int len)
{
	struct pcflcd_transfer commands = { .address = link->address };
	/* SMBus allows only one command before a read, so send all but the pointer first. */
	int ret = pcflcd_link_send_commands(link, wanted);

	if (ret)
		return ret;

	commands.len = pcflcd_put_header(link, wanted, pcflcd_needed_with_data(link, wanted));
	/* Like a write, a read can advance the subaddress counter to the next chip. */
	link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	return link->port->read(link->port, &commands, buf, len);
}
