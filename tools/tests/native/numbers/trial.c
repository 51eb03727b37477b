// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <string.h>

#include "display.h"
#include "room.h"
#include "trial.h"

#define MAX_DRAWS	1000

const char *const interface_names[INTERFACES] = { "text", "line", "tool", "lcd", "message" };

void make_fitting_number(struct number *number, const struct line *line, enum align align)
{
	for (unsigned int draws = 0; draws < MAX_DRAWS; draws++) {
		make_number(number, line, align);
		if (find_room(number).end)
			return;
	}
	errx(1, "no number fits");
}

static unsigned int row_of(const struct trial *trial, const struct bench *bench)
{
	return trial->number->line - bench->panel.lines;
}

static bool same_picture(const struct picture *a, const struct picture *b)
{
	return !memcmp(a, b, sizeof(*a));
}

static void look(struct trial *trial, struct bench *bench)
{
	take_picture(&bench->picture, &bench->panel);
	trial->after = bench->picture;
}

static struct verdict judge_line(const struct trial *trial, const struct number *number,
				 bool may_cut)
{
	struct reading reading;

	read_line(&reading, &trial->after, number->line);
	return judge(number, &reading, may_cut);
}

static bool others_read_as(const struct trial *trial, const struct bench *bench,
			   const struct picture *wanted)
{
	for (unsigned int row = 0; row < bench->panel.count; row++) {
		struct reading before, after;

		read_line(&before, wanted, &bench->panel.lines[row]);
		read_line(&after, &trial->after, &bench->panel.lines[row]);
		if (row != row_of(trial, bench) && memcmp(&before, &after, sizeof(after)))
			return false;
	}
	return true;
}

static struct verdict judge_refusal(const struct trial *trial)
{
	if (find_room(trial->number).end)
		return wrong("refused, though there is room");
	if (!same_picture(&trial->before, &trial->after))
		return wrong("refused, but the glass has changed");
	return (struct verdict) { .outcome = REFUSED };
}

/* The other lines get numbers that fit, so a refusal is this one's. */
static struct verdict try_text(struct trial *trial, struct bench *bench)
{
	struct number numbers[MAX_LINES];
	char *end = trial->bytes;
	bool taken;

	for (unsigned int row = 0; row < bench->panel.count; row++) {
		if (row == row_of(trial, bench))
			numbers[row] = *trial->number;
		else
			make_fitting_number(&numbers[row], &bench->panel.lines[row],
					    trial->number->align);
		end += sprintf(end, "%s\n", numbers[row].written);
	}
	if (below(2))
		end[-1] = '\0';
	taken = write_text(trial->bytes);
	look(trial, bench);

	if (!taken)
		return judge_refusal(trial);
	for (unsigned int row = 0; row < bench->panel.count; row++) {
		struct verdict verdict = judge_line(trial, &numbers[row], false);

		if (verdict.outcome == WRONG)
			return verdict;
	}
	return (struct verdict) { .outcome = WHOLE };
}

static struct verdict try_line(struct trial *trial, struct bench *bench)
{
	bool taken;

	sprintf(trial->bytes, "%s%s", trial->number->written, below(2) ? "\n" : "");
	taken = write_line(row_of(trial, bench), trial->bytes);
	look(trial, bench);

	if (!others_read_as(trial, bench, &trial->before))
		return wrong("another line has changed");
	return taken ? judge_line(trial, trial->number, false) : judge_refusal(trial);
}

static struct verdict try_tool(struct trial *trial, struct bench *bench)
{
	struct reading reading;
	bool complained;

	sprintf(trial->bytes, "%s", trial->number->written);
	complained = !write_fitted(row_of(trial, bench), trial->bytes);
	look(trial, bench);

	if (!others_read_as(trial, bench, &trial->before))
		return wrong("another line has changed");
	read_line(&reading, &trial->after, trial->number->line);
	if (complained)
		return judge_dashes(trial->number, &reading);
	return judge_fitted(trial->number, &reading);
}

/* After a clear, or over what is there. */
static struct verdict try_lcd(struct trial *trial, struct bench *bench)
{
	static const struct picture dark;
	const char *written = trial->number->written;
	unsigned int row = row_of(trial, bench);
	bool clear = below(2);

