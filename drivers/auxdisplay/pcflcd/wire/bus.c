// SPDX-License-Identifier: GPL-2.0
/*
 * Carry transfers over the I2C adapter. This file deals with the adapter's
 * length limits, adapters that have only SMBus, pacing, retries and the debugfs
 * counters.
 *
 * regmap does not fit these chips. A transfer is a chain of commands followed
 * by data, and where the data goes depends on counters in the chips. The same
 * bits of RAM can be written by bytes that start at different columns. Most of
 * the chips cannot be read.
 */

#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/dev_printk.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "bus.h"

/* In power-saving mode, a chip's clock may be as slow as this. */
#define PCFLCD_SLOWEST_HZ	21000
/* The lowest frequency at which a chip stores data as fast as a 100 kHz bus delivers it. */
#define PCFLCD_KEEPS_UP_HZ	125000
/* A chip never stretches SCL if data bytes are this many periods of its own clock apart. */
#define PCFLCD_STORE_PERIODS	12

/*
 * A transfer may hold the bus for at most PCFLCD_MAX_HOLD_US while a chip stretches
 * SCL. PCFLCD_MAX_HOLD_LEN bytes fit into that time when the chip's clock is 21 kHz.
 */
#define PCFLCD_MAX_HOLD_US	25000U
#define PCFLCD_MAX_HOLD_LEN	44U

/* The duration of a software reset is not documented, so use that of a power-on reset. */
#define PCFLCD_RESET_US		1000

/* The shortest useful write is a command and a data byte. */
#define PCFLCD_MIN_LEN		2U
/* A write this short is assumed to be within the length limit of any adapter that declares none. */
#define PCFLCD_SHORT_LEN	8U

static int pcflcd_bus_write(const struct i2c_client *client, u8 *bytes, unsigned int len, u16 flags)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_transfer_buffer_flags(client, bytes, len, flags);
		if (ret < 0)
			return ret;
		return ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, &bytes[1]);
}

/* Adapter drivers report a NACK with different error codes. */
static bool pcflcd_bus_may_be_nack(int error)
{
	return error == -ENXIO || error == -EREMOTEIO || error == -EIO || error == -ETIMEDOUT;
}

/*
 * Send one transfer, once the chips are ready for it. Return 0 on success. A
 * NACK counts as success if the last byte goes past the end of a chip's RAM
 * (@transfer->overruns). Return PCFLCD_RETRY after a first failure, and the
 * adapter's error if another failure follows before any data has got through.
 */
static int pcflcd_bus_send(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	struct pcflcd_bus *bus = container_of(port, struct pcflcd_bus, port);
	bool needs_no_ack = transfer->overruns || (transfer->has_data && bus->cautious);
	s64 wait_us = ktime_us_delta(bus->ready_at, ktime_get());
	int ret;

	/* A slow LCD clock needs a long wait, which fsleep() ends early after a late timer tick. */
	if (wait_us > 0)
		usleep_range(wait_us + 1, wait_us + 1 + wait_us / 4);

	ret = pcflcd_bus_write(bus->clients[transfer->address], port->bytes, transfer->len,
			       needs_no_ack && bus->can_ignore_nak ? I2C_M_IGNORE_NAK : 0);

	/* Some adapters limit the length of a write without declaring it. Try a shorter write. */
	if ((ret == -EINVAL || ret == -EOPNOTSUPP) && transfer->len > bus->longest_ok) {
		port->max_len = max(transfer->len * 3 / 4, bus->longest_ok);
		return PCFLCD_RETRY;
	}

	bus->transfers++;
	bus->bytes += 1 + transfer->len;
	if (port->paced && transfer->has_data)
		bus->ready_at = ktime_add_us(ktime_get(), bus->store_us);
	if (transfer->resets)
		bus->ready_at = ktime_add_us(ktime_get(), PCFLCD_RESET_US);

	if (!ret || (transfer->overruns && pcflcd_bus_may_be_nack(ret))) {
		bus->longest_ok = max(bus->longest_ok, transfer->len);
		/*
		 * Only a transfer with data shows that the failure is over. Any chip at the
		 * address acknowledges commands, so commands succeed even if the chip that the
		 * data is for is missing.
		 */
		if (transfer->has_data)
			bus->retrying = false;
		return 0;
	}

	bus->errors++;
	bus->had_error = true;
	if (bus->retrying)
		return ret;

	bus->retrying = true;
	bus->retries++;
	return PCFLCD_RETRY;
}

