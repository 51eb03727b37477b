/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that the driver of a chip family sees. It fills in a struct pcflcd_family,
 * and a struct pcflcd_variant for each chip. It sends nothing itself: it says how
 * a frame lies in the chips' RAM and what their commands are, and wire/ does the rest.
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

/**
 * struct pcflcd_variant - what sets a chip apart within its family; its match data
 * @family: its commands
 * @address: the lowest that its pins can select; only for "pcflcd scan", as the driver takes any
 * @outputs: segment or column pins
 * @max_bus_hz: the fastest SCL
 * @has_power_saving: it has the LP bit, and stretches SCL when its clock is slow
 * @runs_on: data goes on from one chip into the next
 * @mixed: the first chip gives its lowest pins to the rows
 */
struct pcflcd_variant {
	const struct pcflcd_family *family;
	u16 address;
	unsigned int outputs;
	u32 max_bus_hz;
	bool has_power_saving;
	bool runs_on;
	bool mixed;
};

/**
 * struct pcflcd_cascade - the chips of one display, and how they drive it
 * @variant: their kind
 * @mux: backplanes
 * @half_bias: 1/2 bias, not 1/3
 * @power_saving: the LP bit
 * @always_pace: never let them stretch SCL
 * @expander: the outputs drive no glass
 * @cautious: trust them with as little as possible
 * @clock_hz: their external clock, or 0
 * @n_addresses: entries in @addresses
 * @addresses: their I2C addresses
 * @subaddresses: subaddresses at each; a slot is address index x this + subaddress
 * @present: bit n is set if slot n has a chip
 * @n_chips: chips that hold display data
 * @slots: their slots, in glass order
 * @n_outputs: outputs of all chips
 * @pin0: for each slot, the output that pin 0 is; negative if rows come first
 */
