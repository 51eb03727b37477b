// SPDX-License-Identifier: GPL-2.0
/* pcflcd write: show a text, or each line of standard input, made to fit the glass. */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "command.h"
#include "fit.h"
#include "input.h"
#include "target.h"
#include "utf8.h"

#define DEFAULT_STEP_MS	400
#define MIN_STEP_MS	10
#define MAX_STEP_MS	60000
#define RETRY_MS	1000
#define MAX_QUOTED	40

struct writer {
	struct target target;
	struct fitting fitting;
	struct input input;
	int line;		/* the line of the glass to write to, or -1 for all lines */
	unsigned int step_ms;	/* 0 without --scroll */
	char *text;		/* the newest text, or NULL before the first */
	s64 wake_ms;		/* when to scroll, or to look for a lost display */
	bool lost;
	bool shows_dashes;
	bool ever_showed_dashes;
};

static s64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Print the start of @text. Control characters become blanks, or they could steer a terminal. */
static void print_quoted(const char *text)
{
	for (unsigned int i = 0; *text && i < MAX_QUOTED; i++) {
		const wchar_t character = utf8_take(&text);

		utf8_put(is_control(character) ? ' ' : character, stderr);
	}
	if (*text)
		fputs("...", stderr);
}

/* Say why the glass shows dashes. Say it once, until a text fits again, to spare the log. */
static void report_fit(struct writer *writer, enum fit_result result)
{
	if (result != FIT_OK && !writer->shows_dashes) {
		fputs("pcflcd: \"", stderr);
		print_quoted(writer->text);
		fprintf(stderr, "\" does not fit, so %s shows dashes", writer->target.display.name);
		if (strlen(writer->text) > MAX_TEXT_BYTES)
			fprintf(stderr, "; the limit is %u bytes", MAX_TEXT_BYTES);
		else if (result == FIT_AMBIGUOUS_COMMA)
			fputs("; it is not rounded, as its comma may separate thousands", stderr);
		else if (!writer->step_ms)
			fputs("; try --scroll", stderr);
		fputc('\n', stderr);
	}

	writer->shows_dashes = result != FIT_OK;
	writer->ever_showed_dashes |= writer->shows_dashes;
}

static void forget_display(struct writer *writer)
{
	fitting_free(&writer->fitting);
	target_forget(&writer->target);
}

/* Say if the display has gone or come back, and set the time of the next step or retry. */
static void finish_write(struct writer *writer, int error)
{
	const char *name = writer->target.display.name;

	if (error && !writer->lost)
		warnx("cannot write to %s: %s%s", name, strerror(-error),
		      writer->input.ended ? "" : "; waiting for it to come back");
	if (!error && writer->lost)
		warnx("%s is back", name);

	writer->lost = error;
	writer->wake_ms = now_ms() + (error ? RETRY_MS : writer->step_ms);
	if (error)
		forget_display(writer);
}

static int write_lines(const struct writer *writer)
{
	char *text __free(kfree) = fitting_join(&writer->fitting);

	return target_write(&writer->target, text);
}

/* Write the lines, and report @result if the write works. Return 0 or -errno. */
static int write_and_report(struct writer *writer, enum fit_result result)
{
	int ret = write_lines(writer);

	/* The driver can still refuse the text, if linedisp's map_seg7 has changed the glyphs. */
	if (ret == -EOVERFLOW) {
		fitting_set_dashes(&writer->fitting);
		result = FIT_TOO_LONG;
		ret = write_lines(writer);
	}
	if (!ret)
		report_fit(writer, result);

	return ret;
}

/* Fit the newest text, and show it. Return 0 or -errno. */
static int show_text(struct writer *writer)
{
	const struct description *description = &writer->target.description;
	const bool all_lines = writer->line < 0;
	int ret;

	ret = target_prepare(&writer->target);
	if (ret)
		return ret;
	if (!pcflcd_has_position(&description->glass, 0, max(writer->line, 0)))
		return -ENODEV;

	fitting_free(&writer->fitting);
	fitting_init(&writer->fitting, description, all_lines ? 0 : writer->line,
		     all_lines ? description->glass.n_lines : 1, writer->step_ms);
	if (strlen(writer->text) <= MAX_TEXT_BYTES)
		return write_and_report(writer, fitting_set_text(&writer->fitting, writer->text));

	fitting_set_dashes(&writer->fitting);
	return write_and_report(writer, FIT_TOO_LONG);
}

/* Show the next step of the lines that scroll. Return 0 or -errno. */
static int show_step(struct writer *writer)
{
	const int ret = target_prepare(&writer->target);

	if (ret)
		return ret;

	fitting_scroll(&writer->fitting, !writer->input.ended);

	return write_and_report(writer, FIT_OK);
}

static void take_text(struct writer *writer, const char *text)
{
	if (fitting_scrolls(&writer->fitting) && !strcmp(text, writer->text))
		return;

	free(writer->text);
	writer->text = xstrdup(text);
	finish_write(writer, show_text(writer));
}

