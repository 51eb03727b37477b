/* SPDX-License-Identifier: GPL-2.0 */
/* How the driver runs a display's chips: the facts that "list" and "report" both print. */
#ifndef PCFLCD_FACTS_H
#define PCFLCD_FACTS_H

#include "display.h"

/* The start of an indented line that gives one fact about a display */
#define FACT	"  %-12s "

char *parameters_folder(char *dir);
bool cautious_is_on(void);
char *counters_folder(char *dir, const struct display *display);
void print_facts(const struct display *display);

#endif
