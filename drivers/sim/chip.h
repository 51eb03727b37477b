/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chip models. They know nothing of time, locks or the I2C core.
 */
#ifndef PCFLCD_SIM_CHIP_H
#define PCFLCD_SIM_CHIP_H

#include <linux/bits.h>
#include <linux/jhash.h>
#include <linux/types.h>

#include "pcflcd-sim.h"

#define SIM_FIRST_ADDR		0x38
#define SIM_LAST_ADDR		0x3f
#define SIM_MAX_SUBS		16
#define SIM_MAX_RAM		160
#define SIM_MAX_REGISTERS	12

/* What a cascade made of a byte */
#define SIM_ACK			BIT(0)
#define SIM_STORED		BIT(1)	/* some of it went into a chip's RAM */
#define SIM_OVERRUN		BIT(2)	/* no acknowledge is to be expected */

/* What forgetful chips have lost, and not been given again */
#define SIM_FORGOT_POINTER	BIT(0)	/* or X */
#define SIM_FORGOT_SUB		BIT(1)
#define SIM_FORGOT_BANK		BIT(2)	/* the input bank, or Y and the access mode */
#define SIM_FORGOT_ALL		(SIM_FORGOT_POINTER | SIM_FORGOT_SUB | SIM_FORGOT_BANK)

struct sim_cascade;

/* For display: @word, or @value where there is none */
struct sim_register {
	const char *name;
	unsigned int value;
	const char *word;
};

/**
 * struct sim_family - how the chips of one command set behave
 * @power_on: resets the registers; the RAM holds noise
 * @brown_out: after @power_on, for a reset that no driver can see; optional
 * @answers_read: whether the address is acknowledged for reading; optional
 * @command: takes a command byte, and sets &sim_cascade.in_data after the last
 * @write: takes a data byte, and returns SIM_ACK and the like; only if @command sets in_data
 * @read: returns a data byte, 0xff if no chip is selected; with @answers_read
 * @stop: ends a message, @early if a byte of it was refused; optional
 * @bus_stop: a STOP on the bus, whoever was addressed, after @stop; optional
 * @check_view: after a change of what is shown, returns the number of chips
 *	that show unwritten RAM; for families that set &sim_cascade.view_changed
 * @is_on: whether the glass is being driven
 * @on_oscillator: only for families where a command picks the clock
 * @slowest_clock: in Hz; only for families that may stretch SCL, or that set
 *	&sim_cascade.fade_periods
 * @mux: the number of backplanes
 * @draw: sets the lit elements of one chip in a zeroed bitmap
 * @registers: lists at most SIM_MAX_REGISTERS, and returns their number
 */
struct sim_family {
	void (*power_on)(struct sim_cascade *cascade);
	void (*brown_out)(struct sim_cascade *cascade);
	bool (*answers_read)(const struct sim_cascade *cascade);
	void (*command)(struct sim_cascade *cascade, u8 byte);
	unsigned int (*write)(struct sim_cascade *cascade, u8 byte);
	u8 (*read)(struct sim_cascade *cascade);
	void (*stop)(struct sim_cascade *cascade, bool early);
	void (*bus_stop)(struct sim_cascade *cascade);
	unsigned int (*check_view)(struct sim_cascade *cascade);
	bool (*is_on)(const struct sim_cascade *cascade);
	bool (*on_oscillator)(const struct sim_cascade *cascade);
	unsigned int (*slowest_clock)(const struct sim_cascade *cascade);
	unsigned int (*mux)(const struct sim_cascade *cascade);
	void (*draw)(const struct sim_cascade *cascade, unsigned int sub,
		     enum pcflcd_sim_phase phase, unsigned long *lit);
	unsigned int (*registers)(const struct sim_cascade *cascade, unsigned int sub,
				  struct sim_register *list);
};

struct sim_model {
	const char *name;
	const struct sim_family *family;
	u8 first_addr;
	u8 last_addr;
	u8 subs;
	u8 ram_size;
	u8 outputs;		/* PCF8551 and HT16C21 families only */
	bool power_saving;	/* has the LP bit, and may stretch SCL */
	bool no_run_on;		/* what follows a chip's last output is unknown */
	bool may_wrap;		/* a byte that runs over may stay in its chip */
	bool drives_rows;	/* has RAM and a subaddress in mixed mode only */
	bool vdd_only;		/* has neither VLCD nor a clock input */
};

struct sim_chip {
	u8 ram[SIM_MAX_RAM];
	/* Bit x of word y: output x of RAM row or bank y was written since power-on. */
	u64 written[4];
};

/* Where a message with control bytes has got to */
enum sim_next_byte {
	SIM_NEXT_FIRST,		/* the first control byte */
	SIM_NEXT_SINGLE,	/* one command or data byte, and then ... */
	SIM_NEXT_CONTROL,	/* ... another control byte */
	SIM_NEXT_LAST,		/* the byte after the last control byte */
	SIM_NEXT_REST,		/* more of the same, or the end */
};

struct sim_pcf8576_registers {
	enum sim_next_byte next;	/* PCF85134 family only */
	u8 mode;
	u8 blink;
	u8 pointer;
	u8 sub;
	u8 forgot;
	bool in_bank;
	bool out_bank;
	bool pointer_unknown;
	bool sub_unknown;
};

struct sim_pcf8578_registers {
	u8 mode;
	u8 start_bank;
	u8 access;
	u8 x;
	u8 y;
	u8 first_y;		/* Y at the first data byte after X or Y was loaded */
	u8 sub;
	u8 forgot;
	bool x_unknown;
	bool sub_unknown;
	bool addressed;		/* X or Y was loaded after the last data byte */
	bool command_due;	/* the last command announced another */
};

