// SPDX-License-Identifier: GPL-2.0
/* What one line of the glass is to show: text that stands still, or a part of a longer text. */
#include "line.h"
#include "pcflcd/screen/screen.h"
#include "pcflcd/text/font.h"
#include "utf8.h"

/* The number of blanks between the end of a scrolling text and its start */
#define SCROLL_GAP	3

bool line_is_aligned_right(const struct fitted_line *line)
{
	return pcflcd_screen_get_align(line->description->screen) == PCFLCD_ALIGN_RIGHT;
}

static bool line_fits(const struct fitted_line *line, const char *text, size_t length)
{
	return !pcflcd_screen_replace_line(line->description->screen, line->y, text, length);
}

static void set_text(struct fitted_line *line, const char *text, size_t length)
{
	free(line->text);
	line->text = memcpy(xcalloc(length + 1, 1), text, length);
}

/* Show @length bytes of @text, if the driver's text engine says that they fit. */
bool line_try(struct fitted_line *line, const char *text, size_t length)
{
	if (!line_fits(line, text, length))
		return false;

	set_text(line, text, length);
	return true;
}

/* Show nothing, and stop any scrolling. */
void line_clear(struct fitted_line *line)
{
	free(line->text);
	free(line->loop);
	*line = (struct fitted_line){ line->description, line->y };
}

/*
 * Return the filler, a character that looks blank. The driver drops blanks at the ends of a
 * line, but keeps a filler. On digits the filler is DEL, which has no segments. On a matrix it
 * is the last custom glyph, which is empty unless a program has defined that glyph.
 */
static char filler(const struct fitted_line *line)
{
	return line->description->glass.digits ? '\x7f' : PCFLCD_CUSTOM_GLYPHS - 1;
}

/* Show as much of the scrolling text as fits, from @line->start on. */
static void show_window(struct fitted_line *line)
{
	const char *start = line->loop + line->start, *next = start;
	size_t length;

	do {
		length = next - start;
	} while (utf8_take(&next) && line_fits(line, start, next - start));
	set_text(line, start, length);

	/* Right-aligned text needs its last filler, or the driver would move the text back. */
	for (char *byte = line->text; *byte; byte++)
		if (*byte == filler(line) && (byte[1] || !line_is_aligned_right(line)))
			*byte = ' ';
}

/* Show the start of @text, which is too long for the line. */
void line_start_scrolling(struct fitted_line *line, const char *text)
{
	size_t length = 0;

	line->loop = xcalloc(2 * (strlen(text) + SCROLL_GAP) + 1, 1);

	/* With fillers in place of blanks, the alignment cannot change how much fits. */
	for (const char *from = text, *next = text; *from; from = next) {
		if (pcflcd_usual_form(utf8_take(&next)) == ' ' || *from == '\t') {
			line->loop[length++] = filler(line);
		} else {
			memcpy(line->loop + length, from, next - from);
			length += next - from;
		}
	}
	memset(line->loop + length, filler(line), SCROLL_GAP);
	length += SCROLL_GAP;
	memcpy(line->loop + length, line->loop, length);

	show_window(line);
}

/*
 * If the line scrolls, move its text by one position. Unless @repeat is set, stop after the
 * gap. The line then shows nothing, because the start of "123456" would read as another number.
 */
void line_scroll(struct fitted_line *line, bool repeat)
{
	const struct pcflcd_digit *digit = pcflcd_digit_at(&line->description->glass, 0, line->y);
	size_t pass_length;
	const char *next;

	if (!line->loop)
		return;

	/* A point or colon that is lit on the first digit leaves with that digit's character. */
	next = line->loop + line->start;
	utf8_take(&next);
	if (digit && pcflcd_digit_mark(digit, *next))
		next++;

	pass_length = strlen(line->loop) / 2;
	if (next - line->loop >= pass_length && !repeat) {
		line_clear(line);
		return;
	}

	line->start = (next - line->loop) % pass_length;
	show_window(line);
}
