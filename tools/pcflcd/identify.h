/* SPDX-License-Identifier: GPL-2.0 */
/* Work out which chips are at an I2C address from the bytes that they acknowledge. */
#ifndef PCFLCD_IDENTIFY_H
#define PCFLCD_IDENTIFY_H

#include <linux/types.h>

#include "family.h"

struct scan_result {
	const struct pcflcd_family *family;	/* NULL if nothing answers */
	unsigned int subaddresses;	/* bit n is set if subaddress n acknowledges data */
	bool row_mode;			/* subaddress 0 is a PCF8579: the PCF8578 is in row mode */
	bool may_be_pcf8566s;		/* the only evidence is that all data is acknowledged */
};

/* In these functions @fd is an open /dev/i2c-N, with the address already set by I2C_SLAVE. */
bool adapter_can_read(int fd);
bool answers_read(int fd, __u8 *byte);
bool is_expander(int fd, unsigned int address, __u8 pins);
struct scan_result identify_chips(int fd, unsigned int address, bool only_readable);

const struct pcflcd_family *readable_family(unsigned int address);
bool all_subaddresses_ack(const struct scan_result *result);

#endif
