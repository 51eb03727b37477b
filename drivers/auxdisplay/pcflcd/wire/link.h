/* SPDX-License-Identifier: GPL-2.0 */
/* A link builds I2C transfers from commands and data, and hands them to a port to be sent. */

#ifndef _PCFLCD_LINK_H
#define _PCFLCD_LINK_H

#include <linux/types.h>

#include "../chip.h"

/* The longest write. With its address byte, it occupies a 100 kHz bus for 23 ms. */
#define PCFLCD_MAX_LEN		255

/* A positive return value: the transfer failed, but the caller should try it again. */
#define PCFLCD_RETRY		1

/**
 * struct pcflcd_transfer - one I2C write, whose bytes are in &pcflcd_port.bytes
 * @address: index into &pcflcd_cascade.addresses
 * @len: number of command and data bytes, without the address byte
 * @has_data: RAM data follows the commands
 * @overruns: the last byte goes past the end of a chip's RAM, and so may not be acknowledged
 * @resets: the transfer is a software reset, after which the chips need a pause
 */
struct pcflcd_transfer {
	unsigned int address;
	unsigned int len;
	bool has_data;
	bool overruns;
	bool resets;
};

/**
 * struct pcflcd_port - where transfers go: the I2C bus, or a dry run that only counts them
 * @send: send a transfer. Returns 0, PCFLCD_RETRY or a negative error code
 * @read: send commands, then read up to @len bytes. Returns the number of bytes read, or a
 *	negative error code
 * @max_len: longest write that the port accepts, at least 2. @send may lower it, but not below 8
 * @paced: each transfer may hold only one data byte
 * @bytes: contents of the transfer that is being built or sent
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
 * struct pcflcd_link - the connection to the chips at one I2C address
 * @family: driver of the chip family
 * @port: where the transfers go
 * @address: index into &pcflcd_cascade.addresses
 * @cautious: each transfer with data repeats all the commands that the data depends on
 * @known: what the chips' registers hold, or PCFLCD_UNSET where that is unknown
 */
struct pcflcd_link {
	const struct pcflcd_family *family;
	struct pcflcd_port *port;
	unsigned int address;
	bool cautious;
	struct pcflcd_registers known;
};

unsigned int pcflcd_link_header_len(const struct pcflcd_family *family, bool cautious);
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
