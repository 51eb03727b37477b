# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The text at boot, the picture at shutdown, and a backlight that is a device.
# A guest of its own, as one case tells all that the system goes down.
# boot: -a quiet
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

greeting=' 8.8{abfg}|  HI'

start_greeting() {
	start greeting
	wiring="$example4 x4+2 | $(example 8) x4+2"
	shows "$greeting"
}

# This is the first display, so charlcd registers meanwhile.
boot_text_stays() {
	start_greeting
	reads align right
	reads text '8.8°\nHI'
	reads charlcd 1
	idle 0.15
	refuses EOVERFLOW text 12345
	refuses EOVERFLOW line0 12345
	put draw_bank 1
	put text 1
	shows "$greeting"
	put align left
	shows '8.8{abfg}|HI'
}

# first_write_replaces_it FILE VALUE GLASS
first_write_replaces_it() {
	# The first open after boot clears the text by itself.
	start mux4
	lcd '\f'
	unbind_display

	start_greeting
	find_linedisp 1
	case $1 in
	lcd) lcd "$2" ;;
	message) put "$linedisp/message" "$2" ;;
	*) put "$1" "$2" ;;
	esac
	soon shows "$3"
}

first_drawing_replaces_it() {
	[ $# = 1 ] || first_depth "$2"
	start greeting_matrix
	wire mux8
	shows '  SS'
	find_fb
	must cat "$fb" >/dev/null
	put display on
	shows '  SS'

	# A bank has 32 x 8 pixels.
	must dd if=/dev/zero of="$fb" bs=$((32 * ${2:-1})) seek=1 count=1 conv=notrunc 2>/dev/null
	put display on
	shows '  SS'

	if [ "$1" = write ]; then
		put_raw "$fb" '\x01'
	else
		# Let the write to bank 1 go out first, so that only the mapping can send.
		idle 0.15
		map_fb 32 8 "${2:-}"
		soon lit
		dot 0 0
	fi
	soon lit 0.0
	lcd '\e[Lx1;S'
	soon shows ' S' 0.0
}

start_kept() {
	start kept
	wire four_digits
	put text 1111
}

# The end of the case unbinds a display that is still on, as no real system does.
shut_down() {
	call shutdown
	zero_counters
	tolerate power_errors
}

picture_stays_at_shutdown() {
	start_kept
	put backlight 1
	lcd '\fSAFE'
	shut_down
	shows SAFE
	state bus vdd=1 vlcd=1 clock=1 backlight=1
	refuses ESHUTDOWN text 1
	nap 0.1
	counts transfers = 0
}

# Each of these hides the text for half of the time.
blinking_stops_with_the_text_on() {
	start_kept
	if [ "$1" = cursor ]; then lcd '\e[H\e[LB'; else put blink 0.7; fi
	if [ "$1" = cursor ]; then soon shows 8111; else soon lit; fi
	shut_down
	shows 1111
}

mapped_picture_stays_at_shutdown() {
	start kept_matrix
	map_fb 32 8
	dot 3 2
	call shutdown
	lit 3.2
}

picture_goes_at_suspend_and_unbind() {
	start_kept
	call suspend
	state bus vdd=0
	call resume
	soon shows 1111
	unbind_display
	state bus vdd=0

	start kept_matrix
	put text S
	unbind_display
	lit
}

# charlcd would write "Power off." and turn the backlight on.
last_words_are_the_users() {
	start_kept
	lcd '\fSAFE'
	call going_down
	shut_down
	shows SAFE
	state bus backlight=0
}

backlight_device() {
	local lamp=/sys/class/backlight/lamp

	attach lamp
	find_driver
	refuses any "$driver/bind" "${dev##*/}"
	must modprobe gpio_backlight
	at_end rmmod gpio_backlight
	put $lamp/bl_power 0
	state bus backlight=1

	soon holds try_to_bind
	reads backlight 0
	state bus backlight=0
	sets backlight 1
	state bus backlight=1

	# How bright it is while it is on is the device's own business.
	put $lamp/brightness 0
	put backlight 0
	sets backlight 1
	state bus backlight=0
	put $lamp/brightness 1
	state bus backlight=1

	lcd '\e[L+\e[L-'
	soon state bus backlight=0
	reads $lamp/brightness 1
	put backlight 1
	unbind_display
	state bus backlight=0
}

run boot_text_stays
run first_write_replaces_it text 1 '   1'
run first_write_replaces_it line1 1 '|   1'
run first_write_replaces_it lcd 1 '   1'
run first_write_replaces_it lcd '\e[Lx1y1;\e[Lk' ''
run first_write_replaces_it message 1 '|   1'
run_each first_drawing_replaces_it write map
run first_drawing_replaces_it map 16
run backlight_device
checked run picture_stays_at_shutdown
checked run_each blinking_stops_with_the_text_on cursor display
checked run mapped_picture_stays_at_shutdown
checked run picture_goes_at_suspend_and_unbind
checked run last_words_are_the_users
