# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Banks and blinking: in the chip where it can, else in software.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# Leaves "S" in bank 0, which is shown, and " S" in bank 1.
start_with_two_pictures() {
	start "$1"
	put text S
	put draw_bank 1
	put text ' S'
	shows S
}

switching() {
	start_with_two_pictures "$1"
	reads text ' S'
	sets bank 1
	shows ' S'
	put draw_bank 0
	reads text S
	lcd '\fSS'
	put display on
	shows ' S'
	sets bank 0
	shows SS

	put draw_bank shown
	put bank 1
	reads text ' S'
	put text ''
	lit
	put bank 0
	shows SS
}

switch_is_one_command() {
	start_with_two_pictures "$1"
	zero_counters
	put bank 1
	counts bytes = 2
	put bank 0
	counts bytes = 4
	shows S
}

four_banks_at_1_to_8() {
	local bank text

	start mux8
	text=S
	for bank in 0 1 2 3; do
		put draw_bank $bank
		put text "$text"
		text=" $text"
	done
	for bank in 3 2 1 0; do
		text=${text# }
		put bank $bank
		shows "$text"
	done
}

elements_go_to_the_draw_bank() {
	start mux2
	put draw_bank 1
	sets elements 3
	lit
	put bank 1
	lit 1.1
	put draw_bank 0
	reads elements ''
}

chip_blinks_the_display() {
	local rate

	start "$1"
	put text S
	for rate in 2 1 0.5; do
		put blink $rate
		state pcf blink=$rate
		! state_has pcf alternate=1 || fail "the banks alternate"
	done
	shows S
	in_other_phase lit
	put blink 2
	idle 0.3
	put text SS
	shows SS
	in_other_phase lit
	put blink off
	in_other_phase shows SS
}

chip_alternates_banks() {
	start_with_two_pictures "$1"
	put blink_mode bank
	put blink 2
	shows S
	in_other_phase shows ' S'
	idle 0.3
	put blink_mode display
	in_other_phase lit
	put blink 0
	in_other_phase shows S
}

# alternates TEXT OTHER: by the driver's timer; then stops, on the first.
alternates() {
	soon shows "$2"
	soon shows "$1"
	soon shows "$2"
	put blink 0
	shows "$1"
	in_other_phase shows "$1"
	idle 0.15
}

# timer_blinks_the_display BENCH RATE
timer_blinks_the_display() {
	start "$1"
	put text S
	put blink "$2"
	alternates S ''
}

# timer_alternates_banks BENCH RATE
timer_alternates_banks() {
	start_with_two_pictures "$1"
	put blink_mode bank
	put blink "$2"
	alternates S ' S'
	reads bank 0
}

timer_takes_over_from_the_chip() {
	start mux4
	put text S
	put blink 2
	put blink 5
	state pcf blink=0
	soon lit
	put blink 1
	shows S
	idle 0.3
}

only_what_differs_blinks() {
	start meter
	glow alarm 1
	put text 12:34
	put draw_bank 1
	put text 1234
	put blink_mode bank
	put blink 10
	soon shows 1234 8.2
	soon shows 12:34 8.2
	soon shows 1234 8.2
}

display_off_stops_blinking() {
	start "$1"
	put text S
	put blink 10
	put display off
	lit
	idle 0.25
	put display on
	alternates S ''
}

# The PCF8577C cannot blank: it is dark only while the bank that it shows is empty.
dark_pcf8577c_does_not_flash() {
	start_with_two_pictures direct
	put display off
	must cat "$sim/log" >/tmp/before
	zero_counters
	put bank 1
	put text SSSS
	put bank 0
	must cat "$sim/log" >/tmp/after
	must detach_all

	attach direct
	replay /tmp/before
	lit
	replay_in_steps /tmp/after lit
}

run_families switching mux1 mux2 mux3 mux4 direct duplex mux8 mux16 mux24 row_mode
run_each switch_is_one_command mux1 mux2 direct mux8 mux16
run four_banks_at_1_to_8
run elements_go_to_the_draw_bank
run_families chip_blinks_the_display mux1 mux2 mux3 mux4
run_each chip_alternates_banks mux1 mux2 pcf85134
run timer_blinks_the_display mux1 10
run timer_blinks_the_display mux3 7.5
run timer_blinks_the_display direct 2
run timer_blinks_the_display duplex 10
run timer_blinks_the_display mux16 2
run timer_blinks_the_display row_mode 10
run timer_blinks_the_display bu9796 10
run timer_blinks_the_display pcf8551 10
run timer_alternates_banks bu9796 2
run timer_alternates_banks pcf8551 2
run timer_alternates_banks mux2 10
run timer_alternates_banks mux3 10
run timer_alternates_banks mux4 2
run timer_alternates_banks direct 10
run timer_alternates_banks duplex 10
run timer_alternates_banks mux8 10
run timer_alternates_banks mux24 10
run timer_takes_over_from_the_chip
run only_what_differs_blinks
run_each display_off_stops_blinking mux4 direct
run dark_pcf8577c_does_not_flash
