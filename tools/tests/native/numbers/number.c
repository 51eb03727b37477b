// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>

#include "glyphs.h"
#include "number.h"

#define NUMERALS	"0123456789"
#define MAX_PLACES	15

/* None of their letters looks like a numeral on 7 segments. */
static const char *const spelt_units[] = {
	"°C", "°F", "°", "%", "Pa", "hPa", "V", "h", "€", "Ω",
};

/* What programs show before their first reading */
static const char *const placeholders[] = { "--", "---", "----", "--.-", "-.--", "--:--" };

/* The last has a glyph of its own on a matrix. */
static const struct {
	const char *usual, *other;
} forms[] = {
	{ "-", "−" }, { "-", "–" }, { "-", "‑" },
	{ "°C", "℃" }, { "°F", "℉" }, { "°", "˚" },
	{ "Ω", "\u2126" }, { "°", "º" },
};

static const struct {
	char character[2];
	const char *utf8;
} beyond_ascii[] = {
	{ { DEGREE }, "°" }, { { EURO }, "€" }, { { OHM }, "Ω" },
};

/* Replaces the first @old. */
static bool replace(char *text, const char *old, const char *new)
{
	char *place = strstr(text, old);

	if (!place)
		return false;
	memmove(place + strlen(new), place + strlen(old), strlen(place + strlen(old)) + 1);
	memcpy(place, new, strlen(new));
	return true;
}

/* Makes UTF-8 of a text that is in ALPHABET, and has each character once at most. */
void to_utf8(char *text)
{
	for (unsigned int n = 0; n < ARRAY_SIZE(beyond_ascii); n++)
		replace(text, beyond_ascii[n].character, beyond_ascii[n].utf8);
}

static void drop_last_blanks(char *text)
{
	size_t length = strlen(text);

	while (length && text[length - 1] == ' ')
		text[--length] = '\0';
}

/* The longest unit that ends the text, directly after a numeral, point, dash or blank */
static const struct icon *take_unit(char *text, const struct line *line)
{
	for (char *unit = text + 1; *text && *unit; unit++) {
		if (!strchr(NUMERALS ".,- ", unit[-1]))
			continue;
		for (unsigned int n = 0; n < line->icon_count; n++) {
			if (strcmp(unit, line->icons[n].unit))
				continue;
			*unit = '\0';
			drop_last_blanks(text);
			return &line->icons[n];
		}
	}
	return NULL;
}

/* All up to the last numeral is vital, but for decimals that no exponent follows. */
static void find_decimals(struct number *number)
{
	const char *text = number->text, *end = text + strlen(text), *mark;
	const char *first = text + strspn(text, "+-"), *separator;

	while (end > text && !isdigit(end[-1]))
		end--;
	number->vital = end - text;
	for (mark = end; mark > text && isdigit(*--mark);)
		;
	/* A mark that comes twice separates thousands. */
	if ((*mark != '.' && *mark != ',') || strchr(text, *mark) != mark)
		return;

	if (*mark == ',' && end - mark == 4) {
		if (mark > first && mark - first <= 3 && *first != '0')
			return;
		number->may_dash = true;
	}
	separator = strchr(text, *mark == '.' ? ',' : '.');
	if (separator)
		number->may_dash = true;
	/* One decimal stays if it is the only numeral, or if 1,234.5 would read 1.234. */
	if (mark == first || (separator && mark - separator == 4))
		mark += 2;
	number->vital = mark - text;
}

void read_number(struct number *number, const struct line *line, enum align align,
		 const char *written)
{
	*number = (struct number) { .line = line, .align = align, .before = strspn(written, " ") };
	snprintf(number->written, MAX_TEXT, "%s", written);
	snprintf(number->text, MAX_TEXT, "%s", written + number->before);
	drop_last_blanks(number->text);
	for (unsigned int n = 0; n < ARRAY_SIZE(forms); n++)
		while (replace(number->text, forms[n].other, forms[n].usual))
			;
	if (align != ALIGN_NONE && !is_matrix(line))
		number->icon = take_unit(number->text, line);
	for (unsigned int n = 0; n < ARRAY_SIZE(beyond_ascii); n++)
		replace(number->text, beyond_ascii[n].utf8, beyond_ascii[n].character);
	find_decimals(number);

	/* Beside an icon, only decimals may go. */
	if (number->icon && !isdigit(number->text[strlen(number->text) - 1]))
		number->vital = strlen(number->text);
}