/* Forget earlier failures at the start of an operation, such as sending a frame. */
void pcflcd_bus_begin(struct pcflcd_bus *bus)
{
	bus->retrying = false;
	bus->had_error = false;
}

/*
 * Send @commands, then read up to @len bytes with SMBus calls. @with_stop puts a
 * STOP before the read instead of a repeated START. Without a STOP, SMBus allows only
 * one command byte. Return the number of bytes read, or a negative error code.
 */
static int pcflcd_bus_read_smbus(const struct i2c_client *client, u8 *commands,
				 unsigned int n_commands, u8 *buf, unsigned int len, bool with_stop)
{
	u32 functions = i2c_get_functionality(client->adapter);
	bool combined = !with_stop && n_commands == 1;
	int ret;

	if (combined && (functions & I2C_FUNC_SMBUS_READ_I2C_BLOCK)) {
		ret = i2c_smbus_read_i2c_block_data(client, commands[0], len, buf);
		return ret ? ret : -EIO;
	}

	if (combined && (functions & I2C_FUNC_SMBUS_READ_BYTE_DATA)) {
		ret = i2c_smbus_read_byte_data(client, commands[0]);
	} else if (with_stop && (functions & I2C_FUNC_SMBUS_READ_BYTE)) {
		ret = pcflcd_bus_write(client, commands, n_commands, 0);
		if (ret)
			return ret;

		ret = i2c_smbus_read_byte(client);
	} else {
		return -EOPNOTSUPP;
	}
	if (ret < 0)
		return ret;

	*buf = ret;
	return 1;
}

/* Return the length of the longest read that the adapter allows, or 0 if it has no limit. */
static u16 pcflcd_bus_max_read_len(const struct i2c_adapter *adapter, bool with_stop)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!quirks)
		return 0;
	if (!with_stop && (quirks->flags & I2C_AQ_COMB))
		return quirks->max_comb_2nd_msg_len;

	return quirks->max_read_len;
}

/*
 * Send @commands, then read up to @len bytes with I2C messages. @with_stop puts
 * a STOP before the read instead of a repeated START. Return the number of
 * bytes read, or a negative error code.
 */
static int pcflcd_bus_read_i2c(const struct i2c_client *client, u8 *commands,
			       unsigned int n_commands, u8 *buf, unsigned int len, bool with_stop)
{
	u16 limit = pcflcd_bus_max_read_len(client->adapter, with_stop);
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .len = n_commands, .buf = commands },
		{ .addr = client->addr, .flags = I2C_M_RD, .buf = buf,
		  .len = min_not_zero((u16)len, limit) },
	};
	int per_transfer = with_stop ? 1 : ARRAY_SIZE(msgs);

	for (unsigned int i = 0; i < ARRAY_SIZE(msgs); i += per_transfer) {
		int ret = i2c_transfer(client->adapter, &msgs[i], per_transfer);

		if (ret != per_transfer)
			return ret < 0 ? ret : -EIO;
	}

	return msgs[1].len;
}

static bool pcflcd_bus_lacks_repeated_start(const struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!quirks)
		return false;
	if (quirks->flags & I2C_AQ_NO_REP_START)
		return true;

	return quirks->max_num_msgs == 1 && !(quirks->flags & I2C_AQ_COMB);
}