struct pcflcd_cascade {
	const struct pcflcd_variant *variant;
	unsigned int mux;
	bool half_bias;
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

enum pcflcd_status {
	PCFLCD_STATUS_ON,
	PCFLCD_STATUS_OFF,
	PCFLCD_STATUS_INVERSE,
	PCFLCD_STATUS_TEST,
	/* Send no mode command, so that chips that were reset stay dark until they are filled. */
	PCFLCD_STATUS_KEEP,
};

enum pcflcd_blinker {
	PCFLCD_BLINKER_OFF,
	PCFLCD_BLINKER_2HZ,
	PCFLCD_BLINKER_1HZ,
	PCFLCD_BLINKER_HALF_HZ,
};

/**
 * struct pcflcd_caps - what the chips do by themselves; the screen does the rest
 * @banks: whole pictures that the RAM holds
 * @statuses: bit n is set if they can do &enum pcflcd_status n; ON goes without saying.
 *	KEEP means that chips fresh from a reset take their data without a mode command
 * @has_blinker: they can blink, and swap two banks if they have them
 */
struct pcflcd_caps {
	unsigned int banks;
	unsigned int statuses;
	bool has_blinker;
};

/**
 * struct pcflcd_frame - all that the chips are to hold, within their abilities
 * @banks: the picture in each bank of RAM; bit = output x mux + backplane
 * @shown: the bank on the glass
 * @status: how it is shown
 * @blinker: the rate of the chips' blinker
 * @alternate: the blinker swaps the banks
 * @start_bank: with &pcflcd_ram.has_start_bank, the byte of a column that holds its top rows
 */
struct pcflcd_frame {
	unsigned long *banks[PCFLCD_MAX_BANKS];
	unsigned int shown;
	enum pcflcd_status status;
	enum pcflcd_blinker blinker;
	bool alternate;
	unsigned int start_bank;
};

/**
 * struct pcflcd_ram - a chip's RAM, as columns of up to 32 bits
 * @columns: the values that the chip's pointer takes; not columns of the glass
 * @modes: the ways in which the chip can take data, plainest first; most have one.
 *	Each is a list of stripes that together cover a column. A stripe is a mask
 *	of neighbouring bits, which data fills from the lowest up, column after
 *	column. A PCF8576 has { 0xf } at 1:4, and { 0x3, 0xc } for its banks at 1:2
 * @msb_first: a data byte starts with its highest bit
 * @has_start_bank: the chip can show a column of four bytes starting with any of them
 * @max_gap: the most unchanged bytes to send rather than start a new transfer
 */
struct pcflcd_ram {
	unsigned int columns;
	u32 modes[PCFLCD_MAX_MODES][PCFLCD_MAX_STRIPES];
	bool msb_first;
	bool has_start_bank;
	unsigned int max_gap;
};

/*
 * Kinds of command, in the order in which a transfer holds them. A family leaves
 * those that it lacks unset. A command is sent when it changes; all are sent again
 * after a failure and at a refresh.
 */
enum pcflcd_command {
	PCFLCD_RESET,		/* &pcflcd_family.reset; always alone */
	PCFLCD_CLOCK,		/* the oscillator, or an external clock */
	PCFLCD_WAVEFORM,	/* frame rate and inversion */
	PCFLCD_OVERRIDE,	/* all lit or all dark, whatever the RAM holds */
	PCFLCD_MODE,		/* drive, and on or off */
	PCFLCD_BANK,		/* the bank that is shown, and on some the one that takes data */
	PCFLCD_BLINK,
	PCFLCD_ACCESS,		/* the stripe that takes data */
	PCFLCD_SELECT,		/* the chip that takes data */
	PCFLCD_POINTER,		/* its column; sent with all data, and never without */
	PCFLCD_COMMANDS
};

#define PCFLCD_UNSET		(-1)

/* The length of commands that cannot share a transfer */
#define PCFLCD_CANNOT_COMBINE		UINT_MAX

/* The chips' registers at one address, as the commands that set them, or PCFLCD_UNSET. */
struct pcflcd_registers {
	s16 command[PCFLCD_COMMANDS];
};

/**
 * struct pcflcd_family - what a chip driver tells the core
 * @mux_rates: bit n is set if the chips can drive n backplanes
 * @default_mux: the rate at power-on
 * @max_addresses: I2C addresses that a cascade can span
 * @has_bias: the bias is set by command
 * @can_pace: some of the family need time to store a byte
 * @can_expand: the chips can be an output expander, with one backplane
 * @reset: the command for a software reset, if the chips need one after power-on
 * @off_us: how long they go on driving the glass after it is turned off
 * @data_needs: bit n is set if data depends on &enum pcflcd_command n, besides the
 *	pointer. A cautious cascade gets these again with all data
 * @single_byte_reads: the only read that is known to work is a command, a STOP and one byte
 * @lookalike: set if the RAM can be read. The probe does, and suspects this if it reads wrong
 * @subaddresses: how many there are at an address; NULL if chips cannot be selected
 * @default_element: the element of a default digit's segment, 7 being its
 *	point; NULL if the default glass is a matrix
 * @describe: fills in what the chips can do, and their RAM
 * @encode: fills in the columns of the chip in a slot
 * @configure: starting from what the registers hold, sets those that say how a frame is shown
 * @set_pointer: goes on from there, so that data goes to a stripe of a column
 * @header: optional; encodes the commands in the mask @kinds, and returns their
 *	length or PCFLCD_CANNOT_COMBINE. Data follows if the pointer is among them. It may be
 *	called only to measure. By default bit 7 of each command says that another follows
 */
struct pcflcd_family {
	u64 mux_rates;
	unsigned int default_mux;
	unsigned int max_addresses;
	bool has_bias;
	bool can_pace;
	bool can_expand;
	u8 reset;
	unsigned int off_us;
	unsigned long data_needs;
	bool single_byte_reads;
	const char *lookalike;
	unsigned int (*subaddresses)(unsigned int mux);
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

static inline unsigned int pcflcd_elements(const struct pcflcd_cascade *cascade)
{
	return cascade->n_outputs * cascade->mux;
}

/* What a picture has on one pin of a chip, backplane 0 in bit 0; 0 if the pin drives a row. */
static inline u32 pcflcd_pin(const struct pcflcd_cascade *cascade, const unsigned long *picture,
			     unsigned int slot, unsigned int pin)
{
	int output = cascade->pin0[slot] + (int)pin;

	return output < 0 ? 0 : bitmap_read(picture, output * cascade->mux, cascade->mux);
}

/* A &pcflcd_family.default_element for 1 to 4 backplanes: the PCF8576 data sheet's example. */
static inline unsigned int pcflcd_example_element(unsigned int mux, unsigned int digit,
						  unsigned int segment)
{
	/* For each mux rate, where a to g and the point are in the digit. */
	static const u8 offsets[][BITS_PER_BYTE] = {
		{ 2, 1, 0, 6, 5, 3, 4, 7 },
		{ 0, 1, 5, 6, 4, 2, 3, 7 },
		{ 3, 0, 2, 4, 7, 6, 5, 1 },
		{ 0, 2, 1, 7, 5, 4, 6, 3 },
	};
	unsigned int elements_per_digit = roundup(BITS_PER_BYTE, mux);

	return digit * elements_per_digit + offsets[mux - 1][segment];
}

/* For the struct i2c_driver */
int pcflcd_probe(struct i2c_client *client);
void pcflcd_shutdown(struct i2c_client *client);
extern const struct attribute_group *pcflcd_groups[];
extern const struct dev_pm_ops pcflcd_pm_ops;

#endif /* _PCFLCD_CHIP_H */
