/* SPDX-License-Identifier: GPL-2.0 */
/* Find the mux rate of a glass, and warn if the configured rate looks too high. */
#ifndef PCFLCD_MUX_H
#define PCFLCD_MUX_H

#include "answer-set.h"
#include "display.h"
#include "prompt.h"

void print_rate_change(const struct display *display, const struct description *description,
		       unsigned int mux);
enum dialogue_status find_mux(const struct display *display, const struct description *description);
void warn_of_dark_backplanes(const struct answer_set *answers);

#endif
