/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state and the functions that the files of the parser share. A function that
 * returns -EINVAL has logged what is wrong with the description.
 */

#ifndef _PCFLCD_PARSER_H
#define _PCFLCD_PARSER_H

#include <linux/types.h>

#include "glass.h"
#include "property.h"

enum pcflcd_use {
	PCFLCD_USE_SEGMENT,
	PCFLCD_USE_MARK,
	PCFLCD_USE_ICON,
	PCFLCD_USE_UNIT,
	PCFLCD_USE_DOT,
};

/**
 * struct pcflcd_user - a digit, point, colon, sign, icon, unit or matrix that uses an element
 * @fwnode: the node that describes this part of the glass, or NULL for the default matrix
 * @property: the name that messages give to the property that lists the element
 * @use: what the part uses the element for; a digit's point and corners count as segments
 * @repeated: the part is one of several digits that @fwnode describes with nxp,repeat
 * @position: the index of the digit among all digits of the glass, if @repeated is set
 */
struct pcflcd_user {
	struct fwnode_handle *fwnode;
	const char *property;
	enum pcflcd_use use;
	bool repeated;
	u16 position;
};

/**
 * struct pcflcd_parser - the state of the parser while it reads one display's node
 * @glass: the result, which the parser fills in
 * @family: the family of the display's chips
 * @cascade: the display's chips, which have been parsed already
 * @root: the display's own node
 * @units: a reference to the node "units", which is parsed last, or NULL
 * @users: for each element in &pcflcd_glass.used, the part of the glass that used it first. If
 *	an icon shares the element with a colon, sign or leading point, the entry is the icon.
 *	Each entry holds a reference to its node. The default digits are not recorded, because
 *	a glass that has them has no other parts.
 */
struct pcflcd_parser {
	struct pcflcd_glass *glass;
	const struct pcflcd_family *family;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_node root;
	struct fwnode_handle *units;
	struct pcflcd_user *users;
};

/* parser.c */
int pcflcd_parse_element(const struct pcflcd_parser *parser, const struct pcflcd_user *user,
			 s64 output, u32 backplane);
int pcflcd_claim_element(struct pcflcd_parser *parser, const struct pcflcd_user *user,
			 unsigned int element);
void pcflcd_free_users(struct pcflcd_parser *parser);
int pcflcd_alloc_lines(struct pcflcd_parser *parser, unsigned int n_lines, const u32 *lengths,
		       u32 length);

/* marks.c */
int pcflcd_parse_marks(struct pcflcd_parser *parser, struct pcflcd_node node,
		       unsigned int position);

/* digits.c, icons.c, units.c and matrix.c */
int pcflcd_parse_digits(struct pcflcd_parser *parser, struct fwnode_handle *digits);
int pcflcd_add_default_digits(struct pcflcd_parser *parser);
int pcflcd_parse_icons(struct pcflcd_parser *parser, struct fwnode_handle *leds);
int pcflcd_parse_unit_icons(struct pcflcd_parser *parser, struct fwnode_handle *units);
int pcflcd_parse_units(struct pcflcd_parser *parser);
int pcflcd_parse_matrix(struct pcflcd_parser *parser, struct fwnode_handle *fwnode);
int pcflcd_parse_text_cells(struct pcflcd_parser *parser);

#endif /* _PCFLCD_PARSER_H */
