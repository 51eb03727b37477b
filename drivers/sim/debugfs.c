// SPDX-License-Identifier: GPL-2.0
/*
 * The files in /sys/kernel/debug/pcflcd-sim/i2c-N.
 */
#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/hex.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_WRITE	SZ_32K

/* @show runs under the simulator's lock, @store does not. */
struct sim_file {
	const char *name;
	void (*show)(struct seq_file *s, struct pcflcd_sim *sim);
	int (*store)(struct pcflcd_sim *sim, char *text);
};

typedef void show_chip_fn(struct seq_file *s, struct pcflcd_sim *sim,
			  const struct sim_cascade *cascade, unsigned int sub);

static struct dentry *root;

static void show_chips_at(struct seq_file *s, struct pcflcd_sim *sim, unsigned int addr,
			  unsigned int sub, bool drives_rows, show_chip_fn *show)
{
	for (unsigned int i = 0; i < sim->board->count && !seq_has_overflowed(s); i++) {
		const struct sim_cascade *cascade = &sim->board->targets[i]->cascade;

		if (cascade->addr != addr || !sim_has_chip(cascade, sub) ||
		    cascade->model->drives_rows != drives_rows)
			continue;

		seq_printf(s, "%s %#x %u", cascade->model->name, addr, sub);
		show(s, sim, cascade, sub);
		seq_putc(s, '\n');
	}
}

static void show_each_chip(struct seq_file *s, struct pcflcd_sim *sim, show_chip_fn *show)
{
	for (unsigned int addr = SIM_FIRST_ADDR; addr <= SIM_LAST_ADDR; addr++) {
		show_chips_at(s, sim, addr, 0, true, show);
		for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++)
			show_chips_at(s, sim, addr, sub, false, show);
	}
}

static void show_phase(struct seq_file *s, struct pcflcd_sim *sim,
		       const struct sim_cascade *cascade, unsigned int sub,
		       enum pcflcd_sim_phase phase)
{
	DECLARE_BITMAP(lit, PCFLCD_SIM_MAX_ELEMENTS);
	unsigned int mux = sim_draw(sim, cascade, sub, phase, lit);

	if (bitmap_empty(lit, PCFLCD_SIM_MAX_ELEMENTS))
		seq_printf(s, " %u -", mux);
	else
		seq_printf(s, " %u %*pbl", mux, PCFLCD_SIM_MAX_ELEMENTS, lit);
}

static void show_first_phase(struct seq_file *s, struct pcflcd_sim *sim,
			     const struct sim_cascade *cascade, unsigned int sub)
{
	show_phase(s, sim, cascade, sub, PCFLCD_SIM_FIRST_PHASE);
}

static void show_other_phase(struct seq_file *s, struct pcflcd_sim *sim,
			     const struct sim_cascade *cascade, unsigned int sub)
{
	show_phase(s, sim, cascade, sub, PCFLCD_SIM_OTHER_PHASE);
}

static void show_registers(struct seq_file *s, struct pcflcd_sim *sim,
			   const struct sim_cascade *cascade, unsigned int sub)
{
	char text[SIM_MAX_REGISTERS * 24];

	sim_format_state(cascade, sub, text, sizeof(text));
	seq_puts(s, text);
}

static void show_chip_ram(struct seq_file *s, struct pcflcd_sim *sim,
			  const struct sim_cascade *cascade, unsigned int sub)
{
	char hex[2 * SIM_MAX_RAM];
	char *end = bin2hex(hex, cascade->chips[sub].ram, cascade->model->ram_size);

	seq_putc(s, ' ');
	seq_write(s, hex, end - hex);
}

static void glass_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	show_each_chip(s, sim, show_first_phase);
}

static void glass_blink_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	show_each_chip(s, sim, show_other_phase);
}

static void ram_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	show_each_chip(s, sim, show_chip_ram);
}

static void state_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	show_each_chip(s, sim, show_registers);
	seq_printf(s, "bus vdd=%d vlcd=%d clock=%d backlight=%d\n",
		   sim_rail_is_on(sim, PCFLCD_SIM_VDD), sim_rail_is_on(sim, PCFLCD_SIM_VLCD),
		   sim_rail_is_on(sim, PCFLCD_SIM_CLOCK), sim->backlight);
}

static void chips_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	seq_printf(s, "%s\n", sim->board->description);
}

static int chips_store(struct pcflcd_sim *sim, char *text)
{
	return pcflcd_sim_describe(sim, text);
}

