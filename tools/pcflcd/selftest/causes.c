// SPDX-License-Identifier: GPL-2.0
/*
 * Find what a wrong picture points to. The further questions that this takes make sense even
 * if the description has nothing to do with the glass.
 */
#include "picture.h"
#include "selftest.h"

static const struct suspect forgets = {
	CAUSE_ASSUMPTION,
	"The driver expects the chips to remember, from one transfer to the next, where\n"
	"data goes. These chips got the picture only when it was sent whole."
};

static const struct suspect lost_bytes = {
	CAUSE_WIRING,
	"Bytes get lost on the bus. Check the pull-up resistors, the speed of the bus\n"
	"and the length of the wires."
};

static const struct suspect no_answer = {
	CAUSE_WIRING,
	"The chips answered at the probe, but do not now. Check the supply, SDA, SCL\n"
	"and their pull-up resistors."
};

static const struct suspect refused_data = {
	CAUSE_ASSUMPTION,
	"The chips take a whole picture, but refuse a change that the driver expects\n"
	"them to take."
};

static const struct suspect no_supply = {
	CAUSE_WIRING,
	"The chips answer, but do not drive the glass. Check the LCD supply (VLCD) and\n"
	"the chips' clock. Also check that no program has blanked the glass, through\n"
	"/dev/lcd or the framebuffer."
};

static const struct suspect other_commands = {
	CAUSE_OTHER_CHIP,
	"A chip of another family acknowledges these commands, but does not obey them."
};

static const struct suspect bad_contact = {
	CAUSE_WIRING,
	"Some parts of the glass never light. Check its pins or its rubber strips."
};

static const struct suspect rate_differs = {
	CAUSE_MUX_RATE,
	"Some parts of the glass are not driven. It may have another number of\n"
	"backplanes than the description says."
};

static const struct suspect rate_too_low = {
	CAUSE_MUX_RATE,
	"The glass has more backplanes than the description says."
};

static const struct suspect rate_too_high = {
	CAUSE_MUX_RATE,
	"The glass has fewer backplanes than the description says."
};

static const struct suspect more_outputs = {
	CAUSE_OTHER_CHIP,
	"The glass is on outputs that the driver does not write. The chip has more\n"
	"outputs than the description says, or the board has more chips."
};

static const struct suspect misplaced_data = {
	CAUSE_ASSUMPTION,
	"Data does not arrive where the driver sends it. The driver expects data to run\n"
	"on from chip to chip, the chips to remember their registers, and the adapter\n"
	"to wait for a slow chip."
};

static const struct suspect too_strong = {
	CAUSE_WIRING,
	"If unlit parts show all over the glass, VLCD or the bias does not suit it."
};

static const struct suspect other_blink_codes = {
	CAUSE_OTHER_CHIP,
	"A chip of another family has other codes for the blink rates."
};

static const struct suspect slow_clock = {
	CAUSE_WIRING,
	"The chips derive the blink rate from their clock. Check the oscillator, and\n"
	"whether it suits power-saving mode."
};

static void add(struct suspects *suspects, const struct suspect *suspect)
{
	if (suspects->count < ARRAY_SIZE(suspects->list))
		suspects->list[suspects->count++] = suspect;
}

/* Say what the glass now has, and ask about that. */
static bool follow_up(struct selftest *test, const char *news, const char *question)
{
	if (!test->error)
		puts(news);

	return ask(test, question);
}

/* Return true if a chip with more outputs would take the same bytes at the same address. */
static bool larger_chip_fits(const struct selftest *test)
{
	const struct pcflcd_variant *own = test->cascade->variant;

	for (const struct chip *chip = all_chips; chip; chip = chip->next)
		if (chip->variant->outputs > own->outputs &&
		    chip->variant->family->header == own->family->header &&
		    variant_can_be_at(chip->variant, test->display.address))
			return true;

	return false;
}

static bool higher_rate_exists(const struct selftest *test)
{
	return family_lowest_mux(test->cascade->variant->family, test->glass->mux + 1);
}

/*
 * A PCF8576 repeats its signals on the backplane pins that its mux rate does not use. A rate that
 * is too low then lights too much, whereas on other chips it leaves parts of the glass dark.
 */
static bool repeats_backplanes(const struct selftest *test)
{
	return family_id(test->cascade->variant->family) == FAMILY_PCF8576;
}

/* Return true, with the suspects, if the picture comes right when it is sent whole. */
static bool refresh_helps(struct selftest *test, const struct series *series,
			  struct suspects *suspects)
{
	refresh(test);
	if (!follow_up(test, "The driver has sent the whole picture again.", series->question))
		return false;

	add(suspects, &forgets);
	add(suspects, &lost_bytes);
	return true;
}

/* The glass can be neither filled nor cleared. */
static void suspect_wrong_data(const struct selftest *test, struct suspects *suspects)
{
	add(suspects, larger_chip_fits(test) ? &more_outputs : &misplaced_data);
	add(suspects, larger_chip_fits(test) ? &misplaced_data : &more_outputs);
}

