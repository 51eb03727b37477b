/* SPDX-License-Identifier: GPL-2.0 */
/* Present a question: light the glass, draw the picture and print the words. */
#ifndef PCFLCD_ASK_H
#define PCFLCD_ASK_H

#include "describe.h"
#include "guess.h"
#include "lighting.h"

void light_question(const struct guesser *guesser, const struct lighting *lighting);
void draw_question(const struct guesser *guesser, const struct lines *lines);
void print_question(const struct guesser *guesser, bool interactive);

#endif
