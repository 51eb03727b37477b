/* SPDX-License-Identifier: GPL-2.0 */
/* Explain why a display, its driver or /dev/lcd is missing, and how to fix that. */
#ifndef PCFLCD_DIAGNOSE_H
#define PCFLCD_DIAGNOSE_H

#include "display.h"

void diagnose(const struct display *displays, unsigned int count);

#endif
