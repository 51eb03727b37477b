// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a description such as "pcf8576@0x38:0-3 max-write=8" into a board.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/array_size.h>
#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/kstrtox.h>
#include <linux/limits.h>
#include <linux/printk.h>
#include <linux/slab.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "sim.h"

/* A word without a range takes no number. */
static const struct option_word {
	const char *name;
	size_t offset;
	u32 min;
	u32 max;
} option_words[] = {
	{ "max-write", offsetof(struct sim_options, max_write), 1, U16_MAX },
	{ "hidden-max-write", offsetof(struct sim_options, hidden_max_write), 1, U16_MAX },
	{ "nack-errno", offsetof(struct sim_options, nack_errno), 1, ERESTARTSYS - 1 },
	{ "clock", offsetof(struct sim_options, clock), 1, U32_MAX },
	{ "seed", offsetof(struct sim_options, seed), 0, U32_MAX },
	{ "pulled-down", offsetof(struct sim_options, pulled_down), 0, U8_MAX },
	{ "smbus", offsetof(struct sim_options, smbus) },
	{ "smbus-byte", offsetof(struct sim_options, smbus_byte) },
	{ "no-stretch", offsetof(struct sim_options, no_stretch) },
	{ "bad-stretch", offsetof(struct sim_options, bad_stretch) },
	{ "no-data-nack", offsetof(struct sim_options, no_data_nack) },
	{ "ignore-nak", offsetof(struct sim_options, ignore_nak) },
	{ "false-ignore-nak", offsetof(struct sim_options, false_ignore_nak) },
	{ "no-read", offsetof(struct sim_options, no_read) },
	{ "no-combined", offsetof(struct sim_options, no_combined) },
	{ "realtime", offsetof(struct sim_options, realtime) },
	{ "powered", offsetof(struct sim_options, powered) },
	{ "no-run-on", offsetof(struct sim_options, no_run_on) },
	{ "forgetful", offsetof(struct sim_options, forgetful) },
	{ "no-data-ack", offsetof(struct sim_options, no_data_ack) },
};

static int set_option(struct sim_options *options, const struct option_word *word,
		      const char *number)
{
	void *field = (void *)options + word->offset;
	u32 value;

	if (!word->max) {
		if (number) {
			pr_err("%s takes no number\n", word->name);
			return -EINVAL;
		}
		*(bool *)field = true;
		return 0;
	}

	if (!number || kstrtou32(number, 0, &value) || value < word->min || value > word->max) {
		pr_err("%s takes a number from %u to %u\n", word->name, word->min, word->max);
		return -EINVAL;
	}
	*(u32 *)field = value;
	return 0;
}

static int set_vlcd(struct sim_options *options, const char *word)
{
	int index = word ? match_string(sim_vlcd_words, SIM_VLCD_UNSET, word) : -EINVAL;

	if (index < 0) {
		pr_err("vlcd takes internal, resistor or vdd\n");
		return -EINVAL;
	}
	options->vlcd = index;
	return 0;
}

static int parse_option(struct sim_options *options, char *text)
{
	const char *name = strsep(&text, "=");

	if (!strcmp(name, "vlcd"))
		return set_vlcd(options, text);

	for (unsigned int i = 0; i < ARRAY_SIZE(option_words); i++)
		if (!strcmp(option_words[i].name, name))
			return set_option(options, &option_words[i], text);

	pr_err("\"%.32s\" is neither MODEL@ADDR:SUBS nor an adapter word\n", name);
	return -EINVAL;
}

static int add_chips(struct sim_board *board, const struct sim_model *model, u8 addr, u16 subs)
{
	struct sim_target *target = NULL;

	for (unsigned int i = 0; i < board->count; i++) {
		const struct sim_cascade *other = &board->targets[i]->cascade;

		if (other->addr != addr)
			continue;
		/* A PCF8578 in row mode leaves subaddress 0 to a PCF8579. */
		if ((other->present & subs) && other->model->drives_rows == model->drives_rows) {
			pr_err("two chips at %#x have subaddress %d\n", addr,
			       ffs(other->present & subs) - 1);
			return -EINVAL;
		}
		if (other->model == model)
			target = board->targets[i];
	}

	if (!target) {
		if (board->count == SIM_MAX_CASCADES)
			return -E2BIG;

		target = kzalloc(sizeof(*target), GFP_KERNEL);
		if (!target)
			return -ENOMEM;

		target->cascade.model = model;
		target->cascade.addr = addr;
		board->targets[board->count++] = target;
	}

	target->cascade.present |= subs;
	return 0;
}

static int parse_chips(struct sim_board *board, char *text)
{
	const char *name = strsep(&text, "@");
	const char *address = strsep(&text, ":");
	const struct sim_model *model = sim_find_model(name);
	DECLARE_BITMAP(subs, SIM_MAX_SUBS) = {};
	u8 addr;

	if (!model) {
		pr_err("there is no model \"%.32s\"\n", name);
		return -EINVAL;
	}
	if (kstrtou8(address, 0, &addr) || addr < model->first_addr || addr > model->last_addr) {
		pr_err("the address of a %s is from %#x to %#x, not \"%.32s\"\n", name,
		       model->first_addr, model->last_addr, address);
		return -EINVAL;
	}
	if (!text || bitmap_parselist(text, subs, model->subs) || !subs[0]) {
		pr_err("%s@%s needs a colon and a list of subaddresses from 0 to %u\n", name,
		       address, model->subs - 1);
		return -EINVAL;
	}

	return add_chips(board, model, addr, subs[0]);
}

static int parse_words(struct sim_board *board)
{
	char *copy __free(kfree) = kstrdup(board->description, GFP_KERNEL);
	char *rest = copy, *word;
	int ret = 0;

	if (!copy)
		return -ENOMEM;

	while ((word = strsep(&rest, " \t\n"))) {
		if (strchr(word, '@'))
			ret = parse_chips(board, word);
		else if (*word)
			ret = parse_option(&board->options, word);
		if (ret)
			return ret;
	}

	board->options.smbus |= board->options.smbus_byte;
	board->options.ignore_nak |= board->options.false_ignore_nak;
	if (board->options.smbus && board->options.ignore_nak) {
		pr_err("ignore-nak does not go with smbus or smbus-byte\n");
		return -EINVAL;
	}

	return 0;
}

void sim_board_free(struct sim_board *board)
{
	if (!board)
		return;

	for (unsigned int i = 0; i < board->count; i++)
		kfree(board->targets[i]);
	kfree(board->description);
	kfree(board);
}

struct sim_board *sim_board_parse(const char *description)
{
	struct sim_board *board = kzalloc(sizeof(*board), GFP_KERNEL);
	int ret = -ENOMEM;

	if (!board)
		return ERR_PTR(-ENOMEM);

	board->description = kstrdup(skip_spaces(description), GFP_KERNEL);
	if (board->description) {
		strim(board->description);
		ret = parse_words(board);
	}
	if (ret) {
		sim_board_free(board);
		return ERR_PTR(ret);
	}

	if (!board->options.nack_errno)
		board->options.nack_errno = EREMOTEIO;
	for (unsigned int i = 0; i < board->count; i++) {
		struct sim_cascade *cascade = &board->targets[i]->cascade;

		/* The seed picks the outcome, so that a driver can be tried with both. */
		cascade->unsure_run_on = !(board->options.seed & 1);
		cascade->seed = board->options.seed;
		cascade->pulled_down = board->options.pulled_down;
		cascade->vlcd = board->options.vlcd;
		cascade->stops_at_end = board->options.no_run_on;
		cascade->forgetful = board->options.forgetful;
	}

	return board;
}
