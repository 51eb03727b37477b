// SPDX-License-Identifier: GPL-2.0
/* pcflcd selftest: show pictures, and ask a person whether the glass shows them. */
#include <err.h>
#include <signal.h>
#include <unistd.h>

#include "command.h"
#include "facts.h"
#include "selftest.h"
#include "snapshot.h"
#include "system.h"

/* The test can exit from anywhere, so put_back() has to find its state here. */
static struct selftest test;
static struct snapshot snapshot;
static bool probed_cautiously;
static unsigned int errors_at_start;

static const struct series *const stages[] = { part_series, behaviour_series };

static const struct requirement has_glass = {
	.met = lighting_possible,
	.unmet_message = "has no glass to test",
};

/* Probe the display again, in cautious mode or not. The module parameter is left off. */
static bool probe_again(bool cautious)
{
	const struct display *display = &test.display;
	const int log = kernel_log_open(SEEK_END);
	char parameters[PATH_MAX], driver[PATH_MAX], message[512];
	int ret;

	make_path(driver, "%s/bus/i2c/drivers/%s", sysfs_root(),
		  display->chip->driver->driver.name);
	try_write_attribute(driver, "unbind", display->name);
	try_write_number(parameters_folder(parameters), "cautious", cautious);
	ret = try_write_attribute(driver, "bind", display->name);
	try_write_number(parameters, "cautious", false);

	kernel_log_last(log, display->name, message, sizeof(message));
	if (ret)
		warnx("the probe of %s failed: %s", display->name,
		      *message ? message : strerror(-ret));

	return !ret;
}

static void put_back(void)
{
	if (test.has_result)
		record_save(&test.record, &test.display);
	if (probed_cautiously)
		probe_again(false);
	if (file_exists(test.display.dir, "driver"))
		snapshot_restore(&snapshot);
}

static void take_over_display(void)
{
	/* A periodic refresh would hide a fault. */
	set(&test, "refresh_ms", "0");
	set(&test, "bank", "0");
	lighting_open(&test.lighting, &test.display, test.glass);
}

/* Return true if picture @n of @series is right. */
static bool try_picture(const struct series *series, unsigned int n)
{
	set(&test, "blink", "0");
	set(&test, "bank", "0");
	series->show(&test, n);
	if (test.error)
		return false;

	draw(&test);
	return series->judge ? series->judge(&test) : ask(&test, series->question);
}

/* The driver repeats a transfer that fails, so a fault need not show on the glass. */
static unsigned int count_bus_errors(void)
{
	char counters[PATH_MAX];

	return attribute_number(counters_folder(counters, &test.display), "errors");
}

static void print_bus_errors(void)
{
	const unsigned int errors = count_bus_errors() - errors_at_start;

	if (!errors)
		return;

	printf("\n%u transfer%s failed during the test, and had to be repeated.\n", errors,
	       str_plural(errors));
	record_line(&test.record, "Transfers that failed: %u.", errors);
}

static bool has_assumption(const struct suspects *suspects)
{
	for (unsigned int i = 0; i < suspects->count; i++)
		if (suspects->list[i]->cause == CAUSE_ASSUMPTION)
			return true;

	return false;
}

static void print_suspects(const struct suspects *suspects)
{
	for (unsigned int i = 0; i < suspects->count; i++)
		print_suspect(&test, suspects->list[i], !i);
}

static void confirm_assumption(void)
{
	record_line(&test.record, "Cautious mode helps.");
	printf("\nCautious mode helps, so the cause is an assumption of the driver's. To keep the\n"
	       "mode on, add pcflcd.cautious=1 to the kernel's command line, reboot, and test\n"
	       "again. Please also send us what this prints:\n"
	       "    sudo pcflcd report -d %s\n", test.display.name);
}

static void rule_out_assumption(const struct suspects *suspects)
{
	record_line(&test.record, "Cautious mode does not help.");
	puts("\nCautious mode does not help.");

	for (unsigned int i = 0; i < suspects->count; i++) {
		if (suspects->list[i]->cause != CAUSE_ASSUMPTION) {
			print_suspect(&test, suspects->list[i], true);
			return;
		}
	}
}

