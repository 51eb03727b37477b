# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Supplies and clock, suspend and resume, and shutdown.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/attached.sh
. /tests/lib/attached.sh

start_powered() {
	attach "$1"
	state bus vdd=0 vlcd=0 clock=0
	bind_display
	state bus vdd=1 vlcd=1 clock=1
	case $1 in
	powered_digits) wire mux2 ;;
	powered_pcf8577c) wire direct ;;
	powered_matrix) wire mux8 ;;
	powered_pcf8551) wire pcf8551 ;;
	esac
}

# The simulator counts any wrong order, and traffic within 1 ms of power-on.
on_at_probe_and_off_at_unbind() {
	start_powered "$1"
	put text S
	shows S
	unbind_display
	state bus vdd=0 vlcd=0 clock=0
}

off_at_shutdown() {
	start_powered "$1"
	put text S
	call shutdown
	state bus vdd=0 vlcd=0 clock=0
}

expander_keeps_its_outputs_at_shutdown() {
	start powered_expander
	find_gpiochip
	hold "$gpiochip"
	ask outputs 5
	call shutdown
	state bus vdd=1
	lit 0.0 2.0
	# The end of the case unbinds it with its outputs on, as no real system does.
	tolerate power_errors
}

# The simulator wants a reset after each power-on, and a dark frame before the power goes.
bu9796_through_a_sleep() {
	start powered_bu9796
	wire bu9796
	put text S
	sleep_and_wake
	soon shows S
	unbind_display
	state bus vdd=0
}

# Its blinker's rates are not known on a clock of the board's.
pcf8551_takes_its_clock() {
	start_powered powered_pcf8551
	put text S
	put blink 2
	state pcf oscillator=external blink=0
	soon lit
}

off_after_a_failed_probe() {
	expect_log
	attach powered_digits
	fault absent
	probe_fails ENXIO
	state bus vdd=0 vlcd=0 clock=0
}

# The regulator core would hand out any regulator that is called "vdd".
takes_no_supply_that_it_does_not_name() {
	attach powered_digits
	start mux4
	plug_in
	attaches $meter
	use powered_digits
	state bus vdd=0 vlcd=0
}

dead_at_probe() {
	attach powered_digits
	put "$sim/fault" "dead-$1"
	probe_fails EIO
	logged 1 "cannot turn on $1"
	state bus vdd=0 vlcd=0 clock=0
	counts transfers = 0
}

# Suspends and resumes all devices.
sleep_and_wake() {
	put /sys/module/suspend/parameters/pm_test_delay 0
	put /sys/power/pm_test devices
	at_end 'echo none >/sys/power/pm_test'
	put /sys/power/state freeze
}

system_sleep() {
	start_powered "$1"
	put text S
	put bank 1
	put text ' S'
	put display inverse
	zero_counters
	sleep_and_wake
	counts transfers -gt 0
	soon shows ' S' not
	put bank 0
	shows S not
}

system_sleep_while_busy() {
	start_powered powered_digits
	find_linedisp
	put "$linedisp/scroll_step_ms" 40
	put "$linedisp/message" 1234567890A
	put blink 10
	put refresh_ms 20
	sleep_and_wake
	soon shows 4567890A12
	soon lit
	soon shows 1234567890
}

writes_while_suspended() {
	start_powered "$1"
	put text S
	call suspend
	state bus vdd=0 vlcd=0 clock=0
	zero_counters
	lcd '\f S'
	put display inverse
	nap 0.1
	counts transfers = 0
	call resume
	soon shows ' S' not
}

suspend_blanks_without_a_supply() {
	start mux4
	put text 12
	put blink 1
	call suspend
	lit
	call resume
	soon shows 12
	in_other_phase lit
}

expander_keeps_its_outputs_in_suspend() {
	start "$1"
	find_gpiochip
	hold "$gpiochip"
	ask outputs 5
	call suspend
	lit 0.0 2.0
	call resume
	lit 0.0 2.0
	ask set 0xffffffff 0
}

# expander_supply_at_unbind BENCH VDD [LINE...]
expander_supply_at_unbind() {
	start "$1"
	sleep_and_wake
	find_gpiochip
	hold "$gpiochip"
	ask outputs 5
	let_go
	[ "$2" = vdd=1 ] || tolerate power_errors
	unbind_display
	state bus "$2"
	shift 2
	lit "$@"
}

