/* SPDX-License-Identifier: GPL-2.0 */
/* Keep the answers of the last selftest for "pcflcd report". */
#ifndef PCFLCD_RECORD_H
#define PCFLCD_RECORD_H

#include "display.h"

struct record {
	FILE *stream;
	char *text;
	size_t size;
};

void record_open(struct record *record);
__printf(2, 3) void record_line(struct record *record, const char *format, ...);
void record_save(struct record *record, const struct display *display);
char *record_load(const struct display *display);

#endif
