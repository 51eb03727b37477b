# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sharing a system with other displays and drivers.
# kernel: checked
# boot: -a pcflcd.charlcd=0 -a fbcon=map:01
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

registered=/sys/module/pcflcd_charlcd/parameters/registered

# hd44780_keeps_dev_lcd SETTING: with 1 it has to come first, with 0 it need not.
hd44780_keeps_dev_lcd() {
	must modprobe pcflcd charlcd="$1"
	at_end 'rmmod hd44780; detach_all || passed=; rmmod pcf8576 pcf8577c pcflcd'
	start hd44780_lines
	[ "$1" = 0 ] || must modprobe hd44780
	start mux4
	[ "$1" = 1 ] || must modprobe hd44780
	logged "$1" 'cannot register /dev/lcd'
	has /sys/devices/platform/hd44780/driver
	reads charlcd 0
	refuses EBUSY charlcd 1
	reads $registered 0
	# A second registration with charlcd would leave this list without an end.
	holds test "$(head -n 20 /proc/misc | grep -c lcd)" = 1

	put text 12
	# A 1 is 0x31, whose low half stays on the data lines, with RS high.
	put_raw /dev/lcd 1
	shows 12
	use hd44780_lines
	lit 0.0 5.0
}

add_monitor() {
	must modprobe vfb vfb_enable=1
}

# A firmware's framebuffer goes when the graphics driver comes.
remove_monitor() {
	local console

	for console in /sys/class/vtconsole/*; do
		! grep -q 'frame buffer' "$console/name" || echo 0 >"$console/bind"
	done
	rmmod vfb
}

monitor_is_blank() {
	[ -z "$(tr -d '\0' <"$monitor" | head -c 1 | od -An)" ]
}

monitor_has_text() {
	! monitor_is_blank
}

# monitor_keeps_its_console STEP...: in the order in which the framebuffers come and go.
monitor_keeps_its_console() {
	local step vt

	at_end remove_monitor
	for step; do
		case $step in
		matrix) start mux8 ;;
		monitor) add_monitor ;;
		gone) must remove_monitor ;;
		esac
	done
	set -- /sys/devices/platform/vfb.0/graphics/fb*
	monitor=/dev/${1##*/}

	for vt in 2 1; do
		must chvt $vt
		put_raw /dev/tty$vt '\e[?25l\e[2J'
		soon holds monitor_is_blank
		put_raw /dev/tty$vt H
		soon holds monitor_has_text
	done
	put bank 0
	lit
}

# The display's switch is on the bench's GPIO line, and draws from the bench's VDD.
supply_with_a_stuck_parent() {
	attach chained_vdd
	bind_after_regulator chained_switch
	fault stuck-vdd
	call suspend
	logged 1 'cannot turn off vdd'
	state bus backlight=0

	fault none
	call resume
	state bus backlight=1
	unbind_display
	# The regulator core has leaked a use of the parent, and would warn if the bench went.
	attached=
}

# Late, since our /dev/lcd is there for good.
takes_dev_lcd_when_asked() {
	start meter
	start mux4
	lacks /dev/lcd
	sets charlcd 1
	reads $registered 1
	lcd '\f23.5'
	soon shows 23.5

	# From then on it passes from display to display as ever.
	unbind_display
	use meter
	reads charlcd 1
	unbind_display
	bind_display
	reads charlcd 1
}

run_each hd44780_keeps_dev_lcd 0 1
run monitor_keeps_its_console monitor matrix
run monitor_keeps_its_console matrix monitor
run monitor_keeps_its_console monitor matrix gone monitor
run monitor_keeps_its_console monitor gone matrix monitor
run takes_dev_lcd_when_asked
run supply_with_a_stuck_parent