nothing_after_shutdown() {
	start "$1"
	put text SS
	put blink 10
	put refresh_ms 20
	if [ "$1" = meter ]; then
		find_linedisp
		put "$linedisp/scroll_step_ms" 20
		put "$linedisp/message" 123456
	else
		map_fb 120 24
	fi
	call shutdown
	lit
	zero_counters

	lcd '\f88\e[LB'
	{ echo S >"$dev/text"; echo test >"$dev/display"; } 2>/dev/null
	if [ "$1" = meter ]; then
		glow alarm 1
	else
		dot 1 1
		ask busy
		cat "$dev/ram" >/dev/null 2>&1
	fi
	nap 0.3
	counts transfers = 0
	lit
}

# clock_stays_while_vdd_does BENCH unbind|absent|failed_probe|dead_vlcd|suspend|shutdown
clock_stays_while_vdd_does() {
	attach "$1"
	[ "$1" != shared_vdd ] || bind_neighbour 3a
	# VDD is there before the driver can start the clock.
	put "$sim/counters" 0

	case $2 in
	failed_probe)
		expect_log
		fault absent
		probe_fails ENXIO
		;;
	dead_vlcd)
		expect_log
		fault dead-vlcd
		probe_fails EIO
		;;
	suspend | shutdown)
		bind_display
		call "$2"
		;;
	*)
		bind_display
		put text 8
		[ "$2" != absent ] || fault absent
		unbind_display
		;;
	esac
	state bus clock=1
	[ "$1" = clock_only ] || state bus vdd=1 vlcd=0
}

# A supply that did not go off is not taken for off, nor turned on twice.
stuck_at_suspend() {
	start_powered powered_digits
	put text 12
	fault "stuck-$1"
	call suspend
	logged 1 "cannot turn off $1"
	state bus vdd=1 clock=1

	fault none
	call resume
	shows 12
	unbind_display
	state bus vdd=0 vlcd=0 clock=0
}

absent_at_resume() {
	start_powered powered_digits
	put text 12
	call suspend
	fault absent
	echo -n "${dev##*/}" 2>/dev/null >/sys/module/pcflcd_test_power/parameters/resume
	logged 1 'display lost'
	fault none
	soon shows 12
}

dead_at_resume() {
	start_powered powered_digits
	put text 12
	call suspend
	zero_counters
	put "$sim/fault" "dead-$1"
	refuses EIO /sys/module/pcflcd_test_power/parameters/resume "${dev##*/}\\c"
	logged 1 "cannot turn on $1"
	state bus vdd=0 vlcd=0 clock=0
	refuses ESHUTDOWN text 34
	counts transfers = 0

	put "$sim/fault" none
	call suspend
	call resume
	shows 34
}

run_each on_at_probe_and_off_at_unbind powered_digits powered_pcf8577c powered_matrix \
	powered_pcf8551
checked run_each off_at_shutdown powered_digits powered_pcf8577c powered_matrix powered_pcf8551
checked run expander_keeps_its_outputs_at_shutdown
run bu9796_through_a_sleep
run pcf8551_takes_its_clock
run off_after_a_failed_probe
run takes_no_supply_that_it_does_not_name
run_each dead_at_probe vdd vlcd clock
run_each system_sleep powered_digits powered_pcf8577c powered_matrix powered_pcf8551
run system_sleep_while_busy
checked run_each writes_while_suspended powered_digits powered_pcf8577c powered_matrix
checked run suspend_blanks_without_a_supply
checked run_each expander_keeps_its_outputs_in_suspend expander powered_expander
run expander_supply_at_unbind powered_expander vdd=0
run expander_supply_at_unbind always_on_expander vdd=1 0.0 2.0
checked run_each nothing_after_shutdown meter nokia_r40
for bench in clock_only vdd_always_on shared_vdd; do
	run clock_stays_while_vdd_does $bench unbind
	run clock_stays_while_vdd_does $bench failed_probe
	checked run clock_stays_while_vdd_does $bench suspend
	checked run clock_stays_while_vdd_does $bench shutdown
done
run clock_stays_while_vdd_does clock_only absent
run clock_stays_while_vdd_does shared_vdd dead_vlcd
checked run_each stuck_at_suspend vdd vlcd
checked run absent_at_resume
checked run_each dead_at_resume vdd vlcd clock
