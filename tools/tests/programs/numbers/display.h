/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's files. Each write returns when the chips have it. */

#ifndef NUMBERS_DISPLAY_H
#define NUMBERS_DISPLAY_H

#include "number.h"
#include "panel.h"

extern const char *const align_names[ALIGNS];

void open_display(const char *device, const struct panel *panel);
void set_align(enum align align);
void set_scroll_step(unsigned int line, unsigned int ms);
bool write_text(const char *text);
void write_lcd(const char *bytes, size_t split);
void write_message(unsigned int line, const char *text);

#endif
