/* SPDX-License-Identifier: GPL-2.0 */
/* From commands and data to transfers. */

#ifndef _PCFLCD_LINK_H
#define _PCFLCD_LINK_H

#include <linux/types.h>

#include "../chip.h"

/* With its address byte, such a transfer holds a 100 kHz bus for 23 ms. */
#define PCFLCD_MAX_LEN		255

/* Not an error: the transfer failed, and is worth another try. */
#define PCFLCD_RETRY		1

/**
 * struct pcflcd_transfer - one write, whose bytes are in &pcflcd_port.bytes
 * @address: index into &pcflcd_cascade.addresses
 * @len: commands and data
 * @has_data: not commands alone
 * @overruns: the last byte may go unacknowledged
 * @resets: the chips need a pause after it
 */
struct pcflcd_transfer {
	unsigned int address;
	unsigned int len;
	bool has_data;
	bool overruns;
	bool resets;
};

/**
 * struct pcflcd_port - where transfers go: the bus, or something that counts them
 * @send: returns 0, PCFLCD_RETRY or an error
 * @read: sends commands, then reads up to @len bytes; returns how many, or an error
 * @max_len: the longest write, 2 or more; @send may lower it, but not below 8
 * @paced: a transfer holds one data byte at most
 * @bytes: the transfer at hand
 */
struct pcflcd_port {
	int (*send)(struct pcflcd_port *port, const struct pcflcd_transfer *transfer);
	int (*read)(struct pcflcd_port *port, const struct pcflcd_transfer *commands, u8 *buf,
		    unsigned int len);
	unsigned int max_len;
	bool paced;
	u8 bytes[PCFLCD_MAX_LEN];
};

/**
 * struct pcflcd_link - the way to the chips at one address
 * @family: theirs
 * @port: where the transfers go
 * @address: index into &pcflcd_cascade.addresses
 * @cautious: data never relies on a command of an earlier transfer
 * @known: the chips' registers
 */
struct pcflcd_link {
	const struct pcflcd_family *family;
	struct pcflcd_port *port;
	unsigned int address;
	bool cautious;
	struct pcflcd_registers known;
};

unsigned int pcflcd_link_min_len(const struct pcflcd_family *family, bool cautious);
void pcflcd_link_invalidate(struct pcflcd_link *link);
int pcflcd_link_reset(struct pcflcd_link *link);
int pcflcd_link_send_commands(struct pcflcd_link *link, const struct pcflcd_registers *wanted);
int pcflcd_link_make_room(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			  unsigned int min_bytes);
int pcflcd_link_try_data(struct pcflcd_link *link, const struct pcflcd_registers *wanted,
			 const u8 *data, unsigned int count);
int pcflcd_link_send_byte(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 byte,
			  bool overruns);
int pcflcd_link_read(struct pcflcd_link *link, const struct pcflcd_registers *wanted, u8 *buf,
		     unsigned int len);

#endif /* _PCFLCD_LINK_H */
