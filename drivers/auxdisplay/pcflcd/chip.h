/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Planners turn an old and a new frame into transfers. They know nothing of
 * devices or I2C, so that tests can run them anywhere.
 */

#ifndef _PCFLCD_PLAN_H
#define _PCFLCD_PLAN_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "wire/route.h"

#define PCFLCD_MAX_ADDRESSES	2
#define PCFLCD_MAX_CHIPS	32
#define PCFLCD_MAX_BANKS	4
/* With its address byte, such a transfer holds a 100 kHz bus for 23 ms. */
#define PCFLCD_MAX_LEN		255

struct pcflcd_plan;

/**
 * struct pcflcd_variant - what sets a chip apart within its family
 * @outputs: segment or column pins
 * @max_bus_hz: the fastest SCL
 * @has_power_saving: it has the LP bit, and stretches SCL when its clock is slow
 * @runs_on: data goes on from one chip into the next
 * @mixed: the first chip gives its lowest pins to the rows
 */
struct pcflcd_variant {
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
 * @expander: the outputs drive no glass
 * @n_addresses: I2C addresses in use
 * @subaddresses: subaddresses at each; a slot is address x this + subaddress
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
	bool expander;
	unsigned int n_addresses;
	unsigned int subaddresses;
	u32 present;
	unsigned int n_chips;
	u8 slots[PCFLCD_MAX_CHIPS];
	unsigned int n_outputs;
	s16 pin0[PCFLCD_MAX_CHIPS];
};

enum pcflcd_look {
	PCFLCD_LOOK_ON,
	PCFLCD_LOOK_OFF,
	PCFLCD_LOOK_INVERSE,
	PCFLCD_LOOK_TEST,
	/* Send no mode command. */
	PCFLCD_LOOK_KEEP,
};

enum pcflcd_blinker {
	PCFLCD_BLINKER_OFF,
	PCFLCD_BLINKER_2HZ,
	PCFLCD_BLINKER_1HZ,
	PCFLCD_BLINKER_HALF_HZ,
};

/**
 * struct pcflcd_frame - all that the chips hold, in terms that they can do
 * @banks: the picture in each bank of RAM; bit = output x mux + backplane
 * @shown: the bank on the glass
 * @look: how it is shown
 * @blinker: the rate of the chips' blinker
 * @alternate: the blinker swaps the banks
 */
struct pcflcd_frame {
	unsigned long *banks[PCFLCD_MAX_BANKS];
	unsigned int shown;
	enum pcflcd_look look;
	enum pcflcd_blinker blinker;
	bool alternate;
};

/* Kinds of command, in the order in which a transfer holds them. */
enum pcflcd_command {
	PCFLCD_MODE,
	PCFLCD_BANK,
	PCFLCD_BLINK,
	PCFLCD_ACCESS,
	PCFLCD_SELECT,
	PCFLCD_POINTER,
	PCFLCD_COMMANDS
};

/* As the chips' state, not known; as a wish, no matter. */
#define PCFLCD_ANY		(-1)

/* The chips' registers at one address, as the commands that would set them. */
struct pcflcd_registers {
	s16 command[PCFLCD_COMMANDS];
};

#define PCFLCD_ANY_REGISTERS \
	((struct pcflcd_registers) { { [0 ... PCFLCD_COMMANDS - 1] = PCFLCD_ANY } })

/**
 * struct pcflcd_transfer - one write
 * @address: 0 or 1, for the entries of "reg"
 * @bytes: commands, then data
 * @len: size of @bytes
 * @has_data: not commands alone
 * @overruns: the last byte may go unacknowledged
 */
struct pcflcd_transfer {
	unsigned int address;
	const u8 *bytes;
	unsigned int len;
	bool has_data;
	bool overruns;
};

/* From &pcflcd_wire.send: the transfer failed, and is worth another try. */
#define PCFLCD_AGAIN		1

/**
 * struct pcflcd_wire - where a planner's transfers go
 * @send: returns 0, PCFLCD_AGAIN or a negative error
 * @max_len: the longest write, 2 or more; @send may lower it, but not below 8
 * @paced: a transfer holds one data byte at most
 */
