/* SPDX-License-Identifier: GPL-2.0 */
/* Record the bytes of one full refresh with the kernel's I2C tracepoints. */
#ifndef PCFLCD_TRACE_H
#define PCFLCD_TRACE_H

#include "display.h"

const char *print_refresh(const struct display *display);

#endif
