/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's line-display as its attributes alone, without its faults. */

#ifndef _PCFLCD_LINEDISP_FAULTS_H
#define _PCFLCD_LINEDISP_FAULTS_H

#include <linux/device.h>
#include <linux/mutex_types.h>
#include <linux/types.h>

#include "line-display.h"

struct pcflcd_safe_linedisp;

enum pcflcd_linedisp_attr {
	PCFLCD_LINEDISP_MESSAGE,
	PCFLCD_LINEDISP_RATE,
	PCFLCD_LINEDISP_ATTRS
};

/**
 * struct pcflcd_safe_linedisp_ops - what the front end is told
 * @stored: an attribute has been written; has &pcflcd_safe_linedisp.lock, and may sleep
 * @release: nothing uses the structure any more
 */
struct pcflcd_safe_linedisp_ops {
	void (*stored)(struct pcflcd_safe_linedisp *safe, enum pcflcd_linedisp_attr which);
	void (*release)(struct pcflcd_safe_linedisp *safe);
};

/**
 * struct pcflcd_safe_linedisp - one linedisp device
 * @core: the kernel's part
 * @lock: protects its message and its rate
 * @ops: the front end's
 * @map_type: the kind of map that it offers
 * @banner_seen: the core has had its say
 * @attrs: take the place of @core_attrs
 * @core_attrs: the core's
 */
struct pcflcd_safe_linedisp {
	struct linedisp core;
	struct mutex lock;	/* the core's message and rate */
	const struct pcflcd_safe_linedisp_ops *ops;
	enum linedisp_map_type map_type;
	bool banner_seen;
	struct device_attribute attrs[PCFLCD_LINEDISP_ATTRS];
	struct attribute *core_attrs[PCFLCD_LINEDISP_ATTRS];
};

int pcflcd_safe_linedisp_register(struct pcflcd_safe_linedisp *safe, struct device *parent,
				  unsigned int length, enum linedisp_map_type map_type,
				  const struct pcflcd_safe_linedisp_ops *ops);
int pcflcd_safe_linedisp_start(struct pcflcd_safe_linedisp *safe);

#endif /* _PCFLCD_LINEDISP_FAULTS_H */
