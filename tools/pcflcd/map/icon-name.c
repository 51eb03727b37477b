// SPDX-License-Identifier: GPL-2.0
/*
 * Turn what the user calls an icon into a name for the icon's LED: "Low Battery" becomes
 * "low-battery", and "°C" becomes "celsius". The binding requires ASCII, and the name
 * becomes part of a sysfs path that people type in a shell.
 */
#include <ctype.h>
#include <string.h>

#include "icon-name.h"
#include "utf8.h"
#include "util.h"

#define FIRST_LETTER	0xc0
#define LETTERS_IN_ROW	64

/* The unaccented letter for each character from U+00C0 to U+017F. A ? stands for × or ÷. */
static const char base_letters[][LETTERS_IN_ROW + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOO?OUUUUYTsaaaaaaaceeeeiiiidnooooo?ouuuuyty",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* ASCII replacements for symbols. The first match is used. A space separates two words. */
static const struct {
	const char *typed;
	const char *ascii;
} replacements[] = {
	{ "°C", " celsius " }, { "°c", " celsius " }, { "℃", " celsius " },
	{ "°F", " fahrenheit " }, { "°f", " fahrenheit " }, { "℉", " fahrenheit " },
	{ "°", " degree " }, { "%", " percent " }, { "‰", " permille " },
	{ "€", " euro " }, { "$", " dollar " }, { "£", " pound " },
	{ "+", " plus " }, { "&", " and " }, { "/", " " }, { ".", " " }, { "\t", " " },
	{ "←", " left " }, { "↑", " up " }, { "→", " right " }, { "↓", " down " },
	{ "²", "2" }, { "³", "3" }, { "₂", "2" }, { "ß", "ss" }, { "ε", "e" },
	{ "\u00b5", "u" }, { "\u03bc", "u" }, { "\u03a9", "ohm" }, { "\u2126", "ohm" },
};

/*
 * Return an ASCII string for the character at *text, or NULL if there is none, and advance
 * *text. The result may point to @letter, which the caller provides as a buffer.
 */
static const char *take_ascii(const char **text, char letter[static 2])
{
	unsigned int index;
	wchar_t character;

	for (size_t i = 0; i < ARRAY_SIZE(replacements); i++) {
		size_t length = strlen(replacements[i].typed);

		if (!strncmp(*text, replacements[i].typed, length)) {
			*text += length;
			return replacements[i].ascii;
		}
	}

	character = utf8_take(text);
	index = character - FIRST_LETTER;
	if (index < ARRAY_SIZE(base_letters) * LETTERS_IN_ROW)
		character = base_letters[index / LETTERS_IN_ROW][index % LETTERS_IN_ROW];
	if (character > '~' || !(isalnum(character) || strchr(" -_", character)))
		return NULL;

	letter[0] = character;
	letter[1] = '\0';
	return letter;
}

struct conversion {
	bool complete;	/* no character was left out */
	size_t length;	/* the name's length before truncation to MAX_ICON_NAME */
};

static void append(char *name, struct conversion *result, char character)
{
	if (result->length < MAX_ICON_NAME)
		name[result->length] = character;
	result->length++;
}

/* Convert @text to ASCII in @name, with one hyphen between words. */
static struct conversion convert_to_name(char name[static MAX_ICON_NAME + 1], const char *text)
{
	struct conversion result = { .complete = true };
	bool need_hyphen = false;

	memset(name, 0, MAX_ICON_NAME + 1);
	while (*text) {
		char letter[2];
		const char *piece = take_ascii(&text, letter);

		if (!piece)
			result.complete = false;
		for (; piece && *piece; piece++) {
			if (*piece == ' ') {
				need_hyphen = result.length > 0;
				continue;
			}
			if (need_hyphen)
				append(name, &result, '-');
			append(name, &result, *piece);
			need_hyphen = false;
		}
	}

	return result;
}

/* Make a lower-case LED name from @text. Return NULL, or an error message. */
const char *name_icon(char name[static MAX_ICON_NAME + 1], const char *text)
{
	const struct conversion conversion = convert_to_name(name, text);

	if (conversion.length > MAX_ICON_NAME)
		return "an icon's name can have at most 31 characters";
	if (!conversion.complete || !isalpha(*name))
		return "an icon's name must start with a letter; use Latin letters and digits";

	for (; *name; name++)
		*name = tolower(*name);

	return NULL;
}

/*
 * Make an LED name for the unit of measurement in @text. The name keeps its case, because mV
 * and MV are different units. A unit with no ASCII form is named by its code points: "мм"
 * becomes "unit-43c-43c".
 */
void name_unit(char name[static MAX_ICON_NAME + 1], const char *text)
{
	size_t length;

	if (convert_to_name(name, text).complete && isalnum(*name))
		return;

	length = snprintf(name, MAX_ICON_NAME + 1, "unit");
	while (*text && length < MAX_ICON_NAME)
		length += snprintf(name + length, MAX_ICON_NAME + 1 - length, "-%x",
				   (unsigned int)utf8_take(&text));
}