/* With up to @places numerals before the point. Half digits want the 1s. */
static double random_value(unsigned int places)
{
	double value = places && !below(3) ? 1 : 0, scale = 1;

	for (unsigned int n = value; n < places; n++)
		value = value * 10 + below(10);
	for (unsigned int n = 0; n < 8; n++) {
		scale /= 10;
		value += scale * below(10);
	}
	return below(3) ? value : -value;
}

static void group_thousands(char *text, char separator)
{
	char *first = text + strcspn(text, NUMERALS);

	for (char *place = first + strspn(first, NUMERALS); place - first > 3;) {
		place -= 3;
		memmove(place + 1, place, strlen(place) + 1);
		*place = separator;
	}
}

/* Of about @size numerals */
static void print_value(char *text, unsigned int size)
{
	int decimals = below(size), places = size - decimals;
	double value = random_value(places < MAX_PLACES ? places : MAX_PLACES);

	switch (below(16)) {
	case 0 ... 2:
		sprintf(text, "%.0f", random_value(size < MAX_PLACES ? size : MAX_PLACES));
		break;
	case 3:
		sprintf(text, below(2) ? "%+d" : "%03d", (int)random_value(places % 9));
		break;
	case 4:
		sprintf(text, "%.2f", value);
		break;
	case 5:
		sprintf(text, below(2) ? "%+6.1f" : "%5.1f", value);
		break;
	case 6:
		sprintf(text, below(2) ? "%+.*f" : "% .*f", decimals, value);
		break;
	case 7 ... 8:
		/* As bc prints it */
		sprintf(text, below(4) ? "%.*f" : "%+.*f", (int)size, random_value(0));
		replace(text, "0.", ".");
		break;
	case 9:
		value /= below(2) ? 1e7 : 1;
		sprintf(text, below(2) ? "%.*e" : "%.*E", below(4) ? decimals / 2 : 6, value);
		/* As other languages than C print it */
		if (below(2) && !replace(text, "e+0", "e"))
			replace(text, "e-0", "e-");
		break;
	case 10:
		sprintf(text, "%g", value / (below(2) ? 1e5 : 1));
		break;
	case 11:
		sprintf(text, below(3) ? "%u:%02u" : "%02u:%02u:%02u", below(24), below(60),
			below(60));
		break;
	case 12:
		sprintf(text, "%.*f", below(2) ? 0 : (int)below(4), random_value(4 + below(4)));
		group_thousands(text, below(4) ? ',' : ' ');
		break;
	case 13:
		sprintf(text, "%s", placeholders[below(ARRAY_SIZE(placeholders))]);
		break;
	default:
		sprintf(text, "%.*f", decimals, value);
	}
}

/* A lone point could not be told from a decimal one, so 1,234 is left as it is. */
static void use_decimal_comma(char *text)
{
	if (!strchr(text, '.') && strchr(text, ',') == strrchr(text, ','))
		return;
	for (; *text; text++)
		if (*text == '.' || *text == ',')
			*text ^= '.' ^ ',';
}

static void add_unit(char *text, const struct line *line, enum align align)
{
	bool by_icon = line->icon_count && align != ALIGN_NONE && !is_matrix(line);

	if (below(by_icon ? 2 : 4))
		return;
	/* A prefix that stands apart from its unit */
	if (!below(8))
		strcat(text, "h ");
	else if (below(2))
		strcat(text, " ");
	if (by_icon && below(4))
		strcat(text, line->icons[below(line->icon_count)].unit);
	else
		strcat(text, spelt_units[below(ARRAY_SIZE(spelt_units))]);
}

/* Most are near the length of the line, where the trouble is. */
void make_number(struct number *number, const struct line *line, enum align align)
{
	char text[MAX_TEXT], padded[MAX_TEXT];
	int before = below(6) ? 0 : 1 + below(3), after = below(8) ? 0 : 1 + below(3);
	unsigned int size = below(2) ? 1 + below(line->count) : line->count + below(4) - 1;

	print_value(text, size ? size : 1);
	if (!below(5))
		use_decimal_comma(text);
	add_unit(text, line, align);
	for (unsigned int n = 0; n < ARRAY_SIZE(forms) - is_matrix(line); n++)
		if (!below(8))
			replace(text, forms[n].usual, forms[n].other);
	snprintf(padded, sizeof(padded), "%*s%.80s%*s", before, "", text, after, "");
	read_number(number, line, align, padded);
}
