// SPDX-License-Identifier: GPL-2.0
/* The facts according to the kernel's own headers, from its source tree. */

#include <auxdisplay/charlcd.h>
#include <auxdisplay/line-display.h>

#include "compat-facts.h"

const struct compat_fact *compat_real_fact(unsigned int index)
{
	return &compat_facts[index];
}
