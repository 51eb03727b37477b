# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every way in which a display can go, while all of it is in use.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/busy.sh
. /tests/lib/busy.sh

start_all() {
	local bench

	for bench in meter nokia_r40 expander; do
		start $bench
	done
}

# works_again METER-BENCH NOKIA-BENCH EXPANDER-BENCH
works_again() {
	use "$1"
	wire meter
	put charlcd 1
	reset_lcd
	lcd '\f23.5\n'
	soon shows 23.5

	use "$2"
	map_fb 120 24
	dot 119 23
	soon lit 119.23
	let_go

	use "$3"
	find_gpiochip
	hold "$gpiochip"
	ask outputs 2
	lit 1.0
	let_go
}

# The programs go on for a while with what they hold, and must come to no harm.
outlived() {
	nap 0.2
	must stop_using
}

# unbind [FB-COMMAND]
unbind() {
	local bench

	start_all
	get_busy meter nokia_r40 expander "$@"
	for bench in meter nokia_r40 expander; do
		use $bench
		unbind_display
		zero_counters
	done
	outlived
	for bench in meter nokia_r40 expander; do
		use $bench
		counts transfers = 0
		[ $bench = expander ] || lit
		bind_display
	done
	works_again meter nokia_r40 expander
}

remove_the_adapter() {
	local bench

	start_all
	get_busy meter nokia_r40 expander "$@"
	for bench in meter nokia_r40 expander; do
		put "$simulator_driver/unbind" bench_$bench
	done
	outlived
	start_all
	works_again meter nokia_r40 expander
}

unload_the_adapters_module() {
	start_all
	get_busy meter nokia_r40 expander
	must modprobe -r pcflcd-sim
	outlived
	start_all
	works_again meter nokia_r40 expander
}

# An open framebuffer or GPIO may pin its driver, until it is closed.
unload_the_drivers() {
	local bench

	start_all
	get_busy meter nokia_r40 expander
	must rmmod pcf8576
	rmmod pcf8577c 2>/dev/null
	rmmod pcf8578 2>/dev/null
	outlived
	# Busybox fails if it cannot unload all that they need as well.
	modprobe -r pcf8577c pcf8578 2>/dev/null
	lacks /sys/module/pcf8576 /sys/module/pcf8577c /sys/module/pcf8578
	for bench in meter nokia_r40 expander; do
		use $bench
		bind_display
	done
	works_again meter nokia_r40 expander
}

apply_overlay() {
	local bench

	must modprobe pcflcd-test-overlay path=/tests/overlays/displays.dtbo
	for bench in $vacant; do
		use "$bench"
		bind_display
	done
}

# shellcheck disable=SC2086 # three words
remove_the_overlay() {
	local vacant='vacant_meter vacant_nokia vacant_expander' bench

	for bench in $vacant; do
		attach $bench
	done
	at_end 'rmmod pcflcd-test-overlay'
	apply_overlay
	get_busy $vacant
	must rmmod pcflcd-test-overlay
	lacks "$dev"
	outlived
	apply_overlay
	works_again $vacant
}

delete_device() {
	attach empty
	new_device pcf8576 0x38
	bind_display
	wire mux4
	lcd '\f'
	hold /dev/lcd
	ask write 12
	soon shows 12
	put "/sys/bus/i2c/devices/i2c-$bus/delete_device" 0x38
	lit
	ask write 34

	# A daemon that has kept /dev/lcd open reaches the next panel.
	new_device pcf8576 0x38
	bind_display
	ask write "$(printf '\033[2J56')"
	soon shows 56
}

old_mapping_does_not_reach_the_next_panel() {
	start mux8
	map_fb 32 8 "$@"
	ask busy
	unbind_display
	bind_display
	idle 0.2
	lit
	must let_go
}

run unbind
run unbind depths
run remove_the_adapter
run remove_the_adapter depths
run unload_the_adapters_module
run unload_the_drivers
checked run remove_the_overlay
run delete_device
run old_mapping_does_not_reach_the_next_panel
run old_mapping_does_not_reach_the_next_panel 32
