// SPDX-License-Identifier: GPL-2.0
/*
 * The two wires: carries each byte to the chips, keeps the time, and counts.
 */
#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "sim.h"

/* 11.25 clock periods: at 125 kHz a PCF8576 just keeps up with a 100 kHz bus. */
#define STORE_NS_AT_1_HZ	11250000000ULL

/* One message, and the chips that acknowledged its address */
struct message {
	struct pcflcd_sim *sim;
	unsigned int count;
	struct sim_target *targets[SIM_MAX_CASCADES];
	bool repeated;
	bool ignore_nak;
	bool erred;	/* a mistake counts once, however many models hear it */
};

void sim_wire_set_frequency(struct pcflcd_sim *sim, u32 hz)
{
	sim->byte_ns = div_u64(9ULL * NSEC_PER_SEC, hz);
}

static void count_error(struct message *message, const struct sim_cascade *cascade,
			const char *what)
{
	struct pcflcd_sim *sim = message->sim;

	if (message->erred)
		return;

	message->erred = true;
	sim->counters.errors++;
	scnprintf(sim->error, sizeof(sim->error), "%s at %#x: %s", cascade->model->name,
		  cascade->addr, what);
}

static void collect_error(struct message *message, struct sim_cascade *cascade)
{
	if (cascade->error) {
		count_error(message, cascade, cascade->error);
		cascade->error = NULL;
	}
}

/* Judged after the last command, since no eye sees what lies between two. */
static void check_view(struct message *message, struct sim_cascade *cascade)
{
	const struct sim_family *family = cascade->model->family;
	struct pcflcd_sim *sim = message->sim;

	if (!cascade->view_changed)
		return;

	cascade->view_changed = false;
	sim->counters.garbage += family->check_view(cascade);
	collect_error(message, cascade);

	if (family->is_on(cascade) && !sim_has_clock(sim, cascade))
		sim_power_error(sim, "the display is on without a clock");
}

/* Lets a byte's time pass, and returns false if an injected fault takes it. */
static bool clock_byte(struct message *message)
{
	struct pcflcd_sim *sim = message->sim;

	message->erred = false;
	sim->counters.bytes++;
	sim->bus_time += sim->byte_ns;

	return sim->fault.kind == SIM_FAULT_NONE || !sim_fault_hits(sim);
}

/* For a byte that has just been clocked. A wait that is cut short counts once. */
static void check_quiet(struct pcflcd_sim *sim, struct sim_target *target)
{
	if (sim->bus_time - sim->byte_ns < target->quiet_until)
		sim_power_error(sim, "traffic within 1 ms of a software reset");

	target->quiet_until = 0;
}

static void find_targets(struct message *message, u16 addr, bool read)
{
	const struct sim_board *board = message->sim->board;

	for (unsigned int i = 0; i < board->count; i++) {
		struct sim_cascade *cascade = &board->targets[i]->cascade;
		const struct sim_family *family = cascade->model->family;

		if (cascade->addr != addr)
			continue;
		if (read && !(family->answers_read && family->answers_read(cascade)))
			continue;

		check_quiet(message->sim, board->targets[i]);
		cascade->repeated = message->repeated;
		cascade->in_data = read;
		message->targets[message->count++] = board->targets[i];
	}
}

/* Returns whether the adapter goes on after a byte that it sent. */
static bool goes_on(struct message *message, bool acknowledged)
{
	if (acknowledged)
		return true;

	message->sim->counters.ignored += message->ignore_nak;
	return message->ignore_nak;
}

static bool send_address(struct message *message, const struct i2c_msg *msg)
{
	struct pcflcd_sim *sim = message->sim;

	if (clock_byte(message)) {
		if (sim_rail_is_on(sim, PCFLCD_SIM_VDD))
			find_targets(message, msg->addr, msg->flags & I2C_M_RD);
		sim->counters.nacks += !message->count && !message->ignore_nak;
	}

	sim_log_byte(&sim->log, i2c_8bit_addr_from_msg(msg) | SIM_LOG_START |
				(message->count ? 0 : SIM_LOG_NACK));
	return goes_on(message, message->count);
}

