# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A display that stops answering, browns out, or refuses a byte.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# driver_count COUNTER: sets $value.
driver_count() {
	read -r value <"/sys/kernel/debug/pcflcd/${dev##*/}/$1" || fail "no counter $1"
}

driver_counts() {
	driver_count "$1"
	test "$value" "$2" "$3" || fail "the driver counts $value $1, expected $2 $3"
}

counters_agree_with_the_bus() {
	local name

	start "$@"
	put text SS
	put text ' S'
	for name in transfers bytes; do
		count $name
		driver_counts $name = "$value"
	done
	driver_counts errors = 0
	driver_counts retries = 0
}

refused_byte_is_retried_at_once() {
	start "$1"
	fault byte 4
	put text SSSS
	shows SSSS
	counts faults = 1
	driver_counts errors = 1
	driver_counts retries = 1
}

lost_and_back() {
	start "$1"
	put text S
	fault absent
	refuses any text SS ' S'
	reads text ' S'
	logged 1 'display lost'

	# It keeps trying by itself, and says nothing more.
	count transfers
	soon counts transfers -gt $((value + 1))
	logged 1 'display lost'
	logged 0 'display is back'
	driver_counts errors -ge 4

	fault reset
	fault none
	soon shows ' S'
	soon logged 1 'display is back'
	put text SS
	idle 0.15
	logged 1 'display lost'
	logged 1 'display is back'
}

# The chips were reset while they were away, and a write finds them again.
whole_state_comes_back() {
	expect_log
	start "$1"
	put text S
	put bank 1
	put text ' S'
	[ "$1" != mux2 ] || put blink 1
	fault absent
	refuses any display inverse
	fault reset
	fault none
	put refresh_ms 0
	soon shows ' S' ${other_pins:+"$other_pins"} not
	[ "$1" != mux2 ] || state pcf mux=2 blink=1
	put bank 0
	shows S ${other_pins:+"$other_pins"} not
}

other_front_ends_do_not_see_the_error() {
	start meter
	find_linedisp 1
	fault absent
	lcd '\f12'
	glow alarm 1
	put "$linedisp/message" 34
	soon logged 1 'display lost'
	fault none
	soon shows '12|34' 8.2
}

framebuffer_survives() {
	start row_mode
	map_fb 80 32
	fault absent
	ask write A
	dot 79 31
	soon logged 1 'display lost'
	fault none
	soon lit 0.0 6.0 79.31
}

unbind_while_lost() {
	start mux4
	fault absent
	refuses any text 1
	logged 1 'display lost'
	unbind_display
	idle 0.3
}

# Not knowing of the reset, the driver keeps the chips enabled while it refills them.
refresh_heals_a_brown_out() {
	tolerate garbage
	start "$1"
	put text S
	put bank 1
	put text ' S'
	fault reset
	lit
	sets refresh_ms 30
	soon shows ' S'
	fault reset
	soon shows ' S'
	put refresh_ms 0
	idle 0.15
	put bank 0
	shows S
}

refresh_does_not_flicker() {
	local chips

	tolerate garbage
	start "$1"
	read -r chips <"$sim/chips"
	put text SS
	zero_counters
	put refresh_ms 200
	soon counts transfers -gt 0
	put refresh_ms 0
	awk '!seen[$0]++' "$sim/log" >/tmp/refresh
	must detach_all

	attach empty "$chips"
	wire "$1"
	replay /tmp/refresh
	shows SS
	replay_in_steps /tmp/refresh shows SS
}

lose_a_display_unannounced() {
	start "$1"
	fault absent
	refuses any text S
}

# This is a test of the suites' library.
unexpected_log_line_fails_a_case() {
	(exec >/tmp/inner && CASE='' run lose_a_display_unannounced "$1")
	must grep -q 'should not have logged' /tmp/inner
	must grep -q '^not ok' /tmp/inner
}

run_each unexpected_log_line_fails_a_case mux4 bu9796 pcf8551
run_families counters_agree_with_the_bus mux4 direct row_mode
run counters_agree_with_the_bus mux8 'pcf8578@0x3c:0 no-combined'
run_families refused_byte_is_retried_at_once mux4 direct row_mode
run_families lost_and_back mux3 duplex row_mode
run_families whole_state_comes_back mux2 direct mux16
run other_front_ends_do_not_see_the_error
run framebuffer_survives
run unbind_while_lost
run_families refresh_heals_a_brown_out mux1 mux3 duplex mux8
run_families refresh_does_not_flicker mux2 direct mux16
