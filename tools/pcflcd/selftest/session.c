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

static bool read_yes_or_no(struct prompt *prompt, const char *question)
{
	for (;;) {
		const char *reply;

		printf("%s%s", question, prompt->interactive ? " [y/n]" : "");
		reply = prompt_read(prompt);
		if (!reply || !strcasecmp(reply, "quit"))
			errx(EXIT_UNFINISHED, "stopped before the end of the test");
		if (is_yes(reply) || is_no(reply))
			return is_yes(reply);

		warnx("\"%.40s\": answer y, n or quit", reply);
		if (status_after_bad_reply(prompt) != STATUS_CONTINUE)
			exit(EXIT_FAILURE);
	}
}

/* Return true if the user answers yes. After a failed write, return false without asking. */
bool ask(struct selftest *test, const char *question)
{
	const char *hidden_bank = attribute_number(test->display.dir, "bank") ? "0" : "1";
	bool yes;

	if (test->error)
		return false;

	/* Keep the cursor of /dev/lcd, and any text that a program writes, off the glass. */
	set(test, "draw_bank", hidden_bank);
	yes = read_yes_or_no(&test->prompt, question);
	record_line(&test->record, "  %s %s", question, yes ? "yes" : "no");
	set(test, "draw_bank", "shown");

	return yes;
}

/* Return true if the picture of @series that is on the glass is right. */
bool ask_about(struct selftest *test, const struct series *series)
{
	if (series->judge && !test->error)
		return series->judge(test);

	return ask(test, series->question ? series->question : "Does the glass show just this?");
}
