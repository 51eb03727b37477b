/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the mux rate of a glass, and doubting it. */
#ifndef PCFLCD_MUX_H
#define PCFLCD_MUX_H

#include "answer-set.h"
#include "display.h"
#include "prompt.h"

enum dialogue_status find_mux(const struct display *display, const struct description *description);
void warn_of_dark_backplanes(const struct answer_set *answers);

#endif
