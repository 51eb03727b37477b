/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the pcflcd core and the driver of a chip family.
 *
 * A family driver fills in one struct pcflcd_family, and a struct pcflcd_variant
 * for each type of chip. The driver makes no I2C transfers. Its callbacks say how
 * a picture is laid out in the chips' RAM and how the commands are encoded. The
 * code in wire/ finds what has changed and sends it. bu9796.c is the shortest
 * example of a family driver.
 *
 * These terms are used throughout:
 *
 * cascade	The chips that drive one glass.
 *
 * output	A chip's segment pin, numbered from 0 through the whole cascade.
 *		With two 40-pin chips, pin 0 of the second chip is output 40.
 *
 * element	One output on one backplane. Its number is output * mux + backplane.
 *
 * picture	A bitmap with one bit for each element, set if the element is lit.
 *
 * bank		Room for one whole picture in the chips' RAM.
 *
 * slot		A place on the bus where a chip can be. Slots count through the
 *		subaddresses of the first I2C address, then those of the second.
 *		A PCF8576 has 8 subaddresses, so in a cascade at 0x38 and 0x39 the
 *		chip at 0x39 with subaddress 2 is in slot 10.
 *
 * column	The RAM at one position of a chip's data pointer, held in a u32. It
 *		need not be a column of the glass. A PCF8576 has 40 columns of 4
 *		bits, one for each pin. A PCF8578 has 40 columns of 32 bits, one for
 *		each X address. A PCF8551 has 20 columns of 8 bits, one for each
 *		RAM register.
 *
 * stripe	A mask of the adjacent bits that a transfer writes in each column.
 *		Data fills the stripe from its lowest bit up, then goes on in the
 *		same stripe of the next column. At 1:4 a PCF8576 has the one stripe
 *		0xf, so a data byte fills two columns. At 1:2 it has the stripes 0x3
 *		for bank 0 and 0xc for bank 1, and a byte fills one of the two
 *		stripes in four columns.
 *
 * mode		An access mode: a list of stripes that together cover the used bits
 *		of a column. Most chips have one mode, such as { 0x3, 0xc } above.
 *		A PCF8578 has three, among them { 0xff, 0xff00, 0xff0000, 0xff000000 }
 *		for character access and { 0xffffffff } for full-graphic access. For
 *		each update, the core picks the mode that takes the fewest bytes.
 *		Access modes have nothing to do with the command PCFLCD_MODE.
 */

#ifndef _PCFLCD_CHIP_H
#define _PCFLCD_CHIP_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/pm.h>
#include <linux/types.h>

struct attribute_group;
struct i2c_client;
struct pcflcd_family;

#define PCFLCD_MAX_ADDRESSES	2
#define PCFLCD_MAX_CHIPS	32
#define PCFLCD_MAX_BANKS	4
#define PCFLCD_MAX_MODES	3
#define PCFLCD_MAX_STRIPES	4
#define PCFLCD_MAX_CONTRAST	15

/**
 * struct pcflcd_variant - one type of chip within a family, used as match data
 * @family: the family that the chip belongs to
 * @address: the lowest I2C address that the chip's pins can select. Only the pcflcd tool
 *	uses this, to look for chips. The driver accepts any address.
 * @outputs: number of segment or column pins on one chip
 * @max_bus_hz: the highest SCL frequency that the chip allows
 * @has_power_saving: the chip has the LP bit, and stretches SCL when its clock is slow
 * @runs_on: data that passes the last column of a chip is known to go on into the chip
 *	at the next subaddress
 * @mixed_mode: the first chip of the cascade drives the rows from its lowest pins, as a
 *	PCF8578 does in mixed mode
 */
struct pcflcd_variant {
	const struct pcflcd_family *family;
	u16 address;
	unsigned int outputs;
	u32 max_bus_hz;
	bool has_power_saving;
	bool runs_on;
	bool mixed_mode;
};

/* Where the LCD voltage comes from, on a chip whose last segment pin can be VLCD instead. */
enum pcflcd_vlcd {
	PCFLCD_VLCD_UNKNOWN,
	PCFLCD_VLCD_INTERNAL,	/* from the chip itself; only then is the pin an output */
	PCFLCD_VLCD_RESISTOR,	/* through a resistor on the pin */
	PCFLCD_VLCD_VDD,	/* the pin is tied to VDD */
};

