/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of the glass description share. */

#ifndef _PCFLCD_PARSER_H
#define _PCFLCD_PARSER_H

#include <linux/types.h>

#include "property.h"

struct pcflcd;

/**
 * struct pcflcd_parser - the reading of one glass
 * @lcd: the display, whose cascade is known
 * @top: its node
 * @used: the elements that something has claimed
 */
struct pcflcd_parser {
	struct pcflcd *lcd;
	struct pcflcd_node top;
	unsigned long *used;
};

int pcflcd_parse_element(const struct pcflcd_parser *parser, struct pcflcd_node node,
			 const char *name, s64 output, u32 backplane);
int pcflcd_claim_element(struct pcflcd_parser *parser, struct pcflcd_node node, const char *name,
			 unsigned int element);
int pcflcd_alloc_lines(struct pcflcd *lcd, unsigned int n_lines, const u32 *lengths, u32 length);

int pcflcd_parse_digits(struct pcflcd_parser *parser, struct fwnode_handle *digits);
int pcflcd_default_digits(struct pcflcd_parser *parser);
int pcflcd_parse_matrix(struct pcflcd_parser *parser, struct fwnode_handle *fwnode);
int pcflcd_parse_cells(struct pcflcd_parser *parser);

#endif /* _PCFLCD_PARSER_H */