static void counters_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	const struct pcflcd_sim_counters *counters = &sim->counters;

	seq_printf(s, "transfers %lu\n", counters->transfers);
	seq_printf(s, "bytes %lu\n", counters->bytes);
	seq_printf(s, "nacks %lu\n", counters->nacks);
	seq_printf(s, "overruns %lu\n", counters->overruns);
	seq_printf(s, "errors %lu\n", counters->errors);
	seq_printf(s, "garbage %lu\n", counters->garbage);
	seq_printf(s, "stretches %lu\n", counters->stretches);
	seq_printf(s, "corrupted %lu\n", counters->corrupted);
	seq_printf(s, "longest %lu\n", counters->longest);
	seq_printf(s, "power_errors %lu\n", counters->power_errors);
	seq_printf(s, "faults %lu\n", counters->faults);
	seq_printf(s, "ignored %lu\n", counters->ignored);
}

static int counters_store(struct pcflcd_sim *sim, char *text)
{
	pcflcd_sim_zero_counters(sim);
	return 0;
}

static void log_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	char *buf;
	size_t size = seq_get_buf(s, &buf);

	/* A negative length asks for a larger buffer. */
	seq_commit(s, sim_log_format(&sim->log, buf, size));
}

static void error_show(struct seq_file *s, struct pcflcd_sim *sim)
{
	if (sim->error[0])
		seq_printf(s, "%s\n", sim->error);
}

static int send_store(struct pcflcd_sim *sim, char *text)
{
	int answer;

	/* A refused byte is a result, not a failure: the log has it. */
	return sim_wire_send(sim, text, &answer);
}

/* Takes the next word of @text, which is NULL after the last. */
static bool take_number(char **text, u32 *number)
{
	if (!*text)
		return false;

	*text = skip_spaces(*text);
	return !kstrtou32(strsep(text, " "), 0, number);
}

static int fault_store(struct pcflcd_sim *sim, char *text)
{
	const char *name = strsep(&text, " ");
	u32 n, seed;

	if (!strcmp(name, "none") && !text)
		pcflcd_sim_fault_none(sim);
	else if (!strcmp(name, "absent") && !text)
		pcflcd_sim_fault_absent(sim);
	else if (!strcmp(name, "reset") && !text)
		pcflcd_sim_fault_reset(sim);
	else if (!text)
		return sim_fault_switch(sim, name);
	else if (!strcmp(name, "byte") && take_number(&text, &n) && !text)
		pcflcd_sim_fault_byte(sim, n);
	else if (!strcmp(name, "random") && take_number(&text, &n) && n <= 1000 &&
		 take_number(&text, &seed) && !text)
		pcflcd_sim_fault_random(sim, n, seed);
	else
		return -EINVAL;

	return 0;
}

static const struct sim_file files[] = {
	{ "chips", chips_show, chips_store },
	{ "counters", counters_show, counters_store },
	{ "error", error_show },
	{ "fault", NULL, fault_store },
	{ "glass", glass_show },
	{ "glass_blink", glass_blink_show },
	{ "log", log_show },
	{ "ram", ram_show },
	{ "send", NULL, send_store },
	{ "state", state_show },
};

static_assert(ARRAY_SIZE(files) == SIM_DEBUGFS_FILES);

static int node_show(struct seq_file *s, void *unused)
{
	const struct sim_node *node = s->private;

	if (!node->file->show)
		return -EINVAL;

	guard(mutex)(&node->sim->lock);

	node->file->show(s, node->sim);
	return 0;
}

static ssize_t node_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	const struct sim_node *node = file_inode(file)->i_private;
	int ret;

	if (!node->file->store)
		return -EINVAL;
	if (count > MAX_WRITE)
		return -E2BIG;

	char *text __free(kfree) = memdup_user_nul(buf, count);

	if (IS_ERR(text))
		return PTR_ERR(text);

	ret = node->file->store(node->sim, strim(text));
	if (ret)
		return ret;

	return count;
}
DEFINE_SHOW_STORE_ATTRIBUTE(node);

void sim_debugfs_add(struct pcflcd_sim *sim)
{
	sim->debugfs = debugfs_create_dir(dev_name(&sim->adapter.dev), root);

	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		umode_t mode = (files[i].show ? 0444 : 0) | (files[i].store ? 0200 : 0);

		sim->nodes[i] = (struct sim_node) { sim, &files[i] };
		debugfs_create_file(files[i].name, mode, sim->debugfs, &sim->nodes[i], &node_fops);
	}
}

void sim_debugfs_init(void)
{
	root = debugfs_create_dir("pcflcd-sim", NULL);
}

void sim_debugfs_exit(void)
{
	debugfs_remove_recursive(root);
}
