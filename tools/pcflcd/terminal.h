/* SPDX-License-Identifier: GPL-2.0 */
/* Find the width of the terminal on standard output, and whether to use colour on it. */
#ifndef PCFLCD_TERMINAL_H
#define PCFLCD_TERMINAL_H

#include <stdbool.h>

#define MIN_COLUMNS	20
#define MAX_COLUMNS	2000

unsigned int terminal_columns(void);
bool terminal_has_color(void);

#endif
