/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display or its /dev/lcd is missing, and what mends that. */
#ifndef PCFLCD_DIAGNOSE_H
#define PCFLCD_DIAGNOSE_H

#include "display.h"

void diagnose(const struct display *displays, unsigned int count);

#endif
