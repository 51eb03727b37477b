/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded displays and changes, and the same changes as problems for the search. */

#ifndef CASES_H
#define CASES_H

#include "sim/rig.h"
#include "search.h"

/* Up to @max_chips, with gaps, rings and at times a second address. */
u32 random_slots(const struct rig_chip *chip, unsigned int mux, unsigned int max_chips);

/*
 * Changes up to @places bytes or outputs of @rig->new, and at times what is
 * shown or how. Unless @any_bank, all are in one bank.
 */
void random_change(struct rig *rig, unsigned int places, bool any_bank);

/* The fewest bytes from @rig->old to @rig->new. */
unsigned int fewest_bytes(const struct rig *rig, bool no_shortcuts);

#endif
