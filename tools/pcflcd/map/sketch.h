/* SPDX-License-Identifier: GPL-2.0 */
/* Draw a partly mapped glass on the terminal. */
#ifndef PCFLCD_SKETCH_H
#define PCFLCD_SKETCH_H

#include "describe.h"

void sketch(const char *caption, const struct answer_set *answers, const struct lines *lines,
	    const bool *lit);

#endif
