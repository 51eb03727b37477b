/* SPDX-License-Identifier: GPL-2.0 */
/* The display under test. Only display.c sees the driver; the readers do not. */

#ifndef NUMBERS_DISPLAY_H
#define NUMBERS_DISPLAY_H

#include "number.h"
#include "panel.h"

extern const char *const align_names[ALIGNS];

void open_display(const char *blob, const char *bench, const char *folder);
/* As the simulator's file "glass" */
FILE *open_glass(void);
void set_align(enum align align);
/* Each call that turns it on moves the message by one step. */
void set_scrolling(unsigned int line, bool on);
bool write_text(const char *text);
bool write_line(unsigned int line, const char *text);
/* As "pcflcd write --line" does. Returns false if that would complain. */
bool write_fitted(unsigned int line, const char *text);
void write_lcd(const char *bytes);
void write_message(unsigned int line, const char *text);

#endif