static void offer_cautious(const struct series *series, unsigned int n,
			   const struct suspects *suspects)
{
	puts("\nIn cautious mode, the driver assumes as little as it can. To try that mode, the\n"
	     "test unbinds the driver and binds it again.");
	if (!ask(&test, "Try the same picture in cautious mode?"))
		return;

	lighting_close(&test.lighting);
	probed_cautiously = true;
	if (!probe_again(true))
		return;

	take_over_display();
	if (try_picture(series, n))
		confirm_assumption();
	else
		rule_out_assumption(suspects);
}

static void explain(const struct series *series, unsigned int n)
{
	struct suspects suspects = {};

	if (series->investigate && !test.error)
		series->investigate(&test, series, &suspects);
	else
		suspects = (struct suspects){ { &series->suspect }, 1 };
	if (test.error)
		investigate_error(&test, &suspects);

	print_bus_errors();
	print_suspects(&suspects);
	if (has_assumption(&suspects) && !geteuid() && !cautious_is_on())
		offer_cautious(series, n, &suspects);
}

static unsigned int count_pictures(const struct series *series)
{
	return series->not_if_cautious && cautious_is_on() ? 0 : series->count(&test);
}

static unsigned int count_all_pictures(void)
{
	unsigned int total = 0;

	for (size_t i = 0; i < ARRAY_SIZE(stages); i++)
		for (const struct series *series = stages[i]; series->name; series++)
			total += count_pictures(series);

	return total;
}

/* Return true if every picture is right. @number counts up to @total, through all series. */
static bool run_series(const struct series *series, unsigned int *number, unsigned int total)
{
	const unsigned int count = count_pictures(series);

	for (unsigned int n = 0; n < count; n++) {
		printf("\n[%u/%u] %s\n", ++*number, total, series->name);
		record_line(&test.record, "%u. %s", *number, series->name);

		if (!try_picture(series, n)) {
			explain(series, n);
			return false;
		}
	}

	return true;
}

/* Stop at the first wrong picture, because the later ones build on the earlier. */
static bool run_all_series(void)
{
	const unsigned int total = count_all_pictures();
	unsigned int number = 0;

	for (size_t i = 0; i < ARRAY_SIZE(stages); i++)
		for (const struct series *series = stages[i]; series->name; series++)
			if (!run_series(series, &number, total))
				return false;

	return true;
}

static void prepare(const char *name)
{
	char path[PATH_MAX];

	display_select_one(&test.display, name, &has_glass);
	if (access(make_path(path, "%s/display", test.display.dir), W_OK))
		err(EXIT_FAILURE, "cannot write to %s (see 'pcflcd list')", path);

	display_describe(&test.description, &test.display);
	test.glass = &test.description.glass;
	test.cascade = &test.description.cascade;
	test.cascade->variant->family->describe(test.cascade, &test.caps, &test.ram);
	test.lit = xcalloc(test.glass->n_elements, sizeof(*test.lit));

	prompt_open(&test.prompt);
	prompt_stop_on(SIGHUP);
	prompt_stop_on(SIGPIPE);
	prompt_stop_on(SIGTERM);
	atexit(put_back);
	snapshot_take(&snapshot, &test.display, test.glass);
	record_open(&test.record);
	record_line(&test.record, "Cautious mode is %s.", cautious_is_on() ? "on" : "off");
	errors_at_start = count_bus_errors();
	take_over_display();
}

static int selftest(const struct arguments *args)
{
	prepare(args->display);
	printf("This tests %s, a %s. Compare the glass with each drawing, and answer\n"
	       "y or n. Ignore faint shadows. Ctrl-C stops, and puts the display back.\n",
	       test.display.name, test.display.chip->name);
	if (!run_all_series())
		return EXIT_FAILURE;

	print_bus_errors();
	record_line(&test.record, "Passed.");
	printf("\nPassed: the glass showed every picture. Reports from real hardware are rare, so\n"
	       "please send us what this prints:\n"
	       "    sudo pcflcd report -d %s\n", test.display.name);

	return EXIT_SUCCESS;
}

const struct command selftest_command = {
	.name = "selftest",
	.synopsis = " [-d DISPLAY]",
	.summary = "Test a display with you watching, and say what is wrong",
	.help = "Shows a few pictures, draws each, and asks whether the glass shows the same.\n"
		"After a \"no\", it says what that points to, and which command comes next. At\n"
		"the end, and on Ctrl-C, it puts the display back as it was.\n\n"
		"  -d, --display DISPLAY  the display, such as 1-0038, if there are several\n",
	.options = "d",
	.run = selftest,
};
