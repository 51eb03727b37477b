/* SPDX-License-Identifier: GPL-2.0 */
/* Read Netpbm's portable bitmaps, plain (P1) and raw (P4). */
#ifndef PCFLCD_PBM_H
#define PCFLCD_PBM_H

#include <stdbool.h>
#include <stdio.h>

struct pbm {
	FILE *file;
	const char *name;
	unsigned int width;
	unsigned int height;
	bool raw;
	bool lone_cr;	/* a line of the header ends in CR without LF */
};

void pbm_open(struct pbm *pbm, const char *path);
bool *pbm_read_dots(struct pbm *pbm);

#endif
