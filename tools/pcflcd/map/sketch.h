/* SPDX-License-Identifier: GPL-2.0 */
/* Draws glass that is known in part, with the segments' names beside it. */
#ifndef PCFLCD_SKETCH_H
#define PCFLCD_SKETCH_H

#include "describe.h"

void sketch(const char *caption, const struct answer_set *answers, const struct lines *lines,
	    const bool *lit);

#endif