/* Waits for a chip that is still storing, and returns the byte as it arrives. */
static u8 stretch(struct message *message, u8 byte)
{
	struct pcflcd_sim *sim = message->sim;
	u64 ready = 0;

	for (unsigned int i = 0; i < message->count; i++)
		if (message->targets[i]->cascade.in_data)
			ready = max(ready, message->targets[i]->busy_until);

	if (ready <= sim->bus_time)
		return byte;

	sim->bus_time = ready;
	sim->counters.stretches++;
	if (!sim->board->options.no_stretch && !sim->board->options.bad_stretch)
		return byte;

	/* Such a controller cuts the first clock pulse after the stretch short. */
	sim->counters.corrupted++;
	return byte ^ 0x80;
}

static unsigned int write_data(struct pcflcd_sim *sim, struct sim_target *target, u8 byte)
{
	struct sim_cascade *cascade = &target->cascade;
	const struct sim_model *model = cascade->model;
	unsigned int reply = model->family->write(cascade, byte);

	if ((reply & SIM_STORED) && model->power_saving) {
		u32 hz = sim_external_clock(sim);

		if (!hz)
			hz = model->family->slowest_clock(cascade);
		target->busy_until = sim->bus_time + div_u64(STORE_NS_AT_1_HZ, hz);
	}

	return reply;
}

static void write_command(struct pcflcd_sim *sim, struct sim_target *target, u8 byte)
{
	struct sim_cascade *cascade = &target->cascade;

	cascade->model->family->command(cascade, byte);

	if (cascade->fade_periods)
		sim_start_fading(sim, target);
	if (cascade->restarting)
		target->quiet_until = sim->bus_time + SIM_RESET_MS * NSEC_PER_MSEC;
	cascade->restarting = false;
}

static unsigned int deliver(struct message *message, u8 byte)
{
	unsigned int replies = 0, withheld = 0;

	for (unsigned int i = 0; i < message->count; i++) {
		struct sim_target *target = message->targets[i];
		struct sim_cascade *cascade = &target->cascade;

		check_quiet(message->sim, target);
		if (cascade->in_data) {
			unsigned int reply = write_data(message->sim, target, byte);

			if (reply & replies & SIM_ACK)
				count_error(message, cascade, "two chips are selected at once");
			replies |= reply;
			if (message->sim->board->options.no_data_ack)
				withheld = SIM_ACK;
		} else {
			write_command(message->sim, target, byte);
			if (cascade->in_data)
				check_view(message, cascade);
			replies |= SIM_ACK;
		}
		collect_error(message, cascade);
	}

	return replies & ~withheld;
}

static bool write_byte(struct message *message, u8 byte)
{
	struct pcflcd_sim *sim = message->sim;
	unsigned int replies = 0;

	if (clock_byte(message)) {
		byte = stretch(message, byte);
		replies = deliver(message, byte);
		if (!(replies & SIM_ACK)) {
			if (replies & SIM_OVERRUN)
				sim->counters.overruns++;
			else if (!message->ignore_nak)
				sim->counters.nacks++;
		}
	}

	sim_log_byte(&sim->log, byte | (replies & SIM_ACK ? 0 : SIM_LOG_NACK));
	return goes_on(message, replies & SIM_ACK);
}

static bool read_byte(struct message *message, u8 *byte)
{
	bool ok = clock_byte(message);

	/* SDA is high unless a chip pulls it down. */
	*byte = 0xff;
	for (unsigned int i = 0; ok && i < message->count; i++) {
		struct sim_cascade *cascade = &message->targets[i]->cascade;

		*byte &= cascade->model->family->read(cascade);
		collect_error(message, cascade);
	}

	sim_log_byte(&message->sim->log, *byte | (ok ? 0 : SIM_LOG_NACK));
	return ok;
}

static void end_message(struct message *message, bool early)
{
	message->erred = false;

	for (unsigned int i = 0; i < message->count; i++) {
		struct sim_cascade *cascade = &message->targets[i]->cascade;

		if (cascade->model->family->stop)
			cascade->model->family->stop(cascade, early);
		collect_error(message, cascade);
		check_view(message, cascade);
	}
}

