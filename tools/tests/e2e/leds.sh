# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Icons and bars as LED class devices.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

icon() {
	start meter
	find_led alarm
	reads "$led/max_brightness" 1
	reads "$led/brightness" 0
	glow alarm 1
	soon lit 8.2
	reads elements 34
	glow alarm 0
	soon lit
	glow alarm 255
	soon lit 8.2
}

bar_lights_its_first_elements() {
	start meter
	glow wlan 1
	reads "$led/max_brightness" 4
	soon lit 10.0
	glow wlan 4
	soon lit 10.0 10.1 10.2 10.3
	glow wlan 2
	soon lit 10.0 10.1
	glow wlan 0
	soon lit
}

text_and_elements_leave_icons_alone() {
	start meter
	glow alarm 1
	put text 8888
	shows 8888 8.2
	lcd '\f'
	soon lit 8.2
	put elements 0
	lit 0.0 8.2
	# 35 is the battery.
	put elements 1,35
	lit 0.1 8.2
}

icons_show_in_every_bank() {
	start "$1"
	glow alarm 1
	put bank 1
	lit 31.0
	glow alarm 0
	put bank 0
	lit
}

icon_follows_the_display_switch() {
	start meter
	glow alarm 1
	put display off
	lit
	put display on
	lit 8.2
}

# flashes_with TRIGGER
flashes_with() {
	start meter
	put text 12
	find_led alarm
	put "$led/trigger" "$1"
	[ "$1" != timer ] || { put "$led/delay_on" 40 && put "$led/delay_off" 40; }
	soon shows 12 8.2
	soon shows 12
	soon shows 12 8.2
	put "$led/trigger" none
	soon shows 12
}

timer_trigger() {
	load_timer_trigger
	flashes_with timer
}

trigger_in_atomic_context() {
	must modprobe pcflcd-test-trigger
	at_end rmmod pcflcd-test-trigger
	flashes_with pcflcd-test
}

default_trigger() {
	start heartbeat
	soon lit 0.0
	soon lit
	soon lit 0.0
}

nameless_icons_take_their_nodes_names() {
	start nameless
	find_led led@0,0
	glow led@a,3 1
	soon lit 10.3
}

run icon
run nameless_icons_take_their_nodes_names
run bar_lights_its_first_elements
run text_and_elements_leave_icons_alone
run_each icons_show_in_every_bank icon_static icon_direct
run icon_follows_the_display_switch
run timer_trigger
checked run trigger_in_atomic_context
run default_trigger
