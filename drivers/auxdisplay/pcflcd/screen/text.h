/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text, the same through every front end. All that takes a bank needs the
 * display's spinlock.
 */

#ifndef _PCFLCD_TEXT_H
#define _PCFLCD_TEXT_H

#include <linux/types.h>

#include "../core.h"

#define PCFLCD_DEGREE		0xb0
#define PCFLCD_MICRO		0xb5
#define PCFLCD_NO_GLYPH		0xfffd

#define PCFLCD_BLANK_CELL	((struct pcflcd_cell) { .code = ' ' })

/* The cell at a position, or NULL if that is off the glass. */
static inline struct pcflcd_cell *pcflcd_text_cell(const struct pcflcd_glass *glass,
						   const struct pcflcd_bank *bank,
						   unsigned int x, unsigned int y)
{
	if (!pcflcd_has_position(glass, x, y))
		return NULL;

	return &bank->cells[glass->lines[y].first + x];
}

unsigned int pcflcd_text_decode(const u8 *bytes, size_t len, u32 *code);
u16 pcflcd_mark_element(const struct pcflcd_digit *digit, u32 code);
void pcflcd_text_set(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x, unsigned int y,
		     struct pcflcd_cell cell);
bool pcflcd_text_put(struct pcflcd *lcd, struct pcflcd_bank *bank, struct pcflcd_cursor *cursor,
		     u32 code);
void pcflcd_text_erase(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x,
		       unsigned int y);
void pcflcd_text_forget(struct pcflcd *lcd, struct pcflcd_bank *bank);
void pcflcd_text_clear(struct pcflcd *lcd, struct pcflcd_bank *bank);
int pcflcd_text_replace(struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int y,
			const u8 *text, size_t len);
size_t pcflcd_text_show(const struct pcflcd *lcd, const struct pcflcd_bank *bank, char *page);

void pcflcd_paint_digits(const struct pcflcd *lcd, struct pcflcd_bank *bank);
void pcflcd_paint_cell(const struct pcflcd *lcd, struct pcflcd_bank *bank, unsigned int x,
		       unsigned int y);
void pcflcd_paint_cursor(const struct pcflcd_glass *glass, const struct pcflcd_cursor *cursor,
			 bool block, unsigned long *elements, u8 *pixels);

u32 pcflcd_simplify(u32 code);
const u8 *pcflcd_font_rows(u32 simple);

#endif /* _PCFLCD_TEXT_H */