static bool run_message(struct pcflcd_sim *sim, struct i2c_msg *msg, bool repeated)
{
	bool heedless = sim->board->options.no_data_nack;
	bool obeys_flag = !sim->board->options.false_ignore_nak;
	struct message message = {
		.sim = sim,
		.repeated = repeated,
		.ignore_nak = obeys_flag && (msg->flags & I2C_M_IGNORE_NAK),
	};
	bool ok = send_address(&message, msg);

	for (unsigned int i = 0; ok && i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			ok = read_byte(&message, &msg->buf[i]);
		else
			ok = write_byte(&message, msg->buf[i]) || heedless;
	}

	end_message(&message, !ok);
	return ok;
}

/* Every chip that has power sees a STOP, whoever was addressed. */
static void send_stop(struct pcflcd_sim *sim)
{
	if (!sim_rail_is_on(sim, PCFLCD_SIM_VDD))
		return;

	for (unsigned int i = 0; i < sim->board->count; i++) {
		struct sim_cascade *cascade = &sim->board->targets[i]->cascade;

		if (cascade->model->family->bus_stop)
			cascade->model->family->bus_stop(cascade);
	}
}

/* Sets @wire_ns to the time that the transfer takes on a real bus. */
static int run_transfer(struct pcflcd_sim *sim, struct i2c_msg *msgs, unsigned int count,
			u64 *wire_ns)
{
	unsigned long bytes_before = sim->counters.bytes;
	ktime_t start = ktime_get();
	bool ok = true;
	u64 bus_start;

	if (ktime_after(start, sim->idle_since))
		sim->bus_time += ktime_to_ns(ktime_sub(start, sim->idle_since));
	bus_start = sim->bus_time;

	if (sim->board->options.powered && ktime_before(start, sim->reset_done))
		sim_power_error(sim, "traffic within 1 ms of power-on");

	for (unsigned int i = 0; ok && i < count; i++)
		ok = run_message(sim, &msgs[i], i > 0);
	send_stop(sim);

	sim->counters.transfers++;
	sim->counters.longest = max(sim->counters.longest, sim->counters.bytes - bytes_before);

	/* Bus time must not fall behind real time, by which a driver paces. */
	*wire_ns = sim->bus_time - bus_start;
	sim->idle_since = ktime_add_ns(start, *wire_ns);
	if (!sim->board->options.realtime)
		sim->idle_since = min(sim->idle_since, ktime_get());

	return ok ? 0 : -(int)sim->board->options.nack_errno;
}

/* The caller holds the bus lock. */
int sim_wire_transfer(struct pcflcd_sim *sim, struct i2c_msg *msgs, unsigned int count)
{
	unsigned long wire_us;
	bool realtime;
	u64 wire_ns;
	int ret;

	mutex_lock(&sim->lock);
	ret = run_transfer(sim, msgs, count, &wire_ns);
	realtime = sim->board->options.realtime;
	mutex_unlock(&sim->lock);

	/* A long fsleep() counts jiffies, so it ends early after a late timer tick. */
	wire_us = DIV_ROUND_UP_ULL(wire_ns, NSEC_PER_USEC);
	if (realtime)
		usleep_range(wire_us, wire_us + wire_us / 4);

	return ret;
}

/* Returns whether @hex could be sent, and in @answer how that went. */
int sim_wire_send(struct pcflcd_sim *sim, const char *hex, int *answer)
{
	u8 *bytes __free(kfree) = kmalloc(strlen(hex) / 2 + 1, GFP_KERNEL);
	struct i2c_msg msg;
	size_t len = 0;

	if (!bytes)
		return -ENOMEM;

	for (hex = skip_spaces(hex); *hex; hex = skip_spaces(hex + 2))
		if (hex2bin(&bytes[len++], hex, 1) || (hex[2] && !isspace(hex[2])))
			return -EINVAL;
	if (!len || len > U16_MAX)
		return -EINVAL;

	msg = (struct i2c_msg) {
		.addr = bytes[0] >> 1,
		.flags = bytes[0] & 1 ? I2C_M_RD : 0,
		.len = len - 1,
		.buf = bytes + 1,
	};

	i2c_lock_bus(&sim->adapter, I2C_LOCK_SEGMENT);
	*answer = sim_wire_transfer(sim, &msg, 1);
	i2c_unlock_bus(&sim->adapter, I2C_LOCK_SEGMENT);

	return 0;
}

int pcflcd_sim_send(struct pcflcd_sim *sim, const char *hex)
{
	int answer, ret;

	ret = sim_wire_send(sim, hex, &answer);
	if (ret)
		return ret;

	return answer;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_send);
