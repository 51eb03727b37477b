/* SPDX-License-Identifier: GPL-2.0 */
/* The glyphs of characters on digits of 7, 14 or 16 segments. */

#ifndef _PCFLCD_SEGMENTS_H
#define _PCFLCD_SEGMENTS_H

#include <linux/types.h>

#include "../glass/glass.h"

struct seg14_conversion_map;
struct seg7_conversion_map;

/* The segment maps for a line of digits. A NULL member selects the kernel's default map. */
struct pcflcd_segment_map {
	const struct seg7_conversion_map *seg7;
	const struct seg14_conversion_map *seg14;
};

static inline bool pcflcd_is_point(u32 code)
{
	return code == '.' || code == ',';
}

const struct pcflcd_mark *pcflcd_digit_mark(const struct pcflcd_digit *digit, u32 code);
u16 pcflcd_digit_glyph(const struct pcflcd_digit *digit, const struct pcflcd_segment_map *map,
		       u32 code);
bool pcflcd_digit_can_show(const struct pcflcd_digit *digit, const struct pcflcd_segment_map *map,
			   u32 code);

#endif /* _PCFLCD_SEGMENTS_H */
