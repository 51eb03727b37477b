/* SPDX-License-Identifier: GPL-2.0 */
/* The fewest bytes that make one change at one I2C address, by exhaustive search. */

#ifndef SEARCH_H
#define SEARCH_H

#include <stdbool.h>
#include <stdint.h>

#define SEARCH_SUBS	16
#define SEARCH_COLUMNS	40
#define SEARCH_ROWS	4
/* Time and memory double with each wrong cell. */
#define SEARCH_MAX_CELLS	16
#define SEARCH_UNKNOWN	(-1)

enum search_chip { SEARCH_PCF8576, SEARCH_PCF8577C, SEARCH_PCF8579 };

/**
 * struct search_registers - where the next data byte goes
 * @sub: the subaddress counter, or SEARCH_UNKNOWN
 * @x: the pointer, which each transfer loads; on a PCF8577C, a pair of registers
 * @row: the RAM row: a PCF8576's input bank, odd or even register, or Y
 * @height: on a PCF8579, the banks that are written before X steps; else 1
 */
struct search_registers {
	int8_t sub;
	int8_t x;
	int8_t row;
	int8_t height;
};

/**
 * struct search_problem - a change, and the rules for making it
 * @chip: the command set
 * @mux: backplanes
 * @columns: values that the pointer takes
 * @present: bit n is set if subaddress n has a chip
 * @no_run_on: data does not go on from one chip into the next
 * @paced: a transfer holds one data byte at most
 * @no_shortcuts: try also the transfers that provably cannot help; very slow
 * @start: the registers before
 * @commands: commands that are due and do not steer data: mode and blink
 * @turn: another bank is to be shown
 * @wrong: for each column, bit n is set if RAM row n has to be written
 */
struct search_problem {
	enum search_chip chip;
	int mux;
	int columns;
	unsigned int present;
	bool no_run_on;
	bool paced;
	bool no_shortcuts;
	struct search_registers start;
	int commands;
	bool turn;
	uint8_t wrong[SEARCH_SUBS][SEARCH_COLUMNS];
};

/* Address bytes count. */
int search_fewest_bytes(const struct search_problem *problem);

#endif
