# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The PCF8577C as an output expander.
# packages: gpiod libgpiod2
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

start_holding() {
	start "$1"
	find_gpiochip
	hold "$gpiochip"
}

line_n_is_output_n() {
	start_holding expander
	lit
	answers 32 lines
	ask outputs 0x80000001
	lit 0.0 31.0
	ask set 0x00000180 0xffffffff
	lit 0.0 7.0 8.0 31.0
	answers 0x80000181 get
	ask set 0x80000000 0
	lit 0.0 7.0 8.0
}

several_lines_are_one_transfer() {
	start_holding expander
	ask outputs 0
	zero_counters
	ask set 0xffffffff 0x81000001
	counts transfers = 1
	lit 0.0 24.0 31.0
	ask set 0xffffffff 0xffffffff
	counts transfers = 2
	lit not
}

no_inputs() {
	start_holding expander
	answers EIO inputs
	expect_log
}

has_no_glass() {
	start expander
	has bank draw_bank bank_count refresh_ms
	lacks text line0 elements geometry display blink blink_mode charlcd backlight ram leds graphics
}

lines_go_to_the_draw_bank() {
	start_holding expander
	ask outputs 1
	put draw_bank 1
	ask set 0xffffffff 6
	lit 0.0
	zero_counters
	put bank 1
	counts bytes = 2
	lit 1.0 2.0
}

cascade() {
	start_holding two_expanders
	answers 64 lines
	let_go
	must debian /usr/bin/gpioset "${gpiochip#/dev/}" 31=1 32=1 63=1
	lit 31.0 32.0 63.0
}

outputs_stay_at_unbind() {
	start_holding expander
	ask outputs 5
	let_go
	unbind_display
	lit 0.0 2.0
}

refresh_heals_a_brown_out() {
	start_holding expander
	ask outputs 0x100
	fault reset
	lit
	put refresh_ms 20
	soon lit 8.0
}

libgpiod() {
	start expander
	find_gpiochip
	must debian /usr/bin/gpioset "${gpiochip#/dev/}" 0=1 9=1 30=0 31=1
	lit 0.0 9.0 31.0
	must debian /usr/bin/gpioinfo "${gpiochip#/dev/}" >/tmp/lines
	holds test "$(grep -c output /tmp/lines)" = 32
}

drives_a_displays_backlight() {
	attach backlight_on_expander
	bind_neighbour 3a
	bind_display
	put backlight 1
	lit 43.0

	zero_counters
	put elements 0
	counts transfers = 1
	lcd '\f\e[L+\e[L-'
	soon lit
}

# The expander keeps a level that it could not send, so going back takes a write too.
backlight_goes_back_after_a_failure() {
	expect_log
	attach backlight_on_expander
	bind_neighbour 3a
	bind_display
	fault absent
	refuses any backlight 1
	fault none
	put backlight 0
	put "${dev%38}3a/bank" 0
	lit
}

hogs_hold_their_lines() {
	start hogged_expander
	lit 20.0 21.0
	unbind_display
	fault reset
	bind_display
	lit 20.0 21.0
}

# These two are for lockdep.
powers_another_expander() {
	start upper_expander
	lit
	attach powered_by_expander
	bind_after_regulator expander_switch
	# Or it would hold its line, and so our module, for good.
	at_end put /sys/bus/platform/drivers/reg-fixed-voltage/unbind expander_switch
	use upper_expander
	lit 4.0
	use powered_by_expander
	unbind_display
	use upper_expander
	lit
}

opens_the_way_to_another_expander() {
	# Its supply goes at the unbind, with a line still high.
	tolerate power_errors
	start upper_expander
	attach_behind_mux muxed_by_expander
	bind_display
	find_gpiochip
	hold "$gpiochip"
	ask outputs 5
	lit 0.0 2.0
	use upper_expander
	lit 5.0
}

run line_n_is_output_n
run several_lines_are_one_transfer
run no_inputs
run has_no_glass
run lines_go_to_the_draw_bank
run cascade
run outputs_stay_at_unbind
run refresh_heals_a_brown_out
run libgpiod
run drives_a_displays_backlight
run backlight_goes_back_after_a_failure
run hogs_hold_their_lines
checked run powers_another_expander
checked run opens_the_way_to_another_expander
