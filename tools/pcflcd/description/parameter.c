// SPDX-License-Identifier: GPL-2.0
/*
 * Apply an overlay's parameters, as the Raspberry Pi's firmware does. A parameter is a property
 * of the node __overrides__. Its value is a list of changes, each a phandle and a string:
 *
 *   <&lcd>, "nxp,text-align"         set a string
 *   <&lcd>, "nxp,subaddresses:4"     set the cell at this byte offset
 *   <&lcd>, "nxp,power-saving?"      add or remove a property that has no value
 *   <&lcd>, "reg:0=0x3e"             any of those, with this value instead of the user's
 *   <&lcd>, "width:0{0=24,90=4}"     any of those, with the user's value looked up
 *   <0>, "+1"                        enable fragment 1
 *   <0>, "=1"                        enable or disable fragment 1
 *
 * These are the kinds that pcflcd's overlays use. The firmware's other kinds are refused.
 */
#include <ctype.h>
#include <err.h>

#include "load.h"
#include "nearest.h"
#include "util.h"

#define MAX_VALUE_LENGTH	255
#define MAX_OFFSET		4096

struct parameter {
	const struct overlay *overlay;
	const char *name;
	const char *value;
};

static const struct {
	char sign;
	const char *name;
} other_kinds[] = {
	{ '.', "an 8-bit integer" },
	{ ';', "a 16-bit integer" },
	{ '#', "a 64-bit integer" },
	{ '!', "an inverted boolean" },
	{ '[', "a byte string" },
};

static __noreturn void refuse_value(const struct parameter *parameter, const char *why)
{
	errx(EXIT_FAILURE, "%s: the parameter %s cannot be \"%.40s\": %s", parameter->overlay->name,
	     parameter->name, parameter->value, why);
}

static __noreturn void refuse_kind(const struct parameter *parameter, const char *kind)
{
	errx(EXIT_FAILURE, "%s: the parameter %s uses %s, which pcflcd cannot apply",
	     parameter->overlay->name, parameter->name, kind);
}

static const char *const no[] = { "n", "no", "off", "false" };
static const char *const yes[] = { "y", "yes", "on", "true" };

static u32 to_number(const struct parameter *parameter, const char *value)
{
	char *end;
	const u32 number = strtoull(value, &end, 0);

	if (!*end)
		return number;
	if (match_string(no, ARRAY_SIZE(no), value) >= 0)
		return 0;
	if (match_string(yes, ARRAY_SIZE(yes), value) >= 0)
		return 1;

	refuse_value(parameter, "it takes a number, on or off");
}

/* Return the character that an escape of C stands for. *@text starts after the backslash. */
static char take_escape(const struct parameter *parameter, const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", characters[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;
	unsigned int code;
	int length;

	if (letter) {
		++*text;
		return characters[letter - letters];
	}

	if (**text == 'x' && isxdigit((*text)[1]) && isxdigit((*text)[2]))
		sscanf(*text, "x%2x%n", &code, &length);
	else if (!isdigit(**text) || sscanf(*text, "%3o%n", &code, &length) != 1 || code > U8_MAX)
		refuse_value(parameter, "a backslash must start an escape such as \\n or \\x2c");

	*text += length;
	return code;
}

static void set_string(const struct parameter *parameter, struct fwnode_handle *node,
		       const char *property, const char *value)
{
	char *string = xcalloc(strlen(value) + 1, 1);
	size_t length = 0;

	/* The firmware has rules of its own for these names. */
	if (!strcmp(property, "name") || !strcmp(property, "status"))
		refuse_kind(parameter, "a node's name or status");

	while (*value) {
		const char character = *value++;

		string[length++] = character == '\\' ? take_escape(parameter, &value) : character;
	}
	node_set(node, property, string, length + 1);
	free(string);
}

static void set_cell(struct fwnode_handle *node, const char *property, unsigned int offset,
		     u32 value)
{
	const struct property *old = node_property(node, property);
	const size_t old_length = old ? old->length : 0;
	const size_t length = max(old_length, offset + sizeof(value));
	const bool is_reg = !strcmp(property, "reg");
	const u32 cell = htobe32(value);
	char *bytes = xcalloc(length, 1), name[PATH_MAX];

	if (old)
		memcpy(bytes, old->value, old_length);
	memcpy(bytes + offset, &cell, sizeof(cell));

	/* The firmware never lengthens reg, and it keeps the unit address in step with reg. */
	if (!is_reg || length == old_length)
		node_set(node, property, bytes, length);
	if (is_reg && !offset && strchr(node->name, '@'))
		node_rename(node, make_path(name, "%.*s@%x", (int)strcspn(node->name, "@"),
					    node->name, value));
	free(bytes);
}

