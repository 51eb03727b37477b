# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the probe says when the chips or the description are not as they should be.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

left_nothing() {
	lacks driver text leds graphics
	lit
}

# eight_bit_address MODEL WRONG RIGHT
eight_bit_address() {
	tolerate nacks
	attach empty "$1@$3:0"
	new_device "$1" "$2"
	probe_fails ENXIO
	logged 1 "$3"
	left_nothing
}

other_subaddress() {
	tolerate nacks
	attach mux4 pcf8576@0x38:4,6
	probe_fails ENXIO
	logged 1 'subaddress*4*6'
	left_nothing
}

# missing_chip BENCH CHIPS ADDRESS SUBADDRESS
missing_chip() {
	tolerate nacks
	attach "$1" "$2"
	probe_fails ENXIO
	logged 1 "$3"
	logged 1 "subaddress $4"
	order=
	left_nothing
}

# nothing_answers BENCH ADDRESS
nothing_answers() {
	attach "$1"
	fault absent
	probe_fails ENXIO
	logged 1 ": *$2"
	fault none
	bind_display
	put text S
	shows S
}

# The error code of a refused byte differs from adapter to adapter: here EIO.
any_refusal_is_a_missing_chip() {
	tolerate nacks
	attach mux4 'pcf8576@0x38:1 nack-errno=5'
	probe_fails ENXIO
	logged 1 'subaddress 0'
}

# first_frame_fails ERROR CHIPS MODEL ADDRESS: the short writes that find the chip get through.
first_frame_fails() {
	tolerate nacks errors
	attach empty "$2"
	new_device "$3" "$4"
	probe_fails "$1"
	logged 1 'a whole frame does not get through'
	logged 0 'display lost'
	idle 0.15
	left_nothing
}

# wrong_description BENCH WORDS...: the log names the property, the value, and what would be valid.
wrong_description() {
	local words

	attach "$1"
	probe_fails EINVAL
	shift
	for words; do
		logged 1 "$words"
	done
	counts transfers = 0
	left_nothing
}

run eight_bit_address pcf8576 0x70 0x38
run eight_bit_address pcf8577c 0x74 0x3a
run eight_bit_address pcf8578 0x78 0x3c
run eight_bit_address bu9796 0x7c 0x3e
run eight_bit_address pcf8551 0x70 0x38
run other_subaddress
run missing_chip sixteen_chips 'pcf8576@0x38:0-7 pcf8576@0x39:0-4,6-7' 0x39 5
run missing_chip pcf85134 pcf85134@0x38:3 0x38 0
run missing_chip direct pcf8577c@0x3a:1 0x3a 0
run missing_chip nokia_r40 'pcf8578@0x3c:0 pcf8579@0x3c:1,3' 0x3c 2
run nothing_answers mux4 0x38
run nothing_answers duplex 0x3a
run nothing_answers mux8 0x3c
run nothing_answers bu9796 0x3e
run nothing_answers pcf8551 0x38
run any_refusal_is_a_missing_chip
run first_frame_fails EINVAL 'pcf8576@0x38:0 hidden-max-write=4' pcf8576 0x38
run first_frame_fails EREMOTEIO pcf8566@0x3e:0 pcf8576 0x3e
run first_frame_fails EREMOTEIO pcf8562@0x38:0 pcf8576d 0x38
run wrong_description two_kinds_of_chip 'reg*0x38*0x3e*two nodes'
run wrong_description wrong_mux 'nxp,mux-rate*12*8*16*24*32'
run wrong_description wrong_cascade 'nxp,cascade*5*4'
run wrong_description wrong_output 'digit@0*segments*40*39'
run wrong_description wrong_sharing '<1 2> is already used by' 'digit@0*segments' 'led@1,2*reg'
