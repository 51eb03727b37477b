/* SPDX-License-Identifier: GPL-2.0 */
/* Choose the way in which the user of this machine best loads a description. */
#ifndef PCFLCD_ADVICE_H
#define PCFLCD_ADVICE_H

#include "display.h"

enum route {
	ROUTE_CONFIG_TXT,	/* a dtoverlay= line on a Raspberry Pi */
	ROUTE_DEVICE_TREE,	/* an overlay or a node on another board */
	ROUTE_ATTACH,		/* pcflcd attach */
};

bool is_raspberry_pi(void);
enum route route_for_bus(unsigned int bus);
enum route route_for_display(const struct display *display);
void print_load_command(FILE *out, enum route route, unsigned int bus);
char *shell_word(char *word, const char *text);

#endif
