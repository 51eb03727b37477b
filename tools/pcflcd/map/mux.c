// SPDX-License-Identifier: GPL-2.0
/*
 * Find the mux rate of a glass (--find-mux), and warn if the configured rate looks too
 * high.
 *
 * Trying each rate in turn is not safe. A board may tie together backplane pins that carry
 * the same signal at the board's own rate, and a higher rate would drive those pins against
 * each other. In static drive all four backplane pins carry the same signal, which is safe
 * on any board. One output then lights its elements on all backplanes at once, so the
 * number of things that it lights shows the number of backplanes. There are three steps:
 *
 * 1. Light one output, and ask the user to count what is lit (collect_counts()).
 *
 * 2. Repeat with other outputs until the result is reliable (have_enough_counts()).
 *
 * 3. Report the highest count that at least two outputs have reached (report_rate()).
 *
 * For example, the counts 4, 4 give 1:4 at once, as no rate is higher. The counts 3, 2, 3,
 * 3, 1, 3, 3, 3 give 1:3. An output need not use every backplane, so the low counts do not
 * matter.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "advice.h"
#include "lighting.h"
#include "mux.h"

/* The tool reports a mux rate of 1:3 or less only after this many outputs have lit something. */
#define MIN_LIT_OUTPUTS		8
/*
 * The user may count one element as two things. The tool therefore believes that the glass has
 * n backplanes only if this many outputs have each lit n things or more.
 */
#define MIN_AGREEING_OUTPUTS	2
/* Unconnected outputs tend to be adjacent, so jump this far after an output that lit nothing. */
#define STEP_AFTER_DARK_OUTPUT	7
#define MAX_STATIC_MUX		4
/* If the user reports that one output lights more things than this, assume a typing error. */
#define MAX_COUNT		(2 * MAX_STATIC_MUX)

struct output_counts {
	/* at_least[n] is the number of outputs for which the user saw n or more things lit. */
	unsigned int at_least[MAX_STATIC_MUX + 1];
	bool *asked;		/* one flag for each output */
	unsigned int outputs;	/* the number of outputs of the display */
};

/*
 * Return the largest n for which at least @min_outputs outputs have each lit n or more things
 * (segments, points or icons). Return 0 if too few outputs lit anything.
 */
static unsigned int highest_count(const struct output_counts *counts, unsigned int min_outputs)
{
	unsigned int count = MAX_STATIC_MUX;

	while (count && counts->at_least[count] < min_outputs)
		count--;

	return count;
}

static bool have_enough_counts(const struct output_counts *counts)
{
	const unsigned int rate = highest_count(counts, MIN_AGREEING_OUTPUTS);
	const unsigned int asked_outputs = counts->at_least[0];
	const unsigned int lit_outputs = counts->at_least[1];

	if (rate == MAX_STATIC_MUX || asked_outputs == counts->outputs)
		return true;

	/*
	 * One output lit more things than any other, which may be a miscount. Ask about twice
	 * the usual number of outputs, to see whether a second one lights as many.
	 */
	if (highest_count(counts, 1) > rate)
		return lit_outputs >= 2 * MIN_LIT_OUTPUTS;

	return lit_outputs >= MIN_LIT_OUTPUTS;
}

static enum dialogue_status ask_count(struct prompt *prompt, unsigned int output,
				      unsigned int *count)
{
	for (;;) {
		const char *line;

		printf("How many separate things does output %u light?", output);
		line = prompt_read(prompt);
		if (!line || !strcasecmp(line, "quit"))
			return STATUS_QUIT;

		*count = 0;
		if (!*line || !strcmp(line, "-") ||
		    (parse_number(line, count) && *count <= MAX_COUNT))
			return STATUS_CONTINUE;

		warnx("\"%.40s\": answer with a number up to %u, or with quit", line, MAX_COUNT);
		if (status_after_bad_reply(prompt) != STATUS_CONTINUE)
			return STATUS_FAILED;
	}
}