static int pcflcd_bus_read(struct pcflcd_port *port, const struct pcflcd_transfer *commands,
			   u8 *buf, unsigned int len)
{
	struct pcflcd_bus *bus = container_of(port, struct pcflcd_bus, port);
	const struct i2c_client *client = bus->clients[commands->address];
	bool with_stop = bus->single_byte_reads || pcflcd_bus_lacks_repeated_start(client->adapter);
	int ret;

	if (bus->single_byte_reads)
		len = 1;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		ret = pcflcd_bus_read_i2c(client, port->bytes, commands->len, buf, len, with_stop);
	else
		ret = pcflcd_bus_read_smbus(client, port->bytes, commands->len, buf, len,
					    with_stop);

	bus->transfers += with_stop ? 2 : 1;
	if (ret < 0)
		bus->errors++;
	else
		bus->bytes += 2 + commands->len + ret;

	return ret;
}

static bool pcflcd_bus_allows_clk_stretch(const struct i2c_client *client)
{
	struct i2c_adapter *adapter;

	for (adapter = client->adapter; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		/*
		 * The BCM2711 mishandles clock stretching as the BCM2835 does, but its
		 * driver does not set the quirk flag.
		 */
		if (i2c_check_quirks(adapter, I2C_AQ_NO_CLK_STRETCH) ||
		    device_is_compatible(&adapter->dev, "brcm,bcm2711-i2c"))
			return false;
	}

	return true;
}

static bool pcflcd_bus_can_ignore_nak(const struct i2c_client *client)
{
	struct i2c_adapter *adapter;

	/*
	 * The I2C driver in Raspberry Pi's kernel claims to support I2C_M_IGNORE_NAK,
	 * but disregards the flag on the last message of a transfer. Each of our writes
	 * is a single message.
	 */
	for (adapter = client->adapter; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		if (device_is_compatible(&adapter->dev, "brcm,bcm2835-i2c") ||
		    device_is_compatible(&adapter->dev, "brcm,bcm2711-i2c"))
			return false;

	return i2c_check_functionality(client->adapter, I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING);
}

/*
 * Warn if an i2c-gpio bus is faster than @max_hz. Its delay property is half a
 * period of SCL. If the property is absent or 0, i2c-gpio runs at 100 kHz at
 * most.
 */
static void pcflcd_bus_check_gpio_delay(const struct i2c_client *client, struct device *adapter,
					u32 max_hz)
{
	u32 min_us = DIV_ROUND_UP(USEC_PER_SEC / 2, max_hz), delay_us = 0;

	device_property_read_u32(adapter, "i2c-gpio,delay-us", &delay_us);
	if (delay_us && delay_us < min_us)
		dev_warn(&client->dev,
			 "the bus is too fast: i2c-gpio,delay-us is %u, but the chip needs %u or more\n",
			 delay_us, min_us);
}

/* Warn if the adapter, or the nearest parent that states a speed, is faster than @max_hz. */
static void pcflcd_bus_check_speed(const struct i2c_client *client, u32 max_hz)
{
	struct i2c_adapter *adapter;
	u32 hz;

	for (adapter = client->adapter; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		if (device_is_compatible(&adapter->dev, "i2c-gpio")) {
			pcflcd_bus_check_gpio_delay(client, &adapter->dev, max_hz);
			return;
		}
		if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz))
			continue;
		if (hz > max_hz)
			dev_warn(&client->dev,
				 "the bus is too fast: clock-frequency is %u Hz, but the chip allows at most %u Hz\n",
				 hz, max_hz);
		return;
	}
}

/* Return the length of the longest write that the adapter allows, or 0 if it is unusable. */
static unsigned int pcflcd_bus_max_len(struct i2c_adapter *adapter)
{
	unsigned int len;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = PCFLCD_MAX_LEN;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE |
						   I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 0;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		len = PCFLCD_MIN_LEN;

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(unsigned int, len, adapter->quirks->max_write_len);

	return len;
}