/* Return what @table, such as "0=24,90=4}", gives for the user's value. This edits @table. */
static const char *look_up(const struct parameter *parameter, char *table)
{
	char *end = strchr(table, '}'), *value;

	if (!end || strchr(table, '\''))
		refuse_kind(parameter, "a lookup table with cells or quotes");

	*end = '\0';
	while ((value = strsep(&table, ","))) {
		const char *key = strsep(&value, "=");

		if (!*key || !value)
			refuse_kind(parameter, "a lookup table with a default or a key alone");
		if (!strcmp(key, parameter->value))
			return value;
	}

	refuse_value(parameter, "that is not among the values that the overlay lists");
}

/* Make a @change such as "reg:0=0x3e" to @node. This edits @change. */
static void change_property(const struct parameter *parameter, struct fwnode_handle *node,
			    char *change)
{
	char *rest = change + strcspn(change, "={"), *sign = change + strcspn(change, ".;#![:?={");
	const char *value = parameter->value;
	const char kind = sign < rest ? *sign : '\0';
	unsigned int offset;

	for (size_t i = 0; i < ARRAY_SIZE(other_kinds); i++)
		if (kind == other_kinds[i].sign)
			refuse_kind(parameter, other_kinds[i].name);

	if (!strcmp(rest, "="))
		refuse_kind(parameter, "a literal that follows its string");
	if (*rest)
		value = *rest == '=' ? rest + 1 : look_up(parameter, rest + 1);
	*rest = '\0';
	*sign = '\0';

	if (!kind)
		set_string(parameter, node, change, value);
	else if (kind == '?' && to_number(parameter, value))
		node_set(node, change, "", 0);
	else if (kind == '?')
		node_remove(node, change);
	else if (parse_number(sign + 1, &offset) && offset <= MAX_OFFSET)
		set_cell(node, change, offset, to_number(parameter, value));
	else
		refuse_kind(parameter, "an offset that is not from 0 to 4096");
}

/* For a fragment, any word that does not mean "off" means "on". */
static bool is_on(const char *value)
{
	char *end;
	const bool nonzero = strtoull(value, &end, 0);

	return *end ? match_string(no, ARRAY_SIZE(no), value) < 0 : nonzero;
}

static void switch_fragments(const struct parameter *parameter, const char *change)
{
	while (*change) {
		const char kind = *change++;
		struct fwnode_handle *fragment, *content;
		char name[PATH_MAX];
		unsigned int number;
		bool on;

		if (!strchr("+=", kind) || !take_number(&change, &number))
			refuse_kind(parameter, "a fragment switch other than +N and =N");

		fragment = node_child(parameter->overlay->root,
				      make_path(name, "fragment@%u", number));
		if (!fragment)
			refuse_kind(parameter, "a fragment that the overlay lacks");

		on = kind == '+' || is_on(parameter->value);
		content = node_child(fragment, on ? "__dormant__" : "__overlay__");
		if (content)
			node_rename(content, on ? "__overlay__" : "__dormant__");
	}
}

/* Return the property of __overrides__ that defines @parameter. */
static const struct property *find_definition(const struct parameter *parameter)
{
	const struct fwnode_handle *overrides = node_child(parameter->overlay->root,
							   "__overrides__");
	const struct property *definition = node_property(overrides, parameter->name);
	struct nearest nearest = { parameter->name };

	if (definition)
		return definition;
	if (!overrides || !overrides->properties)
		errx(EXIT_FAILURE, "%s takes no parameters, so it cannot take %.40s",
		     parameter->overlay->name, parameter->name);

	for (definition = overrides->properties; definition; definition = definition->next)
		nearest_consider(&nearest, definition->name);
	errx(EXIT_FAILURE, "%s has no parameter %.40s; the nearest is %s", parameter->overlay->name,
	     parameter->name, nearest.name);
}

/* Apply @assignment, such as "mux=2". A name alone means "true". This edits @assignment. */
void overlay_set_parameter(const struct overlay *overlay, char *assignment)
{
	const char *name = strsep(&assignment, "=");
	const struct parameter parameter = { overlay, name, assignment ? assignment : "true" };
	const struct property *definition = find_definition(&parameter);
	const size_t length = definition->length;
	/* Work on a copy, which the NUL at its end keeps every string inside of. */
	char *changes = memcpy(xcalloc(length + 1, 1), definition->value, length);

	if (strlen(parameter.value) > MAX_VALUE_LENGTH)
		refuse_value(&parameter, "a value can have at most 255 bytes");

	for (size_t at = 0; at + sizeof(u32) < length;) {
		const u32 phandle = get_unaligned_be32(changes + at);
		struct fwnode_handle *node = node_with_phandle(overlay->root, phandle);
		char *change = changes + at + sizeof(u32);

		at += sizeof(u32) + strlen(change) + 1;
		if (!phandle)
			switch_fragments(&parameter, change);
		else if (node)
			change_property(&parameter, node, change);
		else
			refuse_kind(&parameter, "a node outside the overlay");
	}

	free(changes);
}
