# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Modes and cascades of each family, and their relatives.
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# Prints so many characters with points, in a cycle that fits no chip.
sample() {
	awk -v n="$1" 'BEGIN { while (n--) printf "%s.", substr("0123456789AbCdEFH", n % 17 + 1, 1) }'
}

# fills DIGITS [TERM]: a full frame, a change at either end, and every element but those of TERM.
fills() {
	local text

	text=$(sample "$1")
	reads geometry "${1}x1"
	put text "$text"
	shows "$text"
	put text "${text%??}P"
	shows "${text%??}P"
	put text "L${text#??}"
	shows "L${text#??}"
	put display test
	shift
	lit "$@" not
}

mode_bits() {
	start half_bias
	state pcf mux=2 bias=2 lp=1 enabled=1
	start mux3
	state pcf mux=3 bias=3 lp=0 enabled=1
	start bu9796
	state pcf mux=4 bias=2 oscillator=internal
	start pcf8551
	state pcf mux=3 bias=2 oscillator=internal clock_out=0
	start pcf85134
	state pcf mux=2 bias=2
	start ht16c21
	state pcf mux=8 bias=4 vlcd=internal step=0
	start ht16c22
	state pcf mux=4 bias=2 vlcd=vdd
}

# Step 0 is the whole of VDD. The setting outlasts a brown-out.
contrast_sets_the_voltage() {
	local value

	tolerate garbage
	start ht16c21
	reads contrast 15
	put text 8
	sets contrast 0
	state pcf step=15
	zero_counters
	sets contrast 11
	state pcf step=4
	counts bytes = 3
	for value in 16 -1 '' 1.5 dark; do
		refuses EINVAL contrast "$value"
	done
	reads contrast 11
	fault reset
	put refresh_ms 30
	soon shows 8
	state pcf vlcd=internal step=4

	start ht16c22
	lacks "$dev/contrast"
	start mux4
	lacks "$dev/contrast"
}

# A voltage command that does not suit the board counts as an error.
unknown_vlcd_is_left_alone() {
	attach empty "$1@$2:0 vlcd=vdd"
	new_device "$1" "$2"
	bind_display
	put text 8
	state pcf vlcd=unset enabled=1
	lacks "$dev/contrast"
}

# A byte never writes BP2 of its third output, and the last one must run over.
awkward_elements_of_1_to_3() {
	local list

	start mux3
	for list in 8 17,116 119 118 8,119 0-118 0-119 0-7,9-118 ''; do
		sets elements "$list"
		lit "list=$list"
	done
}

# At 1:3 digits straddle the chips.
cascade_at_1_to_3() {
	start triplex_cascade
	wiring="$example3 x40+3"
	fills 40
}

# The byte that reaches the last element of chip 7 may run on into chip 0.
last_element_after_chip_7() {
	start triplex_wrap
	sets elements 0,2,239
	lit 0.0 0.2 79.2
	sets elements 1
	lit 0.1
}

# Its extra bits go to the next chip with an even seed, and wrap with an odd one.
overrun_of_a_pcf8562() {
	local list

	start pcf8562 "pcf8562@0x38:0-1 seed=$1"
	for list in 0-1 0-1,95 96-97 95-97,191 0,97 ''; do
		sets elements "$list"
		lit "list=$list"
	done
}

sixteen_chips() {
	start sixteen_chips
	fills 320
}

# The glass runs through 5 and 2 at 0x38, 3 and 4 at 0x39.
gaps_and_order() {
	start gaps
	wiring="$example1 x20+8" order='1 0 2 3'
	fills 20
}

# relative MODEL ADDRESS DIGITS [TERM]
relative() {
	attach empty "$1@$2:0"
	new_device "$1" "$2"
	bind_display
	wiring="$example4 x$3+2"
	shift 2
	fills "$@"
	state pcf bias=3
}

# relative_cascade MODEL MUX DIGITS
relative_cascade() {
	start "$1"
	wire "mux$2"
	wiring="${wiring% x*} x$3+${wiring#*+}"
	fills "$3"
}

pcf8577c_eight_chips_direct() {
	start direct_cascade
	wiring="$byte_wiring x32+8"
	fills 32
}

pcf8577c_four_chips_duplex() {
	start duplex_cascade
	duplex_wiring 4
	fills 32
}

front_ends() {
	start "$1"
	find_linedisp
	lcd '\f23.5\n'
	soon shows 23.5
	put "$linedisp/message" 1.2.3.4.
	soon shows 1.2.3.4.
}

pcf8577c_without_a_description() {
	attach empty pcf8577c@0x3a:0
	new_device pcf8577c 0x3a
	bind_display
	wire direct
	fills 4
}

# shows_a_picture WIDTH HEIGHT
shows_a_picture() {
	find_fb
	random_picture "$1" $(($1 * $2 / 8))
	must cat /tmp/picture >"$fb"
	soon lit "picture=/tmp/picture,$1"
}

# pcf8578_alone BENCH WIDTH HEIGHT
pcf8578_alone() {
	start "$1"
	shows_a_picture "$2" "$3"
}

pcf8578_with_31_followers() {
	start longest_mixed
	shows_a_picture 1272 8
}

# It holds no display data, and still needs the mode commands.
pcf8578_in_row_mode_on_the_other_address() {
	start rows_apart
	order='0 1'
	state pcf mux=16
	shows_a_picture 80 16
}

run mode_bits
run contrast_sets_the_voltage
run unknown_vlcd_is_left_alone ht16c21 0x38
run unknown_vlcd_is_left_alone ht16c22 0x3f
run awkward_elements_of_1_to_3
run cascade_at_1_to_3
run last_element_after_chip_7
run_each overrun_of_a_pcf8562 0 1
run sixteen_chips
run gaps_and_order
while read -r name _ address pins module original <&4; do
	case $module in
	pcf8577c | pcf8578) ;;
	# Without holtek,vlcd, the last pin stays dark.
	ht16c21) run relative "$name" "0x$address" $((pins / 2 - 1)) list=$((4 * pins - 4))-$((4 * pins - 1)) ;;
	*) run relative "$name" "0x$address" $((pins / 2)) ;;
	esac
	[ -z "$original" ] || [ "$module" != pcf8576 ] || run relative_cascade "$name" 3 $((2 * pins / 3))
done 4</tests/chips
run relative pcf8576 0x39 20
run relative pcf8566 0x3f 12
run relative pcf85134 0x39 30
run relative_cascade pcf8534a 1 15
run relative_cascade bl55077 3 26
run relative_cascade pcf8566 2 18
run relative_cascade pcf8562 3 21
run relative_cascade pcf85162 4 32
run pcf8577c_eight_chips_direct
run pcf8577c_four_chips_duplex
run_families front_ends direct duplex
run pcf8577c_without_a_description
run pcf8578_alone mux8 32 8
run pcf8578_alone mux16 24 16
run pcf8578_alone mux24 16 24
run pcf8578_alone mux32 8 32
run pcf8578_with_31_followers
run pcf8578_in_row_mode_on_the_other_address
