/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A wrapper around the kernel's line-display core. It keeps the core's sysfs
 * attributes, adds locking, and leaves the drawing and scrolling to the front end.
 */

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
 * struct pcflcd_safe_linedisp_ops - callbacks into the front end
 * @stored: called after "message" or "scroll_step_ms" has been written, with
 *	    &pcflcd_safe_linedisp.lock held; may sleep
 * @release: called when the last reference to the device is gone, to free its memory
 */
struct pcflcd_safe_linedisp_ops {
	void (*stored)(struct pcflcd_safe_linedisp *safe, enum pcflcd_linedisp_attr which);
	void (*release)(struct pcflcd_safe_linedisp *safe);
};

/**
 * struct pcflcd_safe_linedisp - one linedisp device
 * @core: the structure that is registered with the line-display core
 * @lock: protects the message and the scroll rate in @core
 * @ops: callbacks into the front end
 * @map_type: whether the device has a 7-segment or a 14-segment character map
 * @banner_seen: line-display has set its boot message, so later messages are the user's
 * @attrs: our locking wrappers, which replace @core_attrs in sysfs
 * @core_attrs: line-display's own "message" and "scroll_step_ms" attributes
 */
struct pcflcd_safe_linedisp {
	struct linedisp core;
	struct mutex lock;	/* protects core.message and core.scroll_rate */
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