/* Nothing lights. Reading the RAM back tells whether the description names the right chip. */
static void suspect_dark_glass(struct selftest *test, struct suspects *suspects)
{
	enum read_back result;

	set(test, "display", "on");
	show_sample(test);
	result = read_back(test);

	if (result == READ_BACK_WRONG)
		add(suspects, &other_commands);
	add(suspects, &no_supply);
	if (result == READ_BACK_IMPOSSIBLE && other_family_fits(&test->display))
		add(suspects, &other_commands);
}

void investigate_all_on(struct selftest *test, const struct series *series,
			struct suspects *suspects)
{
	if (refresh_helps(test, series, suspects))
		return;

	if (!ask(test, "Is anything lit?")) {
		suspect_dark_glass(test, suspects);
		return;
	}

	show_all_off(test, 0);
	if (!follow_up(test, "Now everything should be off.", QUESTION_BLANK)) {
		suspect_wrong_data(test, suspects);
		return;
	}

	/* In mixed mode, a rate that is too high takes pins from the columns. */
	if ((higher_rate_exists(test) && !repeats_backplanes(test)) ||
	    test->cascade->variant->mixed_mode)
		add(suspects, &rate_differs);
	add(suspects, &bad_contact);
	add(suspects, &more_outputs);
}

void investigate_all_off(struct selftest *test, const struct series *series,
			 struct suspects *suspects)
{
	if (refresh_helps(test, series, suspects))
		return;

	suspect_wrong_data(test, suspects);
	add(suspects, &too_strong);
}

/*
 * Light the elements from @first to below @end, @step apart. Leave icons out, because a step of
 * a bar would light the steps before it too.
 */
static void light_without_icons(struct selftest *test, unsigned int first, unsigned int end,
				unsigned int step)
{
	const struct pcflcd_glass *glass = test->glass;

	for (unsigned int i = 0; i < glass->n_elements; i++)
		test->lit[i] = i >= first && i < end && (i - first) % step == 0;
	for (unsigned int i = 0; i < glass->n_icons; i++)
		for (unsigned int j = 0; j < glass->icons[i].n_elements; j++)
			test->lit[glass->icons[i].elements[j]] = false;
	light(test);
}

/* Return true if the description has parts on the last backplane, but the glass has none. */
static bool last_backplane_is_missing(struct selftest *test)
{
	const struct pcflcd_glass *glass = test->glass;

	bool *meant __free(kfree) = NULL;
	bool described = false;

	light_without_icons(test, glass->mux - 1, glass->n_elements, glass->mux);
	meant = picture_read(&test->display, glass, false);
	for (unsigned int i = 0; i < glass->n_elements; i++)
		described |= meant[i] && test_bit(i, glass->used);
	if (!described || glass->mux == family_lowest_mux(test->cascade->variant->family, 1))
		return false;

	return !follow_up(test, "Now only the last backplane is on.", "Is anything lit?");
}

/* Return true if one output lights more things than the mux rate allows. */
static bool output_lights_too_much(struct selftest *test)
{
	const struct pcflcd_glass *glass = test->glass;
	const unsigned int mux = glass->mux;
	const struct pcflcd_digit *digit;
	unsigned int first, x = 0;
	char question[80];

	/* One element of a partial digit may form two segments. */
	do {
		digit = pcflcd_digit_at(glass, x++, 0);
	} while (digit && digit->partial);
	if (!digit || !repeats_backplanes(test) || !higher_rate_exists(test))
		return false;

	first = digit->segments[SEG_G1] / mux * mux;
	light_without_icons(test, first, first + mux, 1);
	snprintf(question, sizeof(question), "Are %u or more things lit?", mux + 1);
	return follow_up(test, "Now only one output is on. A colon counts as one thing.",
			 question);
}

/*
 * Data that goes to the wrong place looks just like a wrong description. Reading the RAM back
 * tells the two apart. Failing that, suspect the data if it could have gone to another chip.
 */
void investigate_part(struct selftest *test, const struct series *series,
		      struct suspects *suspects)
{
	enum read_back result;

	if (refresh_helps(test, series, suspects))
		return;

	result = read_back(test);
	if (result == READ_BACK_WRONG)
		add(suspects, &misplaced_data);
	else if (last_backplane_is_missing(test))
		add(suspects, &rate_too_high);
	else if (output_lights_too_much(test))
		add(suspects, &rate_too_low);

	add(suspects, &series->suspect);
	if (result == READ_BACK_IMPOSSIBLE && test->cascade->n_chips > 1)
		add(suspects, &misplaced_data);
}

void investigate_blinker(struct selftest *test, const struct series *series,
			 struct suspects *suspects)
{
	if (!ask(test, "Does the glass blink at any other rate?")) {
		add(suspects, &series->suspect);
		return;
	}

	if (other_family_fits(&test->display))
		add(suspects, &other_blink_codes);
	add(suspects, &slow_clock);
}

/* Replace @suspects after a failed write, and clear test->error. */
void investigate_error(struct selftest *test, struct suspects *suspects)
{
	test->error = 0;
	suspects->count = 0;

	if (display_refresh(&test->display)) {
		add(suspects, &no_answer);
		return;
	}

	add(suspects, &refused_data);
	add(suspects, &lost_bytes);
}