static void take_input(struct writer *writer)
{
	const char *line;

	input_read(&writer->input);
	while ((line = input_next_line(&writer->input)))
		take_text(writer, line);
}

/* After a new probe the display is blank, and may have other glass, so fit the text again. */
static void take_uevent(struct writer *writer, int uevents)
{
	if (!uevent_concerns(uevents, &writer->target))
		return;

	forget_display(writer);
	if (writer->text)
		finish_write(writer, show_text(writer));
}

/* Hold back the signals that end the program. Return a descriptor from which to read them. */
static int catch_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGTERM };
	struct sigaction action;
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, numbers[i]);

	fd = signalfd(-1, &signals, 0);
	if (fd >= 0)
		sigprocmask(SIG_BLOCK, &signals, NULL);

	return fd;
}

/* Blank the lines that scroll, or "123456" could stay as "2345". Then let the signal act. */
static void take_signal(struct writer *writer)
{
	sigset_t none;

	if (fitting_scrolls(&writer->fitting)) {
		fitting_clear_scrolling(&writer->fitting);
		write_lines(writer);
	}

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
}

/* Run until the input has ended and nothing scrolls. With nothing to do, sleep with no timeout. */
static void serve(struct writer *writer, int signals)
{
	enum { SIGNALS, UEVENTS, INPUT };
	struct pollfd fds[] = {
		[SIGNALS] = { signals, POLLIN },
		[UEVENTS] = { uevents_open(), POLLIN },
		[INPUT] = { STDIN_FILENO, POLLIN },
	};

	while (!writer->input.ended || fitting_scrolls(&writer->fitting)) {
		const bool has_timer = writer->lost || fitting_scrolls(&writer->fitting);
		const s64 wait_ms = writer->wake_ms - now_ms();

		if (has_timer && wait_ms <= 0) {
			finish_write(writer, writer->lost ? show_text(writer) : show_step(writer));
			continue;
		}

		/* poll() skips a negative descriptor. */
		if (writer->input.ended)
			fds[INPUT].fd = -1;
		if (poll(fds, ARRAY_SIZE(fds), has_timer ? wait_ms : -1) < 0)
			err(EXIT_FAILURE, "cannot wait for input");

		if (fds[SIGNALS].revents)
			take_signal(writer);
		if (fds[UEVENTS].revents)
			take_uevent(writer, fds[UEVENTS].fd);
		if (fds[INPUT].revents)
			take_input(writer);
	}
}

static void parse_options(struct writer *writer, const struct arguments *args)
{
	unsigned int line;

	if (args->lines && !parse_number(args->lines, &line))
		errx(EXIT_USAGE, "a line is a number from 0, not \"%s\"", args->lines);
	writer->line = args->lines ? line : -1;

	writer->step_ms = args->scroll ? DEFAULT_STEP_MS : 0;
	if (args->step_ms && (!parse_number(args->step_ms, &writer->step_ms) ||
			      writer->step_ms < MIN_STEP_MS || writer->step_ms > MAX_STEP_MS))
		errx(EXIT_USAGE, "a step must take %u to %u ms, not \"%s\"", MIN_STEP_MS,
		     MAX_STEP_MS, args->step_ms);
}

static int write_text(const struct arguments *args)
{
	struct writer writer = {};
	int signals;

	parse_options(&writer, args);
	if (!args->operands[0] && fcntl(STDIN_FILENO, F_GETFD) < 0)
		errx(EXIT_USAGE, "give a text, as standard input is closed");
	target_select(&writer.target, args->display, writer.line);
	signals = args->scroll ? catch_signals() : -1;

	/* TEXT is like the last line of an input that has ended. */
	if (args->operands[0]) {
		writer.input.ended = true;
		take_text(&writer, args->operands[0]);
	}
	serve(&writer, signals);

	forget_display(&writer);
	free(writer.text);
	return writer.lost || writer.ever_showed_dashes ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command write_command = {
	.name = "write",
	.synopsis = " [-d DISPLAY] [--line N] [--scroll[=MS]] [TEXT]",
	.summary = "Show text, made to fit: rounded, wrapped or scrolling",
	.help = "Shows TEXT, or else each line of standard input in turn. A number that is too\n"
		"long is rounded, and a sentence is wrapped. What still does not fit shows as\n"
		"dashes, and the exit status is then 1. For example:\n"
		"  pcflcd write 21.549999°C\n"
		"  sensor | pcflcd write --line 1\n\n"
		"  -d, --display DISPLAY  write to this display, such as 1-0038\n"
		"  -l, --line N           write only to this line, counting from 0\n"
		"  -r, --scroll[=MS]      scroll a long line, by a step each 400 ms or each MS\n",
	.options = "dlr",
	.max_operands = 1,
	.run = write_text,
};
