// SPDX-License-Identifier: GPL-2.0
/* The kernel's own charlcd, for a kernel that was built without it. */

#include "cores/charlcd.c"
