/* SPDX-License-Identifier: GPL-2.0 */
/* Read which elements the simulated chips light. */
#ifndef PCFLCD_SIM_H
#define PCFLCD_SIM_H

#include "display.h"

bool sim_present(const struct display *display);
bool *sim_read(const struct display *display, const struct pcflcd_cascade *cascade,
	       bool blink_phase);

#endif
