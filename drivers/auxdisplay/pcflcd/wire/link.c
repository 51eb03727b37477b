// SPDX-License-Identifier: GPL-2.0
/*
 * A transfer is commands, then data. The chips keep their registers, so a
 * command goes only if it changes one, except that data always has its pointer
 * before it. After a failure no register is known.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "link.h"

/* In a command: another command follows, not data. */
#define PCFLCD_CONTINUE		BIT(7)

void pcflcd_link_invalidate(struct pcflcd_link *link)
{
	for (unsigned int kind = 0; kind < PCFLCD_COMMANDS; kind++)
		link->known.command[kind] = PCFLCD_UNSET;
}

/* The kinds of command that would change a register, and those in @forced. */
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

static unsigned long pcflcd_forced_with_data(const struct pcflcd_family *family, bool cautious)
{
	return BIT(PCFLCD_POINTER) | (cautious ? family->data_needs : 0);
}

static unsigned long pcflcd_needed_with_data(const struct pcflcd_link *link,
					     const struct pcflcd_registers *wanted)
{
	return pcflcd_needed_commands(link, wanted,
				      pcflcd_forced_with_data(link->family, link->cautious));
}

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

/* Starts the port's bytes with some commands. Returns their length. */
static unsigned int pcflcd_put_header(const struct pcflcd_link *link,
				      const struct pcflcd_registers *wanted, unsigned long kinds)
{
	return pcflcd_encode_commands(link->family, wanted, kinds, link->port->bytes);
}

/* The shortest write that can carry a data byte. */
unsigned int pcflcd_link_min_len(const struct pcflcd_family *family, bool cautious)
{
	static const struct pcflcd_registers any;
	unsigned long kinds = pcflcd_forced_with_data(family, cautious);
	u8 bytes[PCFLCD_MAX_LEN];

	return pcflcd_encode_commands(family, &any, kinds, bytes) + 1;
}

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

/* Sets all registers but the pointer, if they need it. */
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

/* Twice, as a chip fresh from power-on may need a STOP first, and only a transfer has one. */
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

static unsigned int pcflcd_room(const struct pcflcd_link *link,
				const struct pcflcd_registers *wanted)
{
	unsigned int len = pcflcd_put_header(link, wanted, pcflcd_needed_with_data(link, wanted));

	return len < link->port->max_len ? link->port->max_len - len : 0;
}

/*
 * Returns how many data bytes the next transfer can hold, or an error. If that
 * would be fewer than @min_bytes, the commands go ahead by themselves.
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

/* Sends data for which there is room. After PCFLCD_RETRY there may be less. */
int pcflcd_link_try_data(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			 const u8 *data, unsigned int count)
{
	return pcflcd_transmit(link, wanted, pcflcd_needed_with_data(link, wanted), data, count,
			       false);
}

/* If the byte @overruns its NACK is no error, so the commands go ahead where theirs is. */
int pcflcd_link_send_byte(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 byte,
			  bool overruns)
{
	int ret;

	/* An absent display must refuse something, if only a needless command. */
	if (overruns)
		link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	do {
		ret = overruns ? pcflcd_link_send_commands(link, wanted) :
				 pcflcd_link_make_room(link, wanted, 1);
		if (ret >= 0)
			ret = pcflcd_transmit(link, wanted, pcflcd_needed_with_data(link, wanted),
					      &byte, 1, overruns);
	} while (ret == PCFLCD_RETRY);

	/* Which chip it has left selected is not known. */
	if (overruns)
		link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	return ret;
}

/* Reads up to @len bytes. Returns how many, or an error. */
int pcflcd_link_read(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 *buf,
		     unsigned int len)
{
	struct pcflcd_transfer commands = { .address = link->address };
	/* SMBus can have only one command before a read. */
	int ret = pcflcd_link_send_commands(link, wanted);

	if (ret)
		return ret;

	commands.len = pcflcd_put_header(link, wanted, pcflcd_needed_with_data(link, wanted));
	/* Reading steps on to the next chip, as writing does. */
	link->known.command[PCFLCD_SELECT] = PCFLCD_UNSET;

	return link->port->read(link->port, &commands, buf, len);
}
