// SPDX-License-Identifier: GPL-2.0
/*
 * The chips that can be put on the bus.
 */
#include <linux/array_size.h>
#include <linux/string.h>

#include "chip.h"

static const struct sim_model models[] = {
	/* name, family, first and last address, subaddresses, bytes of RAM */
	{ "pcf8576",  &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = true },
	{ "pcf8576c", &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = true },
	{ "pcf8566",  &sim_pcf8576_family,  0x3e, 0x3f,  8,  24, .power_saving = true },
	{ "pcf8576d", &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = false },
	{ "pcf85176", &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = false },
	{ "pca8576c", &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = true },
	{ "pca85176", &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = false },
	{ "bl55066",  &sim_pcf8576_family,  0x3e, 0x3f,  8,  24, .power_saving = true },
	{ "bl55077",  &sim_pcf8576_family,  0x38, 0x39,  8,  40, .power_saving = true,
	  .may_wrap = true },
	{ "pcf8562",  &sim_pcf8576_family,  0x38, 0x39,  8,  32, .no_run_on = true,
	  .may_wrap = true },
	{ "pcf85162", &sim_pcf8576_family,  0x38, 0x39,  8,  32, .no_run_on = true,
	  .may_wrap = true },
	{ "pcf85134", &sim_pcf85134_family, 0x38, 0x39,  8,  60, .no_run_on = true,
	  .may_wrap = true },
	{ "pcf8534a", &sim_pcf85134_family, 0x38, 0x39,  8,  60, .no_run_on = true,
	  .may_wrap = true },
	{ "pcf8577c", &sim_pcf8577c_family, 0x3a, 0x3a,  8,   8, .vdd_only = true },
	{ "pcf8578",  &sim_pcf8578_family,  0x3c, 0x3d,  1, 160, .drives_rows = true },
	{ "pcf8579",  &sim_pcf8578_family,  0x3c, 0x3d, 16, 160, .drives_rows = false },
	{ "bu9796",   &sim_bu9796_family,   0x3e, 0x3e,  1,  20, .no_run_on = false },
	{ "bu91796",  &sim_bu9796_family,   0x3e, 0x3e,  1,  20, .no_run_on = true },
	{ "bu9792",   &sim_bu9796_family,   0x3e, 0x3e,  1,  36, .no_run_on = true },
	{ "bu9797",   &sim_bu9796_family,   0x3e, 0x3e,  1,  36, .no_run_on = true },
	{ "bl55072a", &sim_bu9796_family,   0x3e, 0x3e,  1,  36, .no_run_on = true },
	{ "aip31620e", &sim_bu9796_family,  0x3e, 0x3e,  1,  36, .no_run_on = true },
	{ "gnv1792s", &sim_bu9796_family,   0x3e, 0x3e,  1,  36, .no_run_on = true },
	{ "pcf8551",  &sim_pcf8551_family,  0x38, 0x38,  1,  20, .outputs = 36 },
	{ "pca8551",  &sim_pcf8551_family,  0x38, 0x38,  1,  20, .outputs = 36 },
	{ "pca8561",  &sim_pcf8551_family,  0x38, 0x38,  1,  12, .outputs = 18 },
	{ "ht16c21",  &sim_ht16c21_family,  0x38, 0x38,  1,  16, .outputs = 20, .vdd_only = true },
	{ "vk2c21",   &sim_ht16c21_family,  0x38, 0x38,  1,  16, .outputs = 20, .vdd_only = true },
	{ "ht16c22",  &sim_ht16c21_family,  0x3f, 0x3f,  1,  22, .outputs = 44, .vdd_only = true,
	  .no_run_on = true },
	{ "pcf8574a", &sim_pcf8574a_family, 0x38, 0x3f,  1,   1, .vdd_only = true },
};

const char * const sim_vlcd_words[] = {
	[SIM_VLCD_INTERNAL] = "internal",
	[SIM_VLCD_RESISTOR] = "resistor",
	[SIM_VLCD_VDD] = "vdd",
	[SIM_VLCD_UNSET] = "unset",
};

const struct sim_model *sim_find_model(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];

	return NULL;
}