/*
 * Light one output after another, and ask the user how many things each one lights. Return
 * STATUS_CONTINUE once the replies are enough to tell the mux rate, STATUS_QUIT if the user
 * stops, or STATUS_FAILED if a script gives a bad reply.
 */
static enum dialogue_status collect_counts(struct output_counts *counts,
					   const struct lighting *lighting)
{
	enum dialogue_status status = STATUS_CONTINUE;
	unsigned int output = 0, count;
	struct prompt prompt;

	prompt_open(&prompt);
	if (prompt.interactive)
		puts("Count each segment, point and icon that is lit. A colon is one thing,\n"
		     "and so is an icon of several strokes. Press Enter if nothing is lit.\n");

	while (!have_enough_counts(counts)) {
		while (counts->asked[output])
			output = (output + 1) % counts->outputs;

		lighting_show_one(lighting, output);
		status = ask_count(&prompt, output, &count);
		if (status != STATUS_CONTINUE)
			break;

		counts->asked[output] = true;
		for (unsigned int i = 0; i <= umin(count, MAX_STATIC_MUX); i++)
			counts->at_least[i]++;
		output = (output + (count ? 1 : STEP_AFTER_DARK_OUTPUT)) % counts->outputs;
	}

	prompt_close(&prompt);
	return status;
}

/* Print the line that loads the new rate, with the parameters of the overlay pcf8576. */
static void print_overlay_line(const struct display *display, const struct description *description,
			       unsigned int mux)
{
	const struct pcflcd_cascade *cascade = &description->cascade;
	const struct fwnode_handle *node = description->client.dev.fwnode;
	const int listed = max(fwnode_property_count_u32(node, "nxp,subaddresses"), 0);
	char overlay[PATH_MAX];
	u32 subaddresses[2];

	fwnode_property_read_u32_array(node, "nxp,subaddresses", subaddresses, min(listed, 2));
	print_load_command(stdout, route_for_display(display), display->bus);
	printf("%s,mux=%u", chip_overlay(display->chip, overlay), mux);
	if (mux > 1)
		printf(",bias=%u", umin(mux, 3));

	if (display->address % 2)
		printf(",addr=%#x", display->address);
	if (cascade->n_addresses > 1)
		printf(",addr2=%#x", cascade->addresses[1]);
	if (cascade->n_chips > 1)
		printf(",cascade=%u", cascade->n_chips);
	if (listed > 1 || (listed && subaddresses[0]))
		printf(",subaddress=%u", subaddresses[0]);
	if (listed > 1)
		printf(",subaddress2=%u", subaddresses[1]);
	if (cascade->power_saving)
		fputs(",power_saving", stdout);
	if (cascade->always_pace)
		fputs(",avoid_stretch", stdout);
	putchar('\n');
}

/* Say how to give the display the rate @mux on this machine. */
void print_rate_change(const struct display *display, const struct description *description,
		       unsigned int mux)
{
	switch (route_for_display(display)) {
	case ROUTE_CONFIG_TXT:
		puts("Put this in config.txt, with any parameters for\n"
		     "the bus or the text that the line has now, and reboot:");
		print_overlay_line(display, description, mux);
		break;
	case ROUTE_DEVICE_TREE:
		puts("Put this in the display's node, and reboot:");
		printf("  nxp,mux-rate = <%u>;\n", mux);
		if (mux > 1)
			printf("  nxp,bias = <%u>;\n", umin(mux, 3));
		break;
	case ROUTE_ATTACH:
		puts("Run this, with any parameters for the text:");
		print_overlay_line(display, description, mux);
		break;
	}
}

static const char *bias_advice(unsigned int mux)
{
	if (mux == 1)
		return "Static drive has no bias.";
	if (mux == 2)
		return "Glass for 1:2 mostly has 1/2 bias. If unlit segments show, try bias=3.";

	return "Glass for this rate mostly has 1/3 bias. If it is too faint, try bias=2.";
}

