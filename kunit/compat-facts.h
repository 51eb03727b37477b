/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Facts about charlcd and line-display, as whichever headers came before this
 * one declare them. A wrong type fails the build; the numbers get compared.
 */

#ifndef PCFLCD_COMPAT_FACTS_H
#define PCFLCD_COMPAT_FACTS_H

#include <linux/build_bug.h>
#include <linux/container_of.h>
#include <linux/stddef.h>

struct compat_fact {
	const char *name;
	long value;
};

const struct compat_fact *compat_real_fact(unsigned int index);

#define VALUE(expression)	{ #expression, expression }
#define FIELD(type, ...)						\
	{ #__VA_ARGS__, offsetof(__VA_ARGS__) +				\
	  BUILD_BUG_ON_ZERO(!__same_type(typeof_member(__VA_ARGS__), type)) }
#define LCD_OP(name, ...) FIELD(int (*)(struct charlcd *, ##__VA_ARGS__), struct charlcd_ops, name)

static const struct compat_fact compat_facts[] = {
	VALUE(CHARLCD_OFF), VALUE(CHARLCD_ON),
	VALUE(CHARLCD_SHIFT_LEFT), VALUE(CHARLCD_SHIFT_RIGHT),
	VALUE(CHARLCD_FONTSIZE_SMALL), VALUE(CHARLCD_FONTSIZE_LARGE),
	VALUE(CHARLCD_LINES_1), VALUE(CHARLCD_LINES_2),

	VALUE(sizeof(struct charlcd)),
	FIELD(const struct charlcd_ops *, struct charlcd, ops),
	FIELD(const unsigned char *, struct charlcd, char_conv),
	FIELD(int, struct charlcd, height),
	FIELD(int, struct charlcd, width),
	FIELD(unsigned long, struct charlcd, addr.x),
	FIELD(unsigned long, struct charlcd, addr.y),
	FIELD(void *, struct charlcd, drvdata),

	VALUE(sizeof(struct charlcd_ops)),
	FIELD(void (*)(struct charlcd *, enum charlcd_onoff), struct charlcd_ops, backlight),
	LCD_OP(print, int),
	LCD_OP(gotoxy, unsigned int, unsigned int),
	LCD_OP(home),
	LCD_OP(clear_display),
	LCD_OP(init_display),
	LCD_OP(shift_cursor, enum charlcd_shift_dir),
	LCD_OP(shift_display, enum charlcd_shift_dir),
	LCD_OP(display, enum charlcd_onoff),
	LCD_OP(cursor, enum charlcd_onoff),
	LCD_OP(blink, enum charlcd_onoff),
	LCD_OP(fontsize, enum charlcd_fontsize),
	LCD_OP(lines, enum charlcd_lines),
	LCD_OP(redefine_char, char *),

	VALUE(LINEDISP_MAP_SEG7), VALUE(LINEDISP_MAP_SEG14),

	VALUE(sizeof(struct linedisp_map)),
	FIELD(enum linedisp_map_type, struct linedisp_map, type),
	FIELD(struct seg7_conversion_map, struct linedisp_map, map.seg7),
	FIELD(struct seg14_conversion_map, struct linedisp_map, map.seg14),
	FIELD(unsigned int, struct linedisp_map, size),

	VALUE(sizeof(struct linedisp_ops)),
	FIELD(int (*)(struct linedisp *), struct linedisp_ops, get_map_type),
	FIELD(void (*)(struct linedisp *), struct linedisp_ops, update),

	VALUE(sizeof(struct linedisp)),
	FIELD(struct device, struct linedisp, dev),
	FIELD(struct timer_list, struct linedisp, timer),
	FIELD(const struct linedisp_ops *, struct linedisp, ops),
	FIELD(struct linedisp_map *, struct linedisp, map),
	FIELD(char *, struct linedisp, buf),
	FIELD(char *, struct linedisp, message),
	FIELD(unsigned int, struct linedisp, num_chars),
	FIELD(unsigned int, struct linedisp, message_len),
	FIELD(unsigned int, struct linedisp, scroll_pos),
	FIELD(unsigned int, struct linedisp, scroll_rate),
	FIELD(unsigned int, struct linedisp, id),
};

static_assert(__same_type(&charlcd_alloc, struct charlcd *(*)(unsigned int)) ||
	      __same_type(&charlcd_alloc, struct charlcd *(*)(void)));
static_assert(__same_type(&charlcd_free, void (*)(struct charlcd *)));
static_assert(__same_type(&charlcd_register, int (*)(struct charlcd *)));
static_assert(__same_type(&linedisp_register, int (*)(struct linedisp *, struct device *,
						      unsigned int, const struct linedisp_ops *)));
static_assert(__same_type(&linedisp_unregister, void (*)(struct linedisp *)));

#endif /* PCFLCD_COMPAT_FACTS_H */
