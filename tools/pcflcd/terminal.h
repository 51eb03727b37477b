/* SPDX-License-Identifier: GPL-2.0 */
/* Find the width of the terminal on standard output, and whether to use colour on it. */
#ifndef PCFLCD_TERMINAL_H
#define PCFLCD_TERMINAL_H

#include <stdbool.h>

#define MIN_COLUMNS	20
#define MAX_COLUMNS	2000

struct terminal_style {
	unsigned int columns;		/* maximum width of the picture, border included */
	bool color;
	bool numbered;			/* print each digit's number above the digit */
	const char *const *beside;	/* NULL-terminated lines to print on the right, or NULL */
};

struct terminal_style terminal_style(unsigned int columns);

#endif
