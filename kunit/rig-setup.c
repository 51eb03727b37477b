// SPDX-License-Identifier: GPL-2.0
/* Puts chips on a simulated bus, and a described display on top of them. */

#include <linux/ctype.h>
#include <linux/i2c.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/seq_buf.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "pcflcd/core.h"
#include "rig.h"

#define CHIP(name, pins, address, subaddresses, addresses, vendor, ...) \
	{ #name, 0x##address, pins, subaddresses, addresses, #vendor },
#define TWIN(...)

static const struct rig_model models[] = {
#include "chips.h"
};

struct rig_model rig_model(const char *name, unsigned int mux)
{
	struct rig_model model = { };

	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			model = models[i];
	if (!strcmp(name, "pcf8577c") && mux == 2)
		model.subaddresses = 4;

	return model;
}
EXPORT_SYMBOL_GPL(rig_model);

void rig_stop(struct rig *rig)
{
	if (rig->client)
		i2c_unregister_device(rig->client);
	while (rig->n_nodes)
		software_node_unregister(&rig->nodes[--rig->n_nodes]);
	kfree(rig->source);
	rig->client = NULL;
	rig->source = NULL;
}
EXPORT_SYMBOL_GPL(rig_stop);

static void rig_free(void *data)
{
	struct rig *rig = data;

	rig_stop(rig);
	pcflcd_sim_destroy(rig->sim);
}

struct rig *rig_new(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);

	rig->test = test;
	rig->sim = pcflcd_sim_create("pcf8576@0x38:0");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->sim);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, rig_free, rig), 0);

	return rig;
}
EXPORT_SYMBOL_GPL(rig_new);

/* "name", "name=word" or "name=1,2,3" */
static struct property_entry rig_property(struct rig *rig, char *word, unsigned int *n_cells)
{
	char *name = strsep(&word, "="), *number;
	u32 *first = &rig->cells[*n_cells];
	unsigned int count = 0;

	if (!word)
		return PROPERTY_ENTRY_BOOL(name);
	if (isalpha(*word))
		return PROPERTY_ENTRY_STRING(name, word);

	while ((number = strsep(&word, ","))) {
		long long value;

		KUNIT_ASSERT_LT(rig->test, (*n_cells)++, RIG_MAX_CELLS);
		KUNIT_ASSERT_EQ(rig->test, kstrtoll(number, 0, &value), 0);
		first[count++] = value;
	}

	return PROPERTY_ENTRY_U32_ARRAY_LEN(name, first, count);
}

/* Words between spaces: properties, "name{" to start a child and "}" to end it. */
static void rig_describe(struct rig *rig, const char *description)
{
	unsigned int used[RIG_MAX_NODES] = { }, n_nodes = 1, n_cells = 0, at = 0;
	char *rest, *word;

	rig->source = kstrdup(description, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->source);
	memset(rig->properties, 0, sizeof(rig->properties));
	rig->nodes[0] = SOFTWARE_NODE("display", rig->properties[0], NULL);

	for (rest = rig->source; (word = strsep(&rest, " ")); ) {
		if (strchr(word, '{')) {
			KUNIT_ASSERT_LT(rig->test, n_nodes, RIG_MAX_NODES);
			rig->nodes[n_nodes] =
				SOFTWARE_NODE(strsep(&word, "{"), rig->properties[n_nodes],
					      &rig->nodes[at]);
			at = n_nodes++;
		} else if (*word == '}') {
			at = rig->nodes[at].parent - rig->nodes;
		} else if (*word) {
			KUNIT_ASSERT_LT(rig->test, used[at], RIG_MAX_PROPERTIES);
			rig->properties[at][used[at]++] = rig_property(rig, word, &n_cells);
		}
	}

	for (; rig->n_nodes < n_nodes; rig->n_nodes++)
		KUNIT_ASSERT_EQ(rig->test, software_node_register(&rig->nodes[rig->n_nodes]), 0);
}

