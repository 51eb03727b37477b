// SPDX-License-Identifier: GPL-2.0
/* Put a picture on the glass, draw it in the terminal, and ask the user about it. */
#include <err.h>

#include "command.h"
#include "draw/draw.h"
#include "picture.h"
#include "selftest.h"

/* Note the first error of the writes to the display. */
static void check_write(struct selftest *test, int ret)
{
	if (!ret || test->error)
		return;

	test->error = ret;
	test->has_result = true;
	printf("A write to the display failed: %s.\n", strerror(-ret));
	record_line(&test->record, "  A write failed: %s.", strerror(-ret));
}

void set(struct selftest *test, const char *file, const char *value)
{
	check_write(test, try_write_attribute(test->display.dir, file, value));
}

/* Put test->lit on the glass. */
void light(struct selftest *test)
{
	check_write(test, lighting_try_show(&test->lighting, test->lit));
}

void light_all(struct selftest *test, bool lit)
{
	memset(test->lit, lit, test->glass->n_elements * sizeof(*test->lit));
	light(test);
}

void refresh(struct selftest *test)
{
	check_write(test, display_refresh(&test->display));
}

/* Draw what the driver means the glass to show. */
void draw(struct selftest *test)
{
	bool *lit __free(kfree) = picture_read(&test->display, test->glass, false);
	const struct terminal_style style = terminal_style(0);

	draw_terminal(test->glass, lit, &style);
}

static bool read_yes_or_no(struct selftest *test, const char *question)
{
	struct prompt *prompt = &test->prompt;

	for (;;) {
		const char *reply;

		printf("%s%s", question, prompt->interactive ? " [y/n]" : "");
		reply = prompt_read(prompt);
		if (!reply || !strcasecmp(reply, "quit")) {
			record_line(&test->record, "Stopped.");
			errx(EXIT_UNFINISHED, "stopped before the end of the test");
		}
		if (is_yes(reply) || is_no(reply)) {
			record_line(&test->record, "  %s %s", question,
				    is_yes(reply) ? "yes" : "no");
			test->has_result = true;
			return is_yes(reply);
		}

		warnx("\"%.40s\": answer y, n or quit", reply);
		if (status_after_bad_reply(prompt) != STATUS_CONTINUE)
			exit(EXIT_FAILURE);
	}
}

/*
 * Return true if the user answers yes. After a failed write, return false without asking. A NULL
 * @question asks whether the glass looks like the drawing.
 *
 * While the question waits, the cursor of /dev/lcd and any program's text go to a hidden bank.
 * Text can still reach the glass just before, so a no means nothing if a program is writing.
 */
bool ask(struct selftest *test, const char *question)
{
	const char *dir = test->display.dir;
	const bool has_text = test->glass->n_positions;
	bool yes, disturbed;

	if (test->error)
		return false;

	set(test, "draw_bank", attribute_number(dir, "bank") ? "0" : "1");
	if (has_text)
		set(test, "text", "");
	yes = read_yes_or_no(test, question ? question : "Does the glass show just this?");
	disturbed = has_text && !attribute_is(dir, "text", "");
	set(test, "draw_bank", "shown");

	if (disturbed && !yes) {
		record_line(&test->record, "A program disturbed the test.");
		errx(EXIT_FAILURE, "a program is writing to %s; stop it, and test again",
		     test->display.name);
	}

	return yes;
}