struct pcflcd_wire {
	int (*send)(struct pcflcd_wire *wire, const struct pcflcd_transfer *transfer);
	unsigned int max_len;
	bool paced;
};

/**
 * struct pcflcd_planner - one family's way to write
 * @setup: describes the route's lanes and costs, and what the chips can do
 * @aim: sets the commands that make data go to a column
 * @update: takes the chips from @old, or from anything if it is NULL, to @new
 * @knock: sends a dark display's commands to an address, and a data byte to
 *	@subaddress unless that is PCFLCD_ANY
 */
struct pcflcd_planner {
	void (*setup)(struct pcflcd_plan *plan);
	void (*aim)(const struct pcflcd_plan *plan, unsigned int column,
		    struct pcflcd_registers *registers);
	int (*update)(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
		      const struct pcflcd_frame *new);
	int (*knock)(struct pcflcd_plan *plan, unsigned int address, int subaddress);
};

/**
 * struct pcflcd_plan - a planner at work for one display
 * @planner: the family's
 * @cascade: the chips
 * @wire: the way to them
 * @ram_banks: whole pictures that the RAM holds
 * @looks: bit n is set if the chips can do &enum pcflcd_look n; KEEP means that
 *	chips fresh from a reset take their data without a mode command
 * @has_blinker: the chips can blink, and swap two banks if they have them
 * @route_per_bank: a transfer reaches only one of two banks
 * @known: the registers at each address
 * @rotation: banks of 8 rows by which the picture is rolled in the RAM
 * @route: the search
 * @second_route: the same for the other bank, with @route_per_bank
 * @changed: scratch: the elements that differ
 * @data: scratch: the bytes of one run
 * @message: scratch: one transfer
 */
struct pcflcd_plan {
	const struct pcflcd_planner *planner;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_wire *wire;

	unsigned int ram_banks;
	unsigned int looks;
	bool has_blinker;
	bool route_per_bank;

	struct pcflcd_registers known[PCFLCD_MAX_ADDRESSES];
	unsigned int rotation;

	struct pcflcd_route route;
	struct pcflcd_route *second_route;
	unsigned long *changed;
	u8 *data;
	u8 message[PCFLCD_MAX_LEN];
};

static inline unsigned int pcflcd_elements(const struct pcflcd_cascade *cascade)
{
	return cascade->n_outputs * cascade->mux;
}

/* The subaddresses that have a chip at one address, as a mask. */
static inline u32 pcflcd_present(const struct pcflcd_cascade *cascade, unsigned int address)
{
	return (cascade->present >> address * cascade->subaddresses) &
	       (BIT(cascade->subaddresses) - 1);
}

/* What a picture has on one pin, backplane 0 in bit 0; 0 if it is no output. */
static inline u32 pcflcd_pin(const struct pcflcd_cascade *cascade, const unsigned long *picture,
			     unsigned int slot, unsigned int pin)
{
	int output = cascade->pin0[slot] + (int)pin;

	if (!(cascade->present & BIT(slot)) || output < 0)
		return 0;

	return bitmap_read(picture, output * cascade->mux, cascade->mux);
}

void pcflcd_cascade_add(struct pcflcd_cascade *cascade, unsigned int slot);

int pcflcd_plan_init(struct pcflcd_plan *plan, const struct pcflcd_planner *planner,
		     const struct pcflcd_cascade *cascade, struct pcflcd_wire *wire);
void pcflcd_plan_free(struct pcflcd_plan *plan);
void pcflcd_plan_forget(struct pcflcd_plan *plan);

u32 pcflcd_plan_changed_slots(struct pcflcd_plan *plan, const struct pcflcd_frame *old,
			      const struct pcflcd_frame *new, unsigned int bank);
int pcflcd_plan_send_commands(struct pcflcd_plan *plan, unsigned int address,
			      const struct pcflcd_registers *wanted);
int pcflcd_plan_send_data(struct pcflcd_plan *plan, unsigned int address,
			  const struct pcflcd_registers *wanted, const struct pcflcd_run *run,
			  unsigned int count);

#endif /* _PCFLCD_PLAN_H */