/* Replaces the chips and the display. Returns whether the driver took it. */
bool rig_probe(struct rig *rig, const char *chips, const char *model, const char *description)
{
	struct i2c_board_info info = { .addr = rig_model(model, 0).address, .swnode = rig->nodes };
	struct i2c_client *client;
	struct pcflcd *lcd;

	rig_stop(rig);
	KUNIT_ASSERT_EQ_MSG(rig->test, pcflcd_sim_describe(rig->sim, chips), 0, "%s", chips);
	rig_describe(rig, description);
	kmsg_dump_rewind(&rig->log);
	rig->log.cur_seq = rig->log.next_seq;

	KUNIT_ASSERT_EQ(rig->test, request_module(I2C_MODULE_PREFIX "%s", model), 0);
	strscpy(info.type, model);
	client = i2c_new_client_device(pcflcd_sim_adapter(rig->sim), &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, client);
	rig->client = client;
	if (!client->dev.driver)
		return false;

	/* The flush that a probe leaves queued could catch the first picture half drawn. */
	lcd = dev_to_pcflcd(&client->dev);
	flush_delayed_work(&lcd->delayed_flush);

	return true;
}
EXPORT_SYMBOL_GPL(rig_probe);

/* The number of lines that the driver has logged since the last call, and the last of them. */
unsigned int rig_logged(struct rig *rig, char *last, size_t size)
{
	unsigned int count = 0;
	char line[256];
	size_t len;

	*last = '\0';
	while (kmsg_dump_get_line(&rig->log, false, line, sizeof(line) - 1, &len)) {
		line[len] = '\0';
		/* The second is the driver core's. */
		if (!strstr(line, dev_name(&rig->client->dev)) || strstr(line, "probe with driver"))
			continue;
		strscpy(last, line, size);
		count++;
	}

	return count;
}
EXPORT_SYMBOL_GPL(rig_logged);

/* Binds a cascade that is described rightly, with more words for the bus and the node. */
void rig_start(struct rig *rig, const struct rig_cascade *cascade, const char *adapter,
	       const char *description)
{
	struct rig_model model = rig_model(cascade->model, cascade->mux);
	bool mixed = !strcmp(model.name, "pcf8578"), second = false;
	struct seq_buf chips, node;
	char why[160];

	seq_buf_init(&chips, kunit_kzalloc(rig->test, SZ_1K, GFP_KERNEL), SZ_1K);
	seq_buf_init(&node, kunit_kzalloc(rig->test, SZ_1K, GFP_KERNEL), SZ_1K);
	KUNIT_ASSERT_TRUE(rig->test, chips.buffer && node.buffer);

	seq_buf_printf(&node, "nxp,mux-rate=%u nxp,subaddresses", cascade->mux);
	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		unsigned int slot = cascade->slots[i];

		seq_buf_printf(&chips, "%s@%#x:%u ", mixed && i ? "pcf8579" : model.name,
			       model.address + slot / model.subaddresses,
			       slot % model.subaddresses);
		seq_buf_printf(&node, "%c%u", i ? ',' : '=', slot);
		second |= slot >= model.subaddresses;
	}

	/* In row mode the PCF8578 only drives the rows. */
	if (!strcmp(model.name, "pcf8579"))
		seq_buf_printf(&chips, "pcf8578@%#x:0 ", model.address);
	if (second)
		seq_buf_printf(&node, " reg=%#x,%#x", model.address, model.address + 1);
	rig->first_pin = mixed ? cascade->mux : 0;
	if (!strcmp(model.vendor, "holtek")) {
		seq_buf_puts(&node, " holtek,vlcd=internal");
		rig->first_pin = cascade->mux - 4;
	}
	seq_buf_puts(&chips, adapter);
	seq_buf_printf(&node, " %s", description);

	rig->cascade = *cascade;
	rig->model = model;
	rig->n_outputs = cascade->n_chips * model.pins - rig->first_pin;
	rig->n_elements = rig->n_outputs * cascade->mux;

	if (!rig_probe(rig, seq_buf_str(&chips), model.name, seq_buf_str(&node))) {
		rig_logged(rig, why, sizeof(why));
		KUNIT_FAIL_AND_ABORT(rig->test, "%s on %s: %s", node.buffer, chips.buffer, why);
	}

	kunit_kfree(rig->test, chips.buffer);
	kunit_kfree(rig->test, node.buffer);
}
EXPORT_SYMBOL_GPL(rig_start);

MODULE_DESCRIPTION("Test rig for the pcflcd KUnit suites");
MODULE_LICENSE("GPL");
