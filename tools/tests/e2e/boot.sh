# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What happens once after a boot, and the console on a matrix.
# boot: -a pcflcd.fbcon=1
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# plug BENCH: loads the module that the device asks for, as udev does.
plug() {
	attach "$1"
	put /sys/bus/i2c/drivers_autoprobe 1
	at_end 'echo 0 >/sys/bus/i2c/drivers_autoprobe'
	read -r value <"$dev/modalias"
	must modprobe "$value"
	has driver
}

first_use() {
	lacks /dev/lcd
	plug mux4
	# No banner of charlcd's or linedisp's arrives later.
	idle 0.15
	lit

	put text 8888
	: >/dev/lcd
	soon lit
	echo 23.5 >/dev/lcd
	soon shows 23.5
	: >/dev/lcd
	put display on
	shows 23.5
}

loads_by_itself() {
	plug "$1"
	has bank
}

# The cursor is off, or the picture would not rest.
start_console() {
	start "$1"
	put_raw /dev/tty1 '\e[?25l\e[2J\e[H'
	soon lit
}

# Rows of whole 32-bit words are the easy case, and show what an H looks like.
console_on_32_dots() {
	start_console mux8
	put_raw /dev/tty1 ' H'
	soon lit some=8-15
	nap 0.1
	put display on
	must cat "$sim/glass" >/tmp/h

	put_raw /dev/tty1 '\e[?25h'
	unbind_display
	put /dev/tty1 'still here'
	lit
}

# console BENCH LINES [DEPTH]
console() {
	[ $# = 2 ] || first_depth "$3"
	start_console "$1"
	put_raw /dev/tty1 ' H'
	soon lit like=/tmp/h
	put_raw /dev/tty1 '\e[2J\e[H'
	soon lit
	put_raw /dev/tty1 ' \e[34mH\e[m'
	soon lit like=/tmp/h

	# From the last line, it scrolls to the top.
	put_raw /dev/tty1 '\e[2J\e[99;1H H'
	for _ in $(seq 2 "$2"); do
		put /dev/tty1 ''
	done
	soon lit like=/tmp/h
}

console_keeps_the_depth() {
	local bind

	start_console mux8
	find_fb
	hold "$fb"
	answers EBUSY depth 16
	ask depth 1 128

	bind=$(grep -l 'frame buffer' /sys/class/vtconsole/*/name) bind=${bind%name}bind
	put "$bind" 0
	ask depth 16
	put "$bind" 1
	answers EBUSY depth 1
	put_raw /dev/tty1 '\e[?25l\e[2J\e[H H'
	soon lit like=/tmp/h
}

run first_use
run_each loads_by_itself direct mux8
run console_on_32_dots
run console row_mode 4
run console nokia_r40 3
run console nokia_r40 3 8
run console row_mode 4 24
run console_keeps_the_depth
