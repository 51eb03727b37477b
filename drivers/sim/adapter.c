// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C controller, with the limits that the adapter words give it.
 */
#include <linux/bug.h>
#include <linux/cleanup.h>
#include <linux/i2c.h>
#include <linux/irqflags.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/preempt.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "sim.h"

#define SMBUS_READS	(I2C_FUNC_SMBUS_READ_BYTE | SMBUS_COMBINED)
#define SMBUS_COMBINED	(I2C_FUNC_SMBUS_READ_BYTE_DATA | I2C_FUNC_SMBUS_READ_WORD_DATA | \
			 I2C_FUNC_SMBUS_READ_I2C_BLOCK)

/* I2C_FUNC_PROTOCOL_MANGLING promises these too, but they are not simulated. */
#define OTHER_MANGLING	(I2C_M_NO_RD_ACK | I2C_M_REV_DIR_ADDR | I2C_M_STOP)

static struct sim_options copy_options(struct pcflcd_sim *sim)
{
	guard(mutex)(&sim->lock);

	return sim->board->options;
}

/* A real controller sleeps until its transfer is over. */
static bool called_atomically(void)
{
	if (WARN(irqs_disabled() || preempt_count(), "I2C transfer from atomic context\n"))
		return true;

	might_sleep();
	return false;
}

static int transfer(struct pcflcd_sim *sim, const struct sim_options *options,
		    struct i2c_msg *msgs, unsigned int count)
{
	if (options->no_combined && count > 1)
		return -EOPNOTSUPP;

	for (unsigned int i = 0; i < count; i++) {
		const struct i2c_msg *msg = &msgs[i];

		if (msg->flags & (I2C_M_TEN | I2C_M_RECV_LEN))
			return -EOPNOTSUPP;
		if (options->ignore_nak && (msg->flags & OTHER_MANGLING))
			return -EOPNOTSUPP;
		if (msg->flags & I2C_M_RD) {
			if (options->no_read)
				return -EOPNOTSUPP;
			continue;
		}
		if (options->max_write && msg->len > options->max_write)
			return -EOPNOTSUPP;
		if (options->hidden_max_write && msg->len > options->hidden_max_write)
			return -EINVAL;
	}

	return sim_wire_transfer(sim, msgs, count);
}

/* An error, since a real controller may pass over the flag in silence. */
static int refuse_ignore_nak(struct pcflcd_sim *sim)
{
	guard(mutex)(&sim->lock);

	sim->counters.errors++;
	strscpy(sim->error, "I2C_M_IGNORE_NAK on an adapter that does not offer it");
	return -EOPNOTSUPP;
}

static int sim_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct pcflcd_sim *sim = i2c_get_adapdata(adapter);
	struct sim_options options;
	int ret;

	if (called_atomically())
		return -EIO;

	options = copy_options(sim);
	for (int i = 0; i < count; i++)
		if ((msgs[i].flags & I2C_M_IGNORE_NAK) && !options.ignore_nak)
			return refuse_ignore_nak(sim);
	if (options.smbus)
		return -EOPNOTSUPP;

	ret = transfer(sim, &options, msgs, count);
	if (ret)
		return ret;

	return count;
}

/* Returns the number of bytes after the command byte. */
static int smbus_length(const struct sim_options *options, int size,
			const union i2c_smbus_data *data)
{
	switch (size) {
	case I2C_SMBUS_BYTE_DATA:
		return 1;
	case I2C_SMBUS_WORD_DATA:
		return 2;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (options->smbus_byte)
			return -EOPNOTSUPP;
		return data->block[0] <= I2C_SMBUS_BLOCK_MAX ? data->block[0] : -EINVAL;
	default:
		return -EOPNOTSUPP;
	}
}

static int smbus_with_command(struct pcflcd_sim *sim, const struct sim_options *options,
			      u16 addr, bool read, u8 command, int size,
			      union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	u8 *payload = size == I2C_SMBUS_I2C_BLOCK_DATA ? &data->block[1] : &data->byte;
	int len = smbus_length(options, size, data);
	struct i2c_msg msgs[] = {
		{ .addr = addr, .len = read ? 1 : 1 + len, .buf = bytes },
		{ .addr = addr, .flags = I2C_M_RD, .len = len, .buf = payload },
	};
	int ret;

	if (len < 0)
		return len;

	if (read) {
		ret = transfer(sim, options, msgs, 2);
		if (ret)
			return ret;
		if (size == I2C_SMBUS_WORD_DATA)
			data->word = get_unaligned_le16(payload);
		return 0;
	}

	if (size == I2C_SMBUS_WORD_DATA)
		put_unaligned_le16(data->word, &bytes[1]);
	else
		memcpy(&bytes[1], payload, len);

	return transfer(sim, options, msgs, 1);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct pcflcd_sim *sim = i2c_get_adapdata(adapter);
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = { .addr = addr, .flags = read ? I2C_M_RD : 0 };
	struct sim_options options;

	if (called_atomically())
		return -EIO;

	/* On a plain I2C controller this makes the core emulate the call. */
	options = copy_options(sim);
	if (!options.smbus || (flags & (I2C_CLIENT_TEN | I2C_CLIENT_PEC)))
		return -EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE) {
		msg.len = 1;
		msg.buf = read ? &data->byte : &command;
	} else if (size != I2C_SMBUS_QUICK) {
		return smbus_with_command(sim, &options, addr, read, command, size, data);
	}

	return transfer(sim, &options, &msg, 1);
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	struct pcflcd_sim *sim = i2c_get_adapdata(adapter);

	return READ_ONCE(sim->functionality);
}

static const struct i2c_algorithm sim_algorithm = {
	.xfer = sim_xfer,
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_functionality,
};

static u32 functionality(const struct sim_options *options)
{
	u32 mask = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
		   I2C_FUNC_SMBUS_WORD_DATA;

	if (!options->smbus)
		mask |= I2C_FUNC_I2C;
	if (!options->smbus_byte)
		mask |= I2C_FUNC_SMBUS_I2C_BLOCK;
	if (options->ignore_nak)
		mask |= I2C_FUNC_PROTOCOL_MANGLING;
	if (options->no_read)
		mask &= ~SMBUS_READS;
	if (options->no_combined)
		mask &= ~SMBUS_COMBINED;

	return mask;
}

/* Tells drivers those of the board's limits that a controller would declare. */
void sim_adapter_declare(struct pcflcd_sim *sim)
{
	const struct sim_options *options = &sim->board->options;
	struct i2c_adapter_quirks *quirks = &sim->quirks;

	quirks->max_write_len = options->max_write;
	quirks->max_num_msgs = options->no_combined ? 1 : 0;
	quirks->flags = (options->no_stretch ? I2C_AQ_NO_CLK_STRETCH : 0) |
			(options->no_combined ? I2C_AQ_NO_REP_START : 0);

	/* Once there it stays: the I2C core tests the pointer and then follows it. */
	if (quirks->flags || quirks->max_write_len)
		sim->adapter.quirks = quirks;

	WRITE_ONCE(sim->functionality, functionality(options));
}

void sim_adapter_init(struct pcflcd_sim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;

	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_algorithm;
	strscpy(adapter->name, "pcflcd-sim");
	i2c_set_adapdata(adapter, sim);
}
