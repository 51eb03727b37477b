/* SPDX-License-Identifier: GPL-2.0 */
/* The three families' planners, each in the module of its driver. */

#ifndef _PCFLCD_PLANNERS_H
#define _PCFLCD_PLANNERS_H

#include "chip.h"

#define PCF8578_COLUMNS		40
#define PCF8578_COLUMN_BYTES	4
#define PCF8578_KNOCK		0xa5

extern const struct pcflcd_planner pcf8576_planner;
extern const struct pcflcd_planner pcf8577c_planner;
extern const struct pcflcd_planner pcf8578_planner;

int pcf8578_prepare_read(struct pcflcd_plan *plan, unsigned int slot, unsigned int bank,
			 unsigned int x);

#endif /* _PCFLCD_PLANNERS_H */