/**
 * struct pcflcd_cascade - the chips of one display, and how they drive the glass
 * @variant: the type of the chips
 * @mux: number of backplanes in use, such as 4 for a mux rate of 1:4
 * @bias: the bias, such as 3 for 1/3, or 0 if no command sets it
 * @vlcd: where the LCD voltage comes from, if &pcflcd_family.has_vlcd_pin is set
 * @power_saving: set the LP bit, which selects power-saving mode
 * @always_pace: on every adapter, send data so slowly that the chips never stretch SCL
 * @expander: the chips are PCF8577Cs used as a GPIO expander, and drive no glass
 * @cautious: cautious mode is on, so the core relies on as few features of the chips as it can
 * @clock_hz: frequency of the external clock, or 0 if the chips use their own oscillator
 * @n_addresses: number of entries in @addresses
 * @addresses: the I2C addresses of the chips
 * @subaddresses: number of possible subaddresses at each I2C address
 * @present: bit n is set if slot n has a chip. A slot numbers a chip's place on the bus: (its
 *	index in @addresses) * @subaddresses + (its subaddress).
 * @n_chips: number of chips that hold display data
 * @slots: the slot of each chip, in the order in which the outputs are numbered
 * @n_outputs: number of outputs of all chips together
 * @pin0: for each slot, the output number of the chip's pin 0. The number is negative if
 *	the lowest pins drive backplanes: -8 means that pin 8 is output 0.
 *
 * The core fills this in, mostly from the device tree node. A family only reads it.
 */
struct pcflcd_cascade {
	const struct pcflcd_variant *variant;
	unsigned int mux;
	unsigned int bias;
	enum pcflcd_vlcd vlcd;
	bool power_saving;
	bool always_pace;
	bool expander;
	bool cautious;
	unsigned long clock_hz;
	unsigned int n_addresses;
	u16 addresses[PCFLCD_MAX_ADDRESSES];
	unsigned int subaddresses;
	u32 present;
	unsigned int n_chips;
	u8 slots[PCFLCD_MAX_CHIPS];
	unsigned int n_outputs;
	s16 pin0[PCFLCD_MAX_CHIPS];
};

/* What the glass shows: the picture, nothing, the picture inverted, or every element lit. */
enum pcflcd_status {
	PCFLCD_STATUS_ON,
	PCFLCD_STATUS_OFF,
	PCFLCD_STATUS_INVERSE,
	PCFLCD_STATUS_TEST,
	/*
	 * Send no PCFLCD_MODE command, so that the glass stays on or off as it is. A chip
	 * that was reset unnoticed then stays dark until its RAM has been filled again.
	 */
	PCFLCD_STATUS_KEEP,
};

/* The rate at which the chips blink by themselves. Some families rely on this order. */
enum pcflcd_blinker {
	PCFLCD_BLINKER_OFF,
	PCFLCD_BLINKER_2HZ,
	PCFLCD_BLINKER_1HZ,
	PCFLCD_BLINKER_HALF_HZ,
};

/**
 * struct pcflcd_caps - what the chips can do by themselves
 * @banks: number of whole pictures that the RAM holds
 * @statuses: bit n is set if the chips support &enum pcflcd_status n. The bit for
 *	PCFLCD_STATUS_ON is not needed. Set the bit for PCFLCD_STATUS_KEEP only if a chip
 *	that has just been reset stores data correctly before it gets a PCFLCD_MODE command.
 * @has_blinker: the chips can blink the glass, and alternate two banks if they have two
 * @has_contrast: the chips can set the contrast
 *
 * The code in screen/ emulates the banks, statuses and blinking that the chips lack.
 */
struct pcflcd_caps {
	unsigned int banks;
	unsigned int statuses;
	bool has_blinker;
	bool has_contrast;
};

/**
 * struct pcflcd_frame - all that the chips are to hold: pictures and settings
 * @banks: the pictures that the RAM holds, one in each bank. Bit output * mux + backplane of a
 *	picture is set if that element is lit.
 * @shown: index of the bank that is on the glass
 * @status: whether the glass is on, off, inverted or all lit
 * @blinker: the rate at which the chips blink
 * @alternate: blinking alternates the two banks instead of blanking the glass
 * @contrast: 0 (faintest) to PCFLCD_MAX_CONTRAST
 * @start_bank: which byte of each RAM column holds the top eight rows. Always 0 unless
 *	&pcflcd_ram.has_start_bank is set.
 *
 * A frame uses only what &struct pcflcd_caps offers, with one exception: the core may
 * pass PCFLCD_STATUS_OFF to any family. A family that cannot blank the glass ignores it.
 */
struct pcflcd_frame {
	unsigned long *banks[PCFLCD_MAX_BANKS];
	unsigned int shown;
	enum pcflcd_status status;
	enum pcflcd_blinker blinker;
	bool alternate;
	unsigned int contrast;
	unsigned int start_bank;
};

