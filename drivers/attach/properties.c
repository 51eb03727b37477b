// SPDX-License-Identifier: GPL-2.0
/*
 * The properties that an attached display can have: those of the bindings that refer to no
 * other device.
 *
 * A software node stores a string as a pointer, and does not check a property's type when it is
 * read. A driver that asks for a string and gets numbers would follow them as a pointer. So the
 * type comes from the property's name, never from user space, and any other name is refused.
 */

#include <linux/array_size.h>
#include <linux/string.h>

#include "properties.h"

#define PCFLCD_MAX_VALUE	(16 * 1024)

static const char *const pcflcd_flags[] = {
	"gpio-controller", "nxp,avoid-clock-stretch", "nxp,flip-x", "nxp,flip-y",
	"nxp,keep-on-shutdown", "nxp,power-saving",
};

static const char *const pcflcd_numbers[] = {
	"colon", "color", "corners", "display-height-chars", "display-width-chars",
	"function-enumerator", "height", "leading-point", "minus", "nxp,bias", "nxp,cascade",
	"nxp,columns", "nxp,elements", "nxp,line", "nxp,line-lengths", "nxp,mux-rate", "nxp,repeat",
	"nxp,rows", "nxp,stride", "nxp,subaddresses", "plus", "reg", "rotation", "segments",
	"width",
};

static const char *const pcflcd_strings[] = {
	"compatible", "default-state", "function", "gpio-line-names", "holtek,vlcd", "label",
	"linux,default-trigger", "nxp,boot-text", "nxp,text-align", "nxp,unit",
};

enum pcflcd_property_type pcflcd_property_type(const char *name)
{
	if (match_string(pcflcd_flags, ARRAY_SIZE(pcflcd_flags), name) >= 0)
		return PCFLCD_PROPERTY_FLAG;
	if (match_string(pcflcd_numbers, ARRAY_SIZE(pcflcd_numbers), name) >= 0)
		return PCFLCD_PROPERTY_NUMBERS;
	if (match_string(pcflcd_strings, ARRAY_SIZE(pcflcd_strings), name) >= 0)
		return PCFLCD_PROPERTY_STRINGS;

	return PCFLCD_PROPERTY_UNKNOWN;
}

/* Return what is wrong with a property, in words that follow its name. NULL means nothing. */
const char *pcflcd_property_fault(const char *name, const char *value, size_t length)
{
	enum pcflcd_property_type type = pcflcd_property_type(name);

	if (type == PCFLCD_PROPERTY_UNKNOWN)
		return "is not a property that an attached display can have";
	if (length > PCFLCD_MAX_VALUE)
		return "is longer than 16 KiB";
	if (type == PCFLCD_PROPERTY_NUMBERS && length % sizeof(u32))
		return "must be numbers in angle brackets";
	if (type == PCFLCD_PROPERTY_STRINGS && (!length || value[length - 1]))
		return "must be a string in double quotes";

	return NULL;
}