static enum dialogue_status report_rate(const struct output_counts *counts,
					const struct display *display,
					const struct description *description)
{
	const unsigned int most = highest_count(counts, 1);
	const unsigned int mux = umax(highest_count(counts, MIN_AGREEING_OUTPUTS), 1);

	if (!most) {
		warnx("no output lit anything; check VLCD and the clock");
		return STATUS_FAILED;
	}

	printf("The glass has %u backplane%s. ", mux, str_plural(mux));
	print_rate_change(display, description, mux);
	puts(bias_advice(mux));
	if (most > mux)
		printf("One output lit more. If \"map\" leaves a part of the glass out, follow\n"
		       "the board's tracks from BP0 to BP3 before you try a higher rate.\n");

	return STATUS_DONE;
}

/*
 * Exit with advice unless the chip is of the PCF8576 family and runs in static drive (mux=1).
 * All its backplane pins then carry the same signal, so one output lights its elements on every
 * backplane of the glass, and the user can count them. The other families have no static drive,
 * or are not known to drive all their backplane pins in it.
 */
static void require_static_drive(const struct display *display,
				 const struct pcflcd_cascade *cascade)
{
	const struct pcflcd_family *family = cascade->variant->family;

	if (family->mux_rates == BIT_ULL(cascade->mux))
		errx(EXIT_FAILURE, "%s always runs at 1:%u", display->name, cascade->mux);
	if (!(family->mux_rates & BIT(1)))
		errx(EXIT_FAILURE, "%s has no static drive. Its mux rate is the number of %s",
		     display->name,
		     family->default_element ? "COM pins of the glass" : "rows on the glass");
	if (family_id(family) == FAMILY_PCF8577C)
		errx(EXIT_FAILURE, "%s: a PCF8577C does not drive BP2 in static drive. %s",
		     display->name, "Use mux=2 if its pin A2/BP2 goes to the glass, else mux=1");
	if (family_id(family) != FAMILY_PCF8576)
		errx(EXIT_FAILURE, "%s: static drive may not reach all backplanes on this chip. %s",
		     display->name, "Count the backplane pins that go to the glass");
	if (cascade->mux != 1)
		errx(EXIT_FAILURE, "%s runs at 1:%u; --find-mux needs mux=1 in its overlay line",
		     display->name, cascade->mux);
}

/* Run --find-mux. Return STATUS_DONE if a rate was found and printed. */
enum dialogue_status find_mux(const struct display *display, const struct description *description)
{
	const struct pcflcd_cascade *cascade = &description->cascade;
	struct output_counts counts = { .outputs = cascade->n_outputs };
	enum dialogue_status status;
	struct lighting lighting;

	require_static_drive(display, cascade);
	counts.asked = xcalloc(counts.outputs, sizeof(*counts.asked));

	lighting_open(&lighting, display, &description->glass);
	status = collect_counts(&counts, &lighting);
	lighting_show_one(&lighting, PCFLCD_NO_ELEMENT);
	lighting_close(&lighting);

	free(counts.asked);
	return status == STATUS_CONTINUE ? report_rate(&counts, display, description) : status;
}

/* Warn about each backplane on which every element that has an answer lights nothing. */
void warn_of_dark_backplanes(const struct answer_set *answers)
{
	const struct pcflcd_cascade *cascade = answers->cascade;
	const bool findable = family_id(cascade->variant->family) == FAMILY_PCF8576;
	unsigned int asked = 0, lit = 0;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		asked |= BIT(a->element % cascade->mux);
		if (a->kind != ANSWER_NOTHING)
			lit |= BIT(a->element % cascade->mux);
	}

	for (unsigned int i = 0; i < cascade->mux; i++)
		if (asked & ~lit & BIT(i))
			warnx("backplane %u lit nothing, so the mux rate may be too high%s", i,
			      findable ? "; see --find-mux" : "");
}
