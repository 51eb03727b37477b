// SPDX-License-Identifier: GPL-2.0
/*
 * The chips' external clock. It runs while it is prepared, since enabling a
 * clock must not sleep.
 */
#include <linux/cleanup.h>
#include <linux/clk-provider.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/property.h>

#include "sim.h"

struct sim_clock {
	struct clk_hw hw;
	struct pcflcd_sim *sim;
};

static struct pcflcd_sim *to_sim(struct clk_hw *hw)
{
	return container_of(hw, struct sim_clock, hw)->sim;
}

static int clock_prepare(struct clk_hw *hw)
{
	return pcflcd_sim_set_rail(to_sim(hw), PCFLCD_SIM_CLOCK, true);
}

static void clock_unprepare(struct clk_hw *hw)
{
	pcflcd_sim_set_rail(to_sim(hw), PCFLCD_SIM_CLOCK, false);
}

static unsigned long clock_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	struct pcflcd_sim *sim = to_sim(hw);

	guard(mutex)(&sim->lock);

	return sim->board->options.clock ? sim->board->options.clock : SIM_DEFAULT_CLOCK;
}

static const struct clk_ops clock_ops = {
	.prepare = clock_prepare,
	.unprepare = clock_unprepare,
	.recalc_rate = clock_recalc_rate,
};

int sim_provide_clock(struct pcflcd_sim *sim, struct device *dev)
{
	const struct clk_init_data init = {
		.name = dev_name(dev),
		.ops = &clock_ops,
		.flags = CLK_GET_RATE_NOCACHE,
	};
	struct sim_clock *clock;
	int ret;

	if (!device_property_present(dev, "#clock-cells"))
		return 0;

	clock = devm_kzalloc(dev, sizeof(*clock), GFP_KERNEL);
	if (!clock)
		return -ENOMEM;

	clock->sim = sim;
	clock->hw.init = &init;
	sim->provided_rails |= BIT(PCFLCD_SIM_CLOCK);

	ret = devm_clk_hw_register(dev, &clock->hw);
	if (ret)
		return ret;

	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &clock->hw);
}
