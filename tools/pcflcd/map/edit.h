/* SPDX-License-Identifier: GPL-2.0 */
/* Start from the display's present description, for "pcflcd map --edit". */
#ifndef PCFLCD_EDIT_H
#define PCFLCD_EDIT_H

#include "answer-set.h"

void edit_begin(struct answer_set *answers, const struct description *old);
void edit_print_hints(const struct edit *edit);
void edit_end(struct answer_set *answers);
void edit_recognise_unit(const struct edit *edit, struct answer *answer);
void edit_carry_over(const struct answer_set *answers, struct fwnode_handle *display);

#endif
