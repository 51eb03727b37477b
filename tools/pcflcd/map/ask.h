/* SPDX-License-Identifier: GPL-2.0 */
/* Puts a question on the glass and into words. */
#ifndef PCFLCD_ASK_H
#define PCFLCD_ASK_H

#include "describe.h"
#include "guess.h"
#include "lamp.h"

void ask_glass(const struct guesser *guesser, const struct lamp *lamp);
void ask_picture(const struct guesser *guesser, const struct lines *lines);
void ask_words(const struct guesser *guesser, bool interactive);

#endif
