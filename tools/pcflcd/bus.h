/* SPDX-License-Identifier: GPL-2.0 */
/* Find the I2C buses in sysfs. */
#ifndef PCFLCD_BUS_H
#define PCFLCD_BUS_H

char *bus_folder(char *path, unsigned int bus);
int bus_after(int previous);
unsigned int parse_bus(const char *word);
void require_bus(unsigned int bus);

#endif