/**
 * struct pcflcd_ram - the layout of one chip's RAM, as columns of up to 32 bits
 * @columns: number of RAM columns, that is, of positions of the chip's data pointer
 * @max_pointer: the last column that a command can set the pointer to, or 0 if any column
 *	will do. Data reaches the later columns only by running on from there.
 * @modes: the chip's access modes, each a list of stripes. A stripe is a mask of the bits that
 *	one transfer writes in each column, such as 0x3 for bank 0 of a PCF8576 at 1:2. Unused
 *	entries are 0. Put the simplest mode first, because reads and cautious mode use only
 *	that mode.
 * @msb_first: the chip stores the highest bit of a data byte first, so that bit goes to the
 *	lowest bit of the stripe
 * @has_start_bank: a column has four bytes, and the chip can show any of them at the top,
 *	wrapping after the last. The core uses this to scroll without sending every row again.
 * @max_gap: the most unchanged data bytes that are sent between two changes to keep both
 *	in one transfer. This is usually what a new transfer would cost: 2 bytes, for the I2C
 *	address and the pointer command.
 */
struct pcflcd_ram {
	unsigned int columns;
	unsigned int max_pointer;
	u32 modes[PCFLCD_MAX_MODES][PCFLCD_MAX_STRIPES];
	bool msb_first;
	bool has_start_bank;
	u8 max_gap;
};

/*
 * The kinds of command, in the order in which they appear in a transfer. A family
 * leaves the kinds that its chips lack at PCFLCD_UNSET. The core sends a command when
 * its value changes, and sends all settings again after a failure and at a refresh.
 */
enum pcflcd_command {
	PCFLCD_RESET,		/* software reset, always in a transfer of its own */
	PCFLCD_CLOCK,		/* selects the internal oscillator or an external clock */
	PCFLCD_WAVEFORM,	/* sets the frame rate, and line or frame inversion */
	PCFLCD_DRIVE,		/* sets the mux rate and bias, if PCFLCD_MODE does not */
	PCFLCD_VOLTAGE,		/* selects the source of the LCD voltage, and the contrast */
	PCFLCD_OVERRIDE,	/* forces all elements lit or dark, whatever the RAM holds */
	PCFLCD_MODE,		/* sets the mux rate and bias, and turns the glass on or off */
	PCFLCD_BANK,		/* selects the shown bank, and on some chips the bank for data */
	PCFLCD_BLINK,		/* sets the blink rate */
	PCFLCD_ACCESS,		/* selects the stripe that takes data */
	PCFLCD_SELECT,		/* selects the chip that takes data, by its subaddress */
	PCFLCD_POINTER,		/* selects the column; sent before all data, and only then */
	PCFLCD_COMMANDS
};

/* A command that the chips do not have, or whose last value is not known. */
#define PCFLCD_UNSET		(-1)

/* Returned by &pcflcd_family.header if the commands cannot share one transfer. */
#define PCFLCD_CANNOT_COMBINE	UINT_MAX

/*
 * The registers of the chips at one I2C address. For each kind of command, the entry
 * is PCFLCD_UNSET or the byte that sets the register, without any continuation bit.
 */
struct pcflcd_registers {
	s16 command[PCFLCD_COMMANDS];
};

/**
 * struct pcflcd_family - the RAM layout and commands that a family of chips shares
 * @mux_rates: bit n is set if the chips can drive n backplanes
 * @default_mux: number of backplanes at power-on, used if the device tree gives no mux rate
 * @max_addresses: number of I2C addresses that a cascade can span
 * @min_bias: the lowest value of nxp,bias, such as 2 for 1/2, or 0 if no command sets the bias
 * @max_bias: the highest value of nxp,bias
 * @has_vlcd_pin: the last segment pin can be VLCD instead, and the property holtek,vlcd says
 *	how the board uses it
 * @can_pace: some chips of the family need time to store a data byte. Cautious mode then
 *	pauses after each data byte, and the property nxp,avoid-clock-stretch is allowed.
 * @no_clock: the chips must run on their own oscillator, so the property clocks is refused
 * @can_expand: the chips can serve as a GPIO expander when they drive one backplane
 * @reset: the software reset command, or 0 if the chips need no reset after power-on
 * @off_us: how long the chips go on driving the glass after the command that turns it
 *	off. The core waits this long before it turns off the supplies.
 * @commands_before_data: bit n is set if &enum pcflcd_command n affects how data is stored. In
 *	cautious mode these commands are repeated before all data. The pointer is always
 *	sent, and need not be listed.
 * @single_byte_reads: read the RAM one byte at a time, with a STOP between the command
 *	and the byte, because no other way is known to work
 * @lookalike: NULL if the RAM cannot be read. Otherwise the names of other chips that use
 *	the same I2C address, such as "an SSD1306". The probe reads a byte back, and
 *	suggests these chips in its warning if the byte is wrong.
 * @subaddresses: return the number of possible subaddresses at one I2C address. NULL if
 *	the chips have no subaddress.
 * @backplane_pins: return how many of the first chip's lowest segment pins drive backplanes
 *	instead, and so are not outputs. NULL if none ever does.
 * @default_element: return the element that lights a segment of a digit on the default
 *	glass, which is used if the device tree describes none. Segments 0 to 6 are a to g,
 *	and 7 is the point. NULL if the default glass is a dot matrix.
 * @describe: fill in what the chips can do and the layout of their RAM. Both structures
 *	start as zeros.
 * @encode: convert the pictures of a frame into the RAM contents of the chip in a slot (its
 *	address and subaddress as one number). The callback must write all &pcflcd_ram.columns
 *	entries of the array.
 * @configure: set the commands that control how a frame is shown, such as PCFLCD_MODE and
 *	PCFLCD_BLINK. On entry, the registers hold what the chips are known to hold.
 * @set_pointer: set the commands that direct data to one RAM column of the chip at a
 *	subaddress, and to one stripe (mask of bits) in that column. On entry, the registers
 *	hold the result of @configure.
 * @header: write the first bytes of a transfer, which encode the commands whose bits are
 *	set in the mask of kinds. Data follows these bytes if PCFLCD_POINTER is in the mask.
 *	Return the number of bytes, or PCFLCD_CANNOT_COMBINE. If this callback is NULL, each
 *	command is one byte, with bit 7 set if another command follows.
 *
 * The callbacks must have no side effects, because the core also calls them to measure
 * transfers that it never sends.
 */
