/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of the glass description share. */

#ifndef _PCFLCD_PARSER_H
#define _PCFLCD_PARSER_H

#include <linux/types.h>

#include "glass.h"
#include "property.h"

/**
 * struct pcflcd_parser - the reading of one glass
 * @glass: the result
 * @family: the chips' driver
 * @cascade: the chips
 * @root: the display's node
 * @of_marks: the elements that marks have claimed
 * @of_icons: those that icons have
 */
struct pcflcd_parser {
	struct pcflcd_glass *glass;
	const struct pcflcd_family *family;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_node root;
	unsigned long *of_marks;
	unsigned long *of_icons;
};

/* Marks may share an element with each other and with one icon. */
enum pcflcd_use {
	PCFLCD_USE_ALONE,
	PCFLCD_USE_MARK,
	PCFLCD_USE_ICON,
};

/* parser.c, for the readers of the parts */
int pcflcd_parse_element(const struct pcflcd_parser *parser, struct pcflcd_node node,
			 const char *name, s64 output, u32 backplane);
int pcflcd_claim_element(struct pcflcd_parser *parser, struct pcflcd_node node, const char *name,
			 unsigned int element, enum pcflcd_use use);
int pcflcd_alloc_lines(struct pcflcd_parser *parser, unsigned int n_lines, const u32 *lengths,
		       u32 length);

/* marks.c, for digits.c */
int pcflcd_parse_marks(struct pcflcd_parser *parser, struct pcflcd_node node,
		       unsigned int position);

/* The parts, for glass.c */
int pcflcd_parse_digits(struct pcflcd_parser *parser, struct fwnode_handle *digits);
int pcflcd_add_default_digits(struct pcflcd_parser *parser);
int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds);
int pcflcd_parse_units(struct pcflcd_parser *parser);
int pcflcd_parse_matrix(struct pcflcd_parser *parser, struct fwnode_handle *fwnode);
int pcflcd_parse_text_cells(struct pcflcd_parser *parser);

#endif /* _PCFLCD_PARSER_H */
