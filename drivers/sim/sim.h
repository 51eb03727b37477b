/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the simulator's files share.
 */
#ifndef PCFLCD_SIM_SIM_H
#define PCFLCD_SIM_SIM_H

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/prandom.h>
#include <linux/types.h>

#include "chip.h"
#include "pcflcd-sim.h"

/* Eight models at each of 0x38 and 0x39, and ten places besides */
#define SIM_MAX_CASCADES	26
/* Holds the largest frame three times. A power of two. */
#define SIM_LOG_BYTES		16384

/* In Hz: the slowest that keeps up with a 100 kHz bus */
#define SIM_DEFAULT_CLOCK	125000

/* What chips get after power-on, and some after a software reset */
#define SIM_RESET_MS		1

#define SIM_DEBUGFS_FILES	10

struct dentry;
struct sim_file;

/* The option words of a description; a number that was not given is 0. */
struct sim_options {
	u32 max_write;
	u32 hidden_max_write;
	u32 nack_errno;
	u32 clock;
	u32 seed;
	u32 pulled_down;
	enum sim_vlcd vlcd;
	bool smbus;
	bool smbus_byte;
	bool no_stretch;
	bool bad_stretch;
	bool no_data_nack;
	bool ignore_nak;
	bool false_ignore_nak;
	bool no_read;
	bool no_combined;
	bool realtime;
	bool powered;
	bool no_run_on;
	bool forgetful;
	bool no_data_ack;
};

struct sim_target {
	struct sim_cascade cascade;
	u64 busy_until;		/* bus time at which the last data byte is stored */
	u64 quiet_until;	/* bus time at which a software reset is over */
	ktime_t driven_until;	/* the end of the frame after a display off */
};

/* All that a description makes */
struct sim_board {
	struct sim_options options;
	char *description;
	unsigned int count;
	struct sim_target *targets[SIM_MAX_CASCADES];
};

enum sim_fault_kind {
	SIM_FAULT_NONE,
	SIM_FAULT_BYTE,
	SIM_FAULT_ABSENT,
	SIM_FAULT_RANDOM,
	SIM_FAULT_DEAD_RAIL,
	SIM_FAULT_STUCK_RAIL,
	SIM_FAULT_STUCK_BACKLIGHT,
};

struct sim_fault {
	enum sim_fault_kind kind;
	unsigned int bytes_left;
	unsigned int permille;
	struct rnd_state random;
	enum pcflcd_sim_rail rail;
};

struct sim_log {
	u16 entries[SIM_LOG_BYTES];
	unsigned int next;
	bool full;
};

#define SIM_LOG_START	BIT(8)
#define SIM_LOG_NACK	BIT(9)

/* One debugfs file of one simulator */
struct sim_node {
	struct pcflcd_sim *sim;
	const struct sim_file *file;
};

struct pcflcd_sim {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	struct dentry *debugfs;
	struct sim_node nodes[SIM_DEBUGFS_FILES];
	u64 byte_ns;			/* the wire time of a byte */
	unsigned long provided_rails;	/* those that the device tree offers to drivers */

	/* Protects all below. Nests inside the bus, regulator and clock locks. */
	struct mutex lock;
	struct sim_board *board;
	struct rnd_state noise;
	struct sim_fault fault;
	unsigned long rails;		/* those that are switched on */
	bool backlight;
	ktime_t reset_done;
	u64 bus_time;			/* in ns: wire time, and real time in between */
	ktime_t idle_since;
	struct pcflcd_sim_counters counters;
	char error[128];
	struct sim_log log;
};

/* adapter.c */
void sim_adapter_init(struct pcflcd_sim *sim);
void sim_adapter_declare(struct pcflcd_sim *sim);

/* core.c */
struct pcflcd_sim *sim_alloc(const char *description);
int sim_publish(struct pcflcd_sim *sim);
void sim_withdraw(struct pcflcd_sim *sim);
void sim_free(struct pcflcd_sim *sim);

/* debugfs.c */
void sim_debugfs_init(void);
void sim_debugfs_exit(void);
void sim_debugfs_add(struct pcflcd_sim *sim);

/* description.c */
struct sim_board *sim_board_parse(const char *description);
void sim_board_free(struct sim_board *board);

/* fault.c */
bool sim_fault_hits(struct pcflcd_sim *sim);
int sim_fault_switch(struct pcflcd_sim *sim, const char *name);

/* glass.c */
unsigned int sim_draw(struct pcflcd_sim *sim, const struct sim_cascade *cascade, unsigned int sub,
		      enum pcflcd_sim_phase phase, unsigned long *lit);
void sim_format_state(const struct sim_cascade *cascade, unsigned int sub, char *buf, size_t size);

/* power.c */
bool sim_rail_is_on(const struct pcflcd_sim *sim, enum pcflcd_sim_rail rail);
u32 sim_external_clock(const struct pcflcd_sim *sim);
bool sim_has_clock(const struct pcflcd_sim *sim, const struct sim_cascade *cascade);
void sim_start_fading(const struct pcflcd_sim *sim, struct sim_target *target);
void sim_reset_chips(struct pcflcd_sim *sim);
void sim_power_error(struct pcflcd_sim *sim, const char *what);

/* record.c */
void sim_zero_counters(struct pcflcd_sim *sim);
void sim_log_byte(struct sim_log *log, u16 entry);
ssize_t sim_log_format(const struct sim_log *log, char *buf, size_t size);

/* wire.c */
void sim_wire_set_frequency(struct pcflcd_sim *sim, u32 hz);
int sim_wire_transfer(struct pcflcd_sim *sim, struct i2c_msg *msgs, unsigned int count);
int sim_wire_send(struct pcflcd_sim *sim, const char *hex, int *answer);

/* Each is built only where the kernel has the subsystem. */
int sim_provide_backlight(struct pcflcd_sim *sim, struct device *dev);
int sim_provide_clock(struct pcflcd_sim *sim, struct device *dev);
int sim_provide_supplies(struct pcflcd_sim *sim, struct device *dev);

#endif