/* For chips whose own power-on reset cannot be relied on */
enum sim_reset {
	SIM_RESET_AFTER_STOP,	/* is due, but counts only after a STOP on the bus */
	SIM_RESET_DUE,
	SIM_RESET_DONE,
	SIM_RESET_EXCUSED,	/* after a brown-out */
};

struct sim_bu9796_registers {
	enum sim_reset reset;
	/* Each holds the low bits of the command of its name. */
	u8 disctl;
	u8 modeset;
	u8 icset;
	u8 blkctl;
	u8 apctl;
	u8 pointer;
	bool high_pointer;	/* the next ADSET sets bit 5 of the pointer */
	bool forgot;
	const char *lost;	/* the error for data, while the pointer is unknown */
};

struct sim_pcf8551_registers {
	enum sim_reset reset;
	u8 control[4];		/* by register number; the first is not kept */
	u8 pointer;
	bool numbered;		/* this message has had its register number */
	bool effects_unknown;	/* register 3 was not written since the software reset */
	const char *lost;	/* the error for an access, while the pointer is unknown */
};

/* How the pin that is either VLCD or the last output is used */
enum sim_vlcd {
	SIM_VLCD_INTERNAL,
	SIM_VLCD_RESISTOR,
	SIM_VLCD_VDD,
	SIM_VLCD_UNSET,		/* a chip has had no voltage command; no board is wired so */
};

struct sim_ht16c21_registers {
	enum sim_vlcd vlcd;
	u8 step;
	u8 mux;
	u8 bias;
	u8 system;
	u8 frame_rate;		/* in Hz, or 0 until a command sets it */
	u8 blink;
	u8 pointer;
	u8 pending;		/* the command whose value comes next, or 0 */
	bool blink_known;
	bool commanded;		/* this transfer has had its command */
	bool may_read;		/* the last thing that the chip got was a pointer */
	bool mux_excused;	/* the mux rate was not set since a brown-out */
	const char *lost;	/* the error for an access, while the pointer is unknown */
};

/**
 * struct sim_cascade - the chips of one model at one address
 * @model: what they are
 * @addr: their 7-bit address
 * @present: bit n is set if there is a chip with subaddress n
 * @seed: for sim_noise()
 * @draws: how often that was called
 * @pulled_down: the pins of a PCF8574A that the board holds low
 * @vlcd: how the board wires a pin that is either VLCD or the last output
 * @unsure_run_on: where a byte may or may not run on, the next chip takes it
 * @stops_at_end: data does not go on from one chip into the next
 * @forgetful: what steers data does not outlast a STOP
 * @repeated: this message began with a repeated START
 * @in_data: the commands of this message are over
 * @view_changed: a command has changed what is shown
 * @restarting: set by the model after a reset that needs time
 * @fade_periods: set by the model when a command turns the display off, to the
 *	clock periods for which the glass is still driven
 * @error: set by the model when the data sheet does not cover what it got
 * @pcf8576: that family's registers, and the PCF85134's
 * @pcf8577c_control: that family's one register
 * @pcf8577c_lost: the error for data, once it is unknown where that register points
 * @pcf8578: that family's registers
 * @bu9796: that family's registers
 * @pcf8551: that family's registers
 * @ht16c21: that family's registers
 * @chips: by subaddress
 *
 * They all hear every byte, selected or not, so their registers never differ.
 * Keeping one copy makes a byte cost the same for 16 chips as for one.
 */
struct sim_cascade {
	const struct sim_model *model;
	u8 addr;
	u16 present;
	u32 seed;
	u32 draws;
	u8 pulled_down;
	enum sim_vlcd vlcd;
	bool unsure_run_on;
	bool stops_at_end;
	bool forgetful;
	bool repeated;
	bool in_data;
	bool view_changed;
	bool restarting;
	unsigned int fade_periods;
	const char *error;
	union {
		struct sim_pcf8576_registers pcf8576;
		struct {
			u8 pcf8577c_control;
			const char *pcf8577c_lost;
		};
		struct sim_pcf8578_registers pcf8578;
		struct sim_bu9796_registers bu9796;
		struct sim_pcf8551_registers pcf8551;
		struct sim_ht16c21_registers ht16c21;
	};
	struct sim_chip chips[SIM_MAX_SUBS];
};

static inline bool sim_has_chip(const struct sim_cascade *cascade, unsigned int sub)
{
	return sub < SIM_MAX_SUBS && (cascade->present & BIT(sub));
}

/* The &sim_register.word of a register that may be unknown */
static inline const char *sim_unknown_if(bool unknown)
{
	return unknown ? "unknown" : NULL;
}

static inline const char *sim_reset_word(enum sim_reset reset)
{
	if (reset == SIM_RESET_EXCUSED)
		return "excused";

	return reset == SIM_RESET_DONE ? "done" : "due";
}

/* Seeds 2n and 2n + 1 give opposite bits, so one of the two spoils any setting. */
static inline u8 sim_noise(struct sim_cascade *cascade)
{
	u8 noise = jhash_2words(cascade->seed / 2, cascade->draws++, 0);

	return cascade->seed & 1 ? ~noise : noise;
}

extern const struct sim_family sim_bu9796_family;
extern const struct sim_family sim_ht16c21_family;
extern const struct sim_family sim_pcf8551_family;
extern const struct sim_family sim_pcf8574a_family;
extern const struct sim_family sim_pcf8576_family;
extern const struct sim_family sim_pcf8577c_family;
extern const struct sim_family sim_pcf8578_family;
extern const struct sim_family sim_pcf85134_family;

extern const char * const sim_vlcd_words[];

const struct sim_model *sim_find_model(const char *name);

#endif
