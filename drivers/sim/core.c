// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a simulator.
 */
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "sim.h"

int pcflcd_sim_describe(struct pcflcd_sim *sim, const char *description)
{
	struct sim_board *board = sim_board_parse(description);

	if (IS_ERR(board))
		return PTR_ERR(board);

	scoped_guard(mutex, &sim->lock) {
		swap(sim->board, board);
		sim_adapter_declare(sim);
		/* A rail that a driver holds stays on. */
		sim->rails &= sim->provided_rails;
		sim->fault.kind = SIM_FAULT_NONE;
		prandom_seed_state(&sim->noise, sim->board->options.seed);
		sim_reset_chips(sim);
		sim_zero_counters(sim);
	}

	sim_board_free(board);
	return 0;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_describe);

struct pcflcd_sim *sim_alloc(const char *description)
{
	struct pcflcd_sim *sim = kvzalloc(sizeof(*sim), GFP_KERNEL);
	int ret;

	if (!sim)
		return ERR_PTR(-ENOMEM);

	mutex_init(&sim->lock);
	sim_adapter_init(sim);
	sim_wire_set_frequency(sim, I2C_MAX_STANDARD_MODE_FREQ);

	ret = pcflcd_sim_describe(sim, description);
	if (ret) {
		sim_free(sim);
		return ERR_PTR(ret);
	}

	return sim;
}

void sim_free(struct pcflcd_sim *sim)
{
	sim_board_free(sim->board);
	mutex_destroy(&sim->lock);
	kvfree(sim);
}

int sim_publish(struct pcflcd_sim *sim)
{
	int ret = i2c_add_adapter(&sim->adapter);

	if (ret)
		return ret;

	sim_debugfs_add(sim);
	return 0;
}

void sim_withdraw(struct pcflcd_sim *sim)
{
	/* First, while the bus number that names it is still ours */
	debugfs_remove_recursive(sim->debugfs);
	i2c_del_adapter(&sim->adapter);
}

struct pcflcd_sim *pcflcd_sim_create(const char *description)
{
	struct pcflcd_sim *sim = sim_alloc(description);
	int ret;

	if (IS_ERR(sim))
		return sim;

	ret = sim_publish(sim);
	if (ret) {
		sim_free(sim);
		return ERR_PTR(ret);
	}

	return sim;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_create);

void pcflcd_sim_destroy(struct pcflcd_sim *sim)
{
	sim_withdraw(sim);
	sim_free(sim);
}
EXPORT_SYMBOL_GPL(pcflcd_sim_destroy);

struct i2c_adapter *pcflcd_sim_adapter(struct pcflcd_sim *sim)
{
	return &sim->adapter;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_adapter);
