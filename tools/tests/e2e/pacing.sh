# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Clocks and their stretching, the length of transfers, and a bus that is too fast.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

digits=1234567890AbCdEFHLPU

# write_frame BENCH [ADAPTER-WORDS]
write_frame() {
	start "$1" "pcf8576@0x38:0 ${2:-}"
	wiring="$example4 x20+2"
	put text $digits
}

good_adapter_lets_the_chip_stretch() {
	write_frame power_saving
	shows $digits
	counts stretches -gt 0
}

paced() {
	write_frame "$@"
	shows $digits
	counts stretches = 0
}

# What the other cases would show if the driver did not pace.
adapter_that_hides_its_fault_corrupts() {
	tolerate corrupted errors garbage nacks
	expect_log
	attach power_saving 'pcf8576@0x38:0 bad-stretch'
	find_driver
	echo "${dev##*/}" >"$driver/bind" && echo $digits >"$dev/text"
	counts corrupted -gt 0
	must cat "$sim/glass" >/tmp/corrupted
	start mux4
	put text $digits
	! cmp -s /tmp/corrupted "$sim/glass" || fail "the text came through"
}

paced_behind_a_mux() {
	attach_behind_mux behind_mux
	wiring="$example4 x20+2"
	bind_display
	put text $digits
	shows $digits
	counts stretches = 0
	unbind_display
}

not_paced_where_the_chip_keeps_up() {
	write_frame "$@"
	zero_counters
	put text 88888888888888888888
	counts transfers = 1
	counts stretches = 0
}

chip_that_cannot_stretch_is_not_paced() {
	start fast_chip 'pcf8576d@0x38:0 no-stretch'
	zero_counters
	put text 88888888888888888888
	counts transfers = 1
}

# Each data byte has the address and the pointer before it, and the first a select.
paced_costs() {
	write_frame mux4 no-stretch
	put text 11111111111111111111
	zero_counters
	put text 22222222222222222222
	counts bytes = 61
	zero_counters
	put text 32222222222222222222
	counts bytes = 4
}

transfers_are_short_where_the_chip_stretches() {
	start slow_cascade
	wiring="$example4 x80+2"
	put text $digits$digits$digits$digits
	shows $digits$digits$digits$digits
	counts longest -le 48
}

# The simulator counts the address byte as well.
transfers_are_256_bytes_at_most() {
	start largest
	find_fb
	random_picture 7 5120
	must cat /tmp/picture >"$fb"
	soon lit picture=/tmp/picture,1280
	must cat "$dev/ram" >/dev/null
	counts longest -le 257
}

too_fast_bus_warns_once() {
	start "$1"
	put text 1
	put text 2
	logged 1 "too fast*$2"
}

chip_takes_its_bus() {
	start "$1"
	wiring="$example4 x20+2"
	put text 12
	shows 12
}

# The chip's blinker divides its clock, so it keeps time only on the usual one.
blinking_follows_the_clock() {
	write_frame fast_clock clock=200000
	put blink 2
	state pcf blink=2

	write_frame slow_clock clock=16000
	put blink 2
	state pcf blink=0
	soon lit
	soon shows $digits
}

run good_adapter_lets_the_chip_stretch
run paced power_saving no-stretch
run paced told_to_pace 'bad-stretch clock=21000'
run paced mux4 'no-stretch clock=60000'
run paced bcm2711 'bad-stretch clock=60000'
run paced_costs
run paced slow_clock 'no-stretch clock=16000'
run adapter_that_hides_its_fault_corrupts
checked run paced_behind_a_mux
run not_paced_where_the_chip_keeps_up mux4
run chip_that_cannot_stretch_is_not_paced
run not_paced_where_the_chip_keeps_up fast_clock 'no-stretch clock=200000'
run transfers_are_short_where_the_chip_stretches
run transfers_are_256_bytes_at_most
run too_fast_bus_warns_once too_fast 400
run too_fast_bus_warns_once too_fast_matrix 400
run too_fast_bus_warns_once too_fast_gpio 'delay-us is 4*5 or more'
run_each chip_takes_its_bus fast_chip slow_gpio fast_chip_on_gpio
run blinking_follows_the_clock