/*
 * Decide whether to pace the data, that is, to send one byte per transfer and wait
 * in between, so that the chips never stretch SCL. Pace if the device tree or
 * cautious mode asks for it, or if the chips may stretch SCL and the adapter cannot
 * handle that. If the data is not paced and a slow clock makes the chips stretch
 * SCL, shorten the transfers, so that other devices do not wait long for the bus.
 */
static void pcflcd_bus_set_pace(struct pcflcd_bus *bus, const struct pcflcd_family *family,
				const struct pcflcd_cascade *cascade)
{
	unsigned long hz = cascade->clock_hz;
	unsigned long store_hz = hz ? hz : PCFLCD_SLOWEST_HZ;
	bool can_stretch_clk = cascade->variant->has_power_saving;
	bool is_slow = cascade->power_saving || (hz && hz < PCFLCD_KEEPS_UP_HZ);
	/*
	 * Only a fast external clock ensures that the chips store data as fast as it arrives.
	 * The internal oscillator (hz is 0) is specified to be fast enough only at 5 V.
	 */
	bool keeps_up = hz && !is_slow;
	bool may_stretch_clk = can_stretch_clk && !keeps_up;

	bus->store_us = DIV_ROUND_UP(PCFLCD_STORE_PERIODS * USEC_PER_SEC, store_hz);
	bus->port.paced = cascade->always_pace || (cascade->cautious && family->can_pace) ||
			  (may_stretch_clk && !pcflcd_bus_allows_clk_stretch(bus->clients[0]));

	if (can_stretch_clk && is_slow && !bus->port.paced) {
		unsigned int len = clamp(1 + PCFLCD_MAX_HOLD_US / bus->store_us, PCFLCD_MIN_LEN,
					 PCFLCD_MAX_HOLD_LEN);

		bus->port.max_len = min(bus->port.max_len, len);
	}
}

/*
 * Reserve the display's second I2C address, if it has one. Choose the length of
 * transfers, and any pause between data bytes, to suit the adapter and the
 * chips' clock. The adapter must be able to send @min_data data bytes in one
 * transfer. Return 0, or log the reason and return a negative error code.
 */
int devm_pcflcd_bus_init(struct pcflcd_bus *bus, struct i2c_client *client,
			 const struct pcflcd_family *family, const struct pcflcd_cascade *cascade,
			 unsigned int min_data)
{
	unsigned int min_len = pcflcd_link_header_len(family, false) + min_data;
	unsigned int cautious_len = max(pcflcd_link_header_len(family, true) + min_data,
					PCFLCD_SHORT_LEN);
	struct i2c_adapter *adapter = client->adapter;
	struct device *dev = &client->dev;

	bus->clients[0] = client;
	for (unsigned int i = 1; i < cascade->n_addresses; i++) {
		bus->clients[i] = devm_i2c_new_dummy_device(dev, adapter, cascade->addresses[i]);
		if (IS_ERR(bus->clients[i]))
			return dev_err_probe(dev, PTR_ERR(bus->clients[i]),
					     "cannot claim address %#x from reg; check that no other device has it\n",
					     cascade->addresses[i]);
	}

	bus->port.send = pcflcd_bus_send;
	bus->port.read = pcflcd_bus_read;
	bus->port.max_len = pcflcd_bus_max_len(adapter);
	bus->longest_ok = max(min_len, PCFLCD_SHORT_LEN);
	if (bus->port.max_len < min_len)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot write a command and its data (%u bytes) in one transfer; use another adapter, such as i2c-gpio\n",
				     min_len);
	if (cascade->cautious && bus->port.max_len < cautious_len)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot write the %u bytes that pcflcd.cautious needs in one transfer; try i2c-gpio\n",
				     cautious_len);

	bus->cautious = cascade->cautious;
	bus->single_byte_reads = family->single_byte_reads;
	bus->can_ignore_nak = pcflcd_bus_can_ignore_nak(client);
	pcflcd_bus_set_pace(bus, family, cascade);
	pcflcd_bus_check_speed(client, cascade->variant->max_bus_hz);

	return 0;
}