	if (clear)
		sprintf(trial->bytes, "\f%.*s%s%s", row, "\n\n\n", written, below(2) ? "\n" : "");
	else
		sprintf(trial->bytes, "\e[Lx0y%u;%s%s", row, written, below(2) ? "\n" : "\e[Lk");
	write_lcd(trial->bytes);
	look(trial, bench);

	if (!others_read_as(trial, bench, clear ? &dark : &trial->before))
		return wrong("another line is wrong");
	return judge_line(trial, trial->number, true);
}

static bool starts_to_move(struct bench *bench, unsigned int row)
{
	struct picture still = bench->picture;
	bool moved = false;

	for (unsigned int step = 0; !moved && step < MAX_TEXT; step++) {
		set_scrolling(row, true);
		take_picture(&bench->picture, &bench->panel);
		moved = !same_picture(&still, &bench->picture);
	}
	set_scrolling(row, false);
	take_picture(&bench->picture, &bench->panel);
	return moved;
}

/* 8.8888 may look the same at each step. */
static bool motion_would_show(const struct number *number)
{
	const char *first = number->text + strspn(number->text, ".,");
	const char alike[] = { *first, '.', ',', ':', '\0' };

	return first[strspn(first, alike)];
}

/*
 * Scrolling is held, so a message that would scroll looks cut: with an alignment, as
 * on /dev/lcd. It is excused only if "text" refuses it too, and it moves once it
 * is let go.
 */
static struct verdict try_message(struct trial *trial, struct bench *bench)
{
	const struct number *number = trial->number;
	unsigned int row = row_of(trial, bench);
	char text[MAX_LINES + MAX_TEXT];
	struct verdict verdict;

	sprintf(trial->bytes, "%s%s", number->written, below(2) ? "\n" : "");
	write_message(row, trial->bytes);
	look(trial, bench);

	if (!others_read_as(trial, bench, &trial->before))
		return wrong("another line has changed");
	verdict = judge_line(trial, number, false);
	if (verdict.outcome == WHOLE || find_room(number).end)
		return verdict;

	if (number->align != ALIGN_NONE) {
		struct verdict held = judge_line(trial, number, true);

		if (held.outcome == WRONG)
			return held;
	}

	if (motion_would_show(number) && !starts_to_move(bench, row))
		return wrong("it neither shows whole nor scrolls");
	snprintf(text, sizeof(text), "%.*s%s", row, "\n\n\n", number->written);
	if (!write_text(text))
		return (struct verdict) { .outcome = SCROLLS };
	take_picture(&bench->picture, &bench->panel);
	return verdict;
}

void run_trial(struct trial *trial, struct bench *bench)
{
	trial->before = bench->picture;
	if (trial->interface == VIA_TEXT)
		trial->verdict = try_text(trial, bench);
	else if (trial->interface == VIA_LINE)
		trial->verdict = try_line(trial, bench);
	else if (trial->interface == VIA_TOOL)
		trial->verdict = try_tool(trial, bench);
	else if (trial->interface == VIA_LCD)
		trial->verdict = try_lcd(trial, bench);
	else
		trial->verdict = try_message(trial, bench);

	if (has_strays(&trial->after, &bench->panel))
		trial->verdict = wrong("an element is lit that is no part of any text");
}

static void print_readings(const char *title, const struct picture *picture,
			   const struct panel *panel)
{
	printf("%s", title);
	for (unsigned int row = 0; row < panel->count; row++) {
		struct reading reading;

		read_line(&reading, picture, &panel->lines[row]);
		printf(" '%s' [%s]", reading.text, reading.digits);
		if (reading.icon)
			printf(" (%s)", reading.icon->unit);
	}
}

void print_trial(const struct trial *trial, const struct bench *bench)
{
	static const char controls[] = "\n\f\e";

	printf("# %s, align %s, line %u: wrote '", interface_names[trial->interface],
	       align_names[trial->number->align], row_of(trial, bench));
	for (const char *byte = trial->bytes; *byte; byte++) {
		if (strchr(controls, *byte))
			printf("\\%c", "nfe"[strchr(controls, *byte) - controls]);
		else
			putchar(*byte);
	}
	print_readings("', read", &trial->after, &bench->panel);
	printf(": %s", trial->verdict.fault);
	print_readings(". Before:", &trial->before, &bench->panel);
	putchar('\n');
}
