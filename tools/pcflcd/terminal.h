/* SPDX-License-Identifier: GPL-2.0 */
/* What the terminal on standard output can show. */
#ifndef PCFLCD_TERMINAL_H
#define PCFLCD_TERMINAL_H

#include <stdbool.h>

#define MIN_COLUMNS	20
#define MAX_COLUMNS	2000

unsigned int terminal_columns(void);
bool terminal_has_color(void);

#endif
