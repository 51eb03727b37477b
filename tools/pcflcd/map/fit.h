/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a text is sure to fit on digits. */
#ifndef PCFLCD_FIT_H
#define PCFLCD_FIT_H

#include "glass.h"

bool surely_fits(const struct glass *glass, const char *text);

#endif