struct pcflcd_family {
	u64 mux_rates;
	unsigned int default_mux;
	unsigned int max_addresses;
	unsigned int min_bias;
	unsigned int max_bias;
	bool has_vlcd_pin;
	bool can_pace;
	bool no_clock;
	bool can_expand;
	u8 reset;
	unsigned int off_us;
	unsigned long commands_before_data;
	bool single_byte_reads;
	const char *lookalike;
	unsigned int (*subaddresses)(unsigned int mux);
	unsigned int (*backplane_pins)(const struct pcflcd_cascade *cascade);
	unsigned int (*default_element)(unsigned int mux, unsigned int digit, unsigned int segment);

	void (*describe)(const struct pcflcd_cascade *cascade, struct pcflcd_caps *caps,
			 struct pcflcd_ram *ram);
	void (*encode)(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
		       unsigned int slot, u32 *columns);
	void (*configure)(const struct pcflcd_cascade *cascade, const struct pcflcd_frame *frame,
			  struct pcflcd_registers *registers);
	void (*set_pointer)(const struct pcflcd_cascade *cascade, unsigned int subaddress,
			    unsigned int column, u32 stripe, struct pcflcd_registers *registers);
	unsigned int (*header)(const struct pcflcd_registers *registers, unsigned long kinds,
			       u8 *bytes);
};

/* Return the number of elements in the cascade, which is the number of bits in a picture. */
static inline unsigned int pcflcd_elements(const struct pcflcd_cascade *cascade)
{
	return cascade->n_outputs * cascade->mux;
}

/*
 * Return the bits of @picture for one pin of a chip, with backplane 0 in bit 0.
 * @slot is the chip's subaddress, counted through both I2C addresses. Return 0
 * if the pin is not an output, because it is a backplane or VLCD.
 */
static inline u32 pcflcd_pin(const struct pcflcd_cascade *cascade, const unsigned long *picture,
			     unsigned int slot, unsigned int pin)
{
	int output = cascade->pin0[slot] + (int)pin;

	if (output < 0 || output >= (int)cascade->n_outputs)
		return 0;

	return bitmap_read(picture, output * cascade->mux, cascade->mux);
}

/*
 * Return the element of a segment on a glass that repeats the example digit of the
 * PCF8576 data sheet. A family with 1 to 4 backplanes can use this function as its
 * &pcflcd_family.default_element.
 */
static inline unsigned int pcflcd_example_element(unsigned int mux, unsigned int digit,
						  unsigned int segment)
{
	/* Offsets of a to g and the point from the digit's first element, at 1:1 to 1:4. */
	static const u8 offsets[][BITS_PER_BYTE] = {
		{ 2, 1, 0, 6, 5, 3, 4, 7 },
		{ 0, 1, 5, 6, 4, 2, 3, 7 },
		{ 3, 0, 2, 4, 7, 6, 5, 1 },
		{ 0, 2, 1, 7, 5, 4, 6, 3 },
	};
	unsigned int elements_per_digit = roundup(BITS_PER_BYTE, mux);

	return digit * elements_per_digit + offsets[mux - 1][segment];
}

/* A family's struct i2c_driver uses these as its probe, shutdown, dev_groups and pm. */
int pcflcd_probe(struct i2c_client *client);
void pcflcd_shutdown(struct i2c_client *client);
extern const struct attribute_group *pcflcd_groups[];
extern const struct dev_pm_ops pcflcd_pm_ops;

#endif /* _PCFLCD_CHIP_H */
