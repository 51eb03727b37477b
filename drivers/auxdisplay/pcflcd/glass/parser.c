// SPDX-License-Identifier: GPL-2.0
/*
 * Helpers for the parsers of digits, icons and the matrix. They check elements, record
 * who uses each element, and allocate the lines of text.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>

#include "parser.h"

#define PCFLCD_LABEL_SIZE	sizeof("segments at position 65535")

/*
 * Return the name that error messages give to @user (a part of the glass), such
 * as "colon" or "segments at position 3". The result may point into @buf.
 */
static const char *pcflcd_user_label(const struct pcflcd_user *user, char buf[PCFLCD_LABEL_SIZE])
{
	if (!user->repeated)
		return user->property;

	scnprintf(buf, PCFLCD_LABEL_SIZE, "%s at position %u", user->property, user->position);

	return buf;
}

/*
 * Return the number of the element <@output @backplane>. If the chips have no
 * such element, log a message that names @user (the part of the glass that lists
 * it), and return -EINVAL.
 */
int pcflcd_parse_element(const struct pcflcd_parser *parser, const struct pcflcd_user *user,
			 s64 output, u32 backplane)
{
	struct pcflcd_node node = { parser->root.dev, user->fwnode };
	const struct pcflcd_cascade *cascade = parser->cascade;
	char label[PCFLCD_LABEL_SIZE];

	if (output == cascade->n_outputs && pcflcd_last_pin_may_be_vlcd(cascade))
		return pcflcd_refuse(node,
				     "%s has output %lld, whose pin is also VLCD; if the pin goes to the glass, set holtek,vlcd to \"internal\"",
				     pcflcd_user_label(user, label), output);
	if (output < 0 || output >= cascade->n_outputs)
		return pcflcd_refuse(node,
				     "%s has output %lld, but the display has only outputs 0 to %u%s",
				     pcflcd_user_label(user, label), output, cascade->n_outputs - 1,
				     user->repeated ? "; check nxp,repeat and nxp,stride" : "");
	if (backplane >= cascade->mux)
		return pcflcd_refuse(node,
				     "%s has backplane %u, but at mux rate %u the highest backplane is %u",
				     user->property, backplane, cascade->mux, cascade->mux - 1);

	return (unsigned int)output * cascade->mux + backplane;
}

/*
 * Colons, signs and leading points (marks) may share an element with each other and one icon.
 * Likewise, the children of "units" may share an element with each other and one icon.
 */
static bool pcflcd_can_share(enum pcflcd_use a, enum pcflcd_use b)
{
	if (a == PCFLCD_USE_MARK || a == PCFLCD_USE_UNIT)
		return b == a || b == PCFLCD_USE_ICON;

	return a == PCFLCD_USE_ICON && (b == PCFLCD_USE_MARK || b == PCFLCD_USE_UNIT);
}

/* Return the advice that ends the message about two parts that use the same element. */
static const char *pcflcd_conflict_advice(const struct pcflcd_user *user,
					  const struct pcflcd_user *earlier)
{
	if (user->fwnode == earlier->fwnode)
		return earlier->repeated ? "check nxp,repeat and nxp,stride" : "list it only once";
	if (user->use == PCFLCD_USE_DOT || earlier->use == PCFLCD_USE_DOT)
		return "leave it out of the matrix with nxp,columns or nxp,rows";
	if (user->use == PCFLCD_USE_UNIT)
		return "a unit can share an element only with other units and one icon";
	if (earlier->use == PCFLCD_USE_ICON && fwnode_property_present(user->fwnode, "nxp,unit"))
		return "describe units that share an element as children of a node named \"units\"";

	return "only marks and one icon can share an element";
}

static int pcflcd_refuse_conflict(const struct pcflcd_parser *parser,
				  const struct pcflcd_user *user, unsigned int element)
{
	struct pcflcd_node node = { parser->root.dev, user->fwnode };
	const struct pcflcd_user *earlier = &parser->users[element];
	char label[PCFLCD_LABEL_SIZE], earlier_label[PCFLCD_LABEL_SIZE];
	unsigned int mux = parser->cascade->mux;

	return pcflcd_refuse(node, "in %s, element <%u %u> is already used by %pfwP (%s); %s",
			     pcflcd_user_label(user, label), element / mux, element % mux,
			     earlier->fwnode, pcflcd_user_label(earlier, earlier_label),
			     pcflcd_conflict_advice(user, earlier));
}

/*
 * Record that @user, a part of the glass such as a digit or an icon, uses
 * @element, and return 0. If another part already uses the element and the two
 * cannot share it, log both parts and return -EINVAL.
 */
int pcflcd_claim_element(struct pcflcd_parser *parser, const struct pcflcd_user *user,
			 unsigned int element)
{
	struct pcflcd_user *recorded = &parser->users[element];

	if (__test_and_set_bit(element, parser->glass->used)) {
		if (!pcflcd_can_share(recorded->use, user->use))
			return pcflcd_refuse_conflict(parser, user, element);

		/* Record an icon in place of a colon or sign, so that a second icon is refused. */
		if (user->use != PCFLCD_USE_ICON)
			return 0;
		fwnode_handle_put(recorded->fwnode);
	}

	*recorded = *user;
	recorded->fwnode = fwnode_handle_get(user->fwnode);

	return 0;
}

/* Free the table of which part uses each element, and drop its references to nodes. */
void pcflcd_free_users(struct pcflcd_parser *parser)
{
	for (unsigned int i = 0; i < parser->glass->n_elements; i++)
		fwnode_handle_put(parser->users[i].fwnode);

	kvfree(parser->users);
}

/*
 * Allocate @n_lines lines of text, and number their characters (digits or cells
 * of a matrix) through all lines. @lengths gives the number of characters in each
 * line. If it is NULL, every line has @length characters. Return 0 or -ENOMEM.
 */
int pcflcd_alloc_lines(struct pcflcd_parser *parser, unsigned int n_lines, const u32 *lengths,
		       u32 length)
{
	struct pcflcd_glass *glass = parser->glass;
	unsigned int first = 0;

	glass->lines = devm_kcalloc(parser->root.dev, n_lines, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	for (unsigned int y = 0; y < n_lines; y++) {
		glass->lines[y].first = first;
		glass->lines[y].length = lengths ? lengths[y] : length;
		glass->n_columns = max(glass->n_columns, glass->lines[y].length);
		first += glass->lines[y].length;
	}
	glass->n_lines = n_lines;
	glass->n_positions = first;

	return 0;
}
